"""The table of turns against the plain generator."""

import pytest

from tests.cases import FORMS, as_vector, hard, instance_of, open_repairs, small_instances, vectors
from wi_tui.core.mdd import mdd_sequence
from wi_tui.core.steps import wilkerson_irwin
from wi_tui.study.generate import generate, worst_case
from wi_tui.timeline.run import Run
from wi_tui.timeline.seek import repair_stack, seek
from wi_tui.timeline.table import TurnTable


@pytest.mark.parametrize("form", FORMS)
def test_seeking_equals_the_generator_at_every_state(form):
    for instance in small_instances(500, most_jobs=9):
        plain, run = list(wilkerson_irwin(instance, form)), Run(instance, form)
        assert [run.state(state.index) for state in plain] == plain
        assert run.steps == plain[-1].index
        assert run.final == plain[-1]


@pytest.mark.parametrize("form", FORMS)
def test_the_repair_stack_equals_one_kept_beside_the_generator(form):
    for instance in small_instances(300, most_jobs=9):
        table = TurnTable(instance, form)
        for index, expected in enumerate(open_repairs(wilkerson_irwin(instance, form))):
            assert [(turn.job, turn.passed) for turn in repair_stack(table, index)] == expected


def test_the_long_run_vector_matches():
    case = vectors("long_run.json")
    run = Run(instance_of(case), case["form"])
    assert run.steps == case["steps"]
    assert [as_vector(run.state(state["index"])) for state in case["states"]] == case["states"]


@pytest.mark.parametrize("form", FORMS)
def test_the_worst_case_of_64_jobs_is_counted_exactly(form):
    assert Run(worst_case(64), form).steps == 2**65 - 192


def test_the_worst_case_of_10000_jobs():
    instance = worst_case(10_000)
    table = TurnTable(instance, "strict")
    assert table.steps == 2**10001 - 30_000
    assert len(repair_stack(table, table.steps - 2)) > 9_900
    assert seek(table, table.steps).scheduled == instance.spt


@pytest.mark.parametrize("form", FORMS)
def test_a_run_of_the_papers_kind_equals_the_generator(form):
    instance = generate(40, 1, 1, seed=2)
    run = Run(instance, form)
    for state in wilkerson_irwin(instance, form):
        assert state.index % 7 or run.state(state.index) == state
    assert run.steps == state.index > 1_000


def test_seeks_deep_in_a_run_join_up_with_plain_steps():
    instance = hard(300)
    run = Run(instance)
    for first in (run.steps // 3, run.steps // 2, run.steps - 60):
        assert list(run.states(first, first + 50)) == [run.state(first + k) for k in range(51)]
    assert run.final.scheduled == mdd_sequence(instance)


@pytest.mark.parametrize("index", [-1, 50, 10**30])
def test_a_state_outside_the_run_is_an_index_error(index):
    with pytest.raises(IndexError):
        Run(worst_case(5)).state(index)

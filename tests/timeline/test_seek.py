"""The cache against the plain generator."""

from itertools import islice

import pytest

from tests.cases import FORMS, as_vector, hard, instance_of, open_repairs, small_instances, vectors
from wi_tui.core.errors import CacheFullError
from wi_tui.core.mdd import mdd_sequence
from wi_tui.core.steps import wilkerson_irwin
from wi_tui.study.generate import worst_case
from wi_tui.tasks import complete
from wi_tui.timeline.repairs import RepairCache
from wi_tui.timeline.run import Run
from wi_tui.timeline.seek import repair_stack, seek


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
        cache = RepairCache(instance, form)
        complete(cache.count())
        for index, expected in enumerate(open_repairs(wilkerson_irwin(instance, form))):
            assert [(f.jumper, f.size) for f in repair_stack(cache, index)] == expected


def test_the_long_run_vector_matches():
    case = vectors("long_run.json")
    run = Run(instance_of(case), case["form"])
    assert run.steps == case["steps"]
    assert [as_vector(run.state(state["index"])) for state in case["states"]] == case["states"]


@pytest.mark.parametrize("form", FORMS)
def test_the_worst_case_of_64_jobs_is_counted_exactly(form):
    assert Run(worst_case(64), form).steps == 2**65 - 192


def test_repairs_nest_deeper_than_python_recurses():
    instance = worst_case(1500)
    cache = RepairCache(instance, "strict")
    steps = complete(cache.count())
    assert steps == 2**1501 - 4500
    assert len(repair_stack(cache, steps - 2)) > 1400
    assert complete(seek(cache, steps)).scheduled == instance.spt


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


def test_an_early_state_needs_little_of_the_cache():
    cache = RepairCache(worst_case(500), "strict")
    complete(seek(cache, 100))
    assert len(cache.turns) < 10


def test_two_builds_may_take_turns_and_one_may_be_dropped():
    cache = RepairCache(hard(120), "strict")
    first, second = cache.count(), cache.count()
    for _ in islice(zip(first, second, strict=False), 150):
        pass
    first.close()
    assert cache.steps is None
    assert complete(second) == Run(hard(120)).steps


def test_a_full_cache_says_so_and_still_reaches_nearby_states():
    instance = worst_case(40)
    cache = RepairCache(instance, "strict", memory_bound=8_000)
    with pytest.raises(CacheFullError, match="memory bound"):
        complete(cache.count())
    beyond = cache.frontier + 300
    assert complete(seek(cache, beyond)) == Run(instance).state(beyond)
    with pytest.raises(CacheFullError):
        complete(seek(cache, 10**9))

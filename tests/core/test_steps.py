import dataclasses
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

import pytest

from tests.cases import FORMS, as_vector, instance_of, small_instances, vectors
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job, Timetable, ids
from wi_tui.core.mdd import mdd, mdd_sequence
from wi_tui.core.steps import wilkerson_irwin
from wi_tui.core.times import decimal_text


def answer(instance, form):
    *_, done = wilkerson_irwin(instance, form)
    return done.scheduled


@pytest.mark.parametrize("case", vectors("traces.json"), ids=lambda case: case["name"])
def test_vectors_match_state_for_state(case):
    instance = instance_of(case)
    run = list(wilkerson_irwin(instance, case["form"]))
    assert [as_vector(state) for state in run] == case["states"]
    assert instance.tardiness(run[-1].scheduled) == case["wi_tardiness"]
    assert ids(mdd_sequence(instance)) == case["mdd_sequence"]
    assert instance.tardiness(mdd_sequence(instance)) == case["mdd_tardiness"]


@pytest.mark.parametrize("form", FORMS)
def test_every_state_holds_each_job_once_and_the_right_time(form):
    for instance in small_instances(400):
        for state in wilkerson_irwin(instance, form):
            pivot = [state.beta] if state.beta else []
            places = [*state.scheduled, *pivot, *state.unscheduled]
            assert sorted(ids(places)) == sorted(ids(instance.jobs))
            assert instance.start + sum(job.t for job in state.scheduled) == state.T
            assert list(state.unscheduled) == [j for j in instance.edd if j in state.unscheduled]


@pytest.mark.parametrize("form", FORMS)
def test_the_result_meets_the_condition_and_no_adjacent_swap_helps(form):
    for instance in small_instances(600):
        sequence = answer(instance, form)
        for k, (first, second) in enumerate(pairwise(Timetable(sequence, instance.start))):
            i, j = first.job, second.job
            left, right = first.start + max(i.t, j.t), max(i.d, j.d)
            edd_case = left < right or (left == right and form == "conventional")
            assert i.d <= j.d if edd_case else i.t <= j.t
            swapped = (*sequence[:k], j, i, *sequence[k + 2 :])
            assert instance.tardiness(swapped) >= instance.tardiness(sequence)


def test_each_form_equals_mdd_with_its_own_tie_rule():
    forms_differ = 0
    for instance in small_instances(3000):
        strict, conventional = (answer(instance, form) for form in FORMS)
        assert strict == mdd_sequence(instance, "spt")
        assert conventional == mdd_sequence(instance, "edd")
        forms_differ += strict != conventional
    assert forms_differ > 300


@pytest.mark.parametrize("form", FORMS)
def test_resuming_from_any_state_gives_the_same_run(form):
    for instance in small_instances(150):
        run = list(wilkerson_irwin(instance, form))
        for state in run:
            assert list(wilkerson_irwin(instance, form, resume=state)) == run[state.index :]


@pytest.mark.parametrize("ties", ["spt", "edd"])
def test_mdd_with_heaps_equals_its_definition(ties):
    for instance in small_instances(500, most_jobs=14):
        left, T = list(instance.spt if ties == "spt" else instance.edd), instance.start
        for pick in mdd(instance, ties):
            indices = [max(job.d, T + job.t) for job in left]
            best = left.pop(indices.index(min(indices)))
            assert (pick.job, pick.T, pick.priority) == (best, T, min(indices))
            T += best.t
        assert not left


def test_decimals_are_exact():
    jobs = [Job("1", Decimal("0.7"), 0), Job("2", Decimal("0.2"), Decimal("0.8"))]
    assert ids(answer(Instance(jobs, Decimal("0.1")), "strict")) == ["2", "1"]


@pytest.mark.parametrize("text", ["0", "-3", "100", "0.1", "-0.025", "10.0000000000000000000001"])
def test_decimal_text_keeps_every_digit(text):
    assert decimal_text(Fraction(text)) == text


def test_states_are_immutable():
    state = next(wilkerson_irwin(Instance([Job("a", 1, 1)])))
    with pytest.raises(dataclasses.FrozenInstanceError):
        state.T = 5


@pytest.mark.parametrize(
    ("make", "error"),
    [
        (lambda: Job("a", 0.1, 1), TypeError),
        (lambda: Job("a", -1, 1), InputError),
        (lambda: Instance([]), InputError),
        (lambda: Instance([Job("a", 1, 1)] * 2), InputError),
        (lambda: Instance([Job(str(k), 1, 1) for k in range(10_001)]), InputError),
        (lambda: next(wilkerson_irwin(Instance([Job("a", 1, 1)]), "Strict")), ValueError),
        (lambda: next(mdd(Instance([Job("a", 1, 1)]), "SPT")), ValueError),
    ],
)
def test_bad_arguments_are_refused(make, error):
    with pytest.raises(error):
        make()

"""The edges of jobs, times and the W-I condition."""

from decimal import Decimal
from fractions import Fraction

import pytest

from tests.cases import FORMS
from wi_tui import InputError, Instance, Job
from wi_tui.core.jobs import Timetable, check_size
from wi_tui.core.pair import Pair
from wi_tui.core.times import decimal_text


def test_the_limit_on_jobs_is_itself_allowed():
    check_size(10_000)
    with pytest.raises(InputError, match="10,001 jobs are too many"):
        check_size(10_001)


def test_times_become_ints_or_fractions_and_an_instance_keeps_its_own_jobs():
    jobs = [Job("A", Decimal("2.0"), Decimal("0.1"))]
    instance = Instance(jobs)
    jobs.clear()
    (job,) = instance.jobs
    assert (type(job.t), type(job.d), job.d) == (int, Fraction, Fraction(1, 10))


def test_a_timetable_ends_with_its_last_job_or_where_it_starts():
    assert (Timetable([Job("A", 2, 0)], 5).end, Timetable([], 5).end) == (7, 5)


def test_digits_that_never_end_are_not_cut():
    assert list(map(decimal_text, [Fraction(1, 3), Fraction(-1, 8)])) == ["1/3", "-0.125"]


@pytest.mark.parametrize("form", FORMS)
def test_neighbours_that_draw_meet_the_condition_either_way_round(form):
    for i, j in [(Job("A", 1, 9), Job("B", 2, 9)), (Job("A", 5, 1), Job("B", 5, 2))]:
        assert Pair(i, j, 0).meets_condition(form)
        assert Pair(j, i, 0).meets_condition(form)

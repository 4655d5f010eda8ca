"""What a test does after a failure, and how long it goes on."""

import sys

import pytest

from tests.checking.sources import changed, in_process, verdict_on
from wi_tui import assert_correct
from wi_tui.checking.programs import tester
from wi_tui.checking.programs.contract import Assignment
from wi_tui.checking.programs.report import VerdictReport
from wi_tui.checking.programs.tester import ProgramTester
from wi_tui.cli.printing.verdict_report import print_text
from wi_tui.tasks import complete

SORT = "waiting = sorted(jobs)"
ONE_JOB, ZERO = "jobs[1]", "[1 / job[1] for job in jobs]"


def crashing(*expressions):
    return changed(SORT, "; ".join([*expressions, SORT]))


def report(verdict, capsys):
    print_text(VerdictReport(verdict, Assignment(), 1, ["wi"]))
    return capsys.readouterr().out


@pytest.mark.parametrize(
    ("faults", "words"),
    [
        ([ONE_JOB], "one job"),
        ([ZERO], "a time of 0"),
        ([ONE_JOB, ZERO], "one job or with a time of 0"),
    ],
)
def test_a_failure_on_an_oddity_alone_is_told_as_that(capsys, faults, words):
    verdict = verdict_on(crashing(*faults), cases=40)
    assert verdict.held > 30
    assert f"only on cases with {words}. The other {verdict.held} hold." in report(verdict, capsys)


def test_a_failure_on_an_oddity_does_not_hide_another(capsys):
    told = report(verdict_on(crashing(ONE_JOB, "1 / (len(jobs) - 4)"), cases=40), capsys)
    assert "only" not in told
    assert ", of 4 jobs. ZeroDivisionError" in told


@pytest.mark.parametrize(
    "change",
    [("start = T - alpha[1]", "start = T"), (" < max", " <= max"), ("T -= alpha[1]", "pass")],
)
def test_the_shrunk_case_is_one_where_the_mistake_costs_tardiness(change):
    smallest = verdict_on(changed(*change)).smallest
    assert smallest.failure.costs_tardiness
    assert len(smallest.case) <= 5


def test_shrinking_ends_when_its_time_is_up(monkeypatch):
    runs, wrong = [], in_process(changed("in rows]", "in rows[:10]]"))

    def program(text, progress):
        runs.append(text)
        return wrong(text, progress)

    monkeypatch.setattr(tester, "monotonic", lambda: len(runs))  # a second a run
    verdict = complete(ProgramTester(program, Assignment(), 30).run())
    assert 10 < len(runs) - verdict.run <= tester.SHRINKING_SECONDS


def test_going_on_stops_after_some_time_outs_in_a_row(capsys):
    loops = crashing("[log(0, 0, [], None, []) for _ in range(9999 * (3 <= len(jobs) < 12))]")
    verdict = verdict_on(loops, go_on=True)
    assert verdict.failures_by_kind == {"timeout": 3}
    assert "Stopped after 3 time-outs in a row" in report(verdict, capsys)


def test_an_ordinary_failure_ends_the_test_at_once():
    verdict = verdict_on(crashing("1 / (len(jobs) - 2)"), cases=40)
    assert verdict.run == verdict.first_failed < 10


def test_time_outs_that_are_not_in_a_row_do_not_stop_it():
    endless = crashing(
        "[log(0, 0, [], None, []) for _ in range(9999 * (len(jobs) in (1, 9, 17, 33)))]"
    )
    verdict = verdict_on(endless, cases=40, go_on=True)
    assert verdict.failures_by_kind == {"timeout": 4} and verdict.run == 40


def test_a_function_that_exits_or_returns_nothing_is_told_so():
    with pytest.raises(AssertionError, match="It raises SystemExit: 3"):
        assert_correct(lambda t, d: sys.exit(3))
    with pytest.raises(AssertionError, match=r"It returns None, .* Is a return missing") as error:
        assert_correct(lambda t, d: None)
    assert "output" not in str(error.value) and "program" not in str(error.value)

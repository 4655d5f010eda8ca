"""Programs and answers that take the checker's side roads."""

import json
import sys
from pathlib import Path

import pytest

from tests.checking.sources import RIGHT, as_ids, changed, verdict_on
from wi_tui import generate
from wi_tui.checking.programs.contract import Assignment
from wi_tui.checking.programs.report import VerdictReport
from wi_tui.jobfiles.plain import job_file


def told(source, show, file=None, **options):
    found = verdict_on(source, show, cases=40, **options)
    parts = VerdictReport(found, Assignment(**options), 1, ["program"], file).parts()
    return "\n".join(map(str, parts))


def test_a_long_failing_case_is_cut_short_where_its_file_has_all(no_time_to_shrink):
    report = told(changed("in rows]", "in rows[:30]]"), as_ids, Path("case.csv"))
    assert "\n12," in report and "\n13," not in report and "\n…\n" in report


def test_a_crash_with_no_message_asks_for_no_sequence_where_states_are_needed(cli):
    report = cli("test --states --", Path(sys.executable), "-S -c 'raise SystemExit(3)'", status=1)
    assert "It crashed, with exit status 3.\n" in report.stdout
    assert "Answer:" not in report.stdout


def test_no_room_for_the_jobs_is_an_error_and_no_verdict(cli, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", "missing")
    report = cli("test --", Path(sys.executable), status=2)
    assert "cannot write a temporary file" in report.stderr


@pytest.mark.parametrize("wrong", ['"unscheduled": "AB"', '"T": NaN'])
def test_a_state_with_a_value_of_the_wrong_kind_differs(cli, wrong):
    jobs = '[{"id": "A", "t": 1, "d": 1}, {"id": "B", "t": 2, "d": 2}]'
    Path("t.json").write_text(f'{{"jobs": {jobs}, "states": [{{{wrong}}}]}}', "utf-8")
    report = cli("verify t.json", status=1).stdout
    assert "first differs at state 0" in report and "right jobs" not in report


def test_no_cause_is_sought_for_a_sequence_of_a_long_run(cli):
    instance = generate(40, 0.2, 0.8, 1)
    Path("j.csv").write_text(job_file(instance), "utf-8")
    edd = ",".join(job.id for job in instance.edd)
    report = cli("check j.csv --sequence", edd, status=1).stdout
    assert "Perhaps" not in report and "Earliest due date (EDD)" in report


def test_check_knows_the_other_form_with_equal_due_dates_in_the_order_given(cli):
    Path("j.csv").write_text("job,t,d\nA,5,1\nB,4,9\nC,2,9\nD,5,4\n", "utf-8")
    report = cli("check j.csv --sequence A,B,C,D", status=1).stdout
    assert "(--form conventional), and it also keeps equal due dates in the order given" in report


def test_a_wrong_state_is_not_blamed_for_the_outcome_of_the_next_step(cli):
    jobs = [{"id": "A", "t": 1, "d": 1}, {"id": "B", "t": 2, "d": 2}]
    trace = {"jobs": jobs, "states": [{"T": 0}, {"T": 9, "outcome": "swap"}]}
    Path("t.json").write_text(json.dumps(trace), "utf-8")
    assert (
        "After this Step 1, your T is 9. It should be 1.\n" in cli("verify t.json", status=1).stdout
    )


def test_a_pass_says_that_mdd_would_pass_too_only_when_w_i_was_asked_for():
    assert "Plain MDD gives the same" in told(RIGHT, as_ids)
    report = told(RIGHT, as_ids, rule="mdd")
    assert "agrees with MDD" in report and "states" not in report

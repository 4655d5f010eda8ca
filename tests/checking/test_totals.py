"""Which printed number is the total: found by what it does, or told by `--total`."""

import re
import sys
from itertools import accumulate
from pathlib import Path

import pytest

from tests.checking.programs import RIGHT, in_process, verdict_on
from tests.checking.test_pin import verdict_on as kind_of_verdict
from tests.releases import styles
from wi_tui.checking.judge import Assignment
from wi_tui.checking.report import VerdictReport
from wi_tui.checking.tester import ProgramTester
from wi_tui.tasks import complete


def values(order):
    """What a program could print about jobs in this order, which are (d, t, id)."""
    late, names = styles.lateness(order), [job[2] for job in order]
    ends = accumulate(t for _, t, _ in order)
    per_job = [f"Tardiness of job {name}: {each}" for name, each in zip(names, late, strict=True)]
    return {
        "sequence": "Sequence: " + " ".join(map(str, names)),
        "right": sum(late),
        "wrong": sum(late) + 1,
        "edd": sum(styles.lateness(sorted(order))),
        "n": len(order),
        "mapping": dict(zip(names, late, strict=True)),
        "per_job": "\n".join(per_job),
        "per_job_by_file": "\n".join(line for _, line in sorted(zip(names, per_job, strict=True))),
        "table": "job  C\n" + "\n".join(f"{k}  {C}" for k, C in zip(names, ends, strict=True)),
    }


def verdict(template, **options):
    def show(jobs, fault):
        return template.format(**values(styles.wi(jobs, False)))

    return kind_of_verdict(show, None, **options)


@pytest.mark.parametrize(
    ("template", "expected"),
    [
        ("{sequence}\n{per_job}", "unchecked"),
        ("{sequence}\n{per_job_by_file}", "unchecked"),
        ("{sequence}\n{per_job}\nTardiness: {right}", "checked"),
        ("{sequence}\nTardiness per job: {mapping}", "unchecked"),
        ("A tardiness heuristic (1971)\n{sequence}", "unchecked"),
        ("Total tardiness on 1 machine\n{sequence}", "unchecked"),
        ("Total tardiness: {n} jobs\n{sequence}", "unchecked"),
        ("{sequence}\nLeast tardiness of a job: 0", "unchecked"),
        ("{sequence}\nTotal tardiness before: {edd}", "unchecked"),
        ("{sequence}\nW-I starts at tardiness {edd}", "unchecked"),
        ("Total tardiness: {wrong}\n{sequence}\n{table}", "total"),
        (
            "{sequence}\nTotal tardiness of my sequence: {wrong}\nExpected tardiness: {right}",
            "unclear",
        ),
        ("{sequence}\nW-I tardiness: {edd}\nExpected tardiness: {right}", "total"),
        ("Tardiness: {edd}\n{sequence}\nExpected tardiness: {right}", "unchecked"),
        ("{sequence}\nTotal tardiness: 0", "total"),
        ("{sequence}\nSum of tardiness: 0 ({n} jobs)", "total"),
        ("{sequence}\nTardiness: 0", "total"),
        ("{sequence}\nRetraso total: {wrong}", "unchecked"),
    ],
)
def test_a_total_is_known_by_what_it_does(template, expected):
    assert verdict(template) == expected


@pytest.mark.parametrize(
    ("template", "text", "expected"),
    [
        ("{sequence}\nRetraso total: {wrong}", "retraso  TOTAL", "total"),
        ("{sequence}\nRetraso total: {right}\nTotal tardiness: {wrong}", "Retraso", "checked"),
        ("{sequence}\n总延误 {edd}\n{n} 个, 总延误：{right} 天", "总延误", "checked"),
        ("{sequence}\nTotal tardiness: {right}", "Retraso", "total"),
        ("{sequence}\nRetraso: {right}\nFin del retraso", "Retraso", "total"),
    ],
)
def test_with_its_text_nothing_is_guessed(template, text, expected):
    assert verdict(template, total_text=text) == expected


def report_on(template, **options):
    def show(sequence, states):
        return template.format(**values(sequence))

    report = VerdictReport(
        verdict_on(RIGHT, show, cases=5, **options), Assignment(**options), 1, ["program"]
    )
    return "\n".join(map(str, report.parts())), report.record()


def test_the_report_and_its_record_agree_on_whether_a_total_was_checked():
    told, record = report_on("{sequence}\nRetraso: {right}")
    assert "No total was checked. Give --total" in told and not record["checked_total"]
    told, record = report_on("{sequence}\nRetraso: {right}", total_text="Retraso")
    assert "was checked, on the line like 'Retraso: " in told and record["checked_total"]


def test_a_verdict_on_the_total_quotes_the_line_or_says_that_there_is_none():
    told, _ = report_on("{sequence}\nTotal tardiness = {wrong} days")
    assert "as 2, on the line 'Total tardiness = 2 days'. The total is 1." in told
    told, record = report_on("{sequence}", total_text="Retraso")
    assert "prints no number after 'Retraso'" in told and record["failure"]["kind"] == "total"


def test_the_scaled_probe_is_one_more_run_which_the_text_saves():
    def runs(**options):
        seen = []

        def show(sequence, states):
            seen.append(sequence)
            return "{sequence}\nTotal tardiness: {right}".format(**values(sequence))

        complete(ProgramTester(in_process(RIGHT, show), Assignment(**options), 5).run())
        return len(seen)

    assert (runs(), runs(total_text="Total")) == (6, 5)  # the probe is one of the 5 cases


def test_the_option_itself(cli):
    Path("mine.py").touch()
    assert "--total" in cli("test --total ' ' --", sys.executable, status=2).stderr
    told = cli("test --total Summe -- mine.py", status=2).stderr
    assert "wi-tui test --total Summe -- " in " ".join(told.split())


def test_a_total_that_is_left_out_when_it_is_0_is_not_taken_from_the_next_rule():
    def printed(sequence, states):
        by_time = sorted(sequence, key=lambda job: job[1])
        lines = []
        for label, order in (("W-I", sequence), ("SPT", by_time)):
            total = sum(styles.lateness(order))
            lines.append(f"{label}: {' '.join(str(job[2]) for job in order)}")
            lines.append(f"Total tardiness: {total}" if total else "No job is late.")
        return "\n".join(lines)

    verdict = verdict_on(RIGHT, printed, cases=100)
    assert verdict.smallest is None and verdict.place_of_total
    outputs = (each.output.text for each in verdict.counted.values())
    assert any(re.search("late.\nSPT.*\nTotal", output) for output in outputs)

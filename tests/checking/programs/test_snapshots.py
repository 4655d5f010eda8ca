"""The cases of a seed, what each usual mistake gives, and whole reports of `wi-tui test`."""

from hashlib import sha256
from pathlib import Path

import pytest

from tests.checking.sources import (
    RIGHT,
    as_ids,
    as_json,
    changed,
    describe_guess,
    in_process,
    printing,
    two_lines,
)
from wi_tui.checking.answers.likely_cause import predicted_sequence
from wi_tui.checking.answers.usual_mistakes import usual_mistakes
from wi_tui.checking.programs.cases import as_instance, make_cases
from wi_tui.checking.programs.contract import Assignment
from wi_tui.checking.programs.report import VerdictReport
from wi_tui.checking.programs.tester import ProgramTester
from wi_tui.cli.printing.verdict_report import announce_failure, print_json, print_text
from wi_tui.core.jobs import ids
from wi_tui.tasks import complete

LATE = changed("start = T - alpha[1]", "start = T")
SORT = "waiting = sorted(jobs)"
PROGRAMS = {
    "right": (RIGHT, printing(two_lines), {}),
    "sign": (changed(" < max", " <= max"), printing(two_lines), {}),
    "sign_in_one_step": (
        changed("T + max(beta[1], gamma[1]) <", "T + max(beta[1], gamma[1]) <="),
        as_ids,
        {},
    ),
    "states": (LATE, as_json, {"form": "conventional"}),
    "mdd": (LATE, printing(two_lines), {"rule": "mdd"}),
    "total": (RIGHT, printing(two_lines, error=1), {}),
    "sign_of_d": (changed("(int(d),", "(abs(int(d)),"), as_ids, {}),
    "ten_jobs": (changed("in rows]", "in rows[:10]]"), printing(two_lines), {}),
    "long_times": (changed("int(t),", "int(t) % 256,"), as_ids, {}),
    "crashes": (changed(SORT, f"jobs[1], 1 / (len(jobs) - 5); {SORT}"), as_ids, {}),
    "silent": (RIGHT, lambda *_: "Enter the jobs:", {}),
}


def test_a_seed_gives_the_same_cases(snapshot):
    cases = make_cases(200, 1)
    snapshot("cases", [*map(str, cases[:60:4]), sha256(str(cases).encode()).hexdigest()])


def test_what_each_usual_mistake_gives(snapshot):
    instances = [as_instance(case) for case in make_cases(60, 1) if 4 <= len(case) <= 7]
    lines = []
    for mistake in usual_mistakes("strict"):
        answers = [predicted_sequence(mistake, instance, "strict") for instance in instances]
        lines += [
            describe_guess([mistake], "this"),
            " ".join("".join(ids(a or ())) for a in answers),
        ]
    snapshot("mistakes", lines)


@pytest.mark.parametrize("name", PROGRAMS)
def test_the_report(name, snapshot, capsys, monkeypatch):
    monkeypatch.setattr(
        "wi_tui.checking.programs.tester.monotonic", lambda: 0
    )  # no machine is too slow
    source, show, options = PROGRAMS[name]
    program, runs, assignment = in_process(source, show), [], Assignment(**options)

    def counted(text, progress):
        runs.append(text)
        return program(text, progress)

    verdict = complete(ProgramTester(counted, assignment, 60, 1, announce_failure).run())
    report = VerdictReport(verdict, assignment, 1, ["wi"], Path("-case.csv"))
    print_text(report)
    print_json(report)
    printed = capsys.readouterr()
    snapshot(f"report_{name}", [printed.err, printed.out, f"It was run {len(runs)} times."])

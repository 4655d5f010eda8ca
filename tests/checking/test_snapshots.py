"""The cases of a seed, what each usual mistake gives, and whole reports of `wi-tui test`."""

from hashlib import sha256
from pathlib import Path

import pytest

from tests.checking.programs import RIGHT, as_ids, as_json, changed, describe_guess, in_process
from tests.checking.test_answers import STYLES, printing
from wi_tui.checking.answers.formats import Probe, learn_format
from wi_tui.checking.cases import PROBES, as_instance, make_cases
from wi_tui.checking.guesses import predicted_sequence
from wi_tui.checking.judge import Assignment
from wi_tui.checking.mistakes import usual_mistakes
from wi_tui.checking.report import VerdictReport
from wi_tui.checking.tester import ProgramTester
from wi_tui.cli.printing.verdict_report import announce_failure, print_json, print_text
from wi_tui.core.jobs import ids
from wi_tui.tasks import complete
from wi_tui.timeline.run import Run

LATE = changed("start = T - alpha[1]", "start = T")
SORT = "waiting = sorted(jobs)"
PROGRAMS = {
    "right": (RIGHT, printing("after EDD"), {}),
    "sign": (changed(" < max", " <= max"), printing("each step"), {}),
    "sign_in_one_step": (
        changed("T + max(beta[1], gamma[1]) <", "T + max(beta[1], gamma[1]) <="),
        as_ids,
        {},
    ),
    "states": (LATE, as_json, {"form": "conventional"}),
    "mdd": (LATE, printing("a table"), {"rule": "mdd"}),
    "total": (RIGHT, printing("total first", error=1), {}),
    "sign_of_d": (changed("(int(d),", "(abs(int(d)),"), as_ids, {}),
    "ten_jobs": (changed("in rows]", "in rows[:10]]"), printing("sentences"), {}),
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


def test_where_each_style_is_read(snapshot):
    probe = as_instance(PROBES[0])
    answer = [(job.d, job.t, int(job.id)) for job in Run(probe).final.scheduled]
    formats = {
        name: learn_format(Probe(probe, printing(name)(answer, ())), "W-I", None) for name in STYLES
    }
    snapshot(
        "styles", (f"{name}: {f.describe()}; rivals: {f.has_rivals}" for name, f in formats.items())
    )


@pytest.mark.parametrize("name", PROGRAMS)
def test_the_report(name, snapshot, capsys, monkeypatch):
    monkeypatch.setattr("wi_tui.checking.tester.monotonic", lambda: 0)  # no machine is too slow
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

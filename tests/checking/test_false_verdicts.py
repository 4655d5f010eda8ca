"""Right programs that print in their own way, and wrong ones that print alike."""

import json

import pytest

from tests.checking.programs import RIGHT, as_json, changed, in_process
from wi_tui import Instance, Job
from wi_tui.checking.judge import Assignment
from wi_tui.checking.program import Output
from wi_tui.checking.report import VerdictReport
from wi_tui.checking.tester import ProgramTester
from wi_tui.study.rules import RULES
from wi_tui.tasks import complete

KEEPS_T = changed("T -= alpha[1]", "pass")
# Only the kind of a failure is looked at here, which shrinking does not change.
pytestmark = pytest.mark.usefixtures("no_time_to_shrink")


def verdict_of(program, cases=30, **options):
    return complete(ProgramTester(program, Assignment(**options), cases).run())


def kind_of(program, **options):
    verdict = verdict_of(program, **options)
    if verdict.smallest:
        return verdict.smallest.failure.kind
    return "checked" if verdict.place_of_total else "passes"


def printing(line, error=0):
    """A right sequence, and under it a line that is made from each job's tardiness."""

    def show(sequence, states):
        ends = [sum(job[1] for job in sequence[: k + 1]) for k in range(len(sequence))]
        late = [max(end - job[0], 0) for end, job in zip(ends, sequence, strict=True)]
        names = " ".join(str(job[2]) for job in sequence)
        return f"Sequence: {names}\n{line(late, sum(late) + error)}"

    return in_process(RIGHT, show)


TOTALS = {
    "below": lambda late, total: f"Total tardiness:\n-----\n{total}",
    "a sum": lambda late, total: f"Total tardiness: {' + '.join(map(str, late))} = {total}",
    "a count": lambda late, total: f"Total tardiness: for {len(late)} jobs, {total}",
    "a tab": lambda late, total: f"Total tardiness\t: {total}",
}
DOUBTFUL = {
    "points": lambda late, total: f"Total tardiness: {total:,}".replace(",", "."),
    "spaces": lambda late, total: f"Total tardiness: {total:,} min".replace(",", " "),
    "hours": lambda late, total: f"Total tardiness: {total // 60} h {total % 60} min",
}


@pytest.mark.parametrize("style", TOTALS)
def test_total_is_found_as_people_print_it(style):
    assert kind_of(printing(TOTALS[style]), total_text="Total tardiness:") == "checked"
    assert kind_of(printing(TOTALS[style], 1), total_text="Total tardiness:") == "total"


@pytest.mark.parametrize("total_text", [None, "Total tardiness:"])
@pytest.mark.parametrize("style", DOUBTFUL)
def test_a_total_that_is_right_if_read_otherwise_is_unclear_at_worst(style, total_text):
    assert kind_of(printing(DOUBTFUL[style]), total_text=total_text) in ("unclear", "passes")
    assert kind_of(printing(DOUBTFUL[style], 1), total_text="Total tardiness:") == "total"


def test_another_number_of_the_line_that_always_holds_makes_it_unclear():
    def line(late, total):
        return f"Result: greatest {max(late)}, in all {total}"

    assert kind_of(printing(line), total_text="Result:") == "unclear"
    assert kind_of(printing(line), total_text="in all") == "checked"


BARE_STATES = {
    "a list": json.dumps,
    "an indented list": lambda states: json.dumps(states, indent=2),
    "one a line": lambda states: "\n".join(map(json.dumps, states)),
    "in a log": lambda states: "".join(f"DEBUG {json.dumps(s)}\n" for s in states) + "Done: 1",
}


@pytest.mark.parametrize("style", BARE_STATES)
def test_states_may_be_a_bare_list_or_one_a_line(style):
    def show(sequence, states):
        return BARE_STATES[style](json.loads(as_json(sequence, states))["states"])

    assert verdict_of(in_process(RIGHT, show), needs_states=True).checked_states
    assert kind_of(in_process(RIGHT, show), needs_states=True) == "passes"
    assert kind_of(in_process(KEEPS_T, show), cases=200, needs_states=True) == "state"


def test_a_programs_own_log_is_not_judged_unasked():
    def show(sequence, states):
        return '{"step": 99}\nSequence: ' + " ".join(str(job[2]) for job in sequence)

    assert kind_of(in_process(RIGHT, show)) == "passes"


@pytest.mark.parametrize("label", ["title", "full_name"])
@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.name)
def test_each_textbook_rule_may_follow_the_answer(rule, label):
    def show(sequence, states):
        jobs = [Job(str(name), t, d) for d, t, name in sorted(sequence, key=lambda job: job[2])]
        other = " ".join(job.id for job in rule.order(Instance(jobs), "edd"))
        own = " ".join(str(job[2]) for job in sequence)
        return f"W-I: {own}\n{getattr(rule, label)}: {other}"

    assert kind_of(in_process(RIGHT, show), cases=10) == "passes"


@pytest.mark.parametrize(
    ("error", "advice"), [("EOFError: EOF when reading a line", True), ("KeyError: 3", False)]
)
def test_a_crash_after_the_right_answer_is_said_to_be_just_that(error, advice):
    def program(text, progress):
        output = yield from in_process(RIGHT)(text, progress)
        return Output(output.text, "crash", f"It crashed, with exit status 1:\n  {error}", error)

    report = VerdictReport(verdict_of(program), Assignment(), 1, ["python", "my_wi.py"])
    told = "\n".join(map(str, report.parts()))
    assert report.record()["failure"]["kind"] == "crash"
    assert "It printed the right answer, and then crashed" in told
    assert "standard input" not in told
    assert ("Remove that line" in told) == advice

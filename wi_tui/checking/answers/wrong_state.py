"""A trace's first difference in words: the step that led to it, and the likely cause."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from wi_tui.checking.answers.likely_cause import (
    Guess,
    common_guess,
    most_steps,
    other_form_as_cause,
    predicts_trace,
)
from wi_tui.checking.answers.trace_differences import (
    Difference,
    Field,
    check,
    comparable,
    result_fields,
)
from wi_tui.checking.answers.usual_mistakes import usual_mistakes
from wi_tui.core.pair import other_form
from wi_tui.core.steps import State, tested_pair
from wi_tui.core.times import decimal_text
from wi_tui.debugger.explain import explain
from wi_tui.debugger.view import names_in
from wi_tui.tasks import Progress, Task
from wi_tui.text import format_count
from wi_tui.timeline.seek import last_state, seek
from wi_tui.timeline.table import TurnTable
from wi_tui.traces.records import LISTS, MARKS
from wi_tui.traces.trace import Trace

# What to call each field. Of several that are wrong, the first here shows the fault best.
_CALLED = {
    "scheduled": "scheduled list",
    "T": "T",
    "beta": "pivot",
    "unscheduled": "unscheduled list",
    "alpha": "α",
    "gamma": "γ",
    "step": "next step",
    "outcome": "outcome",
}
_NAME_WIDTH = 16
_NOISE = "Perhaps that is rounding noise: times are compared exactly, so use integers or decimals."
_SEVERAL = "Several usual mistakes would give this. wi-tui test can tell them apart."


class Diagnosis(NamedTuple):
    """A difference, and an account of the step that led to it."""

    difference: Difference
    account: list[str]
    faulty_state: int | None  # the state whose step went wrong; -1 if state 0 is wrong already

    def what_is_wrong(self, width: int = 40) -> str:
        """The rest of a sentence and one more, such as `your T is 0. It should be 1.`"""
        wrong = {field.name: field for field in self.difference.wrong}
        field = next(wrong[name] for name in _CALLED if name in wrong)
        theirs, ours = field.brief(width)
        has, should = f"is {theirs}", f"be {ours}"
        if field.name in LISTS and isinstance(field.recorded, list):
            assert isinstance(field.computed, list)
            has = f"holds {_jobs(field.recorded, theirs)}" if field.recorded else "is empty"
            should = f"hold {_jobs(field.computed, ours)}" if field.computed else "be empty"
        elif field.name in (*MARKS, "step"):
            word = "Step" if field.name == "step" else "job"
            has = "is none" if field.recorded is None else f"is {word} {theirs}"
            should = "be none (null)" if field.computed is None else f"be {word} {ours}"
        return f"your {_CALLED[field.name]} {has}. It should {should}."

    @property
    def when(self) -> str:
        """The word for when it shows: in the faulty step if its outcome is wrong, or after it."""
        return "In" if self.faulty_state == self.difference.number else "After"


def _jobs(names: list[object], listed: str) -> str:
    return f"job {listed}" if len(names) == 1 else f"jobs {listed}"


def diagnose(trace: Trace, table: TurnTable, difference: Difference) -> Diagnosis:
    """Find the step that led to a difference, and say what was done in its place."""
    fields = [each.with_short_names(names_in(table), _NAME_WIDTH) for each in difference.fields]
    difference, index = difference._replace(fields=fields), difference.number
    if index is None or index > table.steps:
        return Diagnosis(difference, [], None)
    # If only the outcome differs, the state is right and its own test is not.
    only_outcome = [field.name for field in difference.wrong] == ["outcome"]
    diagnosis = Diagnosis(
        difference, [], index if only_outcome and index < table.steps else index - 1
    )
    return diagnosis._replace(account=list(_account(trace, table, diagnosis)))


def guess_cause(trace: Trace, table: TurnTable, diagnosis: Diagnosis) -> Task[Guess | None]:
    """The likely cause. A mistake is named only if it would give the whole trace."""
    if all(map(_is_noise, diagnosis.difference.wrong)):
        return Guess(_NOISE, _NOISE)
    guess: Guess | None
    if not (yield from check(trace, TurnTable(trace.instance, other_form(table.form)))):
        guess = other_form_as_cause(
            table.form, "the whole trace" if trace.states else "this result"
        )
    else:
        guess = yield from _guess_mistake(trace, table, diagnosis.difference)
    faulty = diagnosis.faulty_state
    if faulty is not None and _is_tie_of_decimals(seek(table, max(faulty, 0))):
        noise = f"The sides of that test are exactly equal, in decimals. {_NOISE}"
        return guess._replace(text=f"{guess.text} {noise}") if guess else Guess(noise, _NOISE)
    return guess


def _guess_mistake(trace: Trace, table: TurnTable, difference: Difference) -> Task[Guess | None]:
    result = result_fields(trace, "wi", last_state(table).scheduled)
    if difference.number is None and all(field.agrees for field in result):
        return None  # the states and W-I's result are right, so no step is at fault
    # Running each mistake from state 0 to, say, state 5,000,000 would take too long. So if the
    # trace begins that late, the run is taken to be right up to its first state.
    first = min((record["index"] for record in comparable(trace)), default=0)
    resume = seek(table, first - 1) if first > most_steps(trace.instance) // 2 else None
    fitting = []
    for mistake in usual_mistakes(table.form):
        yield Progress("Trying the usual mistakes")
        if predicts_trace(mistake, trace, table.form, resume):
            fitting.append(mistake)
    if not fitting:
        return None
    evidence = "all of it" if trace.states else "this result"
    return common_guess(fitting, table.form, evidence) or Guess(_SEVERAL, _SEVERAL)


def _account(trace: Trace, table: TurnTable, diagnosis: Diagnosis) -> Iterator[str]:
    faulty, done = diagnosis.faulty_state, diagnosis.what_is_wrong()
    assert faulty is not None
    if faulty < 0:
        yield f"Before the first step, {done}"
    else:
        step, number = (
            explain(seek(table, faulty), table.form, trace.ties, names_in(table)),
            format_count(faulty),
        )
        yield f"The step that led there is at state {number}. {step.title}"
        yield from (f"  {line}" for line in step.lines())
        yield f"{diagnosis.when} this Step {seek(table, faulty).step}, {done}"
        if faulty > 0 and all(record["index"] != faulty for record in comparable(trace)):
            yield f"The trace lacks state {number}, so the fault may lie in an earlier step."
    wrong = diagnosis.difference.wrong
    if any(field.name == "unscheduled" and _has_the_right_jobs(field) for field in wrong):
        yield "The unscheduled list has the right jobs, but not in EDD order: by d, then by t."


def _is_noise(field: Field) -> bool:
    """Whether a time is within a millionth of the right one."""
    recorded, computed = field.recorded, field.computed
    if not (isinstance(recorded, Decimal) and isinstance(computed, int | Fraction)):
        return False
    right = Decimal(decimal_text(computed))
    margin = max(abs(right), Decimal(1)) * Decimal("1e-6")
    return recorded.is_finite() and right - margin < recorded < right + margin


def _has_the_right_jobs(field: Field) -> bool:
    recorded, computed = field.recorded, field.computed
    if not (isinstance(recorded, list) and isinstance(computed, list)):
        return False
    return sorted(map(str, recorded)) == sorted(computed)


def _is_tie_of_decimals(state: State) -> bool:
    """Whether the state's test has equal sides, which floats might not make equal."""
    pair = tested_pair(state)
    if pair is None:
        return False
    left, right = pair.sides
    return left == right and any(time.denominator > 1 for time in (pair.S, pair.i.t, pair.j.t))

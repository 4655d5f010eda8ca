"""A trace's first difference in words: the step that led to it, and the likely cause."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from wi_tui.checking.guesses import (
    Guess,
    common_guess,
    most_steps,
    other_form_as_cause,
    predicts_trace,
)
from wi_tui.checking.mistakes import usual_mistakes
from wi_tui.checking.trace_differences import Difference, Field, check, comparable, result_fields
from wi_tui.core.pair import other_form
from wi_tui.core.steps import State, tested_pair
from wi_tui.core.times import decimal_text
from wi_tui.debugger.explain import explain
from wi_tui.debugger.view import names_in
from wi_tui.tasks import Progress, Task
from wi_tui.text import format_count
from wi_tui.timeline.seek import last_state, seek
from wi_tui.timeline.table import TurnTable
from wi_tui.traces.trace import Trace

_WHAT_WAS_DONE = {
    "step": "went on to Step {}, not {}",
    "outcome": "has the outcome {}, not {}",
    "T": "made T {}, not {}",
    "beta": "made the pivot {}, not {}",
    "scheduled": "left the scheduled list as {}, not {}",
    "unscheduled": "left the unscheduled list as {}, not {}",
    "alpha": "left α as {}, not {}",
    "gamma": "left γ as {}, not {}",
}
_FIELDS_TOLD = 3
_NAME_WIDTH = 16
_NOISE = "Perhaps that is rounding noise: times are compared exactly, so use integers or decimals."
_SEVERAL = "Several usual mistakes would give this. wi-tui test can tell them apart."


class Diagnosis(NamedTuple):
    """A difference, and an account of the step that led to it."""

    difference: Difference
    account: list[str]
    faulty_state: int | None  # the state whose step went wrong; -1 if state 0 is wrong already

    def what_was_done(self, most_fields: int = _FIELDS_TOLD, width: int = 40) -> str:
        """What the program did in that step, as the rest of a sentence."""
        wrong = {field.name: field for field in self.difference.wrong}
        if self.faulty_state != self.difference.number and len(wrong) > 1:
            wrong.pop("outcome", None)  # it belongs to the next step
        told = [
            text.format(*wrong[key].brief(width))
            for key, text in _WHAT_WAS_DONE.items()
            if key in wrong
        ]
        return "; ".join(told[:most_fields])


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
    faulty, done = diagnosis.faulty_state, diagnosis.what_was_done()
    assert faulty is not None
    if faulty < 0:
        yield f"No step has run yet, but your program {done}."
    else:
        step, number = (
            explain(seek(table, faulty), table.form, trace.ties, names_in(table)),
            format_count(faulty),
        )
        yield f"The step that led there is at state {number}. {step.title}"
        yield from (f"  {line}" for line in step.lines())
        yield f"In its place, your program {done}."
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

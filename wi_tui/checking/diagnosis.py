"""A trace's first difference in words: the step that led to it, and the likely cause."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from wi_tui.checking.guesses import describe_guess, describe_other_form, most_steps, predicts_trace
from wi_tui.checking.mistakes import usual_mistakes
from wi_tui.checking.trace_differences import Difference, Field, check, comparable, result_fields
from wi_tui.core.pair import other_form
from wi_tui.core.steps import State, tested_pair
from wi_tui.core.times import decimal_text
from wi_tui.debugger.explain import explain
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
_NOISE = "Perhaps that is rounding noise: times are compared exactly, so use integers or decimals."
_SEVERAL = "Several usual mistakes would give this. wi-tui test can tell them apart."


class Diagnosis(NamedTuple):
    """A difference, and an account of the step that led to it."""

    difference: Difference
    account: list[str]
    faulty_state: int | None  # the state whose step went wrong


def diagnose(trace: Trace, table: TurnTable, difference: Difference) -> Diagnosis:
    """Find the step that led to a difference, and say what was done in its place."""
    index = difference.number
    if index is None or index > table.steps:
        return Diagnosis(difference, [], None)
    # If only the outcome differs, the state is right and its own test is not.
    only_outcome = [field.name for field in difference.wrong] == ["outcome"]
    faulty = index if only_outcome and index < table.steps else index - 1
    return Diagnosis(difference, list(_account(trace, table, difference, faulty)), max(faulty, 0))


def causes_of(trace: Trace, table: TurnTable, diagnosis: Diagnosis) -> Task[list[str]]:
    """Guesses at the cause. A mistake is named only if it would give the whole trace."""
    if all(map(_is_noise, diagnosis.difference.wrong)):
        return [_NOISE]
    causes = []
    if not (yield from check(trace, TurnTable(trace.instance, other_form(table.form)))):
        evidence = "the whole trace" if trace.states else "this result"
        causes.append(describe_other_form(table.form, evidence))
    elif guess := (yield from _guess(trace, table, diagnosis.difference)):
        causes.append(guess)
    faulty = diagnosis.faulty_state
    if faulty is not None and _is_tie_of_decimals(seek(table, faulty)):
        causes.append(f"The sides of that test are exactly equal, in decimals. {_NOISE}")
    return causes


def _guess(trace: Trace, table: TurnTable, difference: Difference) -> Task[str]:
    result = result_fields(trace, "wi", last_state(table).scheduled)
    if difference.number is None and all(field.agrees for field in result):
        return ""  # the states and W-I's result are right, so no step is at fault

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
        return ""
    return describe_guess(fitting, "all of it" if trace.states else "this result") or _SEVERAL


def _account(trace: Trace, table: TurnTable, difference: Difference, faulty: int) -> Iterator[str]:
    wrong = {field.name: field for field in difference.wrong}
    if faulty != difference.number and len(wrong) > 1:
        wrong.pop("outcome", None)  # it belongs to the next step
    told = [
        text.format(*wrong[key].brief(40)) for key, text in _WHAT_WAS_DONE.items() if key in wrong
    ]
    done = "; ".join(told[:_FIELDS_TOLD])
    if faulty < 0:
        yield f"No step has run yet, but your program {done}."
    else:
        step, number = explain(seek(table, faulty), table.form, trace.ties), format_count(faulty)
        yield f"The step that led there is at state {number}. {step.title}"
        yield from (f"  {line}" for line in step.lines())
        yield f"In its place, your program {done}."
        if faulty > 0 and all(record["index"] != faulty for record in comparable(trace)):
            yield f"The trace lacks state {number}, so the fault may lie in an earlier step."
    if "unscheduled" in wrong and _has_the_right_jobs(wrong["unscheduled"]):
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

"""A difference in words: the step that led to it, what was done there, and the likely cause."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from wi_tui.checking.compare import Difference, Field, comparable
from wi_tui.checking.suspects import OTHER_SIGN, fitting_mistakes, other_form_matches
from wi_tui.core.pair import other_form
from wi_tui.core.steps import State, tested_pair
from wi_tui.core.times import decimal_text
from wi_tui.debugger.explain import explain
from wi_tui.tasks import Task
from wi_tui.text import format_count
from wi_tui.timeline.seek import seek
from wi_tui.timeline.table import TurnTable
from wi_tui.traces.trace import Trace

_DEEDS = {
    "step": "went on to Step {}, not {}",
    "outcome": "has the outcome {}, not {}",
    "T": "made T {}, not {}",
    "beta": "made the pivot {}, not {}",
    "scheduled": "left the scheduled list as {}, not {}",
    "unscheduled": "left the unscheduled list as {}, not {}",
    "alpha": "left α as {}, not {}",
    "gamma": "left γ as {}, not {}",
}
_NOISE = "Perhaps that is rounding noise: times are compared exactly, so use integers or decimals."


class Diagnosis(NamedTuple):
    """A difference, an account of the step that led to it, and the likely causes."""

    difference: Difference
    account: list[str]
    causes: list[str]
    culprit: int | None  # the state whose step went wrong


def diagnose(trace: Trace, table: TurnTable, difference: Difference) -> Task[Diagnosis]:
    """Explain a difference."""
    index, culprit = difference.number, None
    lines: list[str] = []
    if index is not None and index <= table.steps:
        # If only the outcome differs, the state is right and its own test is not.
        own = [field.name for field in difference.wrong] == ["outcome"] and index < table.steps
        culprit = index if own else max(index - 1, 0)
        lines += _account(trace, table, difference, index if own else index - 1)
    causes = yield from _causes(trace, table, difference, culprit)
    return Diagnosis(difference, lines, causes, culprit)


def _account(trace: Trace, table: TurnTable, difference: Difference, step: int) -> Iterator[str]:
    wrong = {field.name: field for field in difference.wrong}
    if step != difference.number and len(wrong) > 1:
        wrong.pop("outcome", None)  # it belongs to the next step
    deeds = [text.format(*wrong[name].brief(40)) for name, text in _DEEDS.items() if name in wrong]
    if step < 0:
        yield f"No step has run yet, but your program {'; '.join(deeds[:3])}."
        return
    told = explain(seek(table, step), table.form, trace.ties)
    yield f"The step that led there is at state {format_count(step)}. {told.title}"
    yield from (f"  {line}" for line in told.lines())
    yield f"In its place, your program {'; '.join(deeds[:3])}."
    if step and all(record["index"] != step for record in comparable(trace)):
        lacking = format_count(step)
        yield f"The trace lacks state {lacking}, so the fault may lie in an earlier step."


def _causes(
    trace: Trace, table: TurnTable, difference: Difference, culprit: int | None
) -> Task[list[str]]:
    if all(map(_is_noise, difference.wrong)):
        return [_NOISE]
    state = None if culprit is None else seek(table, culprit)
    causes = []
    if whole_form := (yield from other_form_matches(trace, table.form)):
        other, sign = other_form(table.form), "≤" if table.form == "strict" else "<"
        what = "the whole trace" if trace.states else "this result"
        causes.append(f"The {other} form matches {what}. If {sign} is meant, give --form {other}.")
    for mistake, whole in (yield from fitting_mistakes(trace, table, difference.number)):
        how = ("all of it" if trace.states else "this result") if whole else "this difference"
        if not whole_form or (whole and mistake not in OTHER_SIGN.values()):
            causes.append(f"Perhaps {mistake}: that would give {how}.")
    if not causes and any(map(_is_reordered, difference.wrong)):
        causes.append(
            "Perhaps it does not keep the unscheduled list in EDD order: by d, then by t."
        )
    if state and _is_close_in_decimals(state):
        causes.append(f"The sides of that test are exactly equal, in decimals. {_NOISE}")
    return causes


def _is_noise(field: Field) -> bool:
    recorded, computed = field.recorded, field.computed
    if not (isinstance(recorded, Decimal) and isinstance(computed, int | Fraction)):
        return False
    right = Decimal(decimal_text(computed))
    margin = max(abs(right), Decimal(1)) * Decimal("1e-6")
    return recorded.is_finite() and right - margin < recorded < right + margin


def _is_reordered(field: Field) -> bool:
    recorded, computed = field.recorded, field.computed
    if not (
        field.name == "unscheduled" and isinstance(recorded, list) and isinstance(computed, list)
    ):
        return False
    return sorted(map(str, recorded)) == sorted(computed)


def _is_close_in_decimals(state: State) -> bool:
    pair = tested_pair(state)
    if not pair or len(set(pair.sides)) > 1:
        return False
    return any(time.denominator > 1 for time in (pair.S, pair.i.t, pair.j.t))

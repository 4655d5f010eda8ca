"""A step put into words: its question, the test, the reason, the two costs and the action."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from wi_tui.core.jobs import Job, Timetable
from wi_tui.core.mdd import Ties, keeps_order
from wi_tui.core.pair import Form, Pair
from wi_tui.core.steps import State, tested_pair
from wi_tui.core.times import Time, decimal_text
from wi_tui.debugger.view import names_in
from wi_tui.names import NAME_WIDTH, Names
from wi_tui.text import capitalised, number, plural
from wi_tui.timeline.turn import Turn

STEP_NAMES = {1: "Start", 2: "Pivot vs next", 3: "Look back", 4: "Jump"}

_ACTIONS = {
    (1, "add"): "{i} is scheduled, and {j} becomes the pivot",
    (1, "swap"): "{j} is scheduled, and {i} becomes the pivot",
    (2, "add"): "{i} is scheduled, and {j} becomes the pivot",
    (2, "swap"): "{j} becomes the pivot, and {i} waits",
    (3, "add"): "{j} is scheduled after {i}",
    (3, "jump"): "{j} will jump {i} at Step 4",
}
_COST_WIDTH = 24  # characters; a longer cost is rounded


class Clause(NamedTuple):
    """One line of the test. `workings` holds its numbers in ever shorter forms."""

    formula: str
    workings: tuple[str, ...]
    holds: bool

    @property
    def answer(self) -> str:
        """Whether it holds, as a word."""
        return "yes" if self.holds else "no"


class Explanation(NamedTuple):
    """One step in words."""

    title: str
    action: str
    clauses: tuple[Clause, ...] = ()
    reason: str = ""
    costs: tuple[str, ...] = ()  # the pair's tardiness in each order, in ever shorter forms
    mdd: str = ""  # which job of this pair MDD's rule would take first
    tie: str = ""  # what the other form would do, if it would do otherwise
    diverges: bool = False

    def lines(self) -> list[str]:
        """The test, the reason and the action in full, for printing."""
        tests = [f"{each.formula}:  {each.workings[0]}  {each.answer}" for each in self.clauses]
        return [*tests, f"{self.reason} {self.action}".strip()]


def pair_in_view(state: State) -> Pair | None:
    """The pair to draw. Step 4 tests nothing, so it has the pair of the test that led to it."""
    if state.step == 4 and state.alpha and state.beta:
        return Pair(state.alpha, state.beta, state.T - state.alpha.t)
    return tested_pair(state)


def pair_names(pair: Pair, names: Names, name_width: int = NAME_WIDTH) -> tuple[str, str]:
    """What a sentence calls the two jobs."""
    return names.called(pair.i, name_width), names.called(pair.j, name_width)


def question(state: State, pair: Pair, names: Names, name_width: int = NAME_WIDTH) -> str:
    """What the step asks about its pair."""
    i, j = pair_names(pair, names, name_width)
    return f"Step {state.step}: does {i} stay ahead of {j}?"


def explain(
    state: State, form: Form, ties: Ties, names: Names, name_width: int = NAME_WIDTH
) -> Explanation:
    """Explain any state but `done`, which has a verdict instead."""
    assert state.step
    pair = pair_in_view(state)
    if pair is None:
        last = names.called(state.beta or state.unscheduled[0], name_width)
        return Explanation(
            f"Step {state.step}: nothing is left to test",
            f"Only {last} is left, so it is scheduled and the run ends.",
        )
    i, j = pair_names(pair, names, name_width)
    reason, costs = _reason(pair, form, i, j), _costs(pair, form, i, j)
    if state.step == 4:
        then = _after_removal(state, j, partial(names.called, width=name_width))
        action = f"So {i} goes back to the unscheduled list. {then}"
        return Explanation(
            f"Step 4: {j} JUMPS {i}", action, reason=capitalised(f"{reason}."), costs=costs
        )
    title = question(state, pair, names, name_width)
    if state.outcome == "jump":
        title += " No: JUMP CONDITION"
    if pair.is_tie:
        title += " · TIE"
    return Explanation(
        title,
        capitalised(_ACTIONS[state.step, state.outcome].format(i=i, j=j)) + ".",
        clauses(state, pair, form, i, j),
        f"{'Yes' if pair.stays(form) else 'No'}: {reason}.",
        costs,
        _mdd_on_pair(pair, form, ties, i, j),
        _other_form_at_tie(form, i) if pair.is_tie else "",
        keeps_order(pair, ties) != pair.stays(form),
    )


def describe_repair(turn: Turn) -> str:
    """What a turn's repair is doing."""
    job = names_in(turn.table).called(turn.job)
    return f"re-sequencing the {plural(turn.passed, 'job')} that {job} passed"


def describe_repairs(stack: list[Turn]) -> str:
    """How deep in repairs a state lies, and what the innermost is doing."""
    depth = "in a repair" if len(stack) == 1 else f"{len(stack):,} repairs deep"
    return f"{depth}: {describe_repair(stack[-1])}"


def clauses(
    state: State, pair: Pair, form: Form, i: str = "i", j: str = "j"
) -> tuple[Clause, Clause]:
    """The paper's (2) and (3). `i` and `j` are what the formulas call the two jobs."""
    less = "<" if form == "strict" else "≤"
    start, numbers = "T", decimal_text(state.T)
    if state.step == 3:  # the pair begins where its first job does, which is before T
        start, numbers = f"T − {i}'s time", f"{numbers} − {decimal_text(pair.i.t)}"
    longest = decimal_text(max(pair.i.t, pair.j.t))
    sides = _comparison(*pair.sides, less)
    return (
        Clause(
            f"{start} + longer time {less} later due date",
            (f"{numbers} + {longest} = {sides[0]}", *sides),
            pair.is_edd_case(form),
        ),
        Clause(
            f"or {i}'s time ≤ {j}'s time",
            _comparison(pair.i.t, pair.j.t, "≤"),
            pair.i.t <= pair.j.t,
        ),
    )


def _comparison(left: Time, right: Time, sign: str) -> tuple[str, str]:
    return (
        f"{decimal_text(left)} {sign} {decimal_text(right)}",
        f"{number(left)} {sign} {number(right)}",
    )


def _reason(pair: Pair, form: Form, i: str, j: str) -> str:
    """Why the first job stays ahead or does not. `i` and `j` are what the two are called."""
    when = "just as" if pair.S + pair.i.t == pair.j.d else "before"
    if not pair.stays(form):
        return f"{j} is shorter, and due {when} {i} ends"
    if pair.is_edd_case(form):
        return f"{i} ends {when} {j} is due"
    return f"{i} takes no longer than {j}"


def _costs(pair: Pair, form: Form, i: str, j: str) -> tuple[str, ...]:
    kept = Timetable((pair.i, pair.j), pair.S).tardiness
    swapped = Timetable((pair.j, pair.i), pair.S).tardiness
    first, second = number(kept, _COST_WIDTH), number(swapped, _COST_WIDTH)
    if kept == swapped:
        return (f"Both orders have tardiness {first}, {_what_decides(pair, form)}.",)
    both = f"{first} with {i} first, {second} with {j} first"
    if first == second:  # only through rounding
        both += f", {number(max(kept - swapped, swapped - kept))} apart"
    return f"The pair's tardiness: {both}.", f"Tardiness: {both}."


def _what_decides(pair: Pair, form: Form) -> str:
    """What W-I goes by, where the two orders cost the same."""
    if pair.is_tie and form == "strict":
        return "so the strict form takes the shorter job"
    if pair.is_edd_case(form) and pair.i.d < pair.j.d:
        return "so the earlier due date goes first"
    if pair.i.t != pair.j.t:
        return "so the shorter job goes first"
    return "and equally long jobs keep their order"


def _after_removal(state: State, pivot: str, called: Callable[[Job], str]) -> str:
    if state.outcome == "restart":
        return f"Nothing else is scheduled, so {pivot} is scheduled first."
    earlier, alpha = state.scheduled[-2:]
    return (
        f"T falls to {number(state.T - alpha.t)}, "
        f"and Step 3 tests {called(earlier)} against {pivot}."
    )


def _other_form_at_tie(form: Form, i: str) -> str:
    sign, verb = ("≤", "would") if form == "strict" else ("<", "would not")
    return f"TIE: equal sides. With {sign}, {i} {verb} stay ahead."


def _mdd_on_pair(pair: Pair, form: Form, ties: Ties, i: str, j: str) -> str:
    """Whether MDD orders the pair as W-I does. By Proposition 1, only a tie-break can differ."""
    kept = keeps_order(pair, ties)
    first = i if kept else j
    if kept == pair.stays(form):
        return f"Between these two, MDD's rule also puts {first} first."
    return f"Between these two, MDD DISAGREES: its tie-break puts {first} first."

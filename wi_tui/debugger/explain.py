"""A step put into words: its question, the test, the answer, and what MDD makes of the pair."""

from typing import NamedTuple

from wi_tui.core.mdd import Ties, keeps_order
from wi_tui.core.pair import Form, Pair
from wi_tui.core.steps import State, tested_pair
from wi_tui.core.times import Time, decimal_text
from wi_tui.text import called, capitalised, number, plural
from wi_tui.timeline.turn import Turn

STEP_NAMES = {1: "Start", 2: "Pivot vs next", 3: "Look back", 4: "Jump"}

_ACTIONS = {
    (1, "add"): "{i} is scheduled, and {j} becomes the pivot",
    (1, "swap"): "{j} is scheduled, and {i} becomes the pivot",
    (2, "add"): "{i} is scheduled, and {j} becomes the pivot",
    (2, "swap"): "{j} becomes the pivot, and {i} waits",
    (3, "add"): "{j} is scheduled after it",
    (3, "jump"): "{j} will jump {i} at Step 4",
}
_NAME_WIDTH_IN_FORMULA = 8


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
    sentences: tuple[str, ...]  # what happens and why, in ever shorter forms
    clauses: tuple[Clause, ...] = ()
    mdd: str = ""  # what MDD's rule makes of this pair alone
    tie: str = ""  # what the other form would do, if it would do otherwise
    diverges: bool = False

    def lines(self) -> list[str]:
        """The clauses and the sentence in full, for printing."""
        tests = [f"{each.formula}:  {each.workings[0]}  {each.answer}" for each in self.clauses]
        return [*tests, self.sentences[0]]


def pair_in_view(state: State) -> Pair | None:
    """The pair to draw. Step 4 tests nothing, so it has the pair of the test that led to it."""
    if state.step == 4 and state.alpha and state.beta:
        return Pair(state.alpha, state.beta, state.T - state.alpha.t)
    return tested_pair(state)


def question(state: State, pair: Pair) -> str:
    """What the step asks about its pair."""
    return f"Step {state.step}: does {called(pair.i)} stay ahead of {called(pair.j)}?"


def explain(state: State, form: Form, ties: Ties) -> Explanation:
    """Explain any state but `done`, which has a verdict instead."""
    pair = pair_in_view(state)
    if pair is None:
        last = called(state.beta or state.unscheduled[0])
        return Explanation(
            f"Step {state.step}: nothing is left to test",
            (f"Only {last} is left, so it is scheduled and the run ends.",),
        )
    if state.step == 4:
        return Explanation(
            f"Step 4: {called(pair.j)} JUMPS {called(pair.i)}", (_removal(state, pair),)
        )
    title = question(state, pair)
    if state.outcome == "jump":
        title += " No: JUMP CONDITION"
    if pair.is_tie:
        title += " · TIE"
    return Explanation(
        title,
        _answer(state, pair, form),
        clauses(state, pair, form),
        _mdd_on_pair(pair, form, ties),
        _other_form_at_tie(pair, form) if pair.is_tie else "",
        keeps_order(pair, ties) != pair.stays(form),
    )


def describe_repair(turn: Turn) -> str:
    """What a turn's repair is doing."""
    return f"re-sequencing the {plural(turn.passed, 'job')} that {called(turn.job)} passed"


def describe_repairs(stack: list[Turn]) -> str:
    """How deep in repairs a state lies, and what the innermost is doing."""
    depth = "in a repair" if len(stack) == 1 else f"{len(stack):,} repairs deep"
    return f"{depth}: {describe_repair(stack[-1])}"


def clauses(state: State, pair: Pair, form: Form) -> tuple[Clause, Clause]:
    """The paper's (2) and (3)."""
    i, j = (called(job, _NAME_WIDTH_IN_FORMULA) for job in (pair.i, pair.j))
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


def _answer(state: State, pair: Pair, form: Form) -> tuple[str, ...]:
    """Yes or no, the reason and the action: in full, then with less and less of the reason."""
    assert state.step
    i, j = called(pair.i), called(pair.j)
    when = "just as" if pair.S + pair.i.t == pair.j.d else "before"
    if not pair.stays(form):
        word, reason = "No", f"{j} is shorter, and due {when} {i} ends"
        brief = f"{j} cannot wait"
    elif pair.is_edd_case(form):
        word, reason, brief = "Yes", f"{i} ends {when} {j} is due", "the first line holds"
    else:
        word, reason, brief = "Yes", f"{i} takes no longer than {j}", "the second line holds"
    action = capitalised(_ACTIONS[state.step, state.outcome].format(i=i, j=j))
    return f"{word}: {reason}. {action}.", f"{word}: {brief}. {action}.", f"{word}. {action}."


def _removal(state: State, pair: Pair) -> str:
    i, j = called(pair.i), called(pair.j)
    if state.outcome == "restart":
        then = f"Nothing else is scheduled, so {j} is scheduled first."
    else:
        earlier = called(state.scheduled[-2])
        then = f"T falls to {number(pair.S)}, and Step 3 tests {earlier} against {j}."
    return capitalised(
        f"{i} did not stay ahead of {j}, so it goes back to the unscheduled list. {then}"
    )


def _other_form_at_tie(pair: Pair, form: Form) -> str:
    change, verb = (
        ("≤ in place of <", "would") if form == "strict" else ("< in place of ≤", "would not")
    )
    return f"TIE: equal sides. With {change}, {called(pair.i)} {verb} stay ahead."


def _mdd_on_pair(pair: Pair, form: Form, ties: Ties) -> str:
    """Whether MDD orders the pair as W-I does. By Proposition 1, only a tie-break can differ."""
    kept = keeps_order(pair, ties)
    first = called(pair.i if kept else pair.j)
    if kept == pair.stays(form):
        return f"Between these two, MDD's rule also puts {first} first."
    return f"Between these two, MDD DISAGREES: its tie-break puts {first} first."

"""A step put into words: its test, what happens next and why, and what MDD makes of the pair."""

from typing import NamedTuple

from wi_tui.core.mdd import Ties, keeps_order, priority
from wi_tui.core.pair import Form, Pair, other_form
from wi_tui.core.steps import State, tested_pair
from wi_tui.core.times import Time, decimal_text
from wi_tui.text import mention, number, plural
from wi_tui.timeline.turn import Turn

STEP_NAMES = {1: "Start", 2: "Pivot vs next", 3: "Look back", 4: "Jump"}

_SYMBOLS = {2: ("β", "γ"), 3: ("α", "β"), 4: ("α", "β")}
_ACTIONS = {
    (1, "add"): "{i} is scheduled first and {j} becomes the pivot",
    (1, "swap"): "{j} is scheduled first and {i} becomes the pivot",
    (2, "add"): "{i} is scheduled and {j} becomes the pivot",
    (2, "swap"): "{j} becomes the pivot and {i} waits again",
    (3, "add"): "{i} keeps its place and {j} is scheduled next",
    (3, "jump"): "{j} jumps it: {i} leaves the schedule next",
}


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
    sentence: str
    clauses: tuple[Clause, ...] = ()
    mdd: tuple[str, ...] = ()  # in ever shorter forms
    tie: bool = False
    diverges: bool = False

    def lines(self) -> list[str]:
        """The clauses and the sentence in full, for printing."""
        tests = [f"{each.formula}:  {each.workings[0]}  {each.answer}" for each in self.clauses]
        return [*tests, self.sentence]


def pair_in_view(state: State) -> Pair | None:
    """The pair to show. Step 4 tests nothing, so it shows the pair of the test that led to it."""
    if state.step == 4 and state.alpha and state.beta:
        return Pair(state.alpha, state.beta, state.T - state.alpha.t)
    return tested_pair(state)


def step_title(state: State) -> str:
    """The step's number and name."""
    assert state.step
    return f"Step {state.step}: {STEP_NAMES[state.step]}"


def explain(state: State, form: Form, ties: Ties) -> Explanation:
    """Explain any state but `done`, which has a verdict instead."""
    title, pair = step_title(state), pair_in_view(state)
    if pair is None:
        last = mention(state.beta or state.unscheduled[0])
        return Explanation(title, f"Only {last} is left, so it is scheduled and the run ends.")
    if state.outcome == "jump" or state.step == 4:
        title = "JUMP CONDITION" if state.step == 3 else "JUMP CONDITION: Step 4 acts"
    tie = pair.is_tie and state.step != 4
    if tie:
        ahead = mention(pair.i if pair.stays(other_form(form)) else pair.j)
        change = "≤ in place of <" if form == "strict" else "< in place of ≤"
        title = f"{title} · TIE: {change} would put {ahead} first"
    return Explanation(
        title,
        _capitalised(_removal(state, pair) if state.step == 4 else _decision(state, pair, form)),
        clauses(state, pair, form),
        _mdd_on_pair(pair, _symbols(state, pair), form, ties),
        tie,
        keeps_order(pair, ties) != pair.stays(form),
    )


def _capitalised(text: str) -> str:
    """The sentence with a capital, unless it opens with a name, which is kept as it is."""
    return "J" + text[1:] if text.startswith("job ") else text


def describe_repair(turn: Turn) -> str:
    """What a turn's repair is doing."""
    return f"re-sequencing {plural(turn.passed, 'job')} after {mention(turn.job)} jumped them"


def clauses(state: State, pair: Pair, form: Form) -> tuple[Clause, Clause]:
    """The paper's (2) and (3)."""
    i, j = _symbols(state, pair)
    less = "<" if form == "strict" else "≤"
    start, numbers = "T", decimal_text(state.T)
    if state.step in (3, 4):
        start, numbers = "T − t(α)", f"{numbers} − {decimal_text(pair.i.t)}"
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


def _symbols(state: State, pair: Pair) -> tuple[str, str]:
    """What to call the pair's jobs. At Step 1 they have no symbols yet, and go by their names."""
    return _SYMBOLS.get(state.step or 1) or (mention(pair.i, 8), mention(pair.j, 8))


def _comparison(left: Time, right: Time, sign: str) -> tuple[str, str]:
    return (
        f"{decimal_text(left)} {sign} {decimal_text(right)}",
        f"{number(left)} {sign} {number(right)}",
    )


def _decision(state: State, pair: Pair, form: Form) -> str:
    assert state.step
    i, j = mention(pair.i), mention(pair.j)
    if not pair.stays(form):
        when = "just as" if pair.is_tie else "before"
        reason = f"{j} is shorter and is due {when} {i} ends"
    elif pair.is_edd_case(form):
        when = "just as" if pair.S + pair.i.t == pair.j.d else "before"
        reason = f"{i} ends {when} {j} is due"
    else:
        reason = f"{i} takes no longer than {j}"
    return f"{reason}, so {_ACTIONS[state.step, state.outcome].format(i=i, j=j)}."


def _removal(state: State, pair: Pair) -> str:
    leaves = f"{mention(pair.i)} returns to the unscheduled list and T falls to {number(pair.S)}"
    if state.outcome == "restart":
        return f"{leaves}; nothing else is scheduled, so {mention(pair.j)} goes first."
    return f"{leaves}; {mention(pair.j)} then looks back at {mention(state.scheduled[-2])}."


def _mdd_on_pair(pair: Pair, symbols: tuple[str, str], form: Form, ties: Ties) -> tuple[str, ...]:
    """Whether MDD orders the pair as W-I does (Proposition 1), in ever shorter forms."""
    kept = keeps_order(pair, ties)
    verdict = "MDD agrees" if kept == pair.stays(form) else "MDD DISAGREES"
    first, second = (pair.i, pair.j) if kept else (pair.j, pair.i)
    early, late = (number(priority(job, pair.S)) for job in (first, second))
    is_draw = priority(first, pair.S) == priority(second, pair.S)
    winner = "the shorter" if ties == "spt" else "the earlier due"
    if (first.t, first.d) == (second.t, second.d):
        winner = "the first"
    elif first.t == second.t or first.d == second.d:
        winner = "the shorter" if first.d == second.d else "the earlier due"

    def told(a: str, b: str) -> str:
        if is_draw:
            return f"{verdict}: it counts both as due at {early}, and takes {winner}, {a}."
        return f"{verdict}: it counts {a} as due at {early}, ahead of {b} at {late}."

    a, b = symbols if kept else symbols[::-1]
    return (
        told(mention(first), mention(second)),
        told(a, b),
        f"{verdict}: it takes {mention(first)} first.",
    )

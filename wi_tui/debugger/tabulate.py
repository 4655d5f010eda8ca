"""A state as one row of a table, the same on the screen, in a report and in Markdown."""

from collections.abc import Sequence

from rich.cells import cell_len

from wi_tui.core.jobs import Job
from wi_tui.core.pair import Form
from wi_tui.core.steps import State, tested_pair
from wi_tui.debugger.explain import clauses
from wi_tui.names import NAME_WIDTH, Names
from wi_tui.text import format_count, number, pad

HEADINGS = ("state", "step", "outcome", "T", "α", "β", "γ", "scheduled", "unscheduled")
TESTS = ("test (1)", "test (2)")
NUMERIC = ("state", "step", "T")
NAMED = HEADINGS[4:]

_LEAST_LIST_WIDTH = 12

_ACTIONS = {
    "add": "schedule",
    "last": "schedule",
    "remove": "put back",
    "restart": "put back, schedule",
}

StateRow = tuple[str, ...]


def state_row(
    state: State, names: Names, list_width: int, followed: Job | None = None, outcome: str = ""
) -> StateRow:
    """A text for each of the HEADINGS. A long list keeps the end at which W-I is working."""
    return (
        format_count(state.index),
        str(state.step or "-"),
        outcome or state.outcome,
        number(state.T, 24),
        *(names.name(job, NAME_WIDTH, followed) for job in (state.alpha, state.beta, state.gamma)),
        names.listed(state.scheduled, list_width, True, followed) or "-",
        names.listed(state.unscheduled, list_width, False, followed) or "-",
    )


def action_of(state: State) -> str:
    """What the step does, in a worked solution's words. A trace has its own, the `outcome`."""
    if state.step == 1 and state.outcome == "swap":
        return "swap, schedule"
    return _ACTIONS.get(state.outcome, state.outcome)


def tests_row(state: State, form: Form) -> StateRow:
    """A text for each of the TESTS."""
    pair = tested_pair(state)
    tests = clauses(state, pair, form) if pair else ()
    return tuple(f"{each.workings[-1]} {each.answer}" for each in tests) or ("", "")


def fitted_rows(
    states: Sequence[State],
    names: Names,
    width: int,
    followed: Job | None = None,
    outcomes: Sequence[str] | None = None,
) -> list[StateRow]:
    """Rows whose two lists share the width that is left. `outcomes` replace a trace's words."""
    words = outcomes or [state.outcome for state in states]

    def rows(list_width: int) -> list[StateRow]:
        pairs = zip(states, words, strict=True)
        return [state_row(state, names, list_width, followed, word) for state, word in pairs]

    others = widths([HEADINGS, *rows(0)])[:-2]
    return rows(max(_LEAST_LIST_WIDTH, (width - sum(others) - 2 * len(HEADINGS)) // 2))


def aligned(
    rows: Sequence[StateRow], width: int | None = None, headings: StateRow = HEADINGS
) -> list[str]:
    """The headings and the rows as lines, without the columns that pass `width`."""
    sizes = widths([headings, *rows])
    while width and sum(sizes) + 2 * (len(sizes) - 1) > width:
        sizes.pop()
    return [
        "  ".join(
            pad(cell, size, right=heading in NUMERIC)
            for cell, size, heading in zip(row, sizes, headings, strict=False)
        ).rstrip()
        for row in (headings, *rows)
    ]


def widths(rows: Sequence[StateRow]) -> list[int]:
    """The width of each column."""
    return [max(map(cell_len, column)) for column in zip(*rows, strict=True)]

"""A state as one row of a table, the same on the screen, in a report and in Markdown."""

from collections.abc import Sequence

from rich.cells import cell_len

from wi_tui.core.jobs import Job
from wi_tui.core.pair import Form
from wi_tui.core.steps import State, tested_pair
from wi_tui.debugger.explain import clauses
from wi_tui.text import NAME_WIDTH, format_count, name, names, number, pad

HEADINGS = ("state", "step", "outcome", "T", "α", "β", "γ", "scheduled", "unscheduled")
TESTS = ("first line", "second line")
NUMERIC = ("state", "step", "T")
NAMED = HEADINGS[4:]

_LEAST_LIST_WIDTH = 12

StateRow = tuple[str, ...]


def state_row(state: State, list_width: int, followed: Job | None = None) -> StateRow:
    """A text for each of the HEADINGS. A long list keeps the end at which W-I is working."""
    return (
        format_count(state.index),
        str(state.step or "-"),
        state.outcome,
        number(state.T, 24),
        *(name(job, NAME_WIDTH, followed) for job in (state.alpha, state.beta, state.gamma)),
        names(state.scheduled, list_width, True, followed) or "-",
        names(state.unscheduled, list_width, False, followed) or "-",
    )


def tests_row(state: State, form: Form) -> StateRow:
    """A text for each of the TESTS."""
    pair = tested_pair(state)
    tests = clauses(state, pair, form) if pair else ()
    return tuple(f"{each.workings[-1]} {each.answer}" for each in tests) or ("", "")


def fitted_rows(states: Sequence[State], width: int, followed: Job | None = None) -> list[StateRow]:
    """Rows whose two lists share whatever width the other columns leave."""
    others = widths([HEADINGS, *(state_row(state, 0, followed) for state in states)])[:-2]
    list_width = max(_LEAST_LIST_WIDTH, (width - sum(others) - 2 * len(HEADINGS)) // 2)
    return [state_row(state, list_width, followed) for state in states]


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

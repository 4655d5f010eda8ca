"""A state as one row of a table, the same on the screen, in a report and in Markdown."""

from collections.abc import Sequence

from rich.cells import cell_len

from wi_tui.core.steps import State
from wi_tui.text import count, name, names, number, pad

HEADINGS = ("state", "step", "outcome", "T", "α", "β", "γ", "scheduled", "unscheduled")
NUMERIC = ("state", "step", "T")
NAMED = HEADINGS[4:]

_LEAST_LIST_WIDTH = 12


def state_row(state: State, list_width: int) -> tuple[str, ...]:
    """The lists keep the ends at which W-I is working."""
    return (
        count(state.index),
        str(state.step or "-"),
        state.outcome,
        number(state.T, 24),
        name(state.alpha),
        name(state.beta),
        name(state.gamma),
        names(state.scheduled, list_width, keep_end=True) or "-",
        names(state.unscheduled, list_width) or "-",
    )


def fitted_rows(states: Sequence[State], width: int) -> list[tuple[str, ...]]:
    """Rows whose two lists share whatever width the other columns leave."""
    others = _widths([state_row(state, 0) for state in states])[:-2]
    list_width = max(_LEAST_LIST_WIDTH, (width - sum(others) - 2 * len(HEADINGS)) // 2)
    return [state_row(state, list_width) for state in states]


def aligned(rows: Sequence[tuple[str, ...]], width: int | None = None) -> list[str]:
    """The headings and the rows as lines, without the columns that pass `width`."""
    widths = _widths(rows)
    while width and sum(widths) + 2 * (len(widths) - 1) > width:
        widths.pop()
    return [
        "  ".join(
            pad(cell, size, right=heading in NUMERIC)
            for cell, size, heading in zip(row, widths, HEADINGS, strict=False)
        ).rstrip()
        for row in (HEADINGS, *rows)
    ]


def _widths(rows: Sequence[tuple[str, ...]]) -> list[int]:
    return [max(map(cell_len, column)) for column in zip(HEADINGS, *rows, strict=True)]

"""A state as one row of a table, the same on the screen, in a report and in Markdown."""

from wi_tui.core.steps import State
from wi_tui.debugger.text import count, name, names, number

HEADINGS = ("state", "step", "outcome", "T", "α", "β", "γ", "scheduled", "unscheduled")
NUMERIC = ("state", "step", "T")
NAMED = HEADINGS[4:]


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

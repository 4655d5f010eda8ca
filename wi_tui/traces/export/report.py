"""What an export holds, whatever its format."""

from collections.abc import Iterator
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.core.steps import State
from wi_tui.core.times import decimal_text
from wi_tui.debugger.view import View
from wi_tui.text import count, number
from wi_tui.timeline.seek import states
from wi_tui.traces.exact_json import dumps

DEFAULT_BYTES = 9_500_000
MAX_BYTES = 500_000_000
WINDOW_STATES = 2_001


class Report(NamedTuple):
    view: View
    first: int
    last: int
    error: dict[str, object] | None = None

    @property
    def complete(self) -> bool:
        return (self.first, self.last) == (0, self.view.steps)

    @property
    def size(self) -> int:
        return self.last - self.first + 1

    def states(self) -> Iterator[State]:
        return states(self.view.table, self.first, self.last)

    def extent(self) -> str:
        if self.complete:
            return f"all {count(self.size)} states"
        whole = f"of {count(self.view.steps)} (not the whole run)"
        return f"states {count(self.first)} to {count(self.last)} {whole}"


def plan(view: View, span: tuple[int, int] | None, most: int | None = None) -> Report:
    """The states in `span`. Without one, the whole run if it fits, or else those near the cursor.

    `most` is a format's own limit on the number of states.
    """
    fixed_bytes, state_bytes = _sizes(view)
    room = max(1, (DEFAULT_BYTES - fixed_bytes) // state_bytes)
    first, last = span or _near(view, min(room, most or room))
    first = min(first, view.steps)  # the form may have been switched since the span was given
    last = min(last, view.steps, first + most - 1 if most else last)
    if (size := (last - first + 1) * state_bytes) > MAX_BYTES:
        raise InputError(
            f"states {count(first)} to {count(last)} would take about {number(size // 10**6)} MB, "
            f"and the limit is {MAX_BYTES // 10**6} MB; give a narrower --states"
        )
    return Report(view, first, last)


def _near(view: View, room: int) -> tuple[int, int]:
    if view.steps < room:
        return 0, view.steps
    room = min(room, WINDOW_STATES)
    last = min(max(view.state.index + room // 2, room - 1), view.steps)
    return last - room + 1, last


def _sizes(view: View) -> tuple[int, int]:
    """Upper estimates of a trace's bytes: without its states, and for each state."""
    jobs = view.instance.jobs
    names = [len(dumps(job.id, ascii_only=True)) + 2 for job in jobs]
    times = [decimal_text(time) for job in jobs for time in (job.t, job.d)]
    times += [f', "w": {decimal_text(weight)}' for weight in view.instance.weights.values()]
    digits = 2 * max(map(len, [*times, decimal_text(view.instance.start)])) + 4
    fixed = 3 * sum(names) + sum(map(len, times)) + 25 * len(jobs) + 50_000
    return fixed, sum(names) + 2 * max(names) + digits + len(str(view.state.index)) + 130

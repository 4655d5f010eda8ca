"""What an export holds, whatever its format."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.core.steps import State
from wi_tui.core.times import decimal_text
from wi_tui.debugger.view import View
from wi_tui.text import format_count, number
from wi_tui.timeline.seek import states
from wi_tui.traces.checked import checked_record
from wi_tui.traces.exact_json import dumps

DEFAULT_BYTES = 9_500_000
MAX_BYTES = 500_000_000
WINDOW_STATES = 2_001

_KEYS_OF_A_JOB, _KEYS_OF_A_STATE, _REST_OF_HEAD = 25, 130, 50_000  # bytes


class Report(NamedTuple):
    """The debugger's view, and the first and the last state to export."""

    view: View
    first: int
    last: int
    error: dict[str, object] | None = None
    checked: dict[str, Any] | None = None  # the checked answer, as far as there is room for it

    @property
    def complete(self) -> bool:
        """Whether it holds the whole run."""
        return (self.first, self.last) == (0, self.view.steps)

    @property
    def size(self) -> int:
        """How many states it holds."""
        return self.last - self.first + 1

    def states(self) -> Iterator[State]:
        """Those states, in order."""
        return states(self.view.table, self.first, self.last)

    def extent(self) -> str:
        """Which states it holds, in words."""
        if self.complete:
            return f"all {format_count(self.size)} states"
        whole = f"of {format_count(self.view.steps)} (not the whole run)"
        return f"states {format_count(self.first)} to {format_count(self.last)} {whole}"

    def cut_of_checked(self) -> str:
        """A sentence, if it holds only some of the checked answer's states."""
        given = self.view.checked.given.states if self.view.checked else ()
        kept = self.checked.get("states", ()) if self.checked else ()
        if len(kept) == len(given):
            return ""
        return f"There is room for only {len(kept):,} of your answer's {len(given):,} states."


def plan(
    view: View,
    span: tuple[int, int] | None,
    most: int | None = None,
    room_bytes: int = DEFAULT_BYTES,
) -> Report:
    """The states in `span`. Without one, the whole run if it fits, or else those near the cursor.

    `most` is a format's own limit on the number of states.
    """
    fixed_bytes, state_bytes = _sizes(view)
    checked = view.checked and checked_record(view.checked, view.form, view.steps, room_bytes // 2)
    fixed_bytes += len(dumps(checked, ascii_only=True))
    room = max(1, (room_bytes - fixed_bytes) // state_bytes)
    first, last = span or _near(view, min(room, most or room))
    first = min(first, view.steps)  # the form may have been switched since the span was given
    last = min(last, view.steps, first + most - 1 if most else last)
    if (size := (last - first + 1) * state_bytes) > MAX_BYTES:
        raise InputError(
            f"states {format_count(first)} to {format_count(last)} "
            f"would take about {number(size // 10**6)} MB, "
            f"and the limit is {MAX_BYTES // 10**6} MB; give a narrower --states"
        )
    return Report(view, first, last, checked=checked)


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
    # Each name stands in the jobs and in both results, and in a state once more as α or γ.
    fixed = 3 * sum(names) + sum(map(len, times)) + _KEYS_OF_A_JOB * len(jobs) + _REST_OF_HEAD
    # T has at most the whole digits of 10,000 times the longest number, and its decimals.
    digits_of_T = 2 * max(map(len, [*times, decimal_text(view.instance.start)])) + 4
    numbers = digits_of_T + len(str(view.state.index))
    return fixed, sum(names) + 2 * max(names) + numbers + _KEYS_OF_A_STATE

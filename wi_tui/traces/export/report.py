"""What an export holds, whatever its format."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from wi_tui.core.errors import CacheFullError, InputError
from wi_tui.core.steps import State
from wi_tui.core.times import decimal_text
from wi_tui.debugger.view import View
from wi_tui.tasks import Task
from wi_tui.text import count, number
from wi_tui.timeline.repairs import RepairCache
from wi_tui.timeline.seek import last_state, seek, states
from wi_tui.traces.exact_json import dumps

DEFAULT_BYTES = 9_500_000
MAX_BYTES = 500_000_000
WINDOW_STATES = 2_001


class Report(NamedTuple):
    view: View
    cache: RepairCache
    first: State
    last: int
    final: State | None  # the run's last state, if it is known yet
    error: dict[str, object] | None = None

    @property
    def complete(self) -> bool:
        return self.first.index == 0 and self.final is not None and self.last == self.final.index

    @property
    def size(self) -> int:
        return self.last - self.first.index + 1

    def states(self) -> Iterator[State]:
        return states(self.cache, self.first, self.last) if self.size > 0 else iter(())

    def extent(self) -> str:
        if self.complete:
            return f"all {count(self.size)} states"
        whole = f" of {count(self.final.index)}" if self.final else ""
        return f"states {count(self.first.index)} to {count(self.last)}{whole} (not the whole run)"


def plan(
    view: View, cache: RepairCache, span: tuple[int, int] | None, most: int | None = None
) -> Task[Report]:
    """The states in `span`. Without one, the whole run if it fits, or else those near the cursor.

    `most` is a format's own limit on the number of states.
    """
    fixed_bytes, state_bytes = _sizes(view)
    room = max(1, (DEFAULT_BYTES - fixed_bytes) // state_bytes)
    first, last = span or (yield from _near(view.state.index, cache, min(room, most or room)))
    last = min(last, first + most - 1) if most else last
    last = min(last, (yield from _end_by(last, cache)))
    if (size := (last - first + 1) * state_bytes) > MAX_BYTES:
        raise InputError(
            f"states {count(first)} to {count(last)} would take about {number(size // 10**6)} MB, "
            f"and the limit is {MAX_BYTES // 10**6} MB; give a narrower --states"
        )
    start = yield from seek(cache, first)
    final = None if cache.steps is None else (yield from last_state(cache))
    return Report(view, cache, start, last, final)


def _near(cursor: int, cache: RepairCache, room: int) -> Task[tuple[int, int]]:
    if (yield from _end_by(room, cache)) < room:
        return 0, room - 1
    room = min(room, WINDOW_STATES)
    last = yield from _end_by(max(cursor + room // 2, room - 1), cache)
    return last - room + 1, last


def _end_by(index: int, cache: RepairCache) -> Task[int]:
    """The index, or the number of the last state if the run ends before it."""
    with suppress(CacheFullError):
        yield from cache.cover(index)
    return min(index, cache.steps or index)


def _sizes(view: View) -> tuple[int, int]:
    """Upper estimates of a trace's bytes: without its states, and for each state."""
    jobs = view.instance.jobs
    names = [len(dumps(job.id, ascii_only=True)) + 2 for job in jobs]
    times = [decimal_text(time) for job in jobs for time in (job.t, job.d)]
    digits = 2 * max(map(len, [*times, decimal_text(view.instance.start)])) + 4
    fixed = 3 * sum(names) + sum(map(len, times)) + 25 * len(jobs) + 50_000
    return fixed, sum(names) + 2 * max(names) + digits + len(str(view.state.index)) + 130

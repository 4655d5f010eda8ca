"""Runs the debugger's tasks in short slices between key presses, so the screen never freezes."""

import asyncio
from collections.abc import Callable
from enum import IntEnum
from pathlib import Path
from time import perf_counter
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.tasks import Progress, Task
from wi_tui.text import clip

_SLICE = 0.01  # seconds of work between two chances for a key
_REPORT_EVERY = 0.1  # seconds

# When the event loop comes round at once, again and again, no key or repaint is waiting.
_IDLE_TURN_SECONDS = 0.0001
_IDLE_TURNS = 20
_MOST_TURNS = 200  # a screen that is never idle must not hold up the work for ever


class Priority(IntEnum):
    """The kinds of slow work. A lower number runs first, and the others wait for it."""

    EXPORT = 0
    MOVE = 1
    OPTIMUM = 2


# Work begins with one longer slice, during which keys wait. So a quick search is over before the
# next key acts, and no progress bar flickers.
_FIRST_SLICE = {Priority.EXPORT: 0.03, Priority.MOVE: 0.2, Priority.OPTIMUM: _SLICE}


class Work(NamedTuple):
    """A task, with what the user is told if it is cancelled."""

    priority: Priority
    name: str  # such as "the search for a tie"
    task: Task[str]
    path: Path | None = None  # the file that an export writes


class Worker:
    """A queue of slow work, which reports its progress and its results to the screen."""

    def __init__(
        self,
        on_progress: Callable[[Progress | None], None],
        on_done: Callable[[Priority, str | InputError], None],
    ) -> None:
        self._on_progress = on_progress
        self._on_done = on_done
        self._queue: list[Work] = []
        self._wake = asyncio.Event()

    def busy(self, priority: Priority | None = None) -> bool:
        """Whether there is work, of this priority or of any."""
        return any(priority in (None, work.priority) for work in self._queue)

    def exports(self) -> list[Work]:
        """The exports that are not finished. They outlive the screen, so quitting loses none."""
        return [work for work in self._queue if work.priority == Priority.EXPORT]

    def start(self, work: Work) -> None:
        """Queue the work, and give it its first slice of time at once."""
        self._queue.append(work)
        self._queue.sort(key=lambda each: each.priority)
        if progress := self._advance(work, _FIRST_SLICE[work.priority]):
            self._on_progress(progress)
            self._wake.set()

    def cancel(self, priority: Priority | None = None) -> str:
        """Drop the first task, of this priority or of any. Returns a message, if there was one."""
        work = next((work for work in self._queue if priority in (None, work.priority)), None)
        if work is None:
            return ""
        work.task.close()
        self._remove(work)
        return f"Cancelled {work.name}."

    async def run(self) -> None:
        """Work off the queue, for as long as the screen lives."""
        reported = 0.0
        while await self._wake.wait():
            await _screen_at_rest()
            if not self._queue:
                self._wake.clear()
                continue
            progress = self._advance(self._queue[0], _SLICE)
            if progress and perf_counter() - reported > _REPORT_EVERY:
                reported = perf_counter()
                self._on_progress(progress)

    def _advance(self, work: Work, seconds: float) -> Progress | None:
        """Run a task for a while. None means that it has ended."""
        deadline = perf_counter() + seconds
        try:
            progress = next(work.task)
            while perf_counter() < deadline:
                progress = next(work.task)
        except StopIteration as stop:
            result = stop.value
        except InputError as error:
            result = error
        except Exception as error:
            # An export only reads the debugger, so after a bug in one the user can carry on.
            if work.priority != Priority.EXPORT:
                raise
            result = InputError(clip(f"internal error, {type(error).__name__}: {error}", 200))
        else:
            return progress
        self._remove(work)
        self._on_done(work.priority, result)
        return None

    def _remove(self, work: Work) -> None:
        self._queue.remove(work)
        self._on_progress(None)


async def _screen_at_rest() -> None:
    """Let keys and painting go first: turn the event loop until its turns take no time.

    A timed sleep would not do, since on Windows the shortest lasts 15 ms.
    """
    idle = 0
    for _ in range(_MOST_TURNS):
        before = perf_counter()
        await asyncio.sleep(0)
        idle = idle + 1 if perf_counter() - before < _IDLE_TURN_SECONDS else 0
        if idle == _IDLE_TURNS:
            return

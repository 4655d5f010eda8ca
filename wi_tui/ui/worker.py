"""Runs the debugger's tasks in short slices between key presses, so the screen never freezes."""

import asyncio
from collections.abc import Callable
from enum import IntEnum
from time import perf_counter
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.tasks import Progress, Task

_SLICE = 0.01
_REPORT_EVERY = 0.1


class Lane(IntEnum):
    """The first lane that has a task gets all the time."""

    EXPORT = 0
    MOVE = 1
    OPTIMUM = 2


# A move that ends in its first slice shows no progress, and is done before the next key acts.
_FIRST_SLICE = {Lane.EXPORT: 0.03, Lane.MOVE: 0.2, Lane.OPTIMUM: _SLICE}


class Work(NamedTuple):
    lane: Lane
    name: str  # such as "the search for a tie"
    task: Task[str]


class Worker:
    def __init__(
        self,
        on_progress: Callable[[Progress | None], None],
        on_done: Callable[[Lane, str | InputError], None],
    ) -> None:
        self._on_progress = on_progress
        self._on_done = on_done
        self._queue: list[Work] = []
        self._wake = asyncio.Event()

    def busy(self, lane: Lane | None = None) -> bool:
        return any(lane in (None, work.lane) for work in self._queue)

    def exports(self) -> list[Task[str]]:
        """Those not finished. They outlive the screen, so that quitting loses none."""
        return [work.task for work in self._queue if work.lane == Lane.EXPORT]

    def start(self, work: Work) -> None:
        self._queue.append(work)
        self._queue.sort(key=lambda each: each.lane)
        if progress := self._advance(work, _FIRST_SLICE[work.lane]):
            self._on_progress(progress)
            self._wake.set()

    def cancel(self, lane: Lane | None = None) -> str:
        """Drop the first task, of this lane or of any, and say so. "" if there is none."""
        work = next((work for work in self._queue if lane in (None, work.lane)), None)
        if work is None:
            return ""
        work.task.close()
        self._remove(work)
        return f"Cancelled {work.name}."

    async def run(self) -> None:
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
        else:
            return progress
        self._remove(work)
        self._on_done(work.lane, result)
        return None

    def _remove(self, work: Work) -> None:
        self._queue.remove(work)
        self._on_progress(None)


async def _screen_at_rest() -> None:
    """Let keys and painting go first: turn the event loop until its turns take no time.

    A timed sleep would not do, since on Windows the shortest lasts 15 ms.
    """
    idle = 0
    for _ in range(200):
        before = perf_counter()
        await asyncio.sleep(0)
        idle = idle + 1 if perf_counter() - before < 0.0001 else 0
        if idle == 20:
            return

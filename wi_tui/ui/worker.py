"""Runs the debugger's tasks in short slices between key presses, so the screen never freezes."""

import asyncio
from collections.abc import Callable
from enum import IntEnum
from time import monotonic

from wi_tui.core.errors import InputError
from wi_tui.tasks import Progress, Task

_FIRST_SLICE = 0.03  # most moves end within this, and so never show progress
_SLICE = 0.01
_REPORT_EVERY = 0.1


class Lane(IntEnum):
    """One task a lane. The first lane that has one gets all the time."""

    EXPORT = 0
    MOVE = 1
    OPTIMUM = 2
    SURVEY = 3


class Worker:
    def __init__(
        self,
        on_progress: Callable[[Progress | None], None],
        on_done: Callable[[Lane, str | InputError], None],
    ) -> None:
        self._on_progress = on_progress
        self._on_done = on_done
        self._tasks: dict[Lane, Task[str]] = {}
        self._wake = asyncio.Event()

    def busy(self, lane: Lane | None = None) -> bool:
        return bool(self._tasks) if lane is None else lane in self._tasks

    def start(self, lane: Lane, task: Task[str]) -> None:
        """Start the task in place of any other in its lane."""
        self._drop(lane)
        self._tasks[lane] = task
        if progress := self._advance(lane, _FIRST_SLICE if lane <= Lane.MOVE else _SLICE):
            self._on_progress(progress)
            self._wake.set()

    def cancel(self) -> bool:
        """Drop the task that is running, and any that would take its place unasked."""
        was_busy = self.busy()
        for lane in [Lane.EXPORT] if self.busy(Lane.EXPORT) else list(self._tasks):
            self._drop(lane)
        self._on_progress(None)
        return was_busy

    async def run(self) -> None:
        reported = 0.0
        try:
            while await self._wake.wait():
                await _screen_at_rest()
                if not self._tasks:
                    self._wake.clear()
                    continue
                progress = self._advance(min(self._tasks), _SLICE)
                if progress and monotonic() - reported > _REPORT_EVERY:
                    reported = monotonic()
                    self._on_progress(progress)
        finally:
            for lane in Lane:
                self._drop(lane)

    def _advance(self, lane: Lane, seconds: float) -> Progress | None:
        """Run a lane's task for a while. None means that it has ended."""
        task, deadline = self._tasks[lane], monotonic() + seconds
        try:
            progress = next(task)
            while monotonic() < deadline:
                progress = next(task)
        except StopIteration as stop:
            result = stop.value
        except InputError as error:
            result = error
        else:
            return progress
        del self._tasks[lane]
        if not self._tasks:
            self._on_progress(None)
        self._on_done(lane, result)
        return None

    def _drop(self, lane: Lane) -> None:
        if task := self._tasks.pop(lane, None):
            task.close()


async def _screen_at_rest() -> None:
    """Let keys and painting go first. A short sleep that ends late shows that they are at work."""
    for _ in range(10):
        before = monotonic()
        await asyncio.sleep(0.0005)
        if monotonic() - before < 0.002:
            return

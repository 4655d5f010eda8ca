"""Play and pause, at a choice of speeds."""

from collections.abc import Callable

from textual.message_pump import MessagePump
from textual.timer import Timer

SPEEDS = (0.5, 1, 2, 4, 8, 15, 30, 60)  # steps a second


class Player:
    def __init__(self, host: MessagePump, step: Callable[[], None]) -> None:
        self._host = host
        self._step = step
        self._timer: Timer | None = None
        self._gear = SPEEDS.index(2)

    @property
    def playing(self) -> bool:
        return self._timer is not None

    def describe(self) -> str:
        speed, verb = SPEEDS[self._gear], "Playing" if self.playing else "Space plays"
        return f"{verb} at {speed} step{'' if speed == 1 else 's'} a second; + and - change that."

    def play(self) -> None:
        self.pause()
        self._timer = self._host.set_interval(1 / SPEEDS[self._gear], self._tick)

    def pause(self) -> None:
        if self._timer:
            self._timer.stop()
        self._timer = None

    def shift(self, gears: int) -> None:
        self._gear = min(max(self._gear + gears, 0), len(SPEEDS) - 1)
        if self.playing:
            self.play()

    def _tick(self) -> None:
        if self.playing:  # a tick may already be in the queue when a key pauses
            self._step()

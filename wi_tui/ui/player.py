"""Play and pause, at a choice of speeds."""

from collections.abc import Callable

from textual.message_pump import MessagePump
from textual.timer import Timer

SPEEDS = (0.5, 1, 2, 4, 8, 15, 30, 60)  # steps a second


class Player:
    """Calls `step` on a timer while it plays."""

    def __init__(self, host: MessagePump, step: Callable[[], None]) -> None:
        self._host = host
        self._step = step
        self._timer: Timer | None = None
        self._speed_index = SPEEDS.index(2)

    @property
    def playing(self) -> bool:
        """Whether the timer runs."""
        return self._timer is not None

    def describe(self) -> str:
        """The speed, as a line for the user."""
        speed, verb = SPEEDS[self._speed_index], "Playing" if self.playing else "Space plays"
        return f"{verb} at {speed} step{'' if speed == 1 else 's'} a second; + and - change that."

    def play(self) -> None:
        """Start, or start again at the speed now chosen."""
        self.pause()
        self._timer = self._host.set_interval(1 / SPEEDS[self._speed_index], self._tick)

    def pause(self) -> None:
        """Stop the timer."""
        if self._timer:
            self._timer.stop()
        self._timer = None

    def change_speed(self, change: int) -> None:
        """Go so many places up or down the list of speeds."""
        self._speed_index = min(max(self._speed_index + change, 0), len(SPEEDS) - 1)
        if self.playing:
            self.play()

    def _tick(self) -> None:
        if self.playing:  # a tick may already be in the queue when a key pauses
            self._step()

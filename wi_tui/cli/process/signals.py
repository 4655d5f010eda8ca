"""Signals that end the program, caught so that it can clean up first."""

import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def handle_signals(react: Callable[[int], None], *names: str) -> Iterator[None]:
    """Call `react` on these signals, for the length of a block.

    Windows has no SIGHUP, and a signal that is ignored, as under nohup, stays so.
    """
    with keeping_handlers(*names) as numbers:
        for number in numbers:
            if signal.getsignal(number) != signal.SIG_IGN:
                signal.signal(number, lambda number, _: react(number))
        yield


@contextmanager
def keeping_handlers(*names: str) -> Iterator[list[int]]:
    """Gives the signals' numbers. After the block, they do again what they did before it."""
    numbers = [getattr(signal, name) for name in names if hasattr(signal, name)]
    previous = {number: signal.getsignal(number) for number in numbers}
    try:
        yield numbers
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)


@contextmanager
def clean_up_on_signal() -> Iterator[None]:
    """On a termination or a hang-up, run every `finally`, and only then die of the signal."""
    caught: list[int] = []

    def react(number: int) -> None:
        caught.append(number)
        if len(caught) == 1:  # a hang-up often comes twice
            raise SystemExit(128 + number)

    try:
        with handle_signals(react, "SIGTERM", "SIGHUP"):
            yield
    finally:
        if caught:
            signal.raise_signal(caught[0])

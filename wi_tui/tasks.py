"""Slow work, written as generators that pause often to report progress.

Whoever drives a task can draw a bar, answer keys or drop it between two reports, so nothing
here needs a thread, a lock or a cancellation flag.
"""

from collections.abc import Generator
from typing import Any, NamedTuple, TypeVar

R = TypeVar("R")


class Progress(NamedTuple):
    """What a task is doing, and the share of it that is done if that is known."""

    label: str
    fraction: float | None = None


Task = Generator[Progress, None, R]

# A recursive function that yields its calls to `recurse`, which sends their results back.
Recursion = Generator[Any, R, R]


def complete(task: Task[R]) -> R:
    """Run a task to its end and return its result."""
    try:
        while True:
            next(task)
    except StopIteration as stop:
        result: R = stop.value
        return result
    finally:
        task.close()  # after a signal too, so that the task can clean up


def recurse(call: Recursion[R], progress: Progress, pause_every: int = 8) -> Task[R]:
    """Run a recursion on a stack of our own: 10,000 jobs nest deeper than Python allows."""
    stack = [call]
    result: Any = None
    calls = 0
    while stack:
        try:
            stack.append(stack[-1].send(result))
        except StopIteration as stop:
            stack.pop()
            result = stop.value
        else:
            result = None
            calls += 1
            if calls % pause_every == 0:
                yield progress
    final: R = result
    return final

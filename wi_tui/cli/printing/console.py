"""Text and progress bars, in which users' text stays text."""

import os
import sys
from collections.abc import Iterable
from contextlib import suppress
from time import monotonic

from rich.console import Console, Group, RenderableType
from rich.text import Text

from wi_tui.tasks import R, Task, complete
from wi_tui.text import format_count

_PIPE_WIDTH = 160
_REFRESH_SECONDS = 0.1
_QUIET_SECONDS = 0.3  # work that ends sooner shows no bar


def stdout_console() -> Console:
    """A console on standard output, which is wide if that is a pipe or a file."""
    piped = not sys.stdout.isatty() and "COLUMNS" not in os.environ
    return Console(width=_PIPE_WIDTH if piped else None, highlight=False)


def stderr_console() -> Console:
    """A console on standard error."""
    return Console(stderr=True, highlight=False)


def say(text: str = "", style: str = "") -> None:
    """Print a line of plain text."""
    stdout_console().print(Text(text, style), soft_wrap=True)


def say_on_stderr(text: str, style: str = "") -> None:
    """Print a line that is about the command, and no part of its result."""
    with suppress(OSError):  # the window has been closed
        stderr_console().print(Text(text, style), soft_wrap=True)


def notify(notices: Iterable[str]) -> None:
    """Print each notice on standard error."""
    for notice in notices:
        say_on_stderr(f"Note: {notice}", "yellow")


def long_count(value: int) -> str:
    """A count of steps: whole for a pipe, which may feed a program, and short for a terminal."""
    return format_count(value, 80) if sys.stdout.isatty() else f"{value:,}"


def run_with_progress(task: Task[R], meanwhile: RenderableType | None = None) -> R:
    """Run a task to its end, with a progress bar if it is slow and someone is watching.

    `meanwhile` is what is known so far. It stands above the bar, and goes when the bar does.
    """
    if not sys.stderr.isatty():
        return complete(task)
    from rich.live import Live
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    bar = Progress(TextColumn("{task.description}"), BarColumn(), TimeElapsedColumn())
    shown = Group(meanwhile, bar) if meanwhile else bar
    live = Live(shown, console=stderr_console(), transient=True, auto_refresh=False)
    line, due = bar.add_task(""), monotonic() + (0 if meanwhile else _QUIET_SECONDS)
    try:
        while True:
            label, fraction = next(task)
            if monotonic() >= due:
                bar.update(line, description=label, total=1, completed=fraction or 0)
                with suppress(OSError):  # the work goes on if the window is closed
                    live.start()
                    live.refresh()
                due = monotonic() + _REFRESH_SECONDS
    except StopIteration as stop:
        result: R = stop.value
        return result
    finally:
        task.close()
        with suppress(OSError):
            live.stop()

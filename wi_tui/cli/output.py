"""Printing that survives any stream: narrow encodings, closed pipes and users' text."""

import codecs
import io
import os
import sys
from collections.abc import Iterable, Sequence
from time import monotonic

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from wi_tui.tasks import R, Task, complete

_SPELLED = {"α": "alpha", "β": "beta", "γ": "gamma", "≤": "<=", "≈": "~", "±": "+/-"}
_SPELLED |= {"−": "-", "·": "-", "…": "..."}
_PIPE_WIDTH = 160
_QUIET_SECONDS = 0.3  # work that ends sooner shows no bar

_silenced: set[int] = set()


class _Console(Console):
    def on_broken_pipe(self) -> None:
        """Go on in silence, so that exports and the exit status are still right."""
        silence(self.file.fileno())


def silence(descriptor: int) -> None:
    _silenced.add(descriptor)
    os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)


def reader_has_gone() -> bool:
    return 1 in _silenced


def _spell(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    unknown = error.object[error.start : error.end]
    return "".join(_SPELLED.get(char) or ascii(char)[1:-1] for char in unknown), error.end


codecs.register_error("wi-tui-spell", _spell)


def prepare_streams() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="wi-tui-spell")


def out() -> Console:
    piped = not sys.stdout.isatty() and "COLUMNS" not in os.environ
    return _Console(width=_PIPE_WIDTH if piped else None, highlight=False)


def err() -> Console:
    return _Console(stderr=True, highlight=False)


def say(text: str = "", style: str = "", console: Console | None = None) -> None:
    (console or out()).print(Text(text, style), soft_wrap=True)


def notify(notices: Iterable[str]) -> None:
    for notice in notices:
        say(f"Note: {notice}", "yellow", err())


def write_data(text: str) -> None:
    """For output that a program reads: as it is, with no wrapping or colour."""
    try:
        sys.stdout.write(text)
        sys.stdout.flush()
    except BrokenPipeError:
        silence(sys.stdout.fileno())


def table(
    headings: Sequence[str], rows: Iterable[Sequence[str]], numeric: Sequence[str] = ()
) -> Table:
    """A table whose cells are plain text, never markup."""
    encoding = out().encoding

    def cell(text: str) -> Text:  # spelled out here, so that the columns still line up
        return Text(text.encode(encoding, "wi-tui-spell").decode(encoding))

    result = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for heading in headings:
        number = heading in numeric
        result.add_column(cell(heading), justify="right" if number else "left", overflow="fold")
    for row in rows:
        result.add_row(*map(cell, row))
    return result


def run(task: Task[R]) -> R:
    """Run a task to its end, with a progress bar if it is slow and someone is watching."""
    console = err()
    if not console.is_terminal:
        return complete(task)
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    columns = TextColumn("{task.description}"), BarColumn(), TimeElapsedColumn()
    bar = Progress(*columns, console=console, transient=True)
    line, due = bar.add_task(""), monotonic() + _QUIET_SECONDS
    try:
        while True:
            label, fraction = next(task)
            if monotonic() > due:
                bar.update(line, description=label, total=1, completed=fraction or 0)
                bar.start()
                due = monotonic() + 0.05
    except StopIteration as stop:
        result: R = stop.value
        return result
    finally:
        task.close()
        if bar.live.is_started:
            bar.stop()

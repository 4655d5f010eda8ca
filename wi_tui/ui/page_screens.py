"""The screen at many states, drawn by other processes: one for each size.

A Textual app takes over its process's event loop and standard streams. So a second one cannot run
beside the debugger, whose keys must still answer, and which may quit before the page is done.
"""

import json
import os
import pickle
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from time import sleep
from typing import BinaryIO

from wi_tui.core.errors import InputError
from wi_tui.tasks import Progress, Task
from wi_tui.text import clip
from wi_tui.traces.export.renderer import Screen, Screens, Size
from wi_tui.traces.export.report import Report

# For a laptop's window, a tablet, a phone that is turned, and a phone. The page prefers the first.
SIZES = ((120, 35), (80, 35), (80, 15), (46, 24))
_PAUSE_SECONDS = 0.005


def draw_screens(report: Report) -> Task[Screens]:
    """The screen at each of the report's states, at each of the sizes. Raises InputError."""
    try:
        return (yield from _draw(report))
    except OSError as error:
        raise InputError(f"cannot draw the page in a temporary folder: {error.strerror}") from None


def _draw(report: Report) -> Task[Screens]:
    # On Windows a process that has been killed may hold its files a moment longer.
    temporary = TemporaryDirectory(prefix="wi-tui-", ignore_cleanup_errors=True)
    with temporary as folder, ExitStack() as started:
        request = Path(folder, "report.pickle")
        request.write_bytes(pickle.dumps(report))
        drawers = [started.enter_context(_started(request, size)) for size in SIZES]
        while (done := min(drawer.collect(report.size) for drawer in drawers)) < report.size:
            sleep(_PAUSE_SECONDS)
            yield Progress("Drawing the page", done / report.size)
        return {size: drawer.screens for size, drawer in zip(SIZES, drawers, strict=True)}


class _DrawingProcess:
    """A process that writes each screen to a file, as a line of JSON."""

    def __init__(self, process: "subprocess.Popen[bytes]", output: BinaryIO, log: Path) -> None:
        self.screens: list[Screen] = []
        self._process = process
        self._output = output
        self._log = log
        self._bytes_taken = 0

    def collect(self, wanted: int) -> int:
        """Take in what it has drawn, and return how many screens there are so far."""
        status = self._process.poll()  # asked first, so that no screen is missed
        self._output.seek(self._bytes_taken)
        *lines, _unfinished = self._output.read().split(b"\n")
        self._bytes_taken += sum(map(len, lines)) + len(lines)
        self.screens += map(json.loads, lines)
        if status is not None and len(self.screens) < wanted:
            cause = self._log.read_text("utf-8", "replace").strip().rpartition("\n")[2]
            how = "was killed" if status < 0 else f"ended with status {status}"
            raise InputError(f"cannot draw the page: its process {how}. {clip(cause, 200)}".strip())
        return len(self.screens)


@contextmanager
def _started(request: Path, size: Size) -> Iterator[_DrawingProcess]:
    columns, rows = map(str, size)
    answer = request.with_name(f"{columns}x{rows}.jsonl")
    log = answer.with_suffix(".log")
    answer.touch()
    with (
        answer.open("rb", buffering=0) as output,
        log.open("wb") as messages,
        subprocess.Popen(
            [sys.executable, "-P", "-m", "wi_tui.ui.page_process", request, answer, columns, rows],
            env=_environment(),
            stdin=subprocess.PIPE,
            stdout=messages,
            stderr=messages,
            start_new_session=True,  # Ctrl-C and a hang-up are for the debugger to handle
        ) as process,
    ):
        try:
            yield _DrawingProcess(process, output, log)
        finally:
            process.kill()


def _environment() -> dict[str, str]:
    """This process's modules, without its terminal's settings: a page is for other people."""
    settings = ("NO_COLOR", "TEXTUAL")
    kept = {name: value for name, value in os.environ.items() if not name.startswith(settings)}
    return kept | {"PYTHONPATH": os.pathsep.join(sys.path)}

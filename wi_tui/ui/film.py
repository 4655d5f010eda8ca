"""The screen at many states, drawn by other processes: one for each width.

A Textual app takes over its process's event loop and standard streams. So a second one cannot run
beside the debugger, whose keys must still answer, and which may quit before the film is done.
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

from wi_tui.tasks import Progress, Task
from wi_tui.traces.export.camera import Film, Screen
from wi_tui.traces.export.report import Report

WIDTHS = (120, 80)  # for a laptop's window, and for a phone
_PAUSE_SECONDS = 0.005


def film(report: Report) -> Task[Film]:
    """The screen at each of the report's states, at each of the widths."""
    with TemporaryDirectory(prefix="wi-tui-") as folder, ExitStack() as started:
        request = Path(folder, "report.pickle")
        request.write_bytes(pickle.dumps(report))
        studios = {width: started.enter_context(_studio(request, width)) for width in WIDTHS}
        screens: Film = {width: [] for width in WIDTHS}
        while any(len(each) < report.size for each in screens.values()):
            for width, studio in studios.items():
                screens[width] += studio.new_screens()
            sleep(_PAUSE_SECONDS)
            yield Progress("Drawing the page", min(map(len, screens.values())) / report.size)
        return screens


class _Studio:
    """A process that writes each screen to a file, as a line of JSON."""

    def __init__(self, process: "subprocess.Popen[bytes]", output: BinaryIO, log: Path) -> None:
        self._process = process
        self._output = output
        self._log = log
        self._unfinished_line = b""

    def new_screens(self) -> list[Screen]:
        """The screens that it has drawn since the last call."""
        if self._process.poll():
            cause = self._log.read_text("utf-8", "replace").strip().rpartition("\n")[2]
            raise RuntimeError(
                f"drawing the page ended with status {self._process.poll()}: {cause}"
            )
        *lines, self._unfinished_line = (self._unfinished_line + self._output.read()).split(b"\n")
        return list(map(json.loads, lines))


@contextmanager
def _studio(request: Path, width: int) -> Iterator[_Studio]:
    answer, log = request.with_name(f"{width}.jsonl"), request.with_name(f"{width}.log")
    answer.touch()
    with answer.open("rb") as output, log.open("wb") as messages:
        process = subprocess.Popen(
            [sys.executable, "-P", "-m", "wi_tui.ui.film_studio", request, answer, str(width)],
            env=_environment(),
            stdin=subprocess.DEVNULL,
            stdout=messages,
            stderr=messages,
            start_new_session=True,  # Ctrl-C and a hang-up are for the debugger to handle
        )
        try:
            yield _Studio(process, output, log)
        finally:
            process.kill()
            process.wait()


def _environment() -> dict[str, str]:
    """This process's modules, without its terminal's settings: a page is for other people."""
    settings = ("NO_COLOR", "TEXTUAL")
    kept = {name: value for name, value in os.environ.items() if not name.startswith(settings)}
    return kept | {"PYTHONPATH": os.pathsep.join(sys.path)}

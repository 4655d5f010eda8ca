"""Running someone else's program, so that whatever it does, it ends and leaves nothing behind."""

import os
import re
import shutil
import subprocess
from collections.abc import Sequence
from contextlib import closing
from itertools import groupby
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import NamedTuple

from wi_tui.checking.programs.capture import Capture, wait_for_output
from wi_tui.checking.programs.process_tree import killed_afterwards
from wi_tui.checking.programs.starting import cannot_start, check_command, is_store_stub
from wi_tui.core.errors import InputError
from wi_tui.debugger.checked import Ending, Trouble
from wi_tui.tasks import Progress, Task
from wi_tui.text import printable
from wi_tui.traces.privacy import without_folders

MAX_OUTPUT = 2_000_000  # bytes

_PAUSE_SECONDS = 0.005
_ERRORS_KEPT = 20_000  # characters
_ERROR_LINES_SHOWN, _LINES_OF_A_GIST = 10, 3
_LINES_OF_A_LOOP, _LOOP_LINES_SHOWN = 10, 6
# Make a Python program print in UTF-8 on Windows too, and print at once. Otherwise a program that
# then waits for a plot window would seem to have printed nothing.
_FOR_PYTHON = {"PYTHONIOENCODING": "utf-8", "PYTHONUNBUFFERED": "1"}


class Output(NamedTuple):
    """What a program printed. If it did not end well, the trouble and a sentence about that."""

    text: str
    trouble: Trouble | None = None
    explanation: str = ""
    errors: str = ""  # its standard error

    @property
    def ending(self) -> Ending | None:
        """Its trouble as a trace keeps it, without the names of folders."""
        if self.trouble is None:
            return None
        first, *lines = map(without_folders, self.explanation.splitlines())
        lines = [line.removeprefix("  ") for line in lines if line.startswith("  ")]
        # The calls of a stack trace are indented, and a line that ends in a colon only opens one.
        gist = [line for line in lines if not (line[:1].isspace() or line.endswith(":"))]
        if self.trouble == "crash" and gist:
            message = " | ".join(gist[-_LINES_OF_A_GIST:])
        else:
            how = first.rstrip(".:").removeprefix("It crashed, with ")
            message = how.replace("It had", "it had")
        return Ending(self.trouble, message, tuple(lines))


class Program:
    """A command that is given the jobs in a temporary file, and on its standard input."""

    def __init__(self, command: Sequence[str], timeout: float, options: Sequence[str] = ()) -> None:
        self.command = command
        self.options = options  # those of `wi-tui test`, for the command that an error suggests
        self.timeout = timeout
        self._folder: TemporaryDirectory[str] | None = None

    def __call__(self, jobs: str, progress: Progress) -> Task[Output]:
        """Run it on the text of a job file. Raises InputError if it cannot be started."""
        check_command(self.command)
        try:
            if self._folder is None:
                self._folder = TemporaryDirectory(prefix="wi-tui-", ignore_cleanup_errors=True)
            path = Path(self._folder.name, "jobs.csv")
            path.write_text(jobs, "utf-8", newline="")
            return (yield from self._run(path, progress))
        except OSError as error:
            raise InputError(f"cannot write a temporary file: {error.strerror}") from None

    def close(self) -> None:
        """Remove the temporary file."""
        if self._folder:
            self._folder.cleanup()

    def _run(self, path: Path, progress: Progress) -> Task[Output]:
        with closing(Capture()) as stdout, closing(Capture()) as stderr:
            deadline = perf_counter() + self.timeout
            process = self._start(path, stdout, stderr)
            with killed_afterwards(process):
                stopped = yield from self._wait(process, [stdout, stderr], deadline, progress)
            text, errors = stdout.text(), stderr.text()
        if stopped:
            cause = f"had not ended after {self.timeout:g} s"
            if stopped == "flood":
                cause = f"had printed {MAX_OUTPUT // 10**6} MB, so it may be in a loop"
            told = f"It {cause}.{_repeated_lines(text) or _repeated_lines(errors)}"
            return Output(text, stopped, told, errors[-_ERRORS_KEPT:])
        if not process.returncode:
            return Output(text, errors=errors)
        if is_store_stub(self.command, errors):
            raise cannot_start(self.command, self.options, "it only opens the Microsoft Store")
        return Output(text, "crash", _describe_crash(process, errors), errors)

    def _start(self, path: Path, stdout: Capture, stderr: Capture) -> "subprocess.Popen[bytes]":
        """The path takes the place of `{}`, or else comes last."""
        name, *arguments = (word.replace("{}", str(path)) for word in self.command)
        if not any("{}" in word for word in self.command):
            arguments.append(str(path))
        # Search PATH ourselves. Windows's own search skips a virtual environment's python, and does
        # not find a .cmd file.
        executable = shutil.which(name) or name
        with path.open("rb") as stdin:
            try:
                return subprocess.Popen(
                    [executable, *arguments],
                    stdin=stdin,
                    stdout=stdout.descriptor,
                    stderr=stderr.descriptor,
                    env=os.environ | _FOR_PYTHON,
                    start_new_session=True,
                )
            except OSError as error:
                raise cannot_start(self.command, self.options, str(error.strerror)) from None

    def _wait(
        self,
        process: "subprocess.Popen[bytes]",
        captures: list[Capture],
        deadline: float,
        progress: Progress,
    ) -> Task[Trouble | None]:
        """Wait for the program's end. If it must be stopped first, returns why."""
        while True:
            wait_for_output(process, captures, _PAUSE_SECONDS)
            has_ended = process.poll() is not None  # asked first, so that no output is missed
            if sum(capture.collect(MAX_OUTPUT) for capture in captures) > MAX_OUTPUT:
                return "flood"
            if has_ended:
                return None
            if perf_counter() > deadline:
                return "timeout"
            yield progress


def _describe_crash(process: "subprocess.Popen[bytes]", errors: str) -> str:
    status = process.returncode
    how = f"signal {-status}" if status < 0 else f"exit status {status}"
    lines = _last_errors(errors)
    return f"It crashed, with {how}{':' if lines else '.'}{_indented(lines)}"


def _last_errors(errors: str) -> list[str]:
    """The last lines. A long stack trace loses its middle, or it would push out the error."""
    kept: list[str] = []
    lines = filter(str.strip, errors[-_ERRORS_KEPT:].expandtabs(4).splitlines())
    for is_indented, group in groupby(lines, lambda line: line[0].isspace()):
        calls = list(group)
        kept += [calls[0], "  …", *calls[-3:]] if is_indented and len(calls) > 5 else calls
    return kept[-_ERROR_LINES_SHOWN:]


def _repeated_lines(text: str) -> str:
    """A sentence and the lines that a loop prints again and again, whatever their numbers are."""
    lines = [line for line in text[-_ERRORS_KEPT:].splitlines()[1:-1] if line.strip()]
    shapes = [re.sub(r"\d+", "", line) for line in lines]
    if len(lines) < _LINES_OF_A_LOOP or shapes.count(shapes[-1]) < 3:
        return ""
    return f"\nIt kept printing lines like these:{_indented(lines[-_LOOP_LINES_SHOWN:])}"


def _indented(lines: list[str]) -> str:
    return "".join(f"\n  {printable(line.rstrip()[:300])}" for line in lines)

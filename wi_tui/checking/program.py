"""Running someone else's program, so that whatever it does, it ends and leaves nothing behind."""

import os
import re
import shutil
import subprocess
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import NamedTuple

from wi_tui.checking.capture import Capture, wait_for_output
from wi_tui.checking.process_tree import killed_afterwards
from wi_tui.checking.starting import cannot_start, check_command, is_store_stub
from wi_tui.core.errors import InputError
from wi_tui.debugger.checked import Ending, Trouble
from wi_tui.tasks import Progress, Task
from wi_tui.text import clip, printable

MAX_OUTPUT = 2_000_000  # bytes

_PAUSE_SECONDS = 0.005
_ERROR_LINES_SHOWN = 5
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
        """Its trouble in one line: the error with which it crashed, or why it was stopped."""
        if self.trouble is None:
            return None
        if self.trouble == "flood":
            return Ending(
                "flood", f"it had printed {MAX_OUTPUT // 10**6} MB, so it may be in a loop"
            )
        # Python names its error last. Java and Node name it first, above their stack traces.
        lines = [line for line in self.errors.splitlines() if line[:1].strip()]
        named = [line for line in lines if re.search("error|exception", line, re.IGNORECASE)]
        if self.trouble == "crash" and lines:
            return Ending("crash", clip((named or lines)[-1], 200))
        told = self.explanation.splitlines()[0].rstrip(".:")
        return Ending(
            self.trouble, told.removeprefix("It crashed, with ").replace("It had", "it had")
        )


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
        if stopped == "flood":
            return Output(
                text, stopped, f"It was stopped after {MAX_OUTPUT // 10**6} MB of output."
            )
        if stopped == "timeout":
            return Output(text, stopped, f"It had not ended after {self.timeout:g} s.", errors)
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
    lines = errors.strip().splitlines()[-_ERROR_LINES_SHOWN:]
    if not lines:
        return f"It crashed, with {how}."
    return f"It crashed, with {how}:" + "".join(f"\n  {printable(line[:200])}" for line in lines)

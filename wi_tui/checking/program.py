"""Running someone else's program, so that whatever it does, it ends and leaves nothing behind."""

import os
import shutil
import signal
import subprocess
import sys
from collections.abc import Sequence
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path
from time import perf_counter
from typing import Literal, NamedTuple

from wi_tui.checking.capture import Capture, wait_for_output
from wi_tui.core.errors import InputError
from wi_tui.tasks import Progress, Task
from wi_tui.text import clip, printable, shell_quote

MAX_OUTPUT = 2_000_000  # bytes

Trouble = Literal["crash", "timeout", "flood"]

_PAUSE_SECONDS = 0.005
_ERROR_LINES_SHOWN = 5
_INTERPRETERS = {
    ".py": "python",
    ".js": "node",
    ".pl": "perl",
    ".rb": "ruby",
    ".r": "Rscript",
    ".jl": "julia",
    ".sh": "sh",
    ".java": "java",
    ".jar": "java -jar",
}


class Output(NamedTuple):
    """What a program printed. If it did not end well, the trouble and a sentence about that."""

    text: str
    trouble: Trouble | None = None
    explanation: str = ""


@dataclass(frozen=True)
class Program:
    """A command that is given the jobs in the file at `path`, and on its standard input."""

    command: Sequence[str]
    path: Path
    timeout: float

    def __call__(self, jobs: str, progress: Progress) -> Task[Output]:
        """Run it on the text of a job file."""
        self.path.write_text(jobs, "utf-8", newline="")
        with closing(Capture()) as stdout, closing(Capture()) as stderr:
            process = self._start(stdout, stderr)
            try:
                stopped = yield from self._wait(process, [stdout, stderr], progress)
            finally:
                _kill_with_children(process)
            if stopped:
                return stopped
            if process.returncode:
                return Output(stdout.text(), "crash", _describe_crash(process, stderr.text()))
            return Output(stdout.text())

    def _start(self, stdout: Capture, stderr: Capture) -> "subprocess.Popen[bytes]":
        """The path takes the place of `{}`, or else comes last."""
        name, *arguments = (word.replace("{}", str(self.path)) for word in self.command)
        if not any("{}" in word for word in self.command):
            arguments.append(str(self.path))
        # Left to itself, Windows passes over a virtual environment's python, and finds no .cmd.
        executable = shutil.which(name) or name
        with self.path.open("rb") as stdin:
            try:
                return subprocess.Popen(
                    [executable, *arguments],
                    stdin=stdin,
                    stdout=stdout.descriptor,
                    stderr=stderr.descriptor,
                    start_new_session=True,
                )
            except OSError as error:
                cause = f"cannot start {clip(name, 60)}: {error.strerror}"
                raise InputError(cause + _how_to_start(self.command)) from None

    def _wait(
        self, process: "subprocess.Popen[bytes]", captures: list[Capture], progress: Progress
    ) -> Task[Output | None]:
        """Wait for the program's end. If it must be stopped first, returns why."""
        deadline = perf_counter() + self.timeout
        while True:
            wait_for_output(process, captures, _PAUSE_SECONDS)
            has_ended = process.poll() is not None  # asked first, so that no output is missed
            if sum(capture.collect(MAX_OUTPUT) for capture in captures) > MAX_OUTPUT:
                size = MAX_OUTPUT // 10**6
                return Output("", "flood", f"It was stopped after {size} MB of output.")
            if has_ended:
                return None
            if perf_counter() > deadline:
                waited = f"{self.timeout:g} s"
                return Output("", "timeout", f"It was stopped after {waited} with no answer.")
            yield progress


def _how_to_start(command: Sequence[str]) -> str:
    """The command that the user probably meant, as the end of an error. Else ""."""
    name, *arguments = command
    interpreter = _INTERPRETERS.get(Path(name).suffix.lower())
    if interpreter == "python" and not shutil.which("python"):
        interpreter = "py" if sys.platform == "win32" else "python3"
    exists = os.path.isfile(name)  # noqa: PTH113 - Path's raises on a name that is too long
    if " " in name and not exists:
        return "; give the program and its arguments as separate words, without quotes"
    if interpreter:
        meant = f"{interpreter} {shell_quote(name)}"
    elif exists and Path(name).name == name:
        meant = shell_quote(f"./{name}")
    else:
        return ""
    return printable(f"; try: wi-tui test -- {' '.join([meant, *map(shell_quote, arguments)])}")


def _describe_crash(process: "subprocess.Popen[bytes]", errors: str) -> str:
    status = process.returncode
    how = f"signal {-status}" if status < 0 else f"exit status {status}"
    lines = errors.strip().splitlines()[-_ERROR_LINES_SHOWN:]
    if not lines:
        return f"It crashed, with {how}."
    return f"It crashed, with {how}:" + "".join(f"\n  {printable(line[:200])}" for line in lines)


def _kill_with_children(process: "subprocess.Popen[bytes]") -> None:
    if sys.platform == "win32":
        if process.poll() is None:
            subprocess.run(["taskkill", "/T", "/F", "/PID", str(process.pid)], capture_output=True)
    else:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, signal.SIGKILL)
    process.kill()
    process.wait()

"""Running someone else's program, so that whatever it does, it ends and leaves nothing behind."""

import os
import signal
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from time import perf_counter
from typing import IO, NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.tasks import Progress, Task
from wi_tui.text import clip, printable

MAX_OUTPUT = 2_000_000  # bytes

HANGS, CRASHES, FLOODS = "hangs", "crashes", "floods"


class Output(NamedTuple):
    data: bytes
    trouble: str = ""  # HANGS, CRASHES or FLOODS
    words: str = ""


def run_program(
    command: Sequence[str], path: Path, timeout: float, progress: Progress
) -> Task[Output]:
    """The path takes the place of `{}`, or else comes last."""
    words = [word.replace("{}", str(path)) for word in command]
    words += [] if any("{}" in word for word in command) else [str(path)]
    # Files and not pipes, which a child of the program could hold open.
    with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
        try:
            process = subprocess.Popen(
                words, stdin=subprocess.DEVNULL, stdout=out, stderr=err, start_new_session=True
            )
        except OSError as error:
            raise InputError(f"cannot start {clip(command[0], 60)}: {error.strerror}") from None
        try:
            deadline = perf_counter() + timeout
            while True:
                with suppress(subprocess.TimeoutExpired):
                    process.wait(0.005)
                if _size(out) + _size(err) > MAX_OUTPUT:
                    return Output(
                        b"", FLOODS, f"It was stopped after {MAX_OUTPUT // 10**6} MB of output."
                    )
                if process.returncode is not None:
                    break
                if perf_counter() > deadline:
                    return Output(b"", HANGS, f"It was stopped after {timeout:g} s with no answer.")
                yield progress
        finally:
            _kill_all(process)
        if status := process.returncode:
            how = f"signal {-status}" if status < 0 else f"exit status {status}"
            last = _read(err).decode(errors="replace").strip().splitlines()[-5:]
            told = "".join(f"\n  {printable(line[:200])}" for line in last)
            return Output(b"", CRASHES, f"It crashed, with {how}{':' if told else '.'}{told}")
        return Output(_read(out))


def _size(file: IO[bytes]) -> int:
    return os.fstat(file.fileno()).st_size


def _read(file: IO[bytes]) -> bytes:
    file.seek(0)
    return file.read(MAX_OUTPUT)


def _kill_all(process: "subprocess.Popen[bytes]") -> None:
    if sys.platform == "win32":
        if process.poll() is None:
            subprocess.run(["taskkill", "/T", "/F", "/PID", str(process.pid)], capture_output=True)
    else:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, signal.SIGKILL)
    process.kill()
    process.wait()

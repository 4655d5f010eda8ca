"""Collecting a program's output without waiting for it, since its children may keep it open.

On Linux and macOS the output goes to a pipe: with a file, `echo x > /dev/stdout` would erase what
was printed before. On Windows it goes to a file, since a pipe cannot be read there without waiting.
"""

import os
import select
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from contextlib import suppress

from wi_tui.decoding import encoding_of

_CHUNK = 1 << 16  # bytes


class Capture:
    """One output stream. The program writes to `descriptor`."""

    def __init__(self) -> None:
        self._data = bytearray()
        self._path: str | None = None
        if sys.platform == "win32":
            self.descriptor, self._path = tempfile.mkstemp(prefix="wi-tui-")
            self.source = os.open(self._path, os.O_RDONLY | os.O_BINARY)
        else:
            self.source, self.descriptor = os.pipe()
            os.set_blocking(self.source, False)

    def collect(self, limit: int) -> int:
        """Take in what has been written, up to just past the limit. Returns the size so far."""
        if self._path:  # under Wine, a file that was once read to its end stays there until a seek
            os.lseek(self.source, len(self._data), os.SEEK_SET)
        with suppress(BlockingIOError):
            while len(self._data) <= limit and (chunk := os.read(self.source, _CHUNK)):
                self._data += chunk
        return len(self._data)

    def text(self) -> str:
        """What has been collected."""
        data = bytes(self._data)
        return data.decode(encoding_of(data) or "utf-8", "replace")

    def close(self) -> None:
        """Give back the pipe or the file."""
        os.close(self.source)
        os.close(self.descriptor)
        if self._path:
            with suppress(OSError):  # a child that outlived the program may still have it open
                os.remove(self._path)  # noqa: PTH107


def wait_for_output(
    process: "subprocess.Popen[bytes]", captures: Sequence[Capture], seconds: float
) -> None:
    """Return when the program has ended or there is output to collect, or else after so long."""
    if sys.platform != "win32" and select.select([each.source for each in captures], [], [], 0)[0]:
        return
    with suppress(subprocess.TimeoutExpired):
        process.wait(seconds)

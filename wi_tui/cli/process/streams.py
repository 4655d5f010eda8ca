"""Standard streams that survive a narrow encoding, a closed pipe and a full disk."""

import codecs
import errno
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from wi_tui.core.errors import InputError

SPELL = "wi-tui-spell"
"""An error handler for encodings: it writes out what they lack."""

_SPELLED = {"α": "alpha", "β": "beta", "γ": "gamma", "≤": "<=", "≥": ">=", "≈": "~", "±": "+/-"}
_SPELLED |= {"−": "-", "·": "-", "…": "...", "→": "->", "×": "x"}
_READER_GONE = (errno.EPIPE, errno.EINVAL)  # the second is how Windows says it


def _spell(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    unknown = error.object[error.start : error.end]
    return "".join(_SPELLED.get(char) or ascii(char)[1:-1] for char in unknown), error.end


codecs.register_error(SPELL, _spell)


class _Outlet(io.RawIOBase):
    """A file or pipe that drops what it is given once a write has failed.

    A reader that has gone is no error, so that exports and the exit status are still right.
    """

    def __init__(self, descriptor: int, essential: bool) -> None:
        self._descriptor = descriptor
        self._essential = essential
        self.failed = False

    def writable(self) -> bool:
        return True

    def fileno(self) -> int:
        return self._descriptor

    def write(self, data: Any) -> int:
        try:
            return len(data) if self.failed else os.write(self._descriptor, data)
        except OSError as error:
            self.failed = True
            if error.errno in _READER_GONE or not self._essential:
                return len(data)
            cause = "it is closed" if error.errno == errno.EBADF else error.strerror
            raise InputError(f"cannot write to standard output: {cause}") from None


def is_terminal(descriptor: int) -> bool:
    """Whether it is one. On Windows `isatty` is true of any device, NUL too."""
    if sys.platform == "win32" and os.isatty(descriptor):
        import ctypes
        import msvcrt

        handle, mode = ctypes.c_void_p(msvcrt.get_osfhandle(descriptor)), ctypes.c_ulong()
        return bool(ctypes.windll.kernel32.GetConsoleMode(handle, ctypes.byref(mode)))
    return os.isatty(descriptor)


def has_been_closed(descriptor: int) -> bool:
    """Whether the terminal that was on this descriptor is gone, as when its window is closed."""
    # On macOS it then still counts as a terminal, but even a write of no bytes fails.
    try:
        os.write(descriptor, b"")
    except OSError as error:
        if error.errno == errno.EIO:  # another error may only mean that it is open for reading
            return True
    return not is_terminal(descriptor)


def prepare_streams() -> None:
    """Make standard output and standard error safe to write anything to."""
    for descriptor, name in enumerate(("stdout", "stderr"), 1):
        stream = getattr(sys, name)
        if stream and is_terminal(descriptor):
            stream.reconfigure(errors=SPELL)
            continue
        outlet = io.BufferedWriter(_Outlet(descriptor if stream else -1, name == "stdout"))
        encoding = stream.encoding if stream else "utf-8"
        setattr(sys, name, io.TextIOWrapper(outlet, encoding, SPELL, line_buffering=True))


@contextmanager
def drawing_that_cannot_fail() -> Iterator[None]:
    """For the length of a block, drop what the screen draws if the terminal has been closed.

    Textual draws on `sys.__stderr__`, in a thread. A failed write would end that thread, and
    the app would then wait for it for ever.
    """
    original = sys.__stderr__
    if sys.platform != "win32":  # whose console takes text only through Python's own stream
        outlet = io.BufferedWriter(_Outlet(2, essential=False))
        sys.__stderr__ = io.TextIOWrapper(outlet, "utf-8", SPELL)  # type: ignore[misc]
    try:
        yield
    finally:
        sys.__stderr__ = original  # type: ignore[misc]


def reader_has_gone() -> bool:
    """Whether nobody reads standard output any more, as after `| head`."""
    outlet = getattr(getattr(sys.stdout, "buffer", None), "raw", None)
    return isinstance(outlet, _Outlet) and outlet.failed


def write_data(text: str) -> None:
    """Print what a program will read: as it is, with no wrapping or colour."""
    sys.stdout.write(text)
    sys.stdout.flush()


def write_file_text(text: str) -> None:
    """Print what is to be a file: in UTF-8 whatever the locale, unless it goes to a terminal."""
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8", errors=SPELL)
    write_data(text)

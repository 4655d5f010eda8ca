"""Notices that the terminal has been closed, where no signal says so.

SIGHUP may be ignored, as under nohup, and Windows has no such signal.
"""

import os
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Event, Thread

from wi_tui.cli.process.streams import has_been_closed

HANG_UP: int = getattr(signal, "SIGHUP", 1)

_LOOK_EVERY = 0.2  # seconds
_CTRL_CLOSE_EVENT = 2
_WINDOWS_PATIENCE = 4.5  # seconds; after 5, Windows ends the process anyway


if sys.platform == "win32":

    @contextmanager
    def on_hang_up(react: Callable[[], None]) -> Iterator[None]:
        """Call `react`, from another thread, if the console's window is closed during the block."""
        import ctypes

        block_has_ended = Event()

        def handle(event: int) -> bool:
            if event != _CTRL_CLOSE_EVENT:
                return False
            react()
            # Windows ends the process as soon as this returns, so wait for the files to be saved.
            block_has_ended.wait(_WINDOWS_PATIENCE)
            return True

        handler = ctypes.WINFUNCTYPE(ctypes.c_int, ctypes.c_ulong)(handle)
        ctypes.windll.kernel32.SetConsoleCtrlHandler(handler, True)
        try:
            yield
        finally:
            block_has_ended.set()
            ctypes.windll.kernel32.SetConsoleCtrlHandler(handler, False)

else:

    @contextmanager
    def on_hang_up(react: Callable[[], None]) -> Iterator[None]:
        """Call `react`, from another thread, if the terminal is closed during the block."""
        block_has_ended = Event()

        def watch() -> None:
            while not block_has_ended.wait(_LOOK_EVERY):
                if has_been_closed(0) or has_been_closed(2):  # the keys, and the screen
                    react()
                    return

        if os.isatty(0):
            Thread(target=watch, name="hang-up", daemon=True).start()
        try:
            yield
        finally:
            block_has_ended.set()

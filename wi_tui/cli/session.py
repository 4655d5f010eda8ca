"""The debugger on a terminal, from taking it over to handing it back.

Textual is imported inside the functions: loading it is most of a launch, and only these need it.
"""

import io
import os
import shutil
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import typer

from wi_tui.cli.output import err, run, say, silence
from wi_tui.debugger.cursor import Debugger
from wi_tui.traces.export import Export

_SIGNALS = [
    getattr(signal, name) for name in ("SIGTERM", "SIGHUP", "SIGINT") if hasattr(signal, name)
]


def picture(
    debugger: Debugger, size: tuple[int, int] | None = None, theme: str | None = None
) -> str:
    from wi_tui.ui.still import screenshot

    return screenshot(debugger, size, theme)


def claim_terminal() -> bool:
    """Whether a screen can be shown. After piped input, the keys are taken from the terminal."""
    # Textual draws on standard error, and without a terminal it would wait for ever.
    if not (sys.stdout.isatty() and sys.stderr.isatty()) or os.environ.get("TERM") == "dumb":
        return False
    if not os.isatty(0):
        try:
            os.dup2(os.open("/dev/tty", os.O_RDWR), 0)
        except OSError:
            return False
    if isinstance(sys.stderr, io.TextIOWrapper):  # the screen cannot be drawn in ASCII
        sys.stderr.reconfigure(encoding="utf-8", errors=sys.stderr.errors)
    return True


def interact(debugger: Debugger, export: Export, recording: bool) -> None:
    """Show the debugger. A recording is written first, against a kill, and again at the end."""
    from wi_tui.ui.app import DebuggerApp

    if recording:
        columns, lines = shutil.get_terminal_size()
        run(export.write(debugger, lambda: picture(debugger, (columns, lines))))
    app = DebuggerApp(debugger, export)
    with _catching_signals(app.stop) as caught:
        app.run()
        if app.error and not caught:
            raise app.error
        if recording:
            size = app.size.width, app.size.height
            say(run(export.write(debugger, lambda: picture(debugger, size, app.theme))), "", err())
    if caught:
        raise typer.Exit(128 + caught[0])


@contextmanager
def _catching_signals(stop: Callable[[], None]) -> Iterator[list[int]]:
    """A hang-up often comes twice, so the handler stays until the recording is safe."""
    caught: list[int] = []

    def handle(number: int, _: object) -> None:
        caught.append(number)
        for descriptor in (1, 2):
            if not os.isatty(descriptor):  # the terminal is gone, and writing to it would fail
                silence(descriptor)
        stop()

    previous = {number: signal.signal(number, handle) for number in _SIGNALS}
    try:
        yield caught
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)

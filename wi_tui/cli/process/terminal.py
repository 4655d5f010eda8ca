"""The debugger on a terminal, from taking it over to handing it back.

Textual is imported inside the functions: loading it is most of a launch, and only these need it.
"""

import io
import os
import shutil
import sys
from contextlib import suppress

import typer

from wi_tui.cli.printing.console import run_with_progress, say, say_on_stderr
from wi_tui.cli.process.exits import BAD_INPUT
from wi_tui.cli.process.rescue import rescue_paths
from wi_tui.cli.process.signals import handle_signals
from wi_tui.core.errors import InputError
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.workspace import Workspace
from wi_tui.tasks import Task
from wi_tui.text import printable
from wi_tui.traces.export import Export
from wi_tui.traces.export.camera import Camera


def camera_on(
    debugger: Debugger, size: tuple[int, int] | None = None, theme: str | None = None
) -> Camera:
    """A camera that needs no terminal."""
    from wi_tui.ui.film import film

    def take_screenshot() -> str:
        from wi_tui.ui.screenshot import screenshot

        return screenshot(debugger, size, theme)

    return Camera(take_screenshot, film)


def claim_terminal() -> str:
    """Get ready to show a screen, or else say why there can be none."""
    # Textual draws on standard error, and without a terminal it would wait for ever.
    for stream, name in ((sys.stdout, "the output"), (sys.stderr, "standard error")):
        if not stream.isatty():
            return f"{name} is not a terminal"
    if os.environ.get("TERM") == "dumb":
        return "TERM is dumb"
    if not os.isatty(0):  # after piped input, the keys are taken from the terminal
        try:
            os.dup2(os.open("CONIN$" if sys.platform == "win32" else "/dev/tty", os.O_RDWR), 0)
        except OSError:
            return "there is no keyboard to read"
    if sys.__stdin__ is None:
        sys.stdin = sys.__stdin__ = os.fdopen(0)  # type: ignore[misc]
    if isinstance(sys.stderr, io.TextIOWrapper):  # the screen cannot be drawn in ASCII
        sys.stderr.reconfigure(encoding="utf-8", errors=sys.stderr.errors)
    return ""


def require_terminal(what: str) -> None:
    """Get ready to show a screen, or raise InputError."""
    if obstacle := claim_terminal():
        raise InputError(f"{what} needs a screen, but {obstacle}")


def show_screen(workspace: Workspace, recording: bool = False, opening: str = "") -> None:
    """Show the debugger. A recording is written first, against a kill, and again at the end."""
    from wi_tui.ui.app import DebuggerApp

    debugger, export = workspace.debugger, workspace.export
    if recording:
        columns, lines = shutil.get_terminal_size()
        camera = camera_on(debugger, (columns, lines))
        # Filming takes seconds, so until the end a page holds only the trace.
        run_with_progress(export.write(debugger, camera._replace(film=None)))
    app = DebuggerApp(workspace, opening)
    caught: list[int] = []

    def stop(number: int) -> None:
        caught.append(number)
        for descriptor in (1, 2):
            if not os.isatty(descriptor):  # the terminal is gone, and writing to it would fail
                os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)
        app.stop()

    # A hang-up often comes twice, so the handler stays until the files are safe.
    with handle_signals(stop, "SIGTERM", "SIGHUP", "SIGINT"):
        app.run()
        if app.return_code and not app.error:  # Textual has failed without calling our hook
            app.error = RuntimeError("the screen stopped on the error shown above")
        saved = list(map(_finish, app.unfinished_exports))
        if (caught or app.error) and workspace.unsaved:
            _rescue_edits(workspace)
        if app.error and not caught:
            raise app.error
        if recording:
            size = app.size.width, app.size.height
            saved.append(_record(debugger, export, camera_on(debugger, size, app.theme)))
    if app.farewell:
        say_on_stderr(app.farewell)
    if app.score:
        say(f"Quiz on {printable(debugger.source)}: {app.score}.")
    if caught or not all(saved):
        raise typer.Exit(128 + caught[0] if caught else BAD_INPUT)


def _finish(export: Task[str]) -> bool:
    try:
        say_on_stderr(run_with_progress(export))
    except InputError as error:
        say_on_stderr(f"Error: {error}", "red")
        return False
    return True


def _record(debugger: Debugger, export: Export, camera: Camera) -> bool:
    """Write the recording, and say whether it went where it was asked to.

    If it cannot, it goes where a crash's trace would.
    """
    if _finish(export.write(debugger, camera)):
        return True
    for path in rescue_paths(export.extension):
        with suppress(InputError):
            told = run_with_progress(Export(path, export.span).write(debugger, camera))
            say_on_stderr(f"Nothing is lost. {told}")
            break
    return False


def _rescue_edits(workspace: Workspace) -> None:
    for path in rescue_paths("-jobs.csv"):
        with suppress(InputError):
            say_on_stderr(workspace.rescue(path))
            return

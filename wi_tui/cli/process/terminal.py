"""The debugger on a terminal, from taking it over to handing it back.

Textual is imported inside the functions: loading it is most of a launch, and only these need it.
"""

import io
import os
import shutil
import sys
from typing import TYPE_CHECKING

import typer

from wi_tui.cli.printing.console import notify, say, say_on_stderr
from wi_tui.cli.process.exits import BAD_INPUT
from wi_tui.cli.process.hang_up import HANG_UP, on_hang_up
from wi_tui.cli.process.recording import Recording, finish_exports, headless_renderer
from wi_tui.cli.process.rescue import rescue_bookmarks, rescue_edits
from wi_tui.cli.process.signals import handle_signals, keeping_handlers
from wi_tui.cli.process.streams import drawing_that_cannot_fail, has_been_closed, is_terminal
from wi_tui.core.errors import InputError
from wi_tui.editing.workspace import Workspace
from wi_tui.text import printable

if TYPE_CHECKING:
    from wi_tui.ui.app import DebuggerApp


def claim_terminal() -> str:
    """Get ready to show a screen, or else say why there can be none."""
    # Textual draws on standard error, and without a terminal it would wait for ever.
    for stream, name in ((sys.stdout, "the output"), (sys.stderr, "standard error")):
        if not stream.isatty():
            return f"{name} is not a terminal"
    if os.environ.get("TERM") == "dumb":
        return "TERM is dumb"
    if not is_terminal(0):  # after piped input, the keys are taken from the terminal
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


def show_screen(workspace: Workspace, opening: str = "") -> None:
    """Show the debugger. A recording is written as soon as there are jobs, and again at the end."""
    from wi_tui.ui.app import DebuggerApp

    app = DebuggerApp(workspace, opening)
    record = Recording(workspace) if workspace.exports.recording else None
    if record and workspace.has_jobs:
        columns, lines = shutil.get_terminal_size()
        record.begin(headless_renderer(workspace.debugger, (columns, lines)))
    elif record:
        workspace.on_first_jobs = record.begin_on_screen
    caught: list[int] = []
    had_keyboard = is_terminal(0)

    def stop(number: int) -> None:
        caught.append(number)
        for descriptor in (1, 2):
            if has_been_closed(descriptor):  # writing to it would fail
                os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)
        app.stop()

    # A hang-up often comes twice, so the handler stays until the files are safe.
    with handle_signals(stop, "SIGTERM", "SIGHUP", "SIGINT"), on_hang_up(lambda: stop(HANG_UP)):
        error = _run(app)
        if error and had_keyboard and (has_been_closed(0) or has_been_closed(2)):
            # Textual met the end of its input before the watcher did.
            stop(HANG_UP)
        if (caught or error) and workspace.unsaved:
            rescue_edits(workspace)
        if error and not caught:
            raise error  # the report of a crash saves the trace
        if caught and app.would_lose_bookmarks:
            rescue_bookmarks(workspace.debugger)
        saved = not workspace.has_jobs or finish_exports(app, record, caught)
    if app.main is None and workspace.has_jobs:  # the debugger, which shows these, was not reached
        notify(workspace.debugger.notices)
    if app.farewell:
        say_on_stderr(app.farewell)
    if app.score:
        say(f"Quiz on {printable(workspace.source)}: {app.score}.")
    if workspace.new and workspace.new.refusal and not (workspace.has_jobs or caught):
        raise workspace.new.refusal
    if caught or not saved:
        raise typer.Exit(128 + caught[0] if caught else BAD_INPUT)


def _run(app: "DebuggerApp") -> BaseException | None:
    """Run the app to its end, and return the error that ended it, if one did."""
    try:
        # Textual leaves its own handlers in place, and they fail once the app has ended.
        with (
            keeping_handlers("SIGTSTP", "SIGCONT", "SIGWINCH", "SIGTTOU", "SIGTTIN"),
            drawing_that_cannot_fail(),
        ):
            app.run()
    except Exception as error:
        return error
    if app.return_code and not app.error:  # Textual has failed without calling our hook
        return RuntimeError("the screen stopped on the error shown above")
    return app.error

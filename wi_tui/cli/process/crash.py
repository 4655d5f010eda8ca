"""When wi-tui itself fails: save a trace with the error in it, and say which file to attach."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import typer

from wi_tui.cli.printing.console import say_on_stderr
from wi_tui.cli.process.exits import INTERNAL_ERROR, print_internal_error
from wi_tui.cli.process.recording import headless_renderer
from wi_tui.cli.process.rescue import rescue_paths
from wi_tui.core.errors import InputError
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.workspace import Workspace
from wi_tui.tasks import complete
from wi_tui.text import printable
from wi_tui.traces.export import Export, write_crash_trace
from wi_tui.traces.export.renderer import Renderer


@contextmanager
def report_crashes(subject: Debugger | Workspace) -> Iterator[None]:
    """On an internal error, save a trace of the debugger, say where, and exit with status 70."""
    try:
        yield
    except (InputError, typer.Exit):
        raise
    except Exception as error:
        if isinstance(subject, Workspace) and not subject.has_jobs:
            raise  # there is no run to trace, so it is reported as any other error is
        debugger = subject.debugger if isinstance(subject, Workspace) else subject
        export = subject.exports.recording if isinstance(subject, Workspace) else None
        print_internal_error(error)
        if saved := _save(debugger, export, error):
            say_on_stderr(f"Please attach this trace to a bug report: {printable(str(saved))}")
        else:
            say_on_stderr("No trace could be saved. Please report it with your job file.")
        if export and export.extension != ".json":
            with suppress(Exception):
                complete(export.write(debugger, headless_renderer(debugger), error))
        if export and (kept := export.keeper.what_is_kept()):
            say_on_stderr(kept)
        raise typer.Exit(INTERNAL_ERROR) from None


def _save(debugger: Debugger, export: Export | None, error: Exception) -> Path | None:
    """Save the trace and return its path. What broke may break an export too, so try several."""
    if export and export.extension == ".json":
        with suppress(Exception):
            complete(export.write(debugger, Renderer(), error))
            return export.path.absolute()
    for path in rescue_paths(".json"):
        with suppress(Exception):
            write_crash_trace(path, debugger, error)
            return path.absolute()
    return None

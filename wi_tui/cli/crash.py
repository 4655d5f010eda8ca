"""When wi-tui itself fails: save a trace with the error in it, and say which file to attach."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import typer

from wi_tui.cli.endings import INTERNAL_ERROR, announce
from wi_tui.cli.output import err, say
from wi_tui.cli.rescue import rescue_paths
from wi_tui.cli.session import picture
from wi_tui.core.errors import InputError
from wi_tui.debugger.cursor import Debugger
from wi_tui.tasks import complete
from wi_tui.text import printable
from wi_tui.traces.export import Export, write_crash_trace


@contextmanager
def reporting_crashes(debugger: Debugger, export: Export | None = None) -> Iterator[None]:
    try:
        yield
    except (InputError, typer.Exit):
        raise
    except Exception as error:
        announce(error)
        if saved := _save(debugger, export, error):
            say(f"Please attach this trace to a bug report: {printable(str(saved))}", "", err())
        else:
            say("No trace could be saved. Please report it with your job file.", "", err())
        raise typer.Exit(INTERNAL_ERROR) from None


def _save(debugger: Debugger, export: Export | None, error: Exception) -> Path | None:
    """Whatever broke may break the export too, so each attempt has one to fall back on."""
    if export:
        with suppress(Exception):
            complete(export.write(debugger, lambda: picture(debugger), error))
            if export.extension == ".json":
                return export.path.absolute()
    for path in rescue_paths(".json"):
        with suppress(Exception):
            write_crash_trace(path, debugger, error)
            return path.absolute()
    return None

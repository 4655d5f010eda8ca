"""When wi-tui itself fails: save a trace with the error in it, and say which file to attach."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from time import strftime

import typer

from wi_tui.cli.output import err, say
from wi_tui.cli.session import picture
from wi_tui.core.errors import InputError
from wi_tui.debugger.cursor import Debugger
from wi_tui.tasks import complete
from wi_tui.text import clip, printable
from wi_tui.traces.export import Export, write_crash_trace

EXIT_STATUS = 70  # EX_SOFTWARE


@contextmanager
def reporting_crashes(debugger: Debugger, export: Export | None = None) -> Iterator[None]:
    try:
        yield
    except (InputError, typer.Exit):
        raise
    except Exception as error:
        summary = clip(f"{type(error).__name__}: {error}", 300)
        say(f"wi-tui stopped on an internal error. {summary}", "red", err())
        if saved := _save(debugger, export, error):
            say(f"Please attach this trace to a bug report: {printable(str(saved))}", "", err())
        else:
            say("No trace could be saved. Please report it with your job file.", "", err())
        raise typer.Exit(EXIT_STATUS) from None


def _save(debugger: Debugger, export: Export | None, error: Exception) -> Path | None:
    """Whatever broke may break the export too, so each attempt has one to fall back on."""
    if export:
        with suppress(Exception):
            complete(export.write(debugger, lambda: picture(debugger), error))
            if export.extension == ".json":
                return export.path.absolute()
    name = strftime("wi-tui-crash-%Y%m%d-%H%M%S.json")
    for path in (Path(name), Path(tempfile.gettempdir(), name)):
        with suppress(Exception):
            write_crash_trace(path, debugger, error)
            return path.absolute()
    return None

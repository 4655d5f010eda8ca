"""Saving the user's work after a crash, a hang-up or a failed export."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from time import strftime

from wi_tui.atomic import claim_path, give_up_claim
from wi_tui.cli.printing.console import run_with_progress, say_on_stderr
from wi_tui.core.errors import InputError
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.saving import rescue
from wi_tui.editing.workspace import Workspace
from wi_tui.traces.export import Export
from wi_tui.traces.export.renderer import Renderer


def rescue_paths(extension: str) -> Iterator[Path]:
    """A new, empty file in the current folder. If that will not do, one in the temporary folder."""
    import tempfile  # imported late, to keep the launch quick

    # When a connection drops, several copies of wi-tui may be saving in the same second.
    name = strftime("wi-tui-crash-%Y%m%d-%H%M%S") + extension
    for folder in (Path.cwd, tempfile.gettempdir):
        with suppress(OSError):
            path = claim_path(Path(folder(), name))
            yield path
            give_up_claim(path)


def rescue_edits(workspace: Workspace) -> None:
    """Save the table that was being edited, and say where."""
    for path in rescue_paths("-jobs.csv"):
        with suppress(Exception):  # a failure here must not keep the trace from being saved
            say_on_stderr(rescue(workspace, path))
            return
    say_on_stderr("Error: the edited table could not be saved", "red")


def rescue_bookmarks(debugger: Debugger) -> None:
    """Save a trace, which holds the bookmarks, and say where."""
    for path in rescue_paths(".json"):
        try:
            say_on_stderr(run_with_progress(Export(path, force=True).write(debugger, Renderer())))
            return
        except InputError as error:
            say_on_stderr(f"Error: {error}", "red")

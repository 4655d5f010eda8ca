"""`wi-tui new`: type a problem in."""

from pathlib import Path
from typing import Annotated

from typer import Option

from wi_tui.cli.process.crash import report_crashes
from wi_tui.cli.process.terminal import require_terminal, show_screen
from wi_tui.editing.workspace import Workspace


def new(
    output: Annotated[
        Path | None,
        Option("--output", "-o", metavar="PATH", help="Where to save.", show_default="jobs.csv"),
    ] = None,
) -> None:
    """Type jobs into an empty table, and step through their run."""
    require_terminal("the table")
    workspace = Workspace.empty(output)
    with report_crashes(workspace.debugger):
        show_screen(workspace, opening="edit")

"""`wi-tui new`: type a problem in."""

from pathlib import Path
from typing import Annotated

from typer import Option

from wi_tui.cli.crash import reporting_crashes
from wi_tui.cli.session import interact, need_terminal
from wi_tui.workspace import Workspace


def new(
    output: Annotated[
        Path | None,
        Option("--output", "-o", metavar="PATH", help="Where to save.", show_default="jobs.csv"),
    ] = None,
) -> None:
    """Type jobs into an empty table, and step through their run."""
    need_terminal("the table")
    workspace = Workspace.empty(output)
    with reporting_crashes(workspace.debugger):
        interact(workspace, opening="edit")

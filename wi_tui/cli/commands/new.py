"""`wi-tui new`: type a problem in, or go on with one."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from wi_tui.cli.opening import print_reading
from wi_tui.cli.process.crash import report_crashes
from wi_tui.cli.process.terminal import require_terminal, show_screen
from wi_tui.editing.opening import open_for_editing


def new(
    file: Annotated[
        Path | None,
        Argument(
            metavar="FILE",
            help="A job file to edit. A plain one may have bad or empty cells.",
            show_default="an empty table",
        ),
    ] = None,
    output: Annotated[
        Path | None,
        Option(
            "--output", "-o", metavar="PATH", help="Where to save.", show_default="FILE or jobs.csv"
        ),
    ] = None,
) -> None:
    """Type jobs into a table, and step through their run."""
    workspace, loaded = open_for_editing(file, output)
    if loaded:
        print_reading(loaded)
    require_terminal("the table")
    with report_crashes(workspace.debugger):
        show_screen(workspace, opening="edit")

"""`wi-tui new`: type a problem in, or go on with one."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from wi_tui.cli.printing.console import say_on_stderr
from wi_tui.cli.process.crash import report_crashes
from wi_tui.cli.process.terminal import require_terminal, show_screen
from wi_tui.editing.opening import open_for_editing


def new(
    file: Annotated[
        Path | None,
        Argument(
            metavar="FILE",
            help="Any table to edit. If it is unclear which numbers are which, you are asked.",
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
    """Type or paste jobs into a table, and step through their run."""
    workspace = open_for_editing(file, output)
    if told := workspace.editor.told:
        say_on_stderr(told.replace("\n", " "))
    require_terminal("the table")
    with report_crashes(workspace):
        show_screen(workspace, opening="edit")

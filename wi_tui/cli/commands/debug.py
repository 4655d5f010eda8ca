"""`wi-tui FILE`: open the debugger, or print what it would show."""

from pathlib import Path
from typing import Annotated

from typer import Option

from wi_tui.cli import options
from wi_tui.cli.opening import open_workspace, restore
from wi_tui.cli.printing.console import notify
from wi_tui.cli.printing.run_report import print_run
from wi_tui.cli.process.crash import report_crashes
from wi_tui.cli.process.streams import reader_has_gone
from wi_tui.cli.process.terminal import claim_terminal, show_screen
from wi_tui.cli.read_options import reads_jobs
from wi_tui.core.errors import naming_option
from wi_tui.debugger.breakpoints import MEANINGS
from wi_tui.debugger.positions import parse_position
from wi_tui.editing.setup import Setup
from wi_tui.jobfiles import ReadOptions


@reads_jobs
def debug(
    file: options.FileArgument,
    reading: ReadOptions,
    form: options.FormOption = None,
    mdd_ties: options.MddTies = None,
    at: Annotated[
        str | None, Option(metavar="STATE", help="Open at a state: 12, 1e15, 50% or end.")
    ] = None,
    breaks: Annotated[
        list[str] | None,
        Option(
            "--break",
            metavar="SPEC",
            help=f"{', '.join(MEANINGS)}, or a condition such as 'T > 100'. Repeatable.",
        ),
    ] = None,
    export: Annotated[
        Path | None,
        Option(metavar="PATH", help="Record to a .json, .html, .md, .csv or .svg file."),
    ] = None,
    states: Annotated[
        str | None, Option(metavar="A:B", help="The states to print or export, ends included.")
    ] = None,
    no_tui: Annotated[bool, Option("--no-tui", help="Print the states and the result.")] = False,
    force: options.Force = False,
    sequence: Annotated[
        str | None,
        Option(metavar="IDS", help="Your own answer, such as 3,1,2: see where it goes wrong."),
    ] = None,
) -> None:
    """Step through W-I on a job file or a trace. The word debug may be left out."""
    with naming_option("--at"):
        position = None if at is None else parse_position(at)
    setup = Setup(form, mdd_ties, breaks or (), sequence, position, states)
    workspace, trace = open_workspace(file, reading, setup, may_ask=not no_tui)
    if export:
        with options.suggesting_force():
            workspace.exports.record_to(export, force)
    if workspace.has_jobs:  # else they come from the question, and the workspace sets them up then
        with report_crashes(workspace.debugger):
            if trace:
                restore(workspace.debugger, trace)
            notify(filter(None, [workspace.set_up()]))

    with report_crashes(workspace):
        obstacle = "" if no_tui else claim_terminal()
        if not (no_tui or obstacle):
            show_screen(workspace)
            return
        debugger = workspace.debugger
        finding = debugger.view().finding
        placed = (
            at is not None or debugger.state.index > 0 or bool(finding and not finding.is_right)
        )
        print_run(
            debugger,
            workspace.exports.suggested.span,
            workspace.exports.recording,
            placed,
            bool(breaks),
        )
        if obstacle and not reader_has_gone():
            notify([f"{obstacle}, so text is printed in place of the screen, as with --no-tui"])

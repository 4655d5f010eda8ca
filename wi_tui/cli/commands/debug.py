"""`wi-tui FILE`: open the debugger, or print what it would show."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Annotated

from typer import Option

from wi_tui.checking.reopening import hold_sequence
from wi_tui.cli import options
from wi_tui.cli.opening import (
    Opened,
    open_file,
    open_or_ask,
    parse_states_option,
    path_of,
    restore,
)
from wi_tui.cli.options import naming_option
from wi_tui.cli.printing.console import notify
from wi_tui.cli.printing.run_report import print_run
from wi_tui.cli.process.crash import report_crashes
from wi_tui.cli.process.streams import reader_has_gone
from wi_tui.cli.process.terminal import claim_terminal, show_screen
from wi_tui.cli.read_options import reads_jobs
from wi_tui.core.errors import InputError
from wi_tui.debugger.breakpoints import MEANINGS
from wi_tui.debugger.positions import Position, parse_position
from wi_tui.editing.workspace import Workspace
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.text import clip
from wi_tui.traces.export import Export
from wi_tui.traces.trace import trace_name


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
    if no_tui:
        opened: Opened | Workspace = open_file(file, reading, form, mdd_ties)
    else:
        follow = partial(_follow_options, breaks or (), sequence, position, states)
        opened = open_or_ask(file, reading, form, mdd_ties, then=follow)
    source = opened.source if isinstance(opened, Workspace) else opened.debugger.source
    path = export or Path(trace_name(source))
    target = Export(path, force=force and bool(export), job_file=Path(file))
    if export:
        with options.suggesting_force():
            target.check()
    if isinstance(opened, Workspace):
        opened.export = target
        with report_crashes(opened):
            show_screen(opened, recording=bool(export), opening="edit")
        return

    debugger = opened.debugger
    with naming_option("--break"):
        for spec in breaks or ():
            debugger.add_breakpoint(spec)
    with report_crashes(debugger):
        if opened.trace:
            restore(debugger, opened.trace)
        if sequence is not None:
            with naming_option("--sequence"):
                notify(filter(None, [clip(hold_sequence(debugger, sequence), 400)]))
        if position is not None:
            with naming_option("--at"):
                debugger.go_to(position)
        target = replace(target, span=parse_states_option(states, debugger))

    with report_crashes(debugger, target if export else None):
        obstacle = "" if no_tui else claim_terminal()
        if not (no_tui or obstacle):
            workspace = Workspace(debugger, target, path_of(file), reading)
            workspace.has_typed_answer = sequence is not None
            show_screen(workspace, recording=bool(export))
            return
        finding = debugger.view().finding
        placed = (
            at is not None or debugger.state.index > 0 or bool(finding and not finding.is_right)
        )
        print_run(debugger, target.span, target if export else None, placed, bool(breaks))
        if obstacle and not reader_has_gone():
            notify([f"{obstacle}, so text is printed in place of the screen, as with --no-tui"])


def _follow_options(
    breaks: Sequence[str],
    sequence: str | None,
    position: Position | None,
    states: str | None,
    workspace: Workspace,
) -> None:
    """Apply the options to jobs that were asked for."""
    debugger = workspace.debugger

    @contextmanager
    def as_a_notice() -> Iterator[None]:
        try:
            yield
        except InputError as error:  # to end with it would lose the answers
            debugger.note(str(error))

    for spec in breaks:
        debugger.restore_breakpoint(spec, on=True)
    with as_a_notice():
        workspace.export = replace(workspace.export, span=parse_states_option(states, debugger))
    if sequence is not None:
        with as_a_notice(), naming_option("--sequence"):
            hold_sequence(debugger, sequence)
    if position is not None:
        with as_a_notice(), naming_option("--at"):
            debugger.go_to(position)

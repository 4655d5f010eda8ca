"""`wi-tui verify`: a trace, ours or anyone's, against the run."""

from dataclasses import replace
from typing import Annotated

from typer import Argument, Exit, Option

from wi_tui.checking.diagnosis import causes_of, diagnose
from wi_tui.checking.trace_differences import (
    check,
    comparable,
    has_result,
    missing_states,
    unchecked_keys,
)
from wi_tui.cli import options
from wi_tui.cli.printing.console import notify, run_with_progress, say
from wi_tui.cli.printing.findings import print_diagnosis
from wi_tui.cli.process.crash import report_crashes
from wi_tui.core.errors import InputError
from wi_tui.debugger.cursor import Debugger
from wi_tui.jobfiles.cells.numbers import read_option
from wi_tui.jobfiles.source import read_source
from wi_tui.text import clip, format_count, plural
from wi_tui.timeline.table import TurnTable
from wi_tui.traces.trace import FIELDS, Trace, read_trace


def verify(
    file: Annotated[str, Argument(metavar="TRACE", help="A JSON trace, or - for standard input.")],
    complete: Annotated[
        bool, Option("--complete", help="Exit 1 unless every state is recorded.")
    ] = False,
    start: Annotated[str | None, Option(metavar="T", help="In place of the trace's.")] = None,
    form: options.FormOption = None,
) -> None:
    """Recompute a trace's run. Exit 1 at the first state that differs, and name the cause."""
    source = read_source(file)
    if not source.may_be_trace:
        raise InputError(f"{source.label}: this is not a JSON trace; --export trace.json makes one")
    trace = read_trace(source)
    if start is not None:
        moved = replace(trace.instance, start=read_option(start, "--start"))
        trace = replace(trace, instance=moved)
    if keys := unchecked_keys(trace):
        notify([f"these keys of the states are not checked: {clip(', '.join(keys), 80)}"])
    if not (comparable(trace) or has_result(trace)):
        raise InputError(
            f'{source.label}: there is nothing to compare: give a "sequence", '
            f'or "states" with one of {", ".join(FIELDS)}'
        )
    debugger = Debugger(trace.instance, form or trace.form, trace.ties, source.name)
    with report_crashes(debugger):
        turns = debugger.table
        if difference := run_with_progress(check(trace, turns)):
            diagnosis = diagnose(trace, turns, difference)
            print_diagnosis(diagnosis)
            if causes := run_with_progress(causes_of(trace, turns, diagnosis)):
                say("\n" + "\n".join(causes))
            raise Exit(1)
        missing = missing_states(trace, turns)
        if missing and complete:
            say(f"The trace is incomplete. {missing}", "bold")
            say("What it does hold is right, but --complete asks for every state.")
            raise Exit(1)
        _print_match(trace, turns)
        if missing:
            say(missing, "bold")


def _print_match(trace: Trace, turns: TurnTable) -> None:
    records = comparable(trace)
    if not records:
        say(f"The result matches, in the {turns.form} form.")
        return
    indices = {record["index"] for record in records}
    extent = f"from {format_count(min(indices))} to {format_count(max(indices))}, not the whole run"
    if len(indices) - 1 == turns.steps:
        extent = "the whole run"
    fields = [key for key in FIELDS if any(key in record for record in records)]
    say(f"The trace matches: {plural(len(indices), 'state')}, {extent}.")
    if has_result(trace):
        fields.append("result")
    say(f"Compared in the {turns.form} form: {', '.join(fields)}.")

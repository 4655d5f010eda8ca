"""`wi-tui verify`: a trace, ours or anyone's, against the run."""

from dataclasses import replace
from typing import Annotated

from typer import Argument, Exit, Option

from wi_tui.checking.answers.finding import examine
from wi_tui.checking.answers.in_debugger import for_another_start
from wi_tui.checking.answers.trace_differences import (
    comparable,
    has_result,
    missing_state,
)
from wi_tui.cli import options
from wi_tui.cli.printing.console import run_with_progress, say
from wi_tui.cli.printing.findings import print_diagnosis
from wi_tui.cli.process.crash import report_crashes
from wi_tui.core.errors import InputError
from wi_tui.core.mdd import Ties
from wi_tui.debugger.checked import CheckedAnswer, Finding, GivenAnswer
from wi_tui.debugger.cursor import Debugger
from wi_tui.jobfiles import read_option, read_source
from wi_tui.text import clip, format_count, plural
from wi_tui.timeline.table import TurnTable
from wi_tui.traces.records import FIELDS
from wi_tui.traces.trace import Trace, answer_in, as_own_trace, read_trace


def verify(
    file: Annotated[str, Argument(metavar="TRACE", help="A JSON trace, or - for standard input.")],
    complete: Annotated[
        bool, Option("--complete", help="Fail also a trace that says that it leaves out states.")
    ] = False,
    start: Annotated[str | None, Option(metavar="T", help="In place of the trace's.")] = None,
    form: options.FormOption = None,
) -> None:
    """Recompute a trace's run. Exit 1 at the first state that differs, and name the cause."""
    source = read_source(file)
    if not source.may_be_trace:
        raise InputError(f"{source.label}: this is not a JSON trace; --export trace.json makes one")
    trace = read_trace(source)
    checked, own_instance = trace.checked, trace.instance
    if start is not None:
        moved = replace(trace.instance, start=read_option(start, "--start"))
        if checked and moved != trace.instance:
            checked = for_another_start(checked)
        trace = replace(trace, instance=moved)
    given = checked or answer_in(trace)
    claims = as_own_trace(given, trace.instance, trace.form, trace.ties)
    keys = clip(", ".join(trace.unchecked_keys), 200)
    unchecked = f" These keys were not checked: {keys}." if keys else ""
    if not (comparable(claims) or has_result(claims) or given.ending or given.missing):
        where = ' under "checked"' if checked else ""
        raise InputError(
            f'{source.label}: there is nothing to compare{where}: give a "sequence", '
            f'or "states" with one of {", ".join(FIELDS)}.{unchecked}'
        )
    debugger = Debugger(trace.instance, form or trace.form, trace.ties, source.name)
    debugger.hold(CheckedAnswer(trace.instance, given, {}))
    with report_crashes(debugger):
        turns = debugger.table
        if checked:
            # Beside a checked answer stands wi-tui's own run, which no option is meant for.
            own_run = TurnTable(own_instance, trace.form) if trace.is_ours else turns
            _examine(answer_in(trace), own_run, trace.ties)
        finding = _examine(given, turns, trace.ties)
        if given.rule != "wi":  # a trace cannot choose an easier rule for itself
            finding = _examine(replace(given, rule="wi"), turns, trace.ties)
        missing = missing_state(claims, turns)
        if missing and complete:
            say(f"The trace is incomplete. {missing}", "bold")
            say("What it does hold is right, but --complete asks for every state.")
            raise Exit(1)
        if checked and not checked.states:
            say(finding.difference[0], "bold")
        _print_match(claims, turns, unchecked)


def _examine(given: GivenAnswer, turns: TurnTable, ties: Ties) -> Finding:
    """The finding on an answer that is right. Of a wrong one, print the fault and exit with 1."""
    finding, diagnosis = run_with_progress(examine(given, turns, ties))
    if finding.is_right:
        return finding
    if diagnosis:
        print_diagnosis(diagnosis)
    if not (diagnosis and diagnosis.account):
        say(f"\n{finding.difference[0]}" if diagnosis else finding.difference[0])
    elif given.ending:
        say(f"It {given.ending.in_words('later')}.")
    if remarks := finding.in_full()[1:]:
        say("\n" + "\n".join(remarks))
    raise Exit(1)


def _print_match(trace: Trace, turns: TurnTable, unchecked: str) -> None:
    records = comparable(trace)
    if not records:
        say(f"The result matches, in the {turns.form} form.{unchecked}")
        return
    indices = {record["index"] for record in records}
    extent = f"from {format_count(min(indices))} to {format_count(max(indices))}, not the whole run"
    if not missing_state(trace, turns):
        extent = "the whole run"
    fields = [key for key in FIELDS if any(key in record for record in records)]
    say(f"The trace matches: {plural(len(indices), 'state')}, {extent}.{unchecked}")
    if has_result(trace):
        fields.append("result")
    say(f"Compared in the {turns.form} form: {', '.join(fields)}.")

"""`wi-tui verify`: a trace, ours or anyone's, against the run."""

from dataclasses import replace
from typing import Annotated

from typer import Argument, Exit, Option

from wi_tui.cli import options
from wi_tui.cli.crash import reporting_crashes
from wi_tui.cli.output import notify, out, run, say, table
from wi_tui.core.errors import InputError
from wi_tui.debugger.cursor import Debugger
from wi_tui.debugger.explain import explain
from wi_tui.jobfiles.numbers import read_option
from wi_tui.jobfiles.source import read_source
from wi_tui.text import clip, count, plural
from wi_tui.traces.exact_json import dumps
from wi_tui.traces.trace import FIELDS, read_trace
from wi_tui.traces.verify import Difference, Field, check_states, check_summary, comparable

_SHOWN_ITEMS = 8


def verify(
    file: Annotated[str, Argument(metavar="TRACE", help="A JSON trace, or - for standard input.")],
    start: Annotated[str | None, Option(metavar="T", help="In place of the trace's.")] = None,
    form: options.FormOption = None,
) -> None:
    """Recompute a trace's run. Exit 1 at the first state that differs."""
    source = read_source(file)
    if not source.is_trace:
        raise InputError(f"{source.label}: this is not a JSON trace; --export trace.json makes one")
    trace = read_trace(source)
    if start is not None:
        moved = replace(trace.instance, start=read_option(start, "--start"))
        trace = replace(trace, instance=moved)
    records = comparable(trace)
    if not records:
        raise InputError(
            f"{source.label}: there is nothing to compare: "
            f'"states" needs a state with one of {", ".join(FIELDS)}'
        )
    keys = {key for record in records for key in record}
    if unknown := keys - {"index", *FIELDS}:
        notify(
            [f"these keys of the states are not checked: {clip(', '.join(sorted(unknown)), 80)}"]
        )
    debugger = Debugger(trace.instance, form or trace.form, trace.ties, source.name)
    with reporting_crashes(debugger):
        turns = debugger.table
        if difference := run(check_states(trace, turns)) or check_summary(trace, turns):
            _print_difference(difference, debugger)
            raise Exit(1)
        indices = {record["index"] for record in records}
        extent = f"from {count(min(indices))} to {count(max(indices))}, not the whole run"
        if len(indices) - 1 == turns.steps:
            extent = "the whole run"
        fields = ", ".join(key for key in FIELDS if key in keys)
        say(f"The trace matches: {plural(len(indices), 'state')}, {extent}.")
        say(f"Compared in the {turns.form} form: {fields}.")


def _print_difference(difference: Difference, debugger: Debugger) -> None:
    say(f"The trace first differs at {difference.where}.\n", "bold")
    rows = (
        [field.name, *_shown(field), "" if field.agrees else "differs"]
        for field in difference.fields
    )
    out().print(table(("field", "in the trace", "computed", ""), rows))
    if difference.state and difference.state.step:
        debugger.state = difference.state
        told = explain(debugger.state, debugger.table.form, debugger.ties)
        say(f"\n{told.title}. {told.sentence}")


def _shown(field: Field) -> list[str]:
    """Both values. Long lists are shown from just before the place where they part."""
    values = [field.recorded, field.computed]
    if not (isinstance(field.recorded, list) and isinstance(field.computed, list)):
        return [clip(dumps(value), 60) for value in values]
    pairs = enumerate(zip(field.recorded, field.computed, strict=False))
    shorter = min(len(field.recorded), len(field.computed))
    parting = next((k for k, (ours, theirs) in pairs if ours != theirs), shorter)
    skip = 0 if field.agrees or parting < _SHOWN_ITEMS else parting - 2
    return [
        (f"({skip} the same) " if skip else "")
        + clip(dumps(items[skip : skip + _SHOWN_ITEMS]), 200)
        + (f" and {rest} more" if (rest := len(items) - skip - _SHOWN_ITEMS) > 0 else "")
        for items in (field.recorded, field.computed)
    ]

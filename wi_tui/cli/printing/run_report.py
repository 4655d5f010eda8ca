"""The debugger without a screen: states, the cursor and the result, printed."""

import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from wi_tui.cli.printing.console import (
    long_count,
    run_with_progress,
    say,
    say_on_stderr,
    stdout_console,
)
from wi_tui.cli.printing.tables import table
from wi_tui.cli.process.recording import headless_renderer
from wi_tui.cli.process.streams import reader_has_gone, write_data
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Job
from wi_tui.core.steps import State
from wi_tui.core.times import decimal_text
from wi_tui.debugger.cursor import Debugger
from wi_tui.debugger.explain import describe_repairs, explain
from wi_tui.debugger.profile import costliest_turns, share
from wi_tui.debugger.tabulate import HEADINGS, NUMERIC, aligned, fitted_rows
from wi_tui.debugger.verdict import against_mdd, against_other_form
from wi_tui.debugger.view import View
from wi_tui.names import Names
from wi_tui.text import clip, format_count, in_words, number, plural, printable
from wi_tui.timeline.seek import last_state, states
from wi_tui.timeline.table import TurnTable
from wi_tui.traces.export import Export

WHOLE_STATES = 200  # a run with more is shown by its two ends
END_STATES = 10
MAX_PRINTED = 1_000_000
_PAGE = 500
_COSTLIEST_TURNS = 3


def print_run(
    debugger: Debugger,
    span: tuple[int, int] | None,
    export: Export | None,
    placed: bool,
    breaking: bool,
) -> None:
    """Print the states in `span`, the cursor's state and the result, and write the export.

    `placed` means that the user chose the cursor, and `breaking` that they want the first hit.
    """
    stop = _break(debugger) if breaking else ""
    steps = debugger.table.steps
    first, last = span or (0, steps)
    last = min(last, steps)
    if export:
        say_on_stderr(run_with_progress(export.write(debugger, headless_renderer(debugger))))
    elif span and last - first >= MAX_PRINTED:
        raise InputError(
            f"--states: {format_count(last - first + 1)} states are too many to print; "
            f"the limit is {MAX_PRINTED:,}"
        )
    view = debugger.view()
    say(
        f"{clip(view.source, 60)}: {plural(len(view.instance.jobs), 'job')}, "
        f"start {number(view.instance.start, 24)}, {view.form} form, "
        f"{long_count(steps)} {'step' if steps == 1 else 'steps'}\n",
        "bold",
    )
    if span or not (placed or breaking):
        _print_states(debugger, first, last, in_full=bool(span and not export))
    if stop:
        say(stop, "bold")
    cursor_is_of_interest = bool(debugger.why_stopped()) if breaking else placed
    if cursor_is_of_interest:
        _print_cursor(view)
    if finding := view.finding:
        difference, *remarks = finding.in_full()
        say(difference, "bold")
        say("".join(f"{remark}\n" for remark in remarks))
    _print_result(replace(view, state=last_state(debugger.table)))


def _break(debugger: Debugger) -> str:
    """Move to the first hit from the cursor on, the cursor's own state included."""
    index = debugger.state.index
    if hit := run_with_progress(debugger.nearest_hit(index, 1)):
        debugger.state = hit
        return debugger.why_stopped()
    return f"No state{f' from {format_count(index)} on' if index else ''} hits a breakpoint.\n"


def _print_states(debugger: Debugger, first: int, last: int, in_full: bool) -> None:
    names = debugger.view().names

    def between(start: int, end: int) -> Iterator[State]:
        return states(debugger.table, start, end)

    if last - first < WHOLE_STATES:
        _print_table(list(between(first, last)), names)
    elif in_full:  # as plain lines, a page at a time: Rich's tables take a millisecond a row
        stream, width = between(first, last), stdout_console().width
        while (page := list(islice(stream, _PAGE))) and not reader_has_gone():
            write_data("\n".join(aligned(fitted_rows(page, names, width))) + "\n\n")
    else:
        head, tail = between(first, first + END_STATES - 1), between(last - END_STATES + 1, last)
        _print_table([*head, *tail], names, gap_at=END_STATES)
        say(
            f"{format_count(last - first + 1 - 2 * END_STATES)} states are left out. "
            f"Print any of them with --states A:B, such as --states {first + 10}:{first + 50}."
        )
        say(f"{_costliest(debugger.table, names)}\n")


def _costliest(run: TurnTable, names: Names) -> str:
    turns = [
        f"{names.mention(turn.job)} ({share(turn.steps, run)}{'' if k else ' of the steps'})"
        for k, turn in enumerate(costliest_turns(run, _COSTLIEST_TURNS))
    ]
    return f"The costliest turns are {in_words(turns)}."


def _print_table(shown: Sequence[State], names: Names, gap_at: int | None = None) -> None:
    rows = fitted_rows(shown, names, stdout_console().width)
    if gap_at:
        rows.insert(gap_at, ("…",))
    stdout_console().print(
        table(HEADINGS, rows, "".join("r" if each in NUMERIC else "l" for each in HEADINGS))
    )
    say()


def _print_cursor(view: View) -> None:
    _print_table([view.state], view.names)
    if view.done:
        return
    told = explain(view.state, view.form, view.ties, view.names)
    say(f"State {view.state.index}, {told.title}", "bold")
    for line in filter(None, (*told.lines(), *told.costs[:1], told.mdd, told.tie)):
        say(f"  {line}")
    if view.stack:
        say(f"  This is {describe_repairs(view.stack)}.")
    say()


def _print_result(view: View) -> None:
    for method, plan in (("W-I", view.wi), ("MDD", view.mdd)):
        sequence = _sequence(plan.jobs, view.names)
        say(f"{method}: {sequence}  tardiness {decimal_text(plan.tardiness)}")
    say(against_mdd(view))
    if other := against_other_form(view):
        say(other)


def _sequence(jobs: Sequence[Job], names: Names) -> str:
    """The jobs' names: all for a pipe, which may feed a program, and a few lines for a terminal."""
    if sys.stdout.isatty():
        return names.listed(jobs, 5 * stdout_console().width)
    return ", ".join(printable(job.id) for job in jobs)

"""A bug report to paste into an issue."""

import shlex
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import PurePath

from wi_tui.core.steps import State
from wi_tui.core.times import decimal_text
from wi_tui.debugger.places import MAX_NOTE
from wi_tui.debugger.tabulate import HEADINGS, NAMED, state_row
from wi_tui.debugger.view import View
from wi_tui.jobfiles import job_file
from wi_tui.names import Names
from wi_tui.text import clip, format_count, plural, printable
from wi_tui.timeline.seek import last_state, seek
from wi_tui.traces.exact_json import dumps
from wi_tui.traces.export.environment import environment
from wi_tui.traces.export.report import Report
from wi_tui.traces.markup import code, csv_row, fenced
from wi_tui.traces.trace import state_record

SIGNATURE = "<!-- wi-tui export -->"

NEAR_STATES = 21
MOST_STATES = 60
MAX_CHARACTERS = 65_536  # what GitHub takes in an issue
_MOST_BOOKMARKS = 40
_LONGEST_STATE = 1_000  # characters
_LONGEST_COMMAND = 8_000  # characters, about what cmd.exe takes


def lines(report: Report) -> Iterator[str]:
    """The whole report, in one piece."""
    view = report.view
    file_name = f"{clip(PurePath(view.source).stem, 60).lstrip('-') or 'jobs'}.csv"
    versions = ", ".join(f"{name} {version}" for name, version in environment().items())
    text = "\n\n".join(
        [
            f"{SIGNATURE}\n## wi-tui report",
            *_checked_answer(report),
            *(["### The run"] if view.finding else []),
            f"Versions: {versions}.",
            f"{code(clip(view.source, 80))}: {plural(len(view.instance.jobs), 'job')}, "
            f"start {decimal_text(view.instance.start)}, {view.form} form, MDD ties by "
            f"{view.ties}. The cursor is at state {format_count(view.state.index)}.",
            *_error(report),
            "### To reproduce",
            f"Save the jobs below as {code(file_name)}, then run:",
            fenced(_command(view, file_name), "sh"),
            *_advice_to_attach(view),
            *_bookmarks(view),
            "### States",
            f"This shows {report.extent()}.",
            "\n".join(_table(report.states(), view.names, view.state.index)),
            "### Result",
            _result(report),
            "### Jobs\n\n",
        ]
    )
    yield text + _jobs(view, MAX_CHARACTERS - _length(text)) + "\n"


def _checked_answer(report: Report) -> list[str]:
    """The difference and its cause, in a code block, since they hold the user's names."""
    view, finding = report.view, report.view.finding
    if not (view.checked and finding):
        return []
    parts = ["### The answer that was checked", fenced("\n".join(finding.in_full()), "text")]
    index = finding.wrong_state
    if index is not None and index <= view.steps:
        theirs = view.checked.given.state_numbered[index]
        ours = state_record(seek(view.table, index))
        rows = [
            f"{label} {clip(dumps({key: record[key] for key in theirs}), _LONGEST_STATE)}"
            for label, record in (("yours:", theirs), ("right:", ours))
        ]
        parts += [
            f"State {format_count(index)} is the first that differs:",
            fenced("\n".join(rows), "text"),
        ]
    if not (finding.is_right or report.first <= finding.state <= report.last):
        parts.append(f"State {format_count(finding.state)} is not among the states below.")
    return parts


def _advice_to_attach(view: View) -> list[str]:
    if view.checked is None or _sequence_option(view):
        return []
    return [
        "That command shows only the right run, as this report cannot hold the whole answer that "
        "was checked. **Attach a `.json` export**, which does."
    ]


def _sequence_option(view: View) -> list[str]:
    """`--sequence`, if that brings back the answer and the same cause."""
    given = view.checked.given if view.checked else None
    if not (given and given.by == "hand" and given.sequence):
        return []
    text = csv_row(given.sequence).strip()
    if given.tardiness is not None:
        text += f" tardiness {dumps(given.tardiness)}"
    return ["--sequence", text] if text.isprintable() and len(text) < _LONGEST_COMMAND // 2 else []


def _error(report: Report) -> list[str]:
    return ["### Internal error", fenced(dumps(report.error), "json")] if report.error else []


def _bookmarks(view: View) -> list[str]:
    if not view.bookmarks:
        return []
    items = []
    for place, note in islice(view.bookmarks.items(), _MOST_BOOKMARKS):
        where = f"- state {format_count(place.number)}, {place.form} form"
        items.append(f"{where}: {code(clip(note, MAX_NOTE))}" if note else where)
    if more := len(view.bookmarks) - len(items):
        items.append(f"- and {more:,} more")
    return ["### Bookmarks", "\n".join(items)]


def _command(view: View, file_name: str) -> str:
    words = ["wi-tui", file_name, "--form", view.form, "--mdd-ties", view.ties]
    words += [*_sequence_option(view), "--at", str(view.state.index)]
    for spec, on in view.breakpoints.items():
        if on and sum(map(len, words)) + len(spec) < _LONGEST_COMMAND:
            words += ["--break", printable(spec)]
    return shlex.join(words)


def _table(states: Iterable[State], names: Names, cursor: int) -> Iterator[str]:
    yield f"| | {' | '.join(HEADINGS)} |"
    yield "| --- " * (len(HEADINGS) + 1) + "|"
    for state in states:
        row = zip(HEADINGS, state_row(state, names, 60), strict=True)
        cells = [code(text).replace("|", r"\|") if key in NAMED else text for key, text in row]
        yield f"| {'▶' if state.index == cursor else ''} | {' | '.join(cells)} |"


def _result(report: Report) -> str:
    view, instance = report.view, report.view.instance
    sequences = {"W-I": last_state(view.table).scheduled, "MDD": view.mdd_run.jobs}
    return "\n".join(
        f"- {method}: tardiness {decimal_text(instance.tardiness(jobs))}, "
        f"{code(view.names.listed(jobs, 600))}"
        for method, jobs in sequences.items()
    )


def _jobs(view: View, room: int) -> str:
    rows = job_file(view.instance)
    whole = fenced(rows.rstrip("\n"), "csv")
    if _length(whole) < room:
        return whole
    opening = "\n".join(clip(row, 200) for row in rows.splitlines()[:20])
    advice = "**Too many to list. Attach the job file, or a `.json` export.** They begin:"
    return f"{advice}\n\n{fenced(opening, 'csv')}"


def _length(text: str) -> int:
    return len(text.encode("utf-16-le")) // 2  # a browser counts an emoji as two

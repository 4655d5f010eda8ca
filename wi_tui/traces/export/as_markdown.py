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
from wi_tui.jobfiles.plain import job_file
from wi_tui.text import clip, format_count, names, plural, printable
from wi_tui.timeline.seek import last_state
from wi_tui.traces.exact_json import dumps
from wi_tui.traces.export.environment import environment
from wi_tui.traces.export.report import Report
from wi_tui.traces.markup import code, fenced

SIGNATURE = "<!-- wi-tui export -->"

NEAR_STATES = 21
MOST_STATES = 60
MAX_CHARACTERS = 65_536  # what GitHub takes in an issue
_MOST_BOOKMARKS = 40
_LONGEST_COMMAND = 8_000  # characters, about what cmd.exe takes


def lines(report: Report) -> Iterator[str]:
    """The whole report, in one piece."""
    view = report.view
    file_name = f"{clip(PurePath(view.source).stem, 60).lstrip('-') or 'jobs'}.csv"
    versions = ", ".join(f"{name} {version}" for name, version in environment().items())
    text = "\n\n".join(
        [
            f"{SIGNATURE}\n## wi-tui report",
            f"Versions: {versions}.",
            f"{code(clip(view.source, 80))}: {plural(len(view.instance.jobs), 'job')}, "
            f"start {decimal_text(view.instance.start)}, {view.form} form, MDD ties by "
            f"{view.ties}. The cursor is at state {format_count(view.state.index)}.",
            *_error(report),
            "### To reproduce",
            f"Save the jobs below as {code(file_name)}, then run:",
            fenced(_command(view, file_name), "sh"),
            *_bookmarks(view),
            "### States",
            f"This shows {report.extent()}.",
            "\n".join(_table(report.states(), view.state.index)),
            "### Result",
            _result(report),
            "### Jobs\n\n",
        ]
    )
    yield text + _jobs(view, MAX_CHARACTERS - _length(text)) + "\n"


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
    words += ["--at", str(view.state.index)]
    for spec, on in view.breakpoints.items():
        if on and sum(map(len, words)) + len(spec) < _LONGEST_COMMAND:
            words += ["--break", printable(spec)]
    return shlex.join(words)


def _table(states: Iterable[State], cursor: int) -> Iterator[str]:
    yield f"| | {' | '.join(HEADINGS)} |"
    yield "| --- " * (len(HEADINGS) + 1) + "|"
    for state in states:
        row = zip(HEADINGS, state_row(state, 60), strict=True)
        cells = [code(text).replace("|", r"\|") if key in NAMED else text for key, text in row]
        yield f"| {'▶' if state.index == cursor else ''} | {' | '.join(cells)} |"


def _result(report: Report) -> str:
    view, instance = report.view, report.view.instance
    sequences = {"W-I": last_state(view.table).scheduled, "MDD": view.mdd_run.jobs}
    return "\n".join(
        f"- {method}: tardiness {decimal_text(instance.tardiness(jobs))}, {code(names(jobs, 600))}"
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

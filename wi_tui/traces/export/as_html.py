"""A page that steps through the debugger's own screens, and needs nothing but a browser."""

import json
import re
from collections.abc import Hashable, Iterator
from itertools import groupby
from pathlib import Path
from typing import Generic, TypeVar

from rich.cells import cell_len

from wi_tui.tasks import Progress, Task
from wi_tui.text import clip, format_count
from wi_tui.traces.export import as_json
from wi_tui.traces.export.renderer import Screen, Screens
from wi_tui.traces.export.report import Report, plan
from wi_tui.traces.trace import trace_name

SIGNATURE = "<!-- wi-tui page -->"
NEAR_STATES = 201
MOST_STATES = 2_001

_TRACE_BYTES = 1_000_000  # a third of what a page of 200 states may take
_FILES = Path(__file__).with_name("page")

Numbered = TypeVar("Numbered", bound=Hashable)


class _Numbering(Generic[Numbered]):
    """Gives each distinct item a number, so that the page need hold it only once."""

    def __init__(self) -> None:
        self._numbers: dict[Numbered, int] = {}

    def __call__(self, item: Numbered) -> int:
        return self._numbers.setdefault(item, len(self._numbers))

    def items(self) -> list[Numbered]:
        """The items, in the order of their numbers."""
        return list(self._numbers)


class _PackedScreens:
    """Screens as rows, rows as runs of text, and runs with styles: see page.js."""

    def __init__(self) -> None:
        self.styles: _Numbering[str] = _Numbering()
        self.runs: _Numbering[tuple[str, int, int]] = _Numbering()
        self.rows: _Numbering[tuple[int, ...]] = _Numbering()

    def add(self, screen: Screen) -> list[int]:
        """The numbers of the screen's rows."""
        return [
            self.rows(
                tuple(
                    self.runs((run, cell_len(run), self.styles(style)))
                    for text, style in row
                    for run in _runs(text)
                )
            )
            for row in screen
        ]


def page(report: Report, screens: Screens) -> Task[str]:
    """The page's text. Without screens it holds only the trace."""
    # Imported late, to keep the launch quick.
    import html

    from wi_tui.traces.export import page_text

    packed = _PackedScreens()
    layouts = []
    for (columns, rows), of_size in screens.items():
        numbered = []
        for screen in of_size:
            numbered.append(packed.add(screen))
            yield Progress("Writing the page", 1)
        layouts.append({"columns": columns, "rows": rows, "screens": numbered})

    view = report.view
    run = {
        "first": str(report.first),  # as text, since it may be too large for JavaScript's numbers
        "cursor": min(max(view.state.index - report.first, 0), report.size - 1),
        "jumps": [k for k, state in enumerate(report.states()) if state.outcome == "jump"],
        "layouts": layouts,
        "fault": str(view.finding.state) if view.finding and not view.finding.is_right else None,
        "rows": packed.rows.items(),
        "runs": packed.runs.items(),
        "styles": packed.styles.items(),
    }
    parts = {
        "signature": SIGNATURE,
        "title": html.escape(clip(view.source, 60)),
        "extent": html.escape(_extent(report, screens)),
        "lost": html.escape(what_is_lost(report) if screens else ""),
        "download": html.escape(clip(trace_name(view.source), 72)),
        "run": _as_script(json.dumps(run, ensure_ascii=False, separators=(",", ":"))),
        "trace": _as_script("".join(as_json.lines(_trace_report(report)))),
        "opening": page_text.opening(view),
        "result": "".join(page_text.result(view)),
        "jobs": "".join(page_text.jobs_table(view.instance)),
        "steps": "".join(page_text.four_steps()),
        "legend": "".join(page_text.legend()),
        "style": _file("page.css"),
        "script": _file("page.js"),
    }
    return re.sub(r"\{\{(\w+)\}\}", lambda match: parts[match[1]], _file("page.html"))


def _extent(report: Report, screens: Screens) -> str:
    if not screens:
        return "This page has no screens yet: wi-tui is still running, or could not draw them."
    return f"This page has {report.extent()}."


def what_is_lost(report: Report) -> str:
    """What the page, or the trace inside it, cannot hold of a checked answer."""
    finding = report.view.finding
    if finding is None:
        return ""
    lost = [_trace_report(report).cut_of_checked()]
    if not (finding.is_right or report.first <= finding.state <= report.last):
        state = format_count(finding.state)
        lost.insert(0, f"State {state}, where the answer goes wrong, is not on the page.")
    return " ".join(lost).strip()


def _trace_report(report: Report) -> Report:
    """The same states, or those near the cursor if long lists of jobs would swell the page."""
    fitting = plan(report.view, None, report.size, _TRACE_BYTES)
    if fitting.size < report.size:
        report = report._replace(first=fitting.first, last=fitting.last)
    return report._replace(checked=fitting.checked)


def _runs(text: str) -> Iterator[str]:
    """The text in runs that have only characters of one cell, or else only others.

    The page gives each run its width in cells, so no font's widths can move a column.
    """
    characters = re.findall(r"(?s).[\u0300-\u036f\ufe0f]*", text)  # with their accents
    for _, run in groupby(characters, lambda each: len(each) == cell_len(each) == 1):
        yield "".join(run)


def _as_script(document: str) -> str:
    """JSON with the same meaning, in which no name can end the element that holds it."""
    return document.replace("<", "\\u003c")


def _file(name: str) -> str:
    return (_FILES / name).read_text("utf-8")

"""A page that steps through the debugger's own screens, and needs nothing but a browser."""

import html
import json
import re
from collections.abc import Hashable, Iterator
from itertools import groupby
from pathlib import Path, PurePath
from typing import Generic, TypeVar

from rich.cells import cell_len

from wi_tui.debugger.glossary import GLOSSARY
from wi_tui.tasks import Progress, Task
from wi_tui.text import clip
from wi_tui.traces.export import as_json
from wi_tui.traces.export.renderer import Screen, Screens
from wi_tui.traces.export.report import Report, plan

SIGNATURE = "<!-- wi-tui page -->"
NEAR_STATES = 201
MOST_STATES = 2_001

_TRACE_BYTES = 1_000_000  # a third of what a page of 200 states may take
_FILES = Path(__file__).with_name("page")

Item = TypeVar("Item", bound=Hashable)


class _Numbering(Generic[Item]):
    """Gives each distinct item a number, so that the page need hold it only once."""

    def __init__(self) -> None:
        self._numbers: dict[Item, int] = {}

    def __call__(self, item: Item) -> int:
        return self._numbers.setdefault(item, len(self._numbers))

    def items(self) -> list[Item]:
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
    packed = _PackedScreens()
    numbered: dict[int, list[list[int]]] = {width: [] for width in screens}
    for width in screens:
        for screen in screens[width]:
            numbered[width].append(packed.add(screen))
            yield Progress("Writing the page", 1)

    view = report.view
    run = {
        "first": str(report.first),  # as text, since it may be too large for JavaScript's numbers
        "cursor": min(max(view.state.index - report.first, 0), report.size - 1),
        "jumps": [k for k, state in enumerate(report.states()) if state.outcome == "jump"],
        "screens": numbered,
        "rows": packed.rows.items(),
        "runs": packed.runs.items(),
        "styles": packed.styles.items(),
    }
    parts = {
        "signature": SIGNATURE,
        "title": html.escape(clip(view.source, 60)),
        "extent": html.escape(_extent(report, screens)),
        "download": html.escape(clip(PurePath(view.source).stem, 60) + "-trace.json"),
        "run": _as_script(json.dumps(run, ensure_ascii=False, separators=(",", ":"))),
        "trace": _as_script("".join(as_json.lines(_trace_report(report)))),
        "legend": "".join(_legend()),
        "style": _file("page.css"),
        "script": _file("page.js"),
    }
    return re.sub(r"\{\{(\w+)\}\}", lambda match: parts[match[1]], _file("page.html"))


def _legend() -> Iterator[str]:
    for title, meanings in GLOSSARY.items():
        yield f"<h2>{title}</h2>\n<dl>\n"
        for mark, meaning in meanings.items():
            yield f"<dt>{html.escape(mark)}</dt><dd>{html.escape(meaning)}</dd>\n"
        yield "</dl>\n"


def _extent(report: Report, screens: Screens) -> str:
    if not screens:
        return "This page has no screens yet: wi-tui is still running, or could not draw them."
    return f"This page has {report.extent()}."


def _trace_report(report: Report) -> Report:
    """The same states, or those near the cursor if long lists of jobs would swell the page."""
    fitting = plan(report.view, None, report.size, _TRACE_BYTES)
    if fitting.size < report.size:
        return report._replace(first=fitting.first, last=fitting.last)
    return report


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

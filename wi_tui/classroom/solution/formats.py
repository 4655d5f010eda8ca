"""A solution or a worksheet as Markdown, CSV, LaTeX or HTML."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from wi_tui.classroom.solution.chart import chart_as_text
from wi_tui.classroom.solution.document import Chart, Document, Grid, Name, Words, joined
from wi_tui.classroom.solution.html_page import as_html
from wi_tui.classroom.solution.latex import as_latex
from wi_tui.classroom.solution.latex_text import can_set
from wi_tui.classroom.solution.steps_table import ChosenStates
from wi_tui.classroom.solution.wording import Labels, labels_of
from wi_tui.classroom.solution.worked import worked_solution
from wi_tui.classroom.solution.worksheet import worksheet
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.debugger.view import View
from wi_tui.study.comparison import NO_RULES, Comparison
from wi_tui.text import printable
from wi_tui.traces.markup import code, csv_row, fenced, spreadsheet_text

_CHART_WIDTH = 80


def _markdown(document: Document) -> Iterator[str]:
    def text(words: Words) -> str:
        return joined(words, lambda name: code(printable(name)), bold="**{}**")

    def row(cells: Sequence[Words]) -> str:
        return "| " + " | ".join(text(cell).replace("|", r"\|") for cell in cells) + " |\n"

    def table(grid: Grid) -> str:
        rule = [["--:" if letter == "r" else "---"] for letter in grid.align]
        return "\n" + "".join(map(row, [grid.headings, rule, *grid.rows]))

    title = re.sub(r"[!-/:-@\[-`{-~]", r"\\\g<0>", printable(document.title))  # all punctuation
    yield f"# {title}\n"
    for title, parts in document.sections:
        yield f"\n## {title}\n" if title else ""
        for part in parts:
            if isinstance(part, Grid):
                yield table(part)
            elif isinstance(part, Chart):
                yield table(part.table)
                yield "\n" + fenced("\n".join(chart_as_text(part, _CHART_WIDTH)), "text") + "\n"
            else:
                yield f"\n{text(part)}\n"


def _csv(document: Document) -> Iterator[str]:
    def cell(words: Words) -> str:
        text = joined(words, str)
        is_ours = not any(isinstance(piece, Name) for piece in words)
        is_number = is_ours and re.fullmatch(r"-|-?[\d.]{1,15}%?", text)
        return text if is_number else spreadsheet_text(text)

    yield "\ufeff"  # without this mark, Excel garbles the Greek
    yield csv_row([spreadsheet_text(document.title)])
    for title, parts in document.sections:
        yield csv_row([]) + (csv_row([title]) if title else "")
        for part in parts:
            table = part.table if isinstance(part, Chart) else part
            rows = [table.headings, *table.rows] if isinstance(table, Grid) else [[table]]
            yield "".join(csv_row(map(cell, row)) for row in rows)


FORMATS = {".md": _markdown, ".csv": _csv, ".tex": as_latex, ".html": as_html}


def check_name(path: Path) -> None:
    """Raise InputError unless the path's extension names a format."""
    if path.suffix.lower() == ".pdf":
        raise InputError(
            "for a PDF, write an .html file and print it to PDF from a browser, "
            "or write a .tex file and run pdflatex on it"
        )
    if path.suffix.lower() not in FORMATS:
        raise InputError(f"the name must end in one of {', '.join(FORMATS)}")


def labels_for(instance: Instance, path: Path | None) -> Labels:
    """What the tables of this file call the jobs."""
    is_latex = path is not None and path.suffix.lower() == ".tex"
    return labels_of(instance, can_set=can_set) if is_latex else labels_of(instance)


def document_for(
    view: View,
    path: Path | None,
    span: ChosenStates = None,
    blank: bool = False,
    title: str = "",
    comparison: Comparison = NO_RULES,
) -> Document:
    """The solution or the worksheet, laid out for this file, or with None for the terminal."""
    labels = labels_for(view.instance, path)
    if blank:
        document = worksheet(view.instance, view.form, view.ties, comparison, labels)
    else:
        document = worked_solution(view, span, comparison, labels)
    return document._replace(title=Name(title)) if title.strip() else document


def as_text(document: Document, path: Path) -> str:
    """The document in the format that the path's extension names."""
    return "".join(FORMATS[path.suffix.lower()](document))

"""A document as one page that fetches nothing, and prints in black and white."""

import re
from collections.abc import Iterator, Sequence
from html import escape
from pathlib import Path

from wi_tui.classroom.solution.chart import KEY, BarShares, bar_of, share, ticks
from wi_tui.classroom.solution.document import Chart, Document, Grid, Name, Words, joined
from wi_tui.core.times import decimal_text
from wi_tui.text import number, printable

_HEAD = """<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
style-src 'unsafe-inline'">
<link rel="icon" href="data:,">
"""
_LONGEST_WHOLE_WORD = 10  # characters; a longer name or number may break anywhere
_LONGEST_UNWRAPPED = {"r": 0, "l": 28, "p": 12}  # characters in a cell, by its column's letter
_LONGEST_ROW = 135  # characters; in a wider table, every column must wrap
_LONGEST_DIVISION = 30  # characters, of a cell such as `6 ÷ 8 = 0.75` that stays on one line
_FEW_COLUMNS = 9
_CROWDED_AXIS = 24  # characters; a screen then shows only every second time


def as_html(document: Document) -> Iterator[str]:
    """The page's source, in pieces."""
    style = Path(__file__).with_suffix(".css").read_text("utf-8")
    heading = escape(printable(document.title))
    yield f"{_HEAD}<title>{heading}</title>\n<style>\n{style}</style>\n</head>\n<body>\n"
    yield f"<h1>{heading}</h1>\n"
    for title, parts in document.sections:
        yield f"<h2>{title}</h2>\n" if title else ""
        for part in parts:
            if isinstance(part, Grid):
                yield from _table(part)
            elif isinstance(part, Chart):
                yield from _chart(part)
            else:
                yield f"<p>{_text(part)}</p>\n"
    yield "</body>\n</html>\n"


def _text(words: Words) -> str:
    def ours(text: str) -> str:
        text = re.sub(r"^-(?=[\d.]+$)", "−", text)
        if len(text) <= _LONGEST_DIVISION and re.match(r"[−\d.]+ ÷ ", text):
            return f'<span class="unwrapped">{text}</span>'
        return escape(text, quote=False).replace("F_α", "F<sub>α</sub>")

    return joined(words, lambda name: f"<bdi>{escape(printable(name))}</bdi>", ours, "<b>{}</b>")


def _row(tag: str, cells: Sequence[str], classes: Sequence[str]) -> str:
    pairs = zip(cells, classes, strict=True)
    inner = "".join(f'<{tag} class="{kind}">{cell}</{tag}>' for cell, kind in pairs)
    return f"<tr>{inner}</tr>\n"


def _table(grid: Grid, pictures: Sequence[str] = ()) -> Iterator[str]:
    """The table. With pictures, one for the headings and one for each row, it ends in a chart."""
    classes = _column_classes(grid)
    kinds = ["to-fill-in" if grid.to_fill_in else "filled"]
    if len(classes) > _FEW_COLUMNS:
        kinds.append("wide")
    if grid.is_short:
        kinds.append("short")
    if list(grid.headings[-1]) == ["tardiness"] and not (pictures or grid.to_fill_in):
        kinds.append("ends-in-answer")
    rows = [list(map(_text, row)) for row in (grid.headings, *grid.rows)]
    if pictures:
        rows = [[*row, picture] for row, picture in zip(rows, pictures, strict=True)]
        classes, kinds = [*classes, "time"], [*kinds, "chart"]
    yield f'<div class="scrolls"><table class="{" ".join(kinds)}">\n'
    yield f"<thead>{_row('th', rows[0], classes)}</thead>\n<tbody>\n"
    yield from (_row("td", row, classes) for row in rows[1:])
    yield "</tbody>\n</table></div>\n"


def _column_classes(grid: Grid) -> list[str]:
    """Each column's letter, and whether its text may break anywhere, or had better not wrap."""
    columns = list(zip(grid.headings, *grid.rows, strict=True))
    sizes = [max(len(joined(cell, str)) for cell in cells) for cells in columns]
    classes = []
    for letter, cells, size in zip(grid.align, columns, sizes, strict=True):
        heads_a_crowded_table = isinstance(cells[0][0], Name) and sum(sizes) > _LONGEST_ROW / 2
        if heads_a_crowded_table or any(map(_has_long_word, cells)):
            classes.append(f"{letter} long")
        elif size <= _LONGEST_UNWRAPPED[letter] and sum(sizes) <= _LONGEST_ROW:
            classes.append(f"{letter} unwrapped")
        else:
            classes.append(letter)
    return classes


def _has_long_word(cell: Words) -> bool:
    return any(
        len(word) > (_LONGEST_WHOLE_WORD if isinstance(piece, Name) else 2 * _LONGEST_WHOLE_WORD)
        for piece in cell
        for word in printable(piece).split()
    )


def _chart(chart: Chart) -> Iterator[str]:
    """A table with a picture in each row, so that it can run over pages as a table does."""
    marks = {number(time): share(time, chart) for time in ticks(chart, 8)}
    axis = "".join(f'<text x="{at:.2%}" y="68%">{text}</text>' for text, at in marks.items())
    grid = "".join(_line("grid", at, at, 0, 1) for at in marks.values())
    axis += "".join(_line("tick", at, at, 0.8, 1) for at in marks.values())
    is_crowded = len(" ".join(marks)) > _CROWDED_AXIS
    pictures = [f'<svg class="axis{" crowded" * is_crowded}">{axis}</svg>']
    for slot in chart.rows:
        if slot is None:
            pictures.append(f"<svg>{grid}</svg>")
            continue
        when = f"from {decimal_text(slot.start)} to {decimal_text(slot.completion)}"
        bar = _bar(bar_of(slot, chart))
        pictures.append(f'<svg role="img" aria-label="{when}">{grid}{bar}</svg>')
    yield from _table(chart.table, pictures)
    if any(chart.rows):
        yield f"<p>{KEY}</p>\n"


def _bar(bar: BarShares) -> str:
    drawing = _line("wait", bar.waits_from, bar.begin, 0.5, 0.5)
    for kind, begin in (("on-time", bar.begin), ("late", bar.late)):
        width = max(bar.end - begin, 0.001 if kind == "on-time" else 0)  # a time of 0 still shows
        drawing += (
            f'<rect class="{kind}" x="{begin:.2%}" width="{width:.2%}" y="25%" height="50%"/>'
        )
    return drawing + ("" if bar.due is None else _line("due", bar.due, bar.due, 0.05, 0.95))


def _line(kind: str, x1: float, x2: float, y1: float, y2: float) -> str:
    return f'<line class="{kind}" x1="{x1:.2%}" x2="{x2:.2%}" y1="{y1:.0%}" y2="{y2:.0%}"/>'

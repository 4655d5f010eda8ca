"""A document as LaTeX. Type is never shrunk: a table that is too wide has its cells wrapped."""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from unicodedata import normalize

from wi_tui.classroom.solution.chart import KEY, BarShares, bar_of, share, ticks
from wi_tui.classroom.solution.document import Chart, Document, Grid, Name, Strong, Words, joined
from wi_tui.classroom.solution.latex_text import latex_characters
from wi_tui.text import number

_PREAMBLE = r"""\documentclass[10pt]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[hmargin=1.5cm,vmargin=1.3cm,footskip=16pt]{geometry}
\usepackage{array,longtable,textcomp}
\setlength{\parindent}{0pt}
\setlength{\parskip}{2pt}
\setlength{\tabcolsep}{3pt}
\setlength{\extrarowheight}{0.5pt}
\setlength{\LTleft}{0pt}
\setlength{\LTpre}{2pt}
\setlength{\LTpost}{0pt}
\raggedright
\raggedbottom
\widowpenalty=10000
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1pt}}
\newcolumntype{R}[1]{>{\raggedleft\arraybackslash}p{#1pt}}
\newcommand{\brk}{\penalty500\relax}
% Begins a new page, unless so much of this one is left.
\newcommand{\room}[1]{\par\penalty9999\ifdim\dimexpr\pagegoal-\pagetotal<#1\newpage\fi}
\newcommand{\heading}[1]{\room{2.5cm}\vskip 4pt{\normalsize\bfseries #1\par}\nopagebreak}
\begin{document}
\small
"""

# In points. Each column is given its width, as a longtable would need a second run to find it.
_LINE = 510  # which fits A4 and Letter alike
_BETWEEN_COLUMNS = 6.2
_ROOM_TO_WRITE = {"r": 20, "l": 36, "p": 80}
_LEAST_WIDTH = 10
_CHART_LENGTH = 190
_MOST_LINES = 10  # of a list in a cell, since a row cannot be split between pages
_SHARES = {"r": 1, "l": 1.7, "p": 1.5}  # of a line that is too short for all

# No character of a class is wider than this, in the type that is used.
_WIDTHS = (
    (re.compile(r"[ .,:;'!|ijl]"), 3.4),  # not a dash, which may be set as a minus sign
    (re.compile(r"[Ifrst()\[\]]"), 4.1),
    (re.compile(r"[0-9acegoz]"), 5.1),
    (re.compile(r"[mMW—%ÆŒ]"), 10.5),
    (re.compile("…"), 14),
    (re.compile(r"[a-vx-z]"), 5.6),
)
_OTHER_WIDTH = 8
_SMALL = 0.93  # those widths are for 10-point type, and the document is set in 9
_BOLD = 1.15


def as_latex(document: Document) -> Iterator[str]:
    """The document's source, in pieces."""
    yield _PREAMBLE
    yield f"{{\\Large\\bfseries {_text([Name(document.title)], _LINE / 2)}\\par}}\n"
    for title, parts in document.sections:
        yield f"\n\\heading{{{title}}}\n" if title else "\\vskip 2em\n"
        for part, following in zip_longest(parts, parts[1:]):
            if isinstance(part, Grid):
                yield from _table(part)
            elif isinstance(part, Chart):
                yield from _chart(part)
            else:
                leads_to_a_table = isinstance(following, Grid) and following.is_short
                yield _text(part, _LINE) + ("\n\n\\nopagebreak\n" if leads_to_a_table else "\n\n")
    yield "\\end{document}\n"


def _table(grid: Grid, pictures: Sequence[str] = ()) -> Iterator[str]:
    """The table. With pictures, one for the headings and one for each row, it ends in a chart."""
    room = _LINE - _CHART_LENGTH - 5 * _BETWEEN_COLUMNS if pictures else _LINE
    widths = _column_widths(grid, room)
    columns = [
        f"{'R' if letter == 'r' and not grid.to_fill_in else 'L'}{{{width:.0f}}}"
        for letter, width in zip(grid.align, widths, strict=True)
    ]
    cells = [
        list(map(_text, map(_end_of, row, widths), widths)) for row in (grid.headings, *grid.rows)
    ]
    if pictures:
        cells = [[*row, picture] for row, picture in zip(cells, pictures, strict=True)]
        columns.append(f"L{{{_CHART_LENGTH + 4 * _BETWEEN_COLUMNS:.0f}}}")
    headings, *rows = (" & ".join(row) + " \\\\" for row in cells)

    kind, repeated = ("tabular", "") if grid.is_short else ("longtable", "\\endhead\n")
    if not grid.is_short:
        yield "\\room{1.5cm}\n"
    if grid.to_fill_in:
        yield "{\\renewcommand{\\arraystretch}{1.7}\n"
        yield f"\\begin{{{kind}}}{{|{'|'.join(columns)}|}}\n"
        yield f"\\hline\n{headings} \\hline\n{repeated}"
        yield from (f"{row} \\hline\n" for row in rows)
        yield f"\\end{{{kind}}}}}\\smallskip\n\n"
    else:
        yield f"\\begin{{{kind}}}{{{''.join(columns)}}}\n"
        yield f"\\hline\n{headings}\n\\hline\n{repeated}"
        yield from (f"{row}\n" for row in rows)
        yield f"\\hline\n\\end{{{kind}}}\\smallskip\n\n"


def _chart(chart: Chart) -> Iterator[str]:
    """A table with a picture in each row, so that it can run over pages as a table does."""
    marks = {number(time): _CHART_LENGTH * share(time, chart) for time in ticks(chart, 8)}
    axis = "".join(
        rf"\put({at:.1f},0){{\makebox[0pt]{{{_text([text], _LINE)}}}}}"
        for text, at in marks.items()
    )
    grid = "".join(rf"\put({at:.1f},-3){{\rule{{0.2pt}}{{2pt}}}}" for at in marks.values())
    bars = [grid + (_bar(bar_of(slot, chart)) if slot else "") for slot in chart.rows]
    yield from _table(chart.table, [_picture(drawing) for drawing in (axis, *bars)])
    if any(chart.rows):
        yield f"{KEY}\n\n"


def _picture(drawing: str) -> str:
    return rf"\hspace*{{{2 * _BETWEEN_COLUMNS}pt}}\begin{{picture}}(0,7){drawing}\end{{picture}}"


def _bar(bar: BarShares) -> str:
    wait, begin, late, end = (
        _CHART_LENGTH * at for at in (bar.waits_from, bar.begin, bar.late, bar.end)
    )
    drawing = rf"\put({begin:.1f},0){{\framebox({end - begin:.1f},6){{}}}}"
    drawing += rf"\put({late:.1f},0){{\rule{{{end - late:.1f}pt}}{{6pt}}}}"
    if bar.due is not None:
        due = _CHART_LENGTH * bar.due
        drawing += rf"\put({due:.1f},-2){{\makebox[0pt]{{\rule{{1.5pt}}{{10pt}}}}}}"
    if wait < begin:
        drawing += rf"\put({wait:.1f},2.7){{\rule{{{begin - wait:.1f}pt}}{{0.6pt}}}}"
    return drawing


def _column_widths(grid: Grid, line: float) -> list[float]:
    """What each column wants, or its share of the line if they cannot all have that."""
    wanted = []
    for letter, *cells in zip(grid.align, grid.headings, *grid.rows, strict=True):
        least = _ROOM_TO_WRITE[letter] if grid.to_fill_in else _LEAST_WIDTH
        wanted.append(max(least, *(_width_of_cell(cell) + 1 for cell in cells)))

    # The most modest columns are served first, and leave the rest of their shares to the others.
    shares = [_SHARES[letter] for letter in grid.align]
    room, shares_left = line - _BETWEEN_COLUMNS * len(wanted), sum(shares)
    widths = wanted[:]
    for k in sorted(range(len(wanted)), key=lambda k: wanted[k] / shares[k]):
        widths[k] = min(wanted[k], room * shares[k] / shares_left)
        room, shares_left = room - widths[k], shares_left - shares[k]
    return widths


def _end_of(cell: Words, room: float) -> Words:
    """The cell, but only the last names of a list that is too long."""
    names = [k for k, piece in enumerate(cell) if isinstance(piece, Name)]
    if len(names) < 3 or _width(joined(cell, str)) <= _MOST_LINES * room:
        return cell
    fitting = (k for k in names if _width(joined(cell[k:], str)) <= _MOST_LINES * room)
    return ["…, ", *cell[next(fitting, names[-1]) :]]


def _width_of_cell(cell: Words) -> float:
    return sum(_width(piece) * (_BOLD if isinstance(piece, Strong) else 1) for piece in cell)


def _width(text: str) -> float:
    """An upper estimate of the text's width."""
    shown = [normalize("NFD", each.shown)[0] for each in latex_characters(text)]  # without accents
    return _SMALL * sum(
        next((width for chars, width in _WIDTHS if chars.match(char)), _OTHER_WIDTH)
        for char in shown
    )


def _text(words: Words, room: float) -> str:
    """A cell or a sentence. A word that is wider than the room may break anywhere."""

    def escaped(text: str) -> str:
        return " ".join(
            ("\\brk{}" if _width(f"{word},") > room + 4 else "").join(
                each.source for each in latex_characters(word)
            )
            for word in text.split(" ")
        )

    def ours(text: str) -> str:
        text = re.sub(r"^-(?=[\d.]+$)", "−", text)
        return escaped(text).replace(escaped("F_α"), r"$F_\alpha$").replace(escaped("'"), "'")

    return joined(words, escaped, ours, r"\textbf{{{}}}")

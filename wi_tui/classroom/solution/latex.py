"""A document as LaTeX. Type is never shrunk: a table that is too wide has its cells wrapped."""

import re
from collections.abc import Iterator, Sequence

from wi_tui.classroom.solution.chart import KEY, Bar, bar_of, share, ticks
from wi_tui.classroom.solution.document import Chart, Document, Grid, Name, Words, joined
from wi_tui.classroom.solution.latex_text import latex_characters
from wi_tui.core.times import decimal_text
from wi_tui.text import number

_PREAMBLE = r"""\documentclass[10pt]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[margin=1.5cm]{geometry}
\usepackage{array,booktabs,longtable,textcomp}
\setlength{\parindent}{0pt}
\setlength{\parskip}{2pt}
\setlength{\tabcolsep}{4pt}
\setlength{\LTleft}{0pt}
\setlength{\LTpre}{2pt}
\setlength{\LTpost}{0pt}
\raggedright
\raggedbottom
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1pt}}
\newcolumntype{R}[1]{>{\raggedleft\arraybackslash}p{#1pt}}
\newcommand{\brk}{\penalty500\relax}
% Begins a new page, unless so much of this one is left.
\newcommand{\room}[1]{\par\vskip 0pt plus #1\penalty-100
  \vskip 0pt plus -#1\vskip#1\penalty9999\vskip-#1}
\newcommand{\heading}[1]{\room{2.5cm}\vskip 4pt{\normalsize\bfseries #1\par}\nopagebreak}
\begin{document}
\small
"""

# In points. Each column is given its width, as a longtable would need a second run to find it.
_LINE = 510  # which fits A4 and Letter alike
_BETWEEN_COLUMNS = 8.2
_ROOM_TO_WRITE = {"r": 20, "l": 36, "p": 80}
_LEAST_WIDTH = 10
_MOST_FOR_NAMES = 120  # beside a chart
_MOST_LINES = 10  # of a list in a cell, since a row cannot be split between pages
_SHARES = {"r": 1, "l": 1.7, "p": 1.3}  # of a line that is too short for all

# No character of a class is wider than this, in the type that is used.
_WIDTHS = (
    (re.compile(r"[ .,:;'!|ijlI()\[\]-]"), 4),
    (re.compile(r"[0-9acefgorstz]"), 5.1),
    (re.compile(r"[mMW—…%Æ]"), 10.5),
    (re.compile(r"[a-vx-z]"), 5.6),
)
_OTHER_WIDTH = 8
_SMALL = 0.93  # those widths are for 10-point type, and the document is set in 9


def as_latex(document: Document) -> Iterator[str]:
    """The document's source, in pieces."""
    yield _PREAMBLE
    yield f"{{\\Large\\bfseries {_text([Name(document.title)], _LINE / 2)}\\par}}\n"
    for title, parts in document.sections:
        yield f"\n\\heading{{{title}}}\n" if title else "\\vskip 2em\n"
        for part in parts:
            if isinstance(part, Grid):
                yield from _table(part)
            elif isinstance(part, Chart):
                yield from _chart(part)
            else:
                yield _text(part, _LINE) + "\n\n"
    yield "\\end{document}\n"


def _table(grid: Grid) -> Iterator[str]:
    widths = _column_widths(grid)
    columns = [
        f"{'R' if letter == 'r' and not grid.to_fill_in else 'L'}{{{width:.0f}}}"
        for letter, width in zip(grid.align, widths, strict=True)
    ]

    def row(cells: Sequence[Words]) -> str:
        return " & ".join(map(_text, map(_end_of, cells, widths), widths)) + " \\\\"

    yield "\\room{1.5cm}\n"
    if grid.to_fill_in:
        yield "{\\renewcommand{\\arraystretch}{1.7}\n"
        yield f"\\begin{{longtable}}{{|{'|'.join(columns)}|}}\n"
        yield f"\\hline\n{row(grid.headings)} \\hline\n\\endhead\n"
        yield from (f"{row(cells)} \\hline\n" for cells in grid.rows)
        yield "\\end{longtable}}\n\n"
    else:
        yield f"\\begin{{longtable}}{{{''.join(columns)}}}\n"
        yield f"\\toprule\n{row(grid.headings)}\n\\midrule\n\\endhead\n"
        yield from (f"{row(cells)}\n" for cells in grid.rows)
        yield "\\bottomrule\n\\end{longtable}\n\n"


def _chart(chart: Chart) -> Iterator[str]:
    """A table with a picture in each row, so that it can run over pages as a table does."""
    slots = list(filter(None, chart.rows))
    longest_name = max((_width(slot.job.id) + 1 for slot in slots), default=60)
    names = min(max(longest_name, 20), _MOST_FOR_NAMES)
    texts = [decimal_text(value) for slot in slots for value in (slot.job.d, slot.tardiness)]
    numbers = min(max(map(_width, ["tardiness", *texts])) + 1, _MOST_FOR_NAMES / 2)
    length = round(_LINE - 4 * _BETWEEN_COLUMNS - names - 2 * numbers)
    marks = {number(time): share(time, chart) for time in ticks(chart, 10)}
    axis = "".join(
        rf"\put({length * at:.1f},0){{\makebox[0pt]{{{_text([text], _LINE)}}}}}"
        for text, at in marks.items()
    )
    yield f"\\begin{{longtable}}{{L{{{names:.0f}}}L{{{length}}}*2{{R{{{numbers:.0f}}}}}}}\n"
    if slots:
        yield f"\\multicolumn{{4}}{{l}}{{{KEY}}} \\\\[4pt]\n"
    yield f"job & {_picture(axis, length)} & due & tardiness \\\\\n\\midrule\n\\endhead\n"
    grid = "".join(rf"\put({length * at:.1f},-4){{\rule{{0.2pt}}{{3pt}}}}" for at in marks.values())
    for slot in chart.rows:
        if slot is None:
            yield f" & {_picture(grid, length)} & & \\rule{{0pt}}{{16pt}} \\\\ \\hline\n"
            continue
        drawing = _picture(grid + _bar(bar_of(slot, chart), length), length)
        values = (_text([decimal_text(value)], numbers) for value in (slot.job.d, slot.tardiness))
        yield f"{_text([Name(slot.job.id)], names)} & {drawing} & {' & '.join(values)} \\\\[1pt]\n"
    yield "\\end{longtable}\n\n"


def _picture(drawing: str, length: int) -> str:
    return rf"\begin{{picture}}({length},9){drawing}\end{{picture}}"


def _bar(bar: Bar, length: int) -> str:
    begin, late, end = (length * at for at in (bar.begin, bar.late, bar.end))
    drawing = rf"\put({begin:.1f},0){{\framebox({end - begin:.1f},7){{}}}}"
    drawing += rf"\put({late:.1f},0){{\rule{{{end - late:.1f}pt}}{{7pt}}}}"
    if bar.due is not None:
        drawing += rf"\put({length * bar.due:.1f},-3){{\makebox[0pt]{{\rule{{1.5pt}}{{13pt}}}}}}"
    if bar.waits_from < bar.begin:
        wait = length * bar.waits_from
        drawing += rf"\put({wait:.1f},3.3){{\rule{{{begin - wait:.1f}pt}}{{0.6pt}}}}"
    return drawing


def _column_widths(grid: Grid) -> list[float]:
    """What each column wants, or its share of the line if they cannot all have that."""
    wanted = []
    for letter, *cells in zip(grid.align, grid.headings, *grid.rows, strict=True):
        least = _ROOM_TO_WRITE[letter] if grid.to_fill_in else _LEAST_WIDTH
        wanted.append(max(least, *(_width(joined(cell, str)) + 1 for cell in cells)))

    # The most modest columns are served first, and leave the rest of their shares to the others.
    shares = [_SHARES[letter] for letter in grid.align]
    room, shares_left = _LINE - _BETWEEN_COLUMNS * len(wanted), sum(shares)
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


def _width(text: str) -> float:
    """An upper estimate of the text's width."""
    shown = "".join(each.shown for each in latex_characters(text))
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

"""A document as LaTeX. Type is never shrunk: a table that is too wide has its cells wrapped."""

import re
from collections.abc import Iterator, Sequence

from wi_tui.classroom.solution.document import Document, Grid, Name, Words, joined
from wi_tui.classroom.solution.latex_text import latex_characters

_PREAMBLE = r"""\documentclass[10pt]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[landscape,margin=2cm]{geometry}
\usepackage{array,booktabs,longtable,textcomp}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1em}
\setlength{\tabcolsep}{5pt}
\setlength{\LTleft}{0pt}
\setlength{\LTpre}{0.6em}
\setlength{\LTpost}{0pt}
\raggedright
\raggedbottom
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1pt}}
\newcolumntype{R}[1]{>{\raggedleft\arraybackslash}p{#1pt}}
\newcommand{\brk}{\penalty500\relax}
\begin{document}
"""

# In points. Each column is given its width, as a longtable would need a second run to find it.
_LINE = 675
_BETWEEN_COLUMNS = 10.4
_ROOM_TO_WRITE = {"r": 28, "l": 60, "p": 120}
_LEAST_WIDTH = 12
_MOST_LINES = 10  # of a list in a cell, since a row cannot be split between pages
_SHARES = {"r": 1, "l": 1.25, "p": 2}  # of a line that is too short for all

# No character of a class is wider than this, in the type that is used.
_WIDTHS = (
    (re.compile(r"[ .,:;'!|ijlI()\[\]-]"), 4),
    (re.compile(r"[0-9acefgorstz]"), 5.1),
    (re.compile(r"[mMW—…%Æ]"), 10.5),
    (re.compile(r"[a-vx-z]"), 5.6),
)
_OTHER_WIDTH = 8


def as_latex(document: Document) -> Iterator[str]:
    """The document's source, in pieces."""
    yield _PREAMBLE
    for title, parts in document.sections:
        yield f"\n\\section*{{{title}}}\n"
        for part in parts:
            yield from _table(part) if isinstance(part, Grid) else [_text(part, _LINE), "\n\n"]
    yield "\\end{document}\n"


def _table(grid: Grid) -> Iterator[str]:
    widths = _column_widths(grid)
    columns = [
        f"{'R' if letter == 'r' and not grid.to_fill_in else 'L'}{{{width:.0f}}}"
        for letter, width in zip(grid.align, widths, strict=True)
    ]

    def row(cells: Sequence[Words]) -> str:
        return " & ".join(map(_text, map(_end_of, cells, widths), widths)) + " \\\\"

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
    return sum(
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

    return joined(words, escaped, ours)

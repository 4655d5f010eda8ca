"""Tables for the terminal, in which no number or name is split."""

import re
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import Literal

from rich import box
from rich.cells import cell_len
from rich.console import Group, RenderableType
from rich.segment import Segment, Segments
from rich.table import Table
from rich.text import Text

from wi_tui.cli.printing.console import stdout_console
from wi_tui.cli.process.streams import SPELL
from wi_tui.text import pad

_GAP = 2  # cells between two columns
_LONG_TABLE = 500  # rows


def table(
    headings: Sequence[str], rows: Iterable[Sequence[str]], align: str = ""
) -> RenderableType:
    """A table whose cells are plain text, never markup.

    `align` has a letter a column: r for numbers, p for text that may wrap after its commas.
    No number or name is split: a table that is too wide is printed in parts.
    """
    console = stdout_console()
    encoding = console.encoding
    # If the terminal has no α, it is printed as `alpha`. Do that before measuring the columns.
    lines = [
        [cell.encode(encoding, SPELL).decode(encoding) for cell in row] for row in (headings, *rows)
    ]
    letters = align.ljust(len(headings), "l")
    sizes = [max(map(cell_len, column)) for column in zip_longest(*lines, fillvalue="")]
    if len(lines) > _LONG_TABLE:  # lay it out by hand, as Rich takes a millisecond a row
        cells = (zip(row, sizes, letters, strict=False) for row in lines)
        texts = ("  ".join(pad(text, size, a == "r") for text, size, a in row) for row in cells)
        return Segments([Segment(text.rstrip() + "\n") for text in texts])
    parts = _parts(lines, letters, console.width)
    tables = [
        _rich_table(
            [[row[k] for k in part if k < len(row)] for row in lines],
            [letters[k] for k in part],
            console.width,
        )
        for part in parts
    ]
    return Group(*[each for part in tables for each in ("", part)][1:])


def _least_width(column: Sequence[str], letter: str) -> int:
    """The width at which no number or name is split. Text wraps, and a list after its commas."""
    heading, *cells = column
    pieces = heading.split() if letter == "r" else heading.split("\n")
    pieces += [piece for cell in cells for piece in (_pieces(cell) if letter == "p" else [cell])]
    return max(map(cell_len, pieces), default=0)


def _pieces(text: str) -> list[str]:
    return re.split(r"(?<=,) ", text)


def _parts(lines: Sequence[Sequence[str]], letters: str, width: int) -> list[list[int]]:
    """The columns of each part of a table that is too wide. Each part has the first column."""
    columns = zip_longest(*lines, fillvalue="")
    first, *others = (_least_width(*each) for each in zip(columns, letters, strict=True))
    parts, used = [[0]], first
    for k, size in enumerate(others, 1):
        if used + _GAP + size > width and len(parts[-1]) > 1:
            parts.append([0])
            used = first
        parts[-1].append(k)
        used += _GAP + size
    return parts


def _rich_table(lines: Sequence[Sequence[str]], letters: Sequence[str], width: int) -> Table:
    """The table, with as little wrapped as fits: first the text, and then the headings."""
    columns = list(zip_longest(*lines, fillvalue=""))
    least = [_least_width(*each) for each in zip(columns, letters, strict=True)]
    sizes = [
        max(cell_len(line) for cell in column for line in cell.split("\n")) for column in columns
    ]
    while sum(sizes) + _GAP * (len(sizes) - 1) > width and sizes != least:
        may_shrink = (k for k, size in enumerate(sizes) if size > least[k])
        sizes[max(may_shrink, key=lambda k: (letters[k] == "p", sizes[k]))] -= 1
    result = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for heading, letter, size in zip(lines[0], letters, sizes, strict=True):
        justify: Literal["left", "right"] = "right" if letter == "r" else "left"
        result.add_column(Text(heading), justify=justify, overflow="fold", max_width=size or None)
    for row in lines[1:]:
        result.add_row(
            *(Text(_wrapped(cell, size)) for cell, size in zip(row, sizes, strict=False))
        )
    return result


def _wrapped(text: str, width: int) -> str:
    """A list on as many lines as it needs. A name that has spaces stays on one."""
    first, *others = _pieces(text)
    lines = [first]
    for piece in others:
        if cell_len(f"{lines[-1]} {piece}") <= width:
            lines[-1] += f" {piece}"
        else:
            lines.append(piece)
    return "\n".join(lines)

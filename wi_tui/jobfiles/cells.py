"""Cells and tables: what all formats have in common."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from wi_tui.core.jobs import MAX_JOBS
from wi_tui.jobfiles.faults import Fault
from wi_tui.text import clip

MAX_ROWS = 50_000
MAX_CELLS = 1_000_000


class Cell(NamedTuple):
    text: str
    line: int
    typed: bool = False  # a workbook's number, whose point is surely a decimal point
    unsure: bool = False  # a formula's value, in a workbook that asks to be calculated anew


Row = list[Cell]
"""An empty list is an empty row."""


class Table(NamedTuple):
    """One instance, a job a row, whichever way the file had it."""

    header: Row  # empty if there is none
    body: list[Row]
    above: Sequence[Row] = ()
    stated: Cell | None = None  # how many jobs the file says there are
    separator: str = ""  # a space for any white space; none if the cells needed no splitting
    sideways: bool = False
    tidy: bool = False  # every row is a job: the format has no totals, comments or remarks
    notices: Sequence[str] = ()
    sheet: str = ""


class NoTable(Fault):
    """No job table was recognised in these rows. `advice` works out why."""

    def __init__(self, rows: list[Row], tidy: bool = False) -> None:
        super().__init__("no jobs found")
        self.rows = rows
        self.tidy = tidy  # the first row is surely a header, and each other row a job


def labels(texts: Iterable[str], line: int) -> Row:
    return [Cell(text, line) for text in texts]


def cell_at(row: Row, column: int | None) -> Cell:
    if column is None or column >= len(row):
        return Cell("", row[0].line if row else 0)
    return row[column]


def filled(row: Row) -> Row:
    return [cell for cell in row if cell.text]


def is_comment(row: Row) -> bool:
    return next((cell.text for cell in row if cell.text), "").startswith("#")


def is_count(row: Row) -> bool:
    """Whether the row is a lone whole number, as benchmark files begin with."""
    return bool(row and re.fullmatch("[0-9]{1,9}", row[0].text)) and len(filled(row)) == 1


def quoted(row: Row, most: int = 8) -> str:
    """A row's values, for a message."""
    texts = [clip(cell.text, 24) for cell in filled(row)[: most + 1]]
    return ", ".join(texts[:most]) + (", …" if texts[most:] else "")


def transposed(rows: list[Row]) -> list[Row]:
    width = max(map(len, rows), default=0)
    check_extent(width, width * len(rows))
    columns = ([cell_at(row, column) for row in rows] for column in range(width))
    return [column if filled(column) else [] for column in columns]


def check_extent(rows: int = 0, cells: int = 0, columns: int = 0) -> None:
    if max(rows, columns) > MAX_ROWS or cells > MAX_CELLS:
        raise Fault(
            f"the table is too large: the limits are {MAX_JOBS:,} jobs, "
            f"{MAX_ROWS:,} rows or columns, and {MAX_CELLS:,} cells"
        )


def line_finder(text: str) -> Callable[[int], int]:
    """From a position in the text, which must not go backward, to the number of its line."""
    last, line = 0, 1

    def line_at(position: int) -> int:
        nonlocal last, line
        last, line = position, line + text.count("\n", last, position)
        return line

    return line_at

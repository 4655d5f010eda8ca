"""Cells: what text files and workbooks have in common."""

import re
from typing import NamedTuple

from wi_tui.core.jobs import MAX_JOBS
from wi_tui.jobfiles.source import Fault
from wi_tui.text import clip

MAX_ROWS = 50_000
MAX_CELLS = 1_000_000


class Cell(NamedTuple):
    text: str
    line: int
    typed: bool = False  # a workbook's number, whose point is surely a decimal point


Row = list[Cell]
"""An empty list is an empty row."""


class Sheet(NamedTuple):
    rows: list[Row]
    separator: str = ""  # a space for any white space; none in a workbook
    name: str = ""
    has_rivals: bool = False


def cell_at(row: Row, column: int | None) -> Cell:
    if column is None or column >= len(row):
        return Cell("", row[0].line)
    return row[column]


def filled(row: Row) -> Row:
    return [cell for cell in row if cell.text]


def is_comment(row: Row) -> bool:
    return bool(row) and filled(row)[0].text.startswith("#")


def is_count(row: Row) -> bool:
    """Whether the row is a lone whole number, as benchmark files begin with."""
    return len(filled(row)) == 1 and bool(re.fullmatch("[0-9]{1,9}", row[0].text))


def quoted(row: Row, most: int = 8) -> str:
    """A row's values, for a message."""
    texts = [clip(cell.text, 24) for cell in filled(row)[: most + 1]]
    return ", ".join(texts[:most]) + (", …" if texts[most:] else "")


def transposed(rows: list[Row]) -> list[Row]:
    width = max(map(len, rows), default=0)
    check_extent(width, width * len(rows))
    columns = ([cell_at(row, column) for row in rows] for column in range(width))
    return [column if filled(column) else [] for column in columns]


def check_extent(rows: int, cells: int) -> None:
    if rows > MAX_ROWS or cells > MAX_CELLS:
        raise Fault(
            f"the table is too large: the limits are {MAX_JOBS:,} jobs, "
            f"{MAX_ROWS:,} rows and {MAX_CELLS:,} cells"
        )

"""Cells and tables: what all formats have in common."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from wi_tui.core.jobs import MAX_JOBS
from wi_tui.jobfiles.faults import Unusable
from wi_tui.text import clip

MAX_ROWS = 50_000
MAX_CELLS = 1_000_000
NESTED = "[…]"
"""Stands for a list or a matrix where one value is expected."""

_COMMENT = re.compile(r"#+(\s|$)")


class Cell(NamedTuple):
    """One value of a file, as text, and the line that it stands on."""

    text: str
    line: int
    # True if the file stored it as a number, or as an id in JSON. Then 1.200 is surely 1.2, and a
    # name is kept just as it is.
    typed: bool = False
    unsure: bool = False  # a formula's value, in a workbook that asks to be calculated anew


Row = list[Cell]
"""An empty list is an empty row."""


class Table(NamedTuple):
    """The jobs of one problem, with a row for each job even if the file has a column for each."""

    header: Row  # empty if there is none
    body: list[Row]
    above: Sequence[Row] = ()  # titles, comments and the start time
    stated_count: Cell | None = None  # how many jobs the file says there are
    separator: str = ""  # " " for any white space, and "" if the cells were not split by us
    sideways: bool = False  # whether the file has a column for each job
    jobs_only: bool = False  # every row is a job: the format has no totals, comments or remarks
    is_plain: bool = False
    # Its other values, by line. None if they are simply the lines that gave no job.
    settings: Mapping[int, str] | None = None


def row_of(texts: Iterable[str], line: int) -> Row:
    """A row of these texts, all on one line."""
    return [Cell(text, line) for text in texts]


def cell_at(row: Row, column: int | None) -> Cell:
    """The row's cell in this column, or an empty cell if it has none there."""
    if column is None or column >= len(row):
        return Cell("", row[0].line if row else 0)
    return row[column]


def filled(row: Row) -> Row:
    """The row's cells that are not empty."""
    return [cell for cell in row if cell.text]


def first_text(row: Row) -> str:
    """The text of the first cell that has any."""
    for cell in row:
        if cell.text:
            return cell.text
    return ""


def is_comment(row: Row) -> bool:
    """Whether the row begins with `# `. Without the space, `#1` may be a job's name."""
    return bool(_COMMENT.match(first_text(row)))


def is_count(row: Row) -> bool:
    """Whether the row is a lone whole number, as benchmark files begin with."""
    return bool(row and re.fullmatch("[0-9]{1,9}", row[0].text)) and len(filled(row)) == 1


def quoted(row: Row, most: int = 8) -> str:
    """A row's values, for a message."""
    texts = [clip(cell.text, 24) for cell in filled(row)[: most + 1]]
    if len(texts) > most:
        texts[most] = "…"
    return ", ".join(texts)


def transposed(rows: Sequence[Row]) -> list[Row]:
    """The columns that hold something, as rows. Short rows are padded with empty cells."""
    width = max(map(len, rows), default=0)
    check_extent(width, width * len(rows))
    columns = ([cell_at(row, column) for row in rows] for column in range(width))
    return [column for column in columns if filled(column)]


def check_extent(rows: int = 0, cells: int = 0, columns: int = 0) -> None:
    """Refuse a table that passes the limits, before it takes the time and the memory."""
    if max(rows, columns) > MAX_ROWS or cells > MAX_CELLS:
        raise Unusable(
            f"the table is too large: the limits are {MAX_JOBS:,} jobs, "
            f"{MAX_ROWS:,} rows or columns, and {MAX_CELLS:,} cells"
        )


def line_finder(text: str) -> Callable[[int], int]:
    """A function from a position in the text to its line. The positions must not go backward."""
    last, line = 0, 1

    def line_at(position: int) -> int:
        nonlocal last, line
        last, line = position, line + text.count("\n", last, position)
        return line

    return line_at

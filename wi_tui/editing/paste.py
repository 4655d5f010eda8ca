"""Where pasted text goes: a few cells as in a spreadsheet, and a whole table as its file would."""

import csv
import re
from io import StringIO
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.editing.draft import DUE, NAME, START, START_ROW, TIME, WEIGHT, Spot
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.grid import NoTable, row_of
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import HEADINGS, TextTable
from wi_tui.jobfiles.read import read_jobs
from wi_tui.jobfiles.source import Source
from wi_tui.jobfiles.stages import read_any_format, read_draft
from wi_tui.jobfiles.tables.header import candidates_in
from wi_tui.jobfiles.values.doubts import TableAsRead
from wi_tui.text import clip

_COLUMN_OF_ROLE = {"id": NAME, "t": TIME, "d": DUE, "w": WEIGHT}
_SEPARATORS = (";", ",", " ")

PastedLines = list[list[str]]
"""The pasted cells, a list for each line."""


class Paste(NamedTuple):
    """The text for each cell that a paste fills, a line that says so, and the reader's notices."""

    cells: dict[Spot, str]
    message: str
    notices: tuple[str, ...] = ()


class _Block(NamedTuple):
    """Pasted cells, and for each of the table's columns that they fill, which of theirs does."""

    lines: PastedLines
    sources: dict[int, int]
    notices: tuple[str, ...] = ()
    start: str = "0"


def plan_paste(table: TextTable, cursor: Spot, text: str) -> Paste:
    """What pasting this text at the cursor fills. Raises InputError if it does not fit."""
    if not text.strip():
        raise InputError("there is nothing in the pasted text")
    whole_table = _whole_table(text, has_names=bool(table.rows))
    text = re.sub(r"\r\n?", "\n", text).removesuffix("\n")
    if cursor.row == START_ROW:
        if not whole_table and "\n" not in text and "\t" not in text:
            return Paste({START: text.strip()}, "Pasted the start time.")
        cursor = Spot(0, NAME)
    block = whole_table or _headed_columns(text) or _few_cells(text, cursor.column, not table.rows)

    lines = list(block.lines)
    while lines and not any(lines[-1]) and cursor.row + len(lines) > len(table.rows):
        lines.pop()  # empty cells at the end clear what is there, but add no jobs
    if not lines:
        raise InputError("there are no jobs in the pasted text")
    cells = {} if block.start == "0" else {START: block.start}
    for row, line in enumerate(lines, cursor.row):
        for column, source in block.sources.items():
            cells[Spot(row, column)] = line[source] if source < len(line) else ""
    return Paste(cells, _what_is_filled(cells), block.notices)


def _whole_table(text: str, has_names: bool) -> _Block | None:
    """What the reader makes of the text, with any bad cells. None if it sees no table there."""
    data = text.encode("utf-8", "replace")
    has_words = any(map(str.isalpha, text))
    try:
        read, _ = read_any_format(File(data, None), ReadOptions())
    except Fault as fault:
        if not has_words or (isinstance(fault, NoTable) and not fault.knows_cause):
            return None
        cause = f"line {fault.line}: {fault}" if fault.line else str(fault)
        if (table := read_draft(fault)) is None:
            raise InputError(cause) from None
        notices, gives_names = [cause, *fault.notices], any(row[NAME] for row in table.rows)
    else:
        if _may_be_a_few_cells(read):
            return None
        instance, notices, _ = read_jobs(Source("the pasted text", "", data), ReadOptions())
        table, gives_names = TextTable.of(instance), "id" in read.columns
    first = TIME if has_names and not gives_names else NAME
    sources = {column: column for column in range(first, len(table.headings))}
    return _Block(list(map(list, table.rows)), sources, tuple(notices), table.start)


def _may_be_a_few_cells(read: TableAsRead) -> bool:
    """A 1 could pass for a count, and among rows of `name t d` the jobs P and D for headings."""
    header, jobs = read.table.header, len(read.rows)
    is_mostly_unread = len(header) > 2 * len(read.columns)
    return (jobs == 1 and not header) or (read.table.sideways and jobs <= 3 and is_mostly_unread)


def _headed_columns(text: str) -> _Block | None:
    """Some columns with their headings, such as just the due dates. Each goes to its own."""
    header, *lines = _split(text.lstrip("\n"), "\t")
    found = candidates_in(row_of(header, 1), ReadOptions().spec)
    sources = {column: found[role][0] for role, column in _COLUMN_OF_ROLE.items() if role in found}
    # A heading such as D or N may as well be a job's name, unless numbers stand under it.
    below = (cell for line in lines for k, cell in enumerate(line) if k in sources.values())
    is_meant = any(map(is_number, below)) or (
        lines and text.lower().startswith(("job\n", "name\n"))
    )
    if any(map(is_number, header)) or not is_meant:
        return None
    left_out = ", ".join(
        each for k, each in enumerate(header) if each and k not in sources.values()
    )
    return _Block(lines, sources, (f"left out: {clip(left_out, 40)}",) if left_out else ())


def _few_cells(text: str, column: int, table_is_empty: bool) -> _Block:
    """Only tabs part columns, unless the table is empty and each line is plainly a whole job."""
    lines = _split(text, "\t")
    is_one_column = all(len(line) <= 1 for line in lines)
    are_numbers = all(is_number(line[0]) for line in lines if any(line))
    if table_is_empty and is_one_column and not (column != NAME and are_numbers):
        lines = _as_whole_jobs(text, column) or lines
    if table_is_empty and column == NAME and _shapes(lines) == {("number", "number")}:
        column = TIME  # times and due dates, with no names
    return _from_column(lines, column)


def _as_whole_jobs(text: str, column: int) -> PastedLines | None:
    """The lines cut at a separator that gives each the same shape, which is that of a job."""
    for separator in _SEPARATORS:
        lines = [line for line in _split(text, separator) if any(line)]
        shapes = _shapes(lines)
        if len(shapes) != 1:
            continue
        _, *values = shapes.pop()
        # Between spaces, "Gear 5 8 6" is more likely a name of two words than a job with a weight.
        widths = (3,) if separator == " " else (3, 4)
        has_name = column == NAME and len(lines[0]) in widths
        is_time_and_date = column <= TIME and len(lines[0]) == 2 and is_number(lines[0][0])
        if set(values) == {"number"} and (has_name or is_time_and_date):
            return lines
    return None


def _shapes(lines: PastedLines) -> set[tuple[str, ...]]:
    return {
        tuple("number" if is_number(cell) else "text" for cell in line)
        for line in lines
        if any(line)
    }


def _from_column(lines: PastedLines, first: int) -> _Block:
    width = max(map(len, lines), default=0)
    while first + width > WEIGHT and not any(any(line[width - 1 :]) for line in lines):
        width -= 1  # empty cells on the right make no weights
    if first + width > len(HEADINGS):
        room = ", ".join(HEADINGS[first:])
        raise InputError(
            f"the pasted rows have {width} columns, and from here there are only {room}"
        )
    return _Block(lines, {first + k: k for k in range(width)})


def _split(text: str, separator: str) -> PastedLines:
    """A spreadsheet quotes a cell that has a separator or a line break in it."""
    lines = text.split("\n")
    if separator == " ":
        return [line.split() for line in lines]
    try:
        cells = list(csv.reader(StringIO(text + "\n"), delimiter=separator, strict=True))
    except csv.Error:
        cells = [line.split(separator) for line in lines]
    return [[cell.strip() for cell in line] for line in cells]


def _what_is_filled(cells: dict[Spot, str]) -> str:
    spots = [spot for spot in cells if spot != START]
    columns = ", ".join(HEADINGS[column] for column in sorted({spot.column for spot in spots}))
    first, last = min(spots).row + 1, max(spots).row + 1
    rows = f"row {first:,}" if first == last else f"rows {first:,} to {last:,}"
    return f"Pasted {columns} in {rows}{', and the start time' if START in cells else ''}."

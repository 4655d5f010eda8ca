"""Where pasted text goes: as in a spreadsheet, or under a header each cell to its column."""

import csv
import re
from io import StringIO
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.editing.draft import DUE, NAME, START, START_ROW, TIME, WEIGHT, Spot
from wi_tui.jobfiles.cells.headings import read_heading
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.grid import row_of
from wi_tui.jobfiles.options import ColumnSpec
from wi_tui.jobfiles.plain import HEADINGS, TextTable, read_plain
from wi_tui.jobfiles.tables.header import candidates_in
from wi_tui.jobfiles.values.rows import TOTAL_LABEL
from wi_tui.text import clip

_COLUMN_OF_ROLE = {"id": NAME, "t": TIME, "d": DUE, "w": WEIGHT}
_SEPARATORS = (";", ",", " ")

PastedLines = list[list[str]]
"""The pasted cells, a list for each line."""


class Paste(NamedTuple):
    """The text for each cell that a paste fills, and a line that tells the user so."""

    cells: dict[Spot, str]
    message: str


class _Block(NamedTuple):
    """Pasted cells, and for each of the table's columns that they fill, which of theirs does."""

    lines: PastedLines
    sources: dict[int, int]
    notes: tuple[str, ...] = ()


def plan_paste(table: TextTable, cursor: Spot, text: str) -> Paste:
    """What pasting this text at the cursor fills. Raises InputError if it does not fit."""
    text = re.sub(r"\r\n?", "\n", text).removesuffix("\n")
    if not text.strip():
        raise InputError("there is nothing in the pasted text")
    if cursor.row == START_ROW:
        if "\n" not in text and "\t" not in text:
            return Paste({START: text}, "Pasted the start time.")
        cursor = Spot(0, NAME)

    cells: dict[Spot, str] = {}
    whole_file = None if table.rows else read_plain(text)
    if whole_file and whole_file.start != "0":
        cells[START] = whole_file.start
    if whole_file:
        block = _without_total(_from_column(list(map(list, whole_file.rows)), NAME))
    else:
        block = _under_header(text) or _without_header(text, cursor.column, not table.rows)

    lines = list(block.lines)
    while lines and not any(lines[-1]) and cursor.row + len(lines) > len(table.rows):
        lines.pop()  # empty cells at the end clear what is there, but add no jobs
    if not lines:
        raise InputError("there are no jobs in the pasted text")
    for row, line in enumerate(lines, cursor.row):
        for column, source in block.sources.items():
            cells[Spot(row, column)] = line[source] if source < len(line) else ""
    return Paste(cells, " ".join([_what_is_filled(cells), *block.notes]))


def _without_header(text: str, column: int, table_is_empty: bool) -> _Block:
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


def _under_header(text: str) -> _Block | None:
    """The cells under a first line of known headings, or None if there is no such line."""
    for separator in ["\t"] if "\t" in text else [*_SEPARATORS[:2], "\t", " "]:
        header, *lines = _split(text.lstrip("\n"), separator)
        candidates = candidates_in(row_of(header, 1), ColumnSpec({}, {}))
        sources = {
            _COLUMN_OF_ROLE[r]: ks[0] for r, ks in candidates.items() if r in _COLUMN_OF_ROLE
        }
        is_one_column = len(header) == 1
        if (is_one_column and separator != "\t") or not _is_header(header, lines, sources):
            continue
        first_is_words = not any(is_number(line[0]) for line in lines if line)
        if NAME not in sources and first_is_words and not read_heading(header[0]).role:
            sources[NAME] = 0
        return _without_total(_Block(lines, sources, _notes_on_header(header, sources)))
    return None


def _is_header(header: list[str], lines: PastedLines, sources: dict[int, int]) -> bool:
    """Whether the known headings are meant so, and are not jobs that are called D or N."""
    if not lines or any(map(is_number, header)):
        return False
    heads_numbers = any(
        source < len(line) and is_number(line[source])
        for column, source in sources.items()
        for line in lines
        if column != NAME
    )
    return heads_numbers or [text.lower() for text in header] in (["job"], ["jobs"], ["name"])


def _notes_on_header(header: list[str], sources: dict[int, int]) -> tuple[str, ...]:
    notes = []
    if left_out := [text for k, text in enumerate(header) if text and k not in sources.values()]:
        notes.append(f"Left out: {clip(', '.join(left_out), 40)}.")
    units = {read_heading(header[sources[k]]).unit for k in (TIME, DUE) if k in sources} - {""}
    if len(units) > 1:
        notes.append("t and d have different units, and neither is converted.")
    return tuple(notes)


def _without_total(block: _Block) -> _Block:
    lines = block.lines
    if len(lines) > 1 and lines[-1] and TOTAL_LABEL.fullmatch(lines[-1][0]):
        return _Block(lines[:-1], block.sources, (*block.notes, "The total row is skipped."))
    return block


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

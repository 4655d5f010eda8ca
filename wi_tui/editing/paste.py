"""Where pasted text goes: a few cells as in a spreadsheet, and a whole table as its file would."""

import csv
import re
from io import StringIO
from typing import NamedTuple

from wi_tui.asking.intake import take_in
from wi_tui.asking.questions import Question, Taken, ask_which_numbers
from wi_tui.core.errors import InputError
from wi_tui.editing.draft import DUE, NAME, START, START_ROW, TIME, WEIGHT, Spot
from wi_tui.editing.whole_row import whole_row
from wi_tui.jobfiles.account import Account
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.faults import Fault, Notice
from wi_tui.jobfiles.grid import row_of
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import HEADINGS, TextTable
from wi_tui.jobfiles.source import Source
from wi_tui.jobfiles.stages import read_once
from wi_tui.jobfiles.tables.header import candidates_in
from wi_tui.jobfiles.values.doubts import go_up_by_one
from wi_tui.text import clip

_COLUMN_OF_ROLE = {"id": NAME, "t": TIME, "d": DUE, "w": WEIGHT}
_LONGEST_CELL = 40  # characters; a longer line with spaces is a sentence, and no name or number

PastedLines = list[list[str]]
"""The pasted cells, a list for each line."""


class Paste(NamedTuple):
    """The text for each cell that a paste fills, a line that says so, and the reader's account."""

    cells: dict[Spot, str]
    message: str
    account: Account = Account()


class _Block(NamedTuple):
    """Pasted cells, and for each of the table's columns that they fill, which of theirs does."""

    lines: PastedLines
    sources: dict[int, int]
    account: Account = Account()
    start: str = "0"


def as_source(text: str) -> Source:
    """Pasted text, as the reader takes a file."""
    return Source("the pasted text", "", text.encode("utf-8", "replace"))


def plan_paste(table: TextTable, cursor: Spot, text: str) -> Paste | Question:
    """What pasting this text at the cursor fills, or what must be asked first.

    Raises InputError if it does not fit.
    """
    if not text.strip():
        raise InputError("there is nothing in the pasted text")
    begins_table = not table.rows and cursor.column == NAME
    match None if _is_one_column(text, begins_table) else _as_whole_table(text):
        case Taken() as taken:
            return plan_table(table, cursor, taken)
        case Question() as question if _is_worth_asking(question, text, begins_table):
            return question
        case Question() as question:
            try:
                return _plan_cells(table, cursor, text)
            except InputError:
                if "\t" in text and not question.choices:  # cells that do not fit
                    raise
                return question
    return _plan_cells(table, cursor, text)


def _is_worth_asking(question: Question, text: str, begins_table: bool) -> bool:
    """Whether to ask, where the text might also be just some cells."""
    if question.choices:
        return begins_table or "\t" not in text  # else tabs say which cell is which
    bare_numbers = [line for line in question.lines if line.numbers == line.tokens]
    return begins_table and "\t" not in text and len(bare_numbers) > 1  # those are no names


def _plan_cells(table: TextTable, cursor: Spot, text: str) -> Paste:
    """What the text fills from the cursor on, as in a spreadsheet."""
    text = re.sub(r"\r\n?", "\n", text).removesuffix("\n")
    if cells := whole_row(table, cursor, text.strip()):
        return Paste(cells, _what_is_filled(cells))
    if cursor.row == START_ROW:
        if "\n" not in text and "\t" not in text:
            return Paste({START: text.strip()}, "Pasted the start time.")
        cursor = Spot(0, NAME)
    return _plan(table, cursor.row, _headed_columns(text) or _few_cells(text, cursor.column))


def plan_table(table: TextTable, cursor: Spot, taken: Taken) -> Paste:
    """What a whole table fills, from the cursor's row on. If it has no names, ours stay."""
    first = TIME if table.rows and not taken.has_names else NAME
    sources = {column: column for column in range(first, len(taken.table.headings))}
    lines = list(map(list, taken.table.rows))
    block = _Block(lines, sources, taken.account, taken.table.start)
    return _plan(table, max(cursor.row, 0), block)


def _plan(table: TextTable, top: int, block: _Block) -> Paste:
    lines = list(block.lines)
    while lines and not any(lines[-1]) and top + len(lines) > len(table.rows):
        lines.pop()  # empty cells at the end clear what is there, but add no jobs
    if not lines:
        raise InputError("there are no jobs in the pasted text")
    cells = {} if block.start == "0" else {START: block.start}
    for row, line in enumerate(lines, top):
        for column, source in block.sources.items():
            cells[Spot(row, column)] = line[source] if source < len(line) else ""
    return Paste(cells, _what_is_filled(cells), block.account)


def _as_whole_table(text: str) -> Taken | Question | None:
    """What `wi-tui new` would make of the text as a file. None if that sees no table in it."""
    source = as_source(text)
    is_misread = _is_misread(source)
    try:
        if is_misread:
            return ask_which_numbers(source.data, ReadOptions())
        return take_in(source, ReadOptions())
    except InputError:
        if not any(map(str.isalpha, text)):
            return None
        raise


def _is_misread(source: Source) -> bool:
    """Whether the reader would take a few copied cells for a table of its own.

    In a column of times `1` and `1 200`, the 1 would be a count of one job. And in rows of
    `name t d`, the jobs named P and D would be the headings of a table on its side.
    """
    try:
        read, _ = read_once(source.data, ReadOptions())
    except Fault:
        return False
    header, jobs = read.table.header, len(read.rows)
    is_mostly_unread = len(header) > 2 * len(read.columns)
    return (jobs == 1 and not header) or (read.table.sideways and jobs <= 3 and is_mostly_unread)


def _is_one_column(text: str, begins_table: bool) -> bool:
    """Whether the text is one column of a spreadsheet, perhaps with its heading.

    At the very beginning of a table, bare numbers are more likely all the data, unless they are
    the jobs' own numbers.
    """
    first, *others = lines = [line.strip() for line in text.strip().splitlines() if line.strip()]
    if "\t" in text or not others:
        return False
    if begins_table and is_number(first):
        return go_up_by_one(lines)
    may_have_words = not begins_table  # names, or slips such as 1O for 10
    return all(
        is_number(each) or (may_have_words and not re.search("[ ,;]", each)) for each in others
    )


def _headed_columns(text: str) -> _Block | None:
    """Some columns with their headings, such as just the due dates. Each goes to its own."""
    header, *lines = _split(text.lstrip("\n"))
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
    notices = (Notice(f"left out: {clip(left_out, 40)}"),) if left_out else ()
    return _Block(lines, sources, Account("", notices))


def _few_cells(text: str, column: int) -> _Block:
    """Only tabs part the columns, so `Gear 5` stays one name."""
    lines = _split(text)
    if "\t" not in text and any(
        len(cell) > _LONGEST_CELL and " " in cell for line in lines for cell in line
    ):
        raise InputError("this is a sentence, and no name or number")
    return _from_column(lines, column)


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


def _split(text: str) -> PastedLines:
    """A spreadsheet quotes a cell that has a tab or a line break in it."""
    try:
        cells = list(csv.reader(StringIO(text + "\n"), delimiter="\t", strict=True))
    except csv.Error:
        cells = [line.split("\t") for line in text.split("\n")]
    return [[cell.strip() for cell in line] for line in cells]


def _what_is_filled(cells: dict[Spot, str]) -> str:
    spots = [spot for spot in cells if spot != START]
    columns = ", ".join(HEADINGS[column] for column in sorted({spot.column for spot in spots}))
    first, last = min(spots).row + 1, max(spots).row + 1
    rows = f"row {first:,}" if first == last else f"rows {first:,} to {last:,}"
    return f"Pasted {columns} in {rows}{', and the start time' if START in cells else ''}."

"""Where pasted text goes: a few cells as in a spreadsheet, and a whole table as its file would."""

import re
from typing import NamedTuple

from wi_tui.asking.inquiry import Inquiry, Taken
from wi_tui.asking.intake import take_in
from wi_tui.core.errors import InputError
from wi_tui.editing.draft import DUE, NAME, START, START_ROW, TIME, WEIGHT, Spot
from wi_tui.editing.whole_row import whole_row
from wi_tui.jobfiles import (
    HEADINGS,
    ReadOptions,
    Source,
    TextTable,
    count_up,
    is_number,
    role_of,
    split_at,
)
from wi_tui.text import clip

AS_PASTED = ReadOptions(encoding="utf-8")

_COLUMN_OF_ROLE = {"id": NAME, "t": TIME, "d": DUE, "w": WEIGHT}
_LONGEST_CELL = 40  # characters; a longer line with spaces is a sentence, and no name or number

PastedLines = list[list[str]]
"""The pasted cells, a list for each line."""


class Paste(NamedTuple):
    """The text for each cell that a paste fills, a line that says so, and what was read."""

    cells: dict[Spot, str]
    message: str
    told: str = ""


class _Block(NamedTuple):
    """Pasted cells, and for each of the table's columns that they fill, which of theirs does."""

    lines: PastedLines
    sources: dict[int, int]
    told: str = ""
    start: str | None = None


def as_source(text: str) -> Source:
    """Pasted text, as the reader takes a file."""
    return Source("the pasted text", "", text.encode("utf-8", "replace"))


def plan_paste(table: TextTable, cursor: Spot, text: str) -> Paste | Inquiry:
    """What pasting this text at the cursor fills, or what must be asked first.

    Raises InputError if it does not fit.
    """
    if not text.strip():
        raise InputError("there is nothing in the pasted text")
    begins_table = not table.rows and cursor.column == NAME
    is_a_block = "\t" in text and not (begins_table or any(map(str.isalpha, text)))
    match None if is_a_block or _is_one_column(text, begins_table) else _as_whole_table(text):
        case Taken() as taken:
            return plan_table(table, cursor, taken)
        case Inquiry() as inquiry if _is_worth_asking(inquiry, text, begins_table):
            return inquiry
        case Inquiry() as inquiry:
            try:
                return _plan_cells(table, cursor, text)
            except InputError:
                if "\t" in text and not inquiry.replies:  # a question would offer nothing
                    raise
                return inquiry
    return _plan_cells(table, cursor, text)


def _is_worth_asking(inquiry: Inquiry, text: str, begins_table: bool) -> bool:
    """Whether to ask, where the text might also be just some cells."""
    if not inquiry.is_about_lists:
        return True
    if inquiry.replies:
        # In a table that has jobs, text with tabs is cells copied from a spreadsheet.
        return begins_table or "\t" not in text
    lines = (re.findall(r"[^\s,;]+", line) for line in inquiry.lines.values())
    of_bare_numbers = sum(all(map(is_number, words)) for words in lines)
    # As cells, lines of bare numbers would become the jobs' names, which is surely not meant.
    return begins_table and "\t" not in text and of_bare_numbers > 1


def _plan_cells(table: TextTable, cursor: Spot, text: str) -> Paste:
    """What the text fills from the cursor on, as in a spreadsheet."""
    text = re.sub(r"\r\n?", "\n", text).removesuffix("\n")
    if cells := whole_row(table, cursor, text.strip()):
        return Paste(cells, _what_is_filled(cells))
    if cursor.row == START_ROW:
        if "\n" not in text and "\t" not in text:
            return Paste({START: text.strip()}, "Pasted the start time.")
        cursor = Spot(0, NAME)
    plan = _plan(table, cursor.row, _headed_columns(text) or _few_cells(text, cursor.column))
    return plan._replace(message=f"{plan.message} {plan.told}".strip())


def plan_table(table: TextTable, cursor: Spot, taken: Taken) -> Paste:
    """What a whole table fills, from the cursor's row on. If it has no names, ours stay."""
    first = TIME if table.rows and not taken.has_names else NAME
    sources = {column: column for column in range(first, len(taken.table.headings))}
    lines = list(map(list, taken.table.rows))
    block = _Block(lines, sources, taken.told, taken.table.start if taken.gives_start else None)
    plan = _plan(table, max(cursor.row, 0), block)
    return plan._replace(message=" ".join(filter(None, [plan.message, taken.told, taken.fault])))


def _plan(table: TextTable, top: int, block: _Block) -> Paste:
    lines = list(block.lines)
    while lines and not any(lines[-1]) and top + len(lines) > len(table.rows):
        lines.pop()  # empty cells at the end clear what is there, but add no jobs
    if not lines:
        raise InputError("there are no jobs in the pasted text")
    cells = {} if block.start is None else {START: block.start}
    for row, line in enumerate(lines, top):
        for column, source in block.sources.items():
            cells[Spot(row, column)] = line[source] if source < len(line) else ""
    return Paste(cells, _what_is_filled(cells), block.told)


def _as_whole_table(text: str) -> Taken | Inquiry | None:
    """What `wi-tui new` would make of the text as a file. None if it is only some numbers."""
    try:
        return take_in(as_source(text), AS_PASTED)
    except InputError:
        if not any(map(str.isalpha, text)):
            return None
        raise


def _is_one_column(text: str, begins_table: bool) -> bool:
    """Whether the text is one column of a spreadsheet, perhaps with its heading.

    At the very beginning of a table, bare numbers are more likely all the data, unless they are
    the jobs' own numbers.
    """
    first, *others = lines = [line.strip() for line in text.strip().splitlines() if line.strip()]
    if "\t" in text or not others:
        return False
    if begins_table and is_number(first):
        return count_up(lines)
    may_have_words = not begins_table  # it may hold names, or a slip such as 1O for 10
    return all(
        is_number(each) or (may_have_words and not re.search("[ ,;]", each)) for each in others
    )


def _headed_columns(text: str) -> _Block | None:
    """Some columns with their headings, such as just the due dates. Each goes to its own."""
    header, *lines = split_at(text.lstrip("\n"), "\t")
    roles = list(map(role_of, header))
    sources = {
        column: roles.index(role) for role, column in _COLUMN_OF_ROLE.items() if role in roles
    }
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
    return _Block(lines, sources, f"Not read: {clip(left_out, 40)}." if left_out else "")


def _few_cells(text: str, column: int) -> _Block:
    """Only tabs part the columns, so `Gear 5` stays one name."""
    lines = split_at(text, "\t")
    is_long = any(len(cell) > _LONGEST_CELL and " " in cell for line in lines for cell in line)
    if is_long and "\t" not in text:
        raise InputError("this is a sentence, and no name or number")
    return _from_column(lines, column)


def _from_column(lines: PastedLines, first: int) -> _Block:
    width = max(map(len, lines), default=0)
    while first + width > WEIGHT and not any(any(line[width - 1 :]) for line in lines):
        width -= 1  # or empty cells on the right would add a column of weights
    if first + width > len(HEADINGS):
        room = ", ".join(HEADINGS[first:])
        raise InputError(
            f"the pasted rows have {width} columns, and from here there are only {room}"
        )
    return _Block(lines, {first + k: k for k in range(width)})


def _what_is_filled(cells: dict[Spot, str]) -> str:
    spots = [spot for spot in cells if spot != START]
    columns = ", ".join(HEADINGS[column] for column in sorted({spot.column for spot in spots}))
    first, last = min(spots).row + 1, max(spots).row + 1
    rows = f"row {first:,}" if first == last else f"rows {first:,} to {last:,}"
    return f"Pasted {columns} in {rows}{', and the start time' if START in cells else ''}."

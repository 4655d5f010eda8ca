"""A small spreadsheet for the jobs: a cursor, the value being typed, and undo. It draws nothing."""

from dataclasses import replace
from typing import NamedTuple

from wi_tui.asking.inquiry import Inquiry, Taken
from wi_tui.asking.intake import ask_again
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import MAX_JOBS
from wi_tui.editing.draft import (
    DUE,
    NAME,
    START,
    START_ROW,
    TIME,
    Spot,
    text_at,
    with_cells,
    with_new_row,
    with_rows,
)
from wi_tui.editing.job_file import Stamp
from wi_tui.editing.paste import AS_PASTED, Paste, as_source, plan_paste, plan_table
from wi_tui.editing.whole_row import is_own_header, whole_row
from wi_tui.jobfiles import ReadOptions, Source, TextTable, is_number


class Typing(NamedTuple):
    """A value that is not yet in its cell: the text before the caret, and after it."""

    left: str = ""
    right: str = ""
    in_place: bool = False  # after F2, ← and → move the caret within the cell

    @property
    def text(self) -> str:
        """The whole value."""
        return self.left + self.right


class _Revision(NamedTuple):
    table: TextTable
    told: str
    cursor: Spot  # where the next change was made, to which undo returns


class Origin(NamedTuple):
    """The file or the paste that was last taken in. For a paste, also where it went."""

    source: Source
    options: ReadOptions = ReadOptions()
    stamp: Stamp | None = None  # of the file, when it was read
    is_a_paste: bool = False
    table: TextTable = TextTable()
    cursor: Spot = Spot(0, NAME)
    told: str = ""  # what had been read into that table


class TableEditor:
    """Every way to change the table. A change that cannot be made raises InputError."""

    def __init__(self, table: TextTable, told: str = "") -> None:
        self.table = with_rows(table, table.rows)
        self.told = told  # what was read, of the file and the pastes that the table came from
        self._as_taken = self.table
        self.cursor = Spot(0, TIME if table.rows else NAME)
        self.typing: Typing | None = None
        self.origin: Origin | None = None
        self._undo: list[_Revision] = []
        self._redo: list[_Revision] = []

    @property
    def table_with_typing(self) -> TextTable:
        """The table as it would be if the value being typed were entered now."""
        if self.typing is None or self.typing.text.strip() == text_at(self.table, self.cursor):
            return self.table
        text = self.typing.text.strip()
        return with_cells(
            self.table, whole_row(self.table, self.cursor, text) or {self.cursor: text}
        )

    @property
    def has_edits(self) -> bool:
        """Whether the table has been changed since it came from its file."""
        return self.table_with_typing != self._as_taken

    @property
    def typed_start(self) -> str | None:
        """The start time, if the user has typed a good one."""
        start = self.table.start
        return start if start != self._as_taken.start and is_number(start) else None

    # Within a cell

    def type(self, text: str) -> None:
        """Put text at the caret. The first that is typed replaces what the cell held."""
        if self.cursor.row == MAX_JOBS:
            raise InputError(f"the limit is {MAX_JOBS:,} jobs")
        typing = self.typing or Typing()
        self.typing = typing._replace(left=typing.left + text)

    def edit_in_place(self) -> None:
        """Go on from what the cell holds, with the caret free to move."""
        if self.typing is None:
            self.type(text_at(self.table, self.cursor))
        assert self.typing
        self.typing = self.typing._replace(in_place=True)

    def backspace(self) -> None:
        """Rub out the character before the caret, or the cell's last."""
        typing = self.typing or Typing(text_at(self.table, self.cursor))
        if typing.text:
            self.typing = typing._replace(left=typing.left[:-1])

    def delete(self) -> None:
        """Rub out the character after the caret when editing in place. Else clear the cell."""
        if self.typing and self.typing.in_place:
            self.typing = self.typing._replace(right=self.typing.right[1:])
        else:
            self.typing = Typing()
            self.enter()

    def move_caret(self, distance: int) -> bool:
        """Move the caret, if the cell is being edited in place. Returns whether it is."""
        if self.typing is None or not self.typing.in_place:
            return False
        text, caret = self.typing.text, max(len(self.typing.left) + distance, 0)
        self.typing = Typing(text[:caret], text[caret:], in_place=True)
        return True

    def enter(self) -> None:
        """Put what is being typed into its cell, good or bad."""
        table, self.typing = self.table_with_typing, None
        self._change(table)

    def cancel(self) -> bool:
        """Drop what is being typed. Returns whether there was any."""
        was_typing, self.typing = self.typing is not None, None
        return was_typing

    # Between cells

    def move_to(self, row: int, column: int) -> None:
        """Enter what is being typed, and go to this cell or the nearest that there is."""
        self.enter()
        row = min(max(row, START_ROW), len(self.table.rows))
        column = min(max(column, NAME), len(self.table.headings) - 1)
        self.cursor = START if row == START_ROW else Spot(row, column)

    def advance(self) -> None:
        """Go to the next cell, also from a bad value, so that one who types on stays in step."""
        row, column = self.cursor
        text = self.typing.text.strip() if self.typing else ""
        ends_the_row = row == START_ROW or column == len(self.table.headings) - 1
        if is_own_header(self.table, self.cursor, text):
            self.cancel()
        elif ends_the_row or whole_row(self.table, self.cursor, text):
            self.move_to(row + 1, NAME)
        else:
            self.move_to(row, column + 1)

    def retreat(self) -> None:
        """Go to the cell before, which undoes the move of `advance`."""
        row, column = self.cursor
        if column == NAME:
            self.move_to(row - 1, len(self.table.headings) - 1)
        else:
            self.move_to(row, column - 1)

    # The whole table

    def insert_row(self) -> None:
        """Add a job above the cursor's."""
        self.enter()
        row = max(self.cursor.row, 0)
        self._change(with_new_row(self.table, row))
        self.move_to(row, NAME)

    def remove_row(self) -> None:
        """Remove the cursor's job, if it is on one."""
        self.enter()
        rows = [row for k, row in enumerate(self.table.rows) if k != self.cursor.row]
        self._change(with_rows(self.table, rows))

    def paste(self, text: str) -> str | Inquiry:
        """Paste into the value being typed, or else from the cursor on.

        Returns what was filled, or a question whose last answer is for `take`.
        """
        value = text.rstrip("\r\n")
        if self.typing and value.isprintable():
            self.type(value)
            return "Pasted into the value that is being typed."
        self.enter()
        origin = Origin(
            as_source(text),
            AS_PASTED,
            is_a_paste=True,
            table=self.table,
            cursor=self.cursor,
            told=self.told,
        )
        plan = plan_paste(self.table, self.cursor, text)
        self.origin = origin
        return plan if isinstance(plan, Inquiry) else self._fill(origin, plan)

    def ask_again(self) -> Inquiry:
        """Ask again about the last paste, or else about the file. A start time is kept."""
        if self.origin is None:
            raise InputError("there is no pasted text or file to ask about")
        self.enter()
        options, start = self.origin.options, self.table.start
        is_set = self.typed_start or (start != "0" and is_number(start))
        if is_set and not options.starts_on_date:
            options = replace(options, start=start)
            self.origin = self.origin._replace(table=self.origin.table._replace(start=start))
        return ask_again(self.origin.source, options)

    def take(self, taken: Taken) -> str:
        """Put in the jobs that the answers give, in place of what their text gave before."""
        origin = self.origin
        assert origin
        are_as_many = len(taken.table.rows) == len(self.table.rows)
        if are_as_many and not (taken.has_names or origin.table.rows):
            # The new answer gives only numbers, so the jobs keep the names that they have.
            pairs = zip(self.table.rows, taken.table.rows, strict=True)
            rows = tuple((old[NAME], *new[TIME:]) for old, new in pairs)
            taken = taken._replace(table=taken.table._replace(rows=rows))
        plan, typed_start = plan_table(origin.table, origin.cursor, taken), self.typed_start
        self._fill(origin, plan)
        if not origin.is_a_paste:
            start = self._as_taken.start if typed_start == self.table.start else self.table.start
            self._as_taken = self.table._replace(start=start)
        self.move_to(origin.cursor.row, NAME)
        return " ".join(filter(None, [taken.told, taken.fault])) or plan.message

    def _fill(self, origin: Origin, plan: Paste) -> str:
        """Fill the cells. What was told of the cells that stay is kept."""
        table = with_cells(origin.table, plan.cells)
        self._change(table)
        numbers = (Spot(row, column) for row in range(len(table.rows)) for column in (TIME, DUE))
        before = "" if all(spot in plan.cells for spot in numbers) else origin.told
        self.told = "\n".join(filter(None, [before, plan.told]))
        return plan.message

    def undo(self) -> bool:
        """Take back the last change, and go to where it was made. Returns whether there was one."""
        return self._travel(self._undo, self._redo)

    def redo(self) -> bool:
        """Make again the last change that was undone. Returns whether there was one."""
        return self._travel(self._redo, self._undo)

    def _change(self, table: TextTable) -> None:
        if table != self.table:
            self._undo.append(_Revision(self.table, self.told, self.cursor))
            self._redo.clear()
            self.table = table

    def _travel(self, source: list[_Revision], target: list[_Revision]) -> bool:
        self.enter()
        if not source:
            return False
        table, told, cursor = source.pop()
        target.append(_Revision(self.table, self.told, cursor))
        self.table, self.told = table, told
        self.move_to(*cursor)
        return True

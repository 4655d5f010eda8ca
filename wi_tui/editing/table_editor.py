"""A small spreadsheet for the jobs: a cursor, the value being typed, and undo. It draws nothing."""

from dataclasses import replace
from typing import NamedTuple

from wi_tui.asking.intake import ask_about
from wi_tui.asking.questions import Question, Taken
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
from wi_tui.editing.paste import Paste, as_source, plan_paste, plan_table
from wi_tui.editing.whole_row import is_own_header, whole_row
from wi_tui.jobfiles.account import Account
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import TextTable
from wi_tui.jobfiles.source import Source


class Typing(NamedTuple):
    """A value that is not yet in its cell: the text before the caret, and after it."""

    left: str = ""
    right: str = ""
    in_place: bool = False  # whether ← and → move the caret, and not to another cell

    @property
    def text(self) -> str:
        """The whole value."""
        return self.left + self.right


class _Revision(NamedTuple):
    table: TextTable
    account: Account
    cursor: Spot  # where the change from it was made


class Origin(NamedTuple):
    """The file or the paste that was last taken in, and the table and place that it went into."""

    source: Source
    table: TextTable = TextTable()
    cursor: Spot = Spot(0, NAME)
    options: ReadOptions = ReadOptions()
    account: Account = Account()  # of that table


class TableEditor:
    """Every way to change the table. A change that cannot be made raises InputError."""

    def __init__(self, table: TextTable, account: Account | None = None) -> None:
        self.table = with_rows(table, table.rows)
        self.account = account or Account()  # of the file and the pastes that the table came from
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

    def paste(self, text: str) -> str | Question:
        """Paste into the value being typed, or else from the cursor on.

        Returns what was filled, or a question whose last answer is for `take`.
        """
        value = text.rstrip("\r\n")
        if self.typing and value.isprintable():
            self.type(value)
            return "Pasted into the value that is being typed."
        self.enter()
        origin = Origin(as_source(text), self.table, self.cursor, account=self.account)
        plan = plan_paste(self.table, self.cursor, text)
        self.origin = origin
        return plan if isinstance(plan, Question) else self._fill(origin, plan)

    def ask_again(self) -> Question:
        """Ask which numbers are which, in the last paste or else in the file."""
        if self.origin is None:
            raise InputError("there is no pasted text or file to ask about")
        self.enter()
        options = self.origin.options
        if options.starts_on_date:  # the question knows no calendar
            options = replace(options, start=None, day=None)
        if self.origin.table.start != "0":  # then there is no need to ask for it
            options = replace(options, start=self.origin.table.start)
        return ask_about(self.origin.source, options)

    def take(self, answer: Taken) -> str:
        """Put in the jobs that the answers give, in place of what their text gave before."""
        assert self.origin
        table, cursor = self.origin.table, self.origin.cursor
        plan = plan_table(table, cursor, answer)
        told = self._fill(
            self.origin, plan._replace(message=answer.account.reading or plan.message)
        )
        self.move_to(cursor.row, NAME)
        return told

    def _fill(self, origin: Origin, plan: Paste) -> str:
        """Fill the cells, and add what was read to the account of the cells that stay."""
        table = with_cells(origin.table, plan.cells)
        self._change(table)
        numbers = (Spot(row, column) for row in range(len(table.rows)) for column in (TIME, DUE))
        before = Account() if all(spot in plan.cells for spot in numbers) else origin.account
        self.account = Account(
            "\n".join(filter(None, [before.reading, plan.account.reading])),
            (
                *before.notices,
                *(each for each in plan.account.notices if each not in before.notices),
            ),
        )
        return plan.message

    def undo(self) -> bool:
        """Take back the last change, and go to where it was made. Returns whether there was one."""
        return self._travel(self._undo, self._redo)

    def redo(self) -> bool:
        """Make again the last change that was undone. Returns whether there was one."""
        return self._travel(self._redo, self._undo)

    def _change(self, table: TextTable) -> None:
        if table != self.table:
            self._undo.append(_Revision(self.table, self.account, self.cursor))
            self._redo.clear()
            self.table = table

    def _travel(self, source: list[_Revision], target: list[_Revision]) -> bool:
        self.enter()
        if not source:
            return False
        table, account, cursor = source.pop()
        target.append(_Revision(self.table, self.account, cursor))
        self.table, self.account = table, account
        self.move_to(*cursor)
        return True

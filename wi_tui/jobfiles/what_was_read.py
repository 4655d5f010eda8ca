"""What was read from a file, so that the user can see whether that is what they meant."""

from typing import NamedTuple

from wi_tui.jobfiles.grid import cell_at
from wi_tui.jobfiles.values.doubts import TableAsRead
from wi_tui.text import clip, plural

_ROLE_NAMES = {"id": "names", "t": "t", "d": "d", "w": "weights"}
_MOST_COLUMNS_NAMED = 8


class WhatWasRead(NamedTuple):
    """Which part of a file gave the jobs. Each column is told by its heading or its position."""

    jobs: int
    lines: frozenset[int]  # those that hold the jobs' values
    header_lines: frozenset[int]
    sheet: str
    columns: dict[str, str]  # by role
    unread: list[str]
    is_plain: bool  # if so there is nothing to tell

    def __str__(self) -> str:
        where = _span(self.lines) + (f" of sheet '{clip(self.sheet, 40)}'" if self.sheet else "")
        sources = ", ".join(
            f"{_ROLE_NAMES[role]} from {name}" for role, name in self.columns.items()
        )
        unread = f"; not read: {self.unread_in_words}" if self.unread else ""
        return f"Read {plural(self.jobs, 'job')} from {where}: {sources}{unread}."

    @property
    def unread_in_words(self) -> str:
        """The first few of the columns that were not read, and how many more there are."""
        named, more = self.unread[:_MOST_COLUMNS_NAMED], len(self.unread) - _MOST_COLUMNS_NAMED
        return ", ".join(named) + (f" and {more:,} more" if more > 0 else "")


def what_was_read(read: TableAsRead, is_plain: bool) -> WhatWasRead:
    """Which lines and columns of the table gave the jobs."""
    used = {role: read.columns[role] for role in _ROLE_NAMES if role in read.columns}
    if not read.instance.weights:
        used.pop("w", None)
    rows = [read.table.header, *(job.row for job in read.rows)]
    filled = sorted({column for row in rows for column, cell in enumerate(row) if cell.text})
    return WhatWasRead(
        jobs=len(read.rows),
        lines=frozenset([cell_at(job.row, k).line for k in used.values() for job in read.rows]),
        header_lines=frozenset(cell.line for cell in read.table.header),
        sheet=read.table.sheet,
        columns={role: _name_of(read, column) for role, column in used.items()},
        unread=[_name_of(read, column) for column in filled if column not in used.values()],
        is_plain=is_plain,
    )


def _name_of(read: TableAsRead, column: int) -> str:
    if heading := read.heading(column):
        return f"'{clip(heading, 30)}'"
    if read.table.sideways:
        return _span(frozenset(cell_at(job.row, column).line for job in read.rows))
    return f"column {column + 1}"


def _span(lines: frozenset[int]) -> str:
    first, last = min(lines), max(lines)
    return f"line {first}" if first == last else f"lines {first} to {last}"

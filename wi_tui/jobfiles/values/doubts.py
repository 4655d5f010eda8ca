"""What makes a reading doubtful, and so must not pass in silence."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wi_tui.core.jobs import Instance
from wi_tui.jobfiles.cells.dates import count_values, is_compact_date, is_value
from wi_tui.jobfiles.cells.headings import read_heading
from wi_tui.jobfiles.grid import Table, cell_at, is_comment
from wi_tui.jobfiles.options import ReadOptions, RoleColumns
from wi_tui.jobfiles.tables.columns import MEANINGS
from wi_tui.jobfiles.values.rows import JobCells
from wi_tui.text import clip


class _IgnoredQuantity(NamedTuple):
    """Something that would change the problem, but of which W-I takes no notice."""

    plural: str
    neutral_value: str  # with this in every row, it changes nothing


_IGNORED = {
    "w": _IgnoredQuantity("weights", "1"),
    "priority": _IgnoredQuantity("priorities", "1"),
    "release": _IgnoredQuantity("release dates", "0"),
    "setup": _IgnoredQuantity("setup times", "0"),
    "predecessor": _IgnoredQuantity("precedences", "-"),
    "machine": _IgnoredQuantity("machines", "1"),
}
_LONGEST_RUN_BY_CHANCE = 3  # so many times may go up by one, and be no job numbers


class TableAsRead(NamedTuple):
    """A table, and what was made of it."""

    table: Table
    columns: RoleColumns
    rows: list[JobCells]
    instance: Instance

    def heading(self, column: int) -> str:
        """A column's heading, or "" if it has none."""
        return cell_at(self.table.header, column).text

    def texts(self, column: int) -> list[str]:
        """A column's text for each job."""
        return [cell_at(job.row, column).text for job in self.rows]


def doubts(read: TableAsRead, options: ReadOptions) -> Iterator[str]:
    """A notice for each thing about the reading that the user may not expect."""
    yield from _ignored_quantities(read)
    yield from _jobs_like_comments(read)
    if options.day is None and all(map(is_compact_date, read.texts(read.columns["d"]))):
        yield "the due dates look like calendar dates, but are read as plain numbers"
    yield from _unlikely_columns(read, options)
    yield from _most_numbers_unread(read)


def go_up_by_one(texts: Sequence[str]) -> bool:
    """Whether these are three or more whole numbers that go up by one, as job numbers do."""
    if len(texts) < 3 or not re.fullmatch("[0-9]{1,18}", texts[0]):
        return False
    numbered = enumerate(texts, int(texts[0]))
    return all(text.lstrip("0") == str(number).lstrip("0") for number, text in numbered)


def _ignored_columns(read: TableAsRead) -> dict[int, _IgnoredQuantity]:
    roles = {k: read_heading(cell.text).role for k, cell in enumerate(read.table.header)}
    unread = (column for column in roles if column not in read.columns.values())
    return {column: _IGNORED[roles[column]] for column in unread if roles[column] in _IGNORED}


def _ignored_quantities(read: TableAsRead) -> Iterator[str]:
    if any(weight != 1 for weight in read.instance.weights.values()):
        heading = clip(read.heading(read.columns["w"]), 24)
        yield "W-I ignores the weights" + (f" in column '{heading}'" if heading else "")
    for column, quantity in _ignored_columns(read).items():
        changes_nothing = re.compile(rf"({quantity.neutral_value}([.,]0*)?)?")
        if not all(map(changes_nothing.fullmatch, read.texts(column))):
            yield f"the {quantity.plural} in column '{clip(read.heading(column), 24)}' are ignored"


def _jobs_like_comments(read: TableAsRead) -> Iterator[str]:
    marked = [job for job in read.rows if is_comment(job.row)]
    if 0 < len(marked) < len(read.rows) and not read.table.jobs_only:
        yield f"line {marked[0].t.line}: read as a job; a comment needs a space after #"


def _unlikely_columns(read: TableAsRead, options: ReadOptions) -> Iterator[str]:
    """Columns that are read as t or d, though their headings or their numbers say otherwise."""
    chosen_by_headings = bool(read.table.header) and not options.spec.option
    for role, meaning in MEANINGS.items():
        column = read.columns[role]
        heading, texts = read.heading(column), read.texts(column)
        if options.spec.columns and read_heading(heading).role not in ("", role):
            yield f"the column '{clip(heading, 24)}' is read as the {meaning}"
        may_be_job_numbers = column == 0 and len(texts) > _LONGEST_RUN_BY_CHANCE
        if may_be_job_numbers and not chosen_by_headings and go_up_by_one(texts):
            yield f"the {meaning}s go up by one, as job numbers would"


def _most_numbers_unread(read: TableAsRead) -> Iterator[str]:
    explained = {*read.columns.values(), *_ignored_columns(read)}
    used = sum(is_value(text) for column in explained for text in read.texts(column))
    table = read.table
    above = [] if table.sideways else [row for row in table.above if not is_comment(row)]
    total = sum(map(count_values, [*above, *table.body]))
    if total > 2 * used:
        yield f"only {used:,} of the table's {total:,} numbers are read"

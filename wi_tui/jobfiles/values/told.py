"""The one line that says what was read. A remark is "" where there is nothing to say.

The remarks may be on the screen when a picture of it is exported, so they quote only jobs' names.
"""

from collections.abc import Mapping, Sequence

from wi_tui.core.jobs import Job
from wi_tui.core.times import Time
from wi_tui.jobfiles.grid import Table
from wi_tui.jobfiles.options import RoleColumns
from wi_tui.jobfiles.values.columns import heading_of
from wi_tui.jobfiles.values.rows import JobRow
from wi_tui.text import clip, in_words, plural

_ROLE_NAMES = {"id": "names", "t": "t", "d": "d", "w": "weights", "r": "the order of arrival"}
_MOST_NAMED = 8


def what_was_read(
    table: Table, sheet: str, rows: Sequence[JobRow], read: RoleColumns, unread: str
) -> str:
    """How many jobs there are, on which lines, and from which columns."""
    lines = {cell.line for row in (rows[0], rows[-1]) for cell in (row.t, row.d)}
    where = f"line {min(lines)}" if len(lines) == 1 else f"lines {min(lines)} to {max(lines)}"
    if sheet:
        where += f" of sheet '{clip(sheet, 40)}'"
    sources = ", ".join(
        f"{name} from {heading_of(table, read[role])}"
        for role, name in _ROLE_NAMES.items()
        if role in read
    )
    if unread:
        sources += f"; not read: {unread}"
    return f"Read {plural(len(rows), 'job')} from {where}: {sources}."


def unread_columns(table: Table, rows: Sequence[JobRow], read: RoleColumns) -> str:
    """The columns that hold something and are not read."""
    wide = (cells for cells in (table.header, *(r.cells for r in rows)) if len(cells) > len(read))
    used = {k for cells in wide for k, cell in enumerate(cells) if cell.text}
    return _abridged([heading_of(table, k) for k in sorted(used - set(read.values()))])


def of_instances(count: int) -> str:
    """That the first of so many problems was taken."""
    return f"This is instance 1 of {count:,}; --instance picks another." if count > 1 else ""


def of_summaries(summaries: Sequence[JobRow], table: Table) -> str:
    """Which rows were left out."""
    lines = _abridged([f"line {row.line}" for row in summaries])
    named = plural(len(summaries), "column") if table.sideways else lines
    return f"Left out as a summary: {named}." if summaries else ""


def of_new_names(given: Sequence[str | None], jobs: Sequence[Job]) -> str:
    """Which names had to change."""
    pairs = zip(given, jobs, strict=True)
    new = [clip(job.id, 24) for name, job in pairs if name not in (None, job.id)]
    return f"A repeated name is changed to {_abridged(new)}." if new else ""


def of_weights(weights: Mapping[str, Time]) -> str:
    """That weights make no difference."""
    return "W-I ignores the weights." if any(weight != 1 for weight in weights.values()) else ""


def _abridged(items: Sequence[str]) -> str:
    more = len(items) - _MOST_NAMED
    return in_words([*items[:_MOST_NAMED], f"{more:,} more"]) if more > 0 else ", ".join(items)

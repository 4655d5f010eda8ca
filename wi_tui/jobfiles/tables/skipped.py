"""Notices of the rows above and below a table, which are not read."""

from collections.abc import Callable, Iterable

from wi_tui.jobfiles.cells.start import start_value
from wi_tui.jobfiles.faults import Notice
from wi_tui.jobfiles.grid import Row, cell_at, is_comment, is_count, quoted
from wi_tui.jobfiles.lines import doubt_line, doubt_rest
from wi_tui.jobfiles.options import RoleColumns


def notices_above(
    above: list[Row], columns: RoleColumns, any_or_all: Callable[[Iterable[bool]], bool]
) -> list[Notice]:
    """A notice for each row above the table that looks like a job.

    It does if its t and d begin with a digit. `any_or_all` says whether one of the two is enough.
    """
    notices: list[Notice] = []
    for row in above:
        if not row or is_count(row) or start_value(row) or row[0].text.startswith("# "):
            continue
        if any_or_all(cell_at(row, columns[role]).text[:1].isdigit() for role in "td"):
            text = f"skipped, above the table: {quoted(row, 4)}"
            notices.append(doubt_line(row[0].line, text))
    return notices


def notices_below(below: list[Row]) -> list[Notice]:
    """One notice, if anything but comments stands there."""
    rest = [row for row in below if row and not is_comment(row)]
    if not rest:
        return []
    return [doubt_rest(rest[0][0].line, "only the table above this line is read")]

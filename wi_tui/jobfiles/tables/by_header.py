"""Tables that have headings: above the jobs, or to the left of them."""

from collections.abc import Iterator
from itertools import pairwise, takewhile

from wi_tui.jobfiles.grid import Row, Table, filled, is_comment, is_count, transposed
from wi_tui.jobfiles.options import ColumnSpec
from wi_tui.jobfiles.tables.counts import is_data
from wi_tui.jobfiles.tables.header import HEADER_ROWS, Header, candidates_in, find_header, is_header
from wi_tui.jobfiles.tables.skipped import notices_above, notices_below

_MOST_ROWS_BETWEEN_TABLES = 9  # a later table's start time is looked for within these


def by_header(rows: list[Row], spec: ColumnSpec) -> list[Table]:
    """A table for each instance, or none if no headings name both t and d."""
    on_top = None if spec.option == "--rows" else find_header(rows, spec)
    stop = _end_of_labelled_rows(rows, spec)
    turned = transposed([row for row in rows[:stop] if row and not is_comment(row)])
    on_left = find_header(turned, spec)

    if on_left and (on_top is None or _left_wins(on_left, on_top, stop, len(turned))):
        header, body = turned[on_left.row], turned[on_left.row + 1 :]
        notices = notices_below(rows[stop:])
        return [Table(header, body, rows[:stop], sideways=True, notices=notices)]
    if on_top is None:
        return []
    first = _table_under(rows, on_top.row, spec)
    return [first, *_later_tables(first)]


def _left_wins(on_left: Header, on_top: Header, stop: int, columns: int) -> bool:
    """Whether the first column holds the headings, when the first row seems to hold them too."""
    # Both are in one table, as when two jobs are named D and P. The more complete header wins.
    if on_top.row < stop:
        return (on_left.is_usual, on_left.share_known) > (on_top.is_usual, on_top.share_known)
    # `Time: 8` and `Due: 6` above the real table are remarks, and not a table of one job.
    has_several_jobs = columns > 2
    return has_several_jobs and (on_left.is_usual or not on_top.is_usual)


def _table_under(rows: list[Row], index: int, spec: ColumnSpec) -> Table:
    above, header, body = rows[:index], rows[index], rows[index + 1 :]
    columns = {role: found[0] for role, found in candidates_in(header, spec).items()}
    if body and is_count(body[0]) and int(body[0][0].text) == sum(map(is_data, body)):
        body = body[1:]
    return Table(header, body, above, notices=notices_above(above, columns, all))


def _later_tables(first: Table) -> Iterator[Table]:
    """Further instances under the same header, each with the rows that stand just above it."""
    body, headings = first.body, [cell.text for cell in filled(first.header)]
    starts = [k for k, row in enumerate(body) if [cell.text for cell in filled(row)] == headings]
    for start, stop in pairwise([*starts, len(body)]):
        upward = reversed(body[max(start - _MOST_ROWS_BETWEEN_TABLES, 0) : start])
        above = list(takewhile(lambda row: not is_data(row), upward))[::-1]
        yield Table(body[start], body[start + 1 : stop], above)


def _end_of_labelled_rows(rows: list[Row], spec: ColumnSpec) -> int:
    """Where a table ends that has its headings in the first column. 0 if there is no such table.

    It ends at the first empty row below the labels for t and d.
    """
    for usual_only in (True, False):
        labels: Row = []
        for index, row in enumerate([*rows[:HEADER_ROWS], []]):
            if len(cells := filled(row)) > 1:
                labels.append(cells[0])
            elif not row and is_header(labels, spec, usual_only):
                return index
    return 0

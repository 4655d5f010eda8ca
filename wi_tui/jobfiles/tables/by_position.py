"""Tables whose columns are known by their positions: from `--columns`, or under a count."""

from itertools import takewhile

from wi_tui.jobfiles.cells.dates import is_value
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.cells.start import is_content
from wi_tui.jobfiles.faults import Fault, Notice
from wi_tui.jobfiles.grid import Row, Table, cell_at, filled, is_count, transposed
from wi_tui.jobfiles.options import ColumnSpec, RoleColumns
from wi_tui.jobfiles.tables.counts import Block, is_data, without_answer
from wi_tui.jobfiles.tables.skipped import notices_above, notices_below

_T_THEN_D = ColumnSpec({"t": 0, "d": 1}, {}, width=2)


def by_count(block: Block) -> Table | None:
    """The table of a benchmark file: a count, then a `t d` pair a row, or a row of each."""
    table = by_position(block, _T_THEN_D)
    if table is None or table.stated_count is None or table.header:
        return None
    if len(filled(table.body[0])) != 2:
        return None
    pairs = _rows_that_begin_with_a_number(table.body)
    if table.stated_count.text == "2" and len(pairs) == 2 and not table.sideways:
        cause = "two rows of two numbers could be a job a row or a job a column"
        raise Fault(cause, pairs[0][0].line, [{"columns": "t,d"}, {"rows": "t,d"}])
    return table


def by_position(block: Block, spec: ColumnSpec) -> Table | None:
    """The table that begins at the first row with values for t and d, or None if no row has."""
    first = _first_job(block.rows, spec.columns)
    if first is None:
        return None
    above, body = block.above + block.rows[:first], block.rows[first:]
    header = _header_among(block.rows[:first])
    notices = notices_above(above, spec.columns, any)

    if quantities := _line_a_quantity(body, block, spec):
        notices += notices_below(body[body.index(quantities[-1]) + 1 :])
        jobs = transposed(quantities)
        return Table(header, jobs, above, block.stated_count, sideways=True, notices=notices)

    width = len(filled(body[0]))
    if width > spec.width:
        notices.append(
            Notice(f"--columns names {spec.width} of {width} columns; the rest are ignored")
        )
    jobs = without_answer(body, block.size, notices)
    return Table(header, jobs, above, block.stated_count, notices=notices)


def _first_job(rows: list[Row], columns: RoleColumns) -> int | None:
    def values_given(row: Row) -> int:
        if not is_content(row) or is_count(row):
            return 0
        return sum(is_value(cell_at(row, columns[role]).text) for role in "td")

    first = next((k for k, row in enumerate(rows) if values_given(row) == 2), None)
    while first and values_given(rows[first - 1]):  # a job with one bad value is still a job
        first -= 1
    return first


def _header_among(above: list[Row]) -> Row:
    """The last of these rows, if it has several cells. Else no header."""
    content = [row for row in above if is_content(row)]
    return content[-1] if content and len(filled(content[-1])) > 1 else []


def _line_a_quantity(body: list[Row], block: Block, spec: ColumnSpec) -> list[Row]:
    """The lines of a table that turns out to have a column for each job. Else an empty list.

    Under the count 3, the lines `8 9 6` and `6 7 8` are the times and the due dates of three jobs.
    """
    width = len(filled(body[0]))
    if block.stated_count is None or width == spec.width:
        return []
    lines = _rows_that_begin_with_a_number(body)
    count_fits_only_across = width == block.size and sum(map(is_data, lines)) != block.size
    if count_fits_only_across:
        lines = list(takewhile(is_data, lines))  # leave out a lone total below them
    count_fits_down = len(lines) == block.size
    return lines if len(lines) == spec.width and not count_fits_down else []


def _rows_that_begin_with_a_number(rows: list[Row]) -> list[Row]:
    return [row for row in rows if row and is_number(row[0].text)]

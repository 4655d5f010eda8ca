"""Cells → table: where the jobs are, and which way they run."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from wi_tui.jobfiles.advice import advise
from wi_tui.jobfiles.cells import (
    Cell,
    Row,
    Sheet,
    cell_at,
    filled,
    is_comment,
    is_count,
    quoted,
    transposed,
)
from wi_tui.jobfiles.columns import (
    HEADER_ROWS,
    Columns,
    Places,
    find_header,
    is_header,
    settle,
)
from wi_tui.jobfiles.numbers import is_number
from wi_tui.jobfiles.source import Fault
from wi_tui.jobfiles.start import start_value


class Table(NamedTuple):
    """A job a row, whichever way the file had them."""

    above: list[Row]
    header: Row  # empty if there is none
    body: list[Row]
    places: Places
    separator: str
    columns: Columns
    stated_count: Cell | None = None  # a first line that says how many jobs follow


def find_table(sheet: Sheet, columns: Columns, notices: list[str]) -> Table:
    rows = _without_margin(sheet.rows)
    sheet = sheet._replace(rows=rows)
    if columns.places:
        table = _by_position(sheet, columns, notices)
    else:
        table = _by_header(sheet, columns, notices) or _benchmark(sheet, columns, notices)
    if table is None:
        raise advise(rows, columns)
    return table


def _without_margin(rows: list[Row]) -> list[Row]:
    """Without the empty columns left of the table, so that positions count from its edge."""
    wide = [row for row in rows if len(filled(row)) > 1]
    margin = min((row.index(filled(row)[0]) for row in wide), default=0)
    if not margin:
        return rows
    return [row[margin:] if len(filled(row)) > 1 else filled(row) for row in rows]


def _by_header(sheet: Sheet, columns: Columns, notices: list[str]) -> Table | None:
    rows = sheet.rows
    header = find_header(rows, columns)
    block = _labelled_block(rows, columns)
    turned = transposed([row for row in rows[block] if row and not is_comment(row)])
    sideways = find_header(turned, columns)
    if sideways and header:
        # Jobs named D and P can pass for headings either way, so the clearer header wins.
        # A list of labels and values above a table is no table of one job.
        overlap = header.row < block.stop
        wins = sideways.clarity > header.clarity if overlap else len(turned) > 2
        sideways = sideways if wins else None
    if sideways:
        _notice_rest(rows[block.stop :], notices)
        places = settle(sideways, turned, notices)
        body = turned[sideways.row + 1 :]
        return Table(
            rows[: block.stop], turned[sideways.row], body, places, sheet.separator, columns
        )
    if not header:
        return None
    above, body = rows[: header.row], rows[header.row + 1 :]
    places = settle(header, rows, notices)
    _notice_jobs_above(above, places, all, notices)
    return Table(above, rows[header.row], body, places, sheet.separator, columns)


def _labelled_block(rows: list[Row], columns: Columns) -> slice:
    """The first run of rows whose labels, read downward, make a header."""
    labels: Row = []
    for index, row in enumerate([*rows[:HEADER_ROWS], []]):
        if len(filled(row)) > 1:
            labels.append(filled(row)[0])
        elif not row and is_header(labels, columns):
            return slice(0, index)
    return slice(0, 0)


def _notice_rest(rows: list[Row], notices: list[str]) -> None:
    if rest := [row for row in rows if row and not is_comment(row)]:
        notices.append(f"line {rest[0][0].line}: only the table above this line is read")


def _notice_jobs_above(
    above: list[Row], places: Places, enough: Callable[[Iterable[bool]], bool], notices: list[str]
) -> None:
    """What stands above the table is passed over in silence, unless it looks like a job."""
    for row in filter(None, above):
        explained = is_count(row) or start_value(row) or row[0].text.startswith("# ")
        numeric = (cell_at(row, places[role]).text[:1].isdigit() for role in "td")
        if not explained and enough(numeric):
            notices.append(f"line {row[0].line}: skipped, above the table: {quoted(row, 4)}")


def _benchmark(sheet: Sheet, columns: Columns, notices: list[str]) -> Table | None:
    """A count, then a `t d` pair a row, or a row of each."""
    table = _by_position(sheet, Columns({"t": 0, "d": 1}, {}, 2), [])
    if columns.headings or not table or not table.stated_count or table.header:
        return None
    pairs = [row for row in table.body if row and is_number(row[0].text)]
    if len(filled(table.body[0])) != 2:
        return None
    if table.stated_count.text == "2" and len(pairs) == 2 and pairs[0][0].line != pairs[1][0].line:
        raise Fault(
            "two rows of two numbers could be a job a row or a job a column; "
            "for a job a row give --columns t,d, or else label the rows t and d",
            pairs[0][0].line,
        )
    return _by_position(sheet, table.columns, notices)


def _by_position(sheet: Sheet, columns: Columns, notices: list[str]) -> Table | None:
    rows, places = sheet.rows, columns.places

    def numbers(row: Row) -> int:
        if not row or is_comment(row) or is_count(row) or start_value(row):
            return 0
        return sum(is_number(cell_at(row, places[role]).text) for role in "td")

    first = next((k for k, row in enumerate(rows) if numbers(row) == 2), None)
    if first is None:
        return None
    while first and numbers(rows[first - 1]):  # a first job with one bad value is still a job
        first -= 1
    above, body = rows[:first], rows[first:]
    _notice_jobs_above(above, places, any, notices)
    before = [row for row in above if row and not is_comment(row) and not start_value(row)]
    header = before.pop() if before and len(filled(before[-1])) > 1 else []
    count = before[-1][0] if before and is_count(before[-1]) else None
    width = len(filled(body[0]))
    series = [row for row in body if row and is_number(row[0].text)]
    if count and len(series) == columns.width != width and int(count.text) != len(series):
        _notice_rest(body[body.index(series[-1]) + 1 :], notices)
        body = transposed(series)
    elif width > columns.width:
        notices.append(f"--columns names {columns.width} of {width} columns; the rest are ignored")
    return Table(above, header, body, places, sheet.separator, columns, count)

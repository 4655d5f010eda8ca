"""Rows of cells → tables: where the jobs are in a text file or a sheet, and which way they run."""

from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise, takewhile

from wi_tui.jobfiles.cells import (
    NoTable,
    Row,
    Table,
    cell_at,
    filled,
    is_comment,
    is_count,
    quoted,
    transposed,
)
from wi_tui.jobfiles.columns import HEADER_ROWS, find_header, is_header, rivals_in
from wi_tui.jobfiles.counted import Block, blocks, is_data, without_answer
from wi_tui.jobfiles.dates import is_value
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.numbers import is_number
from wi_tui.jobfiles.options import Naming, Places, ReadOptions
from wi_tui.jobfiles.series import by_lines, by_stream
from wi_tui.jobfiles.start import start_value

_PAIRS = Naming({"t": 0, "d": 1}, {}, 2)


def find_tables(rows: list[Row], separator: str, options: ReadOptions) -> list[Table]:
    """One for each instance. Raises NoTable if it is not plain what the rows mean."""
    rows, naming = _without_margin(rows), options.naming
    if options.jobs:
        tables = by_stream(rows, naming.width, options.jobs)
    elif options.rows and naming.places:
        tables = by_lines(rows, naming)
    elif naming.places:
        tables = _each_block(rows, lambda block: _by_position(block, naming))
    elif table := _by_header(rows, naming):
        tables = [table] if table.sideways else [table, *_under_the_same_header(table)]
    else:
        tables = [] if naming.headings else _each_block(rows, _benchmark)
    if not tables:
        raise NoTable(rows)
    return [table._replace(separator=separator) for table in tables]


def _each_block(rows: list[Row], read: Callable[[Block], Table | None]) -> list[Table]:
    """As far as the first that is no table, so that no instance gets another's number."""
    return [table for table in takewhile(bool, map(read, blocks(rows))) if table]


def _without_margin(rows: list[Row]) -> list[Row]:
    """Without the empty columns left of the table, so that positions count from its edge."""
    wide = [row for row in rows if len(filled(row)) > 1]
    margin = min((row.index(filled(row)[0]) for row in wide), default=0)
    if not margin:
        return rows
    return [row[margin:] if len(filled(row)) > 1 else filled(row) for row in rows]


def _by_header(rows: list[Row], naming: Naming) -> Table | None:
    header = None if naming.option == "--rows" else find_header(rows, naming)
    stop = _end_of_labels(rows, naming)
    turned = transposed([row for row in rows[:stop] if row and not is_comment(row)])
    sideways = find_header(turned, naming)
    if sideways and header:
        # Jobs named D and P can pass for headings either way, so the clearer header wins.
        # A list of labels and values above a table is no table of one job.
        usual = sideways.clarity[0] >= header.clarity[0]
        wins = sideways.clarity > header.clarity if header.row < stop else usual and len(turned) > 2
        sideways = sideways if wins else None
    notices: list[str] = []
    if sideways:
        _notice_rest(rows[stop:], notices)
        body = turned[sideways.row + 1 :]
        return Table(turned[sideways.row], body, rows[:stop], sideways=True, notices=notices)
    if not header:
        return None
    above, names, body = rows[: header.row], rows[header.row], rows[header.row + 1 :]
    places = {role: found[0] for role, found in rivals_in(names, naming).items()}
    _notice_jobs_above(above, places, all, notices)
    if body and is_count(body[0]) and int(body[0][0].text) == sum(map(is_data, body)):
        body = body[1:]
    return Table(names, body, above, notices=notices)


def _under_the_same_header(table: Table) -> Iterator[Table]:
    """Further instances, each with whatever start time stands just above it."""
    body, texts = table.body, [cell.text for cell in filled(table.header)]
    starts = [k for k, row in enumerate(body) if [cell.text for cell in filled(row)] == texts]
    for start, stop in pairwise([*starts, len(body)]):
        between = takewhile(lambda row: not is_data(row), reversed(body[max(start - 9, 0) : start]))
        yield Table(body[start], body[start + 1 : stop], [*between][::-1])


def _end_of_labels(rows: list[Row], naming: Naming) -> int:
    """Where the first run of rows ends whose labels, read downward, make a header. Else 0."""
    for usual in (True, False):
        labels: Row = []
        for index, row in enumerate([*rows[:HEADER_ROWS], []]):
            if len(cells := filled(row)) > 1:
                labels.append(cells[0])
            elif not row and is_header(labels, naming, usual):
                return index
    return 0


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


def _benchmark(block: Block) -> Table | None:
    """A count, then a `t d` pair a row, or a row of each."""
    table = _by_position(block, _PAIRS)
    if not table or not table.stated or table.header or len(filled(table.body[0])) != 2:
        return None
    pairs = [row for row in table.body if row and is_number(row[0].text)]
    if table.stated.text == "2" and len(pairs) == 2 and not table.sideways:
        cause = "two rows of two numbers could be a job a row or a job a column"
        raise Fault(cause, pairs[0][0].line, [{"columns": "t,d"}, {"rows": "t,d"}])
    return table


def _by_position(block: Block, naming: Naming) -> Table | None:
    rows, places, count = block.rows, naming.places, block.stated

    def values(row: Row) -> int:
        if not row or is_comment(row) or is_count(row) or start_value(row):
            return 0
        return sum(is_value(cell_at(row, places[role]).text) for role in "td")

    first = next((k for k, row in enumerate(rows) if values(row) == 2), None)
    if first is None:
        return None
    while first and values(rows[first - 1]):  # a first job with one bad value is still a job
        first -= 1
    above, body = block.above + rows[:first], rows[first:]
    notices: list[str] = []
    _notice_jobs_above(above, places, any, notices)
    before = [row for row in rows[:first] if row and not is_comment(row) and not start_value(row)]
    header = before[-1] if before and len(filled(before[-1])) > 1 else []
    size, width = int(count.text) if count else 0, len(filled(body[0]))
    series = [row for row in body if row and is_number(row[0].text)]
    if width == size != naming.width and sum(map(is_data, series)) != size:
        series = list(takewhile(is_data, series))  # an answer below is no further quantity
    if count and len(series) == naming.width != width and size != len(series):
        _notice_rest(body[body.index(series[-1]) + 1 :], notices)
        return Table(header, transposed(series), above, count, sideways=True, notices=notices)
    if width > naming.width:
        notices.append(f"--columns names {naming.width} of {width} columns; the rest are ignored")
    return Table(header, without_answer(body, size, notices), above, count, notices=notices)

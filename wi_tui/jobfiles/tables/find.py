"""From rows of cells to tables: where the jobs are in a text file or a sheet."""

from collections.abc import Callable

from wi_tui.jobfiles.grid import NoTable, Row, Table, filled
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.tables.by_header import by_header
from wi_tui.jobfiles.tables.by_lines import by_lines, by_stream
from wi_tui.jobfiles.tables.by_position import by_count, by_position
from wi_tui.jobfiles.tables.counts import Block, blocks


def find_tables(rows: list[Row], separator: str, options: ReadOptions) -> list[Table]:
    """A table for each instance. Raises NoTable if it is not plain what the rows mean."""
    rows, spec = _without_margin(rows), options.spec
    if options.jobs:
        tables = by_stream(rows, spec.width, options.jobs)
    elif options.rows and spec.columns:
        tables = by_lines(rows, spec)
    elif spec.columns:
        tables = _read_each_block(rows, lambda block: by_position(block, spec))
    else:
        tables = by_header(rows, spec)
        if not tables and not spec.headings:
            tables = _read_each_block(rows, by_count)
    if not tables:
        raise NoTable(rows)
    return [table._replace(separator=separator) for table in tables]


def _read_each_block(rows: list[Row], read: Callable[[Block], Table | None]) -> list[Table]:
    tables = []
    for block in blocks(rows):
        table = read(block)
        if table is None:  # skipping it would make `--instance 3` open the fourth
            break
        tables.append(table)
    return tables


def _without_margin(rows: list[Row]) -> list[Row]:
    """The rows without the empty columns left of the table, so that positions count from it."""
    if any(row[0].text for row in rows if len(filled(row)) > 1):
        return rows
    wide = [row for row in rows if len(filled(row)) > 1]
    margin = min((row.index(filled(row)[0]) for row in wide), default=0)
    return (
        [row[margin:] if len(filled(row)) > 1 else filled(row) for row in rows] if margin else rows
    )

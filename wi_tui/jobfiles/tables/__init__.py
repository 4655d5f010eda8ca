"""Finding the tables in a text or on a sheet: by their headings, or else as the options say.

`splitting` cuts lines into cells. `headed` looks for headings above the jobs or left of them, and
`spaced` helps it where only single spaces part the columns. `lists` reads `p = 8, 9, 6`. `bare`
reads numbers that have no headings. `no_table` says what was found instead.
"""

from wi_tui.jobfiles.faults import NoTable, Unusable
from wi_tui.jobfiles.grid import Row, Table
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.tables.bare import bare_tables
from wi_tui.jobfiles.tables.headed import fits_positions, headed_tables, is_regular, numbers_of
from wi_tui.jobfiles.tables.lists import labelled_lists
from wi_tui.jobfiles.tables.no_table import BY_LINES, no_table
from wi_tui.jobfiles.tables.spaced import spaced_tables
from wi_tui.jobfiles.tables.splitting import (
    SPACES,
    likeliest_separator,
    separators_in,
    split_text,
    without_margin,
)
from wi_tui.jobfiles.text_file import TextFile

_TWO_WAYS = "the columns can be told apart in two ways, which give different numbers"


def tables_in_rows(rows: list[Row], options: ReadOptions) -> list[Table]:
    """A table for each problem on a sheet. Raises NoTable."""
    rows = without_margin(rows)
    return _or_else_bare(headed_tables(rows, "", options.spec), rows, "", options)


def tables_in_text(file: TextFile, options: ReadOptions) -> list[Table]:
    """A table for each problem in a text. Raises NoTable."""
    tables = _under_headings(file, options)
    if not (tables and numbers_of(tables[0], options.spec)):
        tables = labelled_lists(file.text, options.spec) or tables
    if tables and not options.spec.positions:
        return tables
    separator = likeliest_separator(file.page.kept(options), by_rows=bool(options.rows))
    return _or_else_bare(tables, split_text(file, separator), separator[0], options)


def _under_headings(file: TextFile, options: ReadOptions) -> list[Table]:
    """The tables of the split that gives a header. If several do, they must agree."""
    spec, splits = options.spec, []
    for separator in separators_in(file.page.lines):
        read = spaced_tables if separator == SPACES else headed_tables
        if tables := read(split_text(file, separator), separator[0], spec):
            splits.append(tables)
    with_jobs = [tables for tables in splits if numbers_of(tables[0], spec)]
    # Where white space parts the cells, an empty cell does not show. So all rows must be as wide.
    regular = [tables for tables in with_jobs if is_regular(tables[0])]
    counting = regular or [tables for tables in with_jobs if tables[0].separator != " "]
    if len({numbers_of(tables[0], spec) for tables in counting}) > 1:
        raise NoTable(_TWO_WAYS, counting[0][0].header[0].line, ways=[BY_LINES])
    if counting or with_jobs:
        return (counting or with_jobs[::-1])[0]
    return next((tables for tables in splits if is_regular(tables[0])), [])


def _or_else_bare(
    tables: list[Table], rows: list[Row], separator: str, options: ReadOptions
) -> list[Table]:
    """The tables with headings, unless the options give positions that those do not have."""
    spec = options.spec
    if tables and not options.jobs and (not spec.positions or fits_positions(tables[0], spec)):
        return tables
    if tables and options.rows and not (options.jobs or tables[0].sideways):
        raise Unusable(
            "this header heads columns, so --rows has no lines to name", tables[0].header[0].line
        )
    if bare := bare_tables(rows, options):
        return [table._replace(separator=separator) for table in bare]
    raise no_table(rows, spec)

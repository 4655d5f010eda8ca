"""OR-Library's weighted tardiness sets, such as wt40: nothing but numbers, 20 to a line."""

import re

from wi_tui.jobfiles.grid import MAX_ROWS, Cell, Table, check_extent, row_of
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.tables.bare import by_stream

_VECTORS = 375  # times, weights and due dates for each of 125 instances
_PER_LINE = 20
# 375 lines with fewer numbers than this are more likely 375 jobs.
_LEAST_JOBS = 10


def read(text: str, options: ReadOptions) -> list[Table]:
    """The 125 instances of an OR-Library set, or none if the numbers do not have its layout."""
    if options.jobs or not re.fullmatch(r"[0-9 \t\n]+", text):
        return []
    lines = text.strip().split("\n", MAX_ROWS)
    skipped = text.count("\n", 0, len(text) - len(text.lstrip()))
    rows = [(k, words) for k, line in enumerate(lines, skipped + 1) if (words := line.split())]
    widths = [len(words) for _, words in rows]
    check_extent(cells=sum(widths))
    size = sum(widths) // _VECTORS
    widths_of_a_vector = [min(_PER_LINE, size - done) for done in range(0, size, _PER_LINE)]
    if size < _LEAST_JOBS or widths != widths_of_a_vector * _VECTORS:
        return []
    if options.columns and size <= _PER_LINE:  # then it may as well be a table of 375 jobs
        return []
    if options.columns or (options.rows and options.spec.width != 3):
        options.refuse_positions("an OR-Library")
    tables = by_stream([row_of(words, line) for line, words in rows], 3, size)
    if options.rows:
        return tables
    count = Cell(str(size), 1)  # the problems are numbered, as those under a count are
    return [
        table._replace(header=row_of("twd", table.body[0][0].line), stated_count=count)
        for table in tables
    ]

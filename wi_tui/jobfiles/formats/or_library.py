"""OR-Library's weighted tardiness sets, such as wt40: nothing but numbers, 20 to a line."""

import re

from wi_tui.jobfiles.cells import Table, check_extent, labels
from wi_tui.jobfiles.formats import File
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.series import by_stream

_VECTORS = 375  # times, weights and due dates for each of 125 instances
_PER_LINE = 20
_LEAST_JOBS = 10  # with fewer, this is more likely a table of 375 jobs


def read(file: File, options: ReadOptions) -> list[Table] | None:
    if options.jobs or not re.fullmatch(r"[0-9 \t\n]+", file.text):
        return None
    lines = file.text.strip().split("\n", 50_000)
    skipped = file.text.count("\n", 0, len(file.text) - len(file.text.lstrip()))
    rows = [(k, words) for k, line in enumerate(lines, skipped + 1) if (words := line.split())]
    widths = [len(words) for _, words in rows]
    check_extent(cells=sum(widths))
    size = sum(widths) // _VECTORS
    vector = [min(_PER_LINE, size - done) for done in range(0, size, _PER_LINE)]
    if size < _LEAST_JOBS or widths != vector * _VECTORS:
        return None
    if options.columns and size <= _PER_LINE:
        return None
    if options.columns or (options.rows and options.naming.width != 3):
        options.forbid_places("an OR-Library")
    tables = by_stream([labels(words, line) for line, words in rows], 3, size)
    if options.rows:
        return tables
    return [table._replace(header=labels("twd", table.body[0][0].line)) for table in tables]

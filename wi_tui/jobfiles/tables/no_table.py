"""What to say when no table is found. Nothing is read on trial, so no reading is suggested."""

import re

from wi_tui.jobfiles.cells.dates import count_values
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.faults import SEVERAL_MACHINES, Choice, Fault, NoTable, Unusable
from wi_tui.jobfiles.grid import Row, cell_at, filled, is_comment, quoted
from wi_tui.jobfiles.options import ColumnSpec
from wi_tui.jobfiles.tables.headed import HEADER_ROWS, candidates_in, is_header
from wi_tui.text import clip

_MACHINE_TIME = re.compile(r"(m|p|t|pt|op|machine|stage|time|proc\w*)\W*\d", re.IGNORECASE)
_MOST_COLUMNS_LISTED = 12
_MOST_QUANTITIES = 8  # a table with more lines than this has a line for each job

_BY_HEADING = Choice({"columns": "t=HEADING,d=HEADING"}, "names the two columns")
_BY_POSITION = Choice({"columns": "id,t,d"}, "names the columns from the left; a - skips one")
_BY_LINE = Choice({"rows": "t,d"}, "names the lines, if each holds one quantity of all the jobs")
_AS_A_STREAM = Choice({"rows": "t,d", "jobs": "N"}, "the same, if the line breaks mean nothing")
BY_LINES = Choice({"lines": "FIRST:LAST"}, "leaves out other lines")
_START = Choice({"start": "T"}, "says when the work starts, if that is not 0")


def no_table(rows: list[Row], spec: ColumnSpec) -> Fault:
    """The fault, with the columns that there seem to be, and the options that describe a table."""
    for row in rows[HEADER_ROWS:]:
        if not count_values(row) and is_header(row, spec):
            return Fault(f"the header must be within the first {HEADER_ROWS} rows", row[0].line)
    rows = [row for row in rows if row and not is_comment(row)]
    counts = list(map(count_values, rows))
    if not any(counts):
        return NoTable("no jobs found: each needs a row with a processing time and a due date")
    first = next(k for k, count in enumerate(counts) if count >= min(max(counts), 2))
    body = [row for row in rows[first:] if count_values(row)]
    has_header = first > 0 and len(rows[first - 1]) == len(body[0]) and not counts[first - 1]
    header = rows[first - 1] if has_header else []
    if sum(bool(_MACHINE_TIME.fullmatch(cell.text)) for cell in header) > 1:
        return Unusable(SEVERAL_MACHINES, header[0].line)

    ways = [_BY_HEADING] if header else [_BY_POSITION] if counts[first] > 1 else []
    only_numbers = all(is_number(cell.text) for row in rows for cell in filled(row))
    if not header and counts[first] > 1 and (len(body) <= _MOST_QUANTITIES or only_numbers):
        ways.append(_BY_LINE)
    ways += [_AS_A_STREAM] if only_numbers else []
    ways += [BY_LINES, _START] if ways else []
    return NoTable(_cause(header, spec), (header or body[0])[0].line, _columns(header, body), ways)


def _cause(header: Row, spec: ColumnSpec) -> str:
    candidates = candidates_in(header, spec)
    for role, heading in spec.headings.items():
        if not candidates[role]:
            kind = "line" if spec.option == "--rows" else "column"
            return f"no {kind} is headed '{clip(heading, 24)}'"
    if spec.positions:
        return f"no row has numbers where {spec.option} puts t and d"
    if bool(candidates.get("t")) != bool(candidates.get("d")):
        lacking = "due date" if candidates.get("t") else "processing time"
        return f"no {lacking} column; found {quoted(header)}"
    return "no table was found with headings for the processing time and the due date"


def _columns(header: Row, body: list[Row]) -> list[str]:
    """Each heading with its first values."""
    return [
        f"{clip(cell.text, 24)}: {quoted([cell_at(row, k) for row in body[:4]], 3)}"
        for k, cell in enumerate(header[:_MOST_COLUMNS_LISTED])
        if cell.text
    ]

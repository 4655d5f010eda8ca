"""Why no job table was recognised."""

import re

from wi_tui.jobfiles.advice.blocks import several_blocks
from wi_tui.jobfiles.advice.offers import Shape, offers_for, possible_shapes, stream_offers
from wi_tui.jobfiles.cells.dates import count_values, is_value
from wi_tui.jobfiles.cells.start import is_content
from wi_tui.jobfiles.faults import SEVERAL_MACHINES, Fault, Offer
from wi_tui.jobfiles.grid import Cell, NoTable, Row, cell_at, filled, quoted
from wi_tui.jobfiles.options import ColumnSpec, ReadOptions
from wi_tui.jobfiles.tables.columns import MEANINGS
from wi_tui.jobfiles.tables.counts import blocks
from wi_tui.jobfiles.tables.header import HEADER_ROWS, candidates_in, is_header
from wi_tui.text import clip, plural

_MACHINE_HEADING = re.compile(
    r"(m|p|t|pt|op|ma\w+|mesin|stage|time|proc\w*)\W*(\d|[ab]\b).*", re.IGNORECASE
)
_MOST_COLUMNS_LISTED = 12


def find_cause(miss: NoTable, options: ReadOptions) -> Fault:
    """The first cause that fits, from the surest to the most general."""
    spec = options.spec
    if fault := _header_too_far_down(miss.rows, spec):
        return fault
    rows = miss.rows if miss.jobs_only else [row for row in miss.rows if is_content(row)]
    if not any(map(count_values, rows)):
        return Fault("no jobs found: each needs a row with a processing time and a due date")
    if miss.jobs_only:
        shape = Shape(rows[0], rows[1:])
        return (
            _heading_not_found(shape, spec)
            or _several_machines(shape, rows)
            or _unknown_columns([shape], spec, [])
        )
    asked_for_or_last = blocks(rows)[: options.instance or 1][-1]
    shapes = possible_shapes(asked_for_or_last)
    return (
        _heading_not_found(shapes[0], spec)
        or _several_machines(shapes[0], rows)
        or _positions_hold_no_numbers(shapes[0], spec)
        or several_blocks(miss.rows)
        or _unknown_columns(shapes, spec, stream_offers(rows))
    )


def _header_too_far_down(rows: list[Row], spec: ColumnSpec) -> Fault | None:
    for row in rows[HEADER_ROWS:]:
        if count_values(row) == 0 and is_header(row, spec):
            return Fault(f"the header must be within the first {HEADER_ROWS} rows", row[0].line)
    return None


def _heading_not_found(shape: Shape, spec: ColumnSpec) -> Fault | None:
    candidates = candidates_in(shape.header, spec)
    for role, heading in spec.headings.items():
        if not candidates[role]:
            kind = "line" if spec.option == "--rows" else "column"
            cause = f"no {kind} is headed '{clip(heading, 24)}'"
            return Fault(f"{cause}; found {quoted(shape.first_row)}", shape.first_row[0].line)
    return None


def _several_machines(shape: Shape, rows: list[Row]) -> Fault | None:
    machines = [cell for cell in shape.header if _MACHINE_HEADING.fullmatch(cell.text)]
    if len(machines) > 1 or _is_flow_shop_matrix(rows):
        return Fault(SEVERAL_MACHINES, shape.first_row[0].line)
    return None


def _is_flow_shop_matrix(rows: list[Row]) -> bool:
    """Whether the rows are the counts of jobs and of machines, and then a time for each pair."""
    top, *rest = ([cell.text for cell in filled(row)] for row in rows)
    if len(top) != 2 or not all(re.fullmatch("[0-9]{1,5}", text) for text in top):
        return False
    jobs, machines = map(int, top)
    # The three usual layouts: a row for each job, a row for each machine, or a row for each job
    # with a machine's number before each time.
    sizes = [(jobs, machines), (machines, jobs), (jobs, 2 * machines)]
    return machines > 1 and any(
        width > 2 and [len(row) for row in rest[:height]] == [width] * height
        for height, width in sizes
    )


def _positions_hold_no_numbers(shape: Shape, spec: ColumnSpec) -> Fault | None:
    if not spec.columns:
        return None
    cause = f"no row has numbers where {spec.option} puts t and d; found {quoted(shape.body[0])}"
    return Fault(cause, shape.first_row[0].line)


def _unknown_columns(shapes: list[Shape], spec: ColumnSpec, streams: list[Offer]) -> Fault:
    """The fault that we cannot tell which column is t or which is d, with what was found."""
    shape = shapes[0]
    header, line = shape.header, shape.first_row[0].line
    offers = [*offers_for(shapes, spec), *streams]
    widths = set(map(len, shape.body))
    if header and widths == {len(header)}:
        missing = [MEANINGS[role] for role in MEANINGS if role not in candidates_in(header, spec)]
        if len(missing) == 1:
            cause = f"no {missing[0]} column; found {quoted(header)}"
        else:
            cause = "the columns are ambiguous, as no heading names a processing time or a due date"
        hint = "" if offers else "Say which is which, with --columns t=HEADING,d=HEADING."
        if sum(any(map(is_value, shape.column(k))) for k in range(len(header))) < 2:
            return Fault(cause, line)
        hint = "Name both t and d." if spec.option else hint
        return Fault(cause, line, offers, _list_columns(shape), hint)
    if header and len(widths) == 1:
        columns = plural(widths.pop(), "column")
        cause = f"the headings of line {line} are not known, or do not fit {columns}"
        return Fault(cause, line, offers)
    if not header and (bad := _lone_word(shape.body)):
        return Fault(f"'{clip(bad.text, 30)}' is not a number", bad.line)
    if not header and len(widths) == 1 and count_values(shape.body[0]) > 1 and offers:
        kind = "lines" if shape.sideways else "columns"
        cause = f"the {kind} are ambiguous, as no heading names a processing time or a due date"
        return Fault(cause, line, offers, _list_columns(shape))
    cause = "the numbers are ambiguous: wi-tui cannot tell which are times and which due dates"
    return Fault(cause, line, streams)


def _lone_word(body: list[Row]) -> Cell | None:
    """The one cell that is no number, if all the others are: a slip, such as `l3` for 13."""
    words = [cell for row in body for cell in filled(row) if not is_value(cell.text)]
    return words[0] if len(words) == 1 and len(body) > 1 else None


def _list_columns(shape: Shape) -> list[str]:
    """Each column with its first values."""
    width = len(shape.first_row)
    while width and not any(cell_at(row, width - 1).text for row in (shape.header, *shape.body)):
        width -= 1  # a separator at the end of each line makes no column
    lines = []
    for k in range(min(width, _MOST_COLUMNS_LISTED)):
        heading = clip(cell_at(shape.header, k).text, 24)
        place = f"line {cell_at(shape.body[0], k).line}" if shape.sideways else f"column {k + 1}"
        lines.append(
            f"{heading or place}: {quoted([cell_at(row, k) for row in shape.body[:4]], 3)}"
        )
    if width > _MOST_COLUMNS_LISTED:
        lines.append(f"and {width - _MOST_COLUMNS_LISTED:,} more")
    return lines

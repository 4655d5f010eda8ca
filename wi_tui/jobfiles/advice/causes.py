"""Why no job table was recognised."""

import re
from collections import Counter

from wi_tui.jobfiles.advice.blocks import several_blocks
from wi_tui.jobfiles.advice.offers import MOST_OFFERS, offers_for, stream_offers
from wi_tui.jobfiles.advice.shapes import Shape, possible_shapes
from wi_tui.jobfiles.cells.dates import count_values, is_value
from wi_tui.jobfiles.cells.start import is_content
from wi_tui.jobfiles.faults import SEVERAL_MACHINES, Fault, Offer
from wi_tui.jobfiles.grid import NoTable, Row, cell_at, filled, quoted
from wi_tui.jobfiles.options import ColumnSpec, ReadOptions
from wi_tui.jobfiles.tables.columns import MEANINGS
from wi_tui.jobfiles.tables.counts import blocks
from wi_tui.jobfiles.tables.header import HEADER_ROWS, candidates_in, is_header
from wi_tui.text import clip

_MACHINE_HEADING = re.compile(
    r"(m|p|t|pt|op|ma\w+|mesin|stage|time|proc\w*)\W*(\d|[ab]\b).*", re.IGNORECASE
)
_MOST_COLUMNS_CHECKED, _MOST_COLUMNS_LISTED = 20, 12


def find_cause(miss: NoTable, options: ReadOptions) -> Fault:
    """The first cause that fits, from the surest to the most general."""
    spec = options.spec
    if fault := _header_too_far_down(miss.rows, spec):
        return fault
    rows = miss.rows if miss.jobs_only else [row for row in miss.rows if is_content(row)]
    if not any(map(count_values, rows)):
        return Fault("no jobs found: each needs a row with a processing time and a due date")

    if miss.jobs_only:
        shapes = [Shape(rows[0], rows[1:])]
    else:
        asked_for_or_last = blocks(rows)[: options.instance or 1][-1]
        shapes = possible_shapes(asked_for_or_last)
    likeliest = shapes[0]
    if miss.knows_cause:
        offers = offers_for(likeliest, ColumnSpec({}, {}))
        if 0 < len(offers) <= MOST_OFFERS:
            return Fault(str(miss), miss.line, offers)
        return Fault(str(miss), miss.line, detail=_ask_which_is_which([likeliest]))
    return (
        _heading_not_found(likeliest, spec)
        or _several_machines(likeliest, rows)
        or _positions_hold_no_numbers(likeliest, spec)
        or (None if miss.jobs_only else several_blocks(miss.rows))
        or _unknown_columns(shapes, spec, [] if miss.jobs_only else stream_offers(rows))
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
            cause = f"no {_line_or_column(shape)} is headed '{clip(heading, 24)}'"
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
    # A job a row, a machine a row, or a job a row with each time after its machine's number.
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


def _bad_cell(shape: Shape) -> Fault | None:
    """The first word or blank among a column's numbers, if there is one."""
    usual_width = Counter(map(len, shape.body)).most_common(1)[0][0]
    for k in range(min(usual_width, _MOST_COLUMNS_CHECKED)):
        cells = [cell_at(row, k) for row in shape.body]
        bad = [cell for cell in cells if not is_value(cell.text)]
        if bad and len(bad) < len(cells) / 2:
            cause = f"'{clip(bad[0].text, 30)}' is not a number"
            return Fault(cause if bad[0].text else "a value is missing", bad[0].line)
    return None


def _unknown_columns(shapes: list[Shape], spec: ColumnSpec, streams: list[Offer]) -> Fault:
    """The fault that t or d has no known column, with the readings that are open."""
    shape = shapes[0]
    line, bad_cell = shape.first_row[0].line, _bad_cell(shape)
    if bad_cell and not shape.header:
        return bad_cell

    candidates = candidates_in(shape.header, spec)
    missing = [meaning for role, meaning in MEANINGS.items() if role not in candidates]
    cause = _what_is_unknown(shape, missing, streams)
    offers = [offer for each in shapes for offer in offers_for(each, spec)]
    listing = _list_columns(shape)
    if spec.option and (offers or len(missing) == 2):
        return Fault(cause, line, detail=f"{listing}\nName both t and d.")
    if bad_cell:  # no offer could use its column, so only wrong ones might be left
        remark = f"\nIf you need its column, mend line {bad_cell.line}: {bad_cell}."
        return Fault(cause, line, detail=listing + remark + _ask_which_is_which(shapes))
    if len(offers) > MOST_OFFERS:
        return Fault(cause, line, streams, listing + _ask_which_is_which(shapes))
    if offers or streams:
        return Fault(cause, line, [*offers, *streams], listing)
    if len(missing) == 1:
        return Fault(cause, line)
    kind = _line_or_column(shape)
    cause = f"there are too few {kind}s of numbers for a processing time and a due date"
    return Fault(cause, line, detail=listing)


def _what_is_unknown(shape: Shape, missing: list[str], streams: list[Offer]) -> str:
    kind = _line_or_column(shape)
    if not shape.header and len(shape.first_row) == 1:
        return "the numbers are ambiguous, as nothing says which are times and which due dates"
    if not shape.header:
        maybe_stream = ", and the numbers may also be one stream" if streams else ""
        return f"the {kind}s are ambiguous, as there is no header{maybe_stream}"
    if len(missing) == 1:
        return f"no {missing[0]} {kind}; found {quoted(shape.header)}"
    return f"the {kind}s are ambiguous, as no heading names a processing time or a due date"


def _ask_which_is_which(shapes: list[Shape]) -> str:
    option = " or ".join("--rows" if each.sideways else "--columns" for each in shapes)
    how = " t=HEADING,d=HEADING" if shapes[0].header else ": t, d, id, w or - for each in turn"
    return f"\nSay which is which, with {option}{how}."


def _line_or_column(shape: Shape) -> str:
    return "line" if shape.sideways else "column"


def _list_columns(shape: Shape) -> str:
    """Each column with its first values, on a line of its own."""
    width = len(shape.first_row)
    lines = []
    for k in range(min(width, _MOST_COLUMNS_LISTED)):
        heading = clip(cell_at(shape.header, k).text, 24)
        place = f"line {cell_at(shape.body[0], k).line}" if shape.sideways else f"column {k + 1}"
        lines.append(
            f"{heading or place}: {quoted([cell_at(row, k) for row in shape.body[:4]], 3)}"
        )
    if width > _MOST_COLUMNS_LISTED:
        lines.append(f"and {width - _MOST_COLUMNS_LISTED:,} more")
    return "".join(f"\n  {line}" for line in lines)

"""Why no job table was recognised, and the readings that the file leaves open."""

import re
from collections import Counter
from itertools import permutations
from typing import NamedTuple

from wi_tui.jobfiles.cells import NoTable, Row, cell_at, filled, is_comment, quoted, transposed
from wi_tui.jobfiles.columns import (
    HEADER_ROWS,
    MEANINGS,
    ROLES,
    as_offer,
    is_header,
    rivals_in,
    with_names,
)
from wi_tui.jobfiles.counted import blocks, without_answer
from wi_tui.jobfiles.dates import is_date, is_value
from wi_tui.jobfiles.doubts import is_running
from wi_tui.jobfiles.faults import Fault, Offer
from wi_tui.jobfiles.options import Naming, ReadOptions
from wi_tui.jobfiles.start import start_value
from wi_tui.jobfiles.words import listed, words_in
from wi_tui.text import clip

MOST_OFFERS = 8

_ONE_MACHINE = "the jobs have times on several machines, and wi-tui is for one machine"
_MACHINE = re.compile(
    r"(m|p|t|pt|op|ma\w+|mesin|stage|time|proc\w*)\W*(\d|[ab]\b).*", re.IGNORECASE
)


class _Shape(NamedTuple):
    """One way of seeing the rows as a table."""

    header: Row
    body: list[Row]
    sideways: bool = False
    size: int | None = None  # how many numbers each quantity has, where it runs over lines

    def column(self, k: int) -> list[str]:
        return [cell_at(row, k).text for row in self.body]


def diagnose(miss: NoTable, options: ReadOptions) -> Fault:
    naming = options.naming
    rows = [row for row in miss.rows if row and not is_comment(row) and not start_value(row)]
    late = (row for row in miss.rows[HEADER_ROWS:] if _values(row) == 0 and is_header(row, naming))
    if header := next(late, None):
        return Fault(f"the header must be within the first {HEADER_ROWS} rows", header[0].line)
    if not any(map(_values, rows)):
        return Fault("no jobs found: each needs a row with a processing time and a due date")
    shapes = [_Shape(rows[0], rows[1:])] if miss.tidy else _shapes(rows, options.instance or 1)
    header, body, sideways, _ = shapes[0]
    line, kind = (header or body[0])[0].line, "line" if sideways else "column"
    rivals = rivals_in(header, naming)
    if unknown := [name for role, name in naming.headings.items() if not rivals[role]]:
        found = quoted(header or body[0])
        return Fault(f"no {kind} is headed '{clip(unknown[0], 24)}'; found {found}", line)
    if sum(bool(_MACHINE.fullmatch(cell.text)) for cell in header) > 1 or _is_matrix(rows):
        return Fault(_ONE_MACHINE, line)
    if naming.places:
        cause = f"no row has numbers where {naming.option} puts t and d; found {quoted(body[0])}"
        return Fault(cause, line)
    if fault := _bad_cell(shapes[0]):
        return fault
    missing = [meaning for role, meaning in MEANINGS.items() if role not in rivals]
    cause = f"the {kind}s are ambiguous, as there is no header"
    if header and len(missing) == 1:
        cause = f"no {missing[0]} {kind}; found {quoted(header)}"
    elif header:
        cause = f"the {kind}s are ambiguous, as no heading names a processing time or a due date"
    offers = [offer for shape in shapes for offer in _offers(shape, naming)]
    detail = _listing(shapes[0]) if offers or missing[1:] else ""
    if naming.option:
        detail, offers = detail and f"{detail}\nName both t and d.", []
    elif len(offers) > MOST_OFFERS:
        option = " or ".join("--rows" if shape.sideways else "--columns" for shape in shapes)
        how = " t=HEADING,d=HEADING" if header else ": t, d, id, w or - for each in turn"
        detail, offers = f"{detail}\nSay which is which, with {option}{how}.", []
    elif missing[1:] and not offers:
        cause = f"there are too few {kind}s of numbers for a processing time and a due date"
    return Fault(cause, line, offers, detail)


def _values(row: Row) -> int:
    return sum(is_value(cell.text) for cell in row)


def _shapes(rows: list[Row], instance: int) -> list[_Shape]:
    """The likelier first. A count settles which way the jobs run, if it fits only one."""
    block = blocks(rows)[:instance][-1]
    size = int(block.stated.text) if block.stated else 0
    least = min(2, max(map(_values, block.rows)))
    first = next(k for k, row in enumerate(block.rows) if _values(row) >= least)
    above = block.rows[first - 1] if first else []
    body = [row for row in without_answer(block.rows[first:], size, []) if _values(row) >= least]
    header = above if len(filled(above)) >= min(2, len(filled(body[0]))) else []
    widths = [_values(row) for row in body]
    if not header and (wrapped := _wrapped(body, widths, size)):
        return [wrapped]
    down, width = _Shape(header, body), widths[0]
    lines = [header, *body] if header else body
    if not 2 <= len(body) <= min(5, width) or (size == len(body) != width):
        return [down]
    turned = [column for column in transposed(lines) if column]
    labelled = not any(is_value(cell.text) for cell in turned[0][-len(body) :])
    across = _Shape(turned.pop(0) if labelled else [], turned, sideways=True)
    if width > max(4, len(body)) or size == width != len(body):
        return [down] if header and not (labelled and _are_names(header)) else [across]
    return [down] if header or (labelled and width <= len(body)) else [down, across]


def _are_names(header: Row) -> bool:
    """Such as A, B, C or J1, J2, J3, which are no headings."""
    return len({re.sub(r"\d+|\b\w\b", "", cell.text) for cell in header[1:]}) == 1


def _wrapped(body: list[Row], widths: list[int], size: int) -> _Shape | None:
    """Quantities that run over several full lines and a shorter one, and are as long each."""
    lines = next((k + 1 for k, width in enumerate(widths) if width < widths[0]), 0)
    if lines < 2 or widths != widths[:lines] * (len(widths) // lines) or len(widths) < 2 * lines:
        return None
    vectors = [[c for row in body[k : k + lines] for c in row] for k in range(0, len(body), lines)]
    quantities = 3 if len(vectors) % 3 == 0 else 2
    return _Shape([], transposed(vectors[:quantities]), True, size or len(vectors[0]))


def _is_matrix(rows: list[Row]) -> bool:
    """The counts of jobs and of machines, and then a time for each pair, as flow shops have."""
    top, *rest = ([cell.text for cell in filled(row)] for row in rows)
    if len(top) != 2 or not all(
        text.isascii() and text.isdigit() and len(text) < 6 for text in top
    ):
        return False
    jobs, machines = map(int, top)
    shapes = {(jobs, machines), (machines, jobs), (jobs, 2 * machines)}
    return machines > 1 and any(
        width > 2 and [len(row) for row in rest[:height]] == [width] * height
        for height, width in shapes
    )


def _bad_cell(shape: _Shape) -> Fault | None:
    """A word among a column's numbers. Only the wrong readings would get past it."""
    width = Counter(map(len, shape.body)).most_common(1)[0][0]
    for k in range(min(width, 20)):
        cells = [cell_at(row, k) for row in shape.body]
        bad = [cell for cell in cells if not is_value(cell.text)]
        if bad and 2 * len(bad) < len(cells):
            cause = f"'{clip(bad[0].text, 30)}' is not a number"
            return Fault(cause if bad[0].text else "a value is missing", bad[0].line)
    return None


def _offers(shape: _Shape, naming: Naming) -> list[Offer]:
    """Each way of giving the missing roles to the columns of numbers that nothing explains."""
    header, body, sideways, size = shape
    rivals = rivals_in(header, naming)
    places = {role: found[0] for role, found in rivals.items() if role in ROLES}
    taken = {k for found in rivals.values() for k in found}
    taken |= {k for k, cell in enumerate(header[:40]) if _is_something_else(cell.text)}
    width = min(len(header or body[0]), 40)
    free = [k for k in range(width) if k not in taken and all(map(is_value, shape.column(k)))]
    for k in free[:]:
        texts = shape.column(k)
        if is_running(texts) and (k == 0 or int(texts[0]) <= 1 or len(texts) > 4):
            free.remove(k)
            places.setdefault("id", k)
    roles = [role for role in MEANINGS if role not in places]
    choices = [places | dict(zip(roles, ks, strict=True)) for ks in permutations(free, len(roles))]
    unfit = {k for k in free if any(is_date(text) or text[0] in "-−" for text in shape.column(k))}
    dated = {k for k in free if is_date(shape.column(k)[0])}
    return [
        as_offer(with_names(each, header, body), header, sideways, width)
        | ({"jobs": str(size)} if size else {})
        for each in choices[: 10 * MOST_OFFERS]
        if each["t"] not in unfit and (each["d"] in dated or not dated)
    ]


def _is_something_else(heading: str) -> bool:
    stems = tuple(stem for _, _, names in listed("other") for stem in names)
    return any(word.startswith(stems) for word in words_in(heading))


def _listing(shape: _Shape, most: int = 12) -> str:
    """Each column with its first values."""
    width = len(shape.header or shape.body[0])
    lines = []
    for k in range(min(width, most)):
        name = clip(shape.header[k].text, 24) if shape.header else ""
        values = quoted([cell_at(row, k) for row in shape.body[:4]], 3)
        place = f"line {cell_at(shape.body[0], k).line}" if shape.sideways else f"column {k + 1}"
        lines.append(f"\n  {name or place}: {values}")
    return "".join(lines) + (f"\n  and {width - most:,} more" if width > most else "")

"""The `--columns` or `--rows` options to suggest for a tidy table whose headings are unknown.

An untidy table gets no suggestion. `wi-tui new` asks about it instead.
"""

from itertools import accumulate, islice, permutations
from typing import NamedTuple

from wi_tui.jobfiles.cells.dates import count_values, is_date, is_value
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.cells.words import has_word_of
from wi_tui.jobfiles.faults import Offer
from wi_tui.jobfiles.grid import Row, cell_at, filled, transposed
from wi_tui.jobfiles.options import ColumnSpec, RoleColumns
from wi_tui.jobfiles.tables.columns import MEANINGS, ROLES, as_offer, with_id_column
from wi_tui.jobfiles.tables.counts import Block, without_answer
from wi_tui.jobfiles.tables.header import candidates_in
from wi_tui.jobfiles.values.doubts import go_up_by_one

_MOST_OFFERS = 8  # more are no help
_MOST_TRIED = 10 * _MOST_OFFERS
_MOST_COLUMNS = 40
_MOST_QUANTITIES = 5  # a table with more lines than this has a line for each job
_MOST_NUMBERS_OF_A_JOB = 4  # id, t, d and w; a longer line is likely all the times
_SURE_RUN = 5  # so many numbers that go up by one are job numbers, wherever they stand


class Shape(NamedTuple):
    """One way of seeing the rows as a table, turned if need be so that a job is a row."""

    header: Row
    body: list[Row]
    sideways: bool = False

    @property
    def first_row(self) -> Row:
        """The header, or the first job if there is none."""
        return self.header or self.body[0]

    def column(self, k: int) -> list[str]:
        """The texts under one heading."""
        return [cell_at(row, k).text for row in self.body]


def possible_shapes(block: Block) -> list[Shape]:
    """The ways to see a block as a table: with a row for each job, or a column for each.

    The second is offered only for a few lines of bare numbers, such as `8 9 6` over `6 7 8`.
    """
    enough = min(2, max(map(count_values, block.rows)))
    first = next(k for k, row in enumerate(block.rows) if count_values(row) >= enough)
    rows = without_answer(block.rows[first:], block.size, [])
    body = [row for row in rows if count_values(row) >= enough]
    above = block.rows[first - 1] if first else []
    down = Shape(above if len(filled(above)) >= min(2, len(filled(body[0]))) else [], body)

    height, width = len(body), len(body[0])
    is_bare = not down.header and all(count_values(row) == len(row) == width for row in body)
    could_be_turned = is_bare and 2 <= height <= min(_MOST_QUANTITIES, width)
    if not could_be_turned or (block.size == height and height != width):
        return [down]
    across = Shape([], transposed(body), sideways=True)
    if (block.size == width and width != height) or width > max(_MOST_NUMBERS_OF_A_JOB, height):
        return [across]
    return [down, across]


def offers_for(shapes: list[Shape], spec: ColumnSpec) -> list[Offer]:
    """An option for each way to choose t and d among the unknown columns. Empty if too many."""
    offers = [offer for shape in shapes for offer in _offers_for(shape, spec)]
    return offers if len(offers) <= _MOST_OFFERS else []


def _offers_for(shape: Shape, spec: ColumnSpec) -> list[Offer]:
    width = len(shape.body[0])
    if len(shape.header) != width:  # then its words cannot be matched with the columns
        shape = shape._replace(header=[])
    known, free = _known_and_free_columns(shape, spec, min(width, _MOST_COLUMNS))
    if free is None:
        return []
    missing = [role for role in MEANINGS if role not in known]
    unfit_for_t = {k for k in free if any(map(_is_date_or_negative, shape.column(k)))}
    dates = {k for k in free if is_date(shape.column(k)[0])}

    offers = []
    for chosen in islice(permutations(free, len(missing)), _MOST_TRIED):
        columns = known | dict(zip(missing, chosen, strict=True))
        if columns["t"] in unfit_for_t or (dates and columns["d"] not in dates):
            continue
        columns = with_id_column(columns, shape.header, shape.body)
        offers.append(as_offer(columns, shape.header, shape.sideways, width))
    return offers


def _known_and_free_columns(
    shape: Shape, spec: ColumnSpec, width: int
) -> tuple[RoleColumns, list[int] | None]:
    """The columns whose roles are known, and those of numbers that nothing explains.

    The second is None if a column has both numbers and other cells. That one may be t or d with a
    slip in it, and then every offer made of the other columns would be false.
    """
    candidates = candidates_in(shape.header, spec)
    known = {role: found[0] for role, found in candidates.items() if found and role in ROLES}
    explained = {k for found in candidates.values() for k in found}
    explained |= {
        k for k, cell in enumerate(shape.header[:width]) if has_word_of("other", cell.text)
    }
    free = []
    for k in range(width):
        texts = shape.column(k)
        if k in explained or not any(map(is_value, texts)):
            continue
        if not all(map(is_value, texts)):
            return known, None
        if go_up_by_one(texts) and (k == 0 or int(texts[0]) <= 1 or len(texts) >= _SURE_RUN):
            known.setdefault("id", k)
        else:
            free.append(k)
    return known, free


def _is_date_or_negative(text: str) -> bool:
    return is_date(text) or text.startswith(("-", "−"))


def stream_offers(rows: list[Row]) -> list[Offer]:
    """The `--rows` and `--jobs` under which bare numbers are all the times, then all the dates."""
    lines = [[cell.text for cell in filled(row)] for row in rows]
    if not all(is_number(text) for line in lines for text in line):
        return []
    if go_up_by_one([line[0] for line in lines]):  # those are ids, so a line is a job
        return []
    line_ends = set(accumulate(map(len, lines)))
    total = max(line_ends)

    offers = []
    for spec in ("t,d", "t,w,d", "t,d,w"):
        quantities = len(spec.split(","))
        size, extra = divmod(total, quantities)
        is_counted = extra == 1 and lines[0] == [str(size)]
        if size < 2 or (extra and not is_counted):
            continue
        # The times must end at the end of a line. If each quantity is exactly one line,
        # `offers_for` has suggested `--rows` already, and `--jobs` is needless.
        ends_with_a_line = size + extra in line_ends or len(lines) == 1
        if ends_with_a_line and len(lines) - extra != quantities:
            offers.append({"rows": spec, "jobs": str(size)})
    return offers

"""The `--columns` or `--rows` that a table of unknown columns leaves open."""

from itertools import accumulate, islice, permutations

from wi_tui.jobfiles.advice.shapes import Shape
from wi_tui.jobfiles.cells.dates import is_date, is_value
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.cells.words import has_word_of
from wi_tui.jobfiles.faults import Offer
from wi_tui.jobfiles.grid import Row, filled
from wi_tui.jobfiles.options import ColumnSpec, RoleColumns
from wi_tui.jobfiles.tables.columns import MEANINGS, ROLES, as_offer, with_id_column
from wi_tui.jobfiles.tables.header import candidates_in
from wi_tui.jobfiles.values.doubts import go_up_by_one

MOST_OFFERS = 8  # more are no help, so the user is asked to name the columns
_MOST_TRIED = 10 * MOST_OFFERS
_MOST_COLUMNS = 40
_SURE_RUN = 5  # so many numbers that go up by one are job numbers, wherever they stand


def offers_for(shape: Shape, spec: ColumnSpec) -> list[Offer]:
    """Each way of giving the missing roles to the columns of numbers that nothing explains."""
    width = min(len(shape.first_row), _MOST_COLUMNS)
    known, free = _known_and_free_columns(shape, spec, width)
    missing = [role for role in MEANINGS if role not in known]
    unfit_for_t = {k for k in free if any(map(_is_date_or_negative, shape.column(k)))}
    dates = {k for k in free if is_date(shape.column(k)[0])}

    offers = []
    for chosen in islice(permutations(free, len(missing)), _MOST_TRIED):
        columns = known | dict(zip(missing, chosen, strict=True))
        if columns["t"] in unfit_for_t or (dates and columns["d"] not in dates):
            continue
        columns = with_id_column(columns, shape.header, shape.body)
        offer = as_offer(columns, shape.header, shape.sideways, width)
        if shape.stream_jobs:
            offer["jobs"] = str(shape.stream_jobs)
        offers.append(offer)
    return offers


def _known_and_free_columns(
    shape: Shape, spec: ColumnSpec, width: int
) -> tuple[RoleColumns, list[int]]:
    """The columns whose roles are known, and those of numbers that nothing explains."""
    candidates = candidates_in(shape.header, spec)
    known = {role: found[0] for role, found in candidates.items() if role in ROLES}
    explained = {k for found in candidates.values() for k in found}
    explained |= {
        k for k, cell in enumerate(shape.header[:width]) if has_word_of("other", cell.text)
    }
    free = []
    for k in range(width):
        texts = shape.column(k)
        if k in explained or not all(map(is_value, texts)):
            continue
        if go_up_by_one(texts) and (k == 0 or int(texts[0]) <= 1 or len(texts) >= _SURE_RUN):
            known.setdefault("id", k)
        else:
            free.append(k)
    return known, free


def _is_date_or_negative(text: str) -> bool:
    return is_date(text) or text.startswith(("-", "−"))


def stream_offers(rows: list[Row]) -> list[Offer]:
    """The ways in which bare numbers could be one stream: all the times, then the next quantity."""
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
        # A quantity ends where a line does. If it is just one line, plain --rows is the offer.
        ends_with_a_line = size + extra in line_ends or len(lines) == 1
        if ends_with_a_line and len(lines) - extra != quantities:
            offers.append({"rows": spec, "jobs": str(size)})
    return offers

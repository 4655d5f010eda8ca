"""The `--columns` or `--rows` that a table of unknown columns leaves open."""

from itertools import islice, permutations

from wi_tui.jobfiles.advice.shapes import Shape
from wi_tui.jobfiles.cells.dates import is_date, is_value
from wi_tui.jobfiles.cells.words import word_lists, words_in
from wi_tui.jobfiles.faults import Offer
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
    explained |= {k for k, cell in enumerate(shape.header[:width]) if _is_no_time(cell.text)}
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


def _is_no_time(heading: str) -> bool:
    """Whether a heading says that its column is something else, such as a cost."""
    stems = tuple(stem for line in word_lists("other") for stem in line.names)
    return any(word.startswith(stems) for word in words_in(heading))

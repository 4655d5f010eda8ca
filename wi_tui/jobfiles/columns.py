"""Which column holds what: by the header, or by `--columns` or `--rows`."""

from collections.abc import Sequence
from typing import NamedTuple

from wi_tui.jobfiles.cells import NoTable, Row, Table, cell_at, filled, is_comment
from wi_tui.jobfiles.dates import is_value
from wi_tui.jobfiles.faults import Fault, Offer
from wi_tui.jobfiles.headings import CAPITAL_T, read_heading
from wi_tui.jobfiles.numbers import is_number
from wi_tui.jobfiles.options import Naming, Places
from wi_tui.text import clip

MEANINGS = {"t": "processing time", "d": "due date"}
ROLES = ("id", "t", "d", "w")
HEADER_ROWS = 200  # how far down a header is looked for

Rivals = dict[str, list[int]]
"""For each role, the columns that could have it, surest first."""


class Header(NamedTuple):
    row: int
    clarity: tuple[bool, float]  # are its names the usual ones, and what share do we know?


def find_header(rows: Sequence[Row], naming: Naming) -> Header | None:
    """The first row that has headings for both t and d. A comment may stand in for one.

    The usual names are looked for first, since symbols often stand under another language's words.
    """
    for usual in (True, False):
        found = None
        for index, row in enumerate(rows[:HEADER_ROWS]):
            if is_header(row, naming, usual):
                headings = [read_heading(cell.text) for cell in row]
                known = sum(each.is_usual if usual else bool(each.role) for each in headings)
                found = Header(index, (usual, (known + len(naming.headings)) / len(filled(row))))
            if found and row and not is_comment(row):
                break
        if found:
            return found
    return None


def is_header(row: Row, naming: Naming, usual: bool = False) -> bool:
    rivals = rivals_in(row, naming, usual)
    return all(rivals.get(role) for role in ("t", "d", *naming.headings))


def rivals_in(row: Row, naming: Naming, usual: bool = False) -> Rivals:
    rivals = {
        role: [k for k, cell in enumerate(row) if cell.text == heading]
        or [k for k, cell in enumerate(row) if _folded(cell.text) == _folded(heading)]
        for role, heading in naming.headings.items()
    }
    taken = {k for places in rivals.values() for k in places}
    headings = [(read_heading(cell.text), k) for k, cell in enumerate(row) if k not in taken]
    known = [(each, k) for each, k in headings if (each.is_usual if usual else each.role)]
    for heading, k in sorted(known, key=lambda pair: pair[0].rank):
        if heading.role not in naming.headings:
            rivals.setdefault(heading.role, []).append(k)
    return rivals


def _folded(text: str) -> str:
    return " ".join(text.casefold().split())


def assign_roles(table: Table, naming: Naming, notices: list[str]) -> Places:
    """One column for each role. Two equally good columns for t or d are an error."""
    row = table.header
    if naming.places:
        return naming.places
    if not row:
        return {"t": 0, "d": 1}  # under a count, as the benchmarks have them
    if not is_header(row, naming):
        raise NoTable([row, *table.body], tidy=True)
    rivals = rivals_in(row, naming)
    places = {role: found[0] for role, found in rivals.items() if role in ROLES}
    if is_header(row, naming, usual=True) and "id" not in rivals_in(row, naming, usual=True):
        places.pop("id", None)  # in an English header, "nom" or "is" does not name the jobs
    for role, meaning in MEANINGS.items():
        ranks = {k: read_heading(row[k].text).rank for k in rivals[role]}
        best, *others = rivals[role]
        equals = [k for k in rivals[role] if ranks[k] == ranks[best]]
        for other in others:
            both = f"'{clip(row[best].text, 24)}' and '{clip(row[other].text, 24)}'"
            if other in equals:
                choices = [with_names(places | {role: k}, row, table.body) for k in equals]
                offers = [as_offer(each, row, table.sideways) for each in choices]
                raise Fault(f"{both} could each be the {meaning}", row[best].line, offers)
            if ranks[other] < CAPITAL_T:
                notices.append(f"of {both}, the first is read as the {meaning}")
    if len(set(places.values())) < len(places):
        raise Fault(f"{naming.option} gives two roles to the same column", row[0].line)
    return with_names(places, row, table.body)


def with_names(places: Places, header: Row, body: Sequence[Row]) -> Places:
    """If no heading marks the ids, take the first unexplained column of distinct words."""
    jobs = [row for row in body[:500] if row and is_value(cell_at(row, places["d"]).text)][:50]
    for k in range(len(header or body[0]) * ("id" not in places)):
        texts = {cell_at(row, k).text for row in jobs}
        explained = k in map(places.get, "td") or (header and read_heading(header[k].text).is_usual)
        words = all(text and not is_number(text) for text in texts)
        if words and not explained and len(texts) == len(jobs):
            return {"id": k} | places
    return places


def as_offer(places: Places, header: Row, sideways: bool, width: int = 0) -> Offer:
    """The option that gives these places: by heading if the headings are fit to type."""
    texts = [cell.text for cell in header]
    roles = {k: role for role, k in sorted(places.items(), key=lambda pair: pair[1])}
    if header and all(_can_be_typed(texts[k]) and texts.count(texts[k]) == 1 for k in roles):
        spec = ",".join(f"{role}={texts[k]}" for k, role in roles.items())
    else:
        width = max(max(roles) + 1, min(width or len(header), 8))
        spec = ",".join(roles.get(k, "-") for k in range(width))
    return {"rows" if sideways else "columns": spec}


def _can_be_typed(heading: str) -> bool:
    """Between double quotes, in any shell."""
    return 0 < len(heading) <= 40 and all(char.isalnum() or char in " _-./()#:" for char in heading)

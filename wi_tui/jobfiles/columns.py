"""Which column holds what: by the header, or by `--columns`."""

import re
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.jobfiles.cells import Row, cell_at, filled, is_comment
from wi_tui.jobfiles.headings import is_tardiness, read_heading
from wi_tui.jobfiles.numbers import is_number
from wi_tui.jobfiles.source import Fault
from wi_tui.text import clip

MEANINGS = {"t": "processing time", "d": "due date"}
ROLES = ("id", "t", "d")
HEADER_ROWS = 200  # how far down a header is looked for

_ALIASES = {"id": "id", "job": "id", "name": "id", "t": "t", "p": "t", "d": "d"}

Places = dict[str, int]
"""The column, counted from 0, of `t`, of `d`, and perhaps of `id`."""


class Columns(NamedTuple):
    """What `--columns` said: places, or headings, or neither."""

    places: Places
    headings: dict[str, str]
    width: int = 0


class Header(NamedTuple):
    row: int
    rivals: dict[str, list[int]]  # for each role, the columns that could have it, surest first
    clarity: float  # the share of its headings that mean something to us


def parse_columns(spec: str | None) -> Columns:
    if spec is None:
        return Columns({}, {})
    if "=" in spec:
        parts = [part.partition("=") for part in re.split(r",(?=\s*\w+\s*=)", spec)]
        headings = {_ALIASES.get(key.strip().lower(), ""): name.strip() for key, _, name in parts}
        if len(headings) == len(parts) and all(headings) and all(headings.values()):
            return Columns({}, headings)
    else:
        words = [word.strip().lower() for word in spec.split(",")]
        named = [(_ALIASES.get(w, ""), k) for k, w in enumerate(words) if w not in ("-", "_", "")]
        places = dict(named)
        if len(places) == len(named) and all(places) and {"t", "d"} <= places.keys():
            return Columns(places, {}, len(words))
    raise InputError(
        f"--columns {clip(spec, 40)}: name t, d and perhaps id, each once, "
        "by position (id,t,-,d) or by heading (t=Dauer,d=Termin)"
    )


def find_header(rows: list[Row], columns: Columns) -> Header | None:
    """The first row that has headings for both t and d. A comment may stand in for one."""
    found = None
    for index, row in enumerate(rows[:HEADER_ROWS]):
        if found and row and not is_comment(row) and not is_header(row, columns):
            break
        if is_header(row, columns):
            rivals = rivals_in(row, columns)
            known = sum(bool(read_heading(cell.text).role) for cell in row)
            found = Header(index, rivals, (known + len(columns.headings)) / len(filled(row)))
            if not is_comment(row):
                break
    return found


def is_header(row: Row, columns: Columns) -> bool:
    rivals = rivals_in(row, columns)
    return all(rivals.get(role) for role in ("t", "d", *columns.headings))


def rivals_in(row: Row, columns: Columns) -> dict[str, list[int]]:
    rivals = {
        role: [k for k, cell in enumerate(row) if cell.text == heading]
        or [k for k, cell in enumerate(row) if _folded(cell.text) == _folded(heading)]
        for role, heading in columns.headings.items()
    }
    taken = {k for places in rivals.values() for k in places}
    for k in sorted(range(len(row)), key=lambda k: read_heading(row[k].text).rank):
        role = read_heading(row[k].text).role
        if role and role not in columns.headings and k not in taken:
            rivals.setdefault(role, []).append(k)
    return rivals


def _folded(text: str) -> str:
    return " ".join(text.casefold().split())


def settle(header: Header, rows: list[Row], notices: list[str]) -> Places:
    """One column for each role. Two equally good columns for t or d are an error."""
    row, body = rows[header.row], rows[header.row + 1 :]
    places = {role: found[0] for role, found in header.rivals.items() if role in ROLES}
    for role, meaning in MEANINGS.items():
        best, *others = (row[k] for k in header.rivals[role])
        for other in others:
            both = f"'{clip(best.text, 24)}' and '{clip(other.text, 24)}'"
            if read_heading(other.text).rank == read_heading(best.text).rank:
                hint = f"choose with {as_option(places, len(row))}, or the like"
                raise Fault(f"{both} could each be the {meaning}; {hint}", best.line)
            if not is_tardiness(read_heading(other.text)):
                notices.append(f"of {both}, the first is read as the {meaning}")
    if places["t"] == places["d"]:
        raise Fault("--columns gives t and d the same column", row[0].line)
    return with_names(places, row, body)


def with_names(places: Places, header: Row, body: list[Row]) -> Places:
    """If no heading marks the ids, take the first unexplained column of distinct words."""
    jobs = [row for row in body if row and is_number(cell_at(row, places["d"]).text)][:50]
    for k in range(len(header or body[0])):
        texts = {cell_at(row, k).text for row in jobs}
        explained = k in places.values() or (header and read_heading(header[k].text).role)
        words = all(text and not is_number(text) for text in texts)
        if words and not explained and len(texts) == len(jobs):
            return {"id": k} | places
    return places


def as_option(places: Places, width: int) -> str:
    roles = {k: role for role, k in places.items()}
    spec = ",".join(roles.get(k, "-") for k in range(max(max(roles) + 1, min(width, 8))))
    return f"--columns={spec}" if spec.startswith("-") else f"--columns {spec}"

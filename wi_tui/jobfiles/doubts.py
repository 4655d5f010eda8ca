"""What makes a reading doubtful, and so must not pass in silence."""

import re
from collections.abc import Mapping, Sequence

from wi_tui.core.times import Time
from wi_tui.jobfiles.cells import Table, cell_at, is_comment
from wi_tui.jobfiles.columns import MEANINGS, as_offer
from wi_tui.jobfiles.dates import is_compact_date, is_value, starts_on_date
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.headings import read_heading, unit_in
from wi_tui.jobfiles.options import Places, ReadOptions
from wi_tui.jobfiles.rows import Entry, units_row
from wi_tui.text import clip

# Columns that would change the problem: what to call them, and the value that changes nothing.
_IGNORED = {
    "w": ("weights", "1"),
    "priority": ("priorities", "1"),
    "release": ("release dates", "0"),
    "setup": ("setup times", "0"),
    "predecessor": ("precedences", "-"),
    "machine": ("machines", "1"),
}


def check_units(table: Table, places: Places, options: ReadOptions, notices: list[str]) -> None:
    if not table.header:
        return
    below = units_row(table, places)
    headings = [read_heading(cell_at(table.header, places[role]).text) for role in "td"]
    t, d = (
        heading.unit or (unit_in(cell_at(below, places[role]).text) if below else "")
        for role, heading in zip("td", headings, strict=True)
    )
    if below:
        notices.append(f"line {below[0].line}: the row of units is skipped")
    if t and d and t != d and not starts_on_date(options):
        cause = f"processing times are in {t} but due dates in {d}"
        if not options.naming.option:
            offers = [as_offer(places, table.header, table.sideways)]
            detail = "; convert one, unless the numbers are right as they are"
            raise Fault(cause, table.header[0].line, offers, detail)
        notices.append(f"{cause}, and neither is converted")


def is_running(texts: Sequence[str]) -> bool:
    """Whether these are whole numbers that go up by one, as job numbers do."""
    if len(texts) < 3 or not re.fullmatch("[0-9]{1,18}", texts[0]):
        return False
    return all(
        text.lstrip("0") == str(k).lstrip("0") for k, text in enumerate(texts, int(texts[0]))
    )


def notice_doubts(
    table: Table,
    places: Places,
    rows: list[Entry],
    options: ReadOptions,
    weights: Mapping[str, Time],
    notices: list[str],
) -> None:
    if set(weights.values()) - {1}:
        heading = clip(cell_at(table.header, places["w"]).text, 24) if table.header else ""
        notices.append("W-I ignores the weights" + (f" in column '{heading}'" if heading else ""))
    explained = set(places.values())
    for k, cell in enumerate(table.header):
        role = read_heading(cell.text).role
        if role in _IGNORED and k not in explained:
            things, neutral = _IGNORED[role]
            values = (cell_at(row.row, k).text for row in rows)
            if not all(re.fullmatch(rf"({neutral}([.,]0*)?)?", value) for value in values):
                notices.append(f"the {things} in column '{clip(cell.text, 24)}' are ignored")
            explained.add(k)
    marked = [row for row in rows if is_comment(row.row)]
    if 0 < len(marked) < len(rows) and not table.tidy:
        notices.append(f"line {marked[0].t.line}: read as a job; a comment needs a space after #")
    if options.day is None and all(is_compact_date(row.d.text) for row in rows):
        notices.append("the due dates look like calendar dates, but are read as plain numbers")
    for role, meaning in MEANINGS.items():
        texts = [getattr(row, role).text for row in rows]
        heading = cell_at(table.header, places[role]).text
        if options.naming.places and read_heading(heading).role not in ("", role):
            notices.append(f"the column '{clip(heading, 24)}' is read as the {meaning}")
        guessed = not table.header or options.naming.option
        if guessed and places[role] == 0 and len(texts) > 3 and is_running(texts):
            notices.append(f"the {meaning}s go up by one, as job numbers would")
    _notice_dropped(table, rows, explained, notices)


def _notice_dropped(
    table: Table, rows: list[Entry], explained: set[int], notices: list[str]
) -> None:
    read = sum(is_value(cell_at(row.row, k).text) for row in rows for k in explained)
    others = [] if table.sideways else [row for row in table.above if not is_comment(row)]
    total = sum(is_value(cell.text) for row in (*others, *table.body) for cell in row)
    if total > 2 * read:
        notices.append(f"only {read:,} of the table's {total:,} numbers are read")

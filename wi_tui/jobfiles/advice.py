"""What to say when no job table is recognised."""

import shlex

from wi_tui.jobfiles.cells import Row, cell_at, filled, is_comment, is_count, quoted, transposed
from wi_tui.jobfiles.columns import (
    HEADER_ROWS,
    MEANINGS,
    ROLES,
    Columns,
    Places,
    as_option,
    rivals_in,
    with_names,
)
from wi_tui.jobfiles.numbers import is_number
from wi_tui.jobfiles.source import Fault
from wi_tui.text import clip


class NoTable(Fault):
    """No job table was recognised, so another sheet may be tried."""


def advise(rows: list[Row], columns: Columns) -> NoTable:
    """Why no table was recognised, with what was found and a `--columns` to try."""
    rows = [row for row in rows if row and not is_comment(row)][:HEADER_ROWS]
    counts = [sum(is_number(cell.text) for cell in row) for row in rows]
    if not any(counts):
        return NoTable("no jobs found: each needs a row with a processing time and a due date")
    first = next(k for k, count in enumerate(counts) if count >= min(2, max(counts)))
    above, body = rows[first - 1] if first else [], rows[first:]
    header = above if len(filled(above)) >= min(2, len(body[0])) and not is_count(above) else []
    series = [row for row, count in zip(rows, counts, strict=True) if count >= 2]
    # A few long rows of numbers are more likely a job a column.
    sideways = 2 <= len(series) <= 3 < counts[first] and (
        above[0].text == str(counts[first]) if is_count(above) else not is_number(body[0][0].text)
    )
    if sideways:
        body = [column for column in transposed(series) if column]
        header = [] if is_count(above) else body.pop(0)
    rivals = rivals_in(header, columns)
    if unknown := [name for role, name in columns.headings.items() if not rivals[role]]:
        cause = f"no column is headed '{clip(unknown[0], 24)}'; found {quoted(header or body[0])}"
    elif header:
        missing = " or ".join(word for role, word in MEANINGS.items() if role not in rivals)
        cause = f"no {missing or 'job'} {'row' if sideways else 'column'}; found {quoted(header)}"
    else:
        cause = f"the columns are ambiguous, as there is no header; found {quoted(body[0])}"
    if places := _guess(rivals, header, body):
        option = as_option(places, len(body[0]))
        if sideways and header:
            spec = f"t={header[places['t']].text},d={header[places['d']].text}"
            option = f"--columns {shlex.quote(clip(spec, 200))}"
        cause += f". Name them, for example with {option}"
    return NoTable(cause, (header or body[0])[0].line)


def _guess(rivals: dict[str, list[int]], header: Row, body: list[Row]) -> Places | None:
    """The first free column of numbers for t and the last for d."""
    places = {role: found[0] for role, found in rivals.items() if found and role in ROLES}
    taken = {k for found in rivals.values() for k in found}
    free = [k for k, cell in enumerate(body[0]) if is_number(cell.text) and k not in taken]
    numbered = [cell_at(row, 0).text for row in body[:3]] in (["1", "2", "3"], ["0", "1", "2"])
    if numbered and free[:1] == [0] and len(free) > 2:
        places.setdefault("id", free.pop(0))
    for role, end in (("t", 0), ("d", -1)):
        if role not in places:
            if not free:
                return None
            places[role] = free.pop(end)
    return with_names(places, header, body)

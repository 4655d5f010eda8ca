"""The line that gives the machine's start time."""

import re
from collections.abc import Sequence

from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.faults import Fault, Notice
from wi_tui.jobfiles.grid import Cell, Row, filled, is_comment

_LABEL = r"#*\s*start(?:[ _]?time)?\s*"
_START = re.compile(rf"{_LABEL}(?P<colon>[:=])?\s*(?P<value>.*)", re.IGNORECASE)


def start_value(row: Row, separator: str = "") -> Cell | None:
    """The time in `# start: 10`, or in the same spread over several cells. Else None."""
    cells = filled(row)
    match = _START.fullmatch(cells[0].text) if cells else None
    if not match:
        return None
    label, *rest = cells
    if not match["value"] and len(rest) == 1 and rest[0].typed:
        return rest[0]

    # The separator may have cut a decimal comma, so the pieces are joined by it again.
    pieces = [match["value"], *(cell.text for cell in rest)]
    text = (separator or " ").join(piece for piece in pieces if piece)
    has_colon = bool(match["colon"]) or text.startswith((":", "="))
    text = text.lstrip(":= ")
    # `# start: x` is surely a start time, so a bad value is refused.
    if has_colon and is_comment(row):
        return Cell(text, label.line)
    most_cells = 2 if has_colon else 1  # the row `start,8,6` is a job of that name
    return Cell(text, label.line) if is_number(text) and len(rest) <= most_cells else None


def is_content(row: Row) -> bool:
    """Whether the row is none of these: empty, a comment, the start time."""
    return bool(row) and not is_comment(row) and not start_value(row)


def find_start(rows: Sequence[Row], separator: str, notices: list[Notice]) -> Cell | None:
    """The start time that these rows give, if any. Two different ones are a Fault."""
    found = None
    for row in rows:
        if value := start_value(row, separator):
            if found and found.text != value.text:
                raise Fault(f"a second start time; line {found.line} gave one", value.line)
            found = value
        elif row and re.match(rf"{_LABEL}[:=]", filled(row)[0].text, re.IGNORECASE):
            notices.append(Notice("this start is no number, so it is ignored", row[0].line))
    return found

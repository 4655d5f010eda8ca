"""The line that gives the machine's start time."""

import re
from collections.abc import Sequence

from wi_tui.jobfiles.cells import Cell, Row, filled, is_comment
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.numbers import is_number

_LABEL = r"#*\s*start(?:[ _]?time)?\s*"


def start_value(row: Row, separator: str = "") -> Cell | None:
    """The time in `# start: 10`, or in the same spread over two cells."""
    if not (cells := filled(row)):
        return None
    label, *rest = cells
    match = re.fullmatch(rf"{_LABEL}([:=])?\s*(.*)", label.text, re.IGNORECASE)
    if not match:
        return None
    if not match[2] and len(rest) == 1 and rest[0].typed:
        return rest[0]
    text = (separator or " ").join(filter(None, [match[2], *(cell.text for cell in rest)]))
    colon = bool(match[1]) or text.startswith((":", "="))
    text = text.lstrip(":= ")
    # A comment with a colon is meant for us, so a bad value there must be an error.
    if (is_number(text) and len(rest) <= 1 + colon) or (colon and is_comment(row)):
        return Cell(text, label.line)
    return None


def find_start(rows: Sequence[Row], separator: str, notices: list[str]) -> Cell | None:
    found = None
    for row in rows:
        if value := start_value(row, separator):
            if found and found.text != value.text:
                raise Fault(f"a second start time; line {found.line} gave one", value.line)
            found = value
        elif row and re.match(rf"{_LABEL}[:=]", filled(row)[0].text, re.IGNORECASE):
            notices.append(f"line {row[0].line}: this start is no number, so it is ignored")
    return found

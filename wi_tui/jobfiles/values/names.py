"""The jobs' names: distinct when read, and written so that they read back the same."""

import re
import sys
import unicodedata
from collections import Counter
from collections.abc import Sequence

from wi_tui.jobfiles.faults import Notice
from wi_tui.jobfiles.grid import Cell, Row
from wi_tui.jobfiles.values.rows import TOTAL_LABEL
from wi_tui.text import clip, printable

ESCAPED = "# names: a leading ' marks a name with backslash escapes"
"""The line above the header that turns `escape` on."""

_ESCAPE = re.compile(r"\\(x[0-9a-f]{2}|u[0-9a-f]{4}|U[0-9a-f]{8}|[ntr\\])")
_SPACE_THAT_WOULD_BE_LOST = re.compile(r'\s$|(?<=") ')
_HARMLESS_BEGINNING = re.compile(r"""[^\s#'"=+\-@]""")
_LETTERS = {"n": "\n", "t": "\t", "r": "\r", "\\": "\\"}


def escape(name: str) -> str:
    """The name itself, unless the reader would change or skip it, or a spreadsheet run it."""
    escaped = _SPACE_THAT_WOULD_BE_LOST.sub(_as_escape, printable(name.replace("\\", "\\\\")))
    needs_no_escape = escaped.replace("\\\\", "\\") == name
    reads_back = unicodedata.is_normalized("NFC", name) and not TOTAL_LABEL.fullmatch(name)
    if needs_no_escape and reads_back and _HARMLESS_BEGINNING.match(name):
        return name
    return f"'{escaped}"


def distinct_names(cells: Sequence[Cell], above: Sequence[Row], notices: list[Notice]) -> list[str]:
    """A name for each job: its own, or else its number, with `_2` and so on if that is taken."""
    escaped = any(row and row[0].text == ESCAPED for row in above)
    given = [cell.text if cell.typed else _name(cell.text, escaped) for cell in cells]
    taken = {name for name in given if name is not None}
    unclaimed = set(taken)  # the first job that has a name keeps it
    file_has_names = any(given)
    copies: Counter[str] = Counter()
    names = []
    for number, (cell, own) in enumerate(zip(cells, given, strict=True), 1):
        if own is not None and own in unclaimed:
            unclaimed.remove(own)
            names.append(own)
            continue
        name = stem = str(number) if own is None else own
        while name in taken:
            copies[stem] += 1
            name = f"{stem}_{copies[stem] + 1}"
        taken.add(name)
        names.append(name)
        if file_has_names:
            change = f"a second {clip(own, 24)} is renamed" if own else "a job with no id is named"
            notices.append(Notice(f"{change} {clip(name, 24)}", cell.line))
    return names


def unescape(text: str) -> str:
    """The name that `escape` wrote as this text."""
    return _ESCAPE.sub(_from_escape, text[1:]) if text.startswith("'") else text


def _name(text: str, escaped: bool) -> str | None:
    if escaped and text.startswith("'"):
        return unescape(text)
    return unicodedata.normalize("NFC", text) or None


def _as_escape(match: re.Match[str]) -> str:
    return f"\\u{ord(match[0]):04x}"


def _from_escape(match: re.Match[str]) -> str:
    return _LETTERS.get(match[1]) or chr(min(int(match[1][1:], 16), sys.maxunicode))

"""The jobs' names: distinct when read, and written so that they read back the same."""

import re
import sys
import unicodedata
from collections import Counter
from collections.abc import Sequence

from wi_tui.jobfiles.cells import Cell, Row
from wi_tui.jobfiles.rows import SUMMARY
from wi_tui.text import clip, printable

ESCAPED = "# names: a leading ' marks a name with backslash escapes"
"""The line above the header that turns `escape` on."""

_ESCAPE = re.compile(r"\\(x[0-9a-f]{2}|u[0-9a-f]{4}|U[0-9a-f]{8}|[ntr\\])")
_LETTERS = {"n": "\n", "t": "\t", "r": "\r", "\\": "\\"}


def escape(name: str) -> str:
    """The name itself, unless the reader would change or skip it, or a spreadsheet run it."""
    text = re.sub(r'\s$|(?<=") ', _spelled, printable(name.replace("\\", "\\\\")))
    intact = text.replace("\\\\", "\\") == name == unicodedata.normalize("NFC", name)
    if intact and re.match(r"""[^\s#'"=+\-@]""", name) and not SUMMARY.fullmatch(name):
        return name
    return f"'{text}"


def distinct_names(cells: Sequence[Cell], above: Sequence[Row], notices: list[str]) -> list[str]:
    """A name for each job: its own, or else its number."""
    escaped = any(row and row[0].text == ESCAPED for row in above)
    given = [_name(cell.text, escaped) for cell in cells]
    taken, unclaimed = set(given), set(given) - {None}
    named = any(given)
    copies: Counter[str] = Counter()
    names = []
    for number, (cell, own) in enumerate(zip(cells, given, strict=True), 1):
        name = stem = str(number) if own is None else own
        while own not in unclaimed and name in taken:
            copies[stem] += 1
            name = f"{stem}_{copies[stem] + 1}"
        unclaimed.discard(own)
        taken.add(name)
        names.append(name)
        if name != own and named:
            change = f"a second {clip(own, 24)} is renamed" if own else "a job with no id is named"
            notices.append(f"line {cell.line}: {change} {clip(name, 24)}")
    return names


def _name(text: str, escaped: bool) -> str | None:
    if escaped and text.startswith("'"):
        return _ESCAPE.sub(_unspelled, text[1:])
    return unicodedata.normalize("NFC", text) or None


def _spelled(match: re.Match[str]) -> str:
    return f"\\u{ord(match[0]):04x}"


def _unspelled(match: re.Match[str]) -> str:
    return _LETTERS.get(match[1]) or chr(min(int(match[1][1:], 16), sys.maxunicode))

"""The jobs' names: distinct when read, and written so that they read back the same."""

import re
import sys
import unicodedata
from collections import Counter
from collections.abc import Sequence

from wi_tui.jobfiles.cells.words import summary_named
from wi_tui.jobfiles.grid import Cell
from wi_tui.text import printable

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
    reads_back = unicodedata.is_normalized("NFC", name) and not summary_named(name)
    if needs_no_escape and reads_back and _HARMLESS_BEGINNING.match(name):
        return name
    return f"'{escaped}"


def unescape(text: str) -> str:
    """The name that `escape` wrote as this text."""
    return _ESCAPE.sub(_from_escape, text[1:]) if text.startswith("'") else text


def given_name(cell: Cell, is_escaped: bool) -> str | None:
    """The name in a cell, or None if it is empty."""
    if cell.typed:
        return cell.text
    if is_escaped and cell.text.startswith("'"):
        return unescape(cell.text)
    return unicodedata.normalize("NFC", cell.text) or None


def distinct_names(given: Sequence[str | None]) -> list[str]:
    """A name for each job: its own, or else its number, with `_2` and so on if that is taken."""
    taken = {name for name in given if name is not None}
    unclaimed = set(taken)  # the first job that has a name keeps it
    copies: Counter[str] = Counter()
    names = []
    for number, own in enumerate(given, 1):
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
    return names


def _as_escape(match: re.Match[str]) -> str:
    return f"\\u{ord(match[0]):04x}"


def _from_escape(match: re.Match[str]) -> str:
    return _LETTERS.get(match[1]) or chr(min(int(match[1][1:], 16), sys.maxunicode))

"""Names and numbers made fit to show."""

import re
import shlex
import sys
import unicodedata
from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Decimal, localcontext
from fractions import Fraction
from functools import lru_cache
from math import floor

from rich.cells import cell_len, set_cell_size

from wi_tui.core.times import Time, decimal_text

NUMBER_WIDTH = 12

_JOINERS = "\u200c\u200d"  # format characters that ordinary words and emoji need


def printable(text: str) -> str:
    """The text with its control characters spelled out, so that no terminal obeys them."""
    if text.isprintable():
        return text
    return "".join(ascii(char)[1:-1] if _is_control(char) else char for char in text)


def _is_control(char: str) -> bool:
    unseen = unicodedata.category(char) in ("Cc", "Cf", "Cs", "Zl", "Zp") or char in "\ufffe\uffff"
    return unseen and char not in _JOINERS


@lru_cache(maxsize=8192)
def clip(text: str, width: int) -> str:
    """Printable text within `width` cells. The middle goes, as names often differ at the end."""
    text = printable(text)
    if (len(text) if text.isascii() else cell_len(text)) <= width:
        return text
    half = max(width - 1, 0) // 2
    tail = text[len(text) - half :]
    while cell_len(tail) > half:  # some characters take two cells
        tail = tail[1:]
    return set_cell_size(text, max(width - 1 - cell_len(tail), 0)).rstrip() + "…" + tail


def pad(text: str, width: int, right: bool = False) -> str:
    """The text with spaces up to `width` cells: after it, or before it if `right`."""
    space = " " * (width - cell_len(text))
    return space + text if right else text + space


def capitalised(text: str) -> str:
    """The sentence with a capital, unless it opens with a name, which is kept as it is."""
    return "J" + text[1:] if text.startswith("job ") else text


def number(value: Time, width: int = NUMBER_WIDTH) -> str:
    """The exact value if it fits. Else it is rounded and marked so, never cut."""
    text = exact = decimal_text(value)
    digits = width
    while len(text) > width and digits:
        with localcontext(rounding=ROUND_HALF_UP):
            text = f"≈{Decimal(exact):.{digits}g}".replace("e+", "e")
        digits -= 1
    return text


def rounded(value: Time, places: int) -> Fraction:
    """The value to so many decimals. A half goes away from 0, as by hand; `round` goes to even."""
    unit = Fraction(1, 10**places)
    size = unit * floor(abs(value / unit) + Fraction(1, 2))
    return size if value >= 0 else -size


def format_count(value: int, width: int = 30) -> str:
    """A whole number with its commas. A very long one keeps both ends, so one step more shows."""
    text = f"{value:,}"
    return text if len(text) <= width else f"{text[:5]}…{text[-7:]} ({len(str(value))} digits)"


def plural(amount: int, noun: str) -> str:
    """An amount and its noun, such as "1 job" or "2,000 jobs"."""
    return f"{format_count(amount)} {noun}{'' if amount == 1 else 's'}"


def in_words(items: Sequence[str], last_word: str = "and") -> str:
    """A list as a sentence has it, such as "A, B and C"."""
    return f" {last_word} ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def gap(tardiness: Time, least: Time) -> str:
    """How far a tardiness lies above the least one."""
    excess = tardiness - least
    if not (excess and least):
        return number(excess)
    percent = rounded(Fraction(100 * excess, least), 1)
    return f"{number(excess)} ({number(percent, 8) if percent else '<0.1'}%)"


def shell_quote(text: str) -> str:
    """The text as it must be typed. Double quotes do in every shell, unless it is very odd."""
    if re.fullmatch(r"[\w,=./:-]+", text):
        return text
    plain = sys.platform == "win32" or not re.search(r"""["$`!\\]""", text)
    return f'"{text}"' if plain else shlex.quote(text)


def quote_path(path: str) -> str:
    """A path as it must be typed, so that one which begins with a dash is no option."""
    return shell_quote(f"./{path}" if path.startswith("-") and path != "-" else path)

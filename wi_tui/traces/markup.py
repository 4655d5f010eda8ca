"""Users' text inside Markdown or a spreadsheet, where it must stay text."""

import csv
import re
from collections.abc import Iterable
from io import StringIO

from wi_tui.text import printable

# What a spreadsheet would run as a formula, or turn into another number, a date or a truth value.
_NOT_TEXT = re.compile(
    r"[=+\-@'\s].*|(?!(0|[1-9]\d{0,14})$)\.?\d[\d.,:/%e+\- ]*|true|false", re.IGNORECASE
)


def _ticks(text: str, least: int) -> str:
    """A run of backticks longer than any in the text, which therefore cannot close it."""
    return "`" * max(least, *(len(run) + 1 for run in re.findall("`*", text)))


def code(text: str) -> str:
    """A code span, in which nothing is markup, a link or a mention."""
    ticks, pad = _ticks(text, 1), " " if "`" in text or not text else ""
    return f"{ticks}{pad}{text}{pad}{ticks}"


def fenced(text: str, language: str) -> str:
    """A Markdown code block, which nothing in the text can close."""
    ticks = _ticks(text, 3)
    return f"{ticks}{language}\n{text}\n{ticks}"


def csv_row(values: Iterable[object]) -> str:
    """One line of CSV."""
    text = StringIO()
    csv.writer(text).writerow(values)
    return text.getvalue()


def spreadsheet_text(text: str) -> str:
    """The text, with a leading ' if a spreadsheet would otherwise run or convert it."""
    text = printable(text)
    return f"'{text}" if _NOT_TEXT.fullmatch(text) else text

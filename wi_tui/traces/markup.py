"""Users' text inside Markdown, a spreadsheet or LaTeX, where it must stay text."""

import csv
import re
import unicodedata
from collections.abc import Iterable
from io import StringIO

from wi_tui.text import printable

# What a spreadsheet would run as a formula, or turn into another number, a date or a truth value.
_NOT_TEXT = re.compile(
    r"[=+\-@'\s].*|(?!(0|[1-9]\d{0,14})$)\.?\d[\d.,:/%e+\- ]*|true|false", re.IGNORECASE
)

_LATEX = {char: f"\\{char}" for char in "#$%&_{}"} | {char: f"{{{char}}}" for char in "[]*"}
_LATEX |= {"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"}
_LATEX |= {"<": "$<$", ">": "$>$", "`": r"\textasciigrave{}", "'": r"\textquotesingle{}"}
_LATEX |= {"α": r"$\alpha$", "β": r"$\beta$", "γ": r"$\gamma$", "≤": r"$\le$", "≈": r"$\approx$"}
_LATEX |= {"−": "$-$", "…": r"\dots{}"}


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


def latex(text: str) -> str:
    """The text for LaTeX. pdfLaTeX has no letters but the Latin, so others are given by their
    codes.
    """
    text = "".join(_LATEX.get(char) or _latin(char) for char in printable(text))
    return re.sub(r"([-,])(?=\1)", r"\1{}", text)  # or two would join into a dash or a quote


def _latin(char: str) -> str:
    accented = char < "\u0180" and unicodedata.normalize("NFD", char)[0].isascii()
    return char if accented or char in "ßæÆøØœŒłŁıðÐþÞđĐ" else f"{{[}}U+{ord(char):04X}{{]}}"

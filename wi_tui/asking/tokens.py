"""Any text, or a workbook's sheet, as lines of words and numbers."""

import re
from collections.abc import Iterable, Iterator
from itertools import count
from typing import NamedTuple

from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.grid import Row

_SEPARATORS = "\t;|&"  # between cells
_MARKUP = re.compile(r"\\[a-zA-Z]+|</?\w[^<>]*>|&nbsp;")  # LaTeX's commands and HTML's tags
_PIECE = re.compile(r'(?:[^\s;|&=:()\[\]{}$\\<>"：，、；（）]|(?<=\d):(?=\d\d\b))+')
_WITH_UNIT = re.compile(r"([-−]?\d[\d.,]*)([^\W\d_]{1,8})")  # such as 8h


class Token(NamedTuple):
    """A word or a number. A value that a row lacks is a token with no text."""

    text: str
    is_number: bool
    line: int
    order: int  # its place among all the tokens of the text
    cell: int = 0  # which of its line's cells it stands in
    unit: str = ""  # the letters that are joined to a number, as in 8h


class Line(NamedTuple):
    """One line. It has several cells only if the text has a separator, such as a tab."""

    number: int
    cells: list[str]
    tokens: list[Token]
    numbers: list[Token]


def lines_of_text(text: str, commas_separate: bool) -> list[Line]:
    """The text's lines that are not empty. `commas_separate` says whether `8,5` is two numbers."""
    texts = text.split("\n")
    with_digits = [line for line in texts if re.search(r"\d", line)]
    usual = (
        each
        for each in _SEPARATORS + "," * commas_separate
        if 2 * sum(each in line for line in with_digits) > len(with_digits)
    )
    separator = next(usual, "\n")
    rows = ((number, line.split(separator)) for number, line in enumerate(texts, 1))
    return _lines(rows, commas_separate)


def lines_of_sheet(rows: list[Row]) -> list[Line]:
    """The sheet's rows that are not empty."""
    return _lines(((row[0].line, [cell.text for cell in row]) for row in rows if row), False)


def has_commas_between_values(text: str) -> bool:
    """Whether most commas that have no space after them are unlike a decimal's, as in `A,8,6`."""
    pieces = [piece.rstrip(",.") for piece in _PIECE.findall(text) if "," in piece.rstrip(",")]
    return 2 * sum(map(is_number, pieces)) < len(pieces)


def _lines(rows: Iterable[tuple[int, list[str]]], commas_separate: bool) -> list[Line]:
    lines, order = [], count()
    for number, cells in rows:
        cells = [cell.strip() for cell in cells]
        tokens = [
            Token(text, is_number(text), number, next(order), k, unit)
            for k, cell in enumerate(cells)
            for text, unit in _pieces(cell, commas_separate, is_whole_cell=len(cells) > 1)
        ]
        if tokens:
            lines.append(Line(number, cells, tokens, [each for each in tokens if each.is_number]))
    return lines


def _pieces(cell: str, commas_separate: bool, is_whole_cell: bool) -> Iterator[tuple[str, str]]:
    """Each word and each number, with the number's unit."""
    if cell.isdigit() or (is_whole_cell and is_number(cell)):  # between tabs, `1 200` is one number
        yield cell, ""
        return
    text = _MARKUP.sub(" ", cell.replace(",", " ") if commas_separate else cell)
    for piece in _PIECE.findall(text):
        piece = piece.rstrip(".,。").strip("*_'`")
        if any(map(str.isalnum, piece)):
            match = _WITH_UNIT.fullmatch(piece)
            yield (match[1], match[2]) if match else (piece, "")

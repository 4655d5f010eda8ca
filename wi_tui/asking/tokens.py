"""Any text, or a workbook's sheet, as lines of words and numbers."""

import re
from collections.abc import Iterator, Mapping
from itertools import count
from typing import NamedTuple

from wi_tui.jobfiles import is_number, likeliest_separator, split_at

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


class TextLine(NamedTuple):
    """One line. It has several cells only if the text has a separator, such as a tab."""

    number: int
    cells: list[str]
    tokens: list[Token]
    numbers: list[Token]


def tokenised(texts: Mapping[int, str], commas_separate: bool = False) -> list[TextLine]:
    """The lines that hold a word or a number. `commas_separate` says that `8,5` is two numbers."""
    commas_separate = commas_separate or _has_commas_between_values("\n".join(texts.values()))
    separator = likeliest_separator(texts)
    has_cells = separator.strip(" ") and (separator != "," or commas_separate)
    lines, order = [], count()
    for number, text in texts.items():
        cells = split_at(text, separator)[0] if has_cells else [text.strip()]
        tokens = [
            Token(piece, is_number(piece), number, next(order), k, unit)
            for k, cell in enumerate(cells)
            for piece, unit in _pieces(cell, commas_separate, is_whole_cell=len(cells) > 1)
        ]
        if tokens:
            lines.append(
                TextLine(number, cells, tokens, [each for each in tokens if each.is_number])
            )
    return lines


def _has_commas_between_values(text: str) -> bool:
    """Whether most commas that have no space after them are unlike a decimal's, as in `A,8,6`."""
    pieces = [piece.rstrip(",.") for piece in _PIECE.findall(text) if "," in piece.rstrip(",")]
    return 2 * sum(map(is_number, pieces)) < len(pieces)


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

"""A program's output as lines of numbers, each number with the words before it."""

import re
from typing import NamedTuple

_COLOUR = re.compile(r"\x1b\[[0-9;]*[A-Za-z]")
# A dash straight after a number, a letter or another dash joins two jobs, and is no minus sign.
_NUMBER = re.compile(r"((?<![\w-])-)?[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+(?![\w]))?")
_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[^\W\d_A-Za-z]+")

LabelWords = tuple[str, ...]


class PrintedNumber(NamedTuple):
    """A number in the output."""

    text: str
    before: str  # the text since the number before it, or since the line began
    line: int

    @property
    def whole(self) -> str:
        """Its text as an id: without leading zeros, or a `.0`."""
        return re.sub(r"^0+(?=\d)|\.0+$", "", self.text)


class OutputLine(NamedTuple):
    """One line of the output."""

    text: str
    numbers: list[PrintedNumber]

    def label(self, position: int) -> LabelWords:
        """The words that stand before one of its numbers."""
        return words_of(" ".join(number.before for number in self.numbers[: position + 1]))


def words_of(text: str) -> LabelWords:
    """The words, in lower case and in the singular, since "1 job" and "2 jobs" label alike."""
    return tuple(re.sub(r"(?<=[^s])s$", "", word.lower()) for word in _WORD.findall(text))


def split_output(text: str) -> list[OutputLine]:
    """The output's lines. A list in square brackets is one line, however it was wrapped."""
    lines = []
    for index, line in enumerate(_join_lists(_COLOUR.sub("", text).splitlines())):
        numbers, end = [], 0
        for match in _NUMBER.finditer(line):
            numbers.append(PrintedNumber(match[0], line[end : match.start()], index))
            end = match.end()
        lines.append(OutputLine(line, numbers))
    return lines


def _join_lists(lines: list[str]) -> list[str]:
    joined: list[str] = []
    pending: list[str] = []
    depth = 0
    for line in lines:
        pending.append(line)
        # An interval such as [0, 5) opens no list.
        depth += line.count("[") - line.count("]") - len(re.findall(r"\[[^][()]*\)", line))
        if depth <= 0:
            joined.append(" ".join(pending))
            pending, depth = [], 0
    return joined + pending

"""A program's output as lines of numbers, each number with the words before it."""

import re
from collections.abc import Collection
from functools import lru_cache
from typing import NamedTuple

from wi_tui.text import clip

_COLOUR = re.compile(r"\x1b\[[0-9;]*[A-Za-z]")
# A dash straight after a number, a letter or another dash joins two jobs, and is no minus sign.
_NUMBER = re.compile(r"((?<![\w-])-)?[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+(?![\w]))?")
_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[^\W\d_A-Za-z]+")

Words = tuple[str, ...]


class PrintedNumber(NamedTuple):
    """A number in the output."""

    text: str
    before: str  # the text since the number before it, or since the line began
    line: int  # from 0
    column: int

    @property
    def as_id(self) -> str:
        """Its text without leading zeros, or a `.0`."""
        whole, _, fraction = self.text.partition(".")
        return self.text if fraction.strip("0") else whole.lstrip("0") or "0"


class OutputLine(NamedTuple):
    """One line of the output."""

    text: str
    numbers: list[PrintedNumber]


@lru_cache(maxsize=4096)
def words_of(text: str) -> Words:
    """The words, in lower case and in the singular, since "1 job" and "2 jobs" label alike."""
    return tuple(re.sub(r"(?<=[^s])s$", "", word.lower()) for word in _WORD.findall(text))


def text_lines(output: str) -> list[str]:
    """The lines, without colours. A list in square brackets is one, however it was wrapped."""
    joined: list[str] = []
    pending: list[str] = []
    depth = 0
    for line in _COLOUR.sub("", output).splitlines():
        pending.append(line)
        # An interval such as [0, 5) opens no list.
        depth += line.count("[") - line.count("]") - len(re.findall(r"\[[^][()]*\)", line))
        if depth <= 0:
            joined.append(" ".join(pending))
            pending, depth = [], 0
    return joined + pending


def with_numbers(texts: list[str]) -> list[OutputLine]:
    """Each line with its numbers."""
    lines = []
    for index, text in enumerate(texts):
        numbers, end = [], 0
        for match in _NUMBER.finditer(text):
            numbers.append(PrintedNumber(match[0], text[end : match.start()], index, match.start()))
            end = match.end()
        lines.append(OutputLine(text, numbers))
    return lines


def quoted(text: str) -> str:
    """A line, short and in quotes, for a message."""
    return f"'{clip(' '.join(text.split()), 50)}'"


def first_id_among(numbers: Collection[object], size: int) -> int:
    """0 if these ids of so many jobs count from 0, and else 1."""
    texts = set(map(str, numbers))
    return 0 if "0" in texts and str(size) not in texts else 1


def title_above(index: int, lines: list[OutputLine]) -> str:
    """The nearest line with words, if no numbers come between. A rule of dashes is passed over."""
    above = (lines[k] for k in reversed(range(index)))
    nearest = next((line for line in above if line.numbers or words_of(line.text)), None)
    return nearest.text if nearest and not nearest.numbers else ""

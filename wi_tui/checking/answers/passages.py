"""Passages: the runs of numbers in an output among which a sequence could stand."""

from collections.abc import Iterator
from itertools import groupby
from typing import Literal, NamedTuple

from wi_tui.checking.answers.lines import LabelWords, OutputLine, PrintedNumber

Arrangement = Literal["line", "column", "whole"]
"""The numbers of one line, the same number of each of several lines, or all that is printed."""


class PassageKind(NamedTuple):
    """What tells some passages from all the others, whatever the case."""

    arrangement: Arrangement
    position: int = 0  # on a line, of the first id
    label: LabelWords = ()  # the words before that
    numbers_a_line: int = 0  # for a column with no label; else 0


def passages_of(kind: PassageKind, lines: list[OutputLine]) -> list[list[PrintedNumber]]:
    """Each passage of this kind, in the order of the output."""
    if kind.arrangement == "whole":
        return [[number for line in lines for number in line.numbers]]

    def is_of_kind(line: OutputLine) -> bool:
        return kind_at(kind.arrangement, line, kind.position) == kind

    if kind.arrangement == "line":
        return [line.numbers for line in lines if is_of_kind(line)]
    blocks = (block for fits, block in groupby(lines, is_of_kind) if fits)
    return [[line.numbers[kind.position] for line in block] for block in blocks]


def kind_at(arrangement: Arrangement, line: OutputLine, position: int) -> PassageKind | None:
    """The kind of passage whose first id is this number of the line, if it has so many."""
    if position >= len(line.numbers):
        return None
    label = line.label(position)
    # A labelled row may have more numbers or fewer, as in "Job 3 late by 5" and "Job 4 on time".
    numbers_a_line = len(line.numbers) if arrangement == "column" and not label else 0
    return PassageKind(arrangement, position, label, numbers_a_line)


def all_kinds(lines: list[OutputLine], most_positions: int) -> Iterator[PassageKind]:
    """Each kind of passage that the output has."""
    arrangements: tuple[Arrangement, ...] = ("line", "column")
    kinds = (
        kind_at(arrangement, line, position)
        for arrangement in arrangements
        for line in lines
        for position in range(min(len(line.numbers), most_positions))
    )
    yield from filter(None, dict.fromkeys(kinds))
    yield PassageKind("whole")

"""The lists of numbers in an output, among which a sequence could stand, sorted by their layout."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import Literal, NamedTuple

from wi_tui.checking.answers.lines import OutputLine, PrintedNumber, Words, words_of

MOST_NUMBERS_A_JOB = 8  # as in a row of a table, or in `Job(id=2, t=5, d=51)`

Direction = Literal["line", "column", "whole"]
"""The numbers of one line, the same number of each of several lines, or all that is printed."""

NumberList = list[PrintedNumber]


class Layout(NamedTuple):
    """What tells some lists of numbers from all the others, whatever the case."""

    direction: Direction
    position: int = 0  # of the first id, among the numbers of its line
    label: Words = ()  # the words before that
    numbers_a_line: int = 0  # for a column with no label; else 0


def lists_by_layout(lines: list[OutputLine]) -> dict[Layout, list[NumberList]]:
    """Every list of numbers, in the order of the output."""
    found: dict[Layout, list[NumberList]] = defaultdict(list)
    width = 0
    for above, line in pairwise([OutputLine("", []), *lines]):
        width = width if _has_cells_run_together(line, above, width) else len(line.numbers)
        for position, label in enumerate(_labels(line)):
            found[Layout("line", position, label)].append(line.numbers)

            # A labelled row may have more numbers or fewer: "Job 3 late by 5", "Job 4 on time".
            columns = found[Layout("column", position, label, 0 if label else width)]
            number = line.numbers[position]
            if columns and columns[-1][-1].line == number.line - 1:
                columns[-1].append(number)
            else:
                columns.append([number])
    found[Layout("whole")].append([number for line in lines for number in line.numbers])
    return found


def _has_cells_run_together(row: OutputLine, above: OutputLine, width: int) -> bool:
    """Whether this row belongs to the table above it, though it has fewer numbers.

    In columns of a fixed width, long numbers run together: `7 12345678` may be 7, 1234 and 5678.
    """
    if not (above.numbers and 0 < len(row.numbers) < width and len(row.text) >= len(above.text)):
        return False
    ours, theirs = row.numbers[0], above.numbers[0]
    ends = ours.column + len(ours.text), theirs.column + len(theirs.text)
    return width > 2 and (ours.column == theirs.column or ends[0] == ends[1]) and "  " in above.text


def _labels(line: OutputLine) -> Iterator[Words]:
    """For each number that could be a first id, all the words before it."""
    label: Words = ()
    for number in line.numbers[:MOST_NUMBERS_A_JOB]:
        label += words_of(number.before)
        yield label

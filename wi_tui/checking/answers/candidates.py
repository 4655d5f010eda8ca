"""Candidates for the answer: the lists in a probe's output that name all its jobs, or nearly all.

A list that drops or repeats a job is a candidate too. Otherwise a right sequence on another line
would be taken, and the wrong answer would pass.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, takewhile

from wi_tui.checking.answers.layouts import MOST_NUMBERS_A_JOB, Layout, NumberList, lists_by_layout
from wi_tui.checking.answers.lines import first_id_among, words_of
from wi_tui.checking.answers.places import IdPattern, Region

_SIMPLEST_FIRST = ("line", "column", "whole")


@dataclass(frozen=True, eq=False)
class Candidate:
    """A sequence that the program prints for the probe."""

    layout: Layout
    numbers: NumberList  # the whole list
    run: range  # the positions in it of the ids
    size: int  # of the probe

    @cached_property
    def ids(self) -> NumberList:
        """The numbers that name its jobs."""
        return self.numbers[self.run.start : self.run.stop : self.run.step]

    @cached_property
    def joining_words(self) -> frozenset[str]:
        """The words between its first id and its last."""
        between = self.numbers[self.run.start + 1 : self.run[-1] + 1]
        return frozenset(word for number in between for word in words_of(number.before))

    @cached_property
    def pattern(self) -> IdPattern:
        """How to pick the ids out of such a list, for any number of jobs."""
        run, words = self.run, None if self.layout.direction == "column" else self.joining_words
        joined = IdPattern(run.start, 1, 0, words).ids_in(self.numbers)
        return IdPattern(run.start, run.step, run.start + len(joined) - 1 - run[-1], words)

    @cached_property
    def lines(self) -> range:
        """The lines on which it stands."""
        return range(self.ids[0].line, self.ids[-1].line + 1)

    @cached_property
    def first_id(self) -> int:
        """0 if the program counts the jobs from 0, and else 1."""
        return first_id_among([number.as_id for number in self.ids], self.size)

    @cached_property
    def order(self) -> list[int]:
        """Its jobs, counted from 0."""
        first_id = self.first_id
        return [int(number.as_id) - first_id for number in self.ids]

    @cached_property
    def is_complete(self) -> bool:
        """Whether it names each job once."""
        return sorted(self.order) == list(range(self.size))

    @cached_property
    def is_in_file_order(self) -> bool:
        """Whether it counts up, as positions or a listing of the input do."""
        return self.order == sorted(self.order)


def find_candidates(region: Region, size: int) -> list[Candidate]:
    """The candidates for a probe of so many jobs, from the top down."""
    readings = [
        reading
        for layout, lists in lists_by_layout(region.lines[region.start : region.stop]).items()
        for numbers in lists
        for reading in _readings(layout, numbers, size)
    ]

    # The same lines can often be read in several ways, and only the best of those is kept.
    kept: list[Candidate] = []
    for reading in sorted(readings, key=_preference, reverse=True):
        if (
            not kept
            or reading.lines[-1] < kept[-1].lines[0]
            or _are_side_by_side(reading, kept[-1])
        ):
            kept.append(reading)
    return kept[::-1]


def _preference(reading: Candidate) -> tuple[int, ...]:
    """The latest line wins. On one line, the surest and then the simplest reading does."""
    return (
        reading.lines[-1],
        reading.is_complete,
        not reading.is_in_file_order,
        -_SIMPLEST_FIRST.index(reading.layout.direction),
        len(reading.ids),
        -reading.run.step,
        reading.layout.position,
    )


def _are_side_by_side(left: Candidate, right: Candidate) -> bool:
    """Whether they are two columns of one table, such as has a column for each rule."""
    are_columns = left.layout.direction == right.layout.direction == "column"
    return are_columns and left.lines == right.lines and not left.is_in_file_order


def _readings(layout: Layout, numbers: NumberList, size: int) -> Iterator[Candidate]:
    """Each run of ids in the list that names all the jobs, or all but a fifth."""
    fewest = size - size // 5
    runs = _runs_of_ids(layout, numbers, size) if len(numbers) >= fewest else ()
    for run in runs:
        ids = numbers[run.start : run.stop : run.step]
        if len({number.as_id for number in ids}) >= fewest:
            reading = Candidate(layout, numbers, run, size)
            # All the numbers of the output count as one sequence only if they are each job once,
            # with at most one word, such as "J", between them.
            is_bare = reading.is_complete and len(reading.joining_words) <= 1
            if is_bare or layout.direction != "whole":
                yield reading


def _runs_of_ids(layout: Layout, numbers: NumberList, size: int) -> Iterator[range]:
    """Where in a list numbers that could be ids stand in a row, or at even intervals."""
    possible_ids = {str(k) for k in range(size + 1)}

    def could_be_id(position: int) -> bool:
        return numbers[position].as_id in possible_ids

    for are_ids, group in groupby(range(len(numbers)), could_be_id):
        positions = list(group)
        run = _without_strays(range(positions[0], positions[-1] + 1), numbers, size)
        # A run that begins further along the line is found under that position's layout.
        if are_ids and (layout.direction != "line" or run.start == layout.position):
            yield run
    if layout.direction == "line":
        for stride in range(2, MOST_NUMBERS_A_JOB + 1):
            spaced = range(layout.position, len(numbers), stride)
            length = len(list(takewhile(could_be_id, spaced)))
            yield spaced[:length]


def _without_strays(run: range, numbers: NumberList, size: int) -> range:
    """A run of more numbers than there are jobs, without those at its ends that are no ids.

    In `3 jobs: 2, 3, 1; 2 late` the ids are the numbers that are joined alike, here by commas. A
    first number that equals the count of jobs is dropped too.
    """
    if len(run) <= size:
        return run
    joints = [numbers[position].before.strip() for position in run[1:]]
    usual = Counter(joints).most_common(1)[0][0]
    run = run[joints.index(usual) :]
    if len(run) > size and numbers[run.start].as_id == str(size):
        run = run[1:]
    really_goes_on = len(run) > size and numbers[run[size]].before.strip() == usual
    return run if really_goes_on else run[:size]

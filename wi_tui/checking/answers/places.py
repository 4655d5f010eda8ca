"""Where in its output a program names the jobs of its sequence."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby, takewhile
from typing import NamedTuple

from wi_tui.checking.answers.lines import OutputLine, PrintedNumber, words_of
from wi_tui.checking.answers.passages import PassageKind, all_kinds, passages_of

_MOST_NUMBERS_A_JOB = 8  # as in a row of a table, or in `Job(id=2, t=5, d=51)`
_LAST_LINES = 1_000  # the answer is looked for in so many
_SIMPLEST_FIRST = ("line", "column", "whole")


class SequencePlace(NamedTuple):
    """A place in a program's output, told in a way that holds for any number of jobs."""

    kind: PassageKind
    occurrence: int  # which passage of that kind: 0 for the first, or from -1 for the last
    lead: int  # how many of its numbers stand before the first id
    stride: int  # from one id to the next
    trail: int  # how many of its numbers follow the last id
    joining_words: frozenset[str]  # those that may stand between two ids, such as "J" or "then"

    def read(self, lines: list[OutputLine]) -> list[str] | None:
        """The ids that stand at this place, as they are printed. None if it is not there."""
        passages = passages_of(self.kind, lines)
        if not -len(passages) <= self.occurrence < len(passages):
            return None
        numbers = self.clause(passages[self.occurrence][self.lead :])
        return [number.whole for number in numbers[: len(numbers) - self.trail : self.stride]]

    def clause(self, numbers: list[PrintedNumber]) -> list[PrintedNumber]:
        """The numbers up to a word that begins something else, such as "tardiness"."""
        if self.kind.arrangement == "column":
            return numbers

        def goes_on(number: PrintedNumber) -> bool:
            return self.joining_words.issuperset(words_of(number.before))

        return [*numbers[:1], *takewhile(goes_on, numbers[1:])]


class Sighting(NamedTuple):
    """A place at which a probe's output names all its jobs, or nearly all."""

    place: SequencePlace
    ids: list[PrintedNumber]
    size: int  # of the probe

    @property
    def first_id(self) -> int:
        """0 if the program counts the jobs from 0, and else 1."""
        values = {int(number.whole) for number in self.ids}
        return 0 if 0 in values and self.size not in values else 1

    @property
    def is_exact(self) -> bool:
        """Whether it names each job once."""
        values = sorted(int(number.whole) for number in self.ids)
        return values == list(range(self.first_id, self.first_id + self.size))

    @property
    def is_in_file_order(self) -> bool:
        """Whether it counts up, as positions or a listing of the input do."""
        values = [int(number.whole) for number in self.ids]
        return values == sorted(values)


def find_sequence(lines: list[OutputLine], size: int) -> Sighting | None:
    """The last place at which the output for a probe of so many jobs names each once.

    A later place that misses a job or repeats one counts too. It is a wrong answer, and something
    printed before it must not pass in its stead.
    """
    sightings = [
        sighting
        for kind in all_kinds(lines[-_LAST_LINES:], _MOST_NUMBERS_A_JOB)
        for sighting in _sightings(kind, passages_of(kind, lines), size)
    ]
    answers = [each for each in sightings if not _is_report_by_job(each, lines)]
    return max(answers or sightings, key=_preference, default=None)


def _preference(sighting: Sighting) -> tuple[int, ...]:
    """The latest line wins. On one line, the surest and then the simplest reading does."""
    place = sighting.place
    return (
        sighting.ids[-1].line,
        sighting.is_exact,
        not sighting.is_in_file_order,
        -_SIMPLEST_FIRST.index(place.kind.arrangement),
        len(sighting.ids),
        -place.stride,
        place.kind.position,
    )


def _is_report_by_job(sighting: Sighting, lines: list[OutputLine]) -> bool:
    """Whether it goes through the jobs in the file's order, and gives other numbers of each."""
    is_row_of_table = len(lines[sighting.ids[0].line].numbers) > 1
    is_table = sighting.place.kind.arrangement == "column" and is_row_of_table
    return sighting.is_in_file_order and (is_table or sighting.place.stride > 1)


def _sightings(
    kind: PassageKind, passages: list[list[PrintedNumber]], size: int
) -> Iterator[Sighting]:
    """Each run of ids in these passages that names all the jobs, or all but a fifth."""
    for index, numbers in enumerate(passages):
        # Lines that come and go with the case stand before an answer more often than after it.
        occurrence = 0 if index == 0 and len(passages) > 1 else index - len(passages)
        for run in _runs_of_ids(kind, numbers, size):
            ids = numbers[run.start : run.stop : run.step]
            if len({number.whole for number in ids}) < size - size // 5:
                continue
            between = numbers[run.start + 1 : run[-1] + 1]
            words = frozenset(word for number in between for word in words_of(number.before))
            place = SequencePlace(kind, occurrence, run.start, run.step, 0, words)
            trail = len(place.clause(numbers[run.start :])) - len(between) - 1
            sighting = Sighting(place._replace(trail=trail), ids, size)
            # All that is printed is one answer only if nothing but a word such as "J" parts it.
            if kind.arrangement != "whole" or (sighting.is_exact and len(words) <= 1):
                yield sighting


def _runs_of_ids(kind: PassageKind, numbers: list[PrintedNumber], size: int) -> Iterator[range]:
    """Where in a passage numbers that could be ids stand in a row, or at even intervals."""
    possible_ids = {str(k) for k in range(size + 1)}

    def could_be_id(position: int) -> bool:
        return numbers[position].whole in possible_ids

    for are_ids, group in groupby(range(len(numbers)), could_be_id):
        positions = list(group)
        run = _without_strays(range(positions[0], positions[-1] + 1), numbers, size)
        # A run that begins elsewhere on a line is a passage of another kind.
        if are_ids and (kind.arrangement != "line" or run.start == kind.position):
            yield run
    if kind.arrangement == "line":
        for stride in range(2, _MOST_NUMBERS_A_JOB + 1):
            spaced = range(kind.position, len(numbers), stride)
            yield spaced[: len(list(takewhile(could_be_id, spaced)))]


def _without_strays(run: range, numbers: list[PrintedNumber], size: int) -> range:
    """A run that is too long, without the small numbers at its ends that are no ids.

    They are set off from it by other words or marks, or else are the count of the jobs.
    """
    if len(run) <= size:
        return run
    joints = [numbers[position].before.strip() for position in run[1:]]
    usual = Counter(joints).most_common(1)[0][0]
    run = run[joints.index(usual) :]
    if len(run) > size and numbers[run.start].whole == str(size):
        run = run[1:]
    really_goes_on = len(run) > size and numbers[run[size]].before.strip() == usual
    return run if really_goes_on else run[:size]

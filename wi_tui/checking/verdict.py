"""The verdict on a program."""

from collections import Counter
from typing import NamedTuple

from wi_tui.checking.answers.answer import Answer
from wi_tui.checking.answers.formats import TextFormat
from wi_tui.checking.answers.json_format import JsonFormat
from wi_tui.checking.cases import oddity_of
from wi_tui.checking.judge import FailureKind
from wi_tui.checking.mistakes import Mistake
from wi_tui.checking.trace_differences import comparable
from wi_tui.checking.under_test import Attempt


class Verdict(NamedTuple):
    """The result of a test, as far as it has got."""

    cases: int  # how many were asked for
    counted: dict[int, Attempt]  # those that were run, by their number from 1
    smallest: Attempt | None  # the first failure, shrunk
    mistakes: list[Mistake]  # those that predict the program's answer on every case run
    gives_answers: bool
    answer_format: TextFormat | JsonFormat | None
    unchecked_keys: list[str]
    reached_the_end: bool  # whether no failure stopped the cases early
    gave_up: bool  # after too many time-outs in a row
    only_log_differs: bool  # whether it prints wrong states, but the right sequence in every case

    @property
    def run(self) -> int:
        """How many of the cases were run."""
        return len(self.counted)

    @property
    def held(self) -> int:
        """How many cases the program got right."""
        return self.run - len(self.failed)

    @property
    def failed(self) -> dict[int, Attempt]:
        """The cases that the program got wrong, by their numbers."""
        return {number: each for number, each in self.counted.items() if each.failure}

    @property
    def first_failed(self) -> int | None:
        """The number of the first case that it got wrong."""
        return min(self.failed, default=None)

    @property
    def failures_by_kind(self) -> Counter[FailureKind]:
        """How many cases failed in each way."""
        return Counter(each.failure.kind for each in self.counted.values() if each.failure)

    @property
    def only_oddities(self) -> list[str]:
        """The oddities of the cases that failed, if all the others were run and hold."""
        oddities = dict.fromkeys(oddity_of(each.case) for each in self.failed.values())
        needs_oddity = self.smallest is not None and oddity_of(self.smallest.case) is not None
        if None in oddities or not (needs_oddity and self.reached_the_end and self.held):
            return []
        return list(filter(None, oddities))

    @property
    def checked_states(self) -> bool:
        """Whether any state was checked, and not just sequences."""
        return any(each.trace and comparable(each.trace) for each in self._answers)

    @property
    def place_of_total(self) -> str:
        """Where a total was checked, in words. "" if none was."""
        got_so_far = (
            each.answer
            for each in reversed(self.counted.values())
            if each.answer and (each.failure is None or each.failure.kind == "total")
        )
        return next(filter(None, (answer.place_of_total for answer in got_so_far)), "")

    @property
    def doubt(self) -> str:
        """Why it could not be told which number is the total, if that is so."""
        return next((answer.doubt for answer in self._answers), "")

    @property
    def _answers(self) -> list[Answer]:
        return [each.answer for each in self.counted.values() if each.answer]

"""The verdict on a program, from all the cases that it was given."""

from collections import Counter
from typing import NamedTuple

from wi_tui.checking.answers.usual_mistakes import Mistake
from wi_tui.checking.programs.cases import oddity_of
from wi_tui.checking.programs.one_case import FailureKind
from wi_tui.checking.programs.under_test import Attempt


class Verdict(NamedTuple):
    """The result of a test, as far as it has got."""

    cases: int  # how many were asked for
    counted: dict[int, Attempt]  # those that were run, by their number from 1
    smallest: Attempt | None  # the first failure, shrunk
    mistakes: list[Mistake]  # those that predict the program's answer on every case run
    gives_answers: bool
    first_id: int  # the number from which it counts its jobs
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
        return any(each.answer and each.answer.has_states for each in self.counted.values())

    @property
    def checked_total(self) -> bool:
        """Whether any total was checked. None is, of a case whose sequence is wrong."""
        return any(
            answer.totals or "tardiness" in answer.result("wi") | answer.result("mdd")
            for _, _, answer, failure in self.counted.values()
            if answer and (failure is None or failure.kind == "total")
        )

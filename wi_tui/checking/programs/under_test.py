"""The program or function that is being tested, and what came of trying it on each case."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

from wi_tui.checking.programs.cases import Case
from wi_tui.checking.programs.contract import Answer, Assignment
from wi_tui.checking.programs.one_case import Failure
from wi_tui.checking.programs.running import Output
from wi_tui.tasks import Progress, Task

_FEWEST_OWN_JOBS = 3  # a shorter answer is more likely a fault than a problem of its own


class Attempt(NamedTuple):
    """One run on one case."""

    case: Case
    output: Output
    answer: Answer | None
    failure: Failure | None


class UnderTest(ABC):
    """A program or a function. It is tried at most once on each case, and the attempt is kept."""

    gives_answers = False  # whether it answered an opening case, be that right or wrong
    first_id = 1

    def __init__(self, assignment: Assignment) -> None:
        self.assignment = assignment
        self.made: dict[Case, Attempt] = {}

    def attempt(self, case: Case, progress: Progress) -> Task[Attempt]:
        """The run on this case."""
        if case not in self.made:
            yield progress
            self.made[case] = yield from self._attempt(case, progress)
        return self.made[case]

    @abstractmethod
    def begin(self) -> Task[None]:
        """Try the opening cases, to see whether it answers, and from which number it counts."""

    @abstractmethod
    def fault_of_every_case(self) -> Task[Attempt | None]:
        """A run that shows "input not read" or "unclear". No other failure can be trusted then."""

    @abstractmethod
    def _attempt(self, case: Case, progress: Progress) -> Task[Attempt]: ...


def has_own_jobs(for_many: Sequence[object], for_few: Sequence[object]) -> bool:
    """Whether the answers to two cases of different sizes name equally many different jobs."""
    return len(for_many) == len(set(for_many)) == len(for_few) >= _FEWEST_OWN_JOBS

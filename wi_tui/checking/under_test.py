"""The program or function that is being tested, and what came of trying it on each case."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

from wi_tui.checking.answers.answer import Answer
from wi_tui.checking.answers.formats import TextFormat
from wi_tui.checking.answers.json_format import JsonFormat
from wi_tui.checking.cases import Case
from wi_tui.checking.judge import Assignment, Failure
from wi_tui.checking.program import Output
from wi_tui.tasks import Progress, Task


class Attempt(NamedTuple):
    """One run on one case."""

    case: Case
    output: Output
    answer: Answer | None
    failure: Failure | None


class UnderTest(ABC):
    """A program or a function. It is tried at most once on each case, and the attempt is kept."""

    gives_answers = False  # whether it answered a probe, be that right or wrong
    answer_format: TextFormat | JsonFormat | None = None  # a function needs none

    def __init__(self, assignment: Assignment) -> None:
        self.assignment = assignment
        self.made: dict[Case, Attempt] = {}

    def attempt(self, case: Case, progress: Progress) -> Task[Attempt]:
        """The run on this case."""
        if case not in self.made:
            yield progress
            self.made[case] = yield from self._attempt(case, progress)
        return self.made[case]

    def sequence_of(self, attempt: Attempt) -> list[str] | None:
        """The sequence that a run gave, whatever its states say. It may lack the last job."""
        return attempt.answer.ids if attempt.answer else None

    @abstractmethod
    def find_format(self) -> Task[None]:
        """Find out how the answers are given, from the first probe that shows it."""

    @abstractmethod
    def why_it_cannot_be_judged(
        self, failed: Attempt, cases: Sequence[Case]
    ) -> Task[Failure | None]:
        """The failure "input not read" or "unclear", if one of them explains this failed run."""

    @abstractmethod
    def _attempt(self, case: Case, progress: Progress) -> Task[Attempt]: ...

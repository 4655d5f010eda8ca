"""Testing a program: run it on many cases, shrink the first that it fails, and find the cause."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import islice
from random import Random
from time import monotonic

from wi_tui.checking.answers.likely_cause import predicted_sequence, predicts_trace
from wi_tui.checking.answers.usual_mistakes import Mistake, usual_mistakes
from wi_tui.checking.programs.all_cases import Verdict
from wi_tui.checking.programs.cases import (
    OPENING_CASES,
    ZERO_TIME,
    Case,
    as_instance,
    further_cases,
    make_cases,
    oddity_of,
)
from wi_tui.checking.programs.contract import Assignment
from wi_tui.checking.programs.one_case import Failure
from wi_tui.checking.programs.program_under_test import ProgramUnderTest, RunProgram
from wi_tui.checking.programs.shrinking import Shrinker
from wi_tui.checking.programs.under_test import Attempt, UnderTest
from wi_tui.core.jobs import Job
from wi_tui.core.pair import Form
from wi_tui.tasks import Progress, Task
from wi_tui.timeline.table import TurnTable

DEFAULT_CASES = 200
SHRINKING_SECONDS = 20
MOST_TIMEOUTS = 3  # in a row among the cases, or in all while shrinking

# We look for a case on which the program's sequence has more tardiness than W-I's, since that shows
# the fault best. That search stops after 30% of SHRINKING_SECONDS, and shrinking stops after 75%.
# The time that is left goes to finding the cause.
_FOR_A_COSTLY_CASE, _FOR_SHRINKING = 0.3, 0.75
_MOST_JOBS_OF_A_COSTLY_CASE = 9
_FEWEST_RUNS_FOR_A_GUESS = 40  # if time runs out before so many runs, no cause is named


class ProgramTester:
    """Tests one program. If the test is interrupted, `verdict` still gives what is known."""

    def __init__(
        self,
        subject: RunProgram | UnderTest,
        assignment: Assignment,
        cases: int = DEFAULT_CASES,
        seed: int = 1,
        on_failure: Callable[[int, Attempt], None] | None = None,
    ) -> None:
        self._subject = (
            subject if isinstance(subject, UnderTest) else ProgramUnderTest(subject, assignment)
        )
        self._form = assignment.form
        self._seed = seed
        self._on_failure = on_failure
        self._cases = make_cases(cases, seed)
        self._counted: dict[int, Attempt] = {}
        self._reached_the_end = self._gave_up = self._only_log_differs = False
        self._smallest: Attempt | None = None
        self._mistakes: list[Mistake] = []
        self._began_shrinking = 0.0
        # "input not read" or "unclear", if either holds.
        self._cannot_judge: Failure | None = None

    def run(self, go_on: bool = False) -> Task[Verdict]:
        """Try the cases. Stop at the first failure, unless told to `go_on`."""
        yield from self._subject.begin()
        yield from self._try_cases(go_on)
        if self._smallest and not self._cannot_judge:
            self._only_log_differs = yield from self._has_right_sequences(self._smallest)
            self._began_shrinking = monotonic()
            yield from self._shrink(self._smallest)
            self._mistakes = yield from self._find_mistakes(self._smallest)
        return self.verdict()

    def verdict(self) -> Verdict:
        """What is known so far."""
        answers = (each.answer for each in self._subject.made.values() if each.answer)
        traces = (answer.trace for answer in answers if answer.trace)
        return Verdict(
            len(self._cases),
            self._counted,
            self._smallest,
            self._mistakes,
            self._subject.gives_answers,
            self._subject.first_id,
            sorted({key for trace in traces for key in trace.unchecked_keys}),
            self._reached_the_end,
            self._gave_up,
            self._only_log_differs,
        )

    def _try_cases(self, go_on: bool) -> Task[None]:
        """Run the cases in order, up to the first failure unless told to `go_on`.

        A failure on one job or on a time of 0 does not stop it, so that the report can say if those
        are the only cases that fail.
        """
        failing_oddities = set()
        for number, case in enumerate(self._cases, 1):
            if oddity_of(case) in failing_oddities:
                continue
            attempt = yield from self._count(number, case)
            if attempt.failure and not go_on:
                if self._cannot_judge or not (oddity_of(case) and self._subject.gives_answers):
                    return
                failing_oddities.add(oddity_of(case))
            latest = islice(reversed(self._counted.values()), MOST_TIMEOUTS)
            timeouts = sum(each.output.trouble == "timeout" for each in latest)
            if timeouts == MOST_TIMEOUTS and number < len(self._cases):
                self._gave_up = True
                return
        self._reached_the_end = True

    def _count(self, number: int, case: Case) -> Task[Attempt]:
        """Run one of the cases. The first failure shows whether any can be judged."""
        progress = Progress(f"Case {number:,} of {len(self._cases):,}", number / len(self._cases))
        attempt = self._counted[number] = yield from self._subject.attempt(case, progress)
        is_first_failure = attempt.failure and not self._smallest
        if is_first_failure:
            self._smallest = attempt  # in case of Ctrl-C meanwhile
            if shown := (yield from self._subject.fault_of_every_case()):
                self._smallest, self._cannot_judge = shown, shown.failure
        if attempt.failure and self._cannot_judge:
            attempt = self._counted[number] = attempt._replace(failure=self._cannot_judge)
        elif is_first_failure and self._on_failure:
            self._on_failure(number, attempt)
        return attempt

    def _has_right_sequences(self, failed: Attempt) -> Task[bool]:
        """Whether a program that prints a wrong state still ends every case with W-I's sequence."""
        if not (failed.failure and failed.failure.kind == "state" and failed.failure.diagnosis):
            return False
        if failed.failure.diagnosis.difference.number is None:
            return False
        for number, case in enumerate([failed.case, *self._cases]):
            progress = Progress("Seeing if its sequences are right", number / len(self._cases))
            attempt = yield from self._subject.attempt(case, progress)
            answer = None if attempt.output.trouble else attempt.answer
            ids = answer.final_order("wi") if answer else None
            right = TurnTable(as_instance(case), self._form).answer
            # A log that leaves out the closing state has yet to schedule the last job.
            if (
                ids is None
                or len(ids) < len(case) - 1
                or not _is_same(ids, right[: len(ids)], case)
            ):
                return False
        return True

    def _has_time(self, share: float = 1) -> bool:
        return monotonic() < self._began_shrinking + share * SHRINKING_SECONDS

    def _shrink(self, first: Attempt) -> Task[None]:
        """Make `_smallest` ever smaller."""
        if not self._subject.gives_answers:  # a few jobs show that best
            self._smallest = yield from self._subject.attempt(
                OPENING_CASES[-1], Progress("Shrinking")
            )
            return
        # Prefer a failing case with no time of 0, or the student would blame the zero.
        alike = (each for each in self._counted.values() if _fails_like(each, first))
        first = next((each for each in alike if oddity_of(each.case) != ZERO_TIME), first)
        start = self._smallest = yield from self._costly_like(first)
        timeouts = 0

        def still_fails(case: Case) -> Task[bool]:
            nonlocal timeouts
            progress = Progress(f"Shrinking, at {len(case)} jobs")
            other = yield from self._subject.attempt(case, progress)
            timeouts += other.output.trouble == "timeout"
            if _fails_like(other, start):
                self._smallest = other
            return self._smallest is other

        def may_go_on() -> bool:
            return timeouts < MOST_TIMEOUTS and self._has_time(_FOR_SHRINKING)

        yield from Shrinker(start.case, still_fails, may_go_on).shrink(Random(self._seed))

    def _costly_like(self, first: Attempt) -> Task[Attempt]:
        """A wrong sequence that is also worse than the right one, or else the first failure."""
        assert first.failure
        if first.failure.kind != "sequence" or first.failure.costs_tardiness:
            return first
        for case in make_cases(DEFAULT_CASES, self._seed):
            if len(case) > _MOST_JOBS_OF_A_COSTLY_CASE or not self._has_time(_FOR_A_COSTLY_CASE):
                break
            other = yield from self._subject.attempt(case, Progress("Seeking a telling case"))
            if other.failure and other.failure.costs_tardiness:
                return other
        return first

    def _find_mistakes(self, smallest: Attempt) -> Task[list[Mistake]]:
        """The usual mistakes that predict every answer, on the usual cases if there is time."""
        assert smallest.failure
        failure = smallest.failure
        may_loop = failure.kind == "timeout" and self._subject.gives_answers and not smallest.answer
        is_wrong = failure.kind == "sequence" or failure.diagnosis or may_loop
        if self._subject.assignment.rule != "wi" or not is_wrong:
            return []
        progress = Progress("Testing the cause")
        mistakes = usual_mistakes(self._form)
        for attempt in [smallest, *self._subject.made.values()]:
            mistakes = [each for each in mistakes if self._predicts(each, attempt)]
            yield progress

        def cases() -> Iterator[tuple[Case, bool]]:
            yield from ((case, False) for case in make_cases(DEFAULT_CASES, self._seed))
            if len(mistakes) > 1:
                yield from ((case, True) for case in further_cases(self._seed))

        # A further case is run only if the mistakes that are left predict different answers.
        for case, is_further in cases():
            if not mistakes or (is_further and len(mistakes) == 1):
                break
            if not self._has_time():
                return mistakes if len(self._subject.made) >= _FEWEST_RUNS_FOR_A_GUESS else []
            predictions = {_prediction(each, case, self._form) for each in mistakes}
            would_take_too_long = None in predictions
            if not would_take_too_long and (not is_further or len(predictions) > 1):
                attempt = yield from self._subject.attempt(case, progress)
                mistakes = [each for each in mistakes if self._predicts(each, attempt)]
            yield progress
        return mistakes

    def _predicts(self, mistake: Mistake, attempt: Attempt) -> bool:
        """Whether a program with this mistake would have done as this one did."""
        answer = attempt.answer
        if answer and answer.trace and answer.trace.states:
            return predicts_trace(mistake, answer.trace, self._form)
        predicted = _prediction(mistake, attempt.case, self._form)
        if predicted is None:
            return attempt.output.trouble in ("timeout", "flood")
        ids = answer.sequence("wi") if answer else None
        return bool(ids and _is_same(ids, predicted, attempt.case))


@lru_cache(maxsize=1 << 15)  # each is needed to choose a case, and again to judge its run
def _prediction(mistake: Mistake, case: Case, form: Form) -> tuple[Job, ...] | None:
    return predicted_sequence(mistake, as_instance(case), form)


def _is_same(ids: Sequence[str], jobs: Sequence[Job], case: Case) -> bool:
    """Whether the ids name these jobs of the case, or equal ones."""
    numbers = {job.id: (job.t, job.d) for job in as_instance(case).jobs}
    return [numbers.get(name) for name in ids] == [(job.t, job.d) for job in jobs]


def _fails_like(other: Attempt, model: Attempt) -> bool:
    """Whether it fails in the same way, and costs tardiness if the model does."""
    assert model.failure
    if other.failure is None or other.failure.kind != model.failure.kind:
        return False
    if model.answer and not other.answer:  # the trace would show less
        return False
    return other.failure.costs_tardiness or not model.failure.costs_tardiness

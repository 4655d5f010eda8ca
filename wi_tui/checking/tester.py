"""Testing a program: run it on many cases, shrink the first that it fails, and find the cause."""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import islice
from random import Random
from typing import NamedTuple

from wi_tui.checking.answers.formats import Answer, AnswerFormat, learn_format
from wi_tui.checking.cases import PROBES, Case, as_instance, endless_cases, make_cases
from wi_tui.checking.guesses import predicted_sequence, predicts_trace
from wi_tui.checking.judge import Failure, Rule, judge
from wi_tui.checking.mistakes import Mistake, usual_mistakes
from wi_tui.checking.program import Output
from wi_tui.checking.shrinking import Shrinker
from wi_tui.core.errors import InputError
from wi_tui.core.pair import Form
from wi_tui.jobfiles.plain import job_file
from wi_tui.tasks import Progress, Task

RunProgram = Callable[[str, Progress], Task[Output]]
"""Runs the program under test on the text of a job file."""

DEFAULT_CASES = 200
_MOST_TIMEOUTS = 4  # while shrinking, since each takes the whole time-out
_CASES_TO_PART_GUESSES = 1_000  # of these, the program gets those on which two guesses differ


class Attempt(NamedTuple):
    """One run of the program."""

    case: Case
    output: Output
    answer: Answer | None
    failure: Failure | None


class Verdict(NamedTuple):
    """The result of a whole test."""

    cases: list[Case]
    run: int  # how many of them were run and counted
    held: int
    first_failed: int | None  # the number of that case, from 1
    smallest: Attempt | None  # that failure, shrunk
    mistakes: list[Mistake]  # those that predict the program's answer on every case run
    answer_format: AnswerFormat | None
    unchecked_keys: list[str]


@dataclass
class ProgramTester:
    """Tests one program against one rule."""

    program: RunProgram
    rule: Rule = "wi"
    form: Form = "strict"
    seed: int = 1
    _format: AnswerFormat | None = None
    _outputs_of_probes: dict[Case, Output] = field(default_factory=dict)
    _attempts: dict[Case, Attempt] = field(default_factory=dict)

    def run(self, amount: int = DEFAULT_CASES, go_on: bool = False) -> Task[Verdict]:
        """Try so many cases. Stop at the first failure, unless told to `go_on`."""
        yield from self._learn_format()
        cases = make_cases(amount, self.seed)
        failed: dict[int, Attempt] = {}
        for number, case in enumerate(cases, 1):
            progress = Progress(f"Case {number:,} of {amount:,}", number / amount)
            attempt = yield from self._attempt(case, progress)
            if attempt.failure:
                failed[number] = attempt
                if not go_on:
                    break

        first, smallest, mistakes = min(failed, default=None), None, []
        if first is not None:
            smallest = yield from self._shrink(failed[first])
            mistakes = yield from self._find_mistakes(smallest)
        answers = (attempt.answer for attempt in self._attempts.values() if attempt.answer)
        unchecked = sorted({key for answer in answers for key in answer.unchecked_keys})
        held = number - len(failed)
        return Verdict(cases, number, held, first, smallest, mistakes, self._format, unchecked)

    def _learn_format(self) -> Task[None]:
        for probe in PROBES:
            output = yield from self._output(probe, Progress("Finding the answer in the output"))
            self._outputs_of_probes[probe] = output
            self._format = None if output.trouble else learn_format(output.text, len(probe))
            if self._format:
                return

    def _output(self, case: Case, progress: Progress) -> Task[Output]:
        yield progress
        if case in self._outputs_of_probes:
            return self._outputs_of_probes[case]
        return (yield from self.program(job_file(as_instance(case)), progress))

    def _attempt(self, case: Case, progress: Progress) -> Task[Attempt]:
        if case not in self._attempts:
            output = yield from self._output(case, progress)
            self._attempts[case] = self._judged(case, output)
        return self._attempts[case]

    def _judged(self, case: Case, output: Output) -> Attempt:
        if output.trouble:
            return Attempt(case, output, None, Failure(output.trouble, output.explanation))
        instance = as_instance(case)
        try:
            if self._format is None:
                raise InputError("no part of it names each job once")
            answer = self._format.read(output.text, instance)
        except InputError as error:
            cause = error if output.text.strip() else "it printed nothing"
            failure = Failure("no answer", f"No answer was found in its output: {cause}.")
            return Attempt(case, output, None, failure)
        return Attempt(case, output, answer, judge(answer, instance, self.rule, self.form))

    def _shrink(self, attempt: Attempt) -> Task[Attempt]:
        assert attempt.failure
        kind = attempt.failure.kind
        if self._format is None:  # it never answers, and a case of a few jobs shows that best
            return (yield from self._attempt(PROBES[-1], Progress("Shrinking a failure")))
        timeouts = 0

        def still_fails(case: Case) -> Task[bool]:
            nonlocal timeouts
            if timeouts >= _MOST_TIMEOUTS:
                return False
            other = yield from self._attempt(case, Progress(f"Shrinking, at {len(case)} jobs"))
            if other.output.trouble == "timeout":
                timeouts += 1
            return other.failure is not None and other.failure.kind == kind

        smallest = yield from Shrinker(attempt.case, still_fails).shrink(Random(self.seed))
        return self._attempts[smallest]

    def _find_mistakes(self, smallest: Attempt) -> Task[list[Mistake]]:
        """The usual mistakes that predict every answer, on at least the usual number of cases."""
        assert smallest.failure
        if self.rule != "wi" or smallest.failure.kind not in ("sequence", "state"):
            return []
        progress = Progress("Testing the cause")
        mistakes = usual_mistakes(self.form)
        for attempt in [smallest, *self._attempts.values()]:
            mistakes = [each for each in mistakes if self._predicts(each, attempt)]
            yield progress

        usual = make_cases(DEFAULT_CASES, self.seed)
        further = islice(endless_cases(Random(f"further {self.seed}")), _CASES_TO_PART_GUESSES)
        for number, case in enumerate([*usual, *further] if mistakes else []):
            is_further = number >= len(usual)
            if not mistakes or (is_further and len(mistakes) == 1):
                break
            predictions = {predicted_sequence(m, as_instance(case), self.form) for m in mistakes}
            would_take_too_long = None in predictions
            if not would_take_too_long and (not is_further or len(predictions) > 1):
                attempt = yield from self._attempt(case, progress)
                mistakes = [each for each in mistakes if self._predicts(each, attempt)]
            yield progress
        return mistakes

    def _predicts(self, mistake: Mistake, attempt: Attempt) -> bool:
        """Whether a program with this mistake would have done as this one did."""
        answer, instance = attempt.answer, as_instance(attempt.case)
        if answer and answer.trace and answer.trace.states:
            return predicts_trace(mistake, answer.trace, self.form)
        predicted = predicted_sequence(mistake, instance, self.form)
        if predicted is None:
            return attempt.output.trouble in ("timeout", "flood")
        if answer is None or answer.ids is None:
            return False
        numbers = {job.id: (job.t, job.d) for job in instance.jobs}
        return [numbers.get(name) for name in answer.ids] == [(j.t, j.d) for j in predicted]

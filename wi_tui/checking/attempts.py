"""One run of a program on one case: its output, the answer in that, and what is wrong."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol

from wi_tui.checking.answers.answer import Answer
from wi_tui.checking.answers.formats import NO_SEQUENCE, TextFormat, learn_format
from wi_tui.checking.answers.rules import ASKED_FOR
from wi_tui.checking.cases import PROBES, Case, as_instance
from wi_tui.checking.hints import hint_for, ignores_its_input
from wi_tui.checking.judge import NO_STATES, Failure, Rule, judge
from wi_tui.checking.program import Output
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.core.pair import Form
from wi_tui.jobfiles.plain import job_file
from wi_tui.tasks import Progress, Task


class AnswerFormat(Protocol):
    """How to read a program's answer: a TextFormat, a JsonFormat, or what a function returns."""

    @property
    def has_rivals(self) -> bool:
        """Whether the probe's output had other sequences to choose from."""

    def read(self, output: str, instance: Instance) -> Answer:
        """The answer for one case. Raises InputError if there is none."""

    def describe(self) -> str:
        """Where the answer is read from, as the rest of a sentence."""


RunProgram = Callable[[str, Progress], Task[Output]]
"""Runs the program under test on the text of a job file."""

LearnFormat = Callable[[str, Instance, str, str | None], AnswerFormat]
"""As `learn_format`."""

_WAITS = (
    "It had printed a sequence by then. If it waits for a plot window or a key, take out that "
    "line, such as plt.show() or input()."
)
_ON_STANDARD_ERROR = (
    "It prints its sequence on standard error, where logging goes, and that is not read. "
    "Print it on standard output."
)


class Assignment(NamedTuple):
    """What the program is asked to do."""

    rule: Rule = "wi"
    form: Form = "strict"
    answer_text: str | None = None
    needs_states: bool = False


class Attempt(NamedTuple):
    """One run of the program."""

    case: Case
    output: Output
    answer: Answer | None
    failure: Failure | None


@dataclass
class Attempts:
    """Runs a program at most once on each case, and keeps what came of it."""

    program: RunProgram
    assignment: Assignment
    learn: LearnFormat = learn_format
    answer_format: AnswerFormat | None = None
    made: dict[Case, Attempt] = field(default_factory=dict)
    _outputs_of_probes: dict[Case, Output] = field(default_factory=dict)
    _why_no_format: str = NO_SEQUENCE

    def find_format(self) -> Task[None]:
        """Find out where the program prints its answer, from the first probe that shows it."""
        for probe in PROBES:
            output = yield from self._output(probe, Progress("Finding the answer in the output"))
            self._outputs_of_probes[probe] = output
            if output.trouble:
                continue
            try:
                self.answer_format = self._format_of(output.text, probe)
                return
            except InputError as error:
                self._why_no_format = str(error)

    def attempt(self, case: Case, progress: Progress) -> Task[Attempt]:
        """The program's run on this case."""
        if case not in self.made:
            output = yield from self._output(case, progress)
            self.made[case] = self._judged(case, output)
        return self.made[case]

    def never_reads_the_jobs(self) -> Task[bool]:
        """Whether it prints jobs of its own, whatever it is given."""
        outputs = []
        for probe in (PROBES[0], PROBES[-1]):
            output = yield from self._output(probe, Progress("Seeing whether it reads the jobs"))
            self._outputs_of_probes[probe] = output
            outputs.append(output)
        return ignores_its_input(outputs)

    def holds_with(self, other: AnswerFormat, attempt: Attempt) -> bool:
        """Whether the run would be right, if its answer were read from another place."""
        instance, (rule, form, _, needs_states) = as_instance(attempt.case), self.assignment
        try:
            answer = other.read(attempt.output.text, instance)
        except InputError:
            return False
        return not (attempt.output.trouble or judge(answer, instance, rule, form, needs_states))

    def answer_option(self, place: TextFormat) -> str:
        """The text of an `--answer` that points at this place. "" if its label would not do."""
        for probe, output in self._outputs_of_probes.items():
            with suppress(InputError):
                instance, rule = as_instance(probe), ASKED_FOR[self.assignment.rule]
                told = learn_format(output.text, instance, rule, place.label)
                lines = {each.read(output.text, instance).line for each in (told, place)}
                return place.label if place.label and len(lines) == 1 else ""
        return ""

    def _output(self, case: Case, progress: Progress) -> Task[Output]:
        yield progress
        if case in self._outputs_of_probes:
            return self._outputs_of_probes[case]
        return (yield from self.program(job_file(as_instance(case)), progress))

    def _format_of(self, text: str, case: Case) -> AnswerFormat:
        rule, answer_text = ASKED_FOR[self.assignment.rule], self.assignment.answer_text
        return self.learn(text, as_instance(case), rule, answer_text)

    def _judged(self, case: Case, output: Output) -> Attempt:
        if output.trouble:
            waits = output.trouble == "timeout" and self._holds_an_answer(output.text, case)
            explanation = f"{output.explanation} {_WAITS}" if waits else output.explanation
            return Attempt(
                case,
                output,
                None,
                Failure(output.trouble, explanation, hint=hint_for(output, False)),
            )

        instance, (rule, form, _, needs_states) = as_instance(case), self.assignment
        try:
            if self.answer_format is None:
                raise InputError(self._why_no_format)
            answer = self.answer_format.read(output.text, instance)
            failure = judge(answer, instance, rule, form, needs_states)
        except InputError as error:
            answer, failure = None, self._no_answer(case, output, str(error))
        if failure and failure.kind != "total":
            failure = failure._replace(hint=hint_for(output, answer is not None))
        return Attempt(case, output, answer, failure)

    def _no_answer(self, case: Case, output: Output, cause: str) -> Failure:
        if output.errors and self._holds_an_answer(output.errors, case):
            return Failure("no answer", _ON_STANDARD_ERROR)
        if self.assignment.needs_states and self.answer_format is None:
            return Failure("incomplete", NO_STATES)
        if not output.text.strip():
            cause = "it printed nothing" + " on standard output" * bool(output.errors.strip())
        return Failure("no answer", f"No answer was found in its output: {cause}.")

    def _holds_an_answer(self, text: str, case: Case) -> bool:
        """Whether the text holds a sequence of the jobs, be it right or wrong."""
        try:
            (self.answer_format or self._format_of(text, case)).read(text, as_instance(case))
        except InputError:
            return False
        return True

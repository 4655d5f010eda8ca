"""One run of a program on one case: its output, the answer in that, and what is wrong."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from wi_tui.checking.answers.answer import Answer
from wi_tui.checking.answers.formats import AnswerFormat, learn_format
from wi_tui.checking.answers.rules import ASKED_FOR
from wi_tui.checking.cases import PROBES, Case, as_instance
from wi_tui.checking.judge import NO_STATES, Failure, Rule, judge
from wi_tui.checking.program import Output
from wi_tui.core.errors import InputError
from wi_tui.core.pair import Form
from wi_tui.jobfiles.plain import job_file
from wi_tui.tasks import Progress, Task

RunProgram = Callable[[str, Progress], Task[Output]]
"""Runs the program under test on the text of a job file."""

_ROW_OF_DOTS = re.compile(r"^[ \t]*\.{2,3}(?:[ \t]+\.{2,3})+[ \t]*\r?$", re.MULTILINE)
_CUT_SHORT = (
    "Its table has a row of dots: pandas leaves out the middle of one with over 60 rows. "
    "Print it with .to_string()."
)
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
    answer_format: AnswerFormat | None = None
    made: dict[Case, Attempt] = field(default_factory=dict)
    _outputs_of_probes: dict[Case, Output] = field(default_factory=dict)
    _why_no_format: str = "no part of it names each job once"

    def learn_format(self) -> Task[None]:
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

    def _output(self, case: Case, progress: Progress) -> Task[Output]:
        yield progress
        if case in self._outputs_of_probes:
            return self._outputs_of_probes[case]
        return (yield from self.program(job_file(as_instance(case)), progress))

    def _format_of(self, text: str, case: Case) -> AnswerFormat:
        rule, answer_text = ASKED_FOR[self.assignment.rule], self.assignment.answer_text
        return learn_format(text, as_instance(case), rule, answer_text)

    def _judged(self, case: Case, output: Output) -> Attempt:
        if output.trouble:
            waits = output.trouble == "timeout" and self._holds_an_answer(output.text, case)
            explanation = f"{output.explanation} {_WAITS}" if waits else output.explanation
            return Attempt(case, output, None, Failure(output.trouble, explanation))

        instance, (rule, form, _, needs_states) = as_instance(case), self.assignment
        try:
            if self.answer_format is None:
                raise InputError(self._why_no_format)
            answer = self.answer_format.read(output.text, instance)
            failure = judge(answer, instance, rule, form, needs_states)
        except InputError as error:
            answer, failure = None, self._no_answer(case, output, str(error))
        if failure and failure.kind != "total" and _ROW_OF_DOTS.search(output.text):
            failure = failure._replace(explanation=f"{failure.explanation}\n{_CUT_SHORT}")
        return Attempt(case, output, answer, failure)

    def _no_answer(self, case: Case, output: Output, cause: str) -> Failure:
        if self._holds_an_answer(output.errors, case):
            return Failure("no answer", _ON_STANDARD_ERROR)
        if self.assignment.needs_states and self.answer_format is None:
            return Failure("incomplete", NO_STATES)
        if not output.text.strip():
            cause = "it printed nothing" + " on standard output" * bool(output.errors.strip())
        return Failure("no answer", f"No answer was found in its output: {cause}.")

    def _holds_an_answer(self, text: str, case: Case) -> bool:
        """Whether it does, right or wrong."""
        try:
            (self.answer_format or self._format_of(text, case)).read(text, as_instance(case))
        except InputError:
            return False
        return True

"""A program's runs: its output for a case, the answer in that, and what is wrong."""

from collections.abc import Callable, Sequence
from contextlib import suppress

from wi_tui.checking.answers.answer import Answer
from wi_tui.checking.answers.formats import NO_SEQUENCE, Probe, TextFormat, learn_format
from wi_tui.checking.answers.json_format import JsonFormat
from wi_tui.checking.answers.printed_totals import total_after
from wi_tui.checking.answers.rules import ASKED_FOR
from wi_tui.checking.attempts import Attempt, Attempts
from wi_tui.checking.cases import PROBES, Case, as_instance
from wi_tui.checking.hints import HOW_TO_READ, NOT_READ, hint_for, ignores_its_input
from wi_tui.checking.judge import NO_STATES, Assignment, Failure, judge
from wi_tui.checking.program import Output
from wi_tui.core.errors import InputError
from wi_tui.jobfiles.plain import job_file
from wi_tui.tasks import Progress, Task
from wi_tui.text import printable, shell_quote

RunProgram = Callable[[str, Progress], Task[Output]]
"""Runs the program under test on the text of a job file."""

_SCALE = 3  # of a probe's times, to see which printed numbers grow with them
_WAITS = (
    "It had printed a sequence by then. If it waits for a plot window or a key, take out that "
    "line, such as plt.show() or input()."
)
_ON_STANDARD_ERROR = (
    "It prints its sequence on standard error, where logging goes, and that is not read. "
    "Print it on standard output."
)


class Runs(Attempts):
    """The attempts of a program, whose answer must be found in what it prints."""

    def __init__(self, program: RunProgram, assignment: Assignment) -> None:
        super().__init__(assignment)
        self._program = program
        self._outputs: dict[Case, Output] = {}
        self._probe: Probe | None = None
        self._why_no_format = NO_SEQUENCE

    def find_format(self) -> Task[None]:
        progress = Progress("Finding the answer in the output")
        for case in PROBES:
            output = yield from self._output(case, progress)
            if output.trouble:
                continue
            probe = Probe(as_instance(case), output.text)
            try:
                found = self._learn(probe)
            except InputError as error:
                self._why_no_format = str(error)
                continue
            if isinstance(found, TextFormat) and self.assignment.total_text is None:
                scaled = tuple((_SCALE * t, _SCALE * d) for t, d in case)
                output = yield from self._output(scaled, progress)
                found = self._learn(probe._replace(scaled_output=output.text or None))
            self.gives_answers, self.answer_format, self._probe = True, found, probe
            return

    def why_it_cannot_be_judged(
        self, failed: Attempt, cases: Sequence[Case]
    ) -> Task[Failure | None]:
        if failed.output.trouble:
            return None
        if failed.failure and failed.failure.kind == "unclear":
            return failed.failure
        progress = Progress("Seeing if it reads the jobs")
        for_many = yield from self._output(PROBES[0], progress)
        for_few = yield from self._output(PROBES[-1], progress)
        if ignores_its_input([for_many, for_few]):
            return Failure("input not read", NOT_READ, hint=HOW_TO_READ)
        if isinstance(chosen := self.answer_format, TextFormat):
            for other in chosen.runners_up:
                if (yield from self._always_holds(other, [failed.case, *cases])):
                    return Failure("unclear", self._describe_doubt(chosen, other))
        return None

    def _always_holds(self, other: TextFormat, cases: Sequence[Case]) -> Task[bool]:
        """Whether every run would be right, if its answer were read from another place."""
        for number, case in enumerate(cases):
            progress = Progress("Trying another of its lines", number / len(cases))
            output = yield from self._output(case, progress)
            try:
                answer = self._read(other, output.text, case)
            except InputError:
                return False
            if output.trouble or judge(answer, as_instance(case), self.assignment):
                return False
        return True

    def _describe_doubt(self, failing: TextFormat, holding: TextFormat) -> str:
        lines = ["It prints more than one sequence that could be its answer."]
        for place, verdict in ((holding, "is right on every case"), (failing, "is not")):
            lines.append(f"The one like {place.example} {verdict}.")
            lines.append(f"  If that is the answer, {self._how_to_point_at(place)}")
        return "\n".join(lines)

    def _how_to_point_at(self, place: TextFormat) -> str:
        assert self._probe
        instance, output, _ = self._probe
        with suppress(InputError):
            told = learn_format(self._probe, ASKED_FOR[self.assignment.rule], place.label)
            is_same_line = told.read(output, instance).line == place.read(output, instance).line
            if place.label and is_same_line:
                return printable(f"give --answer {shell_quote(place.label)}")
        return "give it a label of its own, and --answer with that"

    def _output(self, case: Case, progress: Progress) -> Task[Output]:
        if case not in self._outputs:
            self._outputs[case] = yield from self._program(job_file(as_instance(case)), progress)
        return self._outputs[case]

    def _learn(self, probe: Probe) -> TextFormat | JsonFormat:
        return learn_format(probe, ASKED_FOR[self.assignment.rule], self.assignment.answer_text)

    def _read(self, answer_format: TextFormat | JsonFormat, text: str, case: Case) -> Answer:
        answer, total_text = answer_format.read(text, as_instance(case)), self.assignment.total_text
        return answer._replace(total=total_after(total_text, text)) if total_text else answer

    def _attempt(self, case: Case, progress: Progress) -> Task[Attempt]:
        output, answer = (yield from self._output(case, progress)), None
        if output.trouble:
            waits = output.trouble == "timeout" and self._holds_an_answer(output.text, case)
            explanation = f"{output.explanation} {_WAITS}" if waits else output.explanation
            failure: Failure | None = Failure(output.trouble, explanation)
        elif self.answer_format is None:
            failure = self._no_answer(case, output, self._why_no_format)
        else:
            try:
                answer = self._read(self.answer_format, output.text, case)
                failure = judge(answer, as_instance(case), self.assignment)
            except InputError as error:
                answer, failure = None, self._no_answer(case, output, str(error))
        if failure and failure.kind not in ("total", "unclear"):
            failure = failure._replace(hint=hint_for(output, answer is not None))
        return Attempt(case, output, answer, failure)

    def _no_answer(self, case: Case, output: Output, cause: str) -> Failure:
        if output.errors and self._holds_an_answer(output.errors, case):
            return Failure("no answer", _ON_STANDARD_ERROR)
        if self.assignment.needs_states and self.answer_format is None:
            return Failure("incomplete", NO_STATES)
        if not output.text.strip():
            cause = f"it printed nothing{' on standard output' if output.errors.strip() else ''}"
        return Failure("no answer", f"No answer was found in its output: {cause}.")

    def _holds_an_answer(self, text: str, case: Case) -> bool:
        """Whether the text holds a sequence of the jobs, be it right or wrong."""
        instance = as_instance(case)
        try:
            (self.answer_format or self._learn(Probe(instance, text))).read(text, instance)
        except InputError:
            return False
        return True

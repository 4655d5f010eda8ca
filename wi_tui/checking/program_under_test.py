"""A program's runs: its output for a case, the answer in that, and what is wrong."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress

from wi_tui.checking.answers.answer import Answer
from wi_tui.checking.answers.formats import NO_SEQUENCE, Probe, TextFormat, learn_format
from wi_tui.checking.answers.json_format import JsonFormat, learn_bare_states, whole_states
from wi_tui.checking.answers.lines import quoted
from wi_tui.checking.answers.rules import ASKED_FOR
from wi_tui.checking.answers.told_total import numbers_to_skip, other_readings, total_after
from wi_tui.checking.cases import PROBES, Case, as_instance
from wi_tui.checking.hints import (
    GIVE_STATES,
    HOW_TO_READ,
    NOT_READ,
    REMOVE_THE_WAIT,
    hint_for,
    ignores_its_input,
    waits_for_a_key,
)
from wi_tui.checking.judge import NO_STATES, Assignment, Failure, judge, right_total
from wi_tui.checking.program import Output
from wi_tui.checking.under_test import Attempt, UnderTest
from wi_tui.checking.unfinished import judge_unfinished, learn_from_unfinished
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
_OTHER_READING = (
    "Its total is wrong as wi-tui reads the line {}. But that line can be read in another way, "
    "which is right on every case.\nPrint the total as one plain number, such as 1608, and give "
    "--total with the words that stand just before it."
)
_ON_STANDARD_ERROR = (
    "It prints its sequence on standard error, where logging goes, and that is not read. "
    "Print it on standard output."
)


class ProgramUnderTest(UnderTest):
    """A program, whose answer must be found in what it prints."""

    def __init__(self, program: RunProgram, assignment: Assignment) -> None:
        super().__init__(assignment)
        self._program = program
        self._outputs: dict[Case, Output] = {}
        self._probe: Probe | None = None
        self._why_no_format = NO_SEQUENCE
        self._skipped_before_total = 0  # numbers, between the text of `--total` and the total
        self._format_before_crash: TextFormat | JsonFormat | None = None

    def find_format(self) -> Task[None]:
        progress = Progress("Finding the answer in the output")
        for case in PROBES:
            output = yield from self._output(case, progress)
            probe = Probe(as_instance(case), output.text)
            if output.trouble == "crash" and self._format_before_crash is None:
                with suppress(InputError):
                    self._format_before_crash = self._learn(probe)
            if output.trouble:
                continue
            try:
                found = self._learn(probe)
            except InputError as error:
                self._why_no_format = str(error)
                continue
            if isinstance(found, TextFormat) and self.assignment.total_text is None:
                scaled = tuple((_SCALE * t, _SCALE * d) for t, d in case)
                output = yield from self._output(scaled, progress)
                found = self._learn(probe._replace(scaled_output=output.text or None))
            if text := self.assignment.total_text:
                self._skipped_before_total = numbers_to_skip(text, probe.output, len(case))
            self.gives_answers, self.answer_format, self._probe = True, found, probe
            return
        if self.assignment.needs_states:
            unfinished = {case: each for case, each in self._outputs.items() if each.trouble}
            self.answer_format = learn_from_unfinished(unfinished, self.assignment)
            self.gives_answers = self.answer_format is not None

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
        total = failed.answer.total if failed.answer else None
        if not (total and failed.failure and failed.failure.kind == "total"):
            return None
        holds = yield from self._total_always_holds_otherwise([failed.case, *cases])
        return Failure("unclear", _OTHER_READING.format(quoted(total.quote))) if holds else None

    def _total_always_holds_otherwise(self, cases: Sequence[Case]) -> Task[bool]:
        """Whether each total that seems wrong would be right, if its line were read otherwise."""
        for number, case in enumerate(cases):
            progress = Progress("Trying another reading of its total", number / len(cases))
            _, output, answer, failure = yield from self.attempt(case, progress)
            if output.trouble == "timeout":  # each further one would take as long
                break
            if not (answer and answer.total and failure and failure.kind == "total"):
                continue
            right = right_total(answer, as_instance(case), self.assignment)
            if right not in set(
                other_readings(answer.total, self.assignment.total_text is not None)
            ):
                return False
        return True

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
        rule, answer_text = ASKED_FOR[self.assignment.rule], self.assignment.answer_text
        # Only on request: a program may log objects of its own, and be right all the same.
        if self.assignment.needs_states:
            size = len(probe.instance.jobs)
            if bare := learn_bare_states(probe.output, size, rule, answer_text):
                return bare
        return learn_format(probe, rule, answer_text)

    def _read(self, answer_format: TextFormat | JsonFormat, text: str, case: Case) -> Answer:
        answer, total_text = answer_format.read(text, as_instance(case)), self.assignment.total_text
        if total_text is None:
            return answer
        return answer._replace(total=total_after(total_text, text, self._skipped_before_total))

    def _attempt(self, case: Case, progress: Progress) -> Task[Attempt]:
        output, answer = (yield from self._output(case, progress)), None
        if output.trouble:
            return self._unfinished(case, output)
        failure: Failure | None
        if self.answer_format is None:
            failure = self._no_answer(case, output, self._why_no_format)
        else:
            try:
                answer = self._read(self.answer_format, output.text, case)
                failure = judge(answer, as_instance(case), self.assignment)
            except InputError as error:
                answer, failure = None, self._no_answer(case, output, str(error))
        if failure and failure.kind not in ("total", "unclear"):
            failure = failure._replace(hint=self._hint(output, answer))
        return Attempt(case, output, answer, failure)

    def _unfinished(self, case: Case, output: Output) -> Attempt:
        """A run that crashed or was stopped, with the states that it had printed by then."""
        assert output.trouble
        answer, diagnosis = None, None
        if self.assignment.needs_states and isinstance(self.answer_format, JsonFormat):
            form = self.assignment.form
            answer, diagnosis = judge_unfinished(self.answer_format, output, case, form)

        failure = Failure(output.trouble, output.explanation, hint=self._hint(output, answer))
        if output.trouble == "crash":
            failure = self._crash_after_an_answer(case, output) or failure
        elif output.trouble == "flood":  # hundreds of these outputs would fill the memory
            output = self._outputs[case] = output._replace(text="")
        elif self._holds_an_answer(output.text, case) and (
            not any(whole_states(output.text)) or self._is_right(output.text, case)
        ):
            failure = failure._replace(explanation=f"{output.explanation} {_WAITS}")
        return Attempt(case, output, answer, failure._replace(diagnosis=diagnosis))

    def _hint(self, output: Output, answer: Answer | None) -> str:
        """A likely way out for a run that fails. One that prints states has read its jobs."""
        if self.assignment.rule == "wi" and any(whole_states(output.text)):
            are_judged = self.assignment.needs_states or (answer and answer.trace)
            return "" if are_judged else GIVE_STATES
        return hint_for(output, answer is not None)

    def _is_right(self, text: str, case: Case) -> bool:
        """Whether the text holds the whole of the right answer."""
        instance = as_instance(case)
        try:
            answer_format = self.answer_format or self._learn(Probe(instance, text))
            return judge(self._read(answer_format, text, case), instance, self.assignment) is None
        except InputError:
            return False

    def sequence_of(self, attempt: Attempt) -> list[str] | None:
        """If its states do not end with the sequence, that may stand in the text around them."""
        ids, size = super().sequence_of(attempt), len(attempt.case)
        if self._probe is None or (ids is not None and len(ids) >= size - 1):
            return ids
        with suppress(InputError):
            probe = self._probe._replace(output=_without_json(self._probe.output))
            in_text = learn_format(probe, ASKED_FOR["wi"], self.assignment.answer_text)
            return in_text.read(_without_json(attempt.output.text), as_instance(attempt.case)).ids
        return None

    def _crash_after_an_answer(self, case: Case, output: Output) -> Failure | None:
        """The failure, if the program had printed its answer when it crashed."""
        answer_format = self.answer_format or self._format_before_crash
        if answer_format is None:
            return None
        try:
            answer = self._read(answer_format, output.text, case)
        except InputError:
            return None
        fault = judge(answer, as_instance(case), self.assignment)
        waits = waits_for_a_key(output.errors)
        # A wrong sequence before any other crash may be only the jobs as they were read.
        if fault and not (waits and fault.kind in ("sequence", "state", "total")):
            return None
        what = "a sequence" if fault else "the right answer"
        explanation = output.explanation.replace(
            "It crashed", f"It printed {what}, and then crashed"
        )
        hint = REMOVE_THE_WAIT if waits else ""
        return Failure("crash", explanation, hint=hint, comes_after_an_answer=True)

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


def _without_json(output: str) -> str:
    return re.sub(r"\{[^{}]*\}", "", output)

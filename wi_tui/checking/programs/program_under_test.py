"""A program's runs: its output for a case, the answer in that, and what is wrong."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from wi_tui.checking.answers.trace_differences import check_states
from wi_tui.checking.answers.wrong_state import diagnose
from wi_tui.checking.programs import hints
from wi_tui.checking.programs.cases import OPENING_CASES, Case, as_instance
from wi_tui.checking.programs.contract import Answer, Assignment, Habits, UnclearAnswer
from wi_tui.checking.programs.labelled_lines import answer_lines, lines_of, numbers_in, quoted
from wi_tui.checking.programs.one_case import NO_STATES, Failure, judge
from wi_tui.checking.programs.printed_json import states_so_far
from wi_tui.checking.programs.running import Output
from wi_tui.checking.programs.under_test import Attempt, UnderTest, has_own_jobs
from wi_tui.core.errors import InputError
from wi_tui.jobfiles import job_file
from wi_tui.tasks import Progress, Task, complete
from wi_tui.timeline.table import TurnTable

RunProgram = Callable[[str, Progress], Task[Output]]
"""Runs the program under test on the text of a job file."""

_NOT_READ = "It has not read the jobs: given 12 jobs, and then 4, it prints as many both times."
_ON_STANDARD_ERROR = (
    "It prints its answer on standard error, where logging goes, and that is not read. "
    "Print it on standard output."
)
_FIRST_RUN = Progress("Running it")


class ProgramUnderTest(UnderTest):
    """A program, whose answer is in what it prints."""

    def __init__(self, program: RunProgram, assignment: Assignment) -> None:
        super().__init__(assignment)
        self._program = program
        self._outputs: dict[Case, Output] = {}
        self._habits = Habits()

    def begin(self) -> Task[None]:
        unfinished = []
        for case in OPENING_CASES:
            output = yield from self._output(case, _FIRST_RUN)
            if output.trouble:
                unfinished.append((case, output))
            elif self._learn_from(case, output):
                self.gives_answers = True
                return
        if self.assignment.needs_states and any(any(states_so_far(o.text)) for _, o in unfinished):
            self.gives_answers = True
            self._count_from(max((1, 0), key=lambda first: self._right_states(first, unfinished)))

    def _learn_from(self, case: Case, output: Output) -> bool:
        """Take the habits of this output, if it holds an answer. Returns whether it does."""
        habits = Habits.shown_by(output.text, len(case), self.assignment)
        with suppress(InputError):
            if habits.read(output.text, as_instance(case), self.assignment) is None:
                return False
        self._habits, self.first_id = habits, habits.first_id
        return True

    def _count_from(self, first_id: int) -> None:
        self._habits, self.first_id = replace(self._habits, first_id=first_id), first_id

    def _right_states(self, first_id: int, unfinished: list[tuple[Case, Output]]) -> int:
        """How many states these runs get right before a wrong one, if their ids count from here.

        The few states before a crash may name neither the first job nor the last.
        """
        self._count_from(first_id)
        count = 0
        for case, output in unfinished:
            _, _, answer, failure = self._unfinished(case, output)
            if failure and failure.diagnosis:
                count += failure.diagnosis.difference.number or 0
            elif answer and answer.trace:
                count += len(answer.trace.states)
        return count

    def fault_of_every_case(self) -> Task[Attempt | None]:
        many = yield from self.attempt(OPENING_CASES[0], _FIRST_RUN)
        few = yield from self.attempt(OPENING_CASES[-1], _FIRST_RUN)
        if has_own_jobs(self._jobs_named(many), self._jobs_named(few)):
            failure = Failure("input not read", _NOT_READ, hint=hints.HOW_TO_READ)
            return few._replace(failure=failure)
        unclear = (each for each in (few, many) if each.failure and each.failure.kind == "unclear")
        return next(unclear, None)

    def _jobs_named(self, attempt: Attempt) -> list[str]:
        """The numbers, or else the capital letters, that a run which ended well gives as jobs."""
        text, size = attempt.output.text, len(attempt.case)
        if attempt.output.trouble:
            return []
        if attempt.answer and attempt.answer.trace:
            return attempt.answer.sequence(self.assignment.rule) or []
        labelled = answer_lines(lines_of(text), self.assignment.answer_text, size)
        if not (labelled or self._habits.has_label):
            return numbers_in(text)
        letters = re.findall(r"\b[A-Z]\b", labelled[-1].after) if labelled else []
        return self._habits.printed_ids(text, size, self.assignment) or letters

    def _output(self, case: Case, progress: Progress) -> Task[Output]:
        if case not in self._outputs:
            self._outputs[case] = yield from self._program(job_file(as_instance(case)), progress)
        return self._outputs[case]

    def _attempt(self, case: Case, progress: Progress) -> Task[Attempt]:
        output, instance = (yield from self._output(case, progress)), as_instance(case)
        if not self.gives_answers:  # no opening case has shown from which number it counts
            self._count_from(Habits.shown_by(output.text, len(case), self.assignment).first_id)
        if output.trouble:
            attempt = self._unfinished(case, output)
            if output.trouble == "flood":  # hundreds of these outputs would fill the memory
                self._outputs[case] = output._replace(text="")
            return attempt._replace(output=self._outputs[case])
        try:
            answer = self._habits.read(output.text, instance, self.assignment)
        except UnclearAnswer as error:
            return Attempt(case, output, None, Failure("unclear", str(error)))
        except InputError as error:
            failure = Failure("no answer", f"Its JSON cannot be checked: {error}.")
            return Attempt(case, output, None, failure)
        if answer is None:
            return Attempt(case, output, None, self._no_answer(case, output))
        return Attempt(case, output, answer, judge(answer, instance, self.assignment))

    def _no_answer(self, case: Case, output: Output) -> Failure:
        text, hint = self.assignment.answer_text, self._hint(output, has_sequence=False)
        if self.assignment.needs_states:
            return Failure("incomplete", NO_STATES, hint=hint)
        if answer_lines(lines_of(output.errors), text, len(case)):
            return Failure("no answer", _ON_STANDARD_ERROR)
        if not output.text.strip():
            where = " on standard output" if output.errors.strip() else ""
            return Failure("no answer", f"It printed nothing{where}.")
        wanted = "begins with 'Answer:'" if text is None else f"holds {quoted(text)}"
        return Failure("no answer", f"No line of its output {wanted}.", hint=hint)

    def _unfinished(self, case: Case, output: Output) -> Attempt:
        """A run that crashed or was stopped, with whatever it had printed by then."""
        assert output.trouble
        table, diagnosis = TurnTable(as_instance(case), self.assignment.form), None
        answer = self._printed_so_far(output, table)
        if answer and answer.trace:
            difference = complete(check_states(answer.trace, table))
            diagnosis = difference and diagnose(answer.trace, table, difference)
        has_sequence = bool(answer and answer.sequence(self.assignment.rule))
        explanation = output.explanation
        if answer and has_sequence:
            is_right = judge(answer, table.instance, self.assignment) is None
            printed = "the right answer" if is_right else "an answer that is wrong"
            explanation = explanation.replace("It ", f"It printed {printed}. Then it ", 1)
        hint = self._hint(output, has_sequence)
        return Attempt(
            case, output, answer, Failure(output.trouble, explanation, diagnosis, hint=hint)
        )

    def _printed_so_far(self, output: Output, table: TurnTable) -> Answer | None:
        answer = None
        with suppress(InputError):
            without_states = self.assignment._replace(needs_states=False)
            answer = self._habits.read(output.text, table.instance, without_states)
        if answer and answer.ids is None and not (answer.has_states or self._habits.has_json):
            answer = None  # that JSON is only a line of its log
        if (answer and answer.trace) or not self._states_are_judged(output):
            return answer
        # One state past the end of the run is enough to show an endless loop.
        if states := list(islice(states_so_far(output.text), table.steps + 2)):
            with suppress(InputError):
                trace = self._habits.trace_of({"states": states}, table.instance)
                return (answer or Answer(None))._replace(trace=trace)
        return answer

    def _hint(self, output: Output, has_sequence: bool) -> str:
        """A likely way out for a run that fails. One that prints states has read its jobs."""
        if self.assignment.rule == "wi" and not has_sequence and any(states_so_far(output.text)):
            return "" if self._states_are_judged(output) else hints.GIVE_STATES
        return hints.hint_for(output, has_sequence)

    def _states_are_judged(self, output: Output) -> bool:
        may_be_bare = self.assignment.needs_states and not self._habits.has_list_of_states
        return may_be_bare or '"states"' in output.text

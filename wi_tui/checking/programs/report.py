"""The verdict on a program or a function: in words for a person, or as a record for a script."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from wi_tui.checking.answers.likely_cause import Guess, common_guess, other_form_as_cause
from wi_tui.checking.answers.wrong_state import Diagnosis
from wi_tui.checking.programs.all_cases import Verdict
from wi_tui.checking.programs.cases import as_instance
from wi_tui.checking.programs.contract import Assignment
from wi_tui.checking.programs.coverage import describe_coverage
from wi_tui.checking.programs.hints import NOTEBOOK, labels_to_give
from wi_tui.checking.programs.labelled_lines import lines_of
from wi_tui.checking.programs.tester import MOST_TIMEOUTS
from wi_tui.checking.programs.under_test import Attempt
from wi_tui.core.jobs import ids
from wi_tui.jobfiles import job_file
from wi_tui.text import clip, plural, printable, quote_path
from wi_tui.timeline.run import Run

_OUTPUT_LINES_SHOWN = 12
_JOBS_SHOWN = 12  # of a case that is in a file too
_HOW_JOBS_ARE_PASSED = (
    "The program gets these lines on standard input, and also in a file whose path is its last "
    "argument, or stands in place of {}."
)
_PRINT_STATES = (
    "If the program prints its states as JSON, wi-tui test --states will find the very step that "
    "goes wrong."
)
_ONLY_THE_LOG = (
    "Its sequence is right on every case. Only its log of the states differs from W-I's."
)
_HOW_TO_LOG = "A log has one state before each step, Step 4 too, and null where there is no job."
_MDD_WOULD_PASS = "Plain MDD gives the same sequences, and would pass too; --states rules it out."
_PRINT_TOTAL = "To have its total tardiness checked too, print a line such as 'Total: 7'."


class Headline(NamedTuple):
    """A line to print in bold."""

    text: str


ReportPart = str | Headline | Diagnosis


class VerdictReport(NamedTuple):
    """A verdict, with what was asked for and the file that holds the failing case."""

    verdict: Verdict
    assignment: Assignment
    seed: int
    command: Sequence[str] = ()  # empty for a function
    case_file: Path | None = None
    trace_file: Path | None = None  # which holds the program's answer to that case

    def parts(self) -> Iterator[ReportPart]:
        """The verdict for a person."""
        smallest = self.verdict.smallest
        if not (smallest and smallest.failure):
            yield from self._success()
        elif smallest.failure.kind == "unclear":
            yield Headline("wi-tui cannot tell whether the program is right.\n")
            yield from _output_of(smallest)
            yield smallest.failure.explanation
        elif smallest.failure.kind == "input not read":
            yield Headline(f"{smallest.failure.explanation}\n")
            yield from _output_of(smallest) if self.command else ()
            yield self._hint(smallest)
        else:
            yield from self._failure(smallest)

    def record(self, error: str | None = None) -> dict[str, object]:
        """The verdict for a script. `error` is why the program could not be tested."""
        verdict, smallest = self.verdict, self.verdict.smallest
        return {
            "command": list(self.command),
            "passed": smallest is None and error is None,
            "error": error,
            "rule": self.assignment.rule,
            "form": self.assignment.form,
            "seed": self.seed,
            "cases": verdict.cases,
            "run": verdict.run,
            "held": verdict.held,
            "failures": dict(verdict.failures_by_kind),
            "only_with": verdict.only_oddities,
            "covered": self._coverage() if verdict.run else None,
            "checked_total": verdict.checked_total,
            "checked_states": verdict.checked_states and self.assignment.rule == "wi",
            "unchecked_keys": verdict.unchecked_keys,
            "failure": self._failure_record(smallest) if smallest else None,
        }

    @property
    def _subject(self) -> str:
        return "program" if self.command else "function"

    def _success(self) -> Iterator[ReportPart]:
        verdict, rule, form = self.verdict, self.assignment.rule, self.assignment.form
        judge = f"W-I in the {form} form" if rule == "wi" else "MDD under some tie-break"
        cases = plural(verdict.run, "case")
        headline = f"All {cases} hold: the {self._subject} agrees with {judge}."
        lacks_total = self.command and not verdict.checked_total
        checked = "states and sequences" if verdict.checked_states and rule == "wi" else "sequences"
        yield Headline(f"{headline} Only {checked} were checked." if lacks_total else headline)
        yield f"The cases had {self._coverage()}."
        yield from self._how_it_was_read()
        yield _PRINT_TOTAL if lacks_total else "Its total tardiness was checked."
        if rule == "wi":
            yield "Its states were checked." if verdict.checked_states else _MDD_WOULD_PASS

    def _coverage(self) -> str:
        cases = [attempt.case for attempt in self.verdict.counted.values()]
        return describe_coverage(cases, self.assignment.form)

    def _failure_record(self, smallest: Attempt) -> dict[str, object]:
        failure = smallest.failure
        assert failure
        account = failure.diagnosis.account if failure.diagnosis else _last_right_state(smallest)
        if self.verdict.only_log_differs:
            account = [_ONLY_THE_LOG, _HOW_TO_LOG]
        told = [failure.explanation, *account, self._hint(smallest)]
        told += (
            labels_to_give(smallest.output.text, len(smallest.case))
            if failure.kind == "no answer"
            else []
        )
        return {
            "case": self.verdict.first_failed,
            "kind": failure.kind,
            "jobs": [{"id": j.id, "t": j.t, "d": j.d} for j in as_instance(smallest.case).jobs],
            "message": "\n".join(filter(None, told)),
            "cause": guess.text if (guess := self.guess()) else None,
            "file": str(self.case_file) if self.case_file else None,
            "trace": str(self.trace_file) if self.trace_file else None,
        }

    def _failure(self, smallest: Attempt) -> Iterator[ReportPart]:
        verdict, failure = self.verdict, smallest.failure
        assert failure
        counts = list(self._counts())
        yield from counts
        if hint := self._hint(smallest):
            yield f"{hint}\n"
        size = plural(len(smallest.case), "job")
        if verdict.gives_answers:
            yield Headline(
                f"The {self._subject} fails case {verdict.first_failed:,}. Shrunk to {size}:\n"
            )
        else:
            yield Headline(f"The {self._subject} fails. One case that it was given has {size}:\n")
        yield from self._case(smallest)
        yield from self._what_is_wrong(smallest)
        if self.command:
            yield from self._what_is_expected(smallest)
        if guess := self.guess():
            yield f"\n{guess.text}"
        if not counts and len(verdict.failed) > 1:
            yield from self._other_fault()
        if self.command:
            yield ""
            yield from self._how_it_was_read()
            if failure.kind == "sequence" and self.assignment.rule == "wi" and not hint:
                yield _PRINT_STATES
            yield from self._next_step()

    def _what_is_wrong(self, smallest: Attempt) -> Iterator[ReportPart]:
        failure, ending = smallest.failure, smallest.output.ending
        assert failure
        if failure.diagnosis and self.verdict.only_log_differs:
            yield Headline(_ONLY_THE_LOG)
            yield f"{_HOW_TO_LOG}\n"
            yield failure.diagnosis._replace(account=[])
        elif failure.diagnosis and ending:
            yield from (
                failure.diagnosis,
                f"\nThe run did not end well either. {failure.explanation}",
            )
        else:
            yield failure.diagnosis or failure.explanation
            yield from _last_right_state(smallest)

    def _hint(self, smallest: Attempt) -> str:
        if any(word.lower().endswith(".ipynb") for word in self.command) and not smallest.answer:
            return NOTEBOOK
        return smallest.failure.hint if smallest.failure and self.command else ""

    def _case(self, smallest: Attempt) -> Iterator[str]:
        if not self.command:
            times, dates = map(list, zip(*smallest.case, strict=True))
            yield f"  t = {times}\n  d = {dates}\n"
            if smallest.answer:
                yield f"It returns {smallest.output.text}. Below, the jobs are numbered from 1."
            return
        lines = job_file(as_instance(smallest.case)).splitlines()
        if self.case_file and len(lines) > 2 * _JOBS_SHOWN:
            lines[_JOBS_SHOWN + 1 :] = ["…"]
        yield "\n".join([*lines, ""])
        yield from _output_of(smallest)

    def _what_is_expected(self, smallest: Attempt) -> Iterator[str]:
        assert smallest.failure
        kind = smallest.failure.kind
        crashes_early = kind == "crash" and not (smallest.answer or self.verdict.gives_answers)
        if (kind == "no answer" or crashes_early) and not self._hint(smallest):
            yield f"\n{_HOW_JOBS_ARE_PASSED}"
        if kind == "no answer":
            instance = as_instance(smallest.case)
            answer = Run(instance, self.assignment.form).final.scheduled
            yield "It should print these two lines, and anything else that it likes:"
            yield f"  Answer: {' '.join(ids(answer))}\n  Total: {instance.tardiness(answer)}"
            yield from labels_to_give(smallest.output.text, len(smallest.case))

    def _counts(self) -> Iterator[ReportPart]:
        verdict = self.verdict
        kinds = ", ".join(f"{n:,} {kind}" for kind, n in verdict.failures_by_kind.most_common())
        if oddities := verdict.only_oddities:
            which = " or with ".join(oddities)
            yield Headline(f"It fails only on cases with {which}. The other {verdict.held:,} hold.")
        elif verdict.reached_the_end and verdict.run == verdict.cases and verdict.run > 1:
            yield Headline(f"{verdict.held:,} of {verdict.run:,} cases hold. Failures: {kinds}.")
        elif verdict.gave_up:
            run = f"{verdict.held:,} of the {verdict.run:,} cases run hold"
            yield f"Stopped after {MOST_TIMEOUTS} time-outs in a row: {run}. Failures: {kinds}."

    def _other_fault(self) -> Iterator[str]:
        """The last case that failed, if it may show a second fault."""
        number, last = max(self.verdict.failed.items())
        if last.answer is None or len(self.verdict.failures_by_kind) > 1:
            size = plural(len(last.case), "job")
            yield f"\nIt also fails case {number:,}, of {size}. {first_line(last)}"

    def _how_it_was_read(self) -> Iterator[str]:
        if self.verdict.first_id == 0 and self.command:
            yield "It counts its jobs from 0. This report counts them from 1, as the job file does."
        if keys := self.verdict.unchecked_keys:
            yield f"These keys were not checked: {clip(', '.join(keys), 200)}."

    def _next_step(self) -> Iterator[str]:
        """Say where the case is, and how to see the program's answer go wrong."""
        if self.case_file:
            yield f"The case is in {printable(str(self.case_file))}."
        if self.trace_file:
            command = f"wi-tui {quote_path(printable(str(self.trace_file)))}"
            yield f"To see in the debugger where it goes wrong:\n  {command}"

    def guess(self) -> Guess | None:
        """The likely cause, if one would give the program's answer on every case run."""
        mistakes, evidence = self.verdict.mistakes, "its answer on every case run"
        if any(mistake.is_other_form for mistake in mistakes):
            advice = "give --form {}" if self.command else 'give form="{}"'
            return other_form_as_cause(self.assignment.form, evidence, advice)
        return common_guess(mistakes, self.assignment.form, evidence)


def first_line(attempt: Attempt) -> str:
    """What went wrong with a run, in one line."""
    assert attempt.failure
    return clip(attempt.failure.explanation.splitlines()[0].rstrip(":."), 200) + "."


def _last_right_state(attempt: Attempt) -> list[str]:
    """A sentence, if a run printed only right states before it crashed or was stopped."""
    trace = attempt.answer.trace if attempt.answer else None
    if not (attempt.output.trouble and trace and trace.states):
        return []
    last = trace.states[-1]["index"]
    return [f"The states that it had printed are right. The last is state {last:,}."]


def _output_of(attempt: Attempt) -> Iterator[str]:
    """The program's output, or the part of it around the line that was read, marked >."""
    lines = lines_of(attempt.output.text)
    read = attempt.answer.line if attempt.answer else None
    filled = [k for k, line in enumerate(lines) if line.strip()]
    if not filled:
        return
    above = sum(k < (read or 0) for k in filled)
    first = max(min(above - _OUTPUT_LINES_SHOWN // 2, len(filled) - _OUTPUT_LINES_SHOWN), 0)
    shown = filled[first : first + _OUTPUT_LINES_SHOWN]
    yield "Its output is:" if shown == filled else f"Of its {len(filled):,} lines of output:"
    for k in shown:
        yield f"{'>' if k == read else ' '} {clip(lines[k].expandtabs(), 100)}"
    yield ""

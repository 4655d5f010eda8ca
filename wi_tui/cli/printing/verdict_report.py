"""The verdict of `wi-tui test`: in words for a person, or as JSON for a marking script."""

from pathlib import Path
from typing import NamedTuple

from wi_tui.checking.answers.rules import split_output
from wi_tui.checking.attempts import Assignment, Attempt
from wi_tui.checking.cases import as_instance
from wi_tui.checking.coverage import describe_coverage
from wi_tui.checking.guesses import describe_guess, describe_other_form
from wi_tui.checking.tester import MOST_TIMEOUTS, SHRINKING_SECONDS
from wi_tui.checking.verdict import Verdict
from wi_tui.cli.printing.console import say, say_on_stderr
from wi_tui.cli.printing.findings import print_diagnosis
from wi_tui.cli.process.streams import write_data
from wi_tui.core.jobs import ids
from wi_tui.jobfiles.plain import job_file
from wi_tui.text import clip, plural, printable, quote_path
from wi_tui.timeline.run import Run
from wi_tui.traces.exact_json import dumps

_OUTPUT_LINES_SHOWN = 12
_HOW_JOBS_ARE_PASSED = (
    "The program gets these lines on standard input, and also in a file whose path is its last "
    "argument, or stands in place of {}."
)
_PRINT_STATES = (
    "If the program prints its states as JSON, wi-tui test will find the very step that goes wrong."
)
_MDD_WOULD_PASS = "Plain MDD gives the same sequences, and would pass too; --states rules it out."
_OTHER_SEQUENCES = (
    "It prints other sequences too. If one of those is its answer, give --answer with words from "
    "that line."
)


def announce_failure(number: int, attempt: Attempt) -> None:
    """Show a failure at once, since the whole verdict may take a while."""
    size = plural(len(attempt.case), "job")
    say_on_stderr(f"Case {number:,}, of {size}, fails. {_first_line(attempt)}")
    say_on_stderr(f"Shrinking takes at most {SHRINKING_SECONDS} s. Ctrl-C reports what is known.\n")


class VerdictReport(NamedTuple):
    """A verdict, with what was asked for and the file that holds the failing case."""

    verdict: Verdict
    command: list[str]
    assignment: Assignment
    seed: int
    case_file: Path | None = None

    def print_text(self) -> None:
        """Print the verdict for a person."""
        verdict, (rule, form, _, _) = self.verdict, self.assignment
        if verdict.smallest:
            self._print_failure(verdict.smallest)
            return
        judge = f"W-I in the {form} form" if rule == "wi" else "MDD under some tie-break"
        say(f"All {plural(verdict.run, 'case')} hold: the program agrees with {judge}.", "bold")
        say(f"Covered: {self._coverage()}.")
        self._print_how_it_was_read()
        say(
            "Its total tardiness was checked." if verdict.checked_total else "No total was checked."
        )
        if rule == "wi":
            say("Its states were checked." if verdict.checked_states else _MDD_WOULD_PASS)

    def print_json(self, error: str | None = None) -> None:
        """Print the verdict for a script. `error` is why the program could not be tested."""
        verdict, smallest = self.verdict, self.verdict.smallest
        record = {
            "command": self.command,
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
            "read_as": verdict.answer_format.describe() if verdict.answer_format else None,
            "other_sequences": bool(verdict.answer_format and verdict.answer_format.has_rivals),
            "checked_total": verdict.checked_total,
            "checked_states": verdict.checked_states and self.assignment.rule == "wi",
            "unchecked_keys": verdict.unchecked_keys,
            "failure": self._failure_record(smallest) if smallest else None,
        }
        write_data(dumps(record, ascii_only=True) + "\n")

    def _coverage(self) -> str:
        cases = [attempt.case for attempt in self.verdict.counted.values()]
        return describe_coverage(cases, self.assignment.form)

    def _failure_record(self, smallest: Attempt) -> dict[str, object]:
        failure = smallest.failure
        assert failure
        account = failure.diagnosis.account if failure.diagnosis else []
        return {
            "case": self.verdict.first_failed,
            "kind": failure.kind,
            "jobs": [{"id": j.id, "t": j.t, "d": j.d} for j in as_instance(smallest.case).jobs],
            "message": "\n".join([failure.explanation, *account]),
            "cause": self._cause() or None,
            "file": str(self.case_file) if self.case_file else None,
        }

    def _print_failure(self, smallest: Attempt) -> None:
        verdict, failure = self.verdict, smallest.failure
        assert failure
        self._print_counts()
        size = plural(len(smallest.case), "job")
        if verdict.answer_format:
            say(f"The program fails case {verdict.first_failed:,}. Shrunk to {size}:\n", "bold")
        else:
            say(f"The program fails. One case that it was given has {size}:\n", "bold")
        say(job_file(as_instance(smallest.case)))
        _print_output(smallest)

        if failure.diagnosis:
            print_diagnosis(failure.diagnosis)
        else:
            say(failure.explanation)
        if failure.kind == "no answer" or (failure.kind == "crash" and not verdict.answer_format):
            answer = Run(as_instance(smallest.case), self.assignment.form).final.scheduled
            say(f"\n{_HOW_JOBS_ARE_PASSED}")
            say(f"It should print the jobs in order, as in:\n  Sequence: {' '.join(ids(answer))}")
        if cause := self._cause():
            say(f"\n{cause}")
        say()
        self._print_how_it_was_read()
        if failure.kind == "sequence" and self.assignment.rule == "wi":
            say(_PRINT_STATES)
        self._print_next_step(smallest)

    def _print_counts(self) -> None:
        verdict = self.verdict
        kinds = ", ".join(f"{n:,} {kind}" for kind, n in verdict.failures_by_kind.most_common())
        if oddities := verdict.only_oddities:
            which = " or with ".join(oddities)
            say(f"It fails only on cases with {which}. The other {verdict.held:,} hold.", "bold")
        elif verdict.reached_the_end and verdict.run == verdict.cases > 1:
            say(f"{verdict.held:,} of {verdict.run:,} cases hold. Failures: {kinds}.", "bold")
        elif verdict.gave_up:
            run = f"{verdict.held:,} of the {verdict.run:,} cases run hold"
            say(f"Stopped after {MOST_TIMEOUTS} time-outs in a row: {run}. Failures: {kinds}.")
        elif len(verdict.failed) > 1:
            number, last = max(verdict.failed.items())
            if last.output.trouble or len(verdict.failures_by_kind) > 1:  # it may be another fault
                size = plural(len(last.case), "job")
                say(f"It also fails case {number:,}, of {size}. {_first_line(last)}")

    def _print_how_it_was_read(self) -> None:
        if answer_format := self.verdict.answer_format:
            say(f"In every case {answer_format.describe()}.")
            if answer_format.has_rivals:
                say(_OTHER_SEQUENCES)
        if keys := self.verdict.unchecked_keys:
            say(f"These keys were not checked: {clip(', '.join(keys), 200)}.")

    def _print_next_step(self, smallest: Attempt) -> None:
        """Say where the case is. The debugger helps only with an answer that is wrong."""
        if self.case_file is None:
            return
        path = printable(str(self.case_file))
        if smallest.answer is None or smallest.failure is None:
            say(f"The case is in {path}.")
            return
        flags = "" if self.assignment.form == "strict" else f" --form {self.assignment.form}"
        diagnosis = smallest.failure.diagnosis
        if diagnosis and diagnosis.faulty_state:
            flags += f" --at {diagnosis.faulty_state}"
        say(f"The case is in {path}. To step through it:\n  wi-tui {quote_path(path)}{flags}")

    def _cause(self) -> str:
        mistakes, evidence = self.verdict.mistakes, "its answer on every case run"
        if any(mistake.is_other_form for mistake in mistakes):
            return describe_other_form(self.assignment.form, evidence)
        return describe_guess(mistakes, evidence)


def _first_line(attempt: Attempt) -> str:
    assert attempt.failure
    return clip(attempt.failure.explanation.splitlines()[0].rstrip(":."), 200) + "."


def _print_output(attempt: Attempt) -> None:
    """Print the program's output, or the part of it around the line that was read, marked >."""
    lines = [line.text for line in split_output(attempt.output.text)]
    read = attempt.answer.line if attempt.answer else None
    filled = [k for k, line in enumerate(lines) if line.strip()]
    if not filled:
        return
    above = sum(k < (read or 0) for k in filled)
    first = max(min(above - _OUTPUT_LINES_SHOWN // 2, len(filled) - _OUTPUT_LINES_SHOWN), 0)
    shown = filled[first : first + _OUTPUT_LINES_SHOWN]
    say("Its output is:" if shown == filled else f"Of its {len(filled):,} lines of output:")
    for k in shown:
        say(f"{'>' if k == read else ' '} {clip(lines[k].expandtabs(), 100)}")
    say()

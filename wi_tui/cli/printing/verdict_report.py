"""The verdict of `wi-tui test`: in words for a person, or as JSON for a marking script."""

from pathlib import Path
from typing import NamedTuple

from wi_tui.checking.cases import as_instance
from wi_tui.checking.coverage import describe_coverage
from wi_tui.checking.guesses import describe_guess, describe_other_form
from wi_tui.checking.judge import Rule
from wi_tui.checking.tester import Attempt, Verdict
from wi_tui.cli.printing.console import say
from wi_tui.cli.printing.findings import print_diagnosis
from wi_tui.cli.process.streams import write_data
from wi_tui.core.jobs import ids
from wi_tui.core.pair import Form
from wi_tui.jobfiles.plain import job_file
from wi_tui.text import clip, plural, printable, shell_quote
from wi_tui.timeline.run import Run
from wi_tui.traces.exact_json import dumps

_OUTPUT_LINES_SHOWN = 6
_HOW_JOBS_ARE_PASSED = (
    "The program gets these lines on standard input, and also in a file whose path is its last "
    "argument, or stands in place of {}."
)
_PRINT_STATES = (
    "If the program prints its states as JSON, wi-tui test will find the very step that goes wrong."
)


class VerdictReport(NamedTuple):
    """A verdict, with what was asked for and the file that holds the failing case."""

    verdict: Verdict
    rule: Rule
    form: Form
    seed: int
    case_file: Path | None

    def print_text(self) -> None:
        """Print the verdict for a person."""
        verdict = self.verdict
        if verdict.smallest:
            self._print_failure(verdict.smallest)
            return
        judge = f"W-I in the {self.form} form" if self.rule == "wi" else "MDD under some tie-break"
        say(f"All {plural(verdict.run, 'case')} hold: the program agrees with {judge}.", "bold")
        say(f"Covered: {describe_coverage(verdict.cases, self.form)}.")
        self._print_how_it_was_read()

    def print_json(self) -> None:
        """Print the verdict for a script."""
        verdict, smallest = self.verdict, self.verdict.smallest
        record = {
            "passed": smallest is None,
            "rule": self.rule,
            "form": self.form,
            "seed": self.seed,
            "cases": len(verdict.cases),
            "run": verdict.run,
            "held": verdict.held,
            "covered": describe_coverage(verdict.cases[: verdict.run], self.form),
            "read_as": verdict.answer_format.describe() if verdict.answer_format else None,
            "unchecked_keys": verdict.unchecked_keys,
            "failure": self._failure_record(smallest) if smallest else None,
        }
        write_data(dumps(record, ascii_only=True) + "\n")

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
        size = plural(len(smallest.case), "job")
        if verdict.run == len(verdict.cases) and verdict.run > 1:
            say(f"{verdict.held:,} of {verdict.run:,} cases hold.", "bold")
        if verdict.answer_format:
            say(f"The program fails case {verdict.first_failed:,}. Shrunk to {size}:\n", "bold")
        else:
            say(f"The program gives no answer. One case that it was given has {size}:\n", "bold")
        say(job_file(as_instance(smallest.case)))

        if failure.diagnosis:
            print_diagnosis(failure.diagnosis)
        else:
            say(failure.explanation)
        if failure.kind == "no answer" or not verdict.answer_format:
            self._print_what_is_wanted(smallest)
        if cause := self._cause():
            say(f"\n{cause}")
        say()
        self._print_how_it_was_read()
        if failure.kind == "sequence" and self.rule == "wi":
            say(_PRINT_STATES)
        self._print_next_step(smallest)

    def _print_what_is_wanted(self, attempt: Attempt) -> None:
        lines = attempt.output.text.strip().splitlines()
        if lines:
            say("\nIts output begins:" if len(lines) > _OUTPUT_LINES_SHOWN else "\nIts output is:")
            for line in lines[:_OUTPUT_LINES_SHOWN]:
                say(f"  {clip(line, 100)}")
        answer = Run(as_instance(attempt.case), self.form).final.scheduled
        say(f"\n{_HOW_JOBS_ARE_PASSED}")
        say(f"It should print the jobs in order, as in:\n  Sequence: {' '.join(ids(answer))}")

    def _print_how_it_was_read(self) -> None:
        if self.verdict.answer_format:
            say(f"In every case {self.verdict.answer_format.describe()}.")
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
        flags = "" if self.form == "strict" else f" --form {self.form}"
        diagnosis = smallest.failure.diagnosis
        if diagnosis and diagnosis.faulty_state:
            flags += f" --at {diagnosis.faulty_state}"
        say(f"The case is in {path}. To step through it:\n  wi-tui {shell_quote(path)}{flags}")

    def _cause(self) -> str:
        mistakes, evidence = self.verdict.mistakes, "its answer on every case run"
        if any(mistake.is_other_form for mistake in mistakes):
            return describe_other_form(self.form, evidence)
        return describe_guess(mistakes, evidence)

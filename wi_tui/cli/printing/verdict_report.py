"""How `wi-tui test` prints its verdict."""

from wi_tui.checking.programs.report import Headline, VerdictReport, first_line
from wi_tui.checking.programs.tester import SHRINKING_SECONDS
from wi_tui.checking.programs.under_test import Attempt
from wi_tui.cli.printing.console import say, say_on_stderr
from wi_tui.cli.printing.findings import print_diagnosis
from wi_tui.cli.process.streams import write_data
from wi_tui.text import plural
from wi_tui.traces.exact_json import dumps


def announce_failure(number: int, attempt: Attempt) -> None:
    """Show a failure at once, since the whole verdict may take a while."""
    size = plural(len(attempt.case), "job")
    say_on_stderr(f"Case {number:,}, of {size}, fails. {first_line(attempt)}")
    say_on_stderr(f"Shrinking takes at most {SHRINKING_SECONDS} s. Ctrl-C reports what is known.\n")


def print_text(report: VerdictReport) -> None:
    """Print the verdict for a person."""
    for part in report.parts():
        if isinstance(part, str):
            say(part)
        elif isinstance(part, Headline):
            say(part.text, "bold")
        else:
            print_diagnosis(part)


def print_json(report: VerdictReport, error: str | None = None) -> None:
    """Print the verdict for a script. `error` is why the program could not be tested."""
    write_data(dumps(report.record(error), ascii_only=True) + "\n")

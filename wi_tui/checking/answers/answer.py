"""What a program printed for one case."""

import re
from typing import NamedTuple

from wi_tui.checking.answers.lines import quoted
from wi_tui.checking.answers.printed_totals import PrintedTotal
from wi_tui.traces.trace import Trace


class Answer(NamedTuple):
    """A program's answer, with the jobs called by their own ids."""

    ids: list[str] | None  # its sequence; None if it gives none
    total: PrintedTotal | None = None
    owes_total: bool = False  # it printed a total for the probe, so one is expected here
    trace: Trace | None = None
    unchecked_keys: tuple[str, ...] = ()
    line: int | None = None  # of the output, at which it was read
    doubt: str = ""  # about which of two numbers is its total

    @property
    def place_of_total(self) -> str:
        """Where it states its total tardiness, as the end of a sentence. "" if it does not."""
        if self.total:
            return f"on the line like {quoted(self.total.quote)}"
        results = [self.trace.result.get(method) for method in ("wi", "mdd")] if self.trace else []
        in_json = any(isinstance(result, dict) and "tardiness" in result for result in results)
        return 'in its JSON, under "tardiness"' if in_json else ""


def own_id(printed: str, first_id: int) -> str:
    """The id that the job file gives to the job that a program calls so."""
    is_index = first_id == 0 and re.fullmatch("[0-9]{1,9}", printed)
    return str(int(printed) + 1) if is_index else printed

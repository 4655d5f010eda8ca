"""How `verify` and `test` print a state that differs."""

from wi_tui.checking.answers.wrong_state import Diagnosis
from wi_tui.cli.printing.console import say, stdout_console
from wi_tui.cli.printing.tables import table

_OTHER_COLUMNS, _LEAST_VALUE_WIDTH = 32, 20  # cells


def print_diagnosis(diagnosis: Diagnosis) -> None:
    """Print the fields of the state that differs, and the step that led there."""
    console, difference = stdout_console(), diagnosis.difference
    width = max((console.width - _OTHER_COLUMNS) // 2, _LEAST_VALUE_WIDTH)
    say(f"The trace first differs at {difference.where}.\n", "bold")
    rows = (
        [field.name, *field.brief(width), "" if field.agrees else "differs"]
        for field in difference.fields
    )
    console.print(table(("field", "in the trace", "computed", ""), rows))
    if diagnosis.account:
        say("\n" + "\n".join(diagnosis.account))

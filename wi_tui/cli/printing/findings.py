"""How `verify` and `test` print a difference."""

from wi_tui.checking.diagnosis import Diagnosis
from wi_tui.cli.printing.console import say, stdout_console, table


def print_diagnosis(diagnosis: Diagnosis) -> None:
    """Print the fields that differ, the step that led there, and the likely causes."""
    difference, width = diagnosis.difference, max((stdout_console().width - 32) // 2, 20)
    say(f"The trace first differs at {difference.where}.\n", "bold")
    rows = (
        [field.name, *field.brief(width), "" if field.agrees else "differs"]
        for field in difference.fields
    )
    stdout_console().print(table(("field", "in the trace", "computed", ""), rows))
    for lines in filter(None, (diagnosis.account, diagnosis.causes)):
        say("\n" + "\n".join(lines))

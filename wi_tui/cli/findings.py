"""How `verify` and `test` print a difference."""

from wi_tui.cli.output import out, say, table
from wi_tui.traces.checking.diagnosis import Diagnosis


def print_diagnosis(diagnosis: Diagnosis) -> None:
    difference, width = diagnosis.difference, max((out().width - 32) // 2, 20)
    say(f"The trace first differs at {difference.where}.\n", "bold")
    rows = (
        [field.name, *field.brief(width), "" if field.agrees else "differs"]
        for field in difference.fields
    )
    out().print(table(("field", "in the trace", "computed", ""), rows))
    for lines in filter(None, (diagnosis.account, diagnosis.causes)):
        say("\n" + "\n".join(lines))

"""What the symbols mean. The help screen gives the same list."""

from wi_tui.ui.ink import Line
from wi_tui.ui.widgets.pane import Pane

SYMBOLS = {
    "α": "the last scheduled job",
    "β": "the pivot, on neither list",
    "γ": "the first unscheduled job",
    "T": "the time at which α ends",
    "t d": "processing time, due date",
    "C": "completion time",
    "late": "tardiness, max(C − d, 0)",
    "PI": "MDD's index, max(d, T + t)",
    "= ≠": "MDD has the same job, or not",
    "› ·": "MDD's next pick, and its rivals",
    "! ▲": "a jump; one on the timeline",
}


class Legend(Pane):
    BORDER_TITLE = "Symbols"

    def draw(self, width: int, height: int) -> list[Line]:
        return [[(f"{symbol:<5}", "bold"), (text, "muted")] for symbol, text in SYMBOLS.items()]

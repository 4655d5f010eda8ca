"""What the symbols mean. The help screen gives the same list."""

from wi_tui.ui.widgets.ink import Line
from wi_tui.ui.widgets.pane import Pane

SYMBOLS = {
    "α": "the last scheduled job",
    "β": "the pivot, on neither list",
    "γ": "the first unscheduled job",
    "T": "the time at which α ends",
    "t d": "processing time, due date",
    "C": "completion time",
    "tardy": "tardiness, max(C − d, 0)",
    "PI": "due date for MDD, max(d, T + t)",
    "✓ ~": "settled; may still move",
    "= ≠": "MDD agrees; differs for good",
    "› ·": "MDD's next pick; the others",
    "*": "changed by the last step",
    "! ▲": "a jump; one on the timeline",
    "◆ ⚑": "the job followed; a bookmark",
}


class Legend(Pane):
    """The symbols, at the side of a large screen."""

    BORDER_TITLE = "Symbols"

    def draw(self, width: int, height: int) -> list[Line]:
        return [[(f"{symbol:<6}", "bold"), (text, "muted")] for symbol, text in SYMBOLS.items()]

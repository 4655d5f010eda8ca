"""What the lists' marks mean, as far as there is room at the side of a wide screen."""

from wi_tui.debugger.glossary import LISTS
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import Line


class Legend(Pane):
    """The beginning of the glossary, which the help has in full."""

    BORDER_TITLE = "Symbols"
    BORDER_SUBTITLE = "the help has them all"

    def draw(self, width: int, height: int) -> list[Line]:
        entries = list(LISTS.items())[:height]
        return [[(f"{symbol:<6}", "bold"), (text, "muted")] for symbol, text in entries]

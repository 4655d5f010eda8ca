"""The step's question, its test and the answer; and at the end the verdict."""

from wi_tui.ui.widgets.box import Box
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import Line


class StepTest(Pane):
    """The box at the top of the screen. The board fills it, as its lines decide the layout."""

    _box = Box("", [])

    def fill(self, box: Box) -> None:
        """Take new contents, and set the captions and the border to match them."""
        self._box = box
        self.set_title(box.title, box.subtitle)
        if self.classes != set(box.look.split()):
            self.set_classes(box.look)
        self.redraw()

    def draw(self, width: int, height: int) -> list[Line]:
        """The box's lines, and whatever else fits whole."""
        lines = list(self._box.lines)
        for more in (self._box.tie, self._box.extras):
            lines += more if len(lines) + len(more) <= height else ()
        return lines

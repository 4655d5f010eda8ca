"""The step's question, its test and the answer; and at the end the verdict."""

from wi_tui.ui.widgets.ink import Line
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.step_box import Box

FRAME_WIDTH = 4  # the border and the padding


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
        return [*self._box.lines, *self._box.extras][:height]

"""One line above the lists: how far W-I and MDD agree, and why they then differ."""

from wi_tui.debugger.lockstep import describe_lockstep
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import Line, fitting


class LockstepLine(Pane):
    """It is empty in a quiz, where MDD would give answers away."""

    def draw(self, width: int, height: int) -> list[Line]:
        if self.view.question:
            return []
        if self.view.rival == "optimum":
            return [[("↕ marks the jobs that stand elsewhere in the optimum.", "")]]
        return [[(fitting(describe_lockstep(self.view), width), "")]]

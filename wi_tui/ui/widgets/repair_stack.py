"""The repairs in progress, like a call stack: the innermost on top."""

from collections.abc import Iterator

from wi_tui.debugger.explain import describe_repair
from wi_tui.debugger.view import View
from wi_tui.text import plural
from wi_tui.timeline.turn import Turn
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import Line, spread, wrap

NO_REPAIRS = "No repair is in progress. One begins when a job has passed two or more others."


class RepairStack(Pane):
    """A line for each repair, at the side of a wide screen."""

    BORDER_TITLE = "Repair stack"

    def draw(self, width: int, height: int) -> Iterator[Line]:
        stack = self.view.stack
        if not stack:
            yield from wrap(NO_REPAIRS, width, "muted")
            return
        shown = len(stack) if len(stack) <= height else height - 1
        for depth in range(len(stack), len(stack) - shown, -1):
            turn = stack[depth - 1]
            text = describe_repair(turn)
            if width < 70:
                text = f"{self.view.name(turn.job, 8)} passed {plural(turn.passed, 'job')}"
            left = (
                f"{depth:>{len(str(len(stack)))}}. {text}",
                "bold" if turn is stack[-1] else "",
            )
            yield spread([left], [(share_done(turn, self.view), "muted")], width)
        if shown < len(stack):
            yield [(f"{len(stack) - shown:,} more; r lists them all", "muted")]


def share_done(turn: Turn, view: View) -> str:
    """How far through this turn's repair the cursor is, as a percentage."""
    return f"{100 * (view.state.index - turn.landed) // (turn.stop - turn.landed)}% done"

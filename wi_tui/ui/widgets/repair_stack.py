"""The repairs in progress, like a call stack: the innermost on top."""

from collections.abc import Iterator

from wi_tui.debugger.explain import describe_repair
from wi_tui.debugger.view import View
from wi_tui.text import name, plural
from wi_tui.timeline.seek import Frame
from wi_tui.ui.ink import Line, spread, wrap
from wi_tui.ui.widgets.pane import Pane


class RepairStack(Pane):
    BORDER_TITLE = "Repair stack"

    def draw(self, width: int, height: int) -> Iterator[Line]:
        stack = self.view.stack
        if not stack:
            yield from wrap(no_repairs(self.view), width, "muted")
            return
        shown = len(stack) if len(stack) <= height else height - 1
        for depth in range(len(stack), len(stack) - shown, -1):
            frame = stack[depth - 1]
            text = describe_repair(frame)
            if width < 64:
                text = f"{plural(frame.size, 'job')} jumped by {name(frame.jumper, 8)}"
            left = (
                f"#{depth:<{len(str(len(stack)))}}  {text}",
                "bold" if frame is stack[-1] else "",
            )
            yield spread([left], [(share_done(frame, self.view), "muted")], width)
        if shown < len(stack):
            yield [(f"{len(stack) - shown:,} more; r lists them all", "muted")]


def share_done(frame: Frame, view: View) -> str:
    first, end = frame.states.start, frame.states.stop
    return f"{100 * (view.state.index - first) // (end - first)}%"


def no_repairs(view: View) -> str:
    if view.stack is None:
        return "The run is not mapped this far."
    return "No repair is in progress. One begins when a job has jumped two or more others."

"""All the panes, laid out for the terminal's size."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.events import Resize
from textual.widget import Widget
from textual.widgets import Static

from wi_tui.debugger.view import View
from wi_tui.ui.widgets.both_ways import BothWays
from wi_tui.ui.widgets.gantt import Gantt
from wi_tui.ui.widgets.job_list import JobList
from wi_tui.ui.widgets.layout import MIN_HEIGHT, MIN_WIDTH, PLAIN_CHART_ROWS, arrange
from wi_tui.ui.widgets.legend import Legend
from wi_tui.ui.widgets.lockstep_line import LockstepLine
from wi_tui.ui.widgets.nearby import Nearby
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.pseudocode import Pseudocode
from wi_tui.ui.widgets.recorded import Recorded
from wi_tui.ui.widgets.repair_stack import RepairStack
from wi_tui.ui.widgets.rival_list import RivalList
from wi_tui.ui.widgets.scheduled import Scheduled
from wi_tui.ui.widgets.status import Status
from wi_tui.ui.widgets.step_bar import StepBar
from wi_tui.ui.widgets.step_test import StepTest
from wi_tui.ui.widgets.timeline import Timeline
from wi_tui.ui.widgets.title import Title
from wi_tui.ui.widgets.unscheduled import Unscheduled


class Board(Widget):
    """The whole screen but its footer."""

    def __init__(self, view: View, notices: Sequence[str] = ()) -> None:
        super().__init__()
        self._view = view
        self._panes: list[Pane] = []
        self.status = Status(self._view, notices)

    def compose(self) -> ComposeResult:
        view = self._view
        yield Static(id="too-small")
        yield from (Title(view), Timeline(view), StepBar(view))
        with Horizontal(id="middle"):
            with Vertical():
                yield from (StepTest(view), BothWays(view), LockstepLine(view))
                with Horizontal(id="lists"):
                    yield from (Scheduled(view), RivalList(view), Unscheduled(view))
                yield Nearby(view)
            with Vertical(id="side"):
                yield from (Pseudocode(view), RepairStack(view), Legend(view))
        yield from (Recorded(view), Gantt(view), self.status)

    def on_mount(self) -> None:
        self._panes = list(self.query(Pane))
        self.show(self._view)
        self._arrange()
        # The same positions stay side by side, whichever of the two lists is scrolled.
        wi, mdd = self.query_one(Scheduled), self.query_one(RivalList)
        self.watch(wi, "top", lambda top: setattr(mdd, "top", top), init=False)
        self.watch(mdd, "top", lambda top: setattr(wi, "top", top), init=False)

    def on_resize(self, _: Resize) -> None:
        self._arrange()

    def show(self, view: View) -> None:
        """Give every pane a new view."""
        before, self._view = self._view, view
        for pane in self._panes:
            pane.show(view)
        if view.table is not before.table:
            self._arrange()

    def _arrange(self) -> None:
        width, height = self.app.size
        warning = self.query_one("#too-small", Static)
        warning.display = width < MIN_WIDTH or height < MIN_HEIGHT
        warning.update(
            f"The terminal is {width}×{height}.\nwi-tui needs {MIN_WIDTH}×{MIN_HEIGHT}.\n"
            "Enlarge it, or press q to quit."
        )
        layout = arrange(max(width, MIN_WIDTH), max(height, MIN_HEIGHT), self._view)
        self.query_one(RivalList).display = not self._view.question
        for pane in self.query(JobList):
            pane.styles.width = f"{pane.wanted_width}fr"
        side = self.query_one("#side")
        side.display, side.styles.width = bool(layout.side), layout.side
        heights = {"#lists": layout.lists, "Nearby": layout.nearby, "Gantt": layout.gantt}
        heights |= {"RepairStack": layout.stack, "Legend": layout.legend}
        heights |= {"BothWays": layout.pair, "Recorded": layout.recorded}
        for selector, rows in heights.items():
            widget = self.query_one(selector)
            widget.display, widget.styles.height = bool(rows), rows
        self.query_one(Gantt).set_class(layout.gantt > PLAIN_CHART_ROWS, "-framed")

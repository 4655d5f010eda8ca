"""All the panes, laid out for the terminal's size."""

from collections.abc import Sequence
from functools import partial

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.events import Resize
from textual.widget import Widget
from textual.widgets import Static

from wi_tui.debugger.view import View
from wi_tui.ui.widgets.both_ways import BothWays
from wi_tui.ui.widgets.gantt import Gantt
from wi_tui.ui.widgets.job_list import JobList
from wi_tui.ui.widgets.layout import (
    MIN_HEIGHT,
    MIN_WIDTH,
    PLAIN_CHART_ROWS,
    Layout,
    arrange,
    side_width,
)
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
from wi_tui.ui.widgets.step_box import box_for
from wi_tui.ui.widgets.step_test import FRAME_WIDTH, StepTest
from wi_tui.ui.widgets.timeline import Timeline
from wi_tui.ui.widgets.title import Title
from wi_tui.ui.widgets.unscheduled import Unscheduled


class Board(Widget):
    """The whole screen but its footer."""

    def __init__(self, view: View, notices: Sequence[str] = ()) -> None:
        super().__init__()
        self._view = view
        self._panes: list[Pane] = []
        self._step_test = StepTest(view)
        self._heights: Layout | None = None
        self.status = Status(self._view, notices)

    def compose(self) -> ComposeResult:
        view = self._view
        yield Static(id="too-small")
        yield from (Title(view), Timeline(view), StepBar(view))
        with Horizontal(id="middle"):
            with Vertical():
                yield from (self._step_test, BothWays(view), LockstepLine(view))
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
        wi, mdd = self.query_one(Scheduled), self.query_one(RivalList)

        def keep_level(follower: JobList, top: int) -> None:
            if wi.home() == mdd.home():  # else MDD waits so far up that it scrolls on its own
                follower.top = top

        self.watch(wi, "top", partial(keep_level, mdd), init=False)
        self.watch(mdd, "top", partial(keep_level, wi), init=False)

    def on_resize(self, _: Resize) -> None:
        self._arrange()

    def show(self, view: View) -> None:
        """Give every pane a new view."""
        before, self._view = self._view, view
        for pane in self._panes:
            pane.show(view)
        if view.table is before.table:
            self._share_rows()
        else:
            self._arrange()

    @property
    def _room(self) -> tuple[int, int]:
        width, height = self.app.size
        return max(width, MIN_WIDTH), max(height, MIN_HEIGHT)

    def _arrange(self) -> None:
        width, height = self.app.size
        warning = self.query_one("#too-small", Static)
        warning.display = width < MIN_WIDTH or height < MIN_HEIGHT
        warning.update(
            f"The terminal is {width}×{height}.\nwi-tui needs {MIN_WIDTH}×{MIN_HEIGHT}.\n"
            "Enlarge it, or press q to quit."
        )
        self.query_one(RivalList).display = not self._view.question
        for pane in self.query(JobList):
            pane.styles.width = f"{pane.wanted_width}fr"
        side, cells = self.query_one("#side"), side_width(*self._room, self._view)
        side.display, side.styles.width = bool(cells), cells
        self._share_rows()

    def _share_rows(self) -> None:
        """Fill the step's box, and lay the panes out again if it needs another height."""
        width, height = self._room
        box = box_for(self._view, width - side_width(width, height, self._view) - FRAME_WIDTH)
        self._step_test.fill(box)
        layout = arrange(height, self._view, len(box.lines))
        if layout == self._heights:
            return
        self._heights = layout
        heights = {"#lists": layout.lists, "Nearby": layout.nearby, "Gantt": layout.gantt}
        heights |= {"RepairStack": layout.stack, "Legend": layout.legend, "StepTest": layout.box}
        heights |= {"BothWays": layout.pair, "Recorded": layout.recorded}
        for selector, rows in heights.items():
            widget = self.query_one(selector)
            widget.display, widget.styles.height = bool(rows), rows
        self.query_one(Gantt).set_class(layout.gantt > PLAIN_CHART_ROWS, "-framed")

"""All the panes, laid out for the terminal's size."""

from collections.abc import Sequence
from functools import partial

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.events import Resize
from textual.widget import Widget
from textual.widgets import Static

from wi_tui.debugger.view import View
from wi_tui.ui.keys import Action
from wi_tui.ui.widgets.both_ways import BothWays
from wi_tui.ui.widgets.box import Box
from wi_tui.ui.widgets.compact_layout import (
    PADDING,
    SMALLEST_SIZES,
    arrange_compact,
    count_of_lists,
    is_too_small,
    room_for_remarks,
    room_for_result,
)
from wi_tui.ui.widgets.compact_title import CompactTitle
from wi_tui.ui.widgets.gantt import Gantt
from wi_tui.ui.widgets.job_list import JobList
from wi_tui.ui.widgets.key_bar import KeyBar
from wi_tui.ui.widgets.layout import (
    MIN_WIDTH,
    PLAIN_CHART_ROWS,
    RECORDED_ROWS,
    arrange,
    has_room_for_all,
    most_remark_lines,
    side_width,
)
from wi_tui.ui.widgets.legend import Legend
from wi_tui.ui.widgets.list_lines import ListLines
from wi_tui.ui.widgets.lockstep_line import LockstepLine
from wi_tui.ui.widgets.nearby import Nearby
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.pseudocode import Pseudocode
from wi_tui.ui.widgets.recorded import Recorded, recorded_fields
from wi_tui.ui.widgets.remarks import Remarks, lines_above_values, remark_lines
from wi_tui.ui.widgets.repair_stack import RepairStack
from wi_tui.ui.widgets.rival_list import RivalList
from wi_tui.ui.widgets.scheduled import Scheduled
from wi_tui.ui.widgets.status import Status
from wi_tui.ui.widgets.step_bar import StepBar
from wi_tui.ui.widgets.step_box import box_for
from wi_tui.ui.widgets.step_test import StepTest
from wi_tui.ui.widgets.timeline import Timeline
from wi_tui.ui.widgets.title import Title
from wi_tui.ui.widgets.unscheduled import Unscheduled

_FULL_ONLY = "Title, StepBar, BothWays, LockstepLine, #lists, Nearby, #side"
_COMPACT_ONLY = "CompactTitle, ListLines"
_MOST_STEPS_A_FRAME = 8  # of a key that is held down; a longer move is a leap


class Board(Widget):
    """The whole screen. A page's board has no actions, and so no bar of keys and no scroll bars."""

    def __init__(self, view: View, actions: Sequence[Action] = ()) -> None:
        super().__init__()
        self._view = view
        self._has_keys = bool(actions)
        self._panes: list[Pane] = []  # those of the layout in use
        self._step_test = StepTest(view)
        self._remarks = Remarks(view)
        self._key_bar = KeyBar(actions)
        self._is_compact = False
        self._heights: dict[str, int] = {}
        self._tallest_box = 0  # in lines, since the last leap
        self.status = Status(view)

    def compose(self) -> ComposeResult:
        view = self._view
        yield Static(id="too-small")
        yield from (Title(view), CompactTitle(view), Timeline(view), StepBar(view))
        with Horizontal(id="middle"):
            with Vertical():
                yield from (self._step_test, self._remarks, BothWays(view), LockstepLine(view))
                yield ListLines(view)
                with Horizontal(id="lists"):
                    yield from (Scheduled(view), RivalList(view), Unscheduled(view))
                yield Nearby(view)
            with Vertical(id="side"):
                yield from (Pseudocode(view), RepairStack(view), Legend(view))
        yield from (Recorded(view), Gantt(view), self.status, self._key_bar)

    def on_mount(self) -> None:
        for pane in self.query(JobList):
            pane.has_scroll_bar = self._has_keys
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
        if abs(view.state.index - before.state.index) > _MOST_STEPS_A_FRAME:
            self._tallest_box = 0
        if view.table is before.table and view.checked is before.checked and self._panes:
            for pane in self._panes:
                pane.show(view)
            self._share_rows()
        elif self.is_mounted:
            self._arrange()

    @property
    def _room(self) -> tuple[int, int]:
        """The size to lay out for. The full layout counts on a row for the keys."""
        width, height = self.app.size
        if is_too_small(width, height):
            return SMALLEST_SIZES[0]
        return width, height if self._has_keys or self._is_compact else height + 1

    def _arrange(self) -> None:
        """Choose the layout, and show its panes."""
        width, height = self.app.size
        warning = self.query_one("#too-small", Static)
        warning.display = is_too_small(width, height)
        needed = " or ".join(f"{columns}×{rows}" for columns, rows in SMALLEST_SIZES)
        warning.update(
            f"The terminal is {width}×{height}.\nwi-tui needs {needed}.\n"
            "Enlarge it, or press q to quit."
        )
        self._is_compact = not has_room_for_all(width, height, self._view)
        self.set_class(self._is_compact and width < MIN_WIDTH, "-narrow")
        hidden = self.query(_FULL_ONLY if self._is_compact else _COMPACT_ONLY)
        hidden.set(display=False)
        self.query(_COMPACT_ONLY if self._is_compact else _FULL_ONLY).set(display=True)
        unused = {each for widget in hidden for each in widget.walk_children(with_self=True)}
        self._panes = [pane for pane in self.query(Pane) if pane not in unused]
        for pane in self._panes:
            pane.show(self._view)
        if not self._is_compact:
            self._share_columns()
        self._heights, self._tallest_box = {}, 0
        self._share_rows()

    def _share_columns(self) -> None:
        self.query_one(RivalList).display = not self._view.question
        for pane in self.query(JobList):
            pane.styles.width = f"{pane.wanted_width}fr"
        side, cells = self.query_one("#side"), side_width(*self._room, self._view)
        side.display, side.styles.width = bool(cells), cells
        if self.screen.focused is None:  # hiding the lists took the focus from them
            self.screen.set_focus(self.query_one(Scheduled))

    def _share_rows(self) -> None:
        """Fill the box and the remarks, and lay the panes out again if they need other heights."""
        heights = self._compact_heights() if self._is_compact else self._full_heights()
        if heights == self._heights:
            return
        self._heights = heights
        for selector, rows in heights.items():
            widget = self.query_one(selector)
            widget.display, widget.styles.height = bool(rows), rows
        self.query_one(Gantt).set_class(heights["Gantt"] > PLAIN_CHART_ROWS, "-framed")
        self.status.keys = self._key_bar.line if self._has_keys and not heights["KeyBar"] else None

    def _full_heights(self) -> dict[str, int]:
        (width, height), view = self._room, self._view
        width -= side_width(width, height, view)
        box, most = self._fill_box(width), most_remark_lines(height)
        self._remarks.lines = remark_lines(view, width - PADDING, most, most)
        layout = arrange(height, view, len(box.lines) + len(box.tie), len(self._remarks.lines))
        return {
            "Timeline": 1,
            "StepTest": layout.box,
            "Remarks": layout.remarks,
            "BothWays": layout.pair,
            "#lists": layout.lists,
            "Nearby": layout.nearby,
            "RepairStack": layout.stack,
            "Legend": layout.legend,
            "Recorded": layout.recorded,
            "Gantt": layout.gantt,
            "Status": 1,
            "KeyBar": int(self._has_keys),
        }

    def _compact_heights(self) -> dict[str, int]:
        (width, height), view = self._room, self._view
        box = self._fill_box(width)
        differs = not all(field.agrees for field in recorded_fields(view))
        room = room_for_remarks(width, height, box, differs)
        spare = room - (count_of_lists(view) - 1) - len(box.tie)
        self._remarks.lines = remark_lines(view, width - PADDING, room, spare)
        if differs and len(self._remarks.lines) > room:
            self._remarks.lines = lines_above_values(view, width - PADDING, room)
        remarks = len(self._remarks.lines)
        if view.done:
            taken = remarks + RECORDED_ROWS * differs
            box = self._fill_box(width, room_for_result(width, height, box, taken, self._has_keys))
        lines = len(box.lines) + len(box.tie) + len(box.extras)
        self._tallest_box = 0 if view.done else max(self._tallest_box, lines)
        layout = arrange_compact(
            width, height, view, box, remarks, differs, self._has_keys, self._tallest_box
        )
        return {
            "CompactTitle": layout.title,
            "Timeline": layout.timeline,
            "StepTest": layout.box,
            "Remarks": layout.remarks,
            "ListLines": layout.lists,
            "Recorded": layout.recorded,
            "Gantt": layout.gantt,
            "Status": layout.status,
            "KeyBar": layout.keys,
        }

    def _fill_box(self, width: int, spare: int = 0) -> Box:
        box = box_for(self._view, width, self._has_keys, spare)
        self._step_test.fill(box)
        return box

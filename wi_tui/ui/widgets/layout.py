"""How the terminal's space is shared out among the panes."""

from typing import NamedTuple

from wi_tui.debugger.glossary import LISTS
from wi_tui.debugger.view import View

MIN_WIDTH, MIN_HEIGHT = 80, 21
"""The least size for the full layout. Below it, `compact_layout.py` shares the space out."""

RECORDED_ROWS = 3
PLAIN_CHART_ROWS = 3  # a taller chart has a frame

_FIXED_ROWS = 6  # title, timeline, step bar, lockstep line, status and keys
_BORDER_ROWS = 2
_LEAST_BOX_LINES = 4
_PAIR_ROWS = 6
_CODE_ROWS = 16
_LEGEND_ROWS = len(LISTS) + 2
_LIST_FRAME_ROWS = 3  # the border and the headings
_LIST_ROWS_BEFORE_CHART, _SHORTEST_LIST, _LIST_ROWS_BEFORE_PAIR = 6, 7, 9
_LEAST_NEARBY_ROWS, _AMPLE_NEARBY_ROWS = 6, 10
_LEAST_SIDE_PANE_ROWS, _AMPLE_STACK_ROWS = 3, 20
_STEPS_A_JOB_FOR_STACK = 10  # a shorter run is in a repair too seldom to give the stack a pane
_WIDTH_FOR_SIDE, _LEAST_SIDE_WIDTH = 120, 40


class Layout(NamedTuple):
    """The panes' heights in rows. A height of 0 hides."""

    recorded: int
    box: int
    remarks: int
    pair: int
    lists: int
    nearby: int
    gantt: int
    stack: int
    legend: int


def has_room_for_all(width: int, height: int, view: View) -> bool:
    """Whether the full layout fits. An answer's own states take three rows more."""
    return width >= MIN_WIDTH and height >= MIN_HEIGHT + _recorded_rows(view)


def most_remark_lines(height: int) -> int:
    """How many lines the remarks under the box may take."""
    return 3 if height < 30 else 5


def side_width(width: int, height: int, view: View) -> int:
    """The width of the panes at the side, or 0 if the screen has no room for the four steps."""
    recorded, gantt = _rows_at_bottom(height, view)
    middle = height - recorded - gantt - _FIXED_ROWS + 1  # the lockstep line is in the middle
    if width < _WIDTH_FOR_SIDE or middle < _CODE_ROWS:
        return 0
    return min(width - MIN_WIDTH, max(_LEAST_SIDE_WIDTH, width * 3 // 10))


def arrange(height: int, view: View, box_lines: int, remarks: int) -> Layout:
    """Share out the rows: to the step's box first, then the lists, and the rest to what is left."""
    jobs = len(view.instance.jobs)
    recorded, gantt = _rows_at_bottom(height, view)
    rows = height - recorded - gantt - remarks - _FIXED_ROWS - _BORDER_ROWS - _LEAST_BOX_LINES
    pair = _PAIR_ROWS if rows >= _LIST_ROWS_BEFORE_PAIR + _PAIR_ROWS else 0
    rows -= pair

    whole_lists = max(jobs + _LIST_FRAME_ROWS, _SHORTEST_LIST)
    has_a_row_to_spare = rows > min(whole_lists, _LIST_ROWS_BEFORE_PAIR)  # for MDD's rule
    lines = max(box_lines, _LEAST_BOX_LINES + has_a_row_to_spare)
    box, rows = lines + _BORDER_ROWS, rows - (lines - _LEAST_BOX_LINES)
    if rows < _LIST_ROWS_BEFORE_CHART:
        gantt, rows = 0, rows + gantt

    rows = max(rows, 0)
    lists = min(rows, whole_lists)
    nearby = rows - lists
    if nearby < _LEAST_NEARBY_ROWS:
        lists, nearby = rows, 0
    # A run of few jobs has about three states a job. Rows beyond those make each bar thicker.
    if gantt > PLAIN_CHART_ROWS and nearby > max(_AMPLE_NEARBY_ROWS, 3 * jobs):
        gantt, nearby = gantt + 2, nearby - 2

    below_code = (
        box + remarks + 1 + pair + lists + nearby - _CODE_ROWS
    )  # the 1 is the lockstep line
    stack, legend = 0, below_code if below_code >= _LEAST_SIDE_PANE_ROWS else 0
    if not view.question and view.steps > _STEPS_A_JOB_FOR_STACK * jobs:
        has_room_for_both = legend >= _LEGEND_ROWS + min(jobs + 2, _AMPLE_STACK_ROWS)
        stack = legend - _LEGEND_ROWS if has_room_for_both else legend
        legend -= stack
    return Layout(recorded, box, remarks, pair, lists, nearby, gantt, stack, legend)


def _recorded_rows(view: View) -> int:
    return RECORDED_ROWS if view.checked and view.checked.given.states else 0


def _rows_at_bottom(height: int, view: View) -> tuple[int, int]:
    """The heights of a differing trace's values, and of the chart."""
    recorded = _recorded_rows(view)
    height -= recorded
    if recorded and height < 24:  # the trace's values take the chart's place
        return recorded, 0
    if height < 40:
        return recorded, PLAIN_CHART_ROWS
    return recorded, 6 if height < 48 else 8

"""How the terminal's space is shared out among the panes."""

from typing import NamedTuple

from wi_tui.debugger.glossary import LISTS
from wi_tui.debugger.view import View

MIN_WIDTH, MIN_HEIGHT = 80, 21
PLAIN_CHART_ROWS = 3  # a taller chart has a frame

_FIXED_ROWS = 12  # title, timeline, step bar, test, lockstep line, status and keys
_TEST_ROWS = 7  # with the lockstep line
_PAIR_ROWS = 6
_RECORDED_ROWS = 3
_CODE_ROWS = 16
_LEGEND_ROWS = len(LISTS) + 2
_LIST_FRAME_ROWS = 3  # the border and the headings
_SHORTEST_LIST, _LIST_ROWS_BEFORE_PAIR = 7, 9
_LEAST_NEARBY_ROWS, _AMPLE_NEARBY_ROWS = 6, 10
_LEAST_SIDE_PANE_ROWS, _AMPLE_STACK_ROWS = 3, 20
_STEPS_A_JOB_FOR_STACK = 10  # a shorter run is in a repair too seldom to give the stack a pane
_WIDTH_FOR_SIDE, _LEAST_SIDE_WIDTH = 120, 40


class Layout(NamedTuple):
    """Sizes in cells: the width of the side, and the heights of the rest. A size of 0 hides."""

    side: int
    recorded: int
    pair: int
    lists: int
    nearby: int
    gantt: int
    stack: int
    legend: int


def arrange(width: int, height: int, view: View) -> Layout:
    """Share out the screen. The lists come first, and what they leave goes to states and chart."""
    jobs, with_trace = len(view.instance.jobs), view.recorded is not None
    recorded = _RECORDED_ROWS if with_trace else 0
    gantt = _chart_rows(height - recorded, with_trace)
    rows = height - recorded - _FIXED_ROWS - gantt
    pair = _PAIR_ROWS if rows >= _LIST_ROWS_BEFORE_PAIR + _PAIR_ROWS else 0
    rows -= pair

    lists = min(rows, max(jobs + _LIST_FRAME_ROWS, _SHORTEST_LIST))
    nearby = rows - lists
    if nearby < _LEAST_NEARBY_ROWS:
        lists, nearby = rows, 0
    # A run of few jobs has about three states a job. Rows beyond those make each bar thicker.
    if gantt > PLAIN_CHART_ROWS and nearby > max(_AMPLE_NEARBY_ROWS, 3 * jobs):
        gantt, nearby = gantt + 2, nearby - 2

    below_code = _TEST_ROWS + pair + lists + nearby - _CODE_ROWS
    stack, legend = 0, below_code if below_code >= _LEAST_SIDE_PANE_ROWS else 0
    if not view.question and view.steps > _STEPS_A_JOB_FOR_STACK * jobs:
        has_room_for_both = legend >= _LEGEND_ROWS + min(jobs + 2, _AMPLE_STACK_ROWS)
        stack = legend - _LEGEND_ROWS if has_room_for_both else legend
        legend -= stack
    side = 0
    if width >= _WIDTH_FOR_SIDE and below_code >= 0:
        side = min(width - MIN_WIDTH, max(_LEAST_SIDE_WIDTH, width * 3 // 10))
    return Layout(side, recorded, pair, lists, nearby, gantt, stack, legend)


def _chart_rows(height: int, with_trace: bool) -> int:
    if with_trace and height < 24:  # the trace's values take its place
        return 0
    if height < 40:
        return PLAIN_CHART_ROWS
    return 6 if height < 48 else 8

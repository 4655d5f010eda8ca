"""How a small terminal's rows are shared out: the box stays whole, and the rest give way."""

from typing import NamedTuple

from wi_tui.debugger.view import View
from wi_tui.ui.widgets.box import Box
from wi_tui.ui.widgets.layout import MIN_WIDTH, PLAIN_CHART_ROWS, RECORDED_ROWS
from wi_tui.ui.widgets.list_lines import list_lines

SMALLEST_SIZES = ((80, 12), (46, 22))
PADDING = 2  # cells, beside a line that has no border
_BORDER_ROWS = 2
_AMPLE_BOX_LINES, _AMPLE_BOX_CELLS = 5, 500  # on a narrow screen, it goes by the cells
_HEIGHT_FOR_CHART, _NARROW_HEIGHT_FOR_LONG_CHART = 15, 27
_MOST_JOBS_OF_A_SHORT_CHART = 20
_HEIGHT_FOR_TIMELINE, _NARROW_HEIGHT_FOR_TIMELINE = 17, 26


class CompactLayout(NamedTuple):
    """The panes' heights in rows. A height of 0 hides."""

    title: int
    timeline: int
    box: int
    remarks: int
    recorded: int
    lists: int
    gantt: int
    status: int
    keys: int


def is_too_small(width: int, height: int) -> bool:
    """Whether not even the compact layout fits."""
    return not any(width >= columns and height >= rows for columns, rows in SMALLEST_SIZES)


def room_for_remarks(width: int, height: int, box: Box, state_differs: bool) -> int:
    """The rows that the box leaves, less those for a wrong state's values or the lists."""
    below = RECORDED_ROWS if state_differs else 2  # one line of lists, and the status line
    above = _title_rows(width) + _timeline_rows(width, height)
    return height - above - len(box.lines) - _BORDER_ROWS - below


def arrange_compact(
    width: int,
    height: int,
    view: View,
    box: Box,
    remarks: int,
    state_differs: bool,
    has_keys: bool,
    tallest: int,
) -> CompactLayout:
    """Give each pane its rows, from the one that matters most down, for as long as any are left.

    `state_differs` is about a checked answer's own state. `tallest` is the most lines that the box
    has had since the user last leapt.
    """
    title, box_rows = _title_rows(width), len(box.lines) + _BORDER_ROWS
    timeline = _timeline_rows(width, height)
    left = height - title - timeline - box_rows - remarks

    def take(rows: int) -> int:
        nonlocal left
        taken = rows if rows <= left else 0
        left -= taken
        return taken

    recorded = take(RECORDED_ROWS) if state_differs else 0
    list_rows, status = take(1), take(1)
    list_rows += take(count_of_lists(view) - 1) or take(1)
    box_rows += take(len(box.tie))
    status += take(1) if width < MIN_WIDTH else 0  # a message wraps there
    keys = take(1) if has_keys else 0
    gantt = take(PLAIN_CHART_ROWS) if _has_chart(width, height, view) else 0
    box_rows += take(len(box.extras))

    def pad_box(lines: int) -> int:
        return take(max(min(lines + _BORDER_ROWS - box_rows, left), 0))

    # The box had better keep its height from step to step. Then the lists below it stay where they
    # are, and a key needs no new layout. So it yields rows only if that makes the lists whole.
    if left > 0 and list_rows == count_of_lists(view):
        lines, are_whole = list_lines(view, width - PADDING, list_rows + left)
        box_rows += 0 if are_whole else pad_box(tallest)
        list_rows += take(len(lines) - list_rows if are_whole else left)
    box_rows += pad_box(_ample_box_lines(width))
    return CompactLayout(
        title, timeline, box_rows, remarks, recorded, list_rows, gantt, status, keys
    )


def room_for_result(width: int, height: int, box: Box, remarks: int, has_keys: bool) -> int:
    """The rows that the verdict may add to this box. It comes before the chart and the lists."""
    status = 2 if width < MIN_WIDTH else 1
    return max(room_for_remarks(width, height, box, False) - remarks - status + 1 - has_keys, 0)


def count_of_lists(view: View) -> int:
    """A quiz hides MDD's list."""
    return 2 if view.question else 3


def _has_chart(width: int, height: int, view: View) -> bool:
    """With many jobs, a narrow chart shows little, and the box needs its rows for long numbers."""
    is_crowded = width < MIN_WIDTH and len(view.instance.jobs) > _MOST_JOBS_OF_A_SHORT_CHART
    return height >= (_NARROW_HEIGHT_FOR_LONG_CHART if is_crowded else _HEIGHT_FOR_CHART)


def _ample_box_lines(width: int) -> int:
    return _AMPLE_BOX_LINES if width >= MIN_WIDTH else _AMPLE_BOX_CELLS // width + 2


def _title_rows(width: int) -> int:
    return 1 if width >= MIN_WIDTH else 2


def _timeline_rows(width: int, height: int) -> int:
    """It stands above the box, so it goes by the size alone. Else the box would hop about."""
    return int(
        height >= (_HEIGHT_FOR_TIMELINE if width >= MIN_WIDTH else _NARROW_HEIGHT_FOR_TIMELINE)
    )

"""How a small terminal's rows are shared out: the box stays whole, and the rest give way."""

from typing import NamedTuple

from wi_tui.ui.widgets.layout import MIN_WIDTH, PLAIN_CHART_ROWS, RECORDED_ROWS
from wi_tui.ui.widgets.step_box import Box

SMALLEST_SIZES = ((80, 12), (46, 22))
_BORDER_ROWS = 2
_HEIGHT_FOR_CHART = 15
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
    width: int, height: int, box: Box, remarks: int, lists: int, state_differs: bool, has_keys: bool
) -> CompactLayout:
    """Give each pane its rows, from the one that matters most down, for as long as any are left.

    `lists` is how many there are, and `state_differs` is about a checked answer's own state.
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
    list_rows += take(lists - 1) or take(min(1, lists - 1))
    box_rows += take(len(box.tie))
    status += take(1) if width < MIN_WIDTH else 0  # a message wraps there
    keys = take(1) if has_keys else 0
    gantt = take(PLAIN_CHART_ROWS) if height >= _HEIGHT_FOR_CHART else 0
    box_rows += take(len(box.extras))
    return CompactLayout(
        title, timeline, box_rows, remarks, recorded, list_rows, gantt, status, keys
    )


def _title_rows(width: int) -> int:
    return 1 if width >= MIN_WIDTH else 2


def _timeline_rows(width: int, height: int) -> int:
    """It stands above the box, so it goes by the size alone. Else the box would hop about."""
    return int(
        height >= (_HEIGHT_FOR_TIMELINE if width >= MIN_WIDTH else _NARROW_HEIGHT_FOR_TIMELINE)
    )

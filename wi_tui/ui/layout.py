"""How the terminal's space is shared out among the panes."""

from typing import NamedTuple

MIN_WIDTH, MIN_HEIGHT = 80, 21

_FIXED_ROWS = 12  # title, timeline, step bar, test, status and keys
_TEST_ROWS, _PAIR_ROWS, _RECORDED_ROWS, _CODE_ROWS, _LEGEND_ROWS = 7, 6, 3, 16, 16
_LEAST_LIST_ROWS, _LEAST_NEARBY_ROWS = 9, 6


class Layout(NamedTuple):
    """Sizes in cells. A pane of size 0 is hidden."""

    side: int
    recorded: int
    pair: int
    lists: int
    nearby: int
    gantt: int
    stack: int
    legend: int


def arrange(width: int, height: int, jobs: int, with_trace: bool) -> Layout:
    """The lists come first. Rows that they cannot use go to the run's states and the chart."""
    recorded = _RECORDED_ROWS * with_trace
    height -= recorded
    gantt = 0 if height < 24 and recorded else 3 if height < 40 else 7 if height < 48 else 9
    rows = height - _FIXED_ROWS - gantt
    pair = _PAIR_ROWS if rows >= _LEAST_LIST_ROWS + _PAIR_ROWS else 0
    rows -= pair
    lists = min(rows, max(jobs + 3, 7))
    if rows - lists < _LEAST_NEARBY_ROWS:
        lists = rows
    # A run of few jobs has few states, so thicker bars take some of what those leave.
    thicker = 2 if gantt > 3 and rows - lists > max(10, 3 * jobs) else 0
    rows -= thicker
    below_code = _TEST_ROWS + pair + rows - _CODE_ROWS
    legend = _LEGEND_ROWS if below_code - _LEGEND_ROWS >= min(jobs + 2, 20) else 0
    return Layout(
        side=0 if width < 120 or below_code < 0 else min(width - 80, max(40, width * 3 // 10)),
        recorded=recorded,
        pair=pair,
        lists=lists,
        nearby=rows - lists,
        gantt=gantt + thicker,
        stack=below_code - legend if below_code >= 3 else 0,
        legend=legend,
    )

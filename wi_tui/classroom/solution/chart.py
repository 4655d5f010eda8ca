"""Where things stand in a Gantt chart, whatever draws it; and the chart as text."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import count
from math import ceil, floor
from typing import NamedTuple

from rich.cells import cell_len

from wi_tui.classroom.solution.document import Chart
from wi_tui.core.jobs import Slot
from wi_tui.core.times import Time, exact
from wi_tui.text import clip, number, pad

KEY = (
    "In the chart, a stroke marks the due date. The line and the black bar after it are tardiness."
)

_TEXT_KEY = "= on time   # late   | due date   - late, and still waiting"
_NAME_WIDTH, _LEAST_LENGTH = 20, 20  # cells
_BLANK_NAME = "____"


class BarShares(NamedTuple):
    """One job's row, in shares of the axis. From `waits_from` to `end` the job is tardy."""

    begin: float
    late: float  # where its bar turns black; the end, if it never does
    end: float
    due: float | None  # None if that is off the axis
    waits_from: float  # the beginning, unless it is due sooner


def share(time: Time, chart: Chart) -> float:
    """How far along the axis a time stands, from 0 to 1."""
    within = min(max(time, chart.start), chart.end)
    return float(Fraction(within - chart.start) / (chart.end - chart.start or 1))


def bar_of(slot: Slot, chart: Chart) -> BarShares:
    """The job's row."""
    begin, end, due = (share(time, chart) for time in (slot.start, slot.completion, slot.job.d))
    is_on_axis = chart.start <= slot.job.d <= chart.end
    return BarShares(
        begin, min(max(due, begin), end), end, due if is_on_axis else None, min(due, begin)
    )


def ticks(chart: Chart, most: int) -> list[Time]:
    """Round times along the axis, and fewer if they are long."""
    span = chart.end - chart.start
    if not span:
        return [chart.start]
    most = max(most * 5 // max(5, len(number(chart.start)), len(number(chart.end))), 2)
    finest = 0 if span.denominator == 1 and span >= 1 else -len(str(span.denominator))
    steps = (digit * Fraction(10) ** power for power in count(finest) for digit in (1, 2, 5))
    step = next(step for step in steps if span <= step * most)
    return [exact(k * step) for k in range(ceil(chart.start / step), floor(chart.end / step) + 1)]


def chart_as_text(chart: Chart, width: int) -> Iterator[str]:
    """The chart's lines, in ASCII but for the names."""
    cells = [
        [clip(slot.job.id, _NAME_WIDTH), number(slot.job.d), number(slot.tardiness)]
        if slot
        else [_BLANK_NAME] * 3
        for slot in chart.rows
    ]
    headings = ["job", "due", "tardiness"]
    left, middle, right = (max(map(cell_len, each)) for each in zip(headings, *cells, strict=True))
    length = max(width - left - middle - right - 8, _LEAST_LENGTH)

    def line(texts: list[str], drawing: str) -> str:
        job, due, tardiness = texts
        return f"{pad(job, left)}  {drawing:{length + 2}}  {due:>{middle}}  {tardiness:>{right}}"

    times, rule = _axis(chart, length)
    yield line(headings, times)
    yield line(["", "", ""], rule).rstrip()
    for texts, slot in zip(cells, chart.rows, strict=True):
        yield line(texts, _bar_as_text(slot, chart, length) if slot else "")
    if any(chart.rows):
        yield from ("", _TEXT_KEY)


def _axis(chart: Chart, length: int) -> tuple[str, str]:
    """The times, and under them a rule with a + for each. A cell begins at its time."""
    times, rule = "", ["-"] * (length + 1)
    for time in ticks(chart, length // 7):
        column, text = round(share(time, chart) * length), number(time)
        rule[column] = "+"
        column = min(column, length + 2 - len(text))
        if not times or column > len(times):
            times = times.ljust(column) + text
    return times, "".join(rule)


def _bar_as_text(slot: Slot, chart: Chart, length: int) -> str:
    """However short a job is, its bar has a cell, and a late job's bar ends in #."""
    bar = bar_of(slot, chart)
    wait, begin, late, end = (
        round(at * length) for at in (bar.waits_from, bar.begin, bar.late, bar.end)
    )
    end = max(end, begin + 1)
    late = min(late, end - 1) if slot.tardiness else end
    text = " " * wait + "-" * (begin - wait) + "=" * (late - begin) + "#" * (end - late)
    if bar.due is None:
        return text
    due = round(bar.due * length) if slot.tardiness else max(round(bar.due * length), end)
    is_the_only_late_cell = slot.tardiness and due >= end - 1
    return text if is_the_only_late_cell else f"{text[:due]:{due}}|{text[due + 1 :]}"

"""Jobs as bars on a time axis, drawn cell by cell."""

from bisect import bisect, bisect_left
from collections.abc import Callable, Iterator
from itertools import groupby
from typing import NamedTuple

from rich.cells import cell_len

from wi_tui.core.jobs import Job, Timetable
from wi_tui.core.times import Time
from wi_tui.ui.widgets.styled_text import Line, Span

_CELLS_A_JOB = 2  # on average; with fewer, a cell for each would pull the bars off their times

FREE = (" ", "")

_TO_COME = ("·", "muted")
_SETTLED = ("█", "work"), ("▒", "bad")  # before the due date, and after it
_PROVISIONAL = ("▄", "work"), ("░", "bad")

Label = Callable[[int, int], str]
"""From a position and the room for it, the text on that job's bar."""


class Bar(NamedTuple):
    """The job at a position of a timetable fills the cells from `first` up to `stop`."""

    position: int
    first: int
    stop: int


class Axis:
    """A span of time, drawn in so many cells."""

    def __init__(self, start: Time, end: Time, width: int) -> None:
        self.start, self.end, self.width = start, end, width
        self._span = end - start or 1

    def column(self, time: Time) -> int:
        """The cell boundary nearest to a time, or the nearer end if it lies outside."""
        column = (2 * (time - self.start) * self.width + self._span) // (2 * self._span)
        return 0 if column < 0 else self.width if column > self.width else column

    def bars(self, slots: Timetable) -> Iterator[Bar]:
        """Where the jobs on this axis stand. While there is room, each has at least one cell."""
        first = self.column(slots.start)
        begin = bisect(slots.completions, self.start) if slots.start < self.start else 0
        end = bisect_left(slots.completions, self.end) + 1 if slots.end > self.end else len(slots)
        if _CELLS_A_JOB * (end - begin) <= self.width - first:
            for k in range(begin, end):
                stop = max(self.column(slots.completions[k]), first + 1)
                stop = min(stop, self.width - (end - 1 - k))  # a cell for each job to come
                yield Bar(k, first, stop)
                first = stop
            return
        # Each cell shows the job that runs then, so the cost is the width and not the jobs.
        while (k := bisect(slots.completions, first, key=self.column)) < len(slots):
            stop = self.column(slots.completions[k])
            yield Bar(k, first, stop)
            first = stop

    def bar(self, slots: Timetable, settled: int, label: Label | None) -> list[Span]:
        """The cells of a timetable whose first `settled` jobs will not move."""
        cells = [FREE] * self.column(slots.start)
        bars = list(self.bars(slots))
        has_every_job = not bars or bars[-1].position - bars[0].position < len(bars)
        for k, first, stop in bars:
            job, _, _, tardiness = slots[k]
            due = min(max(self.column(job.d), first), stop - 1) if tardiness else stop
            on_time, tardy = _SETTLED if k < settled else _PROVISIONAL
            cells += [on_time] * (due - first) + [tardy] * (stop - due)
            style, size = "work bold reverse" if due > first else "bad bold", stop - first
            if size >= 3 or has_every_job:
                cells[first] = ("▎", style)
            is_one_letter = cell_len(job.id) == 1 and job.id.isalpha()
            if label and size >= 3 and has_room(job, size - 2):
                write(cells, first + 1, label(k, min(size - 2, 20)), style)
            elif label and has_every_job and is_one_letter:  # two digits would read as a number
                write(cells, stop - 1, label(k, 1)[:1], style)
        return cells + [_TO_COME if label else FREE] * (self.width - len(cells))


def has_room(job: Job, room: int) -> bool:
    """Whether enough of the job's name would fit to tell it by."""
    return room >= min(cell_len(job.id), 4)


def write(cells: list[Span], column: int, text: str, style: str) -> None:
    """Put text over cells: the first holds all of it, and the others nothing."""
    stop = column + cell_len(text)
    if not 0 <= column < stop <= len(cells):
        return
    for edge in (column, stop):  # a label that this would cut in two goes altogether
        while edge < len(cells) and not cells[edge][0]:
            head = max(k for k in range(edge) if cells[k][0])
            size = cell_len(cells[head][0])
            cells[head : head + size] = [(" ", cells[head][1])] * size
    cells[column:stop] = [(text, style)] + [("", style)] * (stop - column - 1)


def merged(cells: list[Span]) -> Line:
    """The cells as a line, with neighbours of one style joined."""
    runs = groupby(cells, key=lambda cell: cell[1])
    return [("".join(text for text, _ in run), style) for style, run in runs]

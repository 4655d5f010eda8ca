"""Jobs as bars on a time axis, drawn cell by cell."""

from bisect import bisect
from collections.abc import Callable
from itertools import groupby

from rich.cells import cell_len

from wi_tui.core.jobs import Job, Timetable
from wi_tui.core.times import Time
from wi_tui.ui.widgets.ink import Line, Span

FREE = (" ", "")

_TO_COME = ("·", "muted")
_SETTLED = ("█", "work"), ("▒", "bad")  # before the due date, and after it
_PROVISIONAL = ("▄", "work"), ("░", "bad")

Label = Callable[[int, int], str]
"""From a position and the room for it, the text on that job's bar."""


class Axis:
    """A span of time, drawn in so many cells."""

    def __init__(self, start: Time, end: Time, width: int) -> None:
        self.start, self.end, self.width = start, end, width
        self._span = end - start or 1

    def column(self, time: Time) -> int:
        """The cell boundary nearest to a time, or the nearer end if it lies outside."""
        column = (2 * (time - self.start) * self.width + self._span) // (2 * self._span)
        return 0 if column < 0 else self.width if column > self.width else column

    def bar(self, slots: Timetable, settled: int, label: Label | None) -> list[Span]:
        """The cells of a timetable whose first `settled` jobs will not move.

        Each cell shows the job that runs then, so the cost is the width and not the jobs.
        """
        cells = [FREE] * self.column(slots.start)
        while len(cells) < self.width:
            first = len(cells)
            k = bisect(slots.completions, first, key=self.column)
            if k == len(slots):
                return cells + [_TO_COME if label else FREE] * (self.width - first)
            job, _, completion, tardiness = slots[k]
            stop = self.column(completion)
            due = min(max(self.column(job.d), first), stop - 1) if tardiness else stop
            on_time, tardy = _SETTLED if k < settled else _PROVISIONAL
            cells += [on_time] * (due - first) + [tardy] * (stop - due)
            if stop - first >= 3:
                style = "work bold reverse" if due > first else "bad bold"
                cells[first] = ("▎", style)
                if label and has_room(job, stop - first - 2):
                    write(cells, first + 1, label(k, min(stop - first - 2, 20)), style)
        return cells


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

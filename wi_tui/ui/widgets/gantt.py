"""Two bars on one time axis, W-I over MDD."""

from bisect import bisect
from collections.abc import Iterator
from itertools import groupby

from rich.cells import cell_len

from wi_tui.core.jobs import Timetable
from wi_tui.core.times import Time
from wi_tui.text import name, number
from wi_tui.ui.ink import Line, Span
from wi_tui.ui.widgets.pane import Pane

_LABEL_WIDTH = 4
_ON_TIME, _LATE, _PIVOT = ("█", "work"), ("▒", "bad"), ("╌", "beta")
_TO_COME, _FREE = ("·", "muted"), (" ", "")


class Gantt(Pane):
    BORDER_TITLE = "Chart"
    BORDER_SUBTITLE = "█ on time   ▒ late   ╌ the pivot, if added now"

    def draw(self, width: int, height: int) -> Iterator[Line]:
        view = self.view
        axis = _Axis(view.instance.start, view.mdd_run.end, width - _LABEL_WIDTH)
        thickness = max(1, (height - 3) // 2)
        if height > 3:
            yield _line("due", self._due_dates(axis))
        for label, slots in (("W-I", view.wi), ("MDD", view.mdd)):
            if label == "MDD" and height > 3:
                yield []
            for row in range(thickness):
                middle = row == (thickness - 1) // 2
                cells = axis.bar(slots, named=middle)
                if label == "W-I":
                    self._mark_pair(cells, axis, middle)
                yield _line(label if middle else "", cells)
        yield _line("", self._ticks(axis))

    def _mark_pair(self, cells: list[Span], axis: "_Axis", named: bool) -> None:
        """α and β get room on the bar, however short they are."""
        state, jumping = self.view.state, self.view.jumping
        if not (state.alpha and state.beta):
            return
        sign = "!" if jumping else ""
        least = 1 + len(sign)
        T = min(max(axis.column(state.T), least), len(cells) - least)
        begin = min(axis.column(state.T - state.alpha.t), T - least)
        end = max(axis.column(state.T + state.beta.t), T + least)
        for column in range(T, end):
            _write(cells, column, *_PIVOT)
        for job, symbol, role, first, stop in (
            (state.alpha, "α", "alpha", begin, T),
            (state.beta, "β", "beta", T, end),
        ):
            room = stop - first - least - 2
            text = symbol + sign + (f" {name(job, room)}" if room >= min(len(job.id), 4) else "")
            if named:
                _write(cells, first, text, f"{'bad' if jumping else role} bold reverse")

    def _due_dates(self, axis: "_Axis") -> list[Span]:
        cells = [_FREE] * axis.width
        for symbol, role in (("α", "alpha"), ("β", "beta"), ("γ", "gamma")):
            if job := getattr(self.view.state, role):
                column = min(axis.column(job.d), axis.width - 3)
                while column < axis.width and cells[column] != _FREE:
                    column += 1
                _write(cells, column, symbol, f"{role} bold")
        return cells

    def _ticks(self, axis: "_Axis") -> list[Span]:
        """T and the two ends first, then as many completion times as have room."""
        cells = [_FREE] * axis.width
        completions = self.view.wi.completions
        others = completions[:: max(1, len(completions) // 12)]
        for rank, time in enumerate([self.view.state.T, axis.start, axis.end, *others]):
            text = number(time)
            column = min(axis.column(time), axis.width - len(text))
            if all(cell == _FREE for cell in cells[max(0, column - 2) : column + len(text) + 2]):
                _write(cells, column, text, "muted" if rank else "bold")
        return cells


class _Axis:
    def __init__(self, start: Time, end: Time, width: int) -> None:
        self.start, self.end, self.width = start, end, width

    def column(self, time: Time) -> int:
        column = round((time - self.start) * self.width / (self.end - self.start or 1))
        return 0 if column < 0 else self.width if column > self.width else column

    def bar(self, slots: Timetable, named: bool) -> list[Span]:
        """Each cell shows the job that runs then, so the cost is the width and not the jobs."""
        cells: list[Span] = []
        while len(cells) < self.width:
            first = len(cells)
            k = bisect(slots.completions, first, key=self.column)
            if k == len(slots):
                return cells + [_TO_COME if named else _FREE] * (self.width - first)
            job, _, completion, tardiness = slots[k]
            stop = self.column(completion)
            due = min(max(self.column(job.d), first), stop - 1) if tardiness else stop
            cells += [_ON_TIME] * (due - first) + [_LATE] * (stop - due)
            if stop - first >= 3:
                style = "work bold reverse" if due > first else "bad bold"
                cells[first] = ("▎", style)
                if named and stop - first - 2 >= min(cell_len(job.id), 4):
                    _write(cells, first + 1, name(job, min(stop - first - 2, 20)), style)
        return cells


def _write(cells: list[Span], column: int, text: str, style: str) -> None:
    """Put text over cells: the first holds all of it, and the others nothing."""
    stop = column + cell_len(text)
    if not column < stop <= len(cells):
        return
    for edge in (column, stop):  # a label that this would cut in two goes altogether
        while edge < len(cells) and not cells[edge][0]:
            head = max(k for k in range(edge) if cells[k][0])
            size = cell_len(cells[head][0])
            cells[head : head + size] = [(" ", cells[head][1])] * size
    cells[column:stop] = [(text, style)] + [("", style)] * (stop - column - 1)


def _line(label: str, cells: list[Span]) -> Line:
    runs = groupby(cells, key=lambda cell: cell[1])
    spans = [("".join(text for text, _ in run), style) for style, run in runs]
    return [(label.ljust(_LABEL_WIDTH), "muted" if label == "due" else "bold"), *spans]

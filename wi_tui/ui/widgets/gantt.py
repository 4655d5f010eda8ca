"""Two bars on one time axis, W-I over its rival."""

from collections.abc import Iterator
from functools import partial

from wi_tui.core.jobs import Timetable
from wi_tui.core.times import Time
from wi_tui.debugger.view import View
from wi_tui.names import FOLLOWED
from wi_tui.text import number
from wi_tui.ui.widgets.bars import FREE, Axis, has_room, merged, write
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import Line, Span

_LABEL_WIDTH = 5
_CELLS_A_JOB = 9  # when zoomed
_PLAIN_HEIGHT = 3  # two bars and the ticks; a taller chart also has a gap between the bars
_MOST_TICKS = 12


class Gantt(Pane):
    """The chart at the bottom of the screen."""

    def show(self, view: View) -> None:
        """Take a new view, and say in the title whether the chart is zoomed."""
        super().show(view)
        key = "█ on time  ▒ tardy  ▄ ░ may still move  ╌ the pivot, if added now"
        self.set_title("Chart, zoomed: z shows all" if self._zoomed else "Chart", key)

    @property
    def _zoomed(self) -> bool:
        return self.view.focus.zoom and not self.view.done

    def draw(self, width: int, height: int) -> Iterator[Line]:
        view = self.view
        width -= _LABEL_WIDTH
        axis = Axis(*self._extent(width // _CELLS_A_JOB), width)
        thickness = max(1, (height - 2) // 2)
        rival = "best" if view.rival == "optimum" else "MDD"
        rows = {"W-I": view.wi} if view.question else {"W-I": view.wi, rival: view.beside}
        for label, slots in rows.items():
            if label == rival and height > _PLAIN_HEIGHT:
                yield []
            for row in range(thickness):
                middle = row == (thickness - 1) // 2
                # MDD's whole run never takes a pick back.
                settled = len(slots) if label == rival and view.rival == "run" else view.settled
                cells = axis.bar(slots, settled, partial(self._label, slots) if middle else None)
                if middle:
                    self._mark_followed(cells, axis, slots)
                if middle and label == rival and slots.end < axis.start:
                    write(cells, 0, f"◀ MDD waits for W-I at time {number(slots.end)} ", "muted")
                if label == "W-I":
                    self._mark_pair(cells, axis, middle)
                yield _line(label if middle else "", cells)
        yield _line("zoom" if self._zoomed else "", self._ticks(axis))

    def _extent(self, jobs: int) -> tuple[Time, Time]:
        """The times at the axis's ends. Zoomed, it spans about so many jobs around the pivot."""
        view, state = self.view, self.view.state
        start = view.instance.start
        if not self._zoomed:
            return start, start + sum([job.t for job in view.instance.jobs])
        behind = min(len(view.wi), max(2 * jobs // 3, jobs - len(state.unscheduled) - 1))
        ahead = [*filter(None, [state.beta]), *state.unscheduled[:jobs]][: jobs - behind]
        return view.wi[-behind].start if behind else start, state.T + sum(job.t for job in ahead)

    def _label(self, slots: Timetable, position: int, room: int) -> str:
        mark = ""
        if self.view.differs(position):
            mark = "↕" if self.view.rival == "optimum" else "≠"
        job, room = slots.jobs[position], room - len(mark)
        return mark + (self.view.name(job, room) if has_room(job, room) else "")

    def _mark_followed(self, cells: list[Span], axis: Axis, slots: Timetable) -> None:
        """Mark the followed job however short it is, unless its name on the bar has the mark."""
        followed = self.view.focus.followed
        if not followed or any(text.endswith(FOLLOWED) for text, _ in cells):
            return
        slot = next((slots[k] for k, job in enumerate(slots.jobs) if job is followed), None)
        if slot and axis.start <= slot.start <= axis.end:
            write(cells, min(axis.column(slot.start), axis.width - 1), FOLLOWED, "gamma bold")

    def _mark_pair(self, cells: list[Span], axis: Axis, named: bool) -> None:
        """Draw α and β on the bar, however short they are."""
        state, jumping = self.view.state, self.view.jumping
        if not (state.alpha and state.beta):
            return
        sign = "!" if jumping else ""
        least = 1 + len(sign)
        begin, T = axis.column(state.T - state.alpha.t), axis.column(state.T)
        for position, first, stop in axis.bars(self.view.wi):
            if position == len(state.scheduled) - 1:  # short jobs may have moved it along
                begin, T = first, max(stop, first + least)
        T = min(max(T, least), len(cells) - least)
        begin = min(begin, T - least)
        end = max(axis.column(state.T + state.beta.t), T + least)
        for column in range(T, end):
            write(cells, column, "╌", "beta")
        for job, symbol, role, first, stop in (
            (state.alpha, "α", "alpha", begin, T),
            (state.beta, "β", "beta", T, end),
        ):
            room = stop - first - least - 2
            mark = FOLLOWED if job is self.view.focus.followed else ""
            text = (
                symbol + sign + (f" {self.view.name(job, room)}" if has_room(job, room) else mark)
            )
            if named:
                write(cells, first, text, f"{'jump' if jumping else role} bold reverse")

    def _ticks(self, axis: Axis) -> list[Span]:
        """The axis's numbers: T and the two ends, then as many completion times as have room."""
        cells = [FREE] * axis.width
        completions = self.view.wi.completions
        if self._zoomed:
            completions = [time for time in completions[-axis.width :] if time > axis.start]
        others = completions[:: max(1, len(completions) // _MOST_TICKS)]
        for rank, time in enumerate([self.view.state.T, axis.start, axis.end, *others]):
            text = number(time)
            column = min(axis.column(time), axis.width - len(text))
            if all(cell == FREE for cell in cells[max(0, column - 2) : column + len(text) + 2]):
                write(cells, column, text, "muted" if rank else "bold")
        return cells


def _line(label: str, cells: list[Span]) -> Line:
    return [
        (label.ljust(_LABEL_WIDTH), "muted" if label == "zoom" else "bold"),
        *merged(cells),
    ]

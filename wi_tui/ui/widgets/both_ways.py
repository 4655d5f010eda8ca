"""The tested pair in both orders, with what each costs. That is the reason for the test."""

from collections.abc import Iterator
from functools import partial

from rich.cells import cell_len

from wi_tui.core.jobs import Job, Timetable
from wi_tui.debugger.explain import pair_in_view
from wi_tui.text import number, pad
from wi_tui.ui.widgets.bars import FREE, Axis, merged, write
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import Line

_CHOICE = " ◀ W-I"


class BothWays(Pane):
    """Two small charts on one axis, with W-I's choice marked."""

    BORDER_TITLE = "The pair, both ways round"

    def draw(self, width: int, height: int) -> Iterator[Line]:
        view, pair = self.view, pair_in_view(self.view.state)
        if view.hidden or not pair:
            yield [
                ("Shown once you have answered." if pair else "No pair is tested here.", "muted")
            ]
            return
        i, j, S = pair
        orders = [Timetable(jobs, S) for jobs in ((i, j), (j, i))]
        lefts = [f"{view.name(order.jobs[0], 8)} first " for order in orders]
        rights = [_cost(order, brief=False) for order in orders]
        if max(map(len, rights)) > width // 3:
            rights = [_cost(order, brief=True) for order in orders]
        left, right = max(map(cell_len, lefts)), max(map(len, rights))
        # A due date is on the axis if that leaves the bars half of it.
        end, reach = orders[0].end, (i.t + j.t) // 2
        times = [S, end, *(job.d for job in (i, j) if S - reach <= job.d <= end + reach)]
        axis = Axis(min(times), max(times), width - left - right - len(_CHOICE))
        yield [(" " * left, ""), *self._due(i, axis, "▼"), ("tardiness".rjust(right), "muted")]
        wi_order = orders[0] if pair.stays(view.form) else orders[1]
        for k, order in enumerate(orders):
            cells = axis.bar(order, len(order), partial(self._label, order))
            chosen = order is wi_order
            cost = rights[k].rjust(right) + (_CHOICE if chosen else "")
            yield [(pad(lefts[k], left), ""), *merged(cells), (cost, "bold" if chosen else "")]
        yield [(" " * left, ""), *self._due(j, axis, "▲")]

    def _label(self, order: Timetable, position: int, room: int) -> str:
        return self.view.name(order.jobs[position], room)

    def _due(self, job: Job, axis: Axis, arrow: str) -> Line:
        """A job's due date, as an arrow in the last cell that is on time."""
        cells, column = [FREE] * axis.width, max(axis.column(job.d) - 1, 0)
        arrow = "◀" if job.d < axis.start else "▶" if job.d > axis.end else arrow
        text = f"{self.view.name(job, 8)} due at {number(job.d)}"
        if column + cell_len(text) + 2 <= axis.width:
            write(cells, column, f"{arrow} {text}", "")
        else:
            write(cells, max(column - cell_len(text) - 1, 0), f"{text} {arrow}", "")
        return merged(cells)


def _cost(order: Timetable, brief: bool) -> str:
    parts = "" if brief else " + ".join(number(slot.tardiness) for slot in order) + " = "
    return f" {parts}{number(order.tardiness)}".rjust(len(" tardiness"))

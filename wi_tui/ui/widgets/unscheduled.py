"""The pivot β, and under a rule of its own the unscheduled list, which begins with γ."""

from collections.abc import Sequence

from wi_tui.ui.widgets.job_list import JobList, ListRow

_TITLE = "Unscheduled"


class Unscheduled(JobList):
    """The right list. The pivot is on neither list, so it has a title to itself."""

    COLUMNS = ("t", "d")
    SPARE = ("t",)
    TITLE_WIDTH = 21

    def captions(self) -> tuple[Sequence[str], str]:
        title = "Pivot" if self._pivot_rows and not self.top else _TITLE
        return [title], f"{len(self.view.state.unscheduled):,} waiting"

    def watch_top(self) -> None:
        super().watch_top()
        self.update_title()

    @property
    def _pivot_rows(self) -> int:
        """The pivot's row and the rule under it."""
        return 2 if self.view.state.beta else 0

    def length(self) -> int:
        return len(self.view.state.unscheduled) + self._pivot_rows

    def filler(self, position: int, width: int) -> str:
        return f"─ {_TITLE} ".ljust(width, "─") if position == self._pivot_rows - 1 else ""

    def row(self, position: int) -> ListRow | None:
        state = self.view.state
        if state.beta and position == 0:
            look = ("β!", "jump bold reverse") if self.view.jumping else ("β", "beta bold")
            return ListRow(state.beta, {"t": state.beta.t, "d": state.beta.d}, *look)
        if position < self._pivot_rows:
            return None
        job = state.unscheduled[position - self._pivot_rows]
        values = {"t": job.t, "d": job.d}
        if job is state.gamma:
            return ListRow(job, values, "γ", "gamma bold")
        return ListRow(job, values)

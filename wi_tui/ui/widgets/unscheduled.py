"""The pivot β, and under it the unscheduled list, which begins with γ."""

from collections.abc import Sequence

from wi_tui.ui.widgets.job_list import JobList, JobRow


class Unscheduled(JobList):
    """The right list."""

    COLUMNS = ("t", "d")
    SPARE = ("t",)
    NOTE_WIDTH = 7

    def captions(self) -> tuple[Sequence[str], str]:
        return ["Unscheduled"], f"{len(self.view.state.unscheduled):,} waiting"

    @property
    def _pivot_rows(self) -> int:
        return 1 if self.view.state.beta else 0

    def length(self) -> int:
        return len(self.view.state.unscheduled) + self._pivot_rows

    def row(self, position: int) -> JobRow:
        state = self.view.state
        place = position - self._pivot_rows
        job = state.beta if state.beta and place < 0 else state.unscheduled[place]
        values = {"t": job.t, "d": job.d}
        if place < 0:
            look = ("β!", "bad bold reverse") if self.view.jumping else ("β", "beta bold")
            return JobRow(job, values, *look, "pivot")
        is_tested = state.step == 1 and place < 2 and len(state.unscheduled) > 1
        note = "tested" if is_tested else ""
        if place == 0:
            return JobRow(job, values, f"γ{self.flag(job)}", "gamma bold", note)
        return JobRow(job, values, f" {self.flag(job)}", note=note)

"""The pivot β, and under it the unscheduled list, which begins with γ."""

from collections.abc import Sequence

from wi_tui.ui.widgets.job_list import JobList, JobRow


class Unscheduled(JobList):
    COLUMNS = ("t", "d")
    SPARE = ("t",)
    NOTE_WIDTH = 7

    def captions(self) -> tuple[Sequence[str], str]:
        return ["Unscheduled"], f"{len(self.view.state.unscheduled):,} waiting"

    def length(self) -> int:
        return len(self.view.state.unscheduled) + bool(self.view.state.beta)

    def row(self, position: int) -> JobRow:
        state = self.view.state
        place = position - bool(state.beta)
        job = state.beta if state.beta and place < 0 else state.unscheduled[place]
        values = {"t": job.t, "d": job.d}
        if place < 0:
            look = ("β!", "bad bold reverse") if self.view.jumping else ("β", "beta bold")
            return JobRow(job, values, *look, "pivot")
        note = "tested" if state.step == 1 and place < 2 <= len(state.unscheduled) else ""
        if place == 0:
            return JobRow(job, values, f"γ{self.flag(job)}", "gamma bold", note)
        return JobRow(job, values, f" {self.flag(job)}", note=note)

"""W-I's scheduled list, ending in α."""

from wi_tui.debugger.view import View
from wi_tui.text import number
from wi_tui.ui.widgets.job_list import JobList, JobRow


class Scheduled(JobList):
    COLUMNS = ("t", "d", "C", "late")
    SPARE = ("C", "late", "t")

    def show(self, view: View) -> None:
        super().show(view)
        self.entitle("W-I scheduled", f"tardiness {number(view.wi.tardiness, 10)}")

    def length(self) -> int:
        # Blank rows under α keep each position level with MDD's.
        return len(self.view.instance.jobs)

    def home(self) -> int:
        return lockstep_top(self.view, self.rows)

    def row(self, position: int) -> JobRow | None:
        if position >= len(self.view.wi):
            return None
        job, _, completion, tardiness = self.view.wi[position]
        values = {"t": job.t, "d": job.d, "C": completion, "late": tardiness}
        if job is not self.view.state.alpha:
            return JobRow(job, values)
        if self.view.jumping:
            return JobRow(job, values, "α!", "bad bold reverse")
        return JobRow(job, values, "α", "alpha bold")


def lockstep_top(view: View, rows: int) -> int:
    """The first position to show, so that α is in view and MDD's candidates fit below it."""
    return max(0, len(view.state.scheduled) + rows // 3 - rows)

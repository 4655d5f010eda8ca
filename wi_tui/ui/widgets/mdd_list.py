"""MDD's picks for as many positions as W-I has scheduled, then its next candidates."""

from wi_tui.core.mdd import priority
from wi_tui.debugger.view import View
from wi_tui.text import number
from wi_tui.ui.widgets.job_list import JobList, JobRow
from wi_tui.ui.widgets.scheduled import lockstep_top


class MddList(JobList):
    COLUMNS = ("PI", "C", "late")
    SPARE = ("C", "late")

    def show(self, view: View) -> None:
        super().show(view)
        title = "MDD" if view.done else "MDD · ≠ not final"
        self.entitle(title, f"tardiness {number(view.mdd.tardiness, 10)}")

    def length(self) -> int:
        return len(self.view.instance.jobs)

    def home(self) -> int:
        return lockstep_top(self.view, self.rows)

    def row(self, position: int) -> JobRow:
        view = self.view
        if (rank := position - len(view.mdd)) >= 0:
            job = view.mdd_candidates[rank]
            values = {"PI": priority(job, view.mdd.end)}
            return JobRow(job, values, "·" if rank else "›", "muted", "" if rank else "next")
        job, start, completion, tardiness = view.mdd[position]
        values = {"PI": priority(job, start), "C": completion, "late": tardiness}
        if job is view.state.scheduled[position]:
            return JobRow(job, values, "=")
        return JobRow(job, values, "≠", "warning")

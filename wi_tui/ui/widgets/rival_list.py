"""What stands beside W-I's list, position for position: MDD, or at the end the optimum."""

from collections.abc import Sequence

from wi_tui.core.mdd import priority
from wi_tui.text import number
from wi_tui.ui.widgets.job_list import JobList, JobRow
from wi_tui.ui.widgets.scheduled import lockstep_top


class RivalList(JobList):
    """The middle list. Under MDD's picks stand its candidates for the next one."""

    COLUMNS = ("PI", "C", "tardy")
    SPARE = ("C", "tardy")

    def captions(self) -> tuple[Sequence[str], str]:
        view, best = self.view, self.view.optimum
        titles = (
            ["MDD on the jobs in hand", "MDD, jobs in hand"] if view.rival == "hand" else ["MDD"]
        )
        if view.question:
            return titles, "hidden in a quiz"
        if view.rival == "optimum":
            if best is None:
                return ["Optimum"], "being searched for"
            titles = ["Optimum" if best.proved else "Best known"]
        elif view.landing is not None:
            return titles, f"puts β at {view.landing + 1:,}"
        return titles, f"tardiness {number(view.beside.tardiness, 10)}"

    def columns(self) -> tuple[str, ...]:
        return ("d", *self.COLUMNS[1:]) if self.view.rival == "optimum" else self.COLUMNS

    def length(self) -> int:
        return len(self.view.instance.jobs)

    def home(self) -> int:
        return lockstep_top(self.view, self.rows)

    def row(self, position: int) -> JobRow | None:
        view = self.view
        if position >= len(view.beside):
            return None if view.question or view.rival != "run" else self._candidate(position)
        job, start, completion, tardiness = view.beside[position]
        values = {"PI": priority(job, start), "d": job.d, "C": completion, "tardy": tardiness}
        if view.differs(position):
            return JobRow(job, values, "↕" if view.rival == "optimum" else "≠", "warning bold")
        if position < view.settled:
            return JobRow(job, values, "=")
        if view.rival == "run":
            return JobRow(job, values, "~", "muted")
        if position == view.landing:
            return JobRow(job, values, "β", "beta bold reverse")
        scheduled = view.state.scheduled
        ours = scheduled[position] if position < len(scheduled) else view.state.beta
        return JobRow(job, values, "=") if job is ours else JobRow(job, values, "~", "muted")

    def _candidate(self, position: int) -> JobRow:
        rank = position - len(self.view.mdd)
        job = self.view.mdd_candidate(rank)
        values = {"PI": priority(job, self.view.mdd.end)}
        return JobRow(job, values, "·" if rank else "›", "muted", "" if rank else "next")

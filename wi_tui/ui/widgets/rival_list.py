"""What stands beside W-I's list, position for position: MDD, or at the end the optimum."""

from collections.abc import Sequence

from wi_tui.core.mdd import priority
from wi_tui.debugger.lockstep import equal_indices
from wi_tui.text import number
from wi_tui.ui.widgets.job_list import JobList, ListRow
from wi_tui.ui.widgets.scheduled import lockstep_top
from wi_tui.ui.widgets.styled_text import fitting

_FORMULA = "PI = max(d, now + t)"


class RivalList(JobList):
    """The middle list. Under MDD's picks stand its candidates for the next one."""

    COLUMNS = ("now", "PI", "tardy")
    SPARE = ("tardy", "now", "d")
    TITLE_WIDTH = 28

    def captions(self) -> tuple[Sequence[str], str]:
        view, best = self.view, self.view.optimum
        if view.rival == "hand":
            return ["MDD on the jobs in hand", "MDD, jobs in hand"], _FORMULA
        if view.rival == "run":
            # At the first pick the line above the lists has room to say why, and the formula stays.
            equal = equal_indices(view) if view.shows_mdd_run and view.mdd else None
            why = (
                fitting([f"equal PI: {equal.rule}", equal.rule], self.size.width - 4)
                if equal
                else ""
            )
            return ["MDD's own run"], why or _FORMULA
        if best is None:
            return ["Optimum"], "being searched for"
        title = "Optimum" if best.proved else "Best known"
        return [title], f"tardiness {number(view.beside.tardiness, 10)}"

    def columns(self) -> tuple[str, ...]:
        return ("d", "C", "tardy") if self.view.rival == "optimum" else self.COLUMNS

    def length(self) -> int:
        return len(self.view.instance.jobs)

    def home(self) -> int:
        view, top = self.view, lockstep_top(self.view, self.rows)
        if view.shows_mdd_run and len(view.mdd) < top:  # its choice would be out of view
            return max(0, len(view.mdd) - 1)
        return top

    def row(self, position: int) -> ListRow | None:
        view = self.view
        if position >= len(view.beside):
            return self._candidate(position) if view.shows_mdd_run else None
        job, start, completion, tardiness = view.beside[position]
        values = {"now": start, "PI": priority(job, start)}
        values |= {"d": job.d, "C": completion, "tardy": tardiness}
        if view.differs(position):
            return ListRow(job, values, "↕" if view.rival == "optimum" else "≠", "warning bold")
        if position == view.landing:
            return ListRow(job, values, "β", "beta bold reverse")
        scheduled = view.state.scheduled
        ours = scheduled[position] if position < len(scheduled) else view.state.beta
        return ListRow(job, values, "=") if job is ours else ListRow(job, values, "~", "muted")

    def _candidate(self, position: int) -> ListRow:
        rank, start = position - len(self.view.mdd), self.view.mdd.end
        job = self.view.mdd_candidate(rank)
        values = {"now": start, "PI": priority(job, start)}
        return ListRow(job, values, "", "muted") if rank else ListRow(job, values, "›", "", "next")

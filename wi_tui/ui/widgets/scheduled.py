"""W-I's scheduled list, ending in α."""

from collections.abc import Sequence

from wi_tui.core.jobs import first_difference
from wi_tui.debugger.view import View
from wi_tui.text import number
from wi_tui.ui.widgets.job_list import JobList, ListRow
from wi_tui.ui.widgets.styled_text import fitting


class Scheduled(JobList):
    """The left list."""

    COLUMNS = ("t", "d", "C", "tardy")
    SPARE = ("C", "tardy", "t")
    MARK_WIDTH = 3
    TITLE_WIDTH = 29

    def captions(self) -> tuple[Sequence[str], str]:
        view, room = self.view, self.size.width - 4
        settled = f"{view.settled:,} settled"
        titles = [f"W-I scheduled · {settled}", f"W-I · {settled}", settled]
        if view.question or not view.wi:
            titles = ["W-I scheduled"]
        elif view.rival == "hand" and view.state.beta:
            titles = ["W-I scheduled, and pivot", "W-I, jobs in hand"]
        tardiness = f"tardiness {number(view.wi.tardiness, 10)}"
        return titles, tardiness if view.done else fitting([f"{tardiness} so far", tardiness], room)

    def length(self) -> int:
        # Blank rows under α keep each position level with MDD's.
        return len(self.view.instance.jobs)

    def home(self) -> int:
        return lockstep_top(self.view, self.rows)

    def row(self, position: int) -> ListRow | None:
        view, beta = self.view, self.view.state.beta
        if position == len(view.wi) and beta and view.rival == "hand":
            return ListRow(beta, {"t": beta.t, "d": beta.d}, " β", "muted")
        if position >= len(view.wi):
            return None
        job, _, completion, tardiness = view.wi[position]
        values = {"t": job.t, "d": job.d, "C": completion, "tardy": tardiness}
        if view.rival == "optimum":
            return ListRow(job, values, *(("↕", "warning") if view.differs(position) else ()))
        tick = "✓" if position < view.settled else " "
        if job is not view.state.alpha:
            return ListRow(job, values, tick)
        if view.jumping:
            return ListRow(job, values, f"{tick}α!", "jump bold reverse")
        return ListRow(job, values, f"{tick}α", "alpha bold")


def lockstep_top(view: View, rows: int) -> int:
    """The first position to show: α, with MDD's choice if that fits; or where the optimum parts."""
    if view.rival == "optimum":
        return max(0, (first_difference(view.wi.jobs, view.beside.jobs) or 0) - 1)
    top = max(0, len(view.wi) + max(1, rows // 3) - rows)
    if view.shows_mdd_run and len(view.wi) - len(view.mdd) <= rows:
        return min(top, len(view.mdd))
    return top

"""The compact screen's lists: each as one line, cut around the jobs that are in play."""

from collections.abc import Callable, Sequence

from rich.cells import cell_len

from wi_tui.core.jobs import Job
from wi_tui.debugger.lockstep import equal_indices
from wi_tui.debugger.view import View
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import Line, Span, fitting, width_of

_LABEL_WIDTH = len("unscheduled  ")
_BETWEEN_LISTS: Span = ("  │ ", "muted")
_AND = ", and "
_LEAST_NAME_WIDTH, _MOST_NAME_WIDTH = 6, 12

DrawList = Callable[[View, int], Line]


class ListLines(Pane):
    """A line for each list. With fewer rows than that, the lists share them."""

    def draw(self, width: int, height: int) -> list[Line]:
        view = self.view
        lists: list[tuple[str, DrawList]] = [("scheduled", _scheduled), ("unscheduled", _waiting)]
        if not view.question:
            lists.append(("optimum" if view.rival == "optimum" else "MDD", _rival))
        if height >= len(lists):
            room = width - _LABEL_WIDTH
            return [
                [(label.ljust(_LABEL_WIDTH), "muted"), *draw(view, room)] for label, draw in lists
            ]
        rows = [lists] if height == 1 else [lists[:2], lists[2:]]
        return [self._side_by_side(row, width) for row in rows]

    def _side_by_side(self, lists: Sequence[tuple[str, DrawList]], width: int) -> Line:
        room = width - sum(len(label) + 1 for label, _ in lists)
        room -= len(_BETWEEN_LISTS[0]) * (len(lists) - 1)
        line: Line = []
        for k, (label, draw) in enumerate(lists):
            jobs = draw(self.view, room // (len(lists) - k))  # what one leaves, the next may use
            room -= width_of(jobs)
            line += [*([_BETWEEN_LISTS] if k else []), (f"{label} ", "muted"), *jobs]
        return line


def _scheduled(view: View, room: int) -> Line:
    def look(position: int) -> Span:
        tick = "✓" if position < view.settled else ""
        if position < len(view.wi) - 1:
            return tick, ""
        return (f"{tick}!", "jump bold reverse") if view.jumping else (tick, "alpha bold")

    return _jobs(view, view.state.scheduled, room, look, keep_end=not view.done)


def _waiting(view: View, room: int) -> Line:
    jobs = view.state.unscheduled
    return _jobs(view, jobs, room, lambda k: ("", "" if k else "gamma bold"), keep_end=False)


def _rival(view: View, room: int) -> Line:
    def look(position: int) -> Span:
        if view.differs(position):
            return "↕" if view.rival == "optimum" else "≠", "warning bold"
        return "", "beta bold" if position == view.landing else ""

    if view.rival == "optimum" and view.optimum is None:
        return [("being searched for", "muted")]
    jobs = view.beside.jobs
    if view.done or not view.shows_mdd_run:
        return _jobs(view, jobs, room, look, keep_end=not view.done)
    upcoming = _AND + _next_pick(view, room - len(_AND) - _LEAST_NAME_WIDTH)
    if not jobs or cell_len(upcoming) > room - _LEAST_NAME_WIDTH:
        return [(_next_pick(view, room), "")]
    return [*_jobs(view, jobs, room - cell_len(upcoming), look, keep_end=True), (upcoming, "")]


def _next_pick(view: View, room: int) -> str:
    job, equal = view.mdd_candidate(0), equal_indices(view)
    plain = [f"next {view.name(job, width)}" for width in (_MOST_NAME_WIDTH, 8, _LEAST_NAME_WIDTH)]
    why = [f"{plain[0]}, {equal.clause}", f"{plain[1]} (equal PI: {equal.rule})"] if equal else []
    return fitting([*why, *plain], room)


def _jobs(
    view: View, jobs: Sequence[Job], room: int, look: Callable[[int], Span], keep_end: bool
) -> Line:
    """As many jobs as fit, from one end, and a count of the others. `look` gives mark and style."""
    name_width = min(max(room // 3, _LEAST_NAME_WIDTH), _MOST_NAME_WIDTH)
    shown: list[Span] = []
    used = -2
    for position in reversed(range(len(jobs))) if keep_end else range(len(jobs)):
        mark, style = look(position)
        text, others = mark + view.name(jobs[position], name_width), len(jobs) - len(shown) - 1
        used += cell_len(text) + 2
        if used + (len(f", +{others}") if others else 0) > room:
            shown.append((f"+{others + 1}", "muted"))
            break
        shown.append((text, style))
    spans = shown[::-1] if keep_end else shown
    return [each for span in spans for each in ((", ", "muted"), span)][1:] or [("-", "muted")]

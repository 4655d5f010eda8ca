"""The compact screen's lists. One that does not fit is cut around the jobs that are in play."""

from collections.abc import Callable, Sequence
from itertools import chain

from wi_tui.core.jobs import Job
from wi_tui.debugger.lockstep import equal_indices
from wi_tui.debugger.view import View
from wi_tui.ui.widgets.job_flow import LEAST_NAME_WIDTH, WHOLE, Flow, flow
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import Line, Span, width_of

_LABEL_WIDTH = len("unscheduled  ")
_BETWEEN_LISTS: Span = ("  │ ", "muted")

DrawList = Callable[[View, Sequence[int]], Flow]
"""From the view and the width of each line that it may take, one list."""


class ListLines(Pane):
    """Each list on its own lines. With fewer rows than lists, the lists share them."""

    def draw(self, width: int, height: int) -> list[Line]:
        lists = _lists(self.view)
        if height >= len(lists):
            return list_lines(self.view, width, height).lines
        rows = [lists] if height == 1 else [lists[:2], lists[2:]]
        return [self._side_by_side(row, width) for row in rows]

    def _side_by_side(self, lists: Sequence[tuple[str, DrawList]], width: int) -> Line:
        """If there is not even room to count the jobs of each, the last list is left out."""
        room = width - sum(len(label) + 1 for label, _ in lists)
        room -= len(_BETWEEN_LISTS[0]) * (len(lists) - 1)
        least = [width_of(draw(self.view, [0]).lines[0]) for _, draw in lists]
        if sum(least) > room and lists[1:]:
            return self._side_by_side(lists[:-1], width)
        line: Line = []
        for k, (label, draw) in enumerate(lists):
            share = min(room // (len(lists) - k), room - sum(least[k + 1 :]))
            (jobs,) = draw(self.view, [share]).lines
            room -= width_of(jobs)  # what one leaves, the next may use
            line += [*([_BETWEEN_LISTS] if k else []), (f"{label} ", "muted"), *jobs]
        return line


def list_lines(view: View, width: int, most: int) -> Flow:
    """The lists under each other, in at `most` so many lines, of which each gets at least one."""
    lists, room = _lists(view), width - _LABEL_WIDTH
    flows = [draw(view, [room]) for _, draw in lists]
    spare = most - len(lists)
    cut = [k for k, each in enumerate(flows) if not each.is_whole] if spare > 0 else []
    wanted = {k: len(lists[k][1](view, [room] * (spare + 1)).lines) - 1 for k in cut}
    # The most modest are served first, and leave the rest of their shares to the others.
    for done, k in enumerate(sorted(cut, key=wanted.__getitem__)):
        flows[k] = lists[k][1](view, [room] * (1 + min(wanted[k], spare // (len(cut) - done))))
        spare -= len(flows[k].lines) - 1
    lines = [
        [(("" if row else label).ljust(_LABEL_WIDTH), "muted"), *line]
        for (label, _), each in zip(lists, flows, strict=True)
        for row, line in enumerate(each.lines)
    ]
    return Flow(lines, all(each.is_whole for each in flows))


def _lists(view: View) -> list[tuple[str, DrawList]]:
    lists: list[tuple[str, DrawList]] = [("scheduled", _scheduled), ("unscheduled", _waiting)]
    rival = "optimum" if view.rival == "optimum" else "MDD"
    return lists if view.question else [*lists, (rival, _rival)]


def _scheduled(view: View, rooms: Sequence[int]) -> Flow:
    def look(position: int) -> Span:
        tick = "✓" if position < view.settled else ""
        if position < len(view.wi) - 1:
            return tick, ""
        return (f"{tick}!", "jump bold reverse") if view.jumping else (tick, "alpha bold")

    return _jobs(view, view.state.scheduled, rooms, look, keep_end=not view.done)


def _waiting(view: View, rooms: Sequence[int]) -> Flow:
    jobs = view.state.unscheduled
    return _jobs(view, jobs, rooms, lambda k: ("", "" if k else "gamma bold"), keep_end=False)


def _rival(view: View, rooms: Sequence[int]) -> Flow:
    def look(position: int) -> Span:
        if view.differs(position):
            return "↕" if view.rival == "optimum" else "≠", "warning bold"
        return "", "beta bold" if position == view.landing else ""

    if view.rival == "optimum" and view.optimum is None:
        return Flow([[("being searched for", "muted")]], is_whole=True)
    jobs = view.beside.jobs
    if view.done or not view.shows_mdd_run:
        return _jobs(view, jobs, rooms, look, keep_end=not view.done)
    pick, equal = view.mdd_candidate(0), equal_indices(view)
    opening = "and next " if jobs else "next "
    # Why it is next, in ever shorter ways. The first is taken that leaves the pick itself in view.
    reasons = [[equal.clause], [f"equal PI: {equal.rule}"], []] if equal else [[]]

    def with_reason(reason: list[str]) -> Flow:
        def item(position: int, name_width: int) -> Span:
            if position > len(jobs):
                return reason[0], ""
            if position == len(jobs):
                name_width = min(name_width, max(max(rooms) - len(opening) - 1, LEAST_NAME_WIDTH))
                return opening + view.name(pick, name_width), ""
            mark, style = look(position)
            return mark + view.name(jobs[position], name_width), style

        return flow(len(jobs) + 1 + len(reason), item, rooms, keep_end=True)

    for reason in reasons:
        lines, is_whole = with_reason(reason)
        if any(text.startswith(opening) for text, _ in chain(*lines)):
            return Flow(lines, is_whole and (opening + view.name(pick, WHOLE), "") in chain(*lines))
    return Flow([[(f"next {view.name(pick, LEAST_NAME_WIDTH)}", "")]], is_whole=False)


def _jobs(
    view: View,
    jobs: Sequence[Job],
    rooms: Sequence[int],
    look: Callable[[int], Span],
    keep_end: bool,
) -> Flow:
    """`look` gives the mark and the style of each position."""

    def item(position: int, name_width: int) -> Span:
        mark, style = look(position)
        return mark + view.name(jobs[position], name_width), style

    return flow(len(jobs), item, rooms, keep_end) if jobs else Flow([[("-", "muted")]], True)

"""How far W-I's list agrees with MDD's at one state, and why it then differs."""

from itertools import compress, count
from operator import is_not
from typing import Literal, NamedTuple

from wi_tui.core.jobs import Job
from wi_tui.core.mdd import priority
from wi_tui.core.pair import Pair
from wi_tui.core.steps import tested_pair
from wi_tui.debugger.view import View
from wi_tui.text import called
from wi_tui.timeline.seek import newest_job

Reason = Literal["not met", "testing", "moving", "put back", "tie"]

_REASONS: dict[Reason, str] = {
    "not met": "W-I has not come to {job} yet",
    "testing": "W-I is testing {job} now",
    "moving": "W-I is still moving {job} up",
    "put back": "W-I has put {job} back for now",
}


class Difference(NamedTuple):
    """The first position, from 0, at which MDD takes another job than W-I has, and why."""

    position: int
    ours: Job
    theirs: Job
    reason: Reason


def first_difference_so_far(view: View) -> Difference | None:
    """Compare the scheduled jobs, and the one that is next in line, with MDD's picks."""
    state = view.state
    picks = view.mdd_run if view.rival == "run" else view.beside
    next_in_line = state.beta or state.gamma
    line_up = (*state.scheduled, next_in_line) if next_in_line else state.scheduled
    position = next(compress(count(), map(is_not, line_up, picks.jobs)), None)
    if position is None:
        return None
    ours, theirs = line_up[position], picks.jobs[position]
    pair = Pair(ours, theirs, picks[position].start)
    return Difference(position, ours, theirs, _reason(view, pair, position < view.settled))


def _reason(view: View, pair: Pair, is_settled: bool) -> Reason:
    """Why W-I has the pair's first job where MDD has its second."""
    ours, theirs, start = pair
    unmet = view.instance.edd[newest_job(view.table, view.state.index) + 1 :]
    if not is_settled and any(job is theirs for job in unmet):
        return "not met"
    wi_prefers_ours = not Pair(theirs, ours, start).meets_condition(view.form)
    if wi_prefers_ours and priority(ours, start) == priority(theirs, start):
        return "tie"
    if theirs is view.state.beta:
        return "moving"
    tested = tested_pair(view.state)
    return "testing" if tested and theirs is tested.j else "put back"


def describe_lockstep(view: View) -> tuple[str, ...]:
    """The line above the lists, in ever shorter forms."""
    difference = first_difference_so_far(view)
    if difference is None:
        return (_agreement(view),)
    position, ours, theirs, reason = difference
    job = called(theirs)
    if position:
        agreed = f"The first {position:,} jobs agree"
        if position == 1:
            agreed = f"Both start with {called(view.state.scheduled[0])}"
        openings = f"{agreed}. Then MDD takes {job}", f"After {position:,}, MDD takes {job}"
    else:
        seen = f"all {len(view.instance.jobs):,} jobs" if view.rival == "run" else "those in hand"
        openings = f"MDD sees {seen} and starts with {job}", f"MDD starts with {job}"
    if reason == "tie":
        return tuple(f"{each}. On a tie W-I takes {called(ours)}: they part." for each in openings)
    return tuple(
        f"{each}. {_REASONS[reason].format(job=name)}." for each in openings for name in (job, "it")
    )


def _agreement(view: View) -> str:
    scheduled = len(view.state.scheduled)
    if view.done:
        return "The two lists agree from first to last."
    if view.rival == "hand" and not scheduled:
        return "MDD is given just the scheduled jobs and the pivot, and there are none yet."
    if view.rival == "hand":
        return "Given just the scheduled jobs and the pivot, MDD puts them in the same order."
    job = called(view.mdd_run.jobs[scheduled])
    if not scheduled:
        return f"MDD sees all the jobs and starts with {job}, which is W-I's first job too."
    return f"So far the two lists agree, and both have {job} next in line."

"""How far W-I's list agrees with MDD's at one state, and why it then differs."""

from itertools import compress, count
from operator import is_not
from typing import Literal, NamedTuple

from wi_tui.core.jobs import Job
from wi_tui.core.mdd import priority
from wi_tui.core.pair import Pair
from wi_tui.core.steps import tested_pair
from wi_tui.debugger.view import View
from wi_tui.text import number
from wi_tui.timeline.seek import newest_job

Reason = Literal["not met", "testing", "moving", "put back", "tie"]

_REASONS: dict[Reason, str] = {
    "not met": "W-I has not come to {job} yet",
    "testing": "W-I is testing {job} now",
    "moving": "W-I is still moving {job} up",
    "put back": "W-I has put {job} back for now",
}


class Disagreement(NamedTuple):
    """The first position, from 0, at which MDD takes another job than W-I has, and why."""

    position: int
    ours: Job
    theirs: Job
    reason: Reason


def first_difference_so_far(view: View) -> Disagreement | None:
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
    return Disagreement(position, ours, theirs, _reason(view, pair, position < view.settled))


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


class EqualIndices(NamedTuple):
    """Why MDD's next pick wins, where several jobs have the least priority index."""

    clause: str  # to follow the job's name, such as "the shorter of two with PI 8"
    rule: str  # the same in a few words


def equal_indices(view: View) -> EqualIndices | None:
    """Why the next pick of MDD's own run wins, if another job has the same index."""
    waiting = len(view.instance.jobs) - len(view.mdd)
    if not view.shows_mdd_run or waiting < 2:
        return None
    pick, second, now = view.mdd_candidate(0), view.mdd_candidate(1), view.mdd.end
    index = priority(pick, now)
    if index != priority(second, now):
        return None
    are_two = waiting == 2 or priority(view.mdd_candidate(2), now) != index
    among = f"of {'two' if are_two else 'those'} with PI {number(index)}"
    if pick.t != second.t and (view.ties == "spt" or pick.d == second.d):
        return EqualIndices(f"the {'shorter' if are_two else 'shortest'} {among}", "shorter wins")
    if pick.d != second.d:
        return EqualIndices(f"the first due {among}", "earlier d wins")
    return EqualIndices(f"the first given {among}", "first given wins")


def describe_lockstep(view: View) -> tuple[str, ...]:
    """The line above the lists, in ever shorter forms."""
    difference, equal = first_difference_so_far(view), equal_indices(view)
    if difference is None:
        return _agreement(view, equal)
    position, ours, theirs, reason = difference
    job = view.names.called(theirs)
    if position:
        # Under a user's own sequence, "both" would seem to include that.
        both = "W-I and MDD" if view.checked else "Both"
        agreed = f"The first {position:,} jobs agree"
        if view.checked:
            agreed = f"{both} agree on {position:,} jobs"
        if position == 1:
            agreed = f"{both} start with {view.names.called(view.state.scheduled[0])}"
        openings = [f"{agreed}. Then MDD takes {job}", f"After {position:,}, MDD takes {job}"]
    else:
        seen = f"all {len(view.instance.jobs):,} jobs" if view.rival == "run" else "those in hand"
        openings = [f"MDD sees {seen} and starts with {job}", f"MDD starts with {job}"]
    if equal and position == len(view.mdd):
        openings = [*(f"{each}, {equal.clause}" for each in openings), *openings]
    if reason == "tie":
        taken = view.names.called(ours)
        return tuple(f"{each}. On a tie W-I takes {taken}: they part." for each in openings)
    return tuple(
        f"{each}. {_REASONS[reason].format(job=name)}." for each in openings for name in (job, "it")
    )


def _agreement(view: View, equal: EqualIndices | None) -> tuple[str, ...]:
    scheduled = len(view.state.scheduled)
    if view.done:
        return ("W-I and MDD agree from first to last.",)
    if view.rival == "hand" and not scheduled:
        return ("MDD is given just the scheduled jobs and the pivot, and there are none yet.",)
    if view.rival == "hand":
        return ("Given just the scheduled jobs and the pivot, MDD puts them in the same order.",)
    job = view.names.called(view.mdd_run.jobs[scheduled])
    if not scheduled:
        why = [f"MDD starts with {job}, {equal.clause}. W-I has it first too."] if equal else []
        return *why, f"MDD sees all the jobs and starts with {job}, which is W-I's first job too."
    why = [f"So far W-I and MDD agree. Both have {job} next, {equal.clause}."] if equal else []
    return *why, f"So far W-I and MDD agree, and both have {job} next in line."

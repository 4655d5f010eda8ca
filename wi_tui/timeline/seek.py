"""Any state of a run by its number, in one pass over the table of turns."""

from bisect import bisect
from collections.abc import Iterator
from itertools import takewhile

from wi_tui.core.steps import State, Step, wilkerson_irwin
from wi_tui.timeline.table import TurnTable
from wi_tui.timeline.turn import Turn


def seek(table: TurnTable, index: int) -> State:
    """The state with this number, or the last state if the run is shorter."""
    return next(states(table, min(index, table.steps)))


def last_state(table: TurnTable) -> State:
    return seek(table, table.steps)


def states(table: TurnTable, first: int, last: int | None = None) -> Iterator[State]:
    """The states from `first` to `last`, both included, or to the end of the run."""
    index = min(first, table.steps - 1)
    run = wilkerson_irwin(table.instance, table.form, resume=_entry(table, index))
    run = (state for state in run if state.index >= first)
    return run if last is None else takewhile(lambda state: state.index <= last, run)


def outermost(table: TurnTable, index: int) -> int:
    """The job in whose outermost turn a state lies. After the last turn, the number of jobs."""
    return bisect(table.firsts, index) - 1


def repair_stack(table: TurnTable, index: int) -> list[Turn]:
    """The turns whose repairs hold a state, outermost first."""
    return locate(table, index)[0].path()[:-1] if index < table.firsts[-1] else []


def locate(table: TurnTable, index: int) -> tuple[Turn, list[int]]:
    """The turn whose walk holds a state, and the jobs that the turns around it displaced and
    have yet to put back, the latest due first."""
    t, lengths, settles = table.t, table.lengths, table.settles
    k = x = outermost(table, index)
    turn = Turn.outermost(table, x)
    # A repair ends where its turn ends, so steps are counted from the end.
    left, repair = turn.stop - index, turn.stop - turn.landed
    waiting: list[int] = []
    ahead = work = 0  # the jobs after j that are in place, and their time
    j = x
    while left <= repair:
        j -= 1
        if t[j] <= t[k] or settles[j] <= x:
            ahead, work = ahead + 1, work + t[j]
        elif left > lengths[j]:
            left -= lengths[j]
            waiting.append(j)
        else:
            ahead, work, k = ahead + 1, work + t[k], j
            turn = Turn(table, k, index + left - lengths[k], k + ahead, table.ends[k] + work, turn)
            repair = lengths[k] - (2 * table.passed[k] or 1)
    return turn, waiting


def _entry(table: TurnTable, index: int) -> State | None:
    """Both lists at a state. Its outcome is left to the generator, which runs the test."""
    if index == 0:
        return None
    step: Step = 2
    placed, x = table.order, outermost(table, index)
    waiting: list[int] = []
    if x < len(placed):
        turn, waiting = locate(table, index)
        waiting.append(turn.k)
        out, settles = set(waiting), table.settles
        pool = [j for j in range(x + 1) if settles[j] > x and j not in out]
        placed = placed[: table.settled[x]] + sorted(pool, key=table.t.__getitem__)
        # A walk is one Step 2, then Steps 3 and 4 by turns, each Step 4 removing a job.
        if taken := index - turn.first:
            step, kept = 3 if taken % 2 else 4, len(placed) - (taken + 1) // 2
            placed, waiting = placed[:kept] + [turn.k], waiting[:-1] + placed[kept:]
    jobs = table.instance.edd
    scheduled = tuple([jobs[j] for j in placed[:-1]])
    unscheduled = tuple([jobs[j] for j in sorted(waiting)]) + jobs[x + 1 :]
    T = table.time(table.ends[0] + sum([table.t[j] for j in placed[:-1]]))
    return State(index, step, "add", T, scheduled, jobs[placed[-1]], unscheduled)

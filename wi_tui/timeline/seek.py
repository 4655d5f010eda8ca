"""Any state of a run by its number, in one pass over the table of turns."""

from bisect import bisect
from collections.abc import Iterator
from functools import lru_cache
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


def settled(table: TurnTable, state: State) -> int:
    """How many of the scheduled jobs will never move again."""
    x, scheduled = outermost(table, state.index), len(state.scheduled)
    return min(table.settled[x], scheduled) if x < len(table.t) else scheduled


def repair_stack(table: TurnTable, index: int) -> list[Turn]:
    """The turns whose repairs hold a state, outermost first."""
    return turns_holding(table, index)[:-1] if index < table.firsts[-1] else []


def turns_holding(table: TurnTable, index: int) -> list[Turn]:
    """Outermost first. The state is in the walk of the last."""
    turns: list[Turn] = []
    turn = None
    for k, taken, ahead, work in _descend(table, index)[0]:
        turn = Turn(table, k, index - taken, k + ahead, table.ends[k] + work, turn)
        turns.append(turn)
    return turns


@lru_cache(maxsize=4)  # the screen asks for a state, its stack and the state before it
def _descend(table: TurnTable, index: int) -> tuple[list[tuple[int, int, int, int]], list[int]]:
    """The turns that hold a state, and the jobs that they displaced and have yet to put back.

    A turn is its job, its steps so far, and the count and time of the later jobs in place.
    """
    t, lengths, passed, settles = table.t, table.lengths, table.passed, table.settles
    j = k = x = outermost(table, index)
    turn = Turn.outermost(table, x)
    # A repair ends where its turn ends, so steps are counted from the end.
    left, in_repair = turn.stop - index, index >= turn.landed
    path = [(x, index - turn.first, 0, 0)]
    waiting: list[int] = []
    ahead = work = 0
    while in_repair:
        j -= 1
        if t[j] <= t[k] or settles[j] <= x:
            ahead, work = ahead + 1, work + t[j]
        elif left > lengths[j]:
            left -= lengths[j]
            waiting.append(j)
        else:
            ahead, work, k, taken = ahead + 1, work + t[k], j, lengths[j] - left
            path.append((k, taken, ahead, work))
            in_repair = taken >= (2 * passed[k] or 1)
    return path, waiting


def _entry(table: TurnTable, index: int) -> State | None:
    """Both lists at a state. Its outcome is left to the generator, which runs the test."""
    if index == 0:
        return None
    step: Step = 2
    placed, x = table.order, outermost(table, index)
    waiting: list[int] = []
    if x < len(placed):
        path, waiting = _descend(table, index)
        k, taken, _, _ = path[-1]
        waiting = [*waiting, k]
        out, settles = set(waiting), table.settles
        pool = [j for j in range(x + 1) if settles[j] > x and j not in out]
        placed = placed[: table.settled[x]] + sorted(pool, key=table.t.__getitem__)
        # A walk is one Step 2, then Steps 3 and 4 by turns, each Step 4 removing a job.
        if taken:
            step, kept = 3 if taken % 2 else 4, len(placed) - (taken + 1) // 2
            placed, waiting = placed[:kept] + [k], waiting[:-1] + placed[kept:]
    jobs = table.instance.edd
    scheduled = tuple([jobs[j] for j in placed[:-1]])
    unscheduled = tuple([jobs[j] for j in sorted(waiting)]) + jobs[x + 1 :]
    T = table.time(table.ends[0] + sum([table.t[j] for j in placed[:-1]]))
    return State(index, step, "add", T, scheduled, jobs[placed[-1]], unscheduled)

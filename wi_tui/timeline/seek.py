"""Any state of a run by its number, in one pass over the table of turns."""

from bisect import bisect
from collections.abc import Iterator
from functools import lru_cache
from itertools import compress, count, takewhile
from operator import is_not
from typing import NamedTuple

from wi_tui.core.steps import State, Step, wilkerson_irwin
from wi_tui.timeline.table import TurnTable
from wi_tui.timeline.turn import Turn


class _Location(NamedTuple):
    """Where in the run a state lies. Both lists go from the latest due date down."""

    walkers: list[int]  # the jobs whose turns hold the state; it is in the walk of the last
    displaced: list[int]  # the jobs that those have passed, and whose own turns are still to come
    steps_taken: int  # in that walk


def seek(table: TurnTable, index: int) -> State:
    """The state with this number, or the last state if the run is shorter."""
    return next(states(table, min(index, table.steps)))


def last_state(table: TurnTable) -> State:
    """The `done` state, whose scheduled list is W-I's answer."""
    return seek(table, table.steps)


def states(table: TurnTable, first: int, last: int | None = None) -> Iterator[State]:
    """The states from `first` to `last`, both included, or to the end of the run."""
    resume = _state_to_resume_from(table, min(first, table.steps - 1))
    run = wilkerson_irwin(table.instance, table.form, resume=resume)
    run = (state for state in run if state.index >= first)
    return run if last is None else takewhile(lambda state: state.index <= last, run)


def settled_count(table: TurnTable, state: State) -> int:
    """How many of the state's scheduled jobs will never move again.

    A job that is passed ends up behind the one that passed it. So those that never move are just
    those that begin W-I's answer already.
    """
    differing = compress(count(), map(is_not, state.scheduled, table.answer))
    return next(differing, len(state.scheduled))


def repair_stack(table: TurnTable, index: int) -> list[Turn]:
    """The turns whose repairs hold a state, outermost first."""
    return [] if _is_past_the_turns(table, index) else turns_holding(table, index)[:-1]


def turns_holding(table: TurnTable, index: int) -> list[Turn]:
    """The turns that hold a state, outermost first. The state is in the walk of the last."""
    (newest, *inner), displaced, _ = _locate(table, index)
    turn = Turn.outermost(table, newest)
    turns, to_come = [turn], displaced[::-1]
    stop, placed, end = turn.stop, newest, table.ends[newest + 1]
    for k in inner:
        # The displaced jobs that are due later than k are out of place, and take their turns after.
        while to_come and to_come[-1] > k:
            j = to_come.pop()
            stop, placed, end = stop - table.lengths[j], placed - 1, end - table.t[j]
        turn = Turn(table, k, stop - table.lengths[k], placed, end - table.t[k], outer=turn)
        turns.append(turn)
    return turns


def _is_past_the_turns(table: TurnTable, index: int) -> bool:
    """Whether this is the `last` step or the `done` state."""
    return index >= table.firsts[-1]


def newest_job(table: TurnTable, index: int) -> int:
    """The job in whose outermost turn a state lies. W-I has not come to any after it."""
    return bisect(table.firsts, index) - 1


@lru_cache(maxsize=4)  # the screen asks for a state, and then for its stack
def _locate(table: TurnTable, index: int) -> _Location:
    """Go down from a state's outermost turn to the turn in whose walk it lies.

    A repair ends where its turn ends, so the steps are counted from that end, and the earlier jobs
    are taken from the latest due date down.
    """
    t, lengths, fixing_turn = table.t, table.lengths, table.fixing_turn
    newest = newest_job(table, index)
    outermost = Turn.outermost(table, newest)
    if index < outermost.landed:
        return _Location([newest], [], index - outermost.first)

    walkers, displaced = [newest], []
    steps_left = outermost.stop - index
    for j in reversed(range(newest)):
        is_passed = t[j] > t[walkers[-1]] and fixing_turn[j] > newest
        if not is_passed:
            continue
        if steps_left > lengths[j]:  # the whole of j's turn is still to come
            steps_left -= lengths[j]
            displaced.append(j)
            continue
        walkers.append(j)
        steps_taken = lengths[j] - steps_left
        if steps_taken < table.walk_lengths[j]:
            break
    return _Location(walkers, displaced, steps_taken)


def _state_to_resume_from(table: TurnTable, index: int) -> State | None:
    """A state's step and lists, or None for state 0. The generator works out the outcome."""
    if index == 0:
        return None
    if _is_past_the_turns(table, index):
        return _as_state(table, index, 2, table.order, waiting=[])

    walkers, displaced, steps_taken = _locate(table, index)
    newest, walker = walkers[0], walkers[-1]
    waiting = [*displaced, walker]
    placed = _jobs_in_place(table, newest, set(waiting))
    if steps_taken == 0:
        return _as_state(table, index, 2, placed, waiting)

    # After its Step 2 a walk takes Steps 3 and 4 by turns. Steps 2 and 4 each remove a job.
    step: Step = 3 if steps_taken % 2 else 4
    kept = len(placed) - (steps_taken + 1) // 2
    return _as_state(table, index, step, [*placed[:kept], walker], displaced + placed[kept:])


def _jobs_in_place(table: TurnTable, newest: int, waiting: set[int]) -> list[int]:
    """The jobs up to the newest that are not waiting: the fixed ones, then the pool by t."""
    fixing_turn = table.fixing_turn
    pool = [j for j in range(newest + 1) if fixing_turn[j] > newest and j not in waiting]
    return table.order[: table.fixed_count[newest]] + sorted(pool, key=table.t.__getitem__)


def _as_state(
    table: TurnTable, index: int, step: Step, placed: list[int], waiting: list[int]
) -> State:
    """The state whose scheduled jobs and β are `placed`, and in which these jobs wait again."""
    jobs, t = table.instance.edd, table.t
    *scheduled, beta = placed
    untouched = jobs[len(placed) + len(waiting) :]
    return State(
        index=index,
        step=step,
        outcome="add",
        T=table.time(table.ends[0] + sum([t[j] for j in scheduled])),
        scheduled=tuple([jobs[j] for j in scheduled]),
        beta=jobs[beta],
        unscheduled=tuple([jobs[j] for j in sorted(waiting)]) + untouched,
    )

"""Any state of a run by its number, found by descending through the cached repairs."""

from bisect import bisect
from collections.abc import Iterator
from typing import NamedTuple

from wi_tui.core.errors import CacheFullError
from wi_tui.core.jobs import Job
from wi_tui.core.steps import State, Step, wilkerson_irwin
from wi_tui.tasks import Progress, Task
from wi_tui.timeline.repairs import Repair, RepairCache

MAX_REPLAY = 100_000
"""How far past a full cache's frontier a seek goes by plain stepping."""


class Frame(NamedTuple):
    """A repair in progress: `size` jobs that `jumper` displaced, re-sequenced in `states`."""

    jumper: Job
    size: int
    states: range


def seek(cache: RepairCache, index: int) -> Task[State]:
    """The state with this number, or the last state if the run is shorter."""
    try:
        yield from cache.cover(index)
    except CacheFullError:
        if index - cache.frontier > MAX_REPLAY:
            raise
    for state in _resume(cache, min(index, cache.frontier)):
        if state.index == index:
            break
        if state.index % 256 == 0:
            yield Progress("Stepping past the mapped part of the run")
    return state


def last_state(cache: RepairCache) -> Task[State]:
    return (yield from seek(cache, (yield from cache.count())))


def states(cache: RepairCache, first: State, last: int | None = None) -> Iterator[State]:
    """The states from `first` to number `last`, both included, or to the end of the run."""
    for state in wilkerson_irwin(cache.instance, cache.form, resume=first):
        if last is not None and state.index > last:
            return
        yield state


def repair_stack(cache: RepairCache, index: int) -> tuple[Frame, ...] | None:
    """The repairs that hold a state, outermost first. None if the cache does not reach it."""
    if index >= cache.frontier:
        return None if cache.steps is None else ()
    jobs = cache.instance.edd
    return tuple(
        Frame(jobs[ord(turn.job)], turn.passed, range(base + turn.walk.stop, base + turn.steps))
        for turn, base in _descend(cache, index)[:-1]
    )


def turn_holding(cache: RepairCache, index: int) -> int:
    """The rank of the job in whose turn of the whole run a state lies."""
    return bisect(cache.turns, index, key=lambda turn: turn.steps)


def _descend(cache: RepairCache, index: int) -> list[tuple[Repair, int]]:
    """The nested turns that hold a state, each with the number of its repair's first state."""
    turn, base = cache.turns[turn_holding(cache, index)], 0
    path = [(turn, base)]
    while turn.inner and index >= base + turn.walk.stop:
        turn, base = turn.inner, base + turn.walk.stop
        while turn.prefix and index < base + turn.prefix.steps:
            turn = turn.prefix
        path.append((turn, base))
    return path


def _resume(cache: RepairCache, index: int) -> Iterator[State]:
    """The generator, set going at a state that is no later than the frontier."""
    if index == 0:
        return wilkerson_irwin(cache.instance, cache.form)
    step: Step = 2
    if index == cache.frontier:
        placed = cache.turns[-1].order
    else:
        *outer, (turn, base) = _descend(cache, index)
        assert turn.prefix
        placed = "".join(each.order[: -each.passed] for each, _ in outer) + turn.prefix.order
        # A walk is one Step 2, then Steps 3 and 4 by turns, each Step 4 removing a job.
        if taken := index - base - turn.walk.start:
            step = 3 if taken % 2 else 4
            placed = placed[: -((taken + 1) // 2)] + turn.job
    jobs = cache.instance.edd
    ranks = list(map(ord, placed))
    *scheduled, beta = (jobs[rank] for rank in ranks)
    gone = set(ranks)
    unscheduled = tuple(job for rank, job in enumerate(jobs) if rank not in gone)
    T = sum((job.t for job in scheduled), cache.instance.start)
    # The outcome is a placeholder: the generator runs the step's own test.
    at = State(index, step, "add", T, tuple(scheduled), beta, unscheduled)
    return wilkerson_irwin(cache.instance, cache.form, resume=at)

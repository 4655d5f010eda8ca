"""The exact optimum, by Lawler's decomposition (1977).

In EDD order, some optimal sequence puts the longest job after jobs 1..k and before the rest.
Each side is the same problem, smaller.
"""

from bisect import bisect_left
from collections.abc import Iterator
from itertools import accumulate
from time import monotonic
from typing import NamedTuple

from wi_tui.core.jobs import Instance, Job, in_units
from wi_tui.core.mdd import mdd_sequence
from wi_tui.core.times import Time
from wi_tui.tasks import Progress, Recursion, Task, recurse

TIME_LIMIT = 10.0
MAX_SUBPROBLEMS = 1_500_000  # about 400 MB

_Column = tuple[int, ...]
_Problem = tuple[_Column, _Column, _Column, int]  # EDD ranks, t, d, and the start time
_Key = tuple[int, int, int, int]
_Solved = dict[_Key, tuple[int, int]]  # the least tardiness found, and the k that gives it


class Optimum(NamedTuple):
    """The best sequence known, and whether it is proved that none is better."""

    sequence: tuple[Job, ...]
    tardiness: Time
    proved: bool


def optimum(
    instance: Instance, time_limit: float = TIME_LIMIT, max_subproblems: int = MAX_SUBPROBLEMS
) -> Task[Optimum]:
    """Search until the optimum is proved or a limit is passed."""
    t, d, start = in_units(instance)
    whole = (tuple(range(len(t))), tuple(t), tuple(d), start)
    solved: _Solved = {}
    late = _trimmed(whole, start + sum(t))
    pause_every = max(1, 10_000 // len(t))  # a call's cost grows with the number of jobs
    search = recurse(_solve(late, solved), Progress("Searching for the optimum"), pause_every)
    spent, proved = 0.0, True
    resumed = monotonic()
    for progress in search if late[0] else ():
        spent += monotonic() - resumed  # time spent paused does not count
        if spent >= time_limit or len(solved) > max_subproblems:
            proved = False
            break
        yield Progress(progress.label, spent / time_limit)
        resumed = monotonic()
    known = [tuple(instance.edd[rank] for rank in _sequence(whole, solved))]
    if not proved:
        known += [mdd_sequence(instance, "spt"), mdd_sequence(instance, "edd")]
        known += [instance.edd, instance.spt]
    best = min(known, key=instance.tardiness)
    return Optimum(best, instance.tardiness(best), proved)


def _solve(problem: _Problem, solved: _Solved) -> Recursion[int]:
    """The least tardiness of a problem that is trimmed and not empty."""
    ranks, t, d, _ = problem
    key, j, last = _key(problem), _longest(t), len(t) - 1
    least = None
    for k, C in _positions(problem, j):
        cost = max(C - d[j], 0)
        if k < last:
            # Nearly always solved already, so it is looked up before it is built.
            known = solved.get((ranks[k + 1], ranks[last], last - k, C))
            cost += known[0] if known else (yield _solve(_after(problem, k), solved))
        before = _trimmed(_before(problem, j, k), C - t[j])
        if before[0]:
            known = solved.get(_key(before))
            cost += known[0] if known else (yield _solve(before, solved))
        if least is None or cost < least:
            # Stored at once, so that a search that is cut short leaves its best sequence.
            least = cost
            solved[key] = cost, k
    return solved[key][0]


def _positions(problem: _Problem, j: int) -> list[tuple[int, int]]:
    """Each position that job j may take, with its completion time there.

    All three rules keep the rightmost optimal position. Rules that keep the leftmost must not
    be added: together they lose the optimum on ties.
    """
    _, t, d, start = problem
    C = list(accumulate(t, initial=start))[1:]
    last = len(t) - 1
    positions = []
    pressure = C[j]  # the greatest d + t of the jobs between j and k, once above C[j]
    # From where C passes the last due date, Lawler's rule leaves only the last position.
    for k in (*range(j, bisect_left(C, d[-1], hi=last)), last):
        lawler = k < last and C[k] >= d[k + 1]
        potts_van_wassenhove = k > j and C[k - 1] < d[k]
        szwarc = C[k] < pressure
        if not (lawler or potts_van_wassenhove or szwarc):
            positions.append((k, C[k]))
        if k > j and d[k] + t[k] > pressure:
            pressure = d[k] + t[k]
    return positions


def _trimmed(problem: _Problem, end: int) -> _Problem:
    """Without the jobs that are on time even in last place, where they can stay."""
    ranks, t, d, start = problem
    size = len(t)
    while size and d[size - 1] >= end:
        size -= 1
        end -= t[size]
    return problem if size == len(t) else (ranks[:size], t[:size], d[:size], start)


def _key(problem: _Problem) -> _Key:
    # A problem's jobs are always the shortest few of a stretch of the EDD order.
    ranks, _, _, start = problem
    return ranks[0], ranks[-1], len(ranks), start


def _longest(t: _Column) -> int:
    """The position of the longest job, the last among equals."""
    return len(t) - 1 - t[::-1].index(max(t))


def _before(problem: _Problem, j: int, k: int) -> _Problem:
    """The jobs that precede job j when it goes to position k."""
    ranks, t, d, start = problem
    passed = slice(j + 1, k + 1)
    return ranks[:j] + ranks[passed], t[:j] + t[passed], d[:j] + d[passed], start


def _after(problem: _Problem, k: int) -> _Problem:
    ranks, t, d, start = problem
    return ranks[k + 1 :], t[k + 1 :], d[k + 1 :], start + sum(t[: k + 1])


def _sequence(whole: _Problem, solved: _Solved) -> Iterator[int]:
    """The ranks in the best order found. What was never solved stays in EDD order."""
    stack: list[_Problem | int] = [whole]
    while stack:
        item = stack.pop()
        if isinstance(item, int):
            yield item
            continue
        problem = ranks, t, _, _ = _trimmed(item, item[3] + sum(item[1]))
        stack += reversed(item[0][len(ranks) :])
        if ranks and _key(problem) in solved:
            j, k = _longest(t), solved[_key(problem)][1]
            stack += [_after(problem, k), ranks[j], _before(problem, j, k)]
        else:
            stack += reversed(ranks)

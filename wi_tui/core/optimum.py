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
from wi_tui.core.tasks import Progress, Recursion, Task, recurse
from wi_tui.core.times import Time

TIME_LIMIT = 10.0
MAX_SUBPROBLEMS = 1_500_000  # about 500 MB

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
    spent, proved = 0.0, True
    resumed = monotonic()
    for progress in recurse(_total([whole], solved), Progress("Searching for the optimum")):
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


def _total(problems: list[_Problem], solved: _Solved) -> Recursion[int]:
    """The least tardiness of these problems, added up."""
    total = 0
    for problem in map(_trimmed, problems):
        if problem[0]:
            key = _key(problem)
            total += solved[key][0] if key in solved else (yield _solve(problem, solved))
    return total


def _solve(problem: _Problem, solved: _Solved) -> Recursion[int]:
    _, t, d, start = problem
    key, j = _key(problem), _longest(t)
    completions = list(accumulate(t, initial=start))[1:]
    for k in _positions(j, t, d, completions):
        cost = max(completions[k] - d[j], 0)
        cost += yield from _total(_split(problem, j, k), solved)
        # Stored at once, so that a search that is cut short still leaves its best sequence.
        if key not in solved or cost < solved[key][0]:
            solved[key] = cost, k
    return solved[key][0]


def _positions(j: int, t: _Column, d: _Column, C: list[int]) -> list[int]:
    """Where job j may go. All three rules keep the rightmost optimal position.

    Rules that keep the leftmost must not be added: together they lose the optimum on ties.
    """
    last = len(t) - 1
    positions = []
    pressure = C[j]  # the greatest d + t of the jobs between j and k, once above C[j]
    # From where C passes the last due date, Lawler's rule leaves only the last position.
    for k in (*range(j, bisect_left(C, d[-1], hi=last)), last):
        lawler = k < last and C[k] >= d[k + 1]
        if not (lawler or (k > j and (C[k - 1] < d[k] or C[k] < pressure))):
            positions.append(k)  # neither Lawler, Potts and Van Wassenhove, nor Szwarc objects
        if k > j and d[k] + t[k] > pressure:
            pressure = d[k] + t[k]
    return positions


def _trimmed(problem: _Problem) -> _Problem:
    """Without the jobs that are on time even in last place, where they can stay."""
    ranks, t, d, start = problem
    size, end = len(t), start + sum(t)
    while size and d[size - 1] >= end:
        size -= 1
        end -= t[size]
    return ranks[:size], t[:size], d[:size], start


def _key(problem: _Problem) -> _Key:
    # A problem's jobs are always the shortest few of a stretch of the EDD order.
    ranks, _, _, start = problem
    return ranks[0], ranks[-1], len(ranks), start


def _longest(t: _Column) -> int:
    """The position of the longest job, the last among equals."""
    return len(t) - 1 - t[::-1].index(max(t))


def _split(problem: _Problem, j: int, k: int) -> list[_Problem]:
    """The jobs before job j and the jobs after it, when it goes to position k."""
    ranks, t, d, start = problem
    after, end = j + 1, k + 1
    return [
        (ranks[:j] + ranks[after:end], t[:j] + t[after:end], d[:j] + d[after:end], start),
        (ranks[end:], t[end:], d[end:], start + sum(t[:end])),
    ]


def _sequence(whole: _Problem, solved: _Solved) -> Iterator[int]:
    """The ranks in the best order found. What was never solved stays in EDD order."""
    stack: list[_Problem | int] = [whole]
    while stack:
        item = stack.pop()
        if isinstance(item, int):
            yield item
            continue
        problem = ranks, t, _, _ = _trimmed(item)
        stack += reversed(item[0][len(ranks) :])
        if ranks and _key(problem) in solved:
            j = _longest(t)
            before, after = _split(problem, j, solved[_key(problem)][1])
            stack += [after, ranks[j], before]
        else:
            stack += reversed(ranks)

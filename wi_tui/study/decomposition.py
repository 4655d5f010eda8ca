"""Lawler's decomposition (1977).

In EDD order, some optimal sequence puts the longest job after jobs 1..k and before the rest.
Each side is the same problem, smaller.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate

_Column = tuple[int, ...]
Problem = tuple[_Column, _Column, _Column, int]  # EDD ranks, t, d, and the start time
Key = tuple[int, int, int, int]
Solved = dict[Key, tuple[int, int]]  # the least tardiness found, and the k that gives it

EMPTY: Problem = ((), (), (), 0)


def positions(problem: Problem, j: int) -> list[tuple[int, int]]:
    """Each position that job j may take, with its completion time there.

    All three rules keep the rightmost optimal position. Rules that keep the leftmost must not
    be added: together they lose the optimum on ties.
    """
    _, t, d, start = problem
    C = list(accumulate(t, initial=start))[1:]
    last = len(t) - 1
    kept = []
    pressure = C[j]  # the greatest d + t of the jobs between j and k, once above C[j]
    # From where C passes the last due date, Lawler's rule leaves only the last position.
    for k in (*range(j, bisect_left(C, d[-1], hi=last)), last):
        lawler = k < last and C[k] >= d[k + 1]
        potts_van_wassenhove = k > j and C[k - 1] < d[k]
        szwarc = C[k] < pressure
        if not (lawler or potts_van_wassenhove or szwarc):
            kept.append((k, C[k]))
        if k > j and d[k] + t[k] > pressure:
            pressure = d[k] + t[k]
    return kept


def trimmed(problem: Problem, end: int) -> Problem:
    """Without the jobs that are on time even in last place, where they can stay."""
    ranks, t, d, start = problem
    size = len(t)
    while size and d[size - 1] >= end:
        size -= 1
        end -= t[size]
    return problem if size == len(t) else (ranks[:size], t[:size], d[:size], start)


def key(problem: Problem) -> Key:
    # A problem's jobs are always the shortest few of a stretch of the EDD order.
    ranks, _, _, start = problem
    return ranks[0], ranks[-1], len(ranks), start


def longest(t: _Column) -> int:
    """The position of the longest job, the last among equals."""
    return len(t) - 1 - t[::-1].index(max(t))


def before(problem: Problem, j: int, k: int) -> Problem:
    """The jobs that precede job j when it goes to position k."""
    ranks, t, d, start = problem
    passed = slice(j + 1, k + 1)
    return ranks[:j] + ranks[passed], t[:j] + t[passed], d[:j] + d[passed], start


def after(problem: Problem, k: int) -> Problem:
    ranks, t, d, start = problem
    return ranks[k + 1 :], t[k + 1 :], d[k + 1 :], start + sum(t[: k + 1])


def sequence(
    whole: Problem, solved: Solved, fallback: Callable[[Problem], Iterable[int]]
) -> Iterator[int]:
    """The ranks in the best order found. `fallback` orders what was never solved."""
    stack: list[Problem | int] = [whole]
    while stack:
        item = stack.pop()
        if isinstance(item, int):
            yield item
            continue
        problem = ranks, t, _, _ = trimmed(item, item[3] + sum(item[1]))
        stack += reversed(item[0][len(ranks) :])
        if ranks and key(problem) in solved:
            j, k = longest(t), solved[key(problem)][1]
            stack += [after(problem, k), ranks[j], before(problem, j, k)]
        elif ranks:
            yield from fallback(problem)

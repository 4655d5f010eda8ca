"""Lawler's decomposition (1977).

In EDD order, some optimal sequence puts the longest job after jobs 1..k and before the rest.
Each side is the same problem, smaller.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate
from operator import add
from typing import NamedTuple

from wi_tui.core.jobs import Instance, in_units


class Problem(NamedTuple):
    """Some of an instance's jobs, in EDD order and whole units, to be run from `start`."""

    ranks: tuple[int, ...]  # their places in the instance's EDD order
    t: tuple[int, ...]
    d: tuple[int, ...]
    start: int


ProblemKey = tuple[int, int, int, int]
"""A problem's first rank, last rank, number of jobs and start time. See `key`."""

Solved = dict[ProblemKey, tuple[int, int]]
"""For each problem, the least tardiness found and the position of its longest job that gives it."""


def whole_problem(instance: Instance) -> Problem:
    """The problem of all the instance's jobs."""
    t, d, start, _ = in_units(instance)
    return Problem(tuple(range(len(t))), tuple(t), tuple(d), start)


def positions(problem: Problem, j: int) -> list[tuple[int, int]]:
    """Each position that job j may take, with its completion time there.

    All three rules keep the rightmost optimal position. Rules that keep the leftmost must not
    be added: together they lose the optimum on ties.
    """
    _, t, d, start = problem
    C = list(accumulate(t, initial=start))[1:]
    last = len(t) - 1
    # Lawler's rule. From where C passes the last due date, it leaves only the last position.
    left_by_lawler = [k for k in range(j, bisect_left(C, d[-1], hi=last)) if C[k] < d[k + 1]]
    kept = []
    greatest_d_plus_t, seen = C[j], j + 1  # of the jobs after j and before `seen`
    for k in (*left_by_lawler, last):
        if k > j and C[k - 1] < d[k]:  # Potts and Van Wassenhove's rule
            continue
        if k > seen:
            greatest_d_plus_t = max(greatest_d_plus_t, *map(add, d[seen:k], t[seen:k]))
            seen = k
        if C[k] >= greatest_d_plus_t:  # Szwarc's rule
            kept.append((k, C[k]))
    return kept


def trimmed(problem: Problem, end: int) -> Problem:
    """The problem, which ends at `end`, without the jobs that are on time even in last place."""
    ranks, t, d, start = problem
    size = len(t)
    while size and d[size - 1] >= end:
        size -= 1
        end -= t[size]
    return problem if size == len(t) else Problem(ranks[:size], t[:size], d[:size], start)


def key(problem: Problem) -> ProblemKey:
    """What tells a problem from all others: its jobs are the shortest of a run of the EDD order."""
    ranks, _, _, start = problem
    return ranks[0], ranks[-1], len(ranks), start


def longest(t: tuple[int, ...]) -> int:
    """The position of the longest job, the last among equals."""
    return len(t) - 1 - t[::-1].index(max(t))


def before(problem: Problem, j: int, k: int) -> Problem:
    """The jobs that precede job j when it goes to position k."""
    ranks, t, d, start = problem
    passed = slice(j + 1, k + 1)
    return Problem(ranks[:j] + ranks[passed], t[:j] + t[passed], d[:j] + d[passed], start)


def after(problem: Problem, k: int) -> Problem:
    """The jobs that follow the longest when it goes to position k."""
    ranks, t, d, start = problem
    return Problem(ranks[k + 1 :], t[k + 1 :], d[k + 1 :], start + sum(t[: k + 1]))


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
        problem = trimmed(item, item.start + sum(item.t))
        stack += reversed(item.ranks[len(problem.ranks) :])
        if not problem.ranks:
            continue
        if key(problem) in solved:
            j = longest(problem.t)
            _, k = solved[key(problem)]
            stack += [after(problem, k), problem.ranks[j], before(problem, j, k)]
        else:
            yield from fallback(problem)

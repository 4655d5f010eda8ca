"""A good sequence soon, for when proof is out of reach.

At depth 1 the longest job takes the position that is cheapest when MDD orders both sides. Each
further depth costs the two sides by the depth before, and so comes nearer to the exact search.
"""

from collections import defaultdict
from heapq import heappop, heappush

from wi_tui.study.decomposition import (
    Problem,
    ProblemKey,
    Solved,
    after,
    before,
    key,
    longest,
    positions,
    trimmed,
)
from wi_tui.tasks import Recursion


class Rollout:
    """The roll-out at each depth, with the best placings that any depth has found."""

    def __init__(self) -> None:
        self.best: Solved = {}
        self.results: list[int] = []  # the whole problem's tardiness at each finished depth
        self._costs: defaultdict[int, dict[ProblemKey, int]] = defaultdict(dict)  # by depth

    @property
    def size(self) -> int:
        """How many costs it has stored."""
        return sum(map(len, self._costs.values()))

    def solve(self, problem: Problem, depth: int) -> Recursion[int]:
        """The tardiness that this depth reaches, on a problem that is trimmed and not empty."""
        own = key(problem)
        if depth == 0:
            _, cost = by_mdd(problem)
        else:
            j = longest(problem.t)
            choices = positions(problem, j)
            if len(choices) > 1:
                estimates = []
                for choice in choices:
                    estimate = yield from self._place(problem, j, *choice, depth - 1)
                    estimates.append((estimate, choice))
                choices = [min(estimates)[1]]
            placing = self._place(problem, j, *choices[0], depth)
            del problem  # or a stack 10,000 deep would hold as many copies of the jobs
            cost = yield from placing
        self._costs[depth][own] = cost
        return cost

    def _place(self, problem: Problem, j: int, k: int, C: int, depth: int) -> Recursion[int]:
        """The tardiness when job j goes to position k, where it completes at C."""
        own, cost = key(problem), max(C - problem.d[j], 0)
        sides = [trimmed(before(problem, j, k), C - problem.t[j]), after(problem, k)]
        del problem
        sides = [side for side in sides if side.ranks]
        while sides:
            known = self._costs[depth].get(key(sides[-1]))
            if known is None:
                cost += yield self.solve(sides.pop(), depth)
            else:
                cost, sides = cost + known, sides[:-1]
        # Stored at once, so that a search that is cut short leaves its best sequence.
        if own not in self.best or cost <= self.best[own][0]:
            self.best[own] = cost, k
        return cost


def by_mdd(problem: Problem) -> tuple[list[int], int]:
    """MDD's order and its tardiness, on bare integers: the search asks for thousands."""
    ranks, t, d, T = problem
    order: list[int] = []
    critical: list[tuple[int, int]] = []  # the jobs whose index is T + t
    cost, k, size = 0, 0, len(t)
    while k < size or critical:
        if k < size and T + t[k] >= d[k]:
            heappush(critical, (t[k], k))
            k += 1
            continue
        # A job after k is due no earlier, so its index is no less than k's, which is d[k].
        if critical and (k == size or T + critical[0][0] <= d[k]):
            j = heappop(critical)[1]
        else:
            j, k = k, k + 1
        T += t[j]
        order.append(ranks[j])
        if d[j] < T:
            cost += T - d[j]
    return order, cost

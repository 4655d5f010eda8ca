"""The table of turns: one row a job describes a run of any length. See docs/algorithm.md.

Jobs are their numbers in EDD order here, and times are whole units. In its *turn* job k walks
back past the jobs D(k), which are then sequenced again. It does just the same in every repair.
"""

from collections.abc import Callable
from fractions import Fraction
from functools import cached_property
from heapq import heappop, heappush
from itertools import accumulate

from wi_tui.core.jobs import Instance, in_units
from wi_tui.core.pair import Form, check_form
from wi_tui.core.times import Time


class TurnTable:
    def __init__(self, instance: Instance, form: Form) -> None:
        check_form(form)
        self.instance = instance
        self.form = form
        self.t, self.d, start, self._scale = in_units(instance)
        self.ends = list(accumulate(self.t, initial=start))
        """When the first k jobs end."""
        self._settle()
        self.passed = self._sum_over_passed(lambda k, _: 1)
        """The size of D(k)."""
        # Each job that is passed costs two steps of the walk, and then has its own turn.
        sums = self._sum_over_passed(lambda k, total: _length(total) + 2)
        self.lengths = list(map(_length, sums))
        """The steps of k's turn, its repair included."""
        outermost = (self.lengths[k] - self.restarts(k) for k in range(len(self.t)))
        self.firsts = list(accumulate(outermost, initial=0))
        """The first state of k's outermost turn. One more item is the `last` step."""
        self.steps = self.firsts[-1] + 1

    def passes(self, k: int, j: int) -> bool:
        """Whether j is in D(k)."""
        return j < k < self.settles[j] and self.t[j] > self.t[k]

    def restarts(self, k: int) -> bool:
        """Whether k passes every earlier job, which saves its outermost turn a Step 3."""
        return self.passed[k] == k

    def time(self, units: int) -> Time:
        return units if self._scale == 1 else Fraction(units, self._scale)

    @cached_property
    def work(self) -> list[int]:
        """The processing time of D(k)."""
        return self._sum_over_passed(lambda k, _: self.t[k])

    @cached_property
    def pivots(self) -> list[int]:
        """β as k's turn begins: the last job before k that passed none."""
        latest = (0 if passed else k for k, passed in enumerate(self.passed))
        return list(accumulate(latest, max, initial=0))

    def _settle(self) -> None:
        """Follow the outermost turns. The pool holds the jobs that may yet be passed."""
        t, size = self.t, len(self.t)
        self.order: list[int] = []
        """The jobs as they settle, which is W-I's answer."""
        self.settled: list[int] = []
        """How many jobs have settled by k's turn."""
        self.settles = [size] * size
        """The turn by which j has settled."""
        self.close_calls: dict[int, int] = {}
        """For each turn k in which a longer job completes just at d_k, that job."""
        pool: list[tuple[int, int]] = []
        end, leeway = self.ends[0], self.form == "conventional"
        for k, due in enumerate(self.d):
            # The pair test's (2): no job from k on can pass one that completes before d_k.
            while pool and end + pool[0][0] < due + leeway:
                time, j = heappop(pool)
                end += time
                self.order.append(j)
                self.settles[j] = k
            if pool and end + pool[0][0] == due and pool[0][0] > t[k]:
                self.close_calls[k] = pool[0][1]
            elif self.order and end == due and t[self.order[-1]] > t[k]:
                self.close_calls[k] = self.order[-1]
            self.settled.append(len(self.order))
            heappush(pool, (t[k], k))
        self.order += [j for _, j in sorted(pool)]

    def _sum_over_passed(self, value: Callable[[int, int], int]) -> list[int]:
        """For each k, the sum over D(k) of value(j, j's own sum).

        A Fenwick tree holds the pool's values by processing time, the longest first.
        """
        place = {time: n for n, time in enumerate(sorted(set(self.t), reverse=True), 1)}
        places, size = [place[time] for time in self.t], len(place)
        tree = [0] * size  # no job passes the shortest, so they need no node
        sums: list[int] = []
        values: list[int] = []

        def add(node: int, amount: int) -> None:
            while node < size:
                tree[node] += amount
                node += node & -node

        gone = 0
        for k, settled in enumerate(self.settled):
            for j in self.order[gone:settled]:
                add(places[j], -values[j])
            gone, total, node = settled, 0, places[k] - 1
            while node:
                total += tree[node]
                node &= node - 1
            sums.append(total)
            values.append(value(k, total))
            add(places[k], values[k])
        return sums


def _length(total: int) -> int:
    """The first job of a repair takes no turn in it, and a job that passes none takes one step."""
    return total - 1 if total else 1

"""The table of turns: one row a job describes a run of any length. See docs/algorithm.md.

Jobs are their numbers in EDD order here, and times are whole units. In its *turn* job k *walks*
back past the jobs D(k), which a *repair* then sequences again. A job takes the same turn in every
repair, which is why one row is enough. A job is *fixed* once it ends before the newest job is due,
as no job can pass it after that.
"""

from collections.abc import Callable
from fractions import Fraction
from functools import cached_property
from heapq import heappop, heappush
from itertools import accumulate

from wi_tui.core.jobs import Instance, Job, in_units
from wi_tui.core.pair import Form, check_form
from wi_tui.core.times import Time

STEPS_TO_PASS = 2
"""What a walk spends on each job that it passes: one step to test it, and one to move on."""


class TurnTable:
    """A whole run of W-I, as lists that have one item for each job."""

    ends: list[int]
    """When the first k jobs end."""
    order: list[int]
    """The jobs as they become fixed, which is W-I's answer."""
    fixed_count: list[int]
    """How many jobs are fixed when k's outermost turn opens."""
    fixing_turn: list[int]
    """The first outermost turn in which j is fixed, or the number of jobs if there is none."""
    close_calls: dict[int, int]
    """For each turn k in which a longer job completes just at d_k, that job."""
    passed: list[int]
    """The size of D(k)."""
    walk_lengths: list[int]
    """The steps of k's turn before its repair."""
    lengths: list[int]
    """The steps of k's turn, its repair included."""
    firsts: list[int]
    """The first state of k's outermost turn. One more item is the state of the `last` step."""

    def __init__(self, instance: Instance, form: Form) -> None:
        check_form(form)
        self.instance = instance
        self.form = form
        self.t, self.d, start, self._scale = in_units(instance)
        self.ends = list(accumulate(self.t, initial=start))
        self._follow_outermost_turns()
        self.passed = self._sum_over_passed(lambda j, _: 1)
        self.walk_lengths = [STEPS_TO_PASS * passed if passed else 1 for passed in self.passed]

        # A job that is passed costs its share of the walk, and then its own turn in the repair.
        costs = self._sum_over_passed(lambda j, cost: STEPS_TO_PASS + _turn_length(cost))
        self.lengths = [_turn_length(cost) for cost in costs]
        outermost_lengths = (
            length - 1 if self.restarts(k) else length for k, length in enumerate(self.lengths)
        )
        self.firsts = list(accumulate(outermost_lengths, initial=0))
        self.steps = self.firsts[-1] + 1

    def passes(self, k: int, j: int) -> bool:
        """Whether j is in D(k)."""
        return j < k < self.fixing_turn[j] and self.t[j] > self.t[k]

    def restarts(self, k: int) -> bool:
        """Whether k passes every earlier job, which saves its outermost turn a Step 3."""
        return self.passed[k] == k

    def time(self, units: int) -> Time:
        """A time of this table, in the instance's own unit."""
        return units if self._scale == 1 else Fraction(units, self._scale)

    @cached_property
    def answer(self) -> tuple[Job, ...]:
        """W-I's sequence."""
        return tuple(self.instance.edd[j] for j in self.order)

    @cached_property
    def work(self) -> list[int]:
        """The processing time of D(k)."""
        return self._sum_over_passed(lambda j, _: self.t[j])

    @cached_property
    def pivots(self) -> list[int]:
        """β as k's turn opens: the last job before k that passed none."""
        stayed = (0 if passed else k for k, passed in enumerate(self.passed))
        return list(accumulate(stayed, max, initial=0))

    def _follow_outermost_turns(self) -> None:
        """Find when each job becomes fixed. The pool holds the jobs that may yet be passed."""
        t, size = self.t, len(self.t)
        self.order, self.fixed_count, self.close_calls = [], [], {}
        self.fixing_turn = [size] * size
        pool: list[tuple[int, int]] = []  # a heap of (t, job)
        end = self.ends[0]  # of the fixed jobs
        for k, due in enumerate(self.d):
            # The pair test's (2): no job from k on can pass one that completes by this time.
            safe_until = due if self.form == "conventional" else due - 1
            while pool and end + pool[0][0] <= safe_until:
                _, j = heappop(pool)
                end += t[j]
                self.order.append(j)
                self.fixing_turn[j] = k

            # A job that completes just at d_k heads the pool in the strict form, and has just
            # fixed in the conventional form.
            if pool and end + pool[0][0] == due and pool[0][0] > t[k]:
                self.close_calls[k] = pool[0][1]
            elif self.order and end == due and t[self.order[-1]] > t[k]:
                self.close_calls[k] = self.order[-1]
            self.fixed_count.append(len(self.order))
            heappush(pool, (t[k], k))
        self.order += [j for _, j in sorted(pool)]

    @cached_property
    def _ranks_by_length(self) -> list[int]:
        """For each job, how many distinct processing times are longer than its own."""
        longest_first = sorted(set(self.t), reverse=True)
        rank_of_time = {time: rank for rank, time in enumerate(longest_first)}
        return [rank_of_time[time] for time in self.t]

    def _sum_over_passed(self, value: Callable[[int, int], int]) -> list[int]:
        """For each k, the sum over the jobs j of D(k) of `value(j, the same sum for j)`."""
        ranks = self._ranks_by_length
        pool = _FenwickTree(max(ranks) + 1)
        sums: list[int] = []
        values: list[int] = []
        removed = 0  # how many of the fixed jobs have left the pool
        for k, fixed_now in enumerate(self.fixed_count):
            while removed < fixed_now:
                j = self.order[removed]
                pool.add(ranks[j], -values[j])
                removed += 1
            sums.append(pool.sum_below(ranks[k]))
            values.append(value(k, sums[k]))
            pool.add(ranks[k], values[k])
        return sums


class _FenwickTree:
    """Amounts by rank, with the sum of all the ranks below any one in O(log N)."""

    def __init__(self, ranks: int) -> None:
        self._nodes = [0] * ranks  # no sum includes the highest rank, so that needs no node

    def add(self, rank: int, amount: int) -> None:
        nodes, node, size = self._nodes, rank + 1, len(self._nodes)
        while node < size:
            nodes[node] += amount
            node += node & -node

    def sum_below(self, rank: int) -> int:
        nodes, node, total = self._nodes, rank, 0
        while node:
            total += nodes[node]
            node &= node - 1
        return total


def _turn_length(cost_of_passed_jobs: int) -> int:
    """The steps of a turn, from what its passed jobs cost in all."""
    if cost_of_passed_jobs == 0:
        return 1
    return cost_of_passed_jobs - 1  # the first job of a repair takes no turn in it

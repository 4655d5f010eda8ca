"""The modified due date (MDD) rule. It shares no decision with W-I: the two are compared."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from heapq import heappop, heappush, nsmallest
from itertools import takewhile
from typing import Literal, get_args

from wi_tui.core.jobs import Instance, Job, check_instance
from wi_tui.core.pair import Pair
from wi_tui.core.times import Time

Ties = Literal["spt", "edd"]


@dataclass(frozen=True, slots=True)
class Pick:
    """MDD's choice of `job` at time `T`, for its least priority index."""

    job: Job
    T: Time
    priority: Time


def priority(job: Job, T: Time) -> Time:
    """The priority index PI, the paper's (5)."""
    return max(job.d, T + job.t)


def preference(job: Job, T: Time, ties: Ties) -> tuple[Time, Time, Time]:
    """MDD's sort key at time T. It picks the least, and the first in the file among equals."""
    return (priority(job, T), job.t, job.d) if ties == "spt" else (priority(job, T), job.d, job.t)


def keeps_order(pair: Pair, ties: Ties) -> bool:
    """Whether MDD, given only this pair, puts i first: the paper's (4)."""
    return preference(pair.i, pair.S, ties) <= preference(pair.j, pair.S, ties)


def candidates(jobs: Sequence[Job], T: Time, ties: Ties, most: int | None = None) -> list[Job]:
    """The jobs as MDD ranks them at time T, its pick first. With `most`, only so many."""
    if most is not None and most < len(jobs):
        indices = [job.d if job.d > T + job.t else T + job.t for job in jobs]  # `priority`, inline
        highest = nsmallest(most, indices)[-1]
        jobs = [job for job, index in zip(jobs, indices, strict=True) if index <= highest]
    return sorted(jobs, key=lambda job: preference(job, T, ties))[:most]


class MddQueue:
    """The jobs that MDD has yet to pick, given in EDD order. Time must not go back.

    A job's index is d while it has slack, and T + t once it is *critical*, from T = d - t on.
    Within each of those groups the order does not depend on T, so each is a heap.
    """

    def __init__(self, jobs: Sequence[Job], ties: Ties) -> None:
        self._jobs = jobs
        self._ties: Ties = ties
        self._with_slack = list(range(len(jobs)))  # places in EDD order, and so a heap by d
        self._critical: list[tuple[Time, int]] = []  # a heap of (t, place)
        self._most_slack_first = sorted(self._with_slack, key=lambda k: jobs[k].t - jobs[k].d)
        self._is_critical: set[int] = set()
        self.taken: set[str] = set()

    def best(self, T: Time) -> Job:
        """The pick at time T, among the jobs whose ids are not `taken`."""
        jobs, with_slack, critical = self._jobs, self._with_slack, self._critical
        by_slack = self._most_slack_first
        while by_slack and T + jobs[by_slack[-1]].t >= jobs[by_slack[-1]].d:
            k = by_slack.pop()
            self._is_critical.add(k)
            heappush(critical, (jobs[k].t, k))

        # A job that no longer belongs in a heap is dropped when it comes to the top.
        while with_slack and (
            with_slack[0] in self._is_critical or jobs[with_slack[0]].id in self.taken
        ):
            heappop(with_slack)
        while critical and jobs[critical[0][1]].id in self.taken:
            heappop(critical)

        tops = with_slack[:1] + [k for _, k in critical[:1]]
        _, best = min((preference(jobs[k], T, self._ties), k) for k in tops)
        return jobs[best]


def mdd(instance: Instance, ties: Ties = "spt") -> Iterator[Pick]:
    """Yield MDD's picks in order, in O(N log N) time in all."""
    check_instance(instance)
    if ties not in get_args(Ties):
        raise ValueError(f"ties must be 'spt' or 'edd', not {ties!r}")
    queue, T = MddQueue(instance.edd, ties), instance.start
    for _ in instance.jobs:
        job = queue.best(T)
        queue.taken.add(job.id)
        yield Pick(job, T, priority(job, T))
        T += job.t


def first_wrong_pick(instance: Instance, sequence: Sequence[Job]) -> tuple[int, Pick] | None:
    """Where a sequence first takes a job that no tie-break would, and MDD's own pick there."""
    queue, T = MddQueue(instance.edd, "spt"), instance.start
    for position, job in enumerate(sequence):
        best = queue.best(T)
        if priority(best, T) < priority(job, T):
            return position, Pick(best, T, priority(best, T))
        queue.taken.add(job.id)
        T += job.t
    return None


def mdd_sequence(instance: Instance, ties: Ties = "spt") -> tuple[Job, ...]:
    """The jobs in the order in which MDD picks them."""
    return tuple(pick.job for pick in mdd(instance, ties))


def mdd_on_some(
    instance: Instance, ties: Ties, picks: Sequence[Job], is_given: Callable[[Job], bool]
) -> list[Job]:
    """MDD's sequence of some of the jobs, found quickly from its `picks` among all of them."""
    # The best of all jobs is also the best of some, so the picks hold until one is not given.
    sequence = list(takewhile(is_given, picks))
    T, picked = instance.start + sum([job.t for job in sequence]), set(map(id, sequence))
    rest = [job for job in instance.spt if id(job) not in picked and is_given(job)]
    if all(job.d <= T + job.t for job in rest):  # every index is T + t, so the shortest wins
        return sequence + rest
    return sequence + list(mdd_sequence(Instance(rest, T), ties))

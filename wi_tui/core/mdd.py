"""The modified due date (MDD) rule. It shares no decision with W-I: the two are compared."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from heapq import heappop, heappush
from typing import Literal, get_args

from wi_tui.core.jobs import Instance, Job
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
    """MDD picks the job for which this is least, and the first in the file among equals."""
    return (priority(job, T), job.t, job.d) if ties == "spt" else (priority(job, T), job.d, job.t)


def keeps_order(pair: Pair, ties: Ties) -> bool:
    """Whether MDD, given only this pair, puts i first: the paper's (4)."""
    return preference(pair.i, pair.S, ties) <= preference(pair.j, pair.S, ties)


def candidates(jobs: Iterable[Job], T: Time, ties: Ties) -> list[Job]:
    """The jobs as MDD ranks them at time T, its pick first."""
    return sorted(jobs, key=lambda job: preference(job, T, ties))


def mdd(instance: Instance, ties: Ties = "spt") -> Iterator[Pick]:
    """Yield MDD's picks in order, in O(N log N) time in all."""
    if ties not in get_args(Ties):
        raise ValueError(f"ties must be 'spt' or 'edd', not {ties!r}")
    jobs, T = instance.edd, instance.start
    # A job's index is d until T reaches d - t, and T + t from then on. Within each of
    # those groups the order does not depend on T, so each is a heap.
    waiting = list(range(len(jobs)))
    pressed: list[tuple[Time, int]] = []
    by_slack = sorted(waiting, key=lambda k: jobs[k].t - jobs[k].d)
    left_waiting: set[int] = set()
    for _ in jobs:
        while by_slack and T + jobs[by_slack[-1]].t >= jobs[by_slack[-1]].d:
            k = by_slack.pop()
            if k not in left_waiting:
                left_waiting.add(k)
                heappush(pressed, (jobs[k].t, k))
        while waiting and waiting[0] in left_waiting:
            heappop(waiting)
        heads = waiting[:1] + [k for _, k in pressed[:1]]
        _, k = min((preference(jobs[k], T, ties), k) for k in heads)
        if k in left_waiting:
            heappop(pressed)
        left_waiting.add(k)
        yield Pick(jobs[k], T, priority(jobs[k], T))
        T += jobs[k].t


def mdd_sequence(instance: Instance, ties: Ties = "spt") -> tuple[Job, ...]:
    return tuple(pick.job for pick in mdd(instance, ties))

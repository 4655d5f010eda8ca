"""The repair cache, which holds a run of any length in a little memory.

After a job jumps m others, W-I sequences those m afresh. That *repair* depends only on its
start time and its jobs, and the same repairs come back again and again, so each is run once.

A list of jobs is a str here, one character a job, its code the job's rank in EDD order:
strings slice, sort and search in C, and take two bytes a job.
"""

from dataclasses import dataclass
from hashlib import blake2b

from wi_tui.core.errors import CacheFullError
from wi_tui.core.jobs import Instance, Job, in_units
from wi_tui.core.pair import Form, Pair, check_form
from wi_tui.tasks import Progress, Recursion, Task, recurse
from wi_tui.timeline.events import JUMP, SWAP, pair_events

MEMORY_BOUND = 1_500_000_000
_ENTRY_BYTES = 480  # a Repair, its key and their place in the dict, less the order's characters


@dataclass(slots=True, eq=False, repr=False)
class Repair:
    """W-I's run on some jobs: the run on all but the last in EDD order, then that job's turn.

    In its turn the job walks back past `passed` others, and `inner` re-sequences those.
    """

    order: str
    work: int
    job: str
    steps: int = 0
    prefix: "Repair | None" = None
    passed: int = 0
    inner: "Repair | None" = None
    walk_events: int = 0
    edge_events: int = 0  # in the one test of `inner` that looks back at `job`
    events: int = 0  # anywhere in the whole repair

    @property
    def walk(self) -> range:
        """The steps of the last job's walk, counted from the start of the repair."""
        first = self.prefix.steps if self.prefix else 0
        return range(first, self.steps - (self.inner.steps if self.inner else 0))


class RepairCache:
    """The repairs of one run, built on demand, one job of the instance at a time."""

    def __init__(self, instance: Instance, form: Form, memory_bound: int = MEMORY_BOUND) -> None:
        check_form(form)
        self.instance = instance
        self.form = form
        self._t, self._d, self._start = in_units(instance)
        self._repairs: dict[tuple[int, bytes], Repair] = {}
        self._memory_bound = memory_bound
        self._memory = 0
        self.turns = [self._alone(chr(0))]
        """The whole run so far: item k is the run on the first k + 1 jobs."""

    @property
    def frontier(self) -> int:
        """The first state that the cache does not hold."""
        return self.turns[-1].steps

    @property
    def steps(self) -> int | None:
        """The length of the run, once the cache is whole."""
        return self.frontier + 1 if len(self.turns) == len(self._t) else None

    def count(self) -> Task[int]:
        """Build the whole cache and return the length of the run."""
        while self.steps is None:
            yield from self.grow()
        return self.steps

    def cover(self, index: int) -> Task[None]:
        """Build as much of the cache as holds this state."""
        while self.steps is None and self.frontier <= index:
            yield from self.grow()

    def grow(self) -> Task[None]:
        """Add the next job's turn."""
        rank, jobs = len(self.turns), len(self._t)
        progress = Progress(f"Mapping the run: job {rank + 1:,} of {jobs:,}", rank / jobs)
        yield progress
        turn = yield from recurse(
            self._turn(self.turns[rank - 1], chr(rank), self._start), progress
        )
        if turn.passed == rank:
            turn.steps -= 1  # with nothing left to look back at, `restart` saves a Step 3
        if len(self.turns) == rank:  # else another task got here while this one was paused
            self.turns.append(turn)

    def _alone(self, job: str) -> Repair:
        return Repair(job, self._t[ord(job)], job)

    def _repair(self, start: int, jobs: str) -> Recursion[Repair]:
        """Sequence the jobs from `start`, going on from their longest known prefix."""
        missing = []
        for size in range(len(jobs), 1, -1):
            key = self._key(start, jobs[:size])
            if repair := self._repairs.get(key):
                break
            missing.append((key, jobs[size - 1]))
        else:
            repair = self._alone(jobs[0])
        for key, job in reversed(missing):
            repair = yield self._turn(repair, job, start)
            self._repairs[key] = repair
        assert repair
        return repair

    def _key(self, start: int, jobs: str) -> tuple[int, bytes]:
        # Past the last due date all start times behave alike. A 128-bit digest in place
        # of the jobs halves the cache.
        digest = blake2b(jobs.encode("utf-16"), digest_size=16).digest()
        return min(start, self._d[ord(jobs[-1])] + 1), digest

    def _turn(self, prefix: Repair, job: str, start: int) -> Recursion[Repair]:
        """Let the job walk back from the end of the prefix's order, then repair behind it."""
        self._reserve(_ENTRY_BYTES + 2 * len(prefix.order))
        t, d = self._t[ord(job)], self._d[ord(job)]
        passed, begins, walk_events = self._walk(prefix.order, job, start + prefix.work)
        kept = len(prefix.order) - passed
        turn = Repair(prefix.order[:kept] + job, prefix.work + t, job, prefix.steps + 1, prefix)
        if passed:
            displaced = "".join(sorted(prefix.order[kept:]))
            turn.passed = passed
            turn.inner = inner = yield self._repair(begins + t, displaced)
            turn.order += inner.order
            turn.steps = prefix.steps + 2 * passed + inner.steps
            turn.events = inner.events
            # A job that gets to the front of the repair is tested against `job` as well.
            # Only the last to do so, the shortest, can make the test's sides equal.
            front = inner.order[0]
            if front != displaced[0] and begins + self._t[ord(front)] == d:
                turn.edge_events = self._close_call(job, front, begins)
        turn.walk_events = walk_events
        turn.events |= prefix.events | walk_events | turn.edge_events
        return turn

    def _walk(self, order: str, job: str, end: int) -> tuple[int, int, int]:
        """Steps 2 to 4 for one job: how many it passes, when it then starts, and the events.

        This is `Pair.stays`, for a job that is due no earlier than any in the order.
        """
        times, t, d = self._t, self._t[ord(job)], self._d[ord(job)]
        passed = events = 0
        for other in reversed(order):
            t_other = times[ord(other)]
            if t_other <= t or end < d:
                break
            if end == d:
                events |= self._close_call(other, job, end - t_other)
                if self.form == "conventional":
                    break
            end -= t_other
            passed += 1
        return passed, end, events | (SWAP if passed else 0) | (JUMP if passed > 1 else 0)

    def _close_call(self, i: str, j: str, start: int) -> int:
        """The events of a test with equal sides. By Proposition 1, no other can tie or diverge."""
        first, second = (Job(job, self._t[ord(job)], self._d[ord(job)]) for job in (i, j))
        return pair_events(Pair(first, second, start), self.form)

    def _reserve(self, size: int) -> None:
        self._memory += size
        if self._memory > self._memory_bound:
            raise CacheFullError(
                f"the map of this run would pass its memory bound of "
                f"{self._memory_bound / 1e6:,.0f} MB, so it stops after {len(self.turns):,} of "
                f"{len(self._t):,} jobs; the run can still be stepped, but its end is out of reach"
            )

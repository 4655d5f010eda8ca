"""The problem: jobs on one machine, and what a sequence of them costs."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate
from math import lcm
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.core.times import Time, exact

MAX_JOBS = 10_000


@dataclass(frozen=True, slots=True)
class Job:
    """A job with processing time `t` and due date `d`."""

    id: str
    t: Time
    d: Time

    def __post_init__(self) -> None:
        if not (isinstance(self.t, int) and isinstance(self.d, int)):
            object.__setattr__(self, "t", exact(self.t))
            object.__setattr__(self, "d", exact(self.d))
        if self.t < 0:
            raise InputError(f"job {self.id} has a negative processing time")


@dataclass(frozen=True)
class Instance:
    """Jobs, in the order of their file, for a machine that is free from `start`.

    `weights` go by id, and are empty if there are none. W-I takes no notice of them.
    """

    jobs: Sequence[Job]
    start: Time = 0
    weights: Mapping[str, Time] = field(
        default_factory=dict, compare=False, repr=False, kw_only=True
    )

    def __post_init__(self) -> None:
        object.__setattr__(self, "jobs", tuple(self.jobs))
        object.__setattr__(self, "start", exact(self.start))
        check_size(len(self.jobs))
        _check_jobs(self.jobs, "an Instance")
        seen = set()
        for job in self.jobs:
            if job.id in seen:
                raise InputError(f"two jobs have the id {job.id}")
            seen.add(job.id)

    @cached_property
    def edd(self) -> tuple[Job, ...]:
        """The jobs by earliest due date, then processing time, then place in the file."""
        return tuple(sorted(self.jobs, key=lambda job: (job.d, job.t)))

    @cached_property
    def spt(self) -> tuple[Job, ...]:
        """The jobs by shortest processing time, then due date, then place in the file."""
        return tuple(sorted(self.jobs, key=lambda job: (job.t, job.d)))

    def tardiness(self, sequence: Iterable[Job]) -> Time:
        """The total tardiness of these jobs, run in this order from the start time."""
        jobs = tuple(sequence)
        _check_jobs(jobs, "tardiness")
        return Timetable(jobs, self.start).tardiness


class Slot(NamedTuple):
    """A job's time on the machine."""

    job: Job
    start: Time
    completion: Time
    tardiness: Time


class Timetable:
    """Jobs run in order from a start time. A slot is made only when it is asked for."""

    def __init__(self, jobs: Iterable[Job], start: Time) -> None:
        self.jobs = tuple(jobs)
        self.start, *self.completions = accumulate([job.t for job in self.jobs], initial=start)
        self.end = self.completions[-1] if self.jobs else start

    def __len__(self) -> int:
        return len(self.jobs)

    def __getitem__(self, position: int) -> Slot:
        job, completion = self.jobs[position], self.completions[position]
        return Slot(job, completion - job.t, completion, max(completion - job.d, 0))

    def __iter__(self) -> Iterator[Slot]:
        return map(self.__getitem__, range(len(self)))

    @cached_property
    def tardiness(self) -> Time:
        """The total tardiness."""
        ends = zip(self.jobs, self.completions, strict=True)
        return exact(sum([completion - job.d for job, completion in ends if completion > job.d]))

    def head(self, count: int) -> "Timetable":
        """The timetable of the first so many jobs, with nothing worked out again."""
        head = Timetable((), self.start)
        head.jobs, head.completions = self.jobs[:count], self.completions[:count]
        head.end = head.completions[-1] if head.jobs else self.start
        head.tardiness = exact(self._tardiness_so_far[len(head)])
        return head

    @cached_property
    def _tardiness_so_far(self) -> list[Time]:
        return list(accumulate((slot.tardiness for slot in self), initial=0))


class Units(NamedTuple):
    """An instance in whole multiples of its finest unit, with the jobs in EDD order."""

    t: list[int]
    d: list[int]
    start: int
    scale: int  # how many of these units make one of the instance's


def check_size(count: int) -> None:
    """Raise InputError unless an instance may have so many jobs."""
    if count < 1:
        raise InputError("there are no jobs")
    if count > MAX_JOBS:
        raise InputError(f"{count:,} jobs are too many: the limit is {MAX_JOBS:,}")


def check_instance(instance: object) -> None:
    """Raise TypeError unless this is an Instance. A list of jobs and a path are the usual slips."""
    if not isinstance(instance, Instance):
        raise TypeError(
            f"an Instance is needed, not a {type(instance).__name__}; "
            "Instance(jobs) or load(path) makes one"
        )


def _check_jobs(jobs: Iterable[object], taker: str) -> None:
    for job in jobs:
        if not hasattr(job, "t"):
            raise TypeError(f"{taker} takes Job objects, not ids or other values such as {job!r}")


def ids(jobs: Iterable[Job]) -> list[str]:
    """The jobs' ids, in order."""
    return [job.id for job in jobs]


def first_difference(ours: Iterable[Job], theirs: Iterable[Job]) -> int | None:
    """The first position, counted from 0, at which two sequences hold different jobs."""
    pairs = enumerate(zip(ours, theirs, strict=False))
    return next((position for position, (i, j) in pairs if i.id != j.id), None)


def in_units(instance: Instance) -> Units:
    """Scale to integers, which the inner loops add and compare far faster than fractions."""
    jobs = instance.edd
    times = [instance.start, *(job.t for job in jobs), *(job.d for job in jobs)]
    scale = lcm(*(time.denominator for time in times))
    return Units(
        [int(job.t * scale) for job in jobs],
        [int(job.d * scale) for job in jobs],
        int(instance.start * scale),
        scale,
    )

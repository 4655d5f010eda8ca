"""The figures by which textbooks compare sequences."""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from wi_tui.core.jobs import Instance, Job, Timetable
from wi_tui.core.times import Time


class Measures(NamedTuple):
    """What a sequence achieves. The names are the keys of `compare --json`."""

    tardiness: Time  # in total
    late_jobs: int
    mean_tardiness: Fraction
    max_tardiness: Time
    mean_lateness: Fraction  # completion − due date, which is negative for an early job
    mean_flow_time: Fraction  # completion − the machine's start time
    utilisation: Fraction | None  # total processing time ÷ total flow time; None if that is 0
    mean_jobs_in_system: Fraction | None  # the inverse


def measure(instance: Instance, sequence: Iterable[Job]) -> Measures:
    """The measures of these jobs, run in this order from the start time."""
    slots = Timetable(sequence, instance.start)
    lateness = [C - job.d for job, C in zip(slots.jobs, slots.completions, strict=True)]
    tardy = [each for each in lateness if each > 0]
    count, work = len(slots), slots.end - slots.start
    flow = sum(slots.completions) - count * slots.start
    return Measures(
        tardiness=slots.tardiness,
        late_jobs=len(tardy),
        mean_tardiness=Fraction(sum(tardy), count),
        max_tardiness=max(tardy, default=0),
        mean_lateness=Fraction(sum(lateness), count),
        mean_flow_time=Fraction(flow, count),
        utilisation=Fraction(work, flow) if flow else None,
        mean_jobs_in_system=Fraction(flow, work) if work else None,
    )

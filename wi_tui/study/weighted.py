"""Total weighted tardiness: Rachamadugu's condition (1987), and WMDD (Kanet and Li 2004)."""

from collections.abc import Iterable
from fractions import Fraction

from wi_tui.core.jobs import Instance, Job, Timetable
from wi_tui.core.mdd import MddQueue
from wi_tui.core.pair import Pair
from wi_tui.core.times import Time, exact
from wi_tui.tasks import Progress, Task


def weighted_tardiness(instance: Instance, sequence: Iterable[Job]) -> Time:
    """The sum of each job's weight times its tardiness, in this order."""
    slots = Timetable(sequence, instance.start)
    return exact(sum(instance.weights[slot.job.id] * slot.tardiness for slot in slots))


def weighted_sides(pair: Pair, instance: Instance) -> tuple[Time, Time]:
    """What a swap would cost i, and what it would save j. The condition is left ≥ right."""

    def delay_cost(job: Job, other: Job) -> Time:
        slack = max(job.d - pair.S - job.t, 0)
        return instance.weights[job.id] * max(other.t - slack, 0)

    return delay_cost(pair.i, pair.j), delay_cost(pair.j, pair.i)


def wmdd(instance: Instance) -> Task[list[Job]]:
    """Pick the least max(t, d − T) / w. Ties go by SPT order, and jobs of weight 0 come last.

    Among jobs of one weight that is MDD's pick, so each pick compares one job for each weight.
    """
    groups: dict[Time, list[Job]] = {}
    for job in instance.edd:
        groups.setdefault(instance.weights[job.id], []).append(job)
    weightless = sorted(groups.pop(0, []), key=lambda job: job.t)
    contenders = {w: MddQueue(jobs, "spt") for w, jobs in groups.items()}
    spt_rank = {job.id: rank for rank, job in enumerate(instance.spt)}
    sequence: list[Job] = []
    T = instance.start
    while contenders:
        heads = ((w, each.best(T)) for w, each in contenders.items())
        *_, w, job = min((Fraction(max(j.t, j.d - T), w), spt_rank[j.id], w, j) for w, j in heads)
        contenders[w].taken.add(job.id)
        if len(contenders[w].taken) == len(groups[w]):
            del contenders[w]
        sequence.append(job)
        T += job.t
        yield Progress("Running WMDD", len(sequence) / len(instance.jobs))
    return sequence + weightless

"""Total weighted tardiness: Rachamadugu's condition (1987), and WMDD (Kanet and Li 2004)."""

from collections.abc import Iterable
from math import lcm

from wi_tui.core.jobs import Instance, Job, Timetable, in_units
from wi_tui.core.pair import Pair
from wi_tui.core.times import Time, exact
from wi_tui.study.tournament import Entrant, Tournament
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
    """Pick the least max(t, d − T) / w. Ties go by SPT order, and jobs of weight 0 come last."""
    weights = instance.weights
    jobs = [job for job in instance.spt if weights[job.id]]
    _, _, T, scale = in_units(instance)
    weight_scale = lcm(*(weight.denominator for weight in weights.values()))
    entrants = [
        Entrant(int(job.t * scale), int(job.d * scale), int(weights[job.id] * weight_scale))
        for job in jobs
    ]
    tournament = Tournament(entrants)
    sequence: list[Job] = []
    for done in range(len(jobs)):
        winner = tournament.take_winner(T)
        sequence.append(jobs[winner])
        T += int(jobs[winner].t * scale)
        yield Progress("Running WMDD", done / len(jobs))
    return sequence + [job for job in instance.spt if not weights[job.id]]

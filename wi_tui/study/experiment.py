"""The paper's experiment: W-I against MDD on generated instances."""

import timeit
from collections import deque
from collections.abc import Sequence
from fractions import Fraction
from itertools import islice, product
from typing import NamedTuple

from wi_tui.core.jobs import Instance
from wi_tui.core.mdd import Ties, mdd_sequence
from wi_tui.core.pair import Form
from wi_tui.core.steps import wilkerson_irwin
from wi_tui.core.times import Time
from wi_tui.study.generate import generate
from wi_tui.tasks import Progress, Task
from wi_tui.timeline.seek import last_state
from wi_tui.timeline.table import TurnTable

SIZES = (50, 100)
RDDS = tuple(Fraction(k, 5) for k in range(1, 6))
TFS = tuple(Fraction(k, 5) for k in range(1, 5))

TIMED_STEPS = 500_000
"""A longer run is timed this far, and its time scaled up by its exact length."""

# Table 1 of Nyirenda (2001): the tardiness of both methods. A row an RDD, a column a TF.
_PUBLISHED = {
    50: (
        (430, 3021, 7770, 13961),
        (45, 2208, 6845, 13907),
        (0, 1361, 6079, 14483),
        (0, 641, 5930, 15179),
        (0, 133, 6412, 15926),
    ),
    100: (
        (2921, 22195, 57772, 108443),
        (28, 14195, 48202, 102808),
        (0, 7748, 40828, 105367),
        (0, 1788, 36806, 109626),
        (0, 0, 39447, 114495),
    ),
}


class Timing(NamedTuple):
    """How long each method took. W-I's time is `estimated` if only part of the run was timed."""

    wi_seconds: float
    mdd_seconds: float
    estimated: bool


class Trial(NamedTuple):
    """The result on one instance."""

    jobs: int
    rdd: Fraction
    tf: Fraction
    repeat: int
    seed: int
    wi: Time
    mdd: Time
    identical: bool
    wi_steps: int
    timing: Timing | None

    @property
    def published(self) -> int | None:
        """The paper's value for this cell, which came from an instance of its own."""
        table = _PUBLISHED.get(self.jobs)
        return table[RDDS.index(self.rdd)][TFS.index(self.tf)] if table else None


def experiment(
    sizes: Sequence[int], repeats: int, seed: int, form: Form, ties: Ties, timed: bool
) -> Task[list[Trial]]:
    """Run each cell `repeats` times, with the seeds from `seed` up."""
    trials: list[Trial] = []
    total = len(sizes) * len(RDDS) * len(TFS) * repeats
    for jobs, rdd, tf, repeat in product(sizes, RDDS, TFS, range(repeats)):
        progress = Progress(f"Instance {len(trials) + 1:,} of {total:,}", len(trials) / total)
        instance = generate(jobs, rdd, tf, seed + repeat)
        done = last_state(TurnTable(instance, form))
        picks = mdd_sequence(instance, ties)
        timing = _time(instance, form, ties, done.index) if timed else None
        costs = instance.tardiness(done.scheduled), instance.tardiness(picks)
        same = done.scheduled == picks
        trials.append(
            Trial(jobs, rdd, tf, repeat + 1, seed + repeat, *costs, same, done.index, timing)
        )
        yield progress
    return trials


def _time(instance: Instance, form: Form, ties: Ties, steps: int) -> Timing:
    timed = min(steps, TIMED_STEPS)

    def wi() -> None:
        deque(islice(wilkerson_irwin(instance, form), timed + 1), maxlen=0)

    wi_seconds = min(timeit.repeat(wi, number=1, repeat=5 if steps < 10_000 else 1))
    mdd_seconds = min(timeit.repeat(lambda: mdd_sequence(instance, ties), number=1, repeat=5))
    return Timing(wi_seconds * (steps / timed), mdd_seconds, timed < steps)

"""Figures that hold on any machine: each time is divided by another from the same moment."""

import timeit
from functools import cache, partial
from statistics import median
from time import perf_counter
from typing import NamedTuple

from tests.cases import hard
from wi_tui.core.mdd import mdd_sequence


class Figure(NamedTuple):
    """A measured value, which must not pass its target. `seconds` is only for the reader."""

    what: str
    value: float
    unit: str
    target: float
    seconds: float | None = None

    @property
    def met(self):
        return self.value <= self.target

    def __str__(self):
        time = "" if self.seconds is None else f"{1e3 * self.seconds:,.1f} ms"
        verdict = "ok" if self.met else "MISSED"
        value = f"{self.value:,.0f}" if self.value >= 100 else f"{self.value:#.3g}"
        return (
            f"{self.what:<54}{value:>8} {self.unit:<12} <= {self.target:<7g}{verdict:<7}{time:>11}"
        )


class Ratio(NamedTuple):
    """A time as a multiple of another, and the time itself."""

    value: float
    seconds: float

    def figure(self, what, unit, target):
        return Figure(what, self.value, f"x {unit}", target, self.seconds)


def seconds(function, *arguments):
    began = perf_counter()
    function(*arguments)
    return perf_counter() - began


def by_turns(measure, reference, rounds):
    """Call the two in turn, so that a slow spell slows both. Each returns a time."""
    pairs = [(measure(), reference()) for _ in range(rounds)]
    return Ratio(median(ours / other for ours, other in pairs), median(ours for ours, _ in pairs))


_instance_of_size = cache(hard)


def mdd_seconds(jobs):
    """The yardstick of most figures: the time that MDD takes on so many jobs."""
    return median(timeit.repeat(partial(mdd_sequence, _instance_of_size(jobs)), number=1, repeat=3))


def against_mdd(work, jobs, rounds=5):
    """The time of `work`, as a multiple of MDD's on so many jobs."""
    return by_turns(lambda: seconds(work), lambda: mdd_seconds(jobs), rounds)

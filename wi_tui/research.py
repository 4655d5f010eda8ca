"""Instances and optima for other people's programs, whose arguments are checked here."""

from decimal import Decimal
from fractions import Fraction
from numbers import Real
from operator import index

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, check_instance
from wi_tui.study import generate as instances
from wi_tui.study import optimum as search
from wi_tui.tasks import complete

Share = float | Fraction | Decimal
"""A number from 0 to 1."""


def generate(jobs: int, rdd: Share = 0.2, tf: Share = 0.8, seed: int = 1) -> Instance:
    """The instance that `wi-tui generate` makes with these options.

    `rdd` is the relative range of the due dates and `tf` the tardiness factor. A float is taken as
    it is written, so 0.2 is exactly 1/5.
    """
    return instances.generate(
        _whole(jobs, "jobs"), _share(rdd, "rdd"), _share(tf, "tf"), _whole(seed, "seed")
    )


def optimum(instance: Instance, time_limit: float = search.TIME_LIMIT) -> search.Optimum:
    """The best `sequence` found in so many seconds, its `tardiness`, and whether it is `proved`."""
    check_instance(instance)
    if not isinstance(time_limit, Real | Decimal):
        raise TypeError(f"time_limit must be a number of seconds, not {time_limit!r}")
    if not float(time_limit) >= 0:
        raise InputError(f"time_limit must be 0 or more, not {time_limit}")
    return complete(search.optimum(instance, float(time_limit)))


def _whole(value: int, name: str) -> int:
    try:
        return int(index(value))
    except TypeError:
        raise TypeError(f"{name} must be an int, not {value!r}") from None


def _share(value: Share, name: str) -> Fraction:
    if isinstance(value, bool) or not isinstance(value, Real | Decimal):
        raise TypeError(f"{name} must be a number from 0 to 1, not {value!r}")
    if not 0 <= float(value) <= 1:
        raise InputError(f"{name} must be from 0 to 1, not {value}")
    return Fraction(str(value))

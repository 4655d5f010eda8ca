"""Instances to try W-I on: the paper's random ones, and the worst case."""

from fractions import Fraction
from math import ceil, floor
from random import Random

from wi_tui.core.jobs import Instance, Job, check_size
from wi_tui.core.times import Time, decimal_text


def generate(jobs: int, rdd: Time, tf: Time, seed: int) -> Instance:
    """A random instance after Potts and Van Wassenhove.

    `rdd` is the relative range of the due dates and `tf` the tardiness factor.
    """
    check_size(jobs)
    # Every parameter goes into the seed, so that one seed gives each cell its own instance.
    random = Random(f"{seed} {jobs} {decimal_text(rdd)} {decimal_text(tf)}")
    times = [random.randint(1, jobs) for _ in range(jobs)]
    P = sum(times)
    earliest = ceil(P * (2 - 2 * tf - rdd) * Fraction(1, 2))
    latest = max(earliest, floor(P * (2 - 2 * tf + rdd) * Fraction(1, 2)))
    return Instance(
        [Job(str(k), t, random.randint(earliest, latest)) for k, t in enumerate(times, 1)]
    )


def worst_case(jobs: int) -> Instance:
    """Every job late, and EDD order the reverse of SPT order: 2^(N+1) - 3N steps."""
    check_size(jobs)
    return Instance([Job(str(i + 1), 2 * jobs - i, i) for i in range(jobs)])

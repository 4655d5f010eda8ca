"""Small instances that bring mistakes out, and smaller ones to try once one has."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, cycle, islice
from random import Random

from wi_tui.core.jobs import Instance, Job

MOST_JOBS = 7

Numbers = Sequence[tuple[int, int]]
"""Each job's t and d, in the order of the file."""


def as_instance(numbers: Numbers) -> Instance:
    return Instance([Job(str(k), t, d) for k, (t, d) in enumerate(numbers, 1)])


def random_case(random: Random, size: int) -> Numbers:
    """Due dates are early, which makes jumps, and often a sum of times or another job's, which
    makes ties. No two jobs are alike, since a program may order those as it likes."""
    while True:
        times = [random.randint(1, random.choice([4, 9])) for _ in range(size)]
        sums = list(accumulate(random.sample(times, size)))
        latest = sums[-1] * random.choice([1, 2, 3]) // 3
        dates: list[int] = []
        for _ in times:
            choices = [random.randint(0, latest)] * 3 + [random.choice(sums), *dates[-1:]]
            dates.append(random.choice(choices))
        numbers = list(zip(times, dates, strict=True))
        if _is_valid(numbers):
            return numbers


def sizes(cases: int) -> list[int]:
    """Small ones first, so that the first failure is small already."""
    usual = islice(cycle(range(3, MOST_JOBS + 1)), cases)
    return sorted([1, 2, 2, 2, *usual][:cases] if cases >= 20 else usual)


def simpler(numbers: Numbers) -> Iterator[Numbers]:
    """The boldest simplifications first."""
    jobs = range(len(numbers))
    options: list[Numbers] = []
    for k in jobs:
        rest = [*numbers[:k], *numbers[k + 1 :]]
        options += [rest, [(t, max(d - numbers[k][0], 0)) for t, d in rest]]
    options.append([((t + 1) // 2, d // 2) for t, d in numbers])
    options.append([(t - 1, max(d - 1, 0)) for t, d in numbers])
    for k in jobs:
        t, d = numbers[k]
        for job in ((t, 0), (1, d), (t, d // 2), (t - 1, d), (t, d - 1)):
            options.append([*numbers[:k], job, *numbers[k + 1 :]])
        options.append([(u - (n == k), max(e - 1, 0)) for n, (u, e) in enumerate(numbers)])
    return (option for option in options if option != numbers and _is_valid(option))


def _is_valid(numbers: Numbers) -> bool:
    return 0 < len(set(numbers)) == len(numbers) and all(t > 0 and d >= 0 for t, d in numbers)

"""The cases that a program is tested on. Each family brings out its own kind of mistake."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, cycle, islice
from random import Random

from wi_tui.core.jobs import Instance, Job
from wi_tui.timeline.table import TurnTable

Case = tuple[tuple[int, int], ...]
"""Each job's t and d, in the order of the file."""

MOST_STEPS = 500  # of a case's run, so that a slow program that prints every state has time
LARGEST_NUMBER = 9_999
ONE_JOB, ZERO_TIME = "one job", "a time of 0"

# Each size is just past a usual length of a fixed array, such as 10, 16, 20, 32 or 64.
_LARGE_SIZES = (72, 11, 33, 17, 51, 21, 65, 13, 41, 26)

OPENING_CASES: tuple[Case, ...] = (
    (
        *((34, 440), (52, 310), (46, 405), (48, 340), (57, 235), (81, 205)),
        *((35, 240), (33, 535), (23, 545), (76, 105), (40, 525), (90, 425)),
    ),
    ((24, 360), (76, 30), (70, 380), (51, 50)),
)
"""The first shows whether a program counts from 0 or from 1, or else the second does.

No time in them could be taken for an id, and W-I's sequence is no plain sort.
"""


def as_instance(case: Case) -> Instance:
    """The case's jobs, with ids from 1."""
    return Instance([Job(str(k), t, d) for k, (t, d) in enumerate(case, 1)])


def oddity_of(case: Case) -> str | None:
    """ONE_JOB or ZERO_TIME, if the case has that. Assignments seldom ask for either."""
    if len(case) == 1:
        return ONE_JOB
    return ZERO_TIME if any(t == 0 for t, _ in case) else None


def has_short_run(case: Case) -> bool:
    """Whether W-I takes at most MOST_STEPS on it, in the strict form."""
    return TurnTable(as_instance(case), "strict").steps <= MOST_STEPS


@lru_cache(maxsize=8)
def make_cases(amount: int, seed: int) -> Sequence[Case]:
    """So many cases, the first opening case among them. Small ones come first, to fail first."""
    cases = [OPENING_CASES[0], *islice(endless_cases(Random(seed)), amount - 1)]
    return sorted(cases, key=lambda case: (len(case), max(t for t, _ in case)))


@lru_cache(maxsize=8)
def further_cases(seed: int) -> Sequence[Case]:
    """Many more, among which to seek one that tells two likely mistakes apart."""
    return list(islice(endless_cases(Random(f"further {seed}")), 1_000))


def endless_cases(random: Random) -> Iterator[Case]:
    """Cases of each family in turn, so that even a few dozen cover them all."""
    tiny, large, deep = cycle([3, 4, 2, 5, 6, 7, 4, 5]), cycle(_LARGE_SIZES), cycle(_LARGE_SIZES)
    edge_sizes = cycle([1, *[2, 3, 3] * 6])
    for walks in cycle([True, False]):
        one_round = [
            small_case(random, next(tiny)),
            _odd_case(random, next(tiny)),
            _mixed_digits(random),
            _many_jobs(random, next(large)),
            _deep_walk(random, next(deep)) if walks else _nested_repairs(random),
            small_case(random, next(edge_sizes)),
            _scaled(random, small_case(random, next(tiny))),
            small_case(random, next(tiny)),
            _scaled(random, _odd_case(random, next(tiny))),
            small_case(random, next(tiny)),
        ]
        yield from filter(has_short_run, one_round)


def small_case(random: Random, size: int) -> Case:
    """Distinct jobs with times of one digit."""
    while True:
        times = [random.randint(1, random.choice([4, 9])) for _ in range(size)]
        case = tuple(zip(times, _tight_due_dates(random, times), strict=True))
        if len(set(case)) == size:
            return case


def _tight_due_dates(random: Random, times: Sequence[int]) -> list[int]:
    """A due date for each time, chosen to bring out jumps and ties.

    An early date causes a jump. A date that equals a sum of times, or another date, causes a tie.
    """
    sums = list(accumulate(random.sample(times, len(times))))
    latest = sums[-1] * random.choice([1, 2, 3]) // 3
    dates: list[int] = []
    for _ in times:
        choices = [random.randint(0, latest)] * 3 + [random.choice(sums), *dates[-1:]]
        dates.append(min(random.choice(choices), LARGEST_NUMBER))
    return dates


def _odd_case(random: Random, size: int) -> Case:
    """A small case with zero times, negative due dates or equal jobs, or with all three."""
    jobs = list(small_case(random, size))
    oddities = random.sample(["zero", "negative", "equal"], random.randint(1, 3))
    if "zero" in oddities:
        for k in random.sample(range(size), random.randint(1, 2)):
            jobs[k] = 0, jobs[k][1]
    if "negative" in oddities:
        shift = sorted(d for _, d in jobs)[size // 2] + random.randint(1, 9)
        jobs = [(t, d - shift if random.random() < 0.7 else d) for t, d in jobs]
    if "equal" in oddities:
        jobs.append(random.choice(jobs))
    return _shuffled(random, jobs)


def _scaled(random: Random, case: Case) -> Case:
    """The case with all its numbers multiplied. Half the time each is then moved by up to 1.

    That turns ties into near misses, which catch a program that rounds.
    """
    largest = max(1, *(max(t, abs(d)) for t, d in case))
    factor = random.randint(2, min(random.choice([20, 1_000]), (LARGEST_NUMBER - 1) // largest))
    if random.random() < 0.5:
        return tuple((t * factor, d * factor) for t, d in case)
    return tuple(
        (t * factor + random.randint(0, 1), d * factor + random.randint(-1, 1)) for t, d in case
    )


def _mixed_digits(random: Random) -> Case:
    """Numbers of unequal lengths, which text orders otherwise than arithmetic does."""
    digits = random.randint(2, 4)
    size = random.randint(3, 9)
    times = [random.randint(1, 10 ** random.randint(1, digits) - 1) for _ in range(size)]
    return tuple(zip(times, _tight_due_dates(random, times), strict=True))


def _many_jobs(random: Random, size: int) -> Case:
    """A large case with a short run: each job is due about when it would end in a random order."""
    longest = random.choice([9, 99, LARGEST_NUMBER // size])
    times = [random.randint(1, longest) for _ in range(size)]
    ends = accumulate(times)
    dates = [min(end + random.randint(-2 * longest, longest), LARGEST_NUMBER) for end in ends]
    return _shuffled(random, list(zip(times, dates, strict=True)))


def _deep_walk(random: Random, size: int) -> Case:
    """Late jobs that are in SPT order already, and a last one that passes nearly all of them."""
    longest = random.choice([2 * size, LARGEST_NUMBER])
    times = sorted(random.sample(range(1, longest + 1), size))
    walker = times.pop(random.randint(0, 1))
    dates = sorted(random.sample(range(2 * size), size - 1))
    # The walker is due last, so W-I meets it last. It is short, so it then jumps far back.
    return _shuffled(random, [*zip(times, dates, strict=True), (walker, dates[-1] + 1)])


def _nested_repairs(random: Random) -> Case:
    """Late jobs, each shorter than all that are due before it, and a few that are due later."""
    size = random.randint(5, 7)
    times = sorted(random.sample(range(size, 100), size), reverse=True)
    jobs = list(zip(times, range(size), strict=True))
    jobs += [(random.randint(1, 99), sum(times) + k) for k in range(random.randint(0, 2))]
    return _shuffled(random, jobs)


def _shuffled(random: Random, jobs: Sequence[tuple[int, int]]) -> Case:
    return tuple(random.sample(jobs, len(jobs)))

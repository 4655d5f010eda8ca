"""The table of turns, seeks and searches. Each figure is the worst of three kinds of instance."""

from fractions import Fraction
from functools import partial
from random import Random
from statistics import quantiles

from tests.benchmarks.figure import against_mdd, by_turns, mdd_seconds, seconds
from tests.cases import hard
from wi_tui.debugger.cursor import Debugger
from wi_tui.study.generate import generate, worst_case
from wi_tui.tasks import complete
from wi_tui.timeline.seek import seek
from wi_tui.timeline.table import TurnTable

TABLE_TARGETS = {1_000: 1.9, 10_000: 2.5}
SEEK_TARGETS = {1_000: 0.26, 10_000: 0.45}
SEARCH_TARGETS = {
    "jump": 0.62,
    "tie": 0.37,
    "diverge": 0.45,
    "job=ID": 5,
    "T > 120000": 2.4,
    "index == 1000000000": 23,
    'step == 3 and T > 100 and beta == "7"': 7.5,
    "len(scheduled) > 990": 23,
    "T < 0": 24,
}


def kinds(jobs):
    """RDD 0.2 with TF 0.8 and 1.0, and the worst case."""
    return hard(jobs), generate(jobs, Fraction("0.2"), 1, 1), worst_case(jobs)


def random_state(random, steps):
    """Uniform states lie deep in the last repairs, so half are spread by magnitude."""
    return random.randrange(random.choice([steps, 2 ** random.randrange(steps.bit_length())]))


def table():
    for jobs, target in TABLE_TARGETS.items():
        builds = (partial(TurnTable, instance, "strict") for instance in kinds(jobs))
        worst = max(against_mdd(build, jobs, rounds=7) for build in builds)
        yield worst.figure(f"table, {jobs:,} jobs", "MDD", target)


def slow_seek(turns, random):
    """The 95th percentile of 40 seeks."""
    times = [seconds(seek, turns, random.randrange(turns.steps)) for _ in range(40)]
    return quantiles(times, n=20, method="inclusive")[-1]


def seeks():
    for jobs, target in SEEK_TARGETS.items():
        tables = (TurnTable(instance, "strict") for instance in kinds(jobs))
        measures = (partial(slow_seek, turns, Random(0)) for turns in tables)
        worst = max(by_turns(measure, partial(mdd_seconds, jobs), 5) for measure in measures)
        yield worst.figure(f"seek, {jobs:,} jobs, 95th percentile", "MDD", target)


def search_seconds(debugger, spec, index, direction):
    debugger.go_to(index)
    return seconds(complete, debugger.go_to_next(spec, direction))


def searches_from_many_starts(debugger, spec):
    random, steps = Random(0), debugger.table.steps
    starts = [(random_state(random, steps), random.choice([1, -1])) for _ in range(40)]
    for index, direction in [(0, 1), (steps, -1), *starts]:
        named = spec.replace("ID", random.choice(debugger.instance.jobs).id)
        yield partial(search_seconds, debugger, named, index, direction)


def searches():
    debuggers = list(map(Debugger, kinds(1_000)))
    for spec, target in SEARCH_TARGETS.items():
        every = [
            each for debugger in debuggers for each in searches_from_many_starts(debugger, spec)
        ]
        # One timing of each picks out the slow ones, which are then timed properly.
        slowest = sorted(every, key=lambda search: search())[-5:]
        worst = max(by_turns(search, partial(mdd_seconds, 1_000), 5) for search in slowest)
        yield worst.figure(f"next {spec}, worst", "MDD", target)

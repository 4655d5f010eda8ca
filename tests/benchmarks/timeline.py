"""The table of turns, seeks and searches. Each figure is the worst of three kinds of instance."""

from fractions import Fraction
from random import Random
from statistics import median, quantiles

from tests.benchmarks.figure import Figure, seconds
from tests.cases import hard
from wi_tui.core.mdd import mdd_sequence
from wi_tui.debugger.cursor import Debugger
from wi_tui.study.generate import generate, worst_case
from wi_tui.tasks import complete
from wi_tui.timeline.seek import seek
from wi_tui.timeline.table import TurnTable

CONDITIONS = (
    "T > 120000",
    "index == 1000000000",
    'step == 3 and T > 100 and beta == "7"',
    "len(scheduled) > 990",
    "T < 0",
)


def kinds(jobs):
    """RDD 0.2 with TF 0.8 and 1.0, and the worst case."""
    return hard(jobs), generate(jobs, Fraction("0.2"), 1, 1), worst_case(jobs)


def random_state(random, steps):
    """Uniform states lie deep in the last repairs, so half are spread by magnitude."""
    return random.randrange(random.choice([steps, 2 ** random.randrange(steps.bit_length())]))


def typical(function, *arguments):
    return median(seconds(function, *arguments) for _ in range(7))


def table():
    for jobs, target in ((1_000, 10), (10_000, 150)):
        instances = kinds(jobs)
        times = [typical(TurnTable, instance, "strict") for instance in instances]
        mdd = [typical(mdd_sequence, instance) for instance in instances]
        yield Figure(f"table, {jobs:,} jobs", 1e3 * max(times), "ms", target)
        yield Figure("  against MDD, random jobs", max(times[k] / mdd[k] for k in (0, 1)), "x", 2)


def seeks():
    random = Random(0)
    for jobs, target in ((1_000, 1), (10_000, 20)):
        worst = 0
        for turns in (TurnTable(instance, "strict") for instance in kinds(jobs)):
            times = [seconds(seek, turns, random.randrange(turns.steps)) for _ in range(200)]
            worst = max(worst, quantiles(times, n=20)[-1])
        yield Figure(f"seek, {jobs:,} jobs, 95th percentile", 1e3 * worst, "ms", target)


def searches():
    random = Random(0)
    debuggers = list(map(Debugger, kinds(1_000)))
    for spec in ("jump", "tie", "diverge", "job=ID", *CONDITIONS):
        times = []
        for debugger in debuggers:
            steps = debugger.table.steps
            starts = [(random_state(random, steps), random.choice([1, -1])) for _ in range(40)]
            for index, direction in [(0, 1), (steps, -1), *starts]:
                debugger.go_to(index)
                named = spec.replace("ID", random.choice(debugger.instance.jobs).id)
                times.append(seconds(complete, debugger.go_to_next(named, direction)))
        yield Figure(f"next {spec}, worst", 1e3 * max(times), "ms", 100 if " " in spec else 20)

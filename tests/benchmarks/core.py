"""Benchmarks that need no terminal. Instances are at RDD 0.2, TF 0.8 unless said."""

import csv
import subprocess
import sys
from collections import deque
from fractions import Fraction
from pathlib import Path
from random import Random
from statistics import median, quantiles
from tempfile import TemporaryDirectory

from tests.benchmarks.figure import Figure, seconds
from tests.cases import ROOT, hard
from wi_tui import Run, load, wilkerson_irwin
from wi_tui.debugger.cursor import Debugger
from wi_tui.study.generate import generate
from wi_tui.study.optimum import optimum
from wi_tui.tasks import complete
from wi_tui.traces.export import Export

SEEDS = (1, 2, 3)

# In a process of its own, so that the peak memory is this cache's.
BUILD = """
import resource, sys, time
from tests.cases import hard
from wi_tui import Run
run, began = Run(hard(int(sys.argv[1]), int(sys.argv[2]))), time.perf_counter()
run.steps
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
print(time.perf_counter() - began, peak / 1e6 * (1 if sys.platform == "darwin" else 1024))
"""


def python(*arguments):
    command = [sys.executable, *map(str, arguments)]
    return subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout


def mapped(jobs):
    debugger = Debugger(hard(jobs))
    return debugger, complete(debugger.cache.count())


def reaching_the_end():
    ratios = [
        seconds(deque, wilkerson_irwin(instance), 0) / seconds(lambda i: Run(i).final, instance)
        for instance in (hard(100, seed) for seed in SEEDS)
    ]
    yield Figure("end of 100 jobs against the generator, worst of 3", min(ratios), "x", 100, True)


def cache():
    for jobs, time_target, memory_target in ((1000, 1.5, 150), (2000, 10, 400)):
        runs = [map(float, python("-c", BUILD, jobs, seed).split()) for seed in SEEDS]
        time, memory = map(max, zip(*runs, strict=True))
        yield Figure(f"cache for {jobs:,} jobs, worst of 3", time, "s", time_target)
        yield Figure("  peak memory of the process", memory, "MB", memory_target)


def seeks_and_searches():
    debugger, steps = mapped(1000)
    random = Random(0)
    times = [seconds(complete, debugger.go_to(random.randrange(steps))) for _ in range(500)]
    yield Figure("seek, 1,000 jobs, 99th percentile", 1e3 * quantiles(times, n=100)[-1], "ms", 5)
    for kind in ("jump", "tie", "diverge", "job=ID"):
        times = []
        for _ in range(200):
            # Uniform states lie deep in the last repairs, so half are spread by magnitude.
            limit = random.choice([steps, 2 ** random.randrange(steps.bit_length())])
            complete(debugger.go_to(random.randrange(limit)))
            spec = kind.replace("ID", random.choice(debugger.instance.jobs).id)
            times.append(seconds(complete, debugger.go_to_next(spec, random.choice([1, -1]))))
        yield Figure(f"next {kind}, 1,000 jobs, worst of 200", 1e3 * max(times), "ms", 50)


def export():
    debugger, _ = mapped(1000)
    complete(debugger.go_to(10**15))
    with TemporaryDirectory() as folder:
        path = Path(folder, "trace.json")
        time = seconds(complete, Export(path).write(debugger, str))
        yield Figure("export at state 10^15 of 1,000 jobs", time, "s", 2)
        yield Figure("  size of the trace", path.stat().st_size / 1e6, "MB", 10)


def solve(instance, expected=None):
    best = complete(optimum(instance, time_limit=120))
    assert best.proved
    assert expected in (None, best.tardiness)


def optima():
    instances = (generate(200, Fraction("0.2"), Fraction("0.6"), seed) for seed in range(1, 10))
    times = [seconds(solve, instance) for instance in instances]
    yield Figure("optimum, 200 jobs at TF 0.6, median of 9", median(times), "s", 5)


def known_optima(folder):
    rows = list(csv.DictReader((folder / "optima.tsv").read_text().splitlines(), delimiter="\t"))
    times = [seconds(solve, load(folder / row["file"]), int(row["optimum"])) for row in rows]
    yield Figure(f"optimum, all {len(rows)} known values matched, slowest", max(times), "s", 1)


def whole_experiment():
    yield Figure("wi-tui experiment", seconds(python, "-m", "wi_tui", "experiment"), "s", 5)

"""Benchmarks that need no terminal. Instances are at RDD 0.2, TF 0.8 unless said."""

import csv
import sys
import warnings
from collections import deque
from fractions import Fraction
from pathlib import Path
from statistics import mean, median
from tempfile import TemporaryDirectory

from tests.benchmarks.figure import Figure, seconds
from tests.benchmarks.timeline import kinds
from tests.cases import hard, python
from wi_tui import Run, load, wilkerson_irwin
from wi_tui.debugger.cursor import Debugger
from wi_tui.jobfiles.write import job_file
from wi_tui.study.generate import generate
from wi_tui.study.optimum import optimum
from wi_tui.tasks import complete
from wi_tui.traces.export import Export

SEEDS = (1, 2, 3)

# In a process of its own, so that the peak memory is this command's.
MEASURE = """
import resource, subprocess, sys, time
began = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
print(time.perf_counter() - began, peak / 1e6 * (1 if sys.platform == "darwin" else 1024))
"""


def reaching_the_end():
    ratios = [
        seconds(deque, wilkerson_irwin(instance), 0) / seconds(lambda i: Run(i).final, instance)
        for instance in (hard(100, seed) for seed in SEEDS)
    ]
    yield Figure("end of 100 jobs against the generator, worst of 3", min(ratios), "x", 100, True)


def compare():
    runs = []
    with TemporaryDirectory() as folder:
        path = Path(folder, "jobs.csv")
        for instance in kinds(10_000):
            path.write_text(job_file(instance), "utf-8")
            command = sys.executable, "-m", "wi_tui", "compare", path, "--no-optimal"
            runs.append(map(float, python("-c", MEASURE, *command).stdout.split()))
    time, memory = map(max, zip(*runs, strict=True))
    yield Figure("compare --no-optimal, 10,000 jobs", time, "s", 1.5)
    yield Figure("  peak memory of the process", memory, "MB", 150)


def export():
    debugger = Debugger(hard(1000))
    debugger.go_to(10**15)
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


def known(folder):
    rows = csv.DictReader((folder / "optima.tsv").read_text("utf-8").splitlines(), delimiter="\t")
    with warnings.catch_warnings(action="ignore"):
        return [(load(folder / row["file"]), int(row["optimum"])) for row in rows]


def known_optima(folder):
    times = [seconds(solve, *case) for case in known(folder)]
    yield Figure(f"optimum, all {len(times)} known values matched, slowest", max(times), "s", 1)


def best_known(folder):
    gaps = [complete(optimum(each, 2)).tardiness / least - 1 for each, least in known(folder)]
    yield Figure(f"best known in 2 s, mean gap (worst {max(gaps):.2%})", 100 * mean(gaps), "%", 0.3)


def whole_experiment():
    yield Figure("wi-tui experiment", seconds(python, "-m", "wi_tui", "experiment"), "s", 5)

"""Benchmarks that need no terminal. Instances are at RDD 0.2, TF 0.8 unless said."""

import csv
import sys
import warnings
from collections import deque
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import islice
from pathlib import Path
from random import Random
from statistics import mean
from tempfile import TemporaryDirectory

from tests.benchmarks.figure import Figure, against_mdd, by_turns, mdd_seconds, seconds
from tests.benchmarks.timeline import kinds
from tests.cases import hard, python
from tests.programs import plain_wi
from wi_tui import Run, assert_correct, load, wilkerson_irwin
from wi_tui.asking.which_lists import ask_which_lists
from wi_tui.core.jobs import ids
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.paste import as_source
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import job_file
from wi_tui.study.generate import generate
from wi_tui.study.optimum import optimum
from wi_tui.study.rules import CR_DYNAMIC, HODGSON, RULES
from wi_tui.tasks import complete
from wi_tui.traces.export import Export
from wi_tui.traces.export.renderer import Renderer

# Run in a process of its own, so that the peak is this command's.
PEAK_MEMORY = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def command(*arguments):
    return partial(python, "-m", "wi_tui", *arguments)


def peak_memory(*arguments):
    return int(python("-c", PEAK_MEMORY, sys.executable, "-m", "wi_tui", *arguments).stdout)


def reaching_the_end():
    instance = hard(100)

    def one_plain_step():
        return seconds(deque, islice(wilkerson_irwin(instance), 5_000), 0) / 5_000

    ratio = by_turns(lambda: seconds(lambda: Run(instance).final), one_plain_step, 15)
    yield ratio.figure(f"the end of a run of {Run(instance).steps:,} steps", "one step", 300)


def reading():
    with TemporaryDirectory() as folder:
        path = Path(folder, "jobs.csv")
        path.write_text(job_file(hard(10_000)), "utf-8")
        ratio = against_mdd(partial(load, path), 10_000, rounds=9)
    yield ratio.figure("reading 10,000 plain jobs", "MDD", 4)


def naming():
    """The question's answer on a paste of one line, with the jobs' names."""

    def answer(jobs):
        text = " ".join(f"J{job.id} {job.t} {job.d}" for job in hard(jobs).jobs)
        times = ask_which_lists(as_source(text), ReadOptions()).replies[0]
        take = times.then().replies[0].then
        assert take().has_names
        return partial(seconds, take)

    ratio = by_turns(answer(10_000), answer(1_000), 7)
    yield ratio.figure("naming 10,000 jobs of a one-line paste", "1,000 jobs", 15)


def compare():
    times, memory = [], []
    with TemporaryDirectory() as folder:
        path = Path(folder, "jobs.csv")
        arguments = "compare", path, "--no-optimal"
        for instance in kinds(10_000):
            path.write_text(job_file(instance), "utf-8")
            times.append(against_mdd(command(*arguments), 10_000, rounds=5))
            memory.append(peak_memory(*arguments) / peak_memory("--version"))
    yield max(times).figure("compare --no-optimal, 10,000 jobs", "MDD", 20)
    yield Figure("  peak memory of the process", max(memory), "x --version", 3.5)


def textbook_rules():
    """Each rule's order alone, on the slowest of the three kinds of jobs."""
    instances = list(kinds(10_000))

    def worst(*rules):
        orders = [partial(order_of, rule, each) for rule in rules for each in instances]
        return against_mdd(max(orders, key=seconds), 10_000)

    def order_of(rule, instance):
        return list(rule.order(instance, "given"))

    sorting = [rule for rule in RULES if rule not in (HODGSON, CR_DYNAMIC)]
    yield worst(*sorting).figure("the slowest sorting rule, 10,000 jobs", "MDD", 1)
    yield worst(HODGSON).figure("Hodgson's rule, 10,000 jobs", "MDD", 1)
    yield worst(CR_DYNAMIC).figure("cr-dynamic, 10,000 jobs", "MDD", 12)


def distinct_weights():
    ratios = []
    with TemporaryDirectory() as folder:
        for instance in kinds(10_000):
            distinct = Random(0).sample(range(1, 100_000), 10_000)
            runs = []
            for name, weights in (("distinct", distinct), ("equal", [2] * 10_000)):
                weighted = replace(
                    instance, weights=dict(zip(ids(instance.jobs), weights, strict=True))
                )
                Path(folder, name).write_text(job_file(weighted), "utf-8")
                runs.append(
                    partial(seconds, command("compare", Path(folder, name), "--no-optimal"))
                )
            ratios.append(by_turns(*runs, 3))
    yield max(ratios).figure("compare, 10,000 jobs of distinct weights", "equal ones", 3)


def export():
    debugger = Debugger(hard(1000))
    debugger.go_to(10**15)
    with TemporaryDirectory() as folder:
        path = Path(folder, "trace.json")
        ratio = against_mdd(lambda: complete(Export(path).write(debugger, Renderer())), 1_000)
        yield ratio.figure("export at state 10^15 of 1,000 jobs", "MDD", 90)
        yield Figure("  size of the trace", path.stat().st_size / 1e6, "MB", 10)


def prove(instance, expected=None):
    best = complete(optimum(instance, time_limit=120))
    assert best.proved
    assert expected in (None, best.tardiness)


def optima():
    instance = generate(150, Fraction("0.2"), Fraction("0.6"), 1)
    ratio = against_mdd(partial(prove, instance), 10_000, rounds=7)
    yield ratio.figure("optimum, 150 jobs at TF 0.6", "MDD", 16)


def known(folder):
    rows = csv.DictReader((folder / "optima.tsv").read_text("utf-8").splitlines(), delimiter="\t")
    with warnings.catch_warnings(action="ignore"):
        return [(load(folder / row["file"]), int(row["optimum"])) for row in rows]


def known_optima(folder):
    proofs = [partial(prove, *case) for case in known(folder)]
    ratio = against_mdd(max(proofs, key=seconds), 1_000)
    yield ratio.figure(f"optimum, slowest of {len(proofs)} known ones, all matched", "MDD", 55)


def best_known(folder):
    limit = 60 * mdd_seconds(10_000)
    gaps = [complete(optimum(each, limit)).tardiness / least - 1 for each, least in known(folder)]
    yield Figure("best known in 60 x MDD, mean gap", 100 * mean(gaps), "%", 0.3, limit)


def whole_experiment():
    ratio = against_mdd(command("experiment"), 10_000)
    yield ratio.figure("wi-tui experiment", "MDD", 9)


def function_check():
    """`assert_correct` against `wi-tui test`, on the same right code."""
    command = ["test", "--", sys.executable, plain_wi.__file__]
    ours, theirs = partial(assert_correct, plain_wi.wi), partial(python, "-m", "wi_tui", *command)
    ratio = by_turns(partial(seconds, ours), partial(seconds, theirs), 3)
    yield ratio.figure("assert_correct, 200 cases", "wi-tui test", 0.1)

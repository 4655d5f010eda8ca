"""Instances, vectors and oracles that several test files share."""

import json
import os
import signal
import subprocess
import sys
from fractions import Fraction
from pathlib import Path
from random import Random

from wi_tui import load
from wi_tui.core.jobs import Instance, Job, ids
from wi_tui.study.generate import generate

PATIENCE = 30  # seconds, after which a wait counts as a hang
LONG_PATIENCE = 240  # the same for a process that has real work to do

TESTS = Path(__file__).parent
ROOT = TESTS.parent
SAMPLES = ROOT / "sample_jobs"
APPENDIX_A = SAMPLES / "appendix_a.csv"
JUMPS = SAMPLES / "jumps.csv"
FORMS = ("strict", "conventional")
ENDLESS = "T - T > 1"  # never holds, and bounds cannot show it
# The jobs of jumps.csv, with long names that differ only in the middle.
ALIKE = Instance(
    [
        Job(f"Customer order {k} for the North plant", job.t, job.d)
        for k, job in enumerate(load(JUMPS).jobs, 1)
    ]
)


def vectors(name):
    return json.loads((TESTS / "vectors" / name).read_text("utf-8"))


def instance_of(case):
    return Instance([Job(**job) for job in case["jobs"]], case["start"])


def as_vector(state):
    """A state as the vectors spell it, written apart from the product's own trace writer."""
    marks = {name: getattr(state, name) for name in ("alpha", "beta", "gamma")}
    return {
        "index": state.index,
        "step": state.step,
        "outcome": state.outcome,
        "T": state.T,
        **{name: job and job.id for name, job in marks.items()},
        "scheduled": ids(state.scheduled),
        "unscheduled": ids(state.unscheduled),
    }


def small_instances(count, most_jobs=8, seed=0):
    """Tiny ranges make ties common. Zero times, negative dates and decimals all occur."""
    random = Random(seed)
    for _ in range(count):
        size, longest = random.randint(1, most_jobs), random.choice([2, 4, 9])
        latest = random.choice([2, longest * size // 3, longest * size])
        unit = random.choice([1, 1, Fraction(1, 10)])
        jobs = [
            Job(f"j{k}", random.randint(0, longest) * unit, random.randint(-2, latest) * unit)
            for k in range(size)
        ]
        yield Instance(jobs, random.choice([0, 0, 3, -2]) * unit)


def pair_cost(first, second, start):
    """The tardiness of two jobs in this order, summed apart from the product."""
    return max(0, start + first.t - first.d) + max(0, start + first.t + second.t - second.d)


def hard(jobs, seed=1):
    """The paper's generator at RDD 0.2, TF 0.8, where runs are longest."""
    return generate(jobs, Fraction("0.2"), Fraction("0.8"), seed)


def open_repairs(run):
    """For each state of a plain run, the (jumper, size) of each repair in progress."""
    stack, stacks, displaced = [], [], 0
    for state in run:
        while stack and state.step == 2 and len(state.scheduled) + 1 == stack[-1][2]:
            stack.pop()
        stacks.append([(jumper, size) for jumper, size, _ in stack])
        displaced += state.outcome in ("remove", "restart") or (
            state.step == 2 and state.outcome == "swap"
        )
        if state.outcome == "restart" or (state.step, state.outcome) == (3, "add"):
            landed = len(state.scheduled) + (state.outcome == "add")
            stack.append((state.beta, displaced, landed + displaced))
            displaced = 0
    return stacks


def python(*arguments, **environment):
    command = [sys.executable, *map(str, arguments)]
    env = os.environ | environment
    return subprocess.run(command, env=env, capture_output=True, check=True, timeout=LONG_PATIENCE)


def obey_signals():
    """For a child to call. It would inherit the signals that `nohup` or `&` has us ignore."""
    for name in ("SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM", "SIGTSTP", "SIGTTIN", "SIGTTOU"):
        signal.signal(getattr(signal, name), signal.SIG_DFL)

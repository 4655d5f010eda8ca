"""Benchmarks of the real program on a pseudo-terminal."""

import os
import select
import sys
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

import pexpect

from tests.benchmarks.figure import Figure
from tests.benchmarks.timeline import kinds
from tests.cases import JUMPS
from wi_tui.jobfiles.write import job_file

RIGHT, LEFT = b"\x1b[C", b"\x1b[D"
PRESSES = ([RIGHT] * 6 + [LEFT] * 6) * 3
SCREENS = ((1_000, 80, 24, 16), (1_000, 120, 40, 20), (10_000, 80, 24, 60))
BARE_APP = """
from textual.app import App
from textual.widgets import Static
class Bare(App):
    def compose(self):
        yield Static("Unscheduled")
Bare().run()
"""


@contextmanager
def painted(*arguments, size=(24, 80)):
    """The program's terminal, once its first frame is there."""
    env = os.environ | {"TERM": "xterm-256color", "COLORTERM": "truecolor"}
    env.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed copy is compiled once, not each time
    child = pexpect.spawn(sys.executable, list(map(str, arguments)), env=env, dimensions=size)
    try:
        child.expect("Unscheduled")
        yield child.child_fd
    finally:
        child.close(force=True)


def last_output(terminal, quiet):
    """When the program last wrote, before it was silent for `quiet` seconds."""
    last = perf_counter()
    while select.select([terminal], [], [], quiet)[0]:
        os.read(terminal, 1 << 16)
        last = perf_counter()
    return last


def repaint(terminal, key):
    pressed = perf_counter()
    os.write(terminal, key)
    select.select([terminal], [], [], 5)
    return 1e3 * (last_output(terminal, 0.08) - pressed)


def lag_after_holding(terminal, key):
    """Twice a keyboard's usual repeat rate, for three seconds."""
    began = perf_counter()
    for press in range(1, 180):
        os.write(terminal, key)
        while (left := began + press / 60 - perf_counter()) > 0:
            if select.select([terminal], [], [], left)[0]:
                os.read(terminal, 1 << 16)
    return repaint(terminal, key)


def keys():
    with TemporaryDirectory() as folder:
        big = Path(folder, "big.csv")
        for jobs, columns, rows, target in SCREENS:
            times, lags, in_hand = [], [], []
            for instance in kinds(jobs):
                big.write_text(job_file(instance), "utf-8")
                with painted("-m", "wi_tui", big, "--at", "43%", size=(rows, columns)) as terminal:
                    last_output(terminal, 1)
                    times.append(median(repaint(terminal, key) for key in PRESSES))
                    lags.append(lag_after_holding(terminal, LEFT))
                    repaint(terminal, b"h")
                    in_hand.append(median(repaint(terminal, key) for key in PRESSES))
            what = f"key to repaint, {jobs:,} jobs, {columns}x{rows}"
            yield Figure(what, max(times), "ms", target)
            yield Figure("  with MDD on the jobs in hand", max(in_hand), "ms", 2 * target)
            yield Figure("  lag after a held key", max(lags), "ms", 100 if jobs < 10_000 else 250)


def launch():
    def first_paint(*arguments):
        began = perf_counter()
        with painted(*arguments):
            return perf_counter() - began

    pairs = [(first_paint("-m", "wi_tui", JUMPS), first_paint("-c", BARE_APP)) for _ in range(9)]
    ours, bare = map(median, zip(*pairs, strict=True))
    yield Figure(f"launch, {ours:.2f} s against a bare app's {bare:.2f} s", ours / bare, "x", 1.8)

"""Benchmarks of the real program on a pseudo-terminal."""

import os
import select
import sys
from contextlib import contextmanager
from functools import partial
from itertools import cycle
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

import pexpect

from tests.benchmarks.figure import by_turns
from tests.benchmarks.timeline import kinds
from tests.cases import JUMPS
from wi_tui.jobfiles.plain import job_file

RIGHT, LEFT = b"\x1b[C", b"\x1b[D"
PRESSES = [RIGHT] * 6 + [LEFT] * 6
HELD_KEY_INTERVAL = 4  # repaints of the bare app; about a keyboard's own rate

# Jobs, columns and rows, with the targets for a key, a key with MDD in hand, and a held key.
SCREENS = {
    (1_000, 80, 24): (3.5, 4.6, 6.5),
    (1_000, 120, 40): (3.7, 4.7, 7.5),
    (1_000, 80, 12): (3.5, 4.6, 6.5),
    (1_000, 46, 22): (3.5, 4.6, 6.5),
    (10_000, 80, 24): (4, 5, 7.5),
}
BARE_APP = """
from textual.app import App
from textual.widgets import Static
class Bare(App):
    presses = 0
    def compose(self):
        yield Static("Unscheduled")
    def on_key(self):
        self.presses += 1
        line = f"{self.presses:>9} " * (self.size.width // 10)
        self.query_one(Static).update("\\n".join([line] * self.size.height))
Bare().run()
"""


@contextmanager
def painted(*arguments, size=(24, 80)):
    """The program's terminal, once its first frame is there."""
    env = os.environ | {"TERM": "xterm-256color", "COLORTERM": "truecolor"}
    env.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed copy is compiled once, not each time
    child = pexpect.spawn(sys.executable, list(map(str, arguments)), env=env, dimensions=size)
    try:
        child.expect("[Uu]nscheduled")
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
    return last_output(terminal, 0.06) - pressed


def lag_after_holding(terminal, key, interval):
    """The time to catch up after a key has repeated 30 times."""
    began = perf_counter()
    for press in range(1, 30):
        os.write(terminal, key)
        while (left := began + press * interval - perf_counter()) > 0:
            if select.select([terminal], [], [], left)[0]:
                os.read(terminal, 1 << 16)
    pressed = perf_counter()
    os.write(terminal, key)
    select.select([terminal], [], [], 5)
    return last_output(terminal, 0.25) - pressed  # with a backlog, frames may come far apart


def key_ratios(path, size):
    """A key, a held key, and a key with MDD in hand, against a bare app that fills its screen."""
    with (
        painted("-m", "wi_tui", path, "--at", "43%", size=size) as ours,
        painted("-c", BARE_APP, size=size) as bare,
    ):
        last_output(ours, 0.5)
        last_output(bare, 0.1)
        presses, reference = cycle(PRESSES), partial(repaint, bare, RIGHT)
        key = by_turns(lambda: repaint(ours, next(presses)), reference, 24)
        # The key repeats faster on a faster machine, or only a slow one could fall behind.
        interval = HELD_KEY_INTERVAL * key.seconds / key.value
        held = by_turns(lambda: lag_after_holding(ours, LEFT, interval), reference, 5)
        repaint(ours, b"h")
        last_output(ours, 0.25)
        in_hand = by_turns(lambda: repaint(ours, next(presses)), reference, 24)
    return key, in_hand, held


def keys():
    with TemporaryDirectory() as folder:
        path = Path(folder, "big.csv")
        for (jobs, columns, rows), targets in SCREENS.items():
            ratios = []
            for instance in kinds(jobs):
                path.write_text(job_file(instance), "utf-8")
                ratios.append(key_ratios(path, (rows, columns)))
            names = (
                f"key to repaint, {jobs:,} jobs, {columns}x{rows}",
                "  with MDD on the jobs in hand",
                "  lag after a held key",
            )
            worst = map(max, zip(*ratios, strict=True))
            for name, ratio, target in zip(names, worst, targets, strict=True):
                yield ratio.figure(name, "bare app", target)


def first_paint(*arguments):
    began = perf_counter()
    with painted(*arguments):
        return perf_counter() - began


def launch():
    ours, bare = partial(first_paint, "-m", "wi_tui", JUMPS), partial(first_paint, "-c", BARE_APP)
    yield by_turns(ours, bare, 11).figure("launch", "bare app", 2.7)

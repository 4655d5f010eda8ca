import argparse
import compileall
import platform
import sys
from functools import partial
from pathlib import Path
from statistics import median

from tests.benchmarks import core, terminal, timeline
from tests.cases import ROOT

PARTS = {
    "run": core.reaching_the_end,
    "table": timeline.table,
    "seek": timeline.seeks,
    "search": timeline.searches,
    "reading": core.reading,
    "naming": core.naming,
    "compare": core.compare,
    "rules": core.textbook_rules,
    "weights": core.distinct_weights,
    "export": core.export,
    "optimum": core.optima,
    "experiment": core.whole_experiment,
    "function": core.function_check,
    "keys": terminal.keys,
    "launch": terminal.launch,
}

parser = argparse.ArgumentParser(description="Measure wi-tui against its targets.")
parser.add_argument("only", nargs="*", help=f"any of: {', '.join(PARTS)}")
parser.add_argument("--runs", type=int, default=3, help="whole runs, of which the median counts")
parser.add_argument("--instances", type=Path, help="a folder of job files with an optima.tsv")
parser.add_argument("--large", type=Path, help="the same, of instances too large to prove at once")
options = parser.parse_args()
if unknown := set(options.only) - set(PARTS):
    parser.error(f"no such benchmark: {', '.join(unknown)}")

parts = [PARTS[name] for name in options.only or PARTS]
if options.instances:
    parts.append(partial(core.known_optima, options.instances))
if options.large:
    parts.append(partial(core.best_known, options.large))

compileall.compile_dir(ROOT / "wi_tui", quiet=1)  # as pip does when it installs
runs = []
for number in range(1, options.runs + 1):
    print(f"Run {number} of {options.runs}", file=sys.stderr)
    runs.append([figure for part in parts for figure in part()])

print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}")
missed = False
for figures in zip(*runs, strict=True):
    values = [figure.value for figure in figures]
    middle = figures[0]._replace(value=median(values))
    if middle.seconds is not None:
        middle = middle._replace(seconds=median(figure.seconds for figure in figures))
    print(f"{middle}   runs: {' '.join(f'{value:.3g}' for value in values)}")
    missed = missed or not middle.met
raise SystemExit(1 if missed else 0)

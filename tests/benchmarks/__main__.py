import argparse
import platform
from pathlib import Path

from tests.benchmarks import core, terminal, timeline

parser = argparse.ArgumentParser(description="Measure wi-tui against its targets.")
groups = {
    "run": core.reaching_the_end,
    "table": timeline.table,
    "seek": timeline.seeks,
    "search": timeline.searches,
    "compare": core.compare,
    "export": core.export,
    "optimum": core.optima,
    "experiment": core.whole_experiment,
    "keys": terminal.keys,
    "launch": terminal.launch,
}
parser.add_argument("only", nargs="*", help=f"any of: {', '.join(groups)}")
parser.add_argument("--instances", type=Path, help="a folder of job files with an optima.tsv")
parser.add_argument("--large", type=Path, help="the same, of instances too large to prove")
options = parser.parse_args()
if unknown := set(options.only) - set(groups):
    parser.error(f"no such benchmark: {', '.join(unknown)}")

print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}")
chosen = [groups[name]() for name in options.only or groups]
if options.instances:
    chosen.append(core.known_optima(options.instances))
if options.large:
    chosen.append(core.best_known(options.large))
missed = 0
for group in chosen:
    for figure in group:
        missed += not figure.met
        print(figure, flush=True)
raise SystemExit(1 if missed else 0)

"""Mutation testing: python -m tests.mutate wi_tui/core wi_tui/debugger/cursor.py

Makes one small change at a time in a copy of the code, runs the tests that reach the changed line,
and prints each change that they all pass. It needs `fork`, and the `mutate` extra.
"""

import argparse
import ast
import multiprocessing
import os
import shutil
import signal
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from copy import deepcopy
from pathlib import Path
from random import Random
from typing import NamedTuple
from xml.etree import ElementTree

ROOT = Path(__file__).parent.parent
SWAPS = {
    ast.Lt: ast.LtE,
    ast.LtE: ast.Lt,
    ast.Gt: ast.GtE,
    ast.GtE: ast.Gt,
    ast.Eq: ast.NotEq,
    ast.NotEq: ast.Eq,
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
}
IN_OTHER_PROCESSES = tuple(f"tests/cli/test_{x}" for x in ("streams", "terminal", "page_failures"))
HANG_SECONDS = 30  # beyond the time that the tests take on the unchanged code
MOST_BYTES = 2 * 10**9


class Mutant(NamedTuple):
    path: Path  # from the root
    old: ast.AST
    new: str

    def applied(self, source):
        lines = source.encode().splitlines(keepends=True)  # the parser counts bytes
        head = (
            b"".join(lines[: self.old.lineno - 1])
            + lines[self.old.lineno - 1][: self.old.col_offset]
        )
        tail = lines[self.old.end_lineno - 1][self.old.end_col_offset :] + b"".join(
            lines[self.old.end_lineno :]
        )
        new = f"({self.new})" if isinstance(self.old, ast.expr) else self.new
        return head.decode() + new + tail.decode()

    def __str__(self):
        return f"{self.path}:{self.old.lineno}: {ast.unparse(self.old)[:90]}  ->  {self.new[:90]}"


def changes(node) -> Iterator[tuple[ast.AST, str]]:
    """Each small change to one node: the part to replace, and its new text."""
    match node:
        case ast.Compare(ops=[op, *others]) if type(op) in SWAPS:
            changed = deepcopy(node)
            changed.ops = [SWAPS[type(op)](), *others]
            yield node, ast.unparse(changed)
        case ast.BinOp(left=left, op=op, right=right) if type(op) in SWAPS:
            yield node, ast.unparse(ast.BinOp(left, SWAPS[type(op)](), right))
        case ast.BoolOp(op=op, values=values):
            for k in range(len(values)):
                yield node, ast.unparse(ast.BoolOp(op, values[:k] + values[k + 1 :]))
        case ast.Constant(value=bool(value)):
            yield node, str(not value)
        case ast.Constant(value=int(value)) if value <= 4:  # larger ones are widths and limits
            yield node, str(value + 1)
        case ast.Name(id="min" | "max" | "any" | "all" as name):
            yield node, {"min": "max", "max": "min", "any": "all", "all": "any"}[name]
        case ast.If(test=test) | ast.IfExp(test=test):
            yield test, "False"
            yield test, "True"
        case ast.Expr(value=ast.Call()) | ast.AugAssign() | ast.Assign(targets=[ast.Attribute()]):
            yield node, "pass"


def mutants(path):
    tree = ast.parse((ROOT / path).read_text("utf-8"))
    functions = (
        node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef)
    )
    nodes = dict.fromkeys(
        node for each in functions for line in each.body for node in ast.walk(line)
    )
    return [Mutant(path, old, new) for node in nodes for old, new in changes(node)]


def measure(copy, tests):
    """Run the tests once. Returns which of them reach each line, and how long each takes."""
    import coverage

    options = ["--cov=wi_tui", "--cov-context=test", "--cov-report=", "--junitxml=times.xml", "-q"]
    subprocess.run([sys.executable, "-m", "pytest", *options, *tests], cwd=copy, check=True)
    data = coverage.CoverageData(str(copy / ".coverage"))
    data.read()
    reach = {
        Path(name).relative_to(copy): data.contexts_by_lineno(name)
        for name in data.measured_files()
    }
    times = {
        test_name(case): float(case.get("time"))
        for case in ElementTree.parse(copy / "times.xml").iter("testcase")
    }
    return reach, times


def test_name(case):
    """As pytest takes it, without the mark of a group."""
    return f"{case.get('classname').replace('.', '/')}.py::{case.get('name')}".removesuffix("@page")


def tests_for(mutant, reach, times, budget):
    """Those that reach the line, as many as fit the budget: a case of each before a second."""
    contexts = reach.get(mutant.path, {}).get(mutant.old.lineno, [])
    names = {
        context.rpartition("|")[0].removesuffix("@page") for context in contexts
    } & times.keys()
    if not names:  # a test that runs the command in another process may yet reach it
        names = {name for name in times if name.startswith(IN_OTHER_PROCESSES)}
    own = f"tests/{mutant.path.parts[1]}/"
    cases_so_far = Counter()
    order = {}
    for name in sorted(names, key=times.get):
        function = name.partition("[")[0]
        order[name] = (cases_so_far[function], not name.startswith(own), times[name])
        cases_so_far[function] += 1
    chosen, total = [], 0
    for name in sorted(names, key=order.get):
        if not chosen or total + times[name] <= budget:
            chosen.append(name)
            total += times[name]
    return chosen, total


def passes(tests, seconds):
    """Whether the tests pass, in a child process that finds the libraries loaded already."""
    import resource

    import pytest

    if child := os.fork():
        return os.waitpid(child, 0)[1] == 0
    signal.alarm(int(seconds) + HANG_SECONDS)
    resource.setrlimit(resource.RLIMIT_DATA, (MOST_BYTES, MOST_BYTES))
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    os._exit(pytest.main(["-xq", "-n0", "--tb=no", "--assert=plain", *tests]))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path, help="files or folders to change")
    parser.add_argument("--tests", nargs="+", default=["tests"], help="the tests to use")
    parser.add_argument("--budget", type=float, default=60, help="seconds of tests for a change")
    parser.add_argument("--sample", type=int, help="try only so many changes, drawn by --seed")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--workers", type=int, default=os.cpu_count(), help="changes at a time")
    options = parser.parse_args()

    files = [file for path in options.paths for file in sorted(path.rglob("*.py")) or [path]]
    chosen = [mutant for file in files for mutant in mutants(file)]
    if options.sample:
        chosen = sorted(Random(options.seed).sample(chosen, options.sample), key=str)

    import textual.app  # noqa: F401 - loaded once here, and not in each child

    with tempfile.TemporaryDirectory() as folder:
        copies = [
            Path(shutil.copytree(ROOT, Path(folder, str(k)), ignore=shutil.ignore_patterns(".*")))
            for k in range(options.workers)
        ]
        del sys.modules["tests"]  # so that a copy's tests are imported
        enter(copies[0])
        reach, times = measure(copies[0], options.tests)
        plan = [(mutant, *tests_for(mutant, reach, times, options.budget)) for mutant in chosen]
        context = multiprocessing.get_context("fork")
        free = context.SimpleQueue()
        for copy in copies:
            free.put(copy)
        with ProcessPoolExecutor(options.workers, context, lambda: enter(free.get())) as pool:
            survivors = sum(pool.map(survives, *zip(*plan, strict=True)))
    print(f"{survivors} of {len(chosen)} changes passed the tests.")


def enter(copy):
    os.chdir(copy)
    sys.path[0] = os.environ["PYTHONPATH"] = str(copy)


def survives(mutant, tests, seconds):
    source = mutant.path.read_text("utf-8")
    write_source(mutant.path, mutant.applied(source))
    if survived := not tests or passes(tests, seconds):
        print(mutant, flush=True)
    write_source(mutant.path, source)
    return survived


def write_source(path, text):
    """Write it, and drop its compiled form, which goes by a time in whole seconds."""
    path.write_text(text, "utf-8")
    for compiled in path.parent.glob(f"__pycache__/{path.stem}.*"):
        compiled.unlink()


if __name__ == "__main__":
    main()

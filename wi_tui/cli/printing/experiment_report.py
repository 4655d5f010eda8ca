"""The experiment's results, laid out like the paper's Table 1."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import groupby
from statistics import median

from wi_tui.cli.commands.generate import generate_command
from wi_tui.cli.printing.console import say, stdout_console
from wi_tui.cli.printing.tables import table
from wi_tui.core.mdd import Ties
from wi_tui.core.pair import Form
from wi_tui.core.times import Time
from wi_tui.study.experiment import TFS, TIMED_STEPS, Trial
from wi_tui.text import format_count, number, plural, rounded

_ALWAYS_EQUAL = (
    "The two are always equal if their ties match: strict W-I with MDD's spt ties,\n"
    "and conventional W-I with edd ties. The proof: docs/algorithm.md#w-i-equals-mdd"
)
_HEADINGS = ("RDD", "TF", "MDD", "W-I", "paper's tardiness*", "identical", "W-I steps")


def print_report(trials: Sequence[Trial], form: Form, ties: Ties) -> None:
    """Print a table for each size, the cells that differ, and the verdict."""
    repeats = max(trial.repeat for trial in trials)
    for jobs, group in groupby(trials, key=lambda trial: trial.jobs):
        of_size = list(group)
        means = f", means of {repeats} instances" if repeats > 1 else ""
        say(f"Total tardiness, {plural(jobs, 'job')} (W-I {form}, MDD ties {ties}{means})", "bold")
        stdout_console().print(table(_HEADINGS, map(_row, _cells(of_size)), "r" * len(_HEADINGS)))
        say()
        if of_size[0].timing:
            _print_times(of_size)
    say(
        "* The paper's Table 1, from instances that were never published. Its values run\n"
        "  high, so smaller ones here are no fault of the generator: compare sizes only."
    )
    say(f"To open any cell, put in its jobs, RDD and TF{_seeds(trials[0].seed, repeats)}:")
    say(f"  {_command(trials[0], form, ties)}\n")
    differing = [trial for trial in trials if not trial.identical]
    cells = list(_cells(differing))
    worst = [max(cell, key=lambda trial: trial.wi - trial.mdd) for cell in cells]
    best = [min(cell, key=lambda trial: trial.wi - trial.mdd) for cell in cells]
    title = "Where the sequences differ and W-I is no better, its worst instance of each cell:"
    _print_instances(title, [trial for trial in worst if trial.wi >= trial.mdd], form, ties)
    title = "Where W-I beats MDD, its best instance of each cell:"
    _print_instances(title, [trial for trial in best if trial.wi < trial.mdd], form, ties)
    equal, total = sum(trial.wi == trial.mdd for trial in trials), len(trials)
    say(
        f"Verdict: {equal} of {total} equal in tardiness, "
        f"and {total - len(differing)} of {total} identical in sequence.",
        "bold",
    )
    if equal < total:
        better = sum(trial.wi < trial.mdd for trial in trials)
        say(f"W-I is better than MDD on {better}, and worse on {total - equal - better}.", "bold")
    say(_ALWAYS_EQUAL)


def _print_instances(title: str, trials: Sequence[Trial], form: Form, ties: Ties) -> None:
    if trials:
        say(title)
        for trial in trials:
            say(f"  W-I {trial.wi}, MDD {trial.mdd}:  {_command(trial, form, ties)} --at end")
        say()


def _cells(trials: Sequence[Trial]) -> Iterator[list[Trial]]:
    return (list(cell) for _, cell in groupby(trials, key=lambda t: (t.jobs, t.rdd, t.tf)))


def _row(cell: list[Trial]) -> list[str]:
    first, same = cell[0], sum(trial.identical for trial in cell)

    identical = "yes" if same else "NO"
    if len(cell) > 1:
        identical = f"{same} of {len(cell)}"

    def mean(values: list[Time]) -> Fraction:
        return rounded(Fraction(sum(values), len(cell)), 1)

    return [
        f"{float(first.rdd):.1f}",
        f"{float(first.tf):.1f}",
        number(mean([trial.mdd for trial in cell]), 16),
        number(mean([trial.wi for trial in cell]), 16),
        "-" if first.published is None else str(first.published),
        identical,
        format_count(int(rounded(mean([trial.wi_steps for trial in cell]), 0))),
    ]


def _seeds(seed: int, repeats: int) -> str:
    return f", and a seed from {seed} to {seed + repeats - 1}" if repeats > 1 else ""


def _command(trial: Trial, form: Form, ties: Ties) -> str:
    flags = (f" --form {form}" if form != "strict" else "") + (
        f" --mdd-ties {ties}" if ties != "spt" else ""
    )
    return f"{generate_command(trial.jobs, trial.rdd, trial.tf, trial.seed)} | wi-tui -{flags}"


def _print_times(trials: list[Trial]) -> None:
    rows, faster = [], []
    for tf in TFS:
        timings = [trial.timing for trial in trials if trial.tf == tf and trial.timing]
        wi = [timing.wi_seconds * 1000 for timing in timings]
        mdd = [timing.mdd_seconds * 1000 for timing in timings]
        scaled = "~" if any(timing.estimated for timing in timings) else ""
        ratio = median(wi) / median(mdd)
        rows.append([number(tf), _spread(mdd), scaled + _spread(wi), f"{ratio:,.1f}"])
        if ratio < 1:
            faster.append(number(tf))
    headings = ("TF", "MDD, ms", "W-I, ms", "W-I / MDD")
    say("Running time: the median over all RDDs, with the least and the most", "bold")
    stdout_console().print(table(headings, rows, "r" * len(headings)))
    say(
        "\nTimed: wi-tui's plain W-I generator, which builds every state and skips none,\n"
        "against its two-heap MDD, both in Python; not the paper's own programs.\n"
        f"~ includes runs timed for {TIMED_STEPS:,} steps and scaled to their exact length.\n"
        "The paper: MDD takes the same time throughout; W-I is faster only at TF 0.2.\n"
        f"Here: W-I is faster at {'TF ' + ', '.join(faster) if faster else 'no TF'}.\n"
    )


def _spread(values: list[float]) -> str:
    return f"{median(values):,.2f} ({min(values):,.2f} to {max(values):,.2f})"

"""`wi-tui compare`: W-I beside the other rules and the optimum."""

import sys
from collections.abc import Sequence
from typing import Annotated

from rich.console import Group, RenderableType
from typer import Option

from wi_tui.classroom.measures import HEADINGS, MEASURE_WIDTH, measures_record, measures_row
from wi_tui.classroom.solution.rule_tables import worked_rules
from wi_tui.classroom.solution.wording import PAGE_STEPS, Labels, labels_of
from wi_tui.cli import options
from wi_tui.cli.opening import open_file
from wi_tui.cli.printing.console import long_count, run_with_progress, say, stdout_console
from wi_tui.cli.printing.document import print_section
from wi_tui.cli.printing.tables import table
from wi_tui.cli.process.crash import report_crashes
from wi_tui.cli.process.streams import write_data
from wi_tui.cli.read_options import reads_jobs
from wi_tui.cli.rule_options import RulesOption, SortTiesOption, comparison_of
from wi_tui.core.jobs import Instance, Job
from wi_tui.core.pair import other_form
from wi_tui.jobfiles import ReadOptions
from wi_tui.names import Names
from wi_tui.study.measures import measure
from wi_tui.study.optimum import TIME_LIMIT, Optimum, optimum
from wi_tui.study.rules import RULES
from wi_tui.study.weighted import weighted_tardiness, wmdd
from wi_tui.text import gap, number, pad, printable
from wi_tui.timeline.seek import last_state
from wi_tui.timeline.table import TurnTable
from wi_tui.traces.exact_json import dumps

_TITLES = {"wi": "W-I strict", "wi_conventional": "W-I conventional"}
_TITLES |= {rule.key: rule.title for rule in RULES}
_OTHER_RULES = "--rules all adds LPT, slack, critical ratio, Hodgson and LCFS, and their tables."
_NAME_WIDTH = 24

_Sequences = dict[str, Sequence[Job]]


@reads_jobs
def compare(
    file: options.FileArgument,
    reading: ReadOptions,
    mdd_ties: options.MddTies = None,
    as_json: options.Json = False,
    optimal: Annotated[bool, Option(help="Search for the exact optimum.")] = True,
    time_limit: Annotated[
        float, Option(metavar="SECONDS", min=0, help="How long that search may take.")
    ] = TIME_LIMIT,
    rules: RulesOption = None,
    sort_ties: SortTiesOption = "edd",
) -> None:
    """Compare both forms of W-I with MDD, the textbook rules and the optimum."""
    comparison = comparison_of(rules, sort_ties)
    debugger, _ = open_file(file, reading, None, mdd_ties)
    instance = debugger.instance
    with report_crashes(debugger):
        own, other = debugger.table, TurnTable(instance, other_form(debugger.table.form))
        strict, conventional = map(
            last_state, (own, other) if own.form == "strict" else (other, own)
        )
        sequences: _Sequences = {
            "wi": strict.scheduled,
            "wi_conventional": conventional.scheduled,
            "mdd": debugger.mdd_run.jobs,
        }
        for rule in comparison.measured:
            sequences[rule.key] = list(rule.order(instance, sort_ties))
        if instance.weights:
            sequences["wmdd"] = run_with_progress(wmdd(instance))
        best = None
        if optimal:
            meanwhile = None if as_json or not sys.stdout.isatty() else _table(instance, sequences)
            best = run_with_progress(optimum(instance, time_limit), meanwhile)
            sequences["optimal"] = best.sequence
        if as_json:
            _print_json(instance, sequences, best, strict.index)
            return
        stdout_console().print(_table(instance, sequences, best))
        say()
        stdout_console().print(_measures_table(instance, sequences, best))
        steps = (long_count(state.index) for state in (strict, conventional))
        say("\nW-I steps: {} strict, {} conventional.".format(*steps))
        if best and instance.weights:
            say(
                "The optimum and the gaps are for unweighted tardiness. Only WMDD uses the weights."
            )
        if best and not best.proved:
            say("The optimum is not proved: the search reached --time-limit or its memory bound.")
        labels = labels_of(instance, _NAME_WIDTH)
        _print_key(labels)
        say("" if comparison.rules else _OTHER_RULES)
        for section in worked_rules(instance, comparison, labels):
            print_section(section)


def _print_key(labels: Labels) -> None:
    """The full name behind each that is shortened."""
    key = [(label, printable(name)) for name, label in labels.items() if label != printable(name)]
    if key:
        say("\nSome names are shortened:")
    for label, name in key[:PAGE_STEPS]:
        say(f"  {pad(label, _NAME_WIDTH)}  {name}")
    if key[PAGE_STEPS:]:
        say(f"  and {len(key) - PAGE_STEPS:,} more")


def _print_json(
    instance: Instance, sequences: _Sequences, best: Optimum | None, steps: int
) -> None:
    methods = {method: measures_record(instance, jobs) for method, jobs in sequences.items()}
    if best:
        methods["optimal"]["proved"] = best.proved
    head = {"jobs": len(instance.jobs), "start": instance.start, "wi_steps": steps}
    write_data(dumps(head | {"methods": methods}, ascii_only=True) + "\n")


def _measures_table(
    instance: Instance, sequences: _Sequences, best: Optimum | None
) -> RenderableType:
    titles = _TITLES | {"optimal": "optimum" if best and best.proved else "best known"}
    rows = [
        [titles.get(method, method.upper()), *measures_row(measure(instance, jobs), MEASURE_WIDTH)]
        for method, jobs in sequences.items()
    ]
    # Each word of a heading gets a line of its own, so that the table fits 80 columns.
    headings = [each.replace(" ", "\n") for each in ("method", *HEADINGS)]
    return table(headings, rows, "l" + "r" * len(HEADINGS))


def _table(instance: Instance, sequences: _Sequences, best: Optimum | None = None) -> Group:
    headings = ["method", "tardiness", "late jobs"]
    if best:
        headings.append("gap")
    if instance.weights:
        headings.append("weighted")
    least = "optimum" if not best or best.proved else "best known"
    titles = _TITLES | {"optimal": f"unweighted {least}" if instance.weights else least}
    rows = []
    for method, jobs in sequences.items():
        tardiness, late_jobs, *_ = measure(instance, jobs)
        row = [titles.get(method, method.upper()), number(tardiness, 24)]
        row.append(str(late_jobs))
        row += [gap(tardiness, best.tardiness)] if best else []
        row += [number(weighted_tardiness(instance, jobs), 24)] if instance.weights else []
        rows.append(row)
    used = sum(max(map(len, column)) + 2 for column in zip(headings, *rows, strict=True))
    names, room = Names.of(instance), max(16, stdout_console().width - used)
    for row, jobs in zip(rows, sequences.values(), strict=True):
        row.append(names.listed(jobs, room))
    cut = any(row[-1].endswith(" more") for row in rows)
    notes = ["--json gives the sequences whole."] if cut else []
    return Group(table([*headings, "sequence"], rows, "l" + "r" * len(headings[1:])), *notes)

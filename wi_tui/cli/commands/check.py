"""`wi-tui check`: a user's own sequence against a rule."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Annotated

from typer import Exit, Option

from wi_tui.checking.answers.against_rule import Marking
from wi_tui.checking.answers.typed_sequence import read_sequence
from wi_tui.classroom.measures import HEADINGS, MEASURE_WIDTH, measures_record, measures_row
from wi_tui.cli import COMMANDS, options
from wi_tui.cli.opening import open_file
from wi_tui.cli.printing.console import notify, say, stdout_console
from wi_tui.cli.printing.tables import table
from wi_tui.cli.process.crash import report_crashes
from wi_tui.cli.process.streams import write_data
from wi_tui.cli.read_options import reads_jobs
from wi_tui.cli.rule_options import SortTiesOption
from wi_tui.core.errors import InputError, naming_option
from wi_tui.core.jobs import Instance, Job, Timetable, ids
from wi_tui.core.pair import Form
from wi_tui.core.times import decimal_text
from wi_tui.jobfiles import ReadOptions, as_typed
from wi_tui.names import Names
from wi_tui.study.comparison import rule_named
from wi_tui.study.measures import measure
from wi_tui.study.rules import RULES, Rule, for_start
from wi_tui.study.weighted import weighted_tardiness
from wi_tui.text import clip, printable, quote_path
from wi_tui.traces.exact_json import dumps
from wi_tui.traces.markup import csv_row

_OWN_RULES = ("wi", "pairs", "mdd", "weighted")
_LONGEST_SEQUENCE = 2_000  # characters, in a command that is printed
_HEADINGS = ("position", "job", "t", "d", "completion", "tardiness")


@reads_jobs
def check(
    file: options.FileArgument,
    reading: ReadOptions,
    sequence: Annotated[
        str, Option(metavar="IDS", help="Every job once, such as 3,1,2 or 'J3 -> J1 -> J2'.")
    ],
    rule: Annotated[
        str,
        Option(
            metavar="NAME",
            help="wi for W-I's own sequence, pairs for the paper's condition on neighbours, mdd "
            "for MDD under any tie-break, weighted for Rachamadugu's condition, "
            f"or one of {', '.join(each.name for each in RULES)}.",
        ),
    ] = "wi",
    exact: Annotated[
        bool, Option("--exact", help="Accept only the rule's own way of breaking ties.")
    ] = False,
    form: options.FormOption = None,
    sort_ties: SortTiesOption = "edd",
    as_json: options.Json = False,
) -> None:
    """Check your own sequence. Exit 1 if it breaks the rule."""
    rule = rule.lower() if rule.lower() in _OWN_RULES else rule
    textbook_rule = None if rule in _OWN_RULES else _textbook_rule(rule)
    if exact and rule in ("pairs", "weighted"):
        raise InputError(f"--exact needs a method, and --rule {rule} is only a condition")
    debugger, _ = open_file(file, reading, form, None)
    instance = debugger.instance
    textbook_rule = textbook_rule and for_start(textbook_rule, instance.start)
    if rule == "weighted" and not instance.weights:
        raise InputError("--rule weighted: the file has no weights, which a column w would give")
    with naming_option("--sequence"):
        typed = read_sequence(sequence, instance)
    notify([clip(typed.notice, 400)] if typed.notice else [])

    with report_crashes(debugger):
        jobs, marking = typed.jobs, Marking(instance, typed.jobs, exact)
        if textbook_rule:
            marking.against_textbook_rule(textbook_rule, sort_ties)
        elif rule == "wi":
            marking.against_wi(debugger.table)
        elif rule == "pairs":
            marking.against_pairs(debugger.table)
        elif rule == "mdd":
            marking.against_mdd()
        else:
            marking.against_weighted_condition()
        if marking.faults or not textbook_rule:
            marking.name_textbook_rules(but=textbook_rule)
        marking.check_total(typed)

        if as_json:
            fault = "\n".join(marking.faults) or None
            verdict = {"passed": not fault, "fault": fault, "state": fault and marking.state}
            write_data(dumps(verdict | measures_record(instance, jobs), ascii_only=True) + "\n")
        else:
            say("Your answer is wrong." if marking.faults else "Your answer is right.", "bold")
            say("\n".join(marking.remarks))
            if marking.state is not None:
                command = _debugger_command(file, reading, form, sequence, jobs)
                say(f"To see in the debugger where it goes wrong:\n  {command}")
            say()
            _print_schedule(instance, jobs)
            if rule == "weighted":
                total = decimal_text(weighted_tardiness(instance, jobs))
                say(f"Total weighted tardiness {total}.", "bold")
            _print_measures(instance, jobs)
    raise Exit(1 if marking.faults else 0)


def _textbook_rule(name: str) -> Rule:
    if rule := rule_named(name):
        return rule
    listed = ", ".join([*_OWN_RULES, *(each.name for each in RULES)])
    raise InputError(f"--rule: there is no rule '{clip(name, 30)}'; the rules are {listed}")


def _debugger_command(
    file: str, reading: ReadOptions, form: Form | None, typed: str, jobs: Sequence[Job]
) -> str:
    """The command that opens the same jobs with this answer."""
    given = {key: str(value) for key, value in asdict(reading).items() if value is not None}
    given |= {"form": form} if form else {}
    text = typed if typed.isprintable() else csv_row(ids(jobs)).strip()
    is_short = len(text) <= _LONGEST_SEQUENCE
    words = as_typed(given | {"sequence": text if is_short else "THE SAME"})
    path = f"./{file}" if file in COMMANDS else file
    return f"wi-tui {printable(quote_path(path))} {words}"


def _print_schedule(instance: Instance, jobs: Sequence[Job]) -> None:
    slots, names = Timetable(jobs, instance.start), Names.of(instance)
    rows = (
        [str(k), names.name(job, 30), *map(decimal_text, (job.t, job.d, completion, tardiness))]
        for k, (job, _, completion, tardiness) in enumerate(slots, 1)
    )
    stdout_console().print(table(_HEADINGS, rows, "rlrrrr"))
    say(f"\nTotal tardiness {decimal_text(slots.tardiness)}.", "bold")


def _print_measures(instance: Instance, jobs: Sequence[Job]) -> None:
    figures = measure(instance, jobs)
    row = [str(figures.late_jobs), *measures_row(figures, MEASURE_WIDTH)]
    headings = [each.replace(" ", "\n") for each in ("late jobs", *HEADINGS)]
    say()
    stdout_console().print(table(headings, [row], "r" * len(row)))

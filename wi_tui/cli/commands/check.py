"""`wi-tui check`: a user's own sequence against a rule."""

import csv
from collections.abc import Callable, Sequence
from functools import partial
from typing import Annotated, Literal

from typer import Exit, Option

from wi_tui.checking import sequences
from wi_tui.cli import options
from wi_tui.cli.opening import open_file
from wi_tui.cli.printing.console import say, stdout_console, table
from wi_tui.cli.process.crash import report_crashes
from wi_tui.cli.reading import reads_jobs
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job, Timetable, first_difference, ids
from wi_tui.core.pair import Pair
from wi_tui.core.times import decimal_text
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.study.weighted import weighted_tardiness
from wi_tui.text import mention, name, plural
from wi_tui.timeline.seek import last_state
from wi_tui.timeline.table import TurnTable

_HEADINGS = ("position", "job", "t", "d", "completion", "tardiness")


@reads_jobs
def check(
    file: options.FileArgument,
    reading: ReadOptions,
    sequence: Annotated[str, Option(metavar="IDS", help="Every job once, such as 3,1,2.")],
    rule: Annotated[
        Literal["wi", "mdd", "weighted"],
        Option(help="The W-I condition, MDD under any tie-break, or Rachamadugu's condition."),
    ] = "wi",
    form: options.FormOption = None,
) -> None:
    """Check your own sequence. Exit 1 if it breaks the rule."""
    debugger, _ = open_file(file, reading, form, None)
    instance = debugger.instance
    if rule == "weighted" and not instance.weights:
        raise InputError("--rule weighted: the file has no weights, which a column w would give")
    with options.naming_option("--sequence"):
        jobs = sequences.as_sequence(_split(sequence, instance), instance)
    with report_crashes(debugger):
        _print_schedule(instance, jobs)
        if rule == "wi":
            holds = _check_wi(debugger.table, jobs)
        elif rule == "mdd":
            holds = not (fault := sequences.wrong_pick(instance, jobs))
            say(fault or "MDD gives this sequence, under some tie-break.")
        else:
            say(
                f"Total weighted tardiness {decimal_text(weighted_tardiness(instance, jobs))}.",
                "bold",
            )
            breach = partial(sequences.weighted_breach, instance=instance)
            holds = not _report("Rachamadugu's weighted condition", instance, jobs, breach)
    raise Exit(0 if holds else 1)


def _split(text: str, instance: Instance) -> list[str]:
    separator = "," if "," in text or text.strip() in ids(instance.jobs) else " "
    line = text.strip().replace("\r", "").replace("\n", separator)
    cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    return [cell.strip() for cell in cells if cell.strip()]


def _print_schedule(instance: Instance, jobs: Sequence[Job]) -> None:
    slots = Timetable(jobs, instance.start)
    rows = (
        [str(k), name(job, 30), *map(decimal_text, (job.t, job.d, completion, tardiness))]
        for k, (job, _, completion, tardiness) in enumerate(slots, 1)
    )
    stdout_console().print(table(_HEADINGS, rows, "rlrrrr"))
    say(f"\nTotal tardiness {decimal_text(slots.tardiness)}.", "bold")


def _report(
    condition: str, instance: Instance, jobs: Sequence[Job], breach: Callable[[Pair], str]
) -> list[Pair]:
    """Print each pair that breaks a condition, and return them."""
    broken = [(k, pair) for k, pair in sequences.neighbours(instance, jobs) if breach(pair)]
    where = f"is broken by {plural(len(broken), 'pair')}:" if broken else "holds throughout."
    lines = [f"  Positions {k} and {k + 1}: {breach(pair)}" for k, pair in broken]
    say("\n".join([f"{condition} {where}", *lines]))
    return [pair for _, pair in broken]


def _check_wi(turns: TurnTable, jobs: Sequence[Job]) -> bool:
    instance, breach = turns.instance, partial(sequences.wi_breach, form=turns.form)
    broken = _report(f"The W-I condition ({turns.form})", instance, jobs, breach)
    if broken and all(map(sequences.is_draw, broken)):
        accepted = (
            "" if sequences.wrong_pick(instance, jobs) else " --rule mdd accepts this sequence."
        )
        say(f"The only faults are ties: in each of those pairs MDD's indices are equal.{accepted}")
    answer = last_state(turns).scheduled
    if (k := first_difference(jobs, answer)) is None:
        say("This is W-I's own sequence.")
    else:
        say(
            f"It leaves W-I's sequence at position {k + 1}, where W-I has {mention(answer[k])}. "
            f"W-I's total tardiness is {decimal_text(instance.tardiness(answer))}."
        )
    return not broken

"""`wi-tui check`: a user's own sequence against the W-I condition."""

import csv
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated

from typer import Exit, Option

from wi_tui.cli import options
from wi_tui.cli.crash import reporting_crashes
from wi_tui.cli.opening import open_file
from wi_tui.cli.output import out, say, table
from wi_tui.cli.reading import reads_jobs
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job, Timetable, first_difference
from wi_tui.core.pair import Form, Pair
from wi_tui.core.times import decimal_text
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.text import clip, mention, name, plural
from wi_tui.timeline.seek import last_state
from wi_tui.timeline.table import TurnTable

_HEADINGS = ("position", "job", "t", "d", "completion", "tardiness")


@reads_jobs
def check(
    file: options.File,
    reading: ReadOptions,
    sequence: Annotated[str, Option(metavar="IDS", help="Every job once, such as 3,1,2.")],
    form: options.FormOption = None,
) -> None:
    """Check your own sequence. Exit 1 if it breaks the W-I condition."""
    debugger, _ = open_file(file, reading, form, None)
    instance, form = debugger.instance, debugger.table.form
    with options.blaming("--sequence"):
        jobs = _read_sequence(sequence, instance)
    with reporting_crashes(debugger):
        slots = list(Timetable(jobs, instance.start))
        rows = (
            [str(k), name(job, 30), *map(decimal_text, (job.t, job.d, completion, tardiness))]
            for k, (job, _, completion, tardiness) in enumerate(slots, 1)
        )
        out().print(table(_HEADINGS, rows, numeric=[h for h in _HEADINGS if h != "job"]))
        say(f"\nTotal tardiness {decimal_text(instance.tardiness(jobs))}.", "bold")
        pairs = (Pair(i.job, j.job, i.start) for i, j in pairwise(slots))
        broken = {k: pair for k, pair in enumerate(pairs, 1) if not pair.meets_condition(form)}
        where = f"is broken by {plural(len(broken), 'pair')}:" if broken else "holds throughout."
        say(f"The W-I condition ({form}) {where}")
        for position, pair in broken.items():
            say(f"  Positions {position} and {position + 1}: {_breach(pair, form)}")
        _compare_with_wi(jobs, debugger.table)
    raise Exit(1 if broken else 0)


def _read_sequence(text: str, instance: Instance) -> list[Job]:
    known = {job.id: job for job in instance.jobs}
    separator = "," if "," in text or text.strip() in known else " "
    line = text.strip().replace("\r", "").replace("\n", separator)
    cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    given = Counter(cell.strip() for cell in cells if cell.strip())
    faults = {
        "unknown": [each for each in given if each not in known],
        "repeated": [each for each, times in given.items() if times > 1],
        "missing": [each for each in known if each not in given],
    }
    if any(faults.values()):
        raise InputError("; ".join(_listed(kind, ids) for kind, ids in faults.items() if ids))
    return [known[each] for each in given]


def _listed(kind: str, ids: list[str]) -> str:
    more = f" and {len(ids) - 20} more" if len(ids) > 20 else ""
    return f"{kind}: {', '.join(clip(each, 30) for each in ids[:20])}{more}"


def _breach(pair: Pair, form: Form) -> str:
    i, j, S = pair
    left, right = pair.sides
    sign = "<" if left < right else ">" if left > right else "="
    test = f"{decimal_text(S)} + {decimal_text(left - S)} {sign} {decimal_text(right)}"
    rule, ours, theirs = ("the shorter job goes first, but t", i.t, j.t)
    if pair.is_edd_case(form):
        rule, ours, theirs = ("the earlier due date goes first, but d", i.d, j.d)
    alone = Instance([i, j], S)
    gain = alone.tardiness([i, j]) - alone.tardiness([j, i])
    return (
        f"{mention(i)} before {mention(j)} at time {decimal_text(S)}.\n"
        f"    As {test}, {rule} is {decimal_text(ours)} > {decimal_text(theirs)}. "
        f"Swapping them gains {decimal_text(gain)}."
    )


def _compare_with_wi(jobs: Sequence[Job], turns: TurnTable) -> None:
    answer = last_state(turns).scheduled
    k = first_difference(jobs, answer)
    if k is None:
        say("This is W-I's own sequence.")
    else:
        say(
            f"It leaves W-I's sequence at position {k + 1}, where W-I has {mention(answer[k])}. "
            f"W-I's total tardiness is {decimal_text(turns.instance.tardiness(answer))}."
        )

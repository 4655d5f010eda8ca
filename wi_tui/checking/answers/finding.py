"""Someone's answer against the run: what is wrong, at which step, and the likely cause.

`verify` prints an examination, and the debugger shows its finding, so the two always agree.
"""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple, get_args

from wi_tui.checking.answers.breaches import as_sequence, wrong_pick
from wi_tui.checking.answers.equal_jobs import first_real_difference
from wi_tui.checking.answers.likely_cause import explain_sequence
from wi_tui.checking.answers.trace_differences import (
    Difference,
    Field,
    check,
    comparable,
    first_missing,
    missing_state,
    result_fields,
)
from wi_tui.checking.answers.where_cause_acts import locate
from wi_tui.checking.answers.wrong_sequence import Parting, find_partings, first_wrong_position
from wi_tui.checking.answers.wrong_state import Diagnosis, diagnose, guess_cause
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job
from wi_tui.core.mdd import Ties, first_wrong_pick, mdd_sequence
from wi_tui.core.pair import Form
from wi_tui.debugger.checked import Cause, CheckedAnswer, Ending, Finding, GivenAnswer, Phrasings
from wi_tui.debugger.story import step_that_settles
from wi_tui.names import NAME_WIDTH, Names
from wi_tui.tasks import Task
from wi_tui.text import clip, format_count, number, plural
from wi_tui.timeline.seek import last_state, seek
from wi_tui.timeline.table import TurnTable
from wi_tui.traces.checked import results_of
from wi_tui.traces.trace import Trace, as_own_trace

_MOST_JOBS_LISTED = 30
_PARTS_LISTED = (6, 3, 1)  # jobs, from the position at which two sequences part
_CLAIMS = {
    "wi sequence": "W-I's sequence",
    "wi tardiness": "W-I's total tardiness",
    "mdd sequence": "MDD's sequence",
    "mdd tardiness": "MDD's total tardiness",
}


class Examination(NamedTuple):
    """A finding for the screen, and the fields that differ for a report."""

    finding: Finding
    diagnosis: Diagnosis | None = None


def check_answer(given: GivenAnswer, instance: Instance, ties: Ties) -> Task[CheckedAnswer]:
    """The answer, with what is found in each form."""
    findings = {}
    for form in get_args(Form):
        findings[form] = (yield from examine(given, TurnTable(instance, form), ties)).finding
    return CheckedAnswer(instance, given, findings)


def examine(given: GivenAnswer, table: TurnTable, ties: Ties) -> Task[Examination]:
    """Check an answer in one form. A cause that was named before is not guessed again."""
    trace = as_own_trace(given, table.instance, table.form, ties)
    jobs = _named_once(results_of(given).get("wi", {}).get("sequence"), table.instance)
    method, right = "W-I", last_state(table).scheduled
    if given.rule == "mdd":
        is_valid = jobs and not first_wrong_pick(table.instance, jobs)  # under some tie-break
        method, right = "MDD", tuple(jobs or ()) if is_valid else mdd_sequence(table.instance)
        fields = [each for each in result_fields(trace, "wi", right) if not each.agrees]
        renamed = [each._replace(name=each.name.replace("wi", "mdd")) for each in fields]
        renamed += [each for each in result_fields(trace, "mdd", right) if not each.agrees]
        difference = Difference("its result", renamed) if renamed else None
    else:
        difference = yield from check(trace, table)
    last_lines = given.ending.lines if given.ending else ()
    if difference is None:
        finding = _with_no_difference(given, trace, table, method, right)
        return Examination(finding._replace(jobs=jobs, last_lines=last_lines))

    diagnosis = diagnose(trace, table, difference)
    cause = yield from _cause(given, trace, table, diagnosis, jobs)
    if difference.number is not None and _only_log_differs(given, table):
        finding, diagnosis = _of_the_log(diagnosis, table), diagnosis._replace(account=[])
    elif difference.number is not None:
        finding = _of_a_state(diagnosis, trace, table)
    elif jobs and (position := first_real_difference(jobs, right)) is not None:
        (state, at_the_step), *others = _partings(jobs, table, method, cause)
        told = _side_by_side(given, table.instance, jobs, method, right, position)
        finding = Finding(False, state, told, at_the_step=at_the_step, other_states=others)
    else:
        finding = _of_the_result(given, table, diagnosis.difference.wrong[0], jobs)
    if given.ending:
        finding = finding._replace(difference=_with_ending(finding.difference, given.ending))
    return Examination(finding._replace(cause=cause, jobs=jobs, last_lines=last_lines), diagnosis)


def _only_log_differs(given: GivenAnswer, table: TurnTable) -> bool:
    """Whether `test` found every sequence right, and this answer bears that out."""
    if given.only_log_differs != table.form:
        return False
    claimed = results_of(given).get("wi", {}).get("sequence")
    if claimed is None and given.states:
        claimed = given.states[-1].get("scheduled")
        if isinstance(claimed, list) and len(claimed) == len(table.answer) - 1:
            # A log that leaves out the closing state has yet to schedule the last job.
            claimed = [*claimed, *(job.id for job in table.answer if job.id not in claimed)]
    jobs = _named_once(claimed, table.instance)
    return jobs is not None and first_real_difference(jobs, table.answer) is None


def _with_ending(told: Phrasings, ending: Ending) -> Phrasings:
    """The same, and how the program ended. The shortest way leaves room for its wrong values."""
    in_full, briefly = (each.in_words("later") for each in (ending, Ending(ending.kind)))
    return (*(f"{each} It {in_full}." for each in told), f"{told[-1]} It {briefly}.", told[-1])


def _named_once(claimed: object, instance: Instance) -> list[Job] | None:
    """The jobs of a sequence, if that is a list which names each job once."""
    if isinstance(claimed, list) and all(isinstance(each, str) for each in claimed):
        with suppress(InputError):
            return as_sequence(claimed, instance)
    return None


def _cause(
    given: GivenAnswer,
    trace: Trace,
    table: TurnTable,
    diagnosis: Diagnosis,
    jobs: Sequence[Job] | None,
) -> Task[Cause | None]:
    if table.form in given.causes:
        return given.causes[table.form]
    if given.rule == "mdd":
        return None
    if given.by == "hand" and jobs:
        is_right = first_real_difference(jobs, last_state(table).scheduled) is None
        guess = None if is_right else explain_sequence(jobs, table)
    else:
        guess = yield from guess_cause(trace, table, diagnosis)
    if guess is None:
        return None
    return (
        Cause(guess.text, guess.brief) if comparable(trace) else (yield from locate(guess, table))
    )


def _with_no_difference(
    given: GivenAnswer, trace: Trace, table: TurnTable, method: str, right: Sequence[Job]
) -> Finding:
    recorded = [record["index"] for record in comparable(trace)]
    last = max(recorded, default=table.steps)
    if given.ending:
        return _of_the_ending(given, given.ending, max(recorded, default=None), table)
    if given.missing:
        return Finding(False, last, (given.missing,))
    gap = first_missing(trace, table) if recorded and given.rule == "wi" else None
    if gap is not None and given.complete is not False:
        right_so_far = "The states that your program gives are right, but it leaves some out."
        missing = missing_state(trace, table)
        return Finding(False, gap, (f"{right_so_far} {missing}", missing))
    total = number(table.instance.tardiness(right))
    what, lacks = "What your program gives is right", ""
    if recorded:
        what = f"Your program is right in the {plural(len(recorded), 'state')} that it gives"
        lacks = missing_state(trace, table)
    elif given.sequence is not None:
        what = f"Your sequence is right: it is {method}'s, with tardiness {total}"
    elif given.tardiness is not None:
        what = f"Your total, {total}, is right"
    form = f", in the {table.form} form" if method == "W-I" else ""
    told = (
        f"{what}{form}. {lacks}".strip(),
        f"{what}{', but it leaves some out' if lacks else ''}.",
    )
    return Finding(True, 0 if recorded else table.steps, told)


def _of_the_ending(
    given: GivenAnswer, ending: Ending, last: int | None, table: TurnTable
) -> Finding:
    """A program that printed nothing wrong, and did not end well. `last` is its last state."""
    if last is not None:
        state, when = last, f"after it printed state {format_count(last)}"
        where = "" if last == table.steps else ", so look at this step"
        at_the_step = f"The states that it printed are right{where}."
    elif given.sequence is not None:
        state, when, at_the_step = table.steps, "after it printed the right sequence", ""
    else:
        state, when = 0, "before it printed a sequence"
        at_the_step = "This is the right run, to step through beside your program."
    endings = (ending._replace(message=clip(ending.message, width)) for width in (400, 110, 40))
    told = tuple(f"Your program {each.in_words(when)}." for each in endings)
    return Finding(False, state, told, at_the_step=at_the_step)


def _of_the_log(diagnosis: Diagnosis, table: TurnTable) -> Finding:
    """The first state that differs, of a program whose sequences are all right."""
    wrong = diagnosis.difference.number
    assert wrong is not None
    opening = (
        f"Your program's sequence is right. Only its log differs, from state {format_count(wrong)}"
    )
    field = diagnosis.difference.wrong[0]
    theirs, ours = field.brief(24)
    ours = "null" if field.computed is None else ours
    there = f"it has {field.name} {theirs}, not {ours}"
    state = min(max(wrong - 1, 0), table.steps)
    return Finding(False, state, (f"{opening}: {there}.", f"{opening}."), wrong_state=wrong)


def _of_a_state(diagnosis: Diagnosis, trace: Trace, table: TurnTable) -> Finding:
    faulty, wrong = diagnosis.faulty_state, diagnosis.difference.number
    if faulty is None:
        last = format_count(table.steps)
        told = f"Your program goes on after state {last}, where the run ends."
        return Finding(False, table.steps, (told,), wrong_state=wrong)
    opening = "Before the first step"
    if faulty >= 0:
        step = seek(table, faulty).step
        is_recorded = faulty == 0 or any(each["index"] == faulty for each in comparable(trace))
        when = diagnosis.when if is_recorded else "By the end of"
        opening = f"{when} the Step {step} at state {format_count(faulty)}"
    told_so = tuple(f"{opening}, {diagnosis.what_is_wrong(width)}" for width in (40, 24, 12))
    return Finding(False, max(faulty, 0), told_so, wrong_state=wrong)


def _side_by_side(
    given: GivenAnswer,
    instance: Instance,
    jobs: Sequence[Job],
    method: str,
    right: Sequence[Job],
    position: int,
) -> Phrasings:
    """The two sequences with their totals: whole, and then only from where they part."""
    theirs, ours = (instance.tardiness(each) for each in (jobs, right))
    total = f"tardiness {number(theirs)}"
    if given.tardiness not in (None, theirs):
        total += f", but given as {clip(str(given.tardiness), 12)}"

    names = Names.of(instance)

    def listed(sequence: Sequence[Job], first: int, count: int, name_width: int) -> str:
        more = ", …" if first + count < len(sequence) else ""
        return (
            ", ".join(names.name(job, name_width) for job in sequence[first : first + count]) + more
        )

    def both(first: int, count: int, name_width: int = 24) -> str:
        return (
            f"gives {listed(jobs, first, count, name_width)} ({total}); "
            f"{method} gives {listed(right, first, count, name_width)} ({number(ours)})."
        )

    whole = [f"Yours {both(0, len(jobs))}"] if len(jobs) <= _MOST_JOBS_LISTED else []
    opening = f"From position {position + 1:,}, yours" if position else "Yours"
    parts = [f"{opening} {both(position, count, NAME_WIDTH)}" for count in _PARTS_LISTED]
    briefest = (
        f"Yours ({total}) differs from {method}'s ({number(ours)}) at position {position + 1:,}."
    )
    return (*whole, *parts, briefest)


def _partings(
    jobs: Sequence[Job], table: TurnTable, method: str, cause: Cause | None
) -> list[Parting]:
    """Where to open for a wrong sequence of all the jobs."""
    if cause and cause.state is not None and cause.state < table.steps:
        return [Parting(cause.state, cause.effect)]
    if method == "W-I":
        return find_partings(jobs, table)
    position = first_real_difference(jobs, table.answer) or 0
    told = " ".join(wrong_pick(table.instance, jobs).split())
    return [Parting(step_that_settles(table, position), told)]


def _of_the_result(
    given: GivenAnswer, table: TurnTable, field: Field, jobs: Sequence[Job] | None
) -> Finding:
    """A sequence that lacks a job, a wrong total, or another wrong claim about the whole run."""
    theirs, ours = field.brief(40)
    method, _, key = field.name.partition(" ")
    is_own = method == given.rule
    if is_own and key == "sequence" and isinstance(field.recorded, list):
        try:
            as_sequence(list(map(str, field.recorded)), table.instance)
        except InputError as error:
            told = (
                f"Yours gives {theirs}, which does not name each job once ({clip(str(error), 60)})."
            )
            by_id = {job.id: job for job in table.instance.jobs}
            named = [by_id.get(str(name)) for name in field.recorded]
            state, text = (
                first_wrong_position(named, table) if method == "wi" else (table.steps, "")
            )
            return Finding(False, state, (told,), at_the_step=text)
    if is_own and key == "tardiness" and jobs:
        told = f"Your sequence is right, but its total tardiness is {ours}, not {theirs}."
    else:
        what = _CLAIMS.get(field.name, f"'{field.name}'")
        told = f"Yours gives {what} as {theirs}, but that is {ours}."
    return Finding(False, table.steps, (told,))

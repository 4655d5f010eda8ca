"""Someone's answer against the run: what is wrong, at which step, and the likely cause.

`verify` prints an examination, and the debugger shows its finding, so the two always agree.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from typing import Any, NamedTuple, get_args

from wi_tui.checking.diagnosis import Diagnosis, diagnose, guess_cause
from wi_tui.checking.equal_jobs import first_real_difference
from wi_tui.checking.first_slip import locate
from wi_tui.checking.guesses import explain_sequence
from wi_tui.checking.sequences import as_sequence, wrong_pick
from wi_tui.checking.trace_differences import Difference, Field, check, comparable, result_fields
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job
from wi_tui.core.mdd import Ties, first_wrong_pick, mdd_sequence
from wi_tui.core.pair import Form
from wi_tui.debugger.checked import Cause, CheckedAnswer, Finding, Phrasings
from wi_tui.debugger.story import step_that_settles
from wi_tui.debugger.view import names_in
from wi_tui.names import NAME_WIDTH, Names
from wi_tui.tasks import Task
from wi_tui.text import clip, format_count, number, plural, printable
from wi_tui.timeline.seek import last_state
from wi_tui.timeline.table import TurnTable
from wi_tui.traces.checked import as_own_trace, stored_causes
from wi_tui.traces.trace import Trace

_MOST_JOBS_LISTED = 30
_PARTS_LISTED = (6, 3, 1)  # jobs, from the position at which two sequences part


class Examination(NamedTuple):
    """A finding for the screen, and the fields that differ for a report."""

    finding: Finding
    diagnosis: Diagnosis | None = None


def check_answer(given: Mapping[str, Any], instance: Instance, ties: Ties) -> Task[CheckedAnswer]:
    """The answer, with what is found in each form."""
    findings = {}
    for form in get_args(Form):
        findings[form] = (yield from examine(given, TurnTable(instance, form), ties)).finding
    return CheckedAnswer.unexamined(instance, given)._replace(findings=findings)


def examine(given: Mapping[str, Any], table: TurnTable, ties: Ties) -> Task[Examination]:
    """Check an answer in one form. A cause that was named before is not guessed again."""
    trace = as_own_trace(given, table.instance, ties)
    jobs = _sequence_in(trace)
    method, right = "W-I", last_state(table).scheduled
    if given.get("rule") == "mdd":
        is_valid = jobs and not first_wrong_pick(table.instance, jobs)  # under some tie-break
        method, right = "MDD", tuple(jobs or ()) if is_valid else mdd_sequence(table.instance)
        fields = [each for each in result_fields(trace, "wi", right) if not each.agrees]
        renamed = [each._replace(name=each.name.replace("wi", "mdd")) for each in fields]
        difference = Difference("its result", renamed) if fields else None
    else:
        difference = yield from check(trace, table)
    if difference is None:
        return Examination(_with_no_difference(given, trace, table, method, right))

    diagnosis = diagnose(trace, table, difference)
    cause = yield from _cause(given, trace, table, diagnosis, jobs)
    if difference.number is not None:
        finding = _of_a_state(diagnosis, trace, table)
    elif jobs and (position := first_real_difference(jobs, right)) is not None:
        finding = Finding(False, table.steps, _side_by_side(trace, jobs, method, right, position))
        if cause and cause.state is not None and cause.state < table.steps:
            finding = finding._replace(state=cause.state, at_the_step=cause.effect)
        else:
            finding = _at_the_parting(finding, jobs, table, method)
    else:
        told = _of_the_result(trace, diagnosis.difference.wrong[0], jobs)
        finding = Finding(False, table.steps, (told,))
    return Examination(finding._replace(cause=cause), diagnosis)


def _claim(trace: Trace, key: str) -> object:
    result = trace.result.get("wi")
    return result.get(key) if isinstance(result, dict) else None


def _sequence_in(trace: Trace) -> list[Job] | None:
    """The sequence that it gives, if that names each job once."""
    claimed = _claim(trace, "sequence")
    if isinstance(claimed, list) and all(isinstance(each, str) for each in claimed):
        with suppress(InputError):
            return as_sequence(claimed, trace.instance)
    return None


def _cause(
    given: Mapping[str, Any],
    trace: Trace,
    table: TurnTable,
    diagnosis: Diagnosis,
    jobs: Sequence[Job] | None,
) -> Task[Cause | None]:
    if table.form in (stored := stored_causes(given)):
        return stored[table.form]
    if given.get("rule") == "mdd":
        return None
    if given.get("by") == "hand" and jobs:  # as `check` does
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
    given: Mapping[str, Any], trace: Trace, table: TurnTable, method: str, right: Sequence[Job]
) -> Finding:
    recorded = [record["index"] for record in comparable(trace)]
    if missing := given.get("missing"):
        return Finding(False, max(recorded, default=table.steps), (printable(missing),))
    total = number(table.instance.tardiness(right))
    what = f"Your total, {total}, is right"
    if recorded:
        what = f"Your program is right in the {plural(len(recorded), 'state')} that it gives"
    elif _claim(trace, "sequence") is not None:
        what = f"Your sequence is right: it is {method}'s, with tardiness {total}"
    form = f", in the {table.form} form" if method == "W-I" else ""
    return Finding(True, table.steps, (f"{what}{form}.", f"{what}."))


def _of_a_state(diagnosis: Diagnosis, trace: Trace, table: TurnTable) -> Finding:
    faulty, wrong = diagnosis.faulty_state, diagnosis.difference.number
    if faulty is None:
        last = format_count(table.steps)
        told = f"Your program goes on after state {last}, where the run ends."
        return Finding(False, table.steps, (told,), wrong_state=wrong)
    opening = "Before any step has run, your program"
    if faulty >= 0:
        is_recorded = faulty == 0 or any(each["index"] == faulty for each in comparable(trace))
        when = "In" if is_recorded else "In or before"
        opening = f"{when} the step at state {format_count(faulty)}, your program"
    sizes = ((3, 40), (2, 24), (1, 24))  # how many fields, and how wide
    told_so = tuple(f"{opening} {diagnosis.what_was_done(*size)}." for size in sizes)
    return Finding(False, max(faulty, 0), told_so, wrong_state=wrong)


def _side_by_side(
    trace: Trace, jobs: Sequence[Job], method: str, right: Sequence[Job], position: int
) -> Phrasings:
    """The two sequences with their totals: whole, and then only from where they part."""
    theirs, ours = (trace.instance.tardiness(each) for each in (jobs, right))
    total, stated = f"tardiness {number(theirs)}", _claim(trace, "tardiness")
    if type(stated) in (int, Decimal) and stated != theirs:
        total += f", but given as {clip(str(stated), 12)}"

    names = Names.of(trace.instance)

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
    briefest = f"Yours ({total}) leaves {method}'s ({number(ours)}) at position {position + 1:,}."
    return (*whole, *parts, briefest)


def _at_the_parting(
    finding: Finding, jobs: Sequence[Job], table: TurnTable, method: str
) -> Finding:
    """The finding at the step that places W-I's job for good, where the two first differ."""
    own = last_state(table).scheduled
    position = first_real_difference(jobs, own) or 0
    if method == "MDD":
        told = " ".join(wrong_pick(table.instance, jobs).split())
        return finding._replace(state=step_that_settles(table, position), at_the_step=told)
    called = names_in(table).called
    told = (
        f"Here W-I gives position {position + 1:,} to {called(own[position])} for good. "
        f"Yours has {called(jobs[position])} there."
    )
    return finding._replace(state=step_that_settles(table, position), at_the_step=told)


def _of_the_result(trace: Trace, field: Field, jobs: Sequence[Job] | None) -> str:
    """A fault that lies in no step: the total, a sequence that lacks a job, or another claim."""
    theirs, ours = field.brief(40)
    if field.name.endswith("tardiness") and jobs:
        return f"Your sequence is right, but its total tardiness is {ours}, not {theirs}."
    claimed = _claim(trace, "sequence")
    if jobs is None and isinstance(claimed, list):
        try:
            as_sequence(list(map(str, claimed)), trace.instance)
        except InputError as error:
            return (
                f"Yours gives {theirs}, which does not name each job once ({clip(str(error), 60)})."
            )
    what = {"wi tardiness": "the total tardiness"}.get(field.name, f"'{field.name}'")
    return f"Yours gives {what} as {theirs}, but that is {ours}."

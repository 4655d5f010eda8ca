"""One case's verdict: whether a program's answer is right and, if not, what is wrong with it."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from wi_tui.checking.answers.breaches import as_sequence, wrong_pick
from wi_tui.checking.answers.equal_jobs import first_real_difference
from wi_tui.checking.answers.trace_differences import check, missing_state
from wi_tui.checking.answers.wrong_state import Diagnosis, diagnose
from wi_tui.checking.programs.contract import Answer, Assignment
from wi_tui.checking.programs.labelled_lines import quoted
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job, ids
from wi_tui.core.mdd import mdd_sequence
from wi_tui.core.times import Time, decimal_text
from wi_tui.debugger.checked import Trouble
from wi_tui.tasks import complete
from wi_tui.text import clip
from wi_tui.timeline.table import TurnTable

FailureKind = (
    Trouble
    | Literal["input not read", "no answer", "unclear", "incomplete", "sequence", "state", "total"]
)

NO_STATES = (
    "It prints no states, and --states requires them.\n"
    'Print each state as JSON, such as {"step": 1, "T": 0, "scheduled": []}: one a line, or all '
    "in a list."
)


class Failure(NamedTuple):
    """What is wrong with a program's answer to one case."""

    kind: FailureKind
    explanation: str
    diagnosis: Diagnosis | None = None  # for a wrong state, however the run ended
    costs_tardiness: bool = False  # for a wrong sequence: whether it is worse than the right one
    hint: str = ""  # a likely way out, which the report puts first


def judge(answer: Answer, instance: Instance, assignment: Assignment) -> Failure | None:
    """What is wrong with the answer, or None if it is right."""
    if assignment.rule == "mdd":
        return _judge_mdd(answer, instance, assignment.total_text)
    table = TurnTable(instance, assignment.form)
    return (
        _judge_states(answer, table, assignment.needs_states)
        or _judge_sequence(answer, table)
        or _judge_other_claims(answer, table)
        or _judge_total(answer, instance.tardiness(table.answer), assignment.total_text)
    )


def _judge_states(answer: Answer, table: TurnTable, needs_states: bool) -> Failure | None:
    if not (answer.trace and answer.has_states):
        return Failure("incomplete", NO_STATES) if needs_states else None
    if difference := complete(check(answer.trace, table)):
        diagnosis = diagnose(answer.trace, table, difference)
        return Failure("state", f"The trace first differs at {difference.where}.", diagnosis)
    missing = missing_state(answer.trace, table)
    if not missing or (answer.sequence("wi") is not None and not needs_states):
        return None
    wanted = "as --states asks" if needs_states else "or else its sequence"
    return Failure("incomplete", f"{missing} It must print a state for every step, {wanted}.")


def _judge_sequence(answer: Answer, table: TurnTable) -> Failure | None:
    instance, sequence = table.instance, answer.sequence("wi")
    if sequence is None and answer.has_states:
        return None
    jobs = _named_jobs(sequence, instance)
    if isinstance(jobs, Failure):
        return jobs
    position = first_real_difference(jobs, table.answer)
    if position is None:
        return None
    explanation = (
        f"Its sequence differs from W-I's at position {position + 1}.\n"
        f"  It gives:  {_with_tardiness(jobs, instance)}\n"
        f"  W-I gives: {_with_tardiness(table.answer, instance)}"
    )
    costs = instance.tardiness(jobs) > instance.tardiness(table.answer)
    if not costs:
        explanation += "\nThat costs no tardiness here, but it is not W-I's sequence."
    return Failure("sequence", explanation, costs_tardiness=costs)


def _judge_other_claims(answer: Answer, table: TurnTable) -> Failure | None:
    """The rest of JSON that has no states, such as its "tardiness"."""
    if not answer.trace or answer.has_states:
        return None
    if not (difference := complete(check(answer.trace, table))):
        return None
    field = difference.wrong[0]
    printed, computed = field.brief(60)
    return Failure("total", f"It gives '{field.name}' as {printed}, but that is {computed}.")


def _judge_mdd(answer: Answer, instance: Instance, total_text: str | None) -> Failure | None:
    jobs = _named_jobs(answer.final_order("mdd"), instance)
    if isinstance(jobs, Failure):
        return jobs
    if fault := wrong_pick(instance, jobs):
        explanation = f"It gives: {_with_tardiness(jobs, instance)}\n{fault}"
        costs = instance.tardiness(jobs) > instance.tardiness(mdd_sequence(instance))
        return Failure("sequence", explanation, costs_tardiness=costs)
    right = instance.tardiness(jobs)
    if (given := answer.result("mdd").get("tardiness", right)) != right:
        return _wrong_total(f"gives 'tardiness' as {clip(str(given), 30)}", right)
    return _judge_total(answer, right, total_text)


def _named_jobs(sequence: list[str] | None, instance: Instance) -> list[Job] | Failure:
    if sequence is None:
        return Failure(
            "no answer", 'Its JSON holds no states that can be checked, and no "sequence".'
        )
    try:
        return as_sequence(sequence, instance)
    except InputError as error:
        printed = clip(", ".join(sequence), 300) or "empty"
        return Failure(
            "incomplete", f"Its sequence, {printed}, does not name each job once ({error})."
        )


def _judge_total(answer: Answer, right: Time, total_text: str | None) -> Failure | None:
    if not answer.totals:
        if total_text is not None:
            return _wrong_total(f"prints no line that holds {quoted(total_text)}", right)
        # In place of a total of 0, a program may well say that no job is late.
        is_missing = answer.owes_total and right > 0
        return _wrong_total("prints no total, as it does elsewhere", right) if is_missing else None
    (line, total), *others = answer.totals
    for other_line, other in others:
        if (other and other.as_stated(right)) != (total and total.as_stated(right)):
            return Failure(
                "unclear",
                f"Its sequence is right, but two of its lines give different totals: "
                f"{quoted(line)} and {quoted(other_line)}. Put 'Total:' before the total tardiness "
                "only, or give --total with the words that stand before that.",
            )
    if total is None:
        return _wrong_total(f"has no number on the line {quoted(line)}", right)
    if total.equals(right):
        return None
    printed = clip(total.text, 30)
    return _wrong_total(
        f"gives the total tardiness as {printed}, on the line {quoted(line)}", right
    )


def _wrong_total(fault: str, right: Time) -> Failure:
    return Failure("total", f"Its sequence is right, but it {fault}. The total is {right}.")


def _with_tardiness(jobs: Sequence[Job], instance: Instance) -> str:
    return f"{', '.join(ids(jobs))}  (tardiness {decimal_text(instance.tardiness(jobs))})"

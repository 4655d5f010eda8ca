"""One case's verdict: whether a program's answer is right and, if not, what is wrong with it."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from wi_tui.checking.answers.answer import Answer
from wi_tui.checking.answers.lines import quoted
from wi_tui.checking.diagnosis import Diagnosis, diagnose
from wi_tui.checking.equal_jobs import first_real_difference
from wi_tui.checking.sequences import as_sequence, wrong_pick
from wi_tui.checking.trace_differences import check, comparable, missing_states
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job, ids
from wi_tui.core.mdd import mdd_sequence
from wi_tui.core.pair import Form
from wi_tui.core.times import Time, decimal_text
from wi_tui.debugger.checked import Trouble
from wi_tui.tasks import complete
from wi_tui.text import clip
from wi_tui.timeline.seek import last_state
from wi_tui.timeline.table import TurnTable
from wi_tui.traces.trace import Trace

Rule = Literal["wi", "mdd"]
FailureKind = (
    Trouble
    | Literal["input not read", "no answer", "unclear", "incomplete", "sequence", "state", "total"]
)

GIVE_TOTAL = "Give --total with the words that stand before its total."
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
    comes_after_an_answer: bool = False  # for a crash: whether it had printed a sequence by then


class Assignment(NamedTuple):
    """What the program is asked to do, and where it says that it prints its results."""

    rule: Rule = "wi"
    form: Form = "strict"
    answer_text: str | None = None
    needs_states: bool = False
    total_text: str | None = None


def judge(answer: Answer, instance: Instance, assignment: Assignment) -> Failure | None:
    """What is wrong with the answer, or None if it is right."""
    if assignment.rule == "mdd":
        return _judge_mdd(answer, instance, assignment.total_text)
    table = TurnTable(instance, assignment.form)
    if answer.trace and comparable(answer.trace):
        failure = _judge_states(answer.trace, table, assignment.needs_states)
    elif assignment.needs_states:
        failure = Failure("incomplete", NO_STATES)
    else:
        failure = _judge_sequence(answer, table)
    right = instance.tardiness(last_state(table).scheduled)
    return failure or _judge_total(answer, right, assignment.total_text)


def right_total(answer: Answer, instance: Instance, assignment: Assignment) -> Time:
    """The total tardiness that goes with an answer whose sequence is right."""
    if assignment.rule == "mdd" and answer.ids:  # its tie-break may be any
        return instance.tardiness(as_sequence(answer.ids, instance))
    return instance.tardiness(last_state(TurnTable(instance, assignment.form)).scheduled)


def _judge_sequence(answer: Answer, table: TurnTable) -> Failure | None:
    instance, right = table.instance, last_state(table).scheduled
    jobs = _named_jobs(answer, instance)
    if isinstance(jobs, Failure):
        return jobs
    position = first_real_difference(jobs, right)
    if position is not None:
        explanation = (
            f"Its sequence differs from W-I's at position {position + 1}.\n"
            f"  It gives:  {_with_tardiness(jobs, instance)}\n"
            f"  W-I gives: {_with_tardiness(right, instance)}"
        )
        costs = instance.tardiness(jobs) > instance.tardiness(right)
        if not costs:
            explanation += "\nThat costs no tardiness here, but it is not W-I's sequence."
        return Failure("sequence", explanation, costs_tardiness=costs)
    if answer.trace and (difference := complete(check(answer.trace, table))):
        field = difference.wrong[0]
        printed, computed = field.brief(60)
        return Failure("total", f"It gives '{field.name}' as {printed}, but that is {computed}.")
    return None


def _judge_states(trace: Trace, table: TurnTable, needs_states: bool) -> Failure | None:
    if difference := complete(check(trace, table)):
        diagnosis = diagnose(trace, table, difference)
        return Failure("state", f"The trace first differs at {difference.where}.", diagnosis)
    result = trace.result.get("wi")
    has_sequence = isinstance(result, dict) and "sequence" in result
    if has_all_states(trace, table) or (has_sequence and not needs_states):
        return None
    wanted = "It must give every state but the closing `done`"
    wanted += ", as --states asks." if needs_states else ', or else its "sequence".'
    return Failure("incomplete", f"{missing_states(trace, table)} {wanted}")


def has_all_states(trace: Trace, table: TurnTable) -> bool:
    """Whether every step is recorded. The state after the last step holds no decision."""
    return len({record["index"] for record in comparable(trace)} - {table.steps}) == table.steps


def _judge_mdd(answer: Answer, instance: Instance, total_text: str | None) -> Failure | None:
    results = answer.trace.result if answer.trace else {}
    result = results.get("mdd") or results.get("wi")
    if isinstance(result, dict) and isinstance(result.get("sequence"), list):
        answer = answer._replace(ids=list(map(str, result["sequence"])))
    jobs = _named_jobs(answer, instance)
    if isinstance(jobs, Failure):
        return jobs
    if fault := wrong_pick(instance, jobs):
        explanation = f"It gives: {_with_tardiness(jobs, instance)}\n{fault}"
        costs = instance.tardiness(jobs) > instance.tardiness(mdd_sequence(instance))
        return Failure("sequence", explanation, costs_tardiness=costs)
    right = instance.tardiness(jobs)
    if isinstance(result, dict) and result.get("tardiness", right) != right:
        return _wrong_total(f"gives 'tardiness' as {clip(str(result['tardiness']), 30)}", right)
    return _judge_total(answer, right, total_text)


def _named_jobs(answer: Answer, instance: Instance) -> list[Job] | Failure:
    if answer.ids is None:
        return Failure(
            "no answer", 'Its JSON holds no states that can be checked, and no "sequence".'
        )
    try:
        return as_sequence(answer.ids, instance)
    except InputError as error:
        printed = clip(", ".join(answer.ids), 300) or "empty"
        return Failure(
            "incomplete", f"Its sequence, {printed}, does not name each job once ({error})."
        )


def _judge_total(answer: Answer, right: Time, total_text: str | None) -> Failure | None:
    if answer.total is None:
        if total_text is not None:
            return _wrong_total(f"prints no number after {quoted(total_text)}", right)
        # In place of a total of 0, a program may well say that no job is late.
        is_missing = answer.owes_total and right > 0
        return _wrong_total("prints no total, as it does elsewhere", right) if is_missing else None
    if answer.total.equals(right):
        return None
    if answer.doubt:
        return Failure("unclear", f"Its sequence is right, but {answer.doubt}. {GIVE_TOTAL}")
    printed, line = clip(answer.total.text, 30), quoted(answer.total.quote)
    return _wrong_total(f"gives the total tardiness as {printed}, on the line {line}", right)


def _wrong_total(fault: str, right: Time) -> Failure:
    return Failure("total", f"Its sequence is right, but it {fault}. The total is {right}.")


def _with_tardiness(jobs: Sequence[Job], instance: Instance) -> str:
    return f"{', '.join(ids(jobs))}  (tardiness {decimal_text(instance.tardiness(jobs))})"

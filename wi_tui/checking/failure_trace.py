"""The trace that `test` leaves: the failing case, with the program's answer and the cause."""

from wi_tui.checking.answers.answer import Answer
from wi_tui.checking.cases import as_instance
from wi_tui.checking.examination import check_answer, examine
from wi_tui.checking.first_slip import locate
from wi_tui.checking.guesses import Guess
from wi_tui.checking.judge import Assignment, Failure
from wi_tui.checking.trace_differences import comparable
from wi_tui.checking.under_test import Attempt
from wi_tui.core.jobs import Instance
from wi_tui.core.pair import other_form
from wi_tui.debugger.cursor import Debugger
from wi_tui.tasks import complete
from wi_tui.traces.checked import answer_in, cause_record
from wi_tui.traces.trace import Record

_KINDS_WITH_AN_ANSWER = ("sequence", "state", "total", "incomplete")


def debugger_on(
    attempt: Attempt, assignment: Assignment, guess: Guess | None, source: str
) -> Debugger | None:
    """A debugger at the step that goes wrong. None if the run gave no answer that can be judged."""
    answer, failure = attempt.answer, attempt.failure
    if not (answer and failure and failure.kind in _KINDS_WITH_AN_ANSWER):
        return None
    instance = as_instance(attempt.case)
    debugger = Debugger(instance, assignment.form, source=source)
    given = _as_given(answer, instance, assignment)
    # All the cases together named this cause. One case alone might suggest another, so the other
    # form gets none.
    cause = complete(locate(guess, debugger.table)) if guess else None
    if cause and "states" in given:  # the states themselves show the step
        cause = cause._replace(state=None, effect="")
    given["causes"] = {assignment.form: cause_record(cause), other_form(assignment.form): None}
    if complete(examine(given, debugger.table, debugger.ties)).finding.is_right:
        given["missing"] = _what_is_missing(failure)
    debugger.hold(complete(check_answer(given, instance, debugger.ties)))
    return debugger


def _as_given(answer: Answer, instance: Instance, assignment: Assignment) -> Record:
    """What the program printed, and nothing that was worked out for it."""
    given: Record = answer_in(answer.trace) if answer.trace else {}
    has_states = answer.trace is not None and bool(comparable(answer.trace))
    if assignment.rule == "mdd":
        given = {"rule": "mdd"} | (given.get("result", {}).get("mdd") or given)
        given = {key: given[key] for key in ("rule", "sequence", "tardiness") if key in given}
    if answer.ids is not None and (assignment.rule == "mdd" or not has_states):
        given.setdefault("sequence", answer.ids)
    if answer.total and not answer.doubt:
        by_id = {job.id: job for job in instance.jobs}
        own = instance.tardiness(by_id[each] for each in answer.ids or () if each in by_id)
        given["tardiness"] = answer.total.as_stated(own)
    return given


def _what_is_missing(failure: Failure) -> str:
    """The fault of an answer that is right as far as it goes."""
    return failure.explanation.splitlines()[0]

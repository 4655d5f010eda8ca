"""The trace that `test` leaves: the failing case, with the program's answer and the cause."""

from dataclasses import replace

from wi_tui.checking.answers.answer import Answer
from wi_tui.checking.cases import as_instance
from wi_tui.checking.examination import check_answer, examine
from wi_tui.checking.first_slip import locate
from wi_tui.checking.judge import Assignment
from wi_tui.checking.report import VerdictReport
from wi_tui.checking.trace_differences import comparable
from wi_tui.core.jobs import Instance
from wi_tui.core.pair import other_form
from wi_tui.debugger.checked import GivenAnswer
from wi_tui.debugger.cursor import Debugger
from wi_tui.tasks import complete
from wi_tui.traces.checked import given_answer
from wi_tui.traces.trace import answer_in

_KINDS_WITH_NO_VERDICT = ("no answer", "unclear", "input not read")


def debugger_on(report: VerdictReport, source: str) -> Debugger | None:
    """A debugger at the step that goes wrong. None if the run gave no answer that can be judged."""
    assert report.verdict.smallest
    case, output, answer, failure = report.verdict.smallest
    if not (answer and failure) or failure.kind in _KINDS_WITH_NO_VERDICT:
        return None
    instance, form, guess = as_instance(case), report.assignment.form, report.guess()
    debugger = Debugger(instance, form, source=source)
    given = _as_given(answer, instance, report.assignment)
    # All the cases together named this cause. One case alone might suggest another, so the other
    # form gets none.
    cause = complete(locate(guess, debugger.table)) if guess else None
    if cause and given.states:  # the states themselves show the step
        cause = cause._replace(state=None, effect="")
    given = replace(
        given,
        ending=output.ending,
        only_log_differs=form if report.verdict.only_log_differs else None,
        causes={form: cause, other_form(form): None},
    )
    if complete(examine(given, debugger.table, debugger.ties)).finding.is_right:
        given = replace(given, missing=failure.explanation.splitlines()[0])
    debugger.hold(complete(check_answer(given, instance, debugger.ties)))
    return debugger


def _as_given(answer: Answer, instance: Instance, assignment: Assignment) -> GivenAnswer:
    """What the program printed, and nothing that was worked out for it."""
    trace = answer.trace
    given = answer_in(trace) if trace else GivenAnswer()
    if assignment.rule == "mdd":
        result = trace and (trace.result.get("mdd") or trace.result.get("wi"))
        own = given_answer([], {"wi": result})
        given = GivenAnswer(own.sequence, own.tardiness, rule="mdd")
    has_states = assignment.rule == "wi" and trace is not None and bool(comparable(trace))
    if given.sequence is None and not has_states:
        given = replace(given, sequence=answer.ids)
    if answer.total and not answer.doubt:
        by_id = {job.id: job for job in instance.jobs}
        total = instance.tardiness(by_id[each] for each in answer.ids or () if each in by_id)
        given = replace(given, tardiness=answer.total.as_stated(total))
    return given

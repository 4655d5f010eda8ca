"""The trace that `test` leaves: the failing case, with the program's answer and the cause."""

from dataclasses import replace

from wi_tui.checking.answers.finding import check_answer, examine
from wi_tui.checking.answers.where_cause_acts import locate
from wi_tui.checking.programs.cases import as_instance
from wi_tui.checking.programs.contract import Answer, Assignment
from wi_tui.checking.programs.report import VerdictReport
from wi_tui.core.jobs import Instance
from wi_tui.core.pair import other_form
from wi_tui.debugger.checked import GivenAnswer
from wi_tui.debugger.cursor import Debugger
from wi_tui.tasks import complete
from wi_tui.traces.checked import given_answer
from wi_tui.traces.trace import answer_in

_KINDS_WITH_NO_VERDICT = ("no answer", "unclear", "input not read")


def debugger_on(report: VerdictReport, source: str) -> Debugger | None:
    """A debugger at the step that goes wrong. None if the run has no verdict."""
    assert report.verdict.smallest
    case, output, answer, failure = report.verdict.smallest
    if not failure or failure.kind in _KINDS_WITH_NO_VERDICT:
        return None
    instance, form, guess = as_instance(case), report.assignment.form, report.guess()
    debugger = Debugger(instance, form, source=source)
    given = (
        _as_given(answer, instance, report.assignment)
        if answer
        else GivenAnswer(rule=report.assignment.rule)
    )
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
    if assignment.rule == "mdd":
        result = given_answer([], {"wi": answer.result("mdd")})
        given = GivenAnswer(answer.final_order("mdd"), result.tardiness, rule="mdd")
    else:
        given = answer_in(answer.trace) if answer.trace else GivenAnswer()
        given = given if answer.ids is None else replace(given, sequence=answer.ids)
    if total := next((total for _, total in answer.totals), None):
        by_id = {job.id: job for job in instance.jobs}
        jobs = [by_id[each] for each in answer.final_order(assignment.rule) or () if each in by_id]
        given = replace(given, tardiness=total.as_stated(instance.tardiness(jobs)))
    return given

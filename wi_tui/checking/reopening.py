"""Which answer a trace brings to the debugger, if it brings one."""

from typing import NamedTuple

from wi_tui.checking.trace_differences import check, comparable, has_result
from wi_tui.debugger.checked import CheckedAnswer
from wi_tui.tasks import Task
from wi_tui.timeline.table import TurnTable
from wi_tui.traces.checked import answer_in
from wi_tui.traces.trace import Trace


class AnswerToShow(NamedTuple):
    """A checked answer, and whether the trace itself is that answer."""

    answer: CheckedAnswer | None
    is_the_trace: bool = False


def answer_to_show(trace: Trace) -> Task[AnswerToShow]:
    """A trace that is wrong, or is only a result, is itself the answer. Else "checked" may be."""
    is_the_trace = has_result(trace) and not comparable(trace) and not trace.checked
    is_the_trace = is_the_trace or bool(
        (yield from check(trace, TurnTable(trace.instance, trace.form)))
    )
    given = answer_in(trace) if is_the_trace else trace.checked
    if given is None:
        return AnswerToShow(None)
    # Imported late, so that the debugger starts no slower for the usual mistakes.
    from wi_tui.checking.examination import check_answer

    return AnswerToShow((yield from check_answer(given, trace.instance, trace.ties)), is_the_trace)

"""Giving the debugger an answer: the one that a trace brings, or one that was typed.

The checks are imported late, so that a debugger with no answer starts no slower for them.
"""

from dataclasses import replace

from wi_tui.checking.answers.trace_differences import check, comparable, has_result
from wi_tui.core.jobs import Instance
from wi_tui.core.mdd import Ties
from wi_tui.debugger.checked import CheckedAnswer, GivenAnswer
from wi_tui.debugger.cursor import Debugger
from wi_tui.tasks import Task, complete
from wi_tui.timeline.table import TurnTable
from wi_tui.traces.trace import Trace, answer_in


def hold_answer_of(trace: Trace, debugger: Debugger) -> Task[bool]:
    """Show the trace's answer, if it has one. Returns whether the trace itself is that answer.

    It is, if someone's program wrote it, or if it is wrong. Else the answer is under "checked".
    """
    if trace.checked:  # so that a crash during the check does not lose it
        debugger.hold(CheckedAnswer(trace.instance, trace.checked, {}))
    is_a_programs = not trace.is_ours if comparable(trace) else has_result(trace)
    is_the_answer = (is_a_programs and not trace.checked) or bool(
        (yield from check(trace, TurnTable(trace.instance, trace.form)))
    )
    given = answer_in(trace) if is_the_answer else trace.checked
    debugger.hold((yield from _checked(given, trace.instance, trace.ties)) if given else None)
    if (yield from follow_start(debugger)):
        debugger.go_to_finding()
    return is_the_answer


def hold_sequence(debugger: Debugger, text: str) -> str:
    """Show a typed answer. Returns a notice, of how it was read. Raises InputError."""
    from wi_tui.checking.answers.typed_sequence import read_sequence

    instance = debugger.instance
    typed = read_sequence(text, instance)
    debugger.hold(complete(_checked(typed.as_answer(instance), instance, debugger.ties)))
    return typed.notice


def follow_start(debugger: Debugger) -> Task[bool]:
    """Check the answer again, if only the start time has changed. Returns whether it did."""
    answer, instance = debugger.answer_set_aside, debugger.instance
    if answer is None or answer.instance.jobs != instance.jobs:
        return False
    given = for_another_start(answer.given)
    debugger.hold_as_well((yield from _checked(given, instance, debugger.ties)))
    return True


def for_another_start(given: GivenAnswer) -> GivenAnswer:
    """The answer without what was found out about it, which held for its own start time."""
    return replace(given, causes={}, only_log_differs=None)


def _checked(given: GivenAnswer, instance: Instance, ties: Ties) -> Task[CheckedAnswer]:
    from wi_tui.checking.answers.finding import check_answer

    return check_answer(given, instance, ties)

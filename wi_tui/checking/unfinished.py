"""The states that a program printed before it crashed or was stopped."""

from collections.abc import Mapping

from wi_tui.checking.answers.answer import Answer
from wi_tui.checking.answers.json_format import JsonFormat
from wi_tui.checking.answers.rules import WI
from wi_tui.checking.cases import Case, as_instance
from wi_tui.checking.diagnosis import Diagnosis, diagnose
from wi_tui.checking.judge import Assignment
from wi_tui.checking.program import Output
from wi_tui.checking.trace_differences import check_states
from wi_tui.core.pair import Form
from wi_tui.tasks import complete
from wi_tui.timeline.table import TurnTable


def judge_unfinished(
    answer_format: JsonFormat, output: Output, case: Case, form: Form
) -> tuple[Answer | None, Diagnosis | None]:
    """The whole states that were printed, if any were, and the first that is wrong, if one is."""
    table = TurnTable(as_instance(case), form)
    # One state past the end of the run is enough to show an endless loop.
    answer = answer_format.read_unfinished(output.text, table.instance, table.steps + 2)
    if not (answer and answer.trace):
        return None, None
    difference = complete(check_states(answer.trace, table))
    return answer, difference and diagnose(answer.trace, table, difference)


def learn_from_unfinished(
    outputs: Mapping[Case, Output], assignment: Assignment
) -> JsonFormat | None:
    """The format of a program that finishes no probe, if it prints states before it fails.

    A few states may not show whether its ids count from 0 or from 1. So take the way in which more
    of them are right, or the program would be blamed for our guess.
    """

    def right_states(answer_format: JsonFormat) -> int | None:
        counts = []
        for case, output in outputs.items():
            answer, diagnosis = judge_unfinished(answer_format, output, case, assignment.form)
            if answer and answer.trace:
                wrong = diagnosis.difference.number if diagnosis else None
                counts.append(len(answer.trace.states) if wrong is None else wrong)
        return sum(counts) if counts else None

    from_1, from_0 = (
        JsonFormat(first_id, WI, assignment.answer_text, has_rivals=False, has_bare_states=True)
        for first_id in (1, 0)
    )
    if (right := right_states(from_1)) is None:
        return None
    return from_0 if (right_states(from_0) or 0) > right else from_1

"""Where a likely mistake would first show in a run, and what it would do there."""

from collections.abc import Sequence
from itertools import islice

from wi_tui.checking.answers.likely_cause import Guess, most_steps
from wi_tui.checking.answers.usual_mistakes import Mistake
from wi_tui.core.jobs import Job
from wi_tui.core.pair import Form
from wi_tui.core.steps import State, tested_pair
from wi_tui.debugger.checked import Cause
from wi_tui.debugger.view import names_in
from wi_tui.names import Names
from wi_tui.tasks import Task
from wi_tui.text import number
from wi_tui.timeline import events
from wi_tui.timeline.search import find
from wi_tui.timeline.seek import seek, states
from wi_tui.timeline.table import TurnTable

_LIST_WIDTH = 24


def locate(guess: Guess, table: TurnTable) -> Task[Cause]:
    """The guess as a cause, with the first step at which its mistake would act otherwise."""
    slips = []
    for mistake in guess.mistakes:
        if mistake.is_other_form:  # its run may be far too long to follow
            tie = yield from find(table, [events.tie()], 0, 1)
            slips += [(tie.index, _of_a_test(tie, names_in(table)))] if tie else []
        elif slip := _first_slip(mistake, table, guess.form):
            slips.append(slip)
    # The mistakes differ only in the steps that have them. Take a step at which all would act.
    shared = (
        slip
        for slip in sorted(slips)
        if all(seek(table, slip[0]).step in (each.steps or (1, 2, 3, 4)) for each in guess.mistakes)
    )
    state, effect = next(shared, slips[0] if slips else (None, ""))
    return Cause(guess.text, guess.brief, state, effect)


def _first_slip(mistake: Mistake, table: TurnTable, form: Form) -> tuple[int, str] | None:
    """The state whose step goes wrong first, and a sentence about that."""
    runs = zip(states(table, 0), mistake.run(table.instance, form), strict=False)
    for right, wrong in islice(runs, most_steps(table.instance)):
        if effect := _of_an_action(right, wrong, names_in(table)):
            return max(right.index - 1, 0), effect
        if right.outcome != wrong.outcome:
            return right.index, _of_a_test(right, names_in(table))
    return None


def _of_a_test(right: State, names: Names) -> str:
    pair = tested_pair(right)
    assert pair
    should = "should" if right.outcome == "add" else "should not"
    return f"Here {names.called(pair.i)} {should} stay ahead of {names.called(pair.j)}."


def _of_an_action(right: State, wrong: State, names: Names) -> str:
    """How a state differs from the right one, or "" if it does not."""
    should = "should become" if right.index else "should be"
    if right.step != wrong.step:
        return f"Here Step {right.step} should come next, not Step {wrong.step}."
    if right.T != wrong.T:
        return f"Here T {should} {number(right.T)}, not {number(wrong.T)}."
    if right.beta and wrong.beta and right.beta != wrong.beta:
        ours, theirs = names.called(right.beta), names.called(wrong.beta)
        return f"Here the pivot {should} {ours}, not {theirs}."
    if right.unscheduled != wrong.unscheduled:
        ours, theirs = _from_where_they_part(right.unscheduled, wrong.unscheduled, names)
        return f"Here the unscheduled list {should} {ours} and not {theirs}."
    return ""


def _from_where_they_part(ours: Sequence[Job], theirs: Sequence[Job], names: Names) -> list[str]:
    skipped = next(k for k, (i, j) in enumerate(zip(ours, theirs, strict=True)) if i != j)
    opening = "…, " if skipped else ""
    listed = (names.listed(jobs[skipped:], _LIST_WIDTH) for jobs in (ours, theirs))
    return [f"({opening}{text})" for text in listed]

"""What makes stepping quick gives just what the plain ways give."""

import pytest

from tests.cases import FORMS, hard, small_instances
from wi_tui import wilkerson_irwin
from wi_tui.core.jobs import Timetable
from wi_tui.core.mdd import candidates
from wi_tui.debugger.cursor import Debugger
from wi_tui.study.generate import worst_case
from wi_tui.timeline.nearby import repair_stack_nearby, seek_nearby
from wi_tui.timeline.seek import repair_stack
from wi_tui.timeline.table import TurnTable


def facts(stack):
    return [(turn.k, turn.first, turn.placed, turn.end) for turn in stack]


@pytest.mark.parametrize("form", FORMS)
def test_nearby_states_and_stacks_are_the_generators(form):
    for instance in [hard(20), worst_case(8), *small_instances(60, most_jobs=14)]:
        table = TurnTable(instance, form)
        for state in wilkerson_irwin(instance, form):
            assert seek_nearby(table, state.index) == state
            stacks = repair_stack_nearby(table, state.index), repair_stack(table, state.index)
            assert facts(stacks[0]) == facts(stacks[1])


@pytest.mark.parametrize("ties", ["spt", "edd"])
def test_mdd_in_lockstep_has_the_times_and_candidates_of_a_fresh_run(ties):
    for instance in [hard(120), *small_instances(5, most_jobs=90)]:
        debugger = Debugger(instance, ties=ties)
        for part in range(5):
            debugger.go_to(debugger.table.steps * part // 4)
            view, picks = debugger.view(), debugger.mdd_run.jobs
            fresh = Timetable(picks[: len(view.mdd)], instance.start)
            assert (list(view.mdd), view.mdd.end) == (list(fresh), fresh.end)
            assert view.mdd.tardiness == fresh.tardiness
            ranked = candidates(picks[len(fresh) :], fresh.end, ties)
            assert list(map(view.mdd_candidate, range(len(ranked)))) == ranked

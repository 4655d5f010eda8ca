"""The profile, against a count made with the plain generator."""

from itertools import pairwise

import pytest

from tests.cases import FORMS, SAMPLES, hard, small_instances
from wi_tui import load, wilkerson_irwin
from wi_tui.debugger.profile import costliest_turns, count_turns, share
from wi_tui.study.generate import worst_case
from wi_tui.timeline.table import TurnTable


def counted(instance, form):
    """Each outermost turn's job, steps, jobs passed and first state, in the order of the run."""
    states, edd = list(wilkerson_irwin(instance, form)), instance.edd
    # Step 1 is the second job's turn. Each later one opens when its job is first γ at a Step 2.
    opens = [next(s.index for s in states if s.step == 2 and s.gamma == job) for job in edd[2:]]
    bounds = [0, *opens, states[-1].index - 1] if edd[1:] else []
    for k, (first, stop) in enumerate(pairwise(bounds), 1):
        landed = next((s for s in states[first : stop + 1] if edd[k] in s.scheduled), None)
        passes = sum(job not in landed.scheduled for job in edd[:k]) if landed else 0
        yield edd[k], stop - first, passes, first


@pytest.mark.parametrize("form", FORMS)
def test_every_figure_is_that_of_the_plain_run(form):
    for instance in [*small_instances(400, most_jobs=9), hard(30), worst_case(8)]:
        table, expected = TurnTable(instance, form), list(counted(instance, form))
        assert count_turns(table) == len(expected)
        assert costliest_turns(table, 99) == sorted(expected, key=lambda turn: -turn[1])


def test_the_costliest_turns_of_the_papers_100_jobs():
    table = TurnTable(load(SAMPLES / "paper_100.csv"), "strict")
    turns = [(turn.job.id, turn.steps, turn.first_state) for turn in costliest_turns(table, 3)]
    assert turns == [("8", 262_308, 1_640_864), ("33", 197_466, 340_263), ("41", 196_509, 630_710)]


@pytest.mark.parametrize(
    ("steps", "shown"), [(40, "<1%"), (41, "1%"), (4_078, "50%"), (8_115, "99%"), (8_116, ">99%")]
)
def test_a_share_is_rounded_but_never_to_none_or_all(steps, shown):
    assert share(steps, TurnTable(worst_case(12), "strict")) == shown

"""Each state in words, held against the numbers."""

import re

import pytest

from tests.cases import FORMS, JUMPS, small_instances
from wi_tui import load, wilkerson_irwin
from wi_tui.core.times import decimal_text
from wi_tui.debugger.explain import explain


def pairs_of(form):
    """Each state that has a pair, with the pair's jobs and its start."""
    for instance in small_instances(200):
        for state in wilkerson_irwin(instance, form):
            if state.step in (3, 4):
                yield state, state.alpha, state.beta, state.T - state.alpha.t
            elif state.outcome in ("add", "swap"):
                i, j = (state.beta, state.gamma) if state.beta else state.unscheduled[:2]
                yield state, i, j, state.T


@pytest.mark.parametrize("form", FORMS)
def test_the_title_and_the_reason_are_true(form):
    for state, i, j, S in pairs_of(form):
        told = explain(state, form, "spt")
        assert told.title.startswith("JUMP") == (state.outcome == "jump" or state.step == 4)
        assert ("Step 4 acts" in told.title) == (state.step == 4)
        assert ("≤ later d" in told.clauses[0].formula) == (form == "conventional")
        assert ("T − t(α)" in told.clauses[0].formula) == (state.step >= 3)
        is_tie = i.t > j.t and S + i.t == j.d >= i.d and state.step != 4
        assert told.tie == ("TIE" in told.title) == is_tie
        if is_tie:
            assert told.title.endswith(f"job {(i if form == 'strict' else j).id} first")

        if state.step == 4:
            assert f"T falls to {S}" in told.sentence or S.denominator > 1
            assert ("goes first" in told.sentence) == (len(state.scheduled) == 1)
        elif state.outcome != "add":
            when = "just as" if j.d == S + i.t else "before"
            assert told.sentence.startswith(f"Job {j.id} is shorter and is due {when} job {i.id}")
        elif told.clauses[0].holds:
            when = "just as" if j.d == S + i.t else "before"
            assert told.sentence.startswith(f"Job {i.id} ends {when} job {j.id} is due")
        else:
            assert told.sentence.startswith(f"Job {i.id} takes no longer than job {j.id}")


@pytest.mark.parametrize("form", FORMS)
def test_the_line_on_mdd_names_its_pick_and_whether_that_is_wis(form):
    for state, i, j, S in pairs_of(form):
        told = explain(state, form, "spt")
        indices = {job: max(job.d, S + job.t) for job in (i, j)}
        first = min((i, j), key=lambda job: (indices[job], job.t, job.d))
        agrees = (first is i) == (state.outcome == "add")
        assert re.search(r"job (\w+)", told.mdd[0])[1] == first.id
        assert f"as due at {decimal_text(indices[first])}," in told.mdd[0]
        assert told.mdd[-1].endswith(f"job {first.id} first.")
        assert told.mdd[0].startswith("MDD agrees") == (not told.diverges) == agrees
        assert ("counts both as due" in told.mdd[0]) == (indices[i] == indices[j])


def test_the_last_step_names_the_last_job():
    *_, last, _ = wilkerson_irwin(load(JUMPS))
    assert explain(last, "strict", "spt").sentence.startswith("Only job E is left")

"""Each state in words, held against the numbers."""

import re

import pytest

from tests.cases import FORMS, JUMPS, pair_cost, small_instances
from wi_tui import Instance, Job, load, wilkerson_irwin
from wi_tui.debugger.explain import explain
from wi_tui.names import Names


def explained(state, form, ties):
    jobs = [*state.scheduled, *filter(None, [state.beta]), *state.unscheduled]
    return explain(state, form, ties, Names(job.id for job in jobs))


def pairs_of(form):
    """Each state that tests a pair, with the pair's jobs and its start."""
    for instance in small_instances(200):
        for state in wilkerson_irwin(instance, form):
            if state.step == 3:
                yield state, state.alpha, state.beta, state.T - state.alpha.t
            elif state.outcome in ("add", "swap"):
                i, j = (state.beta, state.gamma) if state.beta else state.unscheduled[:2]
                yield state, i, j, state.T


@pytest.mark.parametrize("form", FORMS)
def test_the_question_comes_first_and_the_answer_is_true(form):
    for state, i, j, S in pairs_of(form):
        told = explained(state, form, "spt")
        assert told.title.startswith(
            f"Step {state.step}: does job {i.id} stay ahead of job {j.id}?"
        )
        assert ("JUMP" in told.title) == (state.outcome == "jump")
        assert ("≤ later d" in told.clauses[0].formula) == (form == "conventional")
        assert (f"T − job {i.id}'s time" in told.clauses[0].formula) == (state.step == 3)
        is_tie = i.t > j.t and S + i.t == j.d >= i.d
        assert bool(told.tie) == ("TIE" in told.title) == is_tie
        if is_tie:
            assert f"{i.id} would{'' if form == 'strict' else ' not'} stay" in told.tie

        when = "just as" if j.d == S + i.t else "before"
        if state.outcome != "add":
            reason = f"No: job {j.id} is shorter, and due {when} job {i.id} ends."
        elif told.clauses[0].holds:
            reason = f"Yes: job {i.id} ends {when} job {j.id} is due."
        else:
            reason = f"Yes: job {i.id} takes no longer than job {j.id}."
        assert told.reason == reason
        assert {
            "shorter": j.t < i.t and j.d <= S + i.t,
            "is due": S + i.t <= j.d,
            "no longer": i.t <= j.t,
        }[re.search("shorter|is due|no longer", reason)[0]]


@pytest.mark.parametrize("form", FORMS)
def test_where_both_orders_cost_the_same_it_says_what_decides(form):
    seen = set()
    for state, i, j, S in pairs_of(form):
        kept, swapped = pair_cost(i, j, S), pair_cost(j, i, S)
        first, second = (i, j) if state.outcome == "add" else (j, i)
        assert pair_cost(first, second, S) == min(kept, swapped)
        opening, _, rule = explained(state, form, "spt").costs[0].partition(", ")
        assert opening.startswith("Both orders") == (kept == swapped)
        if kept == swapped:
            seen.add(rule)
            assert {
                "so the strict form takes the shorter job.": first.t < second.t and first is j,
                "so the earlier due date goes first.": first.d < second.d,
                "so the shorter job goes first.": first.t < second.t,
                "and equally long jobs keep their order.": i.t == j.t and first is i,
            }[rule]
    assert len(seen) == (4 if form == "strict" else 3)


def test_costs_that_are_rounded_alike_give_their_difference():
    jobs = [Job("A", 10**30 + 7, 0), Job("B", 10**30, 1)]
    told = explained(next(wilkerson_irwin(Instance(jobs))), "strict", "spt")
    assert told.costs[0].endswith("with B first, 7 apart.")


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("ties", ["spt", "edd"])
def test_the_line_on_mdd_names_its_pick_and_whether_that_is_wis(form, ties):
    for state, i, j, S in pairs_of(form):
        told = explained(state, form, ties)
        indices = {job: max(job.d, S + job.t) for job in (i, j)}
        order = {job: (job.t, job.d) if ties == "spt" else (job.d, job.t) for job in (i, j)}
        first = min((i, j), key=lambda job: (indices[job], order[job]))
        agrees = (first is i) == (state.outcome == "add")
        assert told.mdd.endswith(f"job {first.id} first.")
        assert ("also" in told.mdd) == (not told.diverges) == agrees
        assert agrees or indices[i] == indices[j]  # so "its tie-break" is true


def test_steps_that_test_nothing_ask_nothing():
    told = [explained(state, "strict", "spt") for state in list(wilkerson_irwin(load(JUMPS)))[:-1]]
    assert [told[k].title for k in (3, 7)] == ["Step 4: C JUMPS A", "Step 4: D JUMPS A"]
    assert told[3].action.endswith("Nothing else is scheduled, so C is scheduled first.")
    assert told[7].action.endswith("T falls to 6, and Step 3 tests C against D.")
    assert told[13].action.startswith("Only E is left")

"""What is settled, where the pivot lands and each job's story, against the plain generator."""

import pytest

from tests.cases import FORMS, hard, small_instances
from wi_tui import Instance, mdd, wilkerson_irwin
from wi_tui.core.steps import tested_pair as pair_of
from wi_tui.debugger.cursor import Debugger
from wi_tui.debugger.lockstep import describe_lockstep, first_difference_so_far
from wi_tui.debugger.story import story
from wi_tui.study.generate import worst_case
from wi_tui.timeline.seek import seek

TIES = {"strict": "spt", "conventional": "edd"}


def views(instance, form, ties=None, **focus):
    debugger = Debugger(instance, form, ties or TIES[form])
    debugger.refocus(**focus)
    for state in wilkerson_irwin(instance, form):
        debugger.state = state
        yield debugger.view()


def first_turns(run, instance):
    """The states at which a job is tested for the first time, as the second of a pair."""
    firsts = {}
    for state in run:
        if state.step in (1, 2) and (pair := pair_of(state)):
            firsts.setdefault(pair.j, state)
    assert list(firsts) == list(instance.edd[1:])
    return firsts


@pytest.mark.parametrize("form", FORMS)
def test_settled_jobs_are_those_that_the_glossary_says_and_just_those_never_move(form):
    provisional = 0
    for instance in small_instances(300, most_jobs=9):
        seen = list(views(instance, form))
        run, counts = [view.state for view in seen], [view.settled for view in seen]
        assert counts == sorted(counts)
        assert counts[-1] == len(instance.jobs)
        for state, count in zip(run, counts, strict=True):
            assert state.scheduled[:count] == run[-1].scheduled[:count]
            provisional += count < len(state.scheduled)
            assert count == settled_by_the_words(state, instance.start, form)
            if count < len(state.scheduled):  # that job does move
                head = state.scheduled[: count + 1]
                assert any(later.scheduled[: count + 1] != head for later in run[state.index :])
    assert provisional > 500


def settled_by_the_words(state, end, form):
    to_be_placed = [job for job in (state.beta, *state.unscheduled) if job]
    for count, job in enumerate(state.scheduled):
        end += job.t
        is_due_later = {x: x.d > end or (x.d == end and form != "strict") for x in to_be_placed}
        if not all(x.t >= job.t or is_due_later[x] for x in to_be_placed):
            return count
    return len(state.scheduled)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("ties", ["spt", "edd"])
def test_a_difference_is_marked_only_where_it_is_final(form, ties):
    marked = 0
    for instance in small_instances(200):
        seen = list(views(instance, form, ties))
        wi, picks = seen[-1].wi.jobs, seen[-1].mdd_run.jobs
        for view in seen:
            marks = [k for k in range(len(wi)) if view.differs(k)]
            assert marks == [k for k in range(view.settled) if wi[k] != picks[k]]
            marked += len(marks)
    assert bool(marked) == (ties != TIES[form])


@pytest.mark.parametrize("form", FORMS)
def test_mdd_on_the_jobs_in_hand_matches_and_shows_where_the_pivot_lands(form):
    for instance in small_instances(300, most_jobs=9):
        seen = list(views(instance, form, in_hand=True))
        for view in seen:
            state = view.state
            if state.step == 2:
                assert view.beside.jobs == (*state.scheduled, state.beta)
            if state.step in (3, 4):
                landed = next(v.state for v in seen[state.index :] if v.state.step == 2)
                assert landed.scheduled.index(state.beta) == view.landing


@pytest.mark.parametrize("form", FORMS)
def test_each_line_of_a_story_is_what_the_generator_does(form):
    for instance in small_instances(250, most_jobs=9):
        seen = list(views(instance, form))
        run, table = [view.state for view in seen], seen[0].table
        passings = {}
        for state in run:
            if state.outcome in ("swap", "jump"):
                i, j, _ = pair_of(state)
                passings.setdefault((j, i), state.index)
        turns = first_turns(run, instance)
        for job in instance.jobs:
            position = run[-1].scheduled.index(job)
            passes = [(at, "passes", i) for (j, i), at in passings.items() if j is job]
            expected = [(0, "turn", None)]
            if job in turns:
                expected = [(turns[job].index, "turn", pair_of(turns[job]).i), *passes]
            if passes:
                landed = next(state for state in run if job in state.scheduled)
                expected.append((landed.index, "lands", None))
            expected += [(at, "passed", j) for (j, i), at in passings.items() if i is job]
            settles = next(view for view in seen if view.settled > position)
            expected += [(settles.state.index, "settles", None), (run[-1].index, "ends", None)]
            told = story(table, job)
            assert [(event.state, event.kind, event.other) for event in told] == expected
            assert f"position {position + 1}," in told[-2].text
            assert ("on time" in told[-1].text) == (not seen[-1].wi[position].tardiness)
            if passes:
                place = landed.scheduled.index(job) + 1
                assert f"position {place}" in told[len(passes) + 1].text


@pytest.mark.parametrize("instance", [hard(1_000), worst_case(1_000)], ids=["random", "worst"])
def test_a_story_of_an_astronomical_run_is_short_and_true(instance):
    table, job = Debugger(instance).table, instance.edd[500]
    told = story(table, job)
    assert 10 < len(told) < 410
    for event in told[::7]:
        if event.kind in ("passes", "passed"):
            state = seek(table, event.state)
            assert state.outcome in ("swap", "jump")
            assert set(pair_of(state)[:2]) == {job, event.other}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("ties", ["spt", "edd"])
def test_mdd_waits_for_wi_at_the_choice_that_the_line_names(form, ties):
    waited = 0
    for instance in small_instances(300, most_jobs=9):
        seen = list(views(instance, form, ties))
        counts = [len(view.mdd) for view in seen]
        # Only with these two can W-I take back, at a tie, a job on which MDD had agreed.
        assert counts == sorted(counts) or (form, ties) == ("strict", "edd")
        for view, count in zip(seen, counts, strict=True):
            scheduled, picks = view.state.scheduled, view.mdd_run.jobs
            agreed = max(k for k in range(len(scheduled) + 1) if scheduled[:k] == picks[:k])
            assert view.mdd.jobs == picks[: max(agreed, view.settled)]
            waited += count < len(scheduled)
            if not view.done and view.settled <= agreed:
                assert view.mdd_candidate(0) is picks[count]
                assert f"job {picks[count].id}" in describe_lockstep(view)[0]
    assert waited > 500


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("ties", ["spt", "edd"])
def test_the_quick_way_to_mdd_on_the_jobs_in_hand_is_mdd_on_those_jobs(form, ties):
    for instance in small_instances(200, most_jobs=9):
        for view in list(views(instance, form, ties, in_hand=True))[1:]:
            in_hand = [job for job in instance.jobs if job not in view.state.unscheduled]
            picks = mdd(Instance(in_hand, instance.start), ties)
            assert list(view.beside.jobs) == [pick.job for pick in picks]


@pytest.mark.parametrize("in_hand", [False, True])
@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("ties", ["spt", "edd"])
def test_the_reason_that_the_lists_differ_is_true_at_every_state(form, ties, in_hand):
    reasons = set()
    for instance in small_instances(400):
        seen = list(views(instance, form, ties, in_hand=in_hand))
        met = set()
        for view in seen:
            state, pair = view.state, pair_of(view.state)
            met |= set(pair[:2] if pair else [state.beta])
            line_up = [*state.scheduled, *filter(None, [state.beta or state.gamma])]
            picks = view.beside.jobs if in_hand else view.mdd_run.jobs
            wrong = [k for k, job in enumerate(line_up[: len(picks)]) if job != picks[k]]
            difference, line = first_difference_so_far(view), describe_lockstep(view)[0]
            if not wrong:
                assert difference is None
                assert "Then" not in line
                continue
            position, ours, theirs, reason = difference
            assert (position, ours, theirs) == (wrong[0], line_up[position], picks[position])
            assert f"job {theirs.id}" in line
            reasons.add(reason)
            if reason == "tie":
                start = instance.start + sum(job.t for job in picks[:position])
                assert max(ours.d, start + ours.t) == max(theirs.d, start + theirs.t)
                assert seen[-1].wi.jobs != seen[-1].mdd_run.jobs or in_hand
            elif reason == "not met":
                assert theirs not in met
            elif reason == "testing":
                assert state.step in (1, 2)
                assert theirs == pair.j
            elif reason == "moving":
                landed = next(v.state for v in seen[state.index :] if v.state.step == 2)
                assert theirs == state.beta
                assert state.step in (3, 4)
                assert landed.scheduled.index(theirs) < len(line_up) - 1
            else:
                assert theirs in met
                assert theirs in state.unscheduled
    assert ("tie" in reasons) == (ties != TIES[form])
    assert reasons - {"tie"} >= ({"moving"} if in_hand else {"not met", "testing", "moving"})

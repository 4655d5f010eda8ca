from fractions import Fraction
from functools import cache

import pytest

from tests.cases import small_instances
from wi_tui.core.jobs import Instance, Job, ids
from wi_tui.core.mdd import mdd_sequence
from wi_tui.study.decomposition import sequence, trimmed, whole_problem
from wi_tui.study.generate import generate, worst_case
from wi_tui.study.optimum import _share_for_proof, optimum
from wi_tui.study.rollout import Rollout, by_mdd
from wi_tui.tasks import complete, recurse


def brute_force(instance):
    """Try every job in last place, for every subset."""

    @cache
    def least(jobs):
        end = instance.start + sum(job.t for job in jobs)
        return min((least(jobs - {job}) + max(end - job.d, 0) for job in jobs), default=0)

    return least(frozenset(instance.jobs))


def test_the_optimum_equals_brute_force():
    for instance in small_instances(1200, most_jobs=7):
        best = complete(optimum(instance))
        assert best.proved
        assert sorted(ids(best.sequence)) == sorted(ids(instance.jobs))
        assert best.tardiness == instance.tardiness(best.sequence) == brute_force(instance)


@pytest.mark.parametrize(
    ("times", "dates", "least"),
    [
        ([121, 79, 147, 83, 130, 102, 96, 88], [260, 266, 269, 336, 337, 400, 683, 719], 755),
        ([10, 9, 8], [4, 10, 20], 22),
    ],
    ids=["Lawler 1977", "Szwarc 2007"],
)
def test_published_optima(times, dates, least):
    jobs = [Job(str(k), *job) for k, job in enumerate(zip(times, dates, strict=True))]
    assert complete(optimum(Instance(jobs))).tardiness == least


@pytest.mark.parametrize("limit", [{"time_limit": 0}, {"max_subproblems": 500}])
def test_past_a_limit_the_best_known_sequence_is_marked_unproved(limit):
    instance = generate(150, Fraction("0.2"), Fraction("0.6"), seed=1)
    best = complete(optimum(instance, **limit))
    assert not best.proved
    assert sorted(ids(best.sequence)) == sorted(ids(instance.jobs))
    assert best.tardiness <= instance.tardiness(mdd_sequence(instance))


def test_the_decomposition_nests_deeper_than_python_recurses():
    instance = worst_case(1500)
    assert complete(optimum(instance, time_limit=600)).sequence == instance.spt


def rolled_out(instance, depth):
    whole = whole_problem(instance)
    rollout, late = Rollout(), trimmed(whole, whole.start + sum(whole.t))
    for each in range(1, depth + 1) if late.ranks else ():
        complete(recurse(rollout.solve(late, each), None))
    ranks = list(sequence(whole, rollout.best, lambda rest: by_mdd(rest)[0]))
    assert sorted(ranks) == list(whole.ranks)
    return instance.tardiness(instance.edd[rank] for rank in ranks)


def test_a_deep_roll_out_reaches_the_optimum():
    for instance in small_instances(300, most_jobs=7):
        assert rolled_out(instance, 7) == brute_force(instance)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_the_roll_out_closes_most_of_mdds_gap(seed):
    instance = generate(100, Fraction("0.2"), Fraction("0.6"), seed)
    least = complete(optimum(instance, time_limit=600)).tardiness
    gap = instance.tardiness(mdd_sequence(instance)) - least
    assert 0 <= rolled_out(instance, 3) - least < gap / 5


@pytest.mark.parametrize(
    ("jobs", "results", "share"),
    [
        (300, [], 0.9),
        (300, [10_000, 9_000], 0.9),
        (300, [10_000, 9_999], 0.98),
        (500, [10_000, 9_999], 0.3),
        (500, [10_000, 9_000, 9_000], 0.98),
        (500, [0, 0], 0.98),
    ],
)
def test_the_proof_gets_the_time_once_the_roll_out_stops_gaining(jobs, results, share):
    assert _share_for_proof(jobs, results) == share

import json
from dataclasses import replace
from fractions import Fraction
from itertools import permutations
from random import Random

from tests.cases import JUMPS, TESTS, small_instances
from wi_tui import load
from wi_tui.checking.answers.breaches import neighbours
from wi_tui.core.mdd import first_wrong_pick, mdd_sequence
from wi_tui.study.generate import generate
from wi_tui.study.weighted import weighted_sides, weighted_tardiness, wmdd
from wi_tui.tasks import complete

WEIGHTED = TESTS / "inputs" / "weighted.csv"


def weighted(count, choices=(0, 1, 2, 3, Fraction(1, 2))):
    random = Random(0)
    for instance in small_instances(count):
        yield replace(instance, weights={job.id: random.choice(choices) for job in instance.jobs})


def test_the_condition_agrees_with_really_swapping_the_pair():
    for instance in weighted(500):
        jobs = instance.jobs
        for k, pair in neighbours(instance, jobs):
            swapped = (*jobs[: k - 1], pair.j, pair.i, *jobs[k + 1 :])
            left, right = weighted_sides(pair, instance)
            added = weighted_tardiness(instance, swapped) - weighted_tardiness(instance, jobs)
            assert left - right == added


def test_wmdd_with_equal_weights_is_mdd():
    for instance in weighted(500, [3]):
        assert tuple(complete(wmdd(instance))) == mdd_sequence(instance)


def test_wmdd_equals_its_definition():
    random = Random(0)
    larger = (generate(60, 1, Fraction(seed % 5, 5), seed) for seed in range(10))
    distinct = [
        replace(each, weights={job.id: random.randint(1, 200) for job in each.jobs})
        for each in larger
    ]
    for instance in [*weighted(500), *distinct]:
        left, T = list(instance.spt), instance.start
        for job in complete(wmdd(instance)):
            weights = [instance.weights[each.id] for each in left]
            pairs = zip(left, weights, strict=True)
            keys = [(not w, w and Fraction(max(each.t, each.d - T), w)) for each, w in pairs]
            assert job is left.pop(keys.index(min(keys)))
            T += job.t


def test_mdd_under_any_tie_break_equals_its_definition():
    accepted = 0
    for instance in small_instances(150, most_jobs=4):
        for jobs in permutations(instance.jobs):
            T, wrong = instance.start, []
            for k, job in enumerate(jobs):
                if max(job.d, T + job.t) > min(max(each.d, T + each.t) for each in jobs[k:]):
                    wrong.append(k)
                T += job.t
            found = first_wrong_pick(instance, jobs)
            assert ([found[0]] if found else []) == wrong[:1]
            accepted += not found
    assert accepted > 200


def test_compare_check_and_traces_use_the_weights(cli):
    methods = json.loads(cli("compare", WEIGHTED, "--json").stdout)["methods"]
    costs = {method: fields["weighted_tardiness"] for method, fields in methods.items()}
    assert (costs["wi"], costs["wmdd"]) == (92, 52)
    assert "unweighted optimum" in cli("compare", WEIGHTED).stdout
    assert "weighted" not in cli("compare", JUMPS, "--json").stdout
    told = cli("check", WEIGHTED, "--rule weighted --sequence 1,2,3,4", status=1).stdout
    assert "Total weighted tardiness 136." in told  # Kanet and Li's own figure
    assert "Positions 3 and 4" in told
    cli("check", WEIGHTED, "--rule weighted --sequence 3,4,2,1")
    assert "no weights" in cli("check", JUMPS, "--rule weighted --sequence A", status=2).stderr
    cli(WEIGHTED, "--export t.json")
    assert load("t.json").weights == {"1": 2, "2": 5, "3": 2, "4": 8}

"""The textbook rules, against literal code and brute force."""

from fractions import Fraction
from itertools import permutations
from random import Random

import pytest

from wi_tui import InputError, Instance, Job
from wi_tui.study.comparison import rules_named, rules_that_give
from wi_tui.study.measures import measure
from wi_tui.study.rules import HODGSON, RULES

FIVE = Instance(
    [Job(*job) for job in zip("ABCDE", (9, 8, 1, 7, 5), (14, 8, 15, 11, 13), strict=True)]
)


def untidy_instances(count, most_jobs):
    """With many draws, times of 0, negative due dates, decimals and a start time."""
    random = Random(most_jobs)
    for _ in range(count):
        unit, longest = random.choice([1, 1, Fraction(1, 4)]), random.choice([3, 9, 200])
        size = random.randint(1, most_jobs)
        times = [
            (random.randint(0, longest), random.randint(-longest, size * longest // 2))
            for _ in range(size)
        ]
        jobs = [Job(str(k), t * unit, d * unit) for k, (t, d) in enumerate(times)]
        yield Instance(jobs, random.choice([0, 0, -4, Fraction(5, 2)]))


def literally(name, instance, ties):
    """The rule as its definition has it, with no thought of speed."""
    left, done, T = list(instance.jobs), [], instance.start
    if name == "lcfs":
        return left[::-1]
    if ties == "edd" and name != "fcfs":
        left.sort(key=lambda job: (job.d, job.t))

    def number(job):
        if name.startswith("cr"):
            now = T if name == "cr-dynamic" else instance.start
            return Fraction(job.d - now) / job.t if job.t else -float("inf")
        return {"fcfs": 0, "spt": job.t, "lpt": -job.t, "slack": job.d - job.t}.get(name, job.d)

    while left:
        done.append(min(left, key=number))
        left.remove(done[-1])
        T += done[-1].t
    if name != "hodgson":
        return done
    kept = []
    for job in done:
        kept.append(job)
        if instance.start + sum(each.t for each in kept) > job.d:
            kept.remove(max(reversed(kept), key=lambda each: each.t))
    return kept + [job for job in done if job not in kept]


def test_the_worked_example():
    orders = [list(rule.order(FIVE, "edd")) for rule in RULES]
    assert [("".join(job.id for job in order), FIVE.tardiness(order)) for order in orders] == [
        *(("ABCDE", 43), ("BDEAC", 41), ("CEDBA", 31), ("ABDEC", 53)),
        *(("BDAEC", 45), ("BADEC", 47), ("BDECA", 33), ("DECBA", 29), ("EDCBA", 30)),
    ]


@pytest.mark.parametrize("ties", ["edd", "given"])
@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.name)
def test_each_rule_is_its_definition(rule, ties):
    for instance in [*untidy_instances(150, 7), *untidy_instances(10, 60)]:
        assert list(rule.order(instance, ties)) == literally(rule.name, instance, ties)


def test_no_order_has_fewer_tardy_jobs_than_hodgsons():
    for instance in untidy_instances(120, 5):
        fewest = min(measure(instance, order).late_jobs for order in permutations(instance.jobs))
        for ties in ("edd", "given"):
            assert measure(instance, HODGSON.order(instance, ties)).late_jobs == fewest


def test_a_sequence_is_known_as_a_rules_under_either_kind_of_draw():
    instance = Instance([Job("A", 5, 9), Job("B", 2, 9), Job("C", 3, 4)])
    a, b, c = instance.jobs
    for order in ([c, a, b], [c, b, a]):
        assert "edd" in [rule.name for rule in rules_that_give(order, instance)]
    assert rules_that_give([b, a, c], instance) == []


def test_names():
    names = [rule.name for rule in rules_named("LPT, Moore,cr_dynamic,lpt,")]
    assert names == ["lpt", "hodgson", "cr-dynamic"]
    assert [rule.name for rule in rules_named("lifo,FIFO,sot,str")] == [
        "lcfs",
        "fcfs",
        "spt",
        "slack",
    ]
    assert rules_named("All") == list(RULES)
    for unknown in ("edd,random", ""):
        with pytest.raises(InputError, match=r"the rules are fcfs, edd, .* hodgson, lcfs, or all"):
            rules_named(unknown)

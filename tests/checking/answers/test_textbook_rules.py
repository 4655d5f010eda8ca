"""`check --rule` for the textbook rules, against every tie-break that there is."""

from itertools import permutations
from pathlib import Path

import pytest

from tests.cases import small_instances
from wi_tui import Instance
from wi_tui.checking.answers.textbook_rules import breach_of_rule
from wi_tui.study.measures import measure
from wi_tui.study.rules import FCFS, HODGSON, LCFS, RULES


def numbers(jobs):
    return tuple((job.t, job.d) for job in jobs)


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.name)
def test_a_sequence_holds_just_if_some_tie_break_gives_it(rule):
    for instance in small_instances(40, most_jobs=4):
        orders = list(permutations(instance.jobs))
        if rule is HODGSON:
            least = min(measure(instance, order).late_jobs for order in orders)
            right = [order for order in orders if measure(instance, order).late_jobs == least]
        else:
            given = [instance.jobs] if rule in (FCFS, LCFS) else orders
            right = [rule.order(Instance(jobs, instance.start), "given") for jobs in given]
        held = {numbers(order) for order in orders if not breach_of_rule(rule, instance, order)}
        assert held == set(map(numbers, right))


def test_the_command_marks_with_and_without_exact(cli):
    Path("j.csv").write_text("job,t,d\nA,4,9\nB,4,5\nC,1,7\n", "utf-8")
    cli("check j.csv --rule sot --sequence CAB")
    assert (
        "job A and job B tie. Yours takes job A, and --exact asks for job B. With --sort-ties given"
        in cli("check j.csv --rule spt --sequence CAB --exact", status=1).stdout
    )
    cli("check j.csv --rule spt --sequence CAB --exact --sort-ties given")
    told = cli("check j.csv --rule cr --sequence ABC", status=1).stdout
    assert "It takes job A, with t = 4 and d = 9, so at T = 0 its ratio = 2.25" in told
    assert "order in which they arrived" in cli("check j.csv --rule LIFO --sequence CBA").stdout
    assert (
        "1 tardy job, and the least is 0"
        in cli("check j.csv --rule moore --sequence ACB", status=1).stdout
    )
    assert (
        "the rules are wi, pairs, mdd"
        in cli("check j.csv --rule best --sequence ABC", status=2).stderr
    )


@pytest.mark.parametrize(
    ("options", "status", "said"),
    [
        ("spt --sequence CAB", 1, "With --sort-ties given, ties go in the order given,"),
        ("spt --sequence CBA --sort-ties given", 1, "With --sort-ties edd, ties go in EDD order,"),
        ("spt --sequence CBA", 0, "This is SPT's own sequence."),
        ("hodgson --sequence CAB", 1, "It differs from Hodgson's sequence at position 1"),
    ],
)
def test_exact_says_whether_it_is_only_a_tie(cli, options, status, said):
    Path("j.csv").write_text("job,t,d\nA,4,19\nB,4,15\nC,1,17\n", "utf-8")
    told = " ".join(cli("check j.csv --exact --rule", options, status=status).stdout.split())
    assert said in told and (" tie. " in told) == ("--sort-ties" in said)
    assert "own sequence" not in cli("check j.csv --rule", options).stdout

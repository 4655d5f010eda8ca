"""Every search against the plain generator."""

from itertools import islice
from random import Random

import pytest

from tests.cases import FORMS, hard, small_instances
from wi_tui import Instance, Job
from wi_tui.core import steps
from wi_tui.core.times import decimal_text
from wi_tui.debugger.breakpoints import parse_breakpoint
from wi_tui.debugger.cursor import Debugger
from wi_tui.debugger.positions import END
from wi_tui.study.generate import worst_case
from wi_tui.tasks import complete
from wi_tui.timeline.search import find
from wi_tui.timeline.seek import seek
from wi_tui.timeline.table import TurnTable


def hits(spec, state, ties):
    """What each breakpoint means, from the definitions alone."""
    if spec in ("jump", "swap"):
        return state.outcome == spec
    if spec.startswith("job="):
        return state.beta is not None and state.beta.id == spec[4:]
    if spec == "step == 4":
        return state.step == 4
    if not (pair := steps.tested_pair(state)):
        return False
    i, j, S = pair
    if spec == "tie":
        return S + max(i.t, j.t) == max(i.d, j.d) and i.t > j.t
    keys = [
        (max(job.d, S + job.t), *((job.t, job.d) if ties == "spt" else (job.d, job.t)))
        for job in (i, j)
    ]
    return (keys[0] <= keys[1]) != (state.outcome == "add")


def check_searches(instance, form, ties, specs):
    run = list(steps.wilkerson_irwin(instance, form))
    debugger = Debugger(instance, form, ties)
    for spec in specs:
        debugger.add_breakpoint(spec)
    stops = [state for state in run if any(hits(spec, state, ties) for spec in specs)]
    for index in range(len(run)):
        after = next((state for state in stops if state.index >= index), None)
        before = next((state for state in reversed(stops) if state.index <= index), None)
        assert complete(debugger.nearest_hit(index, 1)) == after
        assert complete(debugger.nearest_hit(index, -1)) == before
    return len(stops)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    "specs", ["jump", "swap", "tie", "job=j0", "step == 4", "tie,job=j0,step == 4"]
)
def test_every_search_equals_the_generator_in_both_directions(form, specs):
    instances = small_instances(200, most_jobs=9)
    assert sum(check_searches(each, form, "spt", specs.split(",")) for each in instances) > 30


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("ties", ["spt", "edd"])
def test_diverge_hits_only_when_form_and_tie_rule_do_not_match(form, ties):
    instances = small_instances(400, most_jobs=9, seed=1)
    found = sum(check_searches(each, form, ties, ["diverge"]) for each in instances)
    assert (found == 0) == ((form == "strict") == (ties == "spt"))


def test_diverge_is_found_where_a_repair_looks_back_at_its_jumper():
    instance = Instance([Job("a", 9, 0), Job("b", 4, 1), Job("c", 1, 4)])
    assert check_searches(instance, "strict", "edd", ["diverge"]) == 2
    assert check_searches(instance, "strict", "edd", ["tie"]) == 1


def random_condition(random, run, depth=2):
    """Its constants come from a state of the run, so that it is often only just true."""
    if depth and random.random() < 0.6:
        a, b = (random_condition(random, run, depth - 1) for _ in "ab")
        return random.choice([f"({a} and {b})", f"({a} and {b})", f"({a} or {b})", f"not {a}"])
    state, job = random.choice(run), random.choice(run[0].unscheduled)
    role, other = (random.choice(["alpha", "beta", "gamma"]) for _ in "ab")
    which = random.choice(["scheduled", "unscheduled"])
    sign = random.choice(["<", "<=", "==", "==", ">", ">=", "!="])
    T, t, d = map(decimal_text, (state.T, job.t, job.d))
    simple = [
        f"T {sign} {T}",
        f"index {sign} {state.index}",
        f"step {sign} {state.step or 1}",
        f"outcome == '{state.outcome}'",
        f"len({which}) {sign} {len(getattr(state, which))}",
        f"{role} == '{job.id}'",
        f"{role} == {random.choice([other, None])}",
        f"{role}.t {sign} {t}",
        f"{role}.d {sign} {d}",
        f"'{job.id}' in {which}",
        f"{role} in {which}",
        f"T - {role}.t * 2 {sign} -{other}.d",
    ]
    changed = f"changed({random.choice([*simple, 'T', role, which, 'step'])})"
    return random.choice([*simple, changed])


@pytest.mark.parametrize("form", FORMS)
def test_no_lead_passes_over_a_hit_of_a_random_condition(form):
    random, found, skipped = Random(form), 0, 0
    for instance in [*small_instances(250, most_jobs=10, seed=2), *map(worst_case, range(4, 10))]:
        run, table = list(steps.wilkerson_irwin(instance, form)), TurnTable(instance, form)
        for _ in range(12):
            spec = random_condition(random, run)
            target = parse_breakpoint(spec, instance, "spt").target
            stops = [s for s, before in zip(run, [None, *run]) if target.holds(s, before)]  # noqa: B905
            found += bool(stops)
            for index in random.sample(range(len(run)), min(len(run), 5)):
                for way in (1, -1):
                    hit = next((s for s in stops[::way] if (s.index - index) * way >= 0), None)
                    assert complete(find(table, [target], index, way)) == hit, spec
                    lead = target.leads(table, way)(index)
                    assert hit is None or (hit.index - lead) * way >= 0, spec
                    skipped += abs(lead - index) > 4
    assert min(found, skipped) > 1_000


def answered(debugger, direction):
    """Whether the search ends within a count of pauses, which a scan would pass at once."""
    return len(list(islice(debugger.resume(direction), 500))) < 500


@pytest.mark.parametrize("instance", [hard(500), worst_case(500)], ids=["random", "worst"])
@pytest.mark.parametrize(
    "spec",
    [
        "T > 120000",
        "index == 1000000000",
        'step == 3 and T > 100 and beta == "7"',
        "len(scheduled) > 490",
        "T < 0",
        "alpha == beta",
        '"7" in scheduled and beta == "7" and step == 1',
        "changed(len(scheduled) > 490)",
        "diverge",
    ],
)
def test_a_search_of_an_astronomical_run_ends(instance, spec):
    debugger = Debugger(instance)
    debugger.add_breakpoint(spec)
    for position in (0, END / 3, END):
        for direction in (1, -1):
            debugger.go_to(position)
            assert answered(debugger, direction)


def test_a_long_walk_is_narrowed_to_where_the_bounds_allow_a_hit():
    table = TurnTable(worst_case(500), "strict")
    walk = table.firsts[400]
    wanted = seek(table, walk + 401)
    target = parse_breakpoint(f"T == {wanted.T}", table.instance, "spt").target
    assert wanted.index - 4 <= target.leads(table, 1)(walk) <= wanted.index


def test_a_condition_on_jobs_alone_searches_each_repair_once():
    debugger = Debugger(worst_case(60))
    debugger.add_breakpoint('alpha == "9" and beta == "2" and step == 4')
    assert len(list(islice(debugger.resume(1), 5_000))) < 5_000
    assert debugger.state.step is None


def test_what_bounds_cannot_settle_is_scanned_both_ways():
    debugger = Debugger(worst_case(12))
    debugger.add_breakpoint("index - index + index * index == 4000 * 4000")
    for position, direction in [(0, 1), (END, -1)]:
        debugger.go_to(position)
        assert "the condition holds" in complete(debugger.resume(direction))
        assert debugger.state.index == 4000

from contextlib import suppress
from itertools import pairwise
from random import Random

import pytest

from tests.cases import JUMPS, instance_of, vectors
from wi_tui import load
from wi_tui.core.errors import InputError
from wi_tui.core.steps import wilkerson_irwin
from wi_tui.debugger.breakpoints import parse_breakpoint
from wi_tui.debugger.cursor import Debugger
from wi_tui.study.generate import worst_case
from wi_tui.tasks import complete

INSTANCE = next(instance_of(case) for case in vectors("traces.json") if case["name"] == "jumps")


def matching(spec, instance=INSTANCE):
    point = parse_breakpoint(spec, instance, "spt")
    states = pairwise([None, *wilkerson_irwin(instance)])
    return [state.index for before, state in states if point.target.holds(state, before)]


@pytest.mark.parametrize(
    ("spec", "meaning"),
    [
        ('step == 3 and T > 10 and beta == "D"', lambda s: s.index == 6),
        ("not 6 < T <= 14", lambda s: not 6 < s.T <= 14),
        ('"jump" == outcome or index == 0', lambda s: s.outcome == "jump" or s.index == 0),
        ("β.t * 2 < α.t", lambda s: s.beta and s.alpha and s.beta.t * 2 < s.alpha.t),
        ("beta == None", lambda s: s.beta is None),
        ("step > 3", lambda s: s.step == 4),
        ("len(scheduled) - 1 >= 4", lambda s: len(s.scheduled) >= 5),
        ('"A" not in unscheduled', lambda s: all(job.id != "A" for job in s.unscheduled)),
        ("changed(T > 14)", lambda s: s.index == 10),
        ("changed(alpha) and step == 3", lambda s: s.index == 8),
        ("T * 0.1 + 0.2 == 0.8 and -T < 0", lambda s: s.T == 6),
    ],
)
def test_a_condition_means_what_it_says(spec, meaning):
    expected = [state.index for state in wilkerson_irwin(INSTANCE) if meaning(state)]
    assert matching(spec) == expected != []


def test_a_numeric_id_needs_no_quotes():
    instance = worst_case(4)
    assert matching("beta == 3", instance) == matching("job=3", instance) != []


@pytest.mark.parametrize(
    ("spec", "cause", "fault"),
    [
        ("step == 3 and Tee > 1", "unknown name", "Tee"),
        ("step = 3", "use ==", "="),
        ('β == "Z"', "no job", '"Z"'),
        ('outcome == "jmp"', "the outcomes are", '"jmp"'),
        ('T > "5"', "this is text", '"5"'),
        ("changed(changed(T))", "inside changed", "changed(T)"),
        ("T + 1", "true or false", "T + 1"),
        ("T > 9 ** 9 ** 9", "may only", "9 ** 9 ** 9"),
        ("T > 1e999999999", "not a decimal", "1e999999999"),
        ("beta.__class__ == 1", "may only", "beta.__class__"),
    ],
)
def test_an_error_points_at_the_fault(spec, cause, fault):
    with pytest.raises(InputError, match=cause) as error:
        matching(spec)
    *_, text, pointer = str(error.value).splitlines()
    assert text[pointer.index("^") : len(pointer)] == fault


def test_a_condition_is_never_run_as_code(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError):
        matching("open('made', 'w') == None")
    assert not list(tmp_path.iterdir())


def test_any_text_is_either_a_breakpoint_or_an_input_error():
    random = Random(0)
    words = ["T", "beta", "step", "outcome", "scheduled", "None", '"A"', "1", "1.5", "1j", "β"]
    glue = [" == ", " < ", " in ", " and ", " + ", ".t ", "(", ")", " not ", "-", "\0", "\udcff"]
    accepted = 0
    for _ in range(4000):
        spec = random.choice(words)
        for _ in range(random.randint(1, 3)):
            spec += random.choice(glue) + random.choice(words)
        with suppress(InputError):
            matching(spec)
            accepted += 1
    assert accepted > 20
    assert matching("-" * 190 + "T > 35") == [14]


def random_condition(random, depth=2):
    def number():
        fields = ["T", "index", "step", "beta.t", "alpha.d", "len(scheduled)", "len(unscheduled)"]
        return random.choice([*fields, "-T + 20", str(random.randint(0, 6))])

    if depth and random.random() < 0.6:
        left, right = (random_condition(random, depth - 1) for _ in range(2))
        return random.choice([f"({left} and {right})", f"({left} or {right})", f"not {left}"])
    return random.choice(
        [
            f"{number()} {random.choice(['==', '<', '>='])} {random.randint(0, 12)}",
            f"{number()} == {number()}",
            f"changed({random.choice([number(), 'alpha', 'unscheduled'])})",
            random.choice(["gamma == None", "None == None", "scheduled == unscheduled"]),
        ]
    )


def test_a_search_for_any_condition_stops_where_stepping_would():
    random = Random(0)
    for instance in [worst_case(5), worst_case(6), load(JUMPS)] * 100:
        debugger = Debugger(instance)
        spec = random_condition(random)
        debugger.add_breakpoint(spec)
        hits = []
        for index in range(debugger.table.steps + 1):
            debugger.go_to(index)
            hits += [index] if debugger.why_stopped() else []
        for start in random.sample(range(debugger.table.steps), 4):
            for direction in (1, -1):
                ahead = [k for k in hits[::direction] if (k - start) * direction >= 0]
                found = complete(debugger.nearest_hit(start, direction))
                assert ([found.index] if found else []) == ahead[:1], spec


@pytest.mark.parametrize(
    ("spec", "error"),
    [
        ("T > 1" + " " * 195 + "+ 1", "at most 200 characters"),
        ("T > > 1", "cannot be read from here"),
        ("T == beta", "is compared with"),
    ],
)
def test_more_refusals(spec, error):
    with pytest.raises(InputError, match=error):
        Debugger(load(JUMPS)).add_breakpoint(spec)


@pytest.mark.parametrize(
    ("spec", "state"), [('job="F"', 12), ("-T == -14", 5), ("changed(T) and changed(step)", 1)]
)
def test_the_first_hit(spec, state):
    debugger = Debugger(load(JUMPS))
    debugger.add_breakpoint(spec)
    assert complete(debugger.resume(1)).startswith("Stopped by")
    assert debugger.state.index == state

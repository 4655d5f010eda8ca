"""Every move of the cursor against the plain generator."""

from fractions import Fraction

import pytest

from tests.cases import FORMS, hard, open_repairs, small_instances
from wi_tui.core import steps
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job
from wi_tui.debugger.breakpoints import nearest_hit, parse_breakpoint
from wi_tui.debugger.cursor import Debugger
from wi_tui.debugger.positions import parse_position, parse_window
from wi_tui.study.generate import worst_case
from wi_tui.tasks import complete
from wi_tui.text import clip, count, names, number
from wi_tui.timeline.repairs import RepairCache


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
    points = [parse_breakpoint(spec, instance, ties) for spec in specs]
    stops = [state for state in run if any(hits(spec, state, ties) for spec in specs)]
    cache = RepairCache(instance, form)
    for index in range(len(run)):
        after = next((state for state in stops if state.index >= index), None)
        before = next((state for state in reversed(stops) if state.index <= index), None)
        assert complete(nearest_hit(cache, points, index, 1)) == after
        assert complete(nearest_hit(cache, points, index, -1)) == before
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


def test_a_condition_is_scanned_backward_across_blocks():
    debugger = Debugger(worst_case(12))
    debugger.add_breakpoint("index == 7 or index == 3")
    complete(debugger.go_to(parse_position("end")))
    assert "the condition holds" in complete(debugger.resume(-1))
    assert debugger.state.index == 7


@pytest.mark.parametrize("form", FORMS)
def test_step_over_and_finish_equal_the_generator(form):
    for instance in small_instances(200, most_jobs=9):
        run = list(steps.wilkerson_irwin(instance, form))
        depths = [len(stack) for stack in open_repairs(run)]
        debugger = Debugger(instance, form)
        for state, depth in zip(run, depths, strict=True):
            later, earlier = run[state.index + 1 :], run[: state.index][::-1]
            for move, others, deepest in [
                (debugger.step(1), later, len(run)),
                (debugger.step(-1), earlier, len(run)),
                (debugger.step_over(1), later, depth),
                (debugger.step_over(-1), earlier, depth),
                (debugger.finish(), later, depth - 1),
            ]:
                debugger.state = state
                complete(move)
                assert debugger.state == next(
                    (other for other in others if depths[other.index] <= deepest), state
                )


def test_an_absent_hit_in_an_astronomical_run_is_answered():
    debugger = Debugger(hard(300))
    assert complete(debugger.go_to_next("diverge", 1)) == "There is no diverge after this state."
    assert debugger.cache.steps > 10**8


def test_a_dropped_move_leaves_the_cursor_where_it_was():
    debugger = Debugger(hard(200))
    move = debugger.go_to(Fraction(1, 2))
    next(move)
    move.close()
    assert debugger.state.index == 0
    complete(debugger.step(1))
    assert debugger.state.index == 1


def test_switching_form_at_the_end_stays_at_the_end():
    debugger = Debugger(Instance([Job("1", 41, 0), Job("2", 5, 51), Job("3", 7, 53)], 10))
    complete(debugger.go_to(4))
    for tardiness, index in [(66, 3), (63, 4)]:
        complete(debugger.switch_form())
        assert (debugger.view().wi.tardiness, debugger.state.index) == (tardiness, index)


@pytest.mark.parametrize(
    ("text", "position"),
    [
        ("12", 12),
        ("1,000", 1000),
        ("1e15", 10**15),
        ("10^30", 10**30),
        ("36893488147419103041", 2**65 - 191),
        ("12.5%", Fraction(1, 8)),
        (" End ", Fraction(1)),
    ],
)
def test_positions_are_read_exactly(text, position):
    assert repr(parse_position(text)) == repr(position)


@pytest.mark.parametrize("text", ["", "-1", "1.5", "1,5", "101%", "x", "1e9999", "9" * 5000, "²"])
def test_bad_positions_are_refused(text):
    with pytest.raises(InputError):
        parse_position(text)


def test_a_window_may_leave_out_either_end():
    assert parse_window(":5") == (0, 5)
    assert parse_window("5:") == (5, parse_position("end"))


def test_long_things_are_shortened_visibly():
    assert number(Fraction("0.123456789012345"), 8) == "≈0.12346"
    assert number(123456789012345678, 8) == "≈1.23e17"
    assert count(2**200) == "1,606…301,376 (61 digits)"
    assert clip("a very long name, part 7", 12) == "a very…art 7"
    assert clip("\x1b[31m", 12) == r"\x1b[31m"
    assert names(worst_case(30).jobs, 16) == "1, 2, +28 more"
    assert names(worst_case(30).jobs, 16, keep_end=True) == "+28 more, 29, 30"

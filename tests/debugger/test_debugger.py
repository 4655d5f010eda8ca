"""Every move of the cursor against the plain generator."""

from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import pairwise

import pytest

from tests.cases import ENDLESS, FORMS, JUMPS, hard, open_repairs, small_instances
from wi_tui import load, wilkerson_irwin
from wi_tui.core import steps
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job
from wi_tui.debugger.cursor import Debugger
from wi_tui.debugger.places import StateAddress
from wi_tui.debugger.positions import parse_move, parse_position, parse_window
from wi_tui.names import Names
from wi_tui.study.generate import worst_case
from wi_tui.tasks import complete
from wi_tui.text import clip, format_count, number


@pytest.mark.parametrize("form", FORMS)
def test_step_over_and_finish_equal_the_generator(form):
    for instance in small_instances(200, most_jobs=9):
        run = list(steps.wilkerson_irwin(instance, form))
        depths = [len(stack) for stack in open_repairs(run)]
        debugger = Debugger(instance, form)
        for state, depth in zip(run, depths, strict=True):
            later, earlier = run[state.index + 1 :], run[: state.index][::-1]
            for move, others, deepest in [
                (partial(debugger.step, 1), later, len(run)),
                (partial(debugger.step, -1), earlier, len(run)),
                (partial(debugger.step_over, 1), later, depth),
                (partial(debugger.step_over, -1), earlier, depth),
                (debugger.finish, later, depth - 1),
            ]:
                debugger.state = state
                move()
                assert debugger.state == next(
                    (other for other in others if depths[other.index] <= deepest), state
                )


def test_a_dropped_search_leaves_the_cursor_where_it_was():
    debugger = Debugger(hard(200))
    debugger.add_breakpoint(ENDLESS)
    search = debugger.resume(1)
    assert all(next(search).label == "Searching" for _ in range(30))
    search.close()
    assert debugger.state.index == 0


def test_switching_form_at_the_end_stays_at_the_end():
    debugger = Debugger(Instance([Job("1", 41, 0), Job("2", 5, 51), Job("3", 7, 53)], 10))
    debugger.go_to(4)
    for tardiness, index in [(66, 3), (63, 4)]:
        debugger.switch_form()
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
    assert format_count(2**200) == "1,606…301,376 (61 digits)"
    assert clip("a very long name, part 7", 12) == "a very…art 7"
    assert clip("\x1b[31m", 12) == r"\x1b[31m"
    names = Names.of(worst_case(30)).listed
    assert names(worst_case(30).jobs, 16) == "1, 2, +28 more"
    assert names(worst_case(30).jobs, 16, keep_end=True) == "+28 more, 29, 30"


def test_back_and_forward_go_through_the_leaps():
    debugger = Debugger(worst_case(6))
    debugger.go_to(10)
    debugger.step(1)
    debugger.go_to(50)
    trail = []
    for direction in (-1, -1, -1, 1, 1, 1):
        trail.append(debugger.retrace(direction)[:17] or debugger.state.index)
    assert trail == [11, 0, "There is no place", 11, 50, "There is no place"]


@pytest.mark.parametrize(("text", "index"), [("+3", 13), ("-3", 7), ("+10%", 20), (" 3", 3)])
def test_a_move_may_count_from_here(text, index):
    assert parse_move(text, 10, 100) == index


@pytest.mark.parametrize("text", ["-11", "+91", "+-1", "+"])
def test_a_move_out_of_the_run_is_refused(text):
    with pytest.raises(InputError):
        parse_move(text, 10, 100)


def test_a_breakpoint_that_is_switched_off_stops_nothing():
    debugger = Debugger(load(JUMPS))
    debugger.add_breakpoint("jump", on=False)
    debugger.go_to(2)  # the first of the two jumps
    assert debugger.why_stopped() == ""
    assert complete(debugger.resume(1)) == "No breakpoint hit, so this is the last state."
    assert complete(debugger.resume(-1)) == "No breakpoint hit, so this is the first state."
    debugger.breakpoints[0] = debugger.breakpoints[0]._replace(on=True)
    assert complete(debugger.resume(1)).startswith("Stopped by jump")


def test_changed_looks_at_the_state_just_before():
    debugger = Debugger(load(JUMPS))
    debugger.add_breakpoint("changed(T)")
    for before, state in pairwise(wilkerson_irwin(debugger.instance)):
        debugger.go_to(state.index)
        assert bool(debugger.why_stopped()) == (before.T != state.T)


def test_other_jobs_leave_the_cursor_at_the_end_and_the_same_job_followed():
    jobs = load(JUMPS).jobs
    debugger = Debugger(Instance(jobs[:3]))
    debugger.go_to(debugger.table.steps)
    debugger.refocus(followed=jobs[1])
    debugger.change_jobs(Instance([replace(job) for job in jobs]))
    assert debugger.state.outcome == "done"
    assert debugger.focus.followed is debugger.instance.jobs[1]
    debugger.change_jobs(Instance(jobs[2:]))
    assert debugger.focus.followed is None


def test_a_visit_may_lead_to_the_other_form_and_back():
    debugger = Debugger(load(JUMPS))
    assert debugger.visit(StateAddress("conventional", 3)) == "Switched to the conventional form."
    debugger.visit(StateAddress("conventional", 3))
    debugger.go_to(3)
    debugger.retrace(-1)
    assert debugger.place == StateAddress("strict", 0)
    debugger.go_to(5)
    assert debugger.retrace(1) == "There is no place to go forward to."


def test_a_move_that_cannot_be_made_says_which_way():
    debugger = Debugger(load(JUMPS))
    assert debugger.step(-1) == "This is the first state."
    assert debugger.retrace(-1) == "There is no place to go back to."
    assert complete(debugger.go_to_next("jump", -1)) == "There is no jump before this state."
    assert complete(debugger.resume(1)).startswith("No breakpoints are set")
    assert debugger.step(1) == "This is the last state."


def test_a_move_may_reach_either_end():
    assert (parse_move("-3", 3, 14), parse_move("100%", 3, 14)) == (0, 14)
    with pytest.raises(InputError, match="the first is 0"):
        parse_move("-4", 3, 14)

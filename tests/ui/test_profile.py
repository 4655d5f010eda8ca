"""`P`, which lists where the steps go."""

import pytest

from tests.cases import JUMPS, SAMPLES
from tests.screens import in_loop, using
from wi_tui import Instance, Job, load
from wi_tui.debugger.profile import WHY
from wi_tui.study.generate import worst_case

SIZES = pytest.mark.parametrize("size", [(80, 12), (46, 22), (140, 40)])


@SIZES
@in_loop
async def test_enter_goes_to_a_turn_and_a_bracket_comes_back(size):
    async with using(SAMPLES / "paper_100.csv", size) as user:
        await user.press("right", "P")
        shown = user.words("#frame")
        assert "Where the 1,903,173 steps go" in shown and WHY in shown
        assert "job steps share passes from state 8 262,308 14% 48 1,640,864 33 197,466" in shown
        await user.press("down", "enter")
        assert (user.debugger.state.index, user.debugger.state.gamma.id) == (340_263, "33")
        await user.press("left_square_bracket")
        assert user.debugger.state.index == 1


@SIZES
@in_loop
async def test_long_numbers_and_names_leave_every_column_in_view(size):
    jobs = [Job(f"[b]A long name, number {job.id}", job.t, job.d) for job in worst_case(300).jobs]
    async with using(Instance(jobs), size) as user:
        await user.press("P")
        shown = user.words("#frame")
        assert " 50% 299 ≈" in shown and "from state" in shown
        assert "Not listed: 99 turns, <1%." in shown
        await user.press("enter")
        assert user.debugger.state.index == user.debugger.table.firsts[299] > 10**89


@in_loop
async def test_it_follows_the_form_and_survives_a_resize():
    async with using(JUMPS) as user:
        await user.press("v", "P")
        assert "Where the 13 steps go" in user.text()
        await user.press("down")
        await user.pilot.resize_terminal(46, 22)
        await user.press("enter")
        assert (user.debugger.table.form, user.debugger.state.gamma.id) == ("conventional", "C")


@in_loop
async def test_one_job_has_no_turn_and_a_quiz_has_no_profile():
    async with using(Instance([Job("A", 1, 2)])) as user:
        assert "no turns to list" in await user.press("P")
    async with using(load(JUMPS), opening="quiz") as user:
        assert user.text() == await user.press("P")

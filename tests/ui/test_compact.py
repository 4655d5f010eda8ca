"""The compact screen, and what must hold on a screen of any size."""

import json
import re
from pathlib import Path

import pytest

from tests.cases import ALIKE, APPENDIX_A, JUMPS, hard
from tests.screens import in_loop, using

SIZES = [(80, 12), (46, 22)]


@pytest.mark.parametrize("size", SIZES)
@in_loop
async def test_stepping_breakpoints_help_the_quiz_and_export_work(size):
    async with using(JUMPS, size) as user:
        assert "? help  q quit" in user.text()
        await user.enter("g", "6")
        assert "α A β D γ B T 14" in user.words("CompactTitle")
        assert user.words("ListLines") == "scheduled ✓C, !A unscheduled B, E, F MDD C, and next D"
        assert "use == to compare" in await user.press("b", *"T = 1", "enter")
        await user.press(*["backspace"] * 5, *"T > 20", "enter")
        assert "● T > 20" in user.text() and "Esc closes" in user.words()
        assert "Stopped by T > 20" in await user.press("escape", "c")
        assert "Step back" in await user.press("question_mark", "tab")
        assert "Esc closes" in user.words()
        assert "MDD" not in await user.press("escape", "p")
        assert "Right, it stays" in await user.press("y")
        assert "trace.json" in await user.press("q", "escape", "e")
        await user.press("enter")
    assert json.loads(Path("trace.json").read_text("utf-8"))["cursor"] == 11


@pytest.mark.parametrize("size", SIZES)
@in_loop
async def test_a_resize_to_the_other_layout_and_back_loses_nothing(size):
    async with using(hard(40), (120, 30)) as user:
        await user.press("j", "h", "w", "enter", "escape")
        await user.enter("m", "mine")
        await user.pilot.resize_terminal(*size)
        await user.press("right", "right", "left")
        await user.pilot.resize_terminal(120, 30)
        after = await user.press("left")
        assert "mine" in after
        assert after == await user.press("right", "left")
        assert after != await user.press("down")  # a list still has the focus


@pytest.mark.parametrize("size", [(79, 21), (80, 11), (45, 40)])
@in_loop
async def test_below_both_sizes_it_says_what_it_needs(size):
    async with using(JUMPS, size) as user:
        assert "needs 80×12 or 46×22" in user.text()


@pytest.mark.parametrize("size", [*SIZES, (80, 24)])
@in_loop
async def test_the_screen_says_why_one_of_two_least_indices_wins(size):
    async with using(JUMPS, size) as user:
        assert re.search("C, the shorter of two with PI 8|equal PI: shorter wins", user.words())


@pytest.mark.parametrize("size", [*SIZES, (80, 24)])
@in_loop
async def test_appendix_a_shows_its_point(size):
    async with using(APPENDIX_A, size) as user:
        assert "Press v" in user.words()
        assert ("makes that same test" in user.words()) == (size == (80, 24))
        await user.press("end")
        assert "conventional form (≤), W-I's tardiness is 66" in user.words()
        await user.press("v")
        assert "strict form (<), W-I's tardiness is 63" in user.words()


@pytest.mark.parametrize("size", [*SIZES, (80, 24), (140, 40)])
@in_loop
async def test_alpha_beta_and_gamma_look_different(size):
    async with using(ALIKE, size) as user:
        await user.press("j", "j")
        assert re.search("α [^β]*1[^β]* β [^γ]*4[^γ]* γ [^T]*2", user.words())

"""What the main screen shows."""

import re
from fractions import Fraction

import pytest
from rich.cells import cell_len
from textual.events import MouseScrollUp

from tests.cases import APPENDIX_A, JUMPS, TESTS, hard
from tests.screens import in_loop, using
from wi_tui import Instance, Job, load
from wi_tui.study.generate import worst_case
from wi_tui.study.optimum import optimum
from wi_tui.tasks import complete
from wi_tui.ui.widgets.pane import Pane
from wi_tui.ui.widgets.styled_text import width_of


@in_loop
async def test_appendix_a_steps_to_63():
    async with using(APPENDIX_A) as user:
        assert "state 0 / 4" in user.text()
        assert "10 + 41 = 51 < 51 no" in user.words()
        assert "With ≤, job 1 would stay ahead. Press v" in user.text()
        await user.press("right")
        assert "α 2 β 1 γ 3 T 15" in user.words()
        await user.press("s", "right", "right")
        assert "W-I tardiness 63 2, 3, 1" in user.words()
        assert "identical" in user.text()
        assert "W-I is optimal" in user.text()
        assert "This is the last state" in await user.press("right")


@in_loop
async def test_the_conventional_form_loses_3_and_shows_the_tie():
    async with using(APPENDIX_A) as user:
        assert "MDD DISAGREES" in await user.press("v")
        await user.press("end")
        assert "W-I tardiness 66 1, 2, 3 MDD tardiness 63 2, 3, 1" in user.words()
        assert "starts with job 2. On a tie W-I takes job 1: they part." in user.words()
        assert "costs W-I 3" in user.words()
        assert "The optimum is 63: W-I is 3 (4.8%) above it." in user.words()
        assert "51 ≤ 51" in await user.press("T")


@pytest.mark.parametrize("size", [(80, 24), (140, 40)])
@in_loop
async def test_going_back_shows_exactly_what_was_shown(size):
    async with using(JUMPS, size) as user:
        shown = [user.text()] + [await user.press("right") for _ in range(14)]
        assert len(set(shown)) == 15
        assert [await user.press("left") for _ in range(14)] == shown[-2::-1]


@in_loop
async def test_a_jump_is_marked_at_step_3_and_through_step_4():
    async with using(JUMPS) as user:
        assert user.text("Timeline").count("▲") == 2
        for keys, step, title in [("jj", "▶3", "D? No: JUMP CONDITION"), ("s", "▶4", "D JUMPS A")]:
            await user.press(*keys)
            assert step in user.text("StepBar")
            assert title in user.text("StepTest")
            assert ("14 − 8 + 8 = 14 < 13 no" in user.words()) == (step == "▶3")
            assert "α! A 8 6 14 8" in user.words("Scheduled")
            assert "β! D 2 13" in user.words("Unscheduled")
            assert re.search("α!.*β!", user.text("Gantt"))
        assert "JUMP" not in await user.press("right")
        assert "no jump after" in await user.press("j")
        assert "state 6 /" in await user.press("J")


@in_loop
async def test_mdd_keeps_in_lockstep():
    async with using(JUMPS, (80, 25)) as user:
        await user.press("j", "j")
        assert "= C 0 8 0 › D 6 13 next A 6 14 B 6 15" in user.words("RivalList")
        assert "tardiness 8" in user.text("Scheduled")
        assert "Between these two, MDD's rule also puts D first." in user.text()
        assert "Then MDD takes D. W-I is still moving D up." in user.text()
        wi, mdd, _ = user.text("Gantt").splitlines()
        assert "░" in wi
        assert re.fullmatch(" MDD  ▎C█+·+ ", mdd)
        await user.press("right", "right", "right")
        assert "= D 6 13 0 › A 8 16 next" in user.words("RivalList")


@in_loop
async def test_long_lists_keep_the_marks_in_view_and_scroll():
    async with using(hard(100)) as user:
        await user.enter("g", "50%")
        state = user.debugger.state
        assert re.search(rf"α[!*]? ?{state.alpha.id} ", user.words("Scheduled"))
        assert re.search(
            rf"β!? ?{state.beta.id} .*γ\*? {state.gamma.id} ", user.words("Unscheduled")
        )
        here, mdd = user.text(), user.text("RivalList")
        await user.press("pageup")
        assert "α" not in user.text("Scheduled")
        assert user.text("RivalList") == mdd  # it waits too far up to stay level with α
        assert f"› {user.debugger.view().mdd_candidate(0).id} " in user.words("RivalList")
        assert "◀ MDD waits for W-I at time" in user.text("Gantt")
        assert await user.press("right", "left") == here
        await user.pilot._post_mouse_events([MouseScrollUp], "RivalList", offset=(3, 3))
        assert await user.settle() != here
        await user.pilot.click("Scheduled", offset=(user.main.query_one("Scheduled").size.width, 2))
        await user.settle()
        assert f" {state.scheduled[0].id} " in user.text("Scheduled").splitlines()[2]
        await user.press("tab", "tab", "down", "down")
        assert "β" not in user.text("Unscheduled")


@in_loop
async def test_the_layout_follows_a_resize():
    async with using(JUMPS) as user:
        small = await user.press("j")
        await user.pilot.resize_terminal(200, 50)
        await user.settle()
        assert "▶ no: the jump condition" in user.text("Pseudocode")
        assert "▶ 2 3 jump" in user.words("Nearby")
        await user.pilot.resize_terminal(60, 15)
        assert "wi-tui needs 80×12 or 46×22" in await user.settle()
        assert "JUMP" not in user.text()
        await user.pilot.resize_terminal(80, 24)
        assert await user.settle() == small


@in_loop
async def test_themes_and_no_color_draw_the_same_text(monkeypatch):
    async with using(JUMPS) as user:
        dark = await user.press("j")
        assert await user.press("d") == dark
        assert not user.app.current_theme.dark
        for theme in user.app.available_themes:
            user.app.theme = theme
            assert "JUMP CONDITION" in await user.settle()
    monkeypatch.setenv("NO_COLOR", "1")
    async with using(JUMPS) as user:
        assert await user.press("j") == dark


NASTY = ["\x1b[31mred\x1b[0m", "x" * 500, "工件" * 20, "two\nlines", "e\u0301 👩‍🔧", "[/]"]


@pytest.mark.parametrize("size", [(80, 24), (130, 40)])
@in_loop
async def test_awkward_names_neither_break_nor_misalign_the_screen(size):
    jobs = [Job(name, job.t, job.d) for name, job in zip(NASTY, load(JUMPS).jobs, strict=True)]
    async with using(Instance(jobs), size) as user:
        for _ in range(15):
            assert "\x1b" not in user.text()
            assert {cell_len(line) for line in user.text().splitlines()} == {size[0]}
            sentence = "".join(user.text("StepTest").splitlines()[1:-1])
            assert re.search(r"\S\. ", sentence)  # it is there to its full stop
            await user.press("right")


@in_loop
async def test_markup_in_names_is_shown_as_text():
    async with using(TESTS / "inputs" / "awkward_names.csv") as user:
        for name in ("[bold]x", "job[/x]", "=1+1", "a|b", "工件五", "007"):
            assert name in user.text("Unscheduled")


@in_loop
async def test_long_numbers_are_rounded_visibly_and_never_cut():
    jobs = [Job(str(k), 10**20 - k, Fraction(k, 7) + 10**15) for k in range(3)]
    async with using(Instance([Job(j.id, j.t, round(j.d, 12)) for j in jobs])) as user:
        await user.press("right")
        assert re.search(r"T ≈1\.0+e20  $", user.text("StepBar"))
        assert re.search(r"α +1 +≈1\.0+e\d\d ", user.text("Scheduled"))
        assert len(re.findall(r" (no|yes) ", user.text("StepTest"))) == 2


@in_loop
async def test_a_state_number_beyond_64_bits_still_shows_each_step():
    async with using(worst_case(200)) as user:
        await user.enter("g", str(2**200))
        assert "1,606…301,376 (61 digits) / ≈3.21e60" in user.text("Title")
        await user.press("left")
        assert "301,375" in user.text("Title")


@in_loop
async def test_what_was_read_is_on_the_screen():
    async with using(JUMPS, told="Read 6 jobs: t from '[hours]'.\nLeft out: [sum].") as user:
        assert "Left out: [sum]." in user.text()
        assert "t from '[hours]'." in await user.press("right", "i")


@pytest.mark.parametrize("subject", [APPENDIX_A, hard(1000)], ids=["3", "1000"])
@in_loop
async def test_no_pane_draws_more_than_it_has_room_for(subject):
    async with using(subject) as user:
        user.debugger.optimum = complete(optimum(user.debugger.instance, time_limit=0))
        for size in [(80, 21), (80, 24), (120, 40), (200, 50)]:
            await user.pilot.resize_terminal(*size)
            for key in ("home", "t", "end", "J", "right"):
                await user.press(key)
                for pane in (pane for pane in user.main.query(Pane) if pane.size):
                    width, height = pane.size
                    lines = list(pane.draw(width, height))
                    assert len(lines) <= height, (pane, size)
                    assert max(map(width_of, lines)) <= width, (pane, size)
                    for caption in (pane.border_title, pane.border_subtitle):
                        assert not (caption and pane.styles.border) or caption in user.text()


@in_loop
async def test_mdds_list_gives_up_a_column_before_its_names_look_alike():
    jobs = [Job(f"Customer order {j.id} for the North plant", j.t, j.d) for j in hard(10_000).jobs]
    async with using(Instance(jobs)) as user:
        await user.enter("g", "43%")
        rows = user.text("RivalList").splitlines()[2:-1]
        names = [row.strip("│=›~ ").split()[0] for row in rows]
        assert len(set(names)) == len(names) > 3

"""The lockstep, and the keys that look closer."""

import json
import re
from pathlib import Path

import pytest

from tests.cases import APPENDIX_A, JUMPS, SAMPLES, hard
from tests.screens import in_loop, using
from wi_tui.cli.opening import open_file, restore
from wi_tui.jobfiles.options import ReadOptions


def reopened(name):
    debugger, trace = open_file(name, ReadOptions(), None, None)
    restore(debugger, trace)
    return debugger


@pytest.mark.parametrize(
    ("form", "first", "test"), [("strict", "2", "51 < 51 no"), ("conventional", "1", "51 ≤ 51 yes")]
)
@in_loop
async def test_at_a_tie_each_pane_is_drawn_for_the_form_that_is_shown(form, first, test):
    async with using(APPENDIX_A, (140, 44), form=form) as user:
        assert re.findall(r"(\d) first .*◀ W-I", user.text("BothWays")) == [first]
        assert test in user.words("StepTest")
        assert test in user.words("Nearby")
        await user.enter("m", "my note")
        await user.press("right", "left")
        assert "my note" in user.text("Status")
        await user.press("right")
        assert "⚑" in user.text("Timeline")
        await user.press("v")
        assert "⚑" not in user.text("Timeline")
        assert "my note" not in await user.press("left")


@in_loop
async def test_only_a_real_disagreement_is_marked():
    async with using(SAMPLES / "paper_100.csv") as user:
        for place in ("1%", "50%", "99%"):
            assert "≠" not in await user.enter("g", place)
            assert f"{user.debugger.view().settled} settled" in user.text("Scheduled")
            assert "›" in user.text("RivalList")
    async with using(APPENDIX_A, form="conventional") as user:
        await user.press("right")
        assert "✓α  1 " in user.text("Scheduled")
        assert "≠ 2 " in user.words("RivalList")


@in_loop
async def test_mdd_on_the_jobs_in_hand_and_the_optimum():
    async with using(JUMPS) as user:
        assert "End goes there" in await user.press("o")
        await user.press("j", "j", "h")
        assert "= C 0 8 0 β D 6 13 0 ~ A 8 16 10" in user.words("RivalList")
        assert "W-I is still moving D up" in user.text("LockstepLine")
        await user.press("h", "end", "o")
        assert re.search("Optimum.*↕ E .*= F .*↕ B .*tardiness 39", user.words("RivalList"))
        assert re.findall(r"↕ +(\w)", user.text("Scheduled")) == ["B", "E"]
        assert re.search("best.*↕E.*↕B", user.text("Gantt"))
        assert "Optimum" not in await user.press("left")


@in_loop
async def test_a_marked_bar_that_is_too_narrow_for_its_name_has_the_mark_alone():
    async with using(SAMPLES / "paper_50.csv", (140, 40)) as user:
        await user.press("end", "o")
        assert "↕" in user.text("Gantt")
        assert "…" not in user.text("Gantt")


@in_loop
async def test_the_pair_is_drawn_both_ways_where_there_is_room():
    async with using(JUMPS, (80, 30)) as user:
        await user.press("j", "j")
        picture = user.words("BothWays")
        assert re.search(r"A due at 6.*A first.* 8 \+ 3 = 11 D first.* 0 \+ 10 = 10 ◀ W-I", picture)
        assert "D due at 13" in picture


@in_loop
async def test_a_job_is_followed_by_click_or_name_and_its_story_leads_there():
    async with using(JUMPS, (140, 44)) as user:
        await user.pilot.click("Unscheduled", offset=(5, 5))
        await user.settle()
        await user.press("j", "j")
        for pane in ("StepBar", "Unscheduled", "RivalList", "Nearby", "Gantt", "BothWays"):
            assert "D◆" in user.text(pane)
        assert "The shorter job D jumps it" in await user.press("w", "a", "enter")
        assert "state 6 /" in await user.press("home", "down", "down", "enter")
        assert not re.search(r"\w◆", await user.press("W"))


@in_loop
async def test_the_chart_zooms_to_the_jobs_in_play():
    async with using(hard(200)) as user:
        await user.enter("g", "50%")
        state = user.debugger.state
        assert sum(f"▎{job.id}" in user.text("Gantt") for job in state.scheduled[-6:]) >= 3
        assert "zoom" in user.text("Gantt")
        await user.press("z")
        assert "zoom" not in user.text("Gantt")
        assert re.search(r"\n +0 ", user.text("Gantt"))


@in_loop
async def test_places_bookmarks_and_switches_survive_in_a_trace(cli):
    async with using(JUMPS, (120, 44)) as user:
        await user.enter("g", "5")
        assert "state 8 /" in await user.enter("g", "+3")
        assert "⚑ [bold]why?" in await user.enter("m", "[bold]why?")
        assert "state 5 /" in await user.press("left_square_bracket")
        assert "⚑" in user.text("Timeline")
        first = user.debugger.view().around(user.main.query_one("Nearby").size.height - 1)
        await user.pilot.click("Nearby", offset=(5, 2))
        assert "state 5 /" not in await user.settle()
        assert user.debugger.state == first[0]
        assert "state 8 /" in await user.press("M", "enter")
        assert "○ jump (off)" in await user.press("b", *"jump", "enter", "tab", "space")
        assert "No breakpoint hit" in await user.press("escape", "C")
        await user.press("h", "w", "D", "enter", "escape")
        await user.enter("e", "t.json")
        await user.enter("e", "t.md")
        before = user.debugger.view()
        await user.press("M", "delete", "escape")
        assert "⚑" not in user.text("Timeline")
    after = reopened("t.json").view()
    assert (after.bookmarks, after.focus) == (before.bookmarks, before.focus)
    assert after.breakpoints == {"jump": False}
    assert json.loads(Path("t.json").read_text("utf-8"))["breakpoints"] == []
    assert "- state 8, strict form: `[bold]why?`" in Path("t.md").read_text("utf-8")


@in_loop
async def test_the_states_are_listed_in_the_words_of_a_solution():
    async with using(JUMPS, (140, 44)) as user:
        assert "*" not in await user.enter("g", "8")
        assert re.search(r"test \(1\) test \(2\).* 4 put back .* 3 schedule ", user.words("Nearby"))
        assert "6 < 13 yes 6 ≤ 2 no" in user.words("Nearby")
        assert "E edit" in user.text("KeyBar")


@in_loop
async def test_a_trace_that_differs_opens_at_the_wrong_step_and_then_shows_both_values(cli):
    cli(JUMPS, "--export t.json")
    trace = json.loads(Path("t.json").read_text("utf-8"))
    trace["states"][8] |= {"T": 14, "unscheduled": ["B", "A", "E", "F"]}
    Path("t.json").write_text(json.dumps(trace), "utf-8")
    async with using(reopened("t.json")) as user:
        assert "state 7 /" in user.text()
        assert "your T is 14. It should be 6." in user.text("Remarks")
        await user.press("right")
        assert re.search(
            "≠ T .*≠ unscheduled yours 3 add 14 .* B, A, E, F right 3 add 6 .* A, B, E, F",
            user.words("Recorded"),
        )
        await user.press("left")
        assert "≠" not in user.text("Recorded")


@in_loop
async def test_i_says_what_was_read():
    Path("j.csv").write_text("Task;Duration;Due;[b]Client\nA;8;6;x\nB;9;7;y\n", "utf-8")
    async with using(open_file("j.csv", ReadOptions(), None, None).debugger) as user:
        await user.press("i")
        assert "t from 'Duration', d from 'Due'; not read: '[b]Client'" in user.words()

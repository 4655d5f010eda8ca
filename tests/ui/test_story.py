"""What the screen says is explained, and what the user has typed or declined is remembered."""

import asyncio
import json
import re
from pathlib import Path

import pytest
from textual.events import Key

from tests.cases import APPENDIX_A, JUMPS, PATIENCE, hard
from tests.screens import in_loop, using
from wi_tui import load
from wi_tui.debugger.cursor import Debugger
from wi_tui.debugger.glossary import GLOSSARY
from wi_tui.debugger.tabulate import TESTS
from wi_tui.tasks import complete
from wi_tui.traces.export import Export
from wi_tui.traces.export.renderer import Renderer
from wi_tui.ui.worker import Priority

_FRAMES_AND_PROSE = set("╭╮╰╯─│┏┓┗┛━┃╔╗╚╝═║−≤←")


async def quit_with(user, key):
    user.app.post_message(Key(key, None))
    async with asyncio.timeout(PATIENCE):
        while user.app.return_code is None:
            await asyncio.sleep(0.01)
    assert user.app.return_code == 0


@in_loop
async def test_every_mark_and_heading_that_is_drawn_is_in_the_help_and_the_page():
    drawn = ""
    for subject, keys in (
        (JUMPS, "s s s h m enter w enter escape s s s s s end o"),
        (hard(60), "j"),
    ):
        async with using(subject, (140, 44)) as user:
            for key in keys.split():
                await user.press(key)
                drawn += user.text("Board") if user.app.screen is user.main else ""
            await user.press("question_mark")
            helped = "".join([await user.press("tab") for _ in range(7)])
    explained = " ".join(key for meanings in GLOSSARY.values() for key in meanings)
    marks = {char for char in drawn if not char.isascii()} - _FRAMES_AND_PROSE
    assert len(marks) > 20
    assert marks - set(explained) == set()
    for word in ("PI", "now", "tardy", "put back", "zoom", "best", *TESTS):
        assert word in drawn
        assert word in explained

    complete(Export(Path("page.html")).write(Debugger(load(APPENDIX_A)), Renderer()))
    legend = Path("page.html").read_text("utf-8").partition('id="help"')[2]
    for meanings in GLOSSARY.values():
        for key in meanings:
            assert key in helped
            assert f"<dt>{key}</dt>" in legend


@in_loop
async def test_deep_in_a_long_run_mdd_is_in_the_chart_and_no_totals_invite_a_comparison():
    async with using(hard(500)) as user:
        await user.enter("g", "50%")
        assert re.search(r"MDD  ◀ MDD waits for W-I at time \d+ ", user.text("Gantt"))
        assert re.search(r"The first \d+ jobs agree. Then MDD takes", user.text("LockstepLine"))
        assert "tardiness" not in user.text("RivalList")
        assert "PI = max(d, now + t)" in user.text("RivalList")


@in_loop
async def test_the_repair_stack_has_a_pane_only_in_a_run_that_is_mostly_repairs():
    async with using(JUMPS, (140, 40)) as user:
        assert "Repair stack" not in user.text()
    async with using(hard(60), (140, 40)) as user:
        assert "% done" in await user.enter("g", "50%")


@in_loop
async def test_quitting_asks_about_a_note_until_it_is_in_a_trace():
    async with using(JUMPS) as user:
        await user.enter("m", "why here?")
        assert "bookmarks and their notes are not saved" in await user.press("q")
        await user.press("escape")
        await user.enter("e", "states.csv")  # which holds no notes
        assert "jumps-trace.json" in await user.press("q", "y")
        await quit_with(user, "enter")
    trace = json.loads(Path("jumps-trace.json").read_text("utf-8"))
    assert trace["bookmarks"][0]["note"] == "why here?"


@pytest.mark.parametrize("how", ["exported", "recorded", "declined"])
@in_loop
async def test_quitting_goes_ahead_when_the_note_is_safe_or_given_up(how):
    async with using(JUMPS) as user:
        if how == "recorded":
            user.app.workspace.exports.record_to(Path("t.json"), force=False)
        await user.enter("m", "why here?")
        if how == "exported":
            await user.enter("e", "t.json")
        if how == "declined":
            await user.press("q")
        await quit_with(user, "n" if how == "declined" else "q")


@in_loop
async def test_a_cancelled_search_for_the_optimum_waits_to_be_asked_for():
    async with using(hard(1_000)) as user:
        worker = user.main.presenter.worker
        await user.burst("end")
        await user.see("Esc cancels")
        await user.burst("escape", "left", "right", "h")
        await user.see("was cancelled. o starts it again")
        assert not worker.busy()
        await user.burst("o")
        await user.see("Esc cancels")
        assert worker.busy(Priority.OPTIMUM)


@in_loop
async def test_the_worked_solution_is_exported_for_the_jobs_and_the_form_on_the_screen(cli):
    async with using(APPENDIX_A) as user:
        assert "the worked solution" in await user.press("v", "e")
        assert "in the conventional form" in await user.press("tab")
        assert "a trace that reopens" in await user.press("tab")
        assert "Wrote the worked solution" in await user.press("tab", "enter")
        assert "Replace this file?" in await user.press("e", "tab", "enter")
    cli("solve", APPENDIX_A, "--form conventional -o expected.html")
    assert Path("appendix_a-solution.html").read_bytes() == Path("expected.html").read_bytes()

"""What the keys and dialogs do."""

import asyncio
import json
import re
import time
from pathlib import Path

import pytest

from tests.cases import ENDLESS, JUMPS, hard
from tests.screens import in_loop, using
from wi_tui import Run, load
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.workspace import Workspace
from wi_tui.study.generate import worst_case
from wi_tui.tasks import Progress
from wi_tui.ui.keys import ACTIONS
from wi_tui.ui.worker import Priority, Work, Worker


@in_loop
async def test_go_to_step_back_and_finish_deep_in_a_run():
    instance = hard(300)
    half = Run(instance).steps // 2
    async with using(instance, (130, 40)) as user:
        assert f"state {half:,} /" in await user.enter("g", "50%")
        assert f"state {half - 1:,} /" in await user.press("left")
        stack = user.debugger.view().stack
        assert (
            f"{len(stack)} repairs deep: re-sequencing the {stack[-1].passed} jobs" in user.text()
        )
        assert f"{stack[-1].job.id} passed {stack[-1].passed} jobs" in user.text("RepairStack")
        assert f"re-sequencing the {stack[0].passed} jobs" in await user.press("r")
        assert "Finished re-sequencing" in await user.press("escape", "f")
        assert user.debugger.state.index == stack[-1].stop
        assert "state 0 /" in await user.press("home")


@in_loop
async def test_step_over_passes_a_repair_both_ways():
    async with using(JUMPS) as user:
        await user.enter("g", "8")
        assert "state 10 /" in await user.press("n")
        assert "Stepped over re-sequencing the 2 jobs that D passed" in user.text()
        assert "state 8 /" in await user.press("N")
        assert "No repair is in progress" in await user.press("f")


@in_loop
async def test_a_bad_state_number_keeps_the_dialog_open():
    async with using(JUMPS) as user:
        assert "the last state is 14" in await user.enter("g", "15")
        assert "'15qj' is not a state" in await user.press("q", "j", "enter")
        assert "state 0 /" in await user.press("escape")


@in_loop
async def test_a_click_on_the_timeline_seeks():
    async with using(JUMPS) as user:
        for x, index in [(78, 14), (40, 7), (user.text("Timeline").index("▲"), 2)]:
            await user.pilot.click("Timeline", offset=(x, 0))
            assert f"state {index} /" in await user.settle()


@in_loop
async def test_breakpoints_are_added_hit_and_removed():
    async with using(JUMPS) as user:
        assert "● job=F" in await user.enter("b", "job=F")
        assert "● jump" in await user.press(*"jump", "enter")
        assert "unknown name" in await user.press(*"x>1", "enter")
        await user.press("escape", "c", "c", "c")
        assert "Stopped by job=F: that job is the pivot." in user.text()
        assert "state 6 /" in await user.press("C")
        assert "● jump" not in await user.press("b", "tab", "delete")
        assert "No breakpoint hit" in await user.press("escape", "C")
        assert "state 0 /" in user.text()


@in_loop
async def test_play_runs_to_a_breakpoint_and_then_to_the_end():
    async with using(JUMPS) as user:
        user.debugger.add_breakpoint("job=F")
        assert "1 step a second" in await user.press("minus")
        assert "60 steps a second" in await user.press(*["plus"] * 7)
        for stop in ("Stopped by job=F", "VERDICT"):
            await user.press("space")
            await user.see(stop)
        await user.press("space")  # from the last state, it starts again
        await user.see("Stopped by job=F")


@in_loop
async def test_space_pauses():
    async with using(worst_case(30)) as user:
        assert "Playing at 2 steps" in await user.press("space")
        paused = await user.press("space")
        await user.pilot.pause(0.7)
        assert "Paused." in paused
        assert user.text() == paused


@pytest.mark.parametrize("key", ["escape", "right", "space", "j", "E", "p"])
@in_loop
async def test_a_key_that_cancels_a_search_says_so(key):
    async with using(hard(300)) as user:
        user.debugger.add_breakpoint(ENDLESS)
        await user.burst("c")
        await user.see("Esc cancels")
        await user.burst(key)
        await user.see("Cancelled the search for a breakpoint.")
        assert not user.main.presenter.worker.busy()


@in_loop
async def test_export_says_where_and_asks_before_replacing():
    Path("mine.json").write_text("precious", "utf-8")
    async with using(JUMPS) as user:
        await user.press("j", "e", "enter")
        assert "Exported all 15 states" in user.words()
        assert json.loads(Path("trace.json").read_text("utf-8"))["cursor"] == 2
        assert "give a file name" in await user.enter("e", "a\0.json")
        await user.press("escape")
        await user.enter("e", "trace.txt")
        assert ".json, .md, .csv, .svg, .html" in user.words()
        await user.press("escape")
        assert "Replace this file?" in await user.enter("e", "mine.json")
        await user.press("n")
        assert Path("mine.json").read_text("utf-8") == "precious"
        await user.enter("e", "mine.json")
        await user.press("y")
        assert json.loads(Path("mine.json").read_text("utf-8"))["cursor"] == 2


@in_loop
async def test_force_covers_only_the_file_that_it_was_given_for():
    for name in ("forced.json", "other.json"):
        Path(name).write_text("precious", "utf-8")
    workspace = Workspace(Debugger(load(JUMPS)))
    workspace.exports.record_to(Path("forced.json"), force=True)
    async with using(workspace) as user:
        assert "Replace this file?" in await user.enter("e", "other.json")
        await user.press("n", "e", "enter")
        assert "Exported all 15 states" in user.words()


@in_loop
async def test_a_picture_taken_inside_has_no_dialog_in_it():
    async with using(JUMPS, paints=True) as user:
        await user.press("j")
        await user.enter("e", "screen.svg")
    picture = Path("screen.svg").read_text("utf-8")
    assert "JUMP" in picture
    assert "accepts" not in picture


@in_loop
async def test_a_failed_export_leaves_the_debugger_running(monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full)
    async with using(JUMPS) as user:
        await user.press("j", "e", "enter")
        assert "Not exported: cannot write trace.json: No space left" in user.text().split("\n")[-2]
        assert "state 3 /" in await user.press("right")
    assert not list(Path().iterdir())


@in_loop
async def test_help_has_short_pages_and_reopens_where_it_was_left():
    async with using(JUMPS) as user:
        await user.press("j", "j", "question_mark")
        assert "▶Method Keys More keys Lists Charts States Words" in user.words()
        assert "does A stay ahead of D?" in user.words()
        assert re.search("14 − 8 . 8 = 14 < 13 no .* 8 ≤ 2 no .*So it does not stay", user.words())
        pages = ""
        for _ in range(6):
            pages += await user.press("tab")
            assert not user.app.screen.query_one("VerticalScroll").max_scroll_y
        for words in [action.name for action in ACTIONS] + ["select text", "on neither", "Repair:"]:
            assert words in pages
        assert "Help" not in await user.press("escape")
        assert "▶Words" in await user.press("end", "question_mark")
        assert "At state 0: does A stay ahead of B?" in await user.press("right")


@in_loop
async def test_the_palette_offers_every_action_by_name():
    async with using(JUMPS) as user:
        assert "End" in await user.press("ctrl+p", *"last state")
        assert "VERDICT" in await user.press("enter")
        await user.press("D", *"nord", "enter")
        assert user.app.theme == "nord"


@in_loop
async def test_background_work_takes_no_timed_sleep(monkeypatch):
    sleeps, sleep = [], asyncio.sleep

    async def noted(seconds):
        sleeps.append(seconds)
        await sleep(seconds)

    def slow():
        deadline = time.perf_counter() + 0.05
        while time.perf_counter() < deadline:
            yield Progress("Working")
        return "done"

    monkeypatch.setattr("asyncio.sleep", noted)
    results = asyncio.Queue()
    worker = Worker(lambda _: None, lambda _, result: results.put_nowait(result))
    running = asyncio.create_task(worker.run())
    worker.start(Work(Priority.OPTIMUM, "the work", slow()))
    assert await results.get() == "done"
    running.cancel()
    assert set(sleeps) <= {0}

"""What the keys and dialogs do."""

import json
from pathlib import Path
from random import Random

import pytest

from tests.cases import JUMPS, hard
from tests.screens import in_loop, using
from wi_tui import Run
from wi_tui.debugger.cursor import Debugger
from wi_tui.study.generate import worst_case
from wi_tui.tasks import Progress
from wi_tui.timeline.repairs import RepairCache
from wi_tui.ui.keys import ACTIONS


@in_loop
async def test_go_to_step_back_and_finish_deep_in_a_run():
    instance = hard(300)
    half = Run(instance).steps // 2
    async with using(instance, (130, 40)) as user:
        assert f"state {half:,} /" in await user.enter("g", "50%")
        assert f"state {half - 1:,} /" in await user.press("left")
        stack = user.debugger.view().stack
        assert f"repair {len(stack)}: re-sequencing {stack[-1].size} jobs after" in user.text()
        assert f"{stack[-1].size} jobs jumped by {stack[-1].jumper.id}" in user.text("RepairStack")
        assert f"re-sequencing {stack[0].size} jobs" in await user.press("r")
        assert "Finished re-sequencing" in await user.press("escape", "f")
        assert user.debugger.state.index == stack[-1].states.stop
        assert "state 0 /" in await user.press("home")


@in_loop
async def test_step_over_passes_a_repair_both_ways():
    async with using(JUMPS) as user:
        await user.enter("g", "8")
        assert "state 10 /" in await user.press("n")
        assert "Stepped over re-sequencing 2 jobs after job D" in user.text()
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


@in_loop
async def test_space_pauses():
    async with using(worst_case(30)) as user:
        assert "Playing at 2 steps" in await user.press("space")
        paused = await user.press("space")
        await user.pilot.pause(0.7)
        assert "Paused." in paused
        assert user.text() == paused


@in_loop
async def test_stepping_works_while_the_cache_builds_and_esc_cancels(monkeypatch):
    grow = RepairCache.grow

    def endless(cache):
        while len(cache.turns) >= 8:
            yield Progress("Mapping the run", 0.5)
        yield from grow(cache)

    monkeypatch.setattr(RepairCache, "grow", endless)
    async with using(worst_case(30), settle=False) as user:
        for key in ("right", "right", "right", "left", "end"):
            user.app.simulate_key(key)  # the pilot would wait for the app to be idle
        await user.see("state 2 / ?")
        await user.see("Mapping the run")
        assert "Esc cancels" in user.text()
        user.app.simulate_key("escape")
        await user.see("Cancelled.")
        assert "state 3 / ?" in await user.press("right")


@in_loop
async def test_a_run_past_the_memory_bound_says_so_and_still_steps():
    debugger = Debugger(worst_case(30))
    debugger.cache = RepairCache(debugger.instance, "strict", memory_bound=2_000)
    async with using(debugger) as user:
        assert "memory bound" in user.words()
        await user.press("end", "escape")
        assert "state 40 / ?" in await user.enter("g", "40")
        assert "state 41 / ?" in await user.press("right", "right", "left")


@in_loop
async def test_export_says_where_and_asks_before_replacing():
    Path("mine.json").write_text("precious")
    async with using(JUMPS) as user:
        await user.press("j", "e", "enter")
        assert "Exported all 15 states" in user.words()
        assert json.loads(Path("trace.json").read_text())["cursor"] == 2
        await user.enter("e", "trace.txt")
        assert ".json, .md, .csv, .svg" in user.words()
        await user.press("escape")
        assert "Replace this file?" in await user.enter("e", "mine.json")
        await user.press("n")
        assert Path("mine.json").read_text() == "precious"
        await user.enter("e", "mine.json")
        await user.press("y")
        assert json.loads(Path("mine.json").read_text())["cursor"] == 2


@in_loop
async def test_a_picture_taken_inside_has_no_dialog_in_it():
    async with using(JUMPS) as user:
        await user.press("j")
        await user.enter("e", "screen.svg")
    picture = Path("screen.svg").read_text()
    assert "JUMP" in picture
    assert "accepts" not in picture


@in_loop
async def test_a_failed_export_leaves_the_debugger_running(monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full)
    async with using(JUMPS) as user:
        assert "No space left" in await user.press("j", "e", "enter")
        assert "state 3 /" in await user.press("right")
    assert not list(Path().iterdir())


@in_loop
async def test_help_explains_keys_steps_and_symbols():
    async with using(JUMPS) as user:
        pages = [await user.press(key) for key in ("question_mark", *["pagedown"] * 3)]
        for words in [action.name for action in ACTIONS] + ["3 Look back", "the pivot, on neither"]:
            assert words in "".join(pages)
        assert "Help" not in await user.press("escape")


@in_loop
async def test_the_palette_offers_every_action_by_name():
    async with using(JUMPS) as user:
        offered = {command.title for command in user.app.get_system_commands(user.main)}
        assert offered >= {action.name for action in ACTIONS}
        await user.press("ctrl+p", *"last state")
        await user.see("Key: End")
        assert "VERDICT" in await user.press("enter")


@pytest.mark.parametrize("seed", range(3))
@in_loop
async def test_random_keys_never_crash(seed):
    random = Random(seed)
    keys = [action.keys.split(",")[0] for action in ACTIONS if action.shown != "q"]
    keys += ["escape", "enter"] * 4 + ["tab", "up", "down", "pagedown", "delete", "5", "y"]
    async with using([JUMPS, hard(40), worst_case(1)][seed]) as user:
        for turn in range(80):
            await user.pilot.press(random.choice(keys))
            if turn % 20 == 0:
                await user.pilot.resize_terminal(random.randint(5, 200), random.randint(3, 60))
        await user.pilot.resize_terminal(80, 24)
        assert "state 0 /" in await user.press("escape", "escape", "escape", "home")

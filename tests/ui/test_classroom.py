"""The editor and the quiz."""

import json
import re
import shutil
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

import pytest
from textual.events import Paste

from tests.asking.test_which_lists import FOLDER
from tests.cases import APPENDIX_A, JUMPS
from tests.screens import in_loop, using
from wi_tui import load, wilkerson_irwin
from wi_tui.core.steps import tested_pair as pair_of
from wi_tui.editing.opening import open_for_editing
from wi_tui.study.generate import generate


class NoRun(NamedTuple):
    """Stands in for the table of turns, and so knows no state."""

    instance: object
    form: str


@pytest.fixture
def mine():
    return Path(shutil.copy(JUMPS, "mine.csv"))


def typed(*values):
    return [key for value in values for key in (*value, "enter")]


@in_loop
async def test_a_problem_is_typed_in_with_a_typo_run_and_saved():
    async with using(open_for_editing(None, None), opening="edit") as user:
        assert re.search("F2 edit.*S save.*Esc debugger  F1 help  \\^Q quit", user.text("KeyBar"))
        assert "Type a job, or Ctrl-Q quits" in await user.press("escape")
        await user.press(*typed("", "41", "0", "", "5", "5l", "", "7"))
        assert "5l! ← d is not a number" in user.words()
        assert "its last good run" in await user.press("escape")
        await user.press("E")
        assert "unfinished" in await user.press("ctrl+s")
        assert "It is unfinished, with 2 cells to mend" in await user.press("enter")
        assert "not saved" not in user.text()
        user.app.post_message(Paste("53\n"))
        assert "Pasted d in row 3." in await user.settle()
        assert "[     5▏l]" in await user.press("up", "f2", "left")
        await user.press("delete", "1", "enter", "home", *typed("10"))
        assert "now tardiness 63 in 4 steps B, C, A" in user.words()
        assert "Edit the cell in place" in await user.press("f1")
        assert "Saved to jobs.csv" in await user.press("escape", "ctrl+s", "enter")
        assert "typing is cancelled" in await user.press("9", "escape")
        assert "state 0 / 4" in await user.press("escape")
        assert "not saved" not in user.text()
    assert Path("jobs.csv").read_text("utf-8") == "# start: 10\njob,t,d\nA,41,0\nB,5,51\nC,7,53\n"


@in_loop
async def test_the_title_marks_edits_and_a_reload_asks_before_it_drops_them(mine):
    async with using(mine) as user:
        await user.press("E", *typed("1"), "escape")
        assert "mine.csv · not saved · 6 jobs" in user.text("Title")
        assert "Reload the file?" in await user.press("R")
        await user.press("n")
        assert user.debugger.instance.jobs[0].t == 1
        assert "not saved" not in await user.press("R", "y")
        assert user.debugger.instance == load(JUMPS)
        assert re.search(r" A +\[? *8\b", await user.press("E"))
        await user.press(*typed("x"), "escape")
        assert "The table is unfinished, so this is its last good run" in user.text()


@in_loop
async def test_an_edited_weight_reaches_the_run_and_the_file():
    Path("w.csv").write_text("job,t,d,w\nA,8,6,2\nB,9,7,3\n", "utf-8")
    async with using(open_for_editing(Path("w.csv"), None), opening="edit") as user:
        await user.press("right", "right", *typed("5"), "ctrl+s", "enter")
        assert user.debugger.instance.weights == {"A": 5, "B": 3}
    assert Path("w.csv").read_text("utf-8") == "job,t,d,w\nA,8,6,5\nB,9,7,3\n"


@in_loop
async def test_a_search_for_the_optimum_does_not_outlive_an_edit():
    async with using(generate(400, Fraction("0.2"), Fraction("0.6"), 1)) as user:
        await user.burst("end")
        await user.see("Esc cancels")
        await user.burst("E")
        assert not user.main.presenter.worker.busy()


@in_loop
async def test_a_click_goes_to_the_cell_and_enters_what_was_typed(mine):
    async with using(mine) as user:
        await user.press("E", "3")
        await user.pilot.click("JobGrid", offset=(38, 5))
        await user.press(*typed("30"))
        assert [(job.t, job.d) for job in user.debugger.instance.jobs[:3]] == [
            (3, 6),
            (9, 7),
            (6, 30),
        ]


@pytest.mark.parametrize(("cursor", "first"), [(0, 1), (2, 4), (3, 4), (11, 12), (12, 0), (14, 0)])
@in_loop
async def test_a_quiz_begins_at_the_test_after_the_one_on_the_screen(cursor, first):
    async with using(JUMPS) as user:
        user.debugger.go_to(cursor)
        assert re.search(rf"quiz · state {first} ", await user.press("p"))


@in_loop
async def test_an_edit_shows_before_and_after_and_reaches_the_trace(mine):
    async with using(mine) as user:
        user.debugger.add_breakpoint("job=F")
        await user.press("E", "right", *typed("30"))
        assert "before tardiness 40 in 14 steps" in user.words()
        assert "now tardiness 17 in" in user.words()
        await user.press("ctrl+z")
        assert "now tardiness 40 in" in user.words()
        await user.press("ctrl+y", "end", "up", "ctrl+d", "escape")
        assert "5 jobs" in user.text()
        assert "before, tardiness 40 in 14 steps" in user.text()
        assert "'job=F' is left out" in await user.press("i")
        await user.press("escape", "e", "enter")
    jobs = json.loads(Path("trace.json").read_text("utf-8"))["jobs"]
    assert (len(jobs), jobs[0]) == (5, {"id": "A", "t": 8, "d": 30})
    assert mine.read_bytes() == JUMPS.read_bytes()


@in_loop
async def test_the_users_file_is_replaced_only_after_asking_and_quitting_asks(mine):
    async with using(mine) as user:
        await user.press("E", *typed("1"), "escape")
        assert "Save before quitting?" in await user.press("q")
        await user.press("escape", "E")
        assert "Replace this file?" in await user.enter("ctrl+s", "mine.csv")
        assert "would lose: • its 1 comment." in user.words()
        await user.press("n")
        assert mine.read_bytes() == JUMPS.read_bytes()
        await user.enter("ctrl+s", "mine.csv")
        await user.press("y", *typed("2"))
        assert load(mine).jobs[0].t == 1
        assert "Save before quitting?" in await user.press("ctrl+c")
        await user.press("y")
        await user.pilot.press("enter")
        await user.pilot.pause()
        assert user.app.return_code == 0
    assert load(mine).jobs[0].d == 2


@in_loop
async def test_a_file_that_changes_on_disk_is_reloaded_with_one_key(mine):
    async with using(mine) as user:
        mine.write_text("job,t,d\nA,x,1\n", "utf-8")
        await user.see("mine.csv has changed on disk. R reloads it.")
        await user.press("R")
        assert "job A is 'x'" in user.words()
        shutil.copy(APPENDIX_A, mine)
        assert "Now tardiness 63 in 4 steps" in await user.press("escape", "R")
        assert "changed on disk" not in await user.press("right")


@in_loop
async def test_a_quiz_explains_scores_and_leads_back_to_the_misses():
    async with using(JUMPS, opening="quiz") as user:
        assert "does A stay ahead of B?" in user.words()
        assert "Question 1" in await user.press("right", "j", "end")
        assert "✓ Right" in await user.press("y")
        assert "0 + 9 = 9 < 7 no" in user.words()
        keys = await user.press("right", "question_mark", "tab")
        assert ("It does not stay" in keys, "Step over" in keys) == (True, False)
        assert not re.search(r"\d < \d|So it", await user.press("left"))
        assert "✗ You said it stays, but it does not stay." in await user.press("escape", "y", "n")
        for state in list(wilkerson_irwin(load(JUMPS)))[2:]:
            if pair_of(state):
                await user.press("right", "y" if state.outcome == "add" else "n")
        assert "You got 10 of 11 right" in await user.press("right")
        assert "does B stay ahead of C? No." in user.words()
        assert "state 1 / 14" in await user.press("enter")


@pytest.mark.parametrize("size", [(80, 24), (200, 60)])
@in_loop
async def test_no_pane_gives_a_quiz_answer_away(size):
    """With the outcome turned round, and no way to any other state, every cell looks the same."""
    async with using(JUMPS, size) as user:
        user.debugger.bookmarks[user.debugger.place] = "it stays"
        await user.press("h", "w", "D", "enter", "escape", "p")
        board, questions = user.app.screen.query_one("Board"), 0
        while "Your score" not in user.text():
            view, honest = board._view, user.app.export_screenshot()
            wrong = "jump" if view.state.step == 3 else "swap"
            state = replace(view.state, outcome=wrong if view.state.outcome == "add" else "add")
            table = NoRun(view.instance, view.form)
            board.show(replace(view, state=state, table=table, mdd_run=None))
            await user.settle()
            assert user.app.export_screenshot() == honest
            # What is worked out from the pair itself would not change with the outcome.
            text = user.text()
            now = user.text("StepTest") + "".join(re.findall("│ ▶[^│]*", text))
            assert not re.search(r"\b(yes|no|schedule|swap|jump|orders)\b", now)
            assert not re.search(r"TIE|JUMP|go first|MDD agrees:|◀ W-I|\d settled|it stays\n", text)
            await user.press("y", "right")
            questions += 1
        assert questions == 10


@in_loop
async def test_before_a_quiz_the_editor_hides_the_result():
    workspace = open_for_editing(FOLDER / "wrapped_header.txt", None)
    async with using(workspace, opening="quiz") as user:
        assert "Check the jobs" in await user.press("2", "3")
        assert "tardiness" not in user.text()
        assert "Question 1" in await user.press("escape")

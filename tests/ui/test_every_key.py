"""Each key does its own thing, under each of its names."""

from pathlib import Path

import pytest
from textual.events import MouseScrollDown, MouseScrollUp

from tests.cases import JUMPS
from tests.screens import in_loop, using
from wi_tui.debugger.places import StateAddress
from wi_tui.editing.draft import Spot
from wi_tui.editing.table_editor import TableEditor
from wi_tui.editing.workspace import NewTable, Workspace
from wi_tui.jobfiles.plain import TextTable
from wi_tui.study.generate import generate
from wi_tui.ui.keys import ACTIONS, EDITOR_ACTIONS, QUIZ_ACTIONS

SHOWS = {
    "space": "Playing at 2 steps",
    "+": "at 4 steps a second",
    "-": "at 1 step a second",
    "g": "This is state 0. The last is 14.",
    "b": "None set",
    "m": "A note for state 0",
    "M": "There are none; m marks",
    "w": "Follow a job",
    "W": "No job is followed.",
    "h": "MDD is run on the jobs in hand: the",
    "o": "The optimum can be shown at the last state",
    "a": "The whole result",
    "z": "The chart shows the jobs in play",
    "r": "Repair stack, innermost first",
    "P": "Where the 14 steps go",
    "v": "6 jobs · conventional",
    "E": "Type a value or a row",
    "R": "Reloaded.",
    "p": "Question 1",
    "e": "a trace that reopens",
    "i": "There are no notices",
    "D": "textual-light",
    "Ctrl-P": "Every action",
    "?": "▶Method",
}
# On jumps.csv, with a breakpoint on swap: the state before the key, and after it.
MOVES = {
    "← S": (10, 9),
    "→ s": (8, 9),
    "n": (8, 10),
    "N": (10, 8),
    "f": (9, 10),
    "j": (3, 6),
    "J": (9, 6),
    "t": (0, 2),
    "T": (9, 2),
    "Home": (9, 0),
    "End": (3, 14),
    "c": (2, 5),
    "C": (9, 5),
}
TESTED_BELOW = {"[", "]", "d", "Esc", "q"}

# From the t of job 3 of 40, just changed to 77: where the cursor is, and what that row holds.
EDITS = {
    "Enter Tab": (Spot(2, 2), "3 77 3"),
    "Shift-Tab": (Spot(2, 0), "3 77 3"),
    "↑": (Spot(1, 1), "2 2 2"),
    "↓": (Spot(3, 1), "4 4 4"),
    "←": (Spot(2, 0), "3 77 3"),
    "→": (Spot(2, 2), "3 77 3"),
    "PgUp": (Spot(-1, 1), ""),
    "PgDn": (Spot(15, 1), "16 16 16"),
    "Home": (Spot(-1, 1), ""),
    "End": (Spot(40, 1), ""),
    "Backspace": (Spot(2, 1), "3 7 3"),
    "Del": (Spot(2, 1), "3  3"),
    "Ctrl-N": (Spot(2, 0), "41  "),
    "Ctrl-D": (Spot(2, 1), "4 4 4"),
    "Ctrl-Z": (Spot(2, 1), "3 3 3"),
}
EDITOR_SHOWS = {
    "F2": "77▏]",
    "Ctrl-R": "to ask about",
    "Ctrl-Y": "nothing to redo",
    "Ctrl-S": "saved as a plain job file",
    "Esc": "state 0 /",
    "F1": "Rub out a character",
    "Ctrl-Q": "Save before quitting?",
}


def names_of(shown, actions=ACTIONS):
    return next(action.keys.split(",") for action in actions if action.shown == shown)


def test_no_key_is_missing_here():
    assert {action.shown for action in ACTIONS} == {*SHOWS, *MOVES, *TESTED_BELOW}
    assert {action.shown for action in EDITOR_ACTIONS} == {*EDITS, *EDITOR_SHOWS}


@in_loop
async def test_each_key_that_moves():
    async with using(JUMPS) as user:
        user.debugger.add_breakpoint("swap")
        for shown, (before, after) in MOVES.items():
            for key in names_of(shown):
                user.debugger.go_to(before)
                assert f"state {after} / 14" in await user.press(key), key
        assert "state 9 /" in await user.press("left_square_bracket")
        assert "state 5 /" in await user.press("right_square_bracket")


@pytest.mark.parametrize("shown", SHOWS)
@in_loop
async def test_each_key_that_shows_something(shown):
    for key in names_of(shown):
        async with using(JUMPS) as user:
            assert SHOWS[shown] not in user.text()
            assert SHOWS[shown] in await user.press(key)


@in_loop
async def test_the_theme_cancelling_and_quitting():
    async with using(JUMPS) as user:
        await user.press("d")
        assert user.app.theme == "textual-light"
        assert "Playing" not in await user.press("space", "escape")
        assert not user.main.presenter.player.playing
        await user.pilot.press("q")
        await user.pilot.pause()
        assert user.app.return_code == 0


@in_loop
async def test_the_speed_is_that_of_the_timer_also_while_it_plays():
    async with using(JUMPS) as user:
        intervals, set_interval = [], user.main.set_interval
        user.main.set_interval = lambda s, tick: intervals.append(s) or set_interval(99, tick)
        await user.press("plus", "space", "plus", "minus", "minus")
        assert intervals == [1 / 4, 1 / 8, 1 / 4, 1 / 2]


@in_loop
async def test_a_bookmark_belongs_to_its_form():
    async with using(JUMPS) as user:
        await user.press("j")
        await user.enter("m", "look")
        assert "⚑ look" in await user.press("right", "left")
        assert "⚑" not in await user.press("v", "right", "left")
        await user.enter("m", "other")
        assert user.debugger.bookmarks == {
            StateAddress("strict", 2): "look",
            StateAddress("conventional", 2): "other",
        }
        assert "look (strict form)" in await user.press("end", "M")
        await user.press("down", "enter")
        assert user.debugger.place == StateAddress("strict", 2)


def forty_jobs():
    rows = tuple((str(k),) * 3 for k in range(1, 41))
    return using(
        Workspace(NewTable(TableEditor(TextTable(rows=rows)), "x.csv", Path("x.csv"))),
        opening="edit",
    )


@in_loop
async def test_each_key_of_the_editor_that_moves_or_changes():
    async with forty_jobs() as user:
        editor, table = user.app.workspace.editor, user.app.workspace.editor.table
        for shown, (spot, row) in EDITS.items():
            for key in names_of(shown, EDITOR_ACTIONS):
                editor.typing, editor.table, editor.cursor = None, table, Spot(2, 1)
                await user.burst("7", "7", "down", "up", key)
                rows = dict(enumerate(editor.table_with_typing.rows))
                assert (editor.cursor, " ".join(rows.get(spot.row, ""))) == (spot, row), key


@pytest.mark.parametrize("shown", EDITOR_SHOWS)
@in_loop
async def test_each_key_of_the_editor_that_shows_something(shown):
    async with forty_jobs() as user:
        assert EDITOR_SHOWS[shown] not in await user.press("7", "7", "down", "up")
        assert EDITOR_SHOWS[shown] in await user.press(*names_of(shown, EDITOR_ACTIONS))


@in_loop
async def test_each_key_of_the_quiz():
    async with using(generate(8, 1, 0, 1), opening="quiz") as user:  # every job stays
        answers = [*names_of("y", QUIZ_ACTIONS), *names_of("n", QUIZ_ACTIONS)]
        for k, (answer, onward) in enumerate(
            zip(answers, names_of("→", QUIZ_ACTIONS), strict=True)
        ):
            assert ("✓ Right, it stays" in await user.press(answer)) == (k < 2)
            assert f"Question {k + 2}:" in await user.press(onward)
        for key in names_of("?", QUIZ_ACTIONS):
            assert "▶Method" in await user.press(key)
            await user.press("escape")
        assert "You got 2 of 4 right" in await user.press("escape")


@in_loop
async def test_the_wheel_scrolls_the_editor_and_the_lists():
    async def top_row_after(user, selector, *wheel):
        x, y = user.app.screen.query_one(selector).content_region.offset
        for event in wheel:
            user.app.post_message(event(None, x, y, 0, 0, 0, False, False, False))
        await user.settle()
        return user.text(selector).split("\n")[3].strip("│ ▐").split()[0]

    async with forty_jobs() as user:
        assert await top_row_after(user, "JobGrid", MouseScrollDown, MouseScrollDown) == "5"
        assert await top_row_after(user, "JobGrid", MouseScrollUp) == "3"
        await user.press("escape")
        assert await top_row_after(user, "Unscheduled", MouseScrollDown, MouseScrollDown) == "6"
        assert await top_row_after(user, "Unscheduled", MouseScrollUp) == "4"

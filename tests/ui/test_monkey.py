"""Every screen survives any keys at any size."""

from random import Random

import pytest
from textual.events import Paste

from tests.cases import JUMPS, hard
from tests.screens import in_loop, using
from wi_tui.study.generate import worst_case
from wi_tui.ui.keys import ACTIONS, EDITOR_ACTIONS

KEYS = [
    action.keys.split(",")[0]
    for action in (*ACTIONS, *EDITOR_ACTIONS)
    if action.action != "app.quit"
] + ["escape", "enter", "enter", "E", "5", "y", "tab"] * 3
WAYS_TO_EACH_SCREEN = {
    "debugger": [],
    "story": ["w", "enter"],
    "chooser": ["ctrl+p"],
    "breakpoints": ["b", *"jump", "enter"],
    "prompt with an error": ["g", "x", "enter"],
    "help": ["question_mark"],
    "bookmarks": ["m", "enter", "M"],
    "toast": ["e", "enter"],
    "quiz and score": ["p", "n", "q"],
    "quiz": ["p"],
    "editor with a fault": ["E", "x", "enter", "y"],
    "question": ["E", "1", "enter", "ctrl+c"],
}


@pytest.mark.parametrize("keys", WAYS_TO_EACH_SCREEN.values(), ids=WAYS_TO_EACH_SCREEN)
@in_loop
async def test_a_screen_is_the_same_after_being_dragged_small_and_back(keys):
    async with using(JUMPS) as user:
        before = await user.press(*keys)
        for size in [(6, 24), (3, 9), (1, 1), (90, 2), (80, 24)]:
            await user.pilot.resize_terminal(*size)
            user.text()
        await user.settle()
        await user.see(before)


@in_loop
async def test_reading_a_dialog_just_before_it_is_drawn_again_does_not_change_it():
    async with using(JUMPS, paints=True) as user:
        before = await user.press("b")
        for _ in range(2):
            user.app.screen.refresh()
            assert user.text() == before


@in_loop
async def test_a_list_that_has_no_room_can_be_paged():
    async with using(JUMPS, (80, 3)) as user:
        await user.press("w", "enter", "pageup", "pagedown", "enter")
        assert user.debugger.state.index > 0


@pytest.mark.parametrize("seed", range(3))
@in_loop
async def test_random_keys_pastes_and_sizes_never_crash(seed):
    random = Random(seed)

    def side(largest):
        return random.randint(1, random.choice([3, 12, largest]))

    async with using(
        [JUMPS, hard(40), worst_case(1)][seed], (side(200), side(60)), paints=True
    ) as user:
        for turn in range(30):
            await user.burst(*random.choices(KEYS, k=random.choice([1, 2, 6])))
            if turn % 8 == 0:
                user.app.post_message(Paste(random.choice(["", "[/]\t\x1b\n1", "7\n\n8"])))
            if turn % 3 == 0:
                await user.pilot.resize_terminal(side(200), side(60))
                user.text()
        await user.pilot.resize_terminal(80, 24)
        await user.burst(*["escape"] * 6, "home")
        await user.see("state 0 /")

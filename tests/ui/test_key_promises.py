"""What the manual says of a key, beyond its first effect, which `test_every_key.py` has."""

from pathlib import Path

import pytest

from tests.cases import ENDLESS, JUMPS, hard
from tests.screens import in_loop, using
from wi_tui.ui.keys import ACTIONS

MOVING_KEYS = ["right", "left", *"nNfjJtTcCv", "home", "end"]
MOVING_KEYS += ["left_square_bracket", "right_square_bracket"]


def hold_the_clock(user):
    """Play takes no step of its own, so the test does not depend on the machine's speed."""
    set_interval = user.main.set_interval
    user.main.set_interval = lambda _, tick: set_interval(999, tick)
    return user.main.presenter.player


@in_loop
async def test_any_move_by_hand_stops_play_and_so_does_a_dialog():
    async with using(JUMPS) as user:
        player = hold_the_clock(user)
        for key in [*MOVING_KEYS, "g"]:
            user.debugger.go_to(7)
            await user.burst("space")
            assert player.playing
            await user.press(key)
            assert not player.playing, key


@in_loop
async def test_a_key_that_only_changes_the_view_lets_it_play_on():
    async with using(JUMPS) as user:
        player = hold_the_clock(user)
        await user.press("space", "h", "z", "plus", "minus", "down", "tab")
        assert player.playing


@in_loop
async def test_space_at_the_last_state_plays_from_the_first():
    async with using(JUMPS) as user:
        hold_the_clock(user)
        assert "state 0 /" in await user.press("end", "space")


@in_loop
async def test_a_second_press_undoes_a_switch():
    async with using(JUMPS) as user:
        debugger = user.debugger
        switches = {
            "h": lambda: debugger.focus.in_hand,
            "z": lambda: debugger.focus.zoom,
            "v": lambda: debugger.table.form == "conventional",
            "o": lambda: debugger.focus.optimum,
            "d": lambda: user.app.theme == "textual-light",
        }
        await user.press("end")
        for key, is_on in switches.items():
            seen = [is_on()]
            for _ in range(2):
                await user.press(key)
                seen.append(is_on())
            assert seen == [False, True, False], key


@pytest.mark.parametrize(("jobs", "is_zoomed"), [(49, False), (50, True)])
@in_loop
async def test_the_chart_starts_zoomed_from_fifty_jobs(jobs, is_zoomed):
    async with using(hard(jobs)) as user:
        assert user.debugger.focus.zoom == is_zoomed


@in_loop
async def test_go_to_takes_a_number_a_share_or_a_distance_and_can_be_retraced():
    async with using(JUMPS) as user:
        for text, index in [("12", 12), ("50%", 7), ("+3", 10)]:
            assert f"state {index} /" in await user.enter("g", text)
        await user.press("right")  # a single step is no leap
        assert "state 7 /" in await user.press("left_square_bracket")
        assert "state 12 /" in await user.press("left_square_bracket")
        assert "state 7 /" in await user.press("right_square_bracket")


@in_loop
async def test_with_no_breakpoint_continue_goes_to_either_end():
    async with using(JUMPS) as user:
        assert "state 14 /" in await user.press("c")
        assert "state 0 /" in await user.press("C")


@in_loop
async def test_a_job_is_followed_until_capital_w():
    async with using(JUMPS) as user:
        assert "story" in (await user.enter("w", "D")).lower()
        await user.press("escape")
        assert user.debugger.focus.followed.id == "D"
        await user.press("W")
        assert user.debugger.focus.followed is None


@in_loop
async def test_a_bookmark_is_listed_with_its_note_and_leads_back():
    async with using(JUMPS) as user:
        await user.press("j")
        await user.enter("m", "why here?")
        assert "why here?" in await user.press("end", "M")
        assert "state 2 /" in await user.press("enter")


@in_loop
async def test_a_theme_and_an_action_are_chosen_by_name():
    async with using(JUMPS) as user:
        await user.enter("D", "nord")
        assert user.app.theme == "nord"
        last = next(action.name for action in ACTIONS if action.action == "last")
        assert "state 14 /" in await user.enter("ctrl+p", last)


@in_loop
async def test_the_environment_can_ask_for_the_light_theme(monkeypatch):
    monkeypatch.setattr("textual.app.App.theme._default", "light")  # Textual reads it on import
    async with using(JUMPS) as user:
        assert user.app.theme == "textual-light"


@in_loop
async def test_e_writes_a_trace_and_with_tab_the_worked_solution():
    async with using(JUMPS) as user:
        await user.enter("e", "t.json")
        assert '"wi-tui-trace"' in Path("t.json").read_text("utf-8")
        await user.press("e", "tab")
        user.app.screen.query_one("Input").value = "s.md"
        await user.press("enter")
        assert "Worked solution" in Path("s.md").read_text("utf-8")


@in_loop
async def test_escape_cancels_a_search_that_would_never_end():
    async with using(hard(400)) as user:
        user.debugger.add_breakpoint(ENDLESS)
        await user.burst("c")
        assert user.main.presenter.worker.busy()
        assert "Cancelled the search" in await user.press("escape")
        assert user.debugger.state.index == 0


@in_loop
async def test_tab_picks_the_list_that_the_arrows_and_the_page_keys_scroll():
    async with using(hard(60)) as user:
        await user.press("tab", "tab")
        unscheduled, tops = user.app.focused, []
        assert unscheduled is user.main.query_one("Unscheduled")
        for key in ("down", "pagedown", "pageup", "up"):
            await user.press(key)
            tops.append(unscheduled.top)
        assert tops[1] > 3
        assert tops == [1, tops[1], 1, 0]

"""The mouse, keys with nothing to act on, and writes that fail."""

from pathlib import Path
from unittest.mock import Mock

import pytest
from textual.events import Paste

from tests.cases import JUMPS, hard
from tests.screens import in_loop, using
from wi_tui import Instance, Job, load
from wi_tui.core.jobs import Timetable
from wi_tui.debugger.cursor import Debugger
from wi_tui.debugger.explain import describe_repair
from wi_tui.debugger.places import StateAddress
from wi_tui.editing.opening import open_for_editing
from wi_tui.editing.workspace import Workspace
from wi_tui.ui.app import DebuggerApp
from wi_tui.ui.player import Player
from wi_tui.ui.widgets.bars import Axis
from wi_tui.ui.widgets.styled_text import paint


async def click(user, selector, x, y):
    await user.pilot.click(selector, offset=(x, y))
    return await user.settle()


@pytest.fixture
def full_disk(monkeypatch):
    def refuse(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", refuse)


@in_loop
async def test_a_key_in_the_footer_can_be_clicked_and_the_space_after_them_does_nothing():
    async with using(JUMPS, (200, 30)) as user:
        before = user.text()
        assert await click(user, "KeyBar", 199, 0) == before
        assert "state 2 /" in await click(user, "KeyBar", user.text("KeyBar").index("jump"), 0)


@in_loop
async def test_a_click_follows_a_job_and_a_second_tells_its_story_but_an_empty_row_does_nothing():
    async with using(JUMPS) as user:
        await click(user, "Scheduled", 8, 4)
        assert user.debugger.focus.followed is None
        assert "Following job A" in await click(user, "Unscheduled", 8, 2)
        assert "Enter goes there" in await click(user, "Unscheduled", 8, 2)


@in_loop
async def test_a_click_on_the_heading_or_the_frame_of_the_states_goes_nowhere():
    async with using(JUMPS, (140, 44)) as user:
        await user.press("j")
        assert "state 2 /" in await click(user, "Nearby", 8, 1)
        assert "state 2 /" in await click(user, "Nearby", 0, 2)


@in_loop
async def test_the_scroll_bar_is_dragged_only_while_the_button_is_down():
    async with using(hard(200)) as user:
        jobs = user.app.screen.query_one("Unscheduled")
        right, bottom = jobs.region.width - 2, jobs.region.height - 2
        await user.pilot.mouse_down(jobs, offset=(right - 1, 2))  # beside the bar
        await user.pilot.hover(jobs, offset=(right, bottom))
        assert jobs.top == 0
        await user.pilot.mouse_down(jobs, offset=(right, 2))
        await user.pilot.hover(jobs, offset=(right, bottom))
        assert jobs.top == jobs.length() - jobs.rows


@in_loop
async def test_a_line_of_a_chooser_can_be_clicked_and_esc_chooses_nothing():
    async with using(JUMPS) as user:
        theme = user.app.theme
        await user.press("D", "down", "down", "escape", "w")
        await click(user, "OptionList", 3, 2)
        assert (user.app.theme, user.debugger.focus.followed.id) == (theme, "B")


@in_loop
async def test_the_list_of_breakpoints_when_it_is_empty_and_when_it_is_not():
    async with using(JUMPS) as user:
        assert "None set" in await user.press("b", "tab", "space", "delete")
        assert "○ tie (off)" in await user.press("tab", *"tie", "enter", "tab", "enter")
        assert "Breakpoints" not in await user.press("tab", "enter")


@in_loop
async def test_a_bookmark_that_is_cancelled_or_too_long_is_not_set():
    async with using(JUMPS) as user:
        assert "a note may have at most" in await user.enter("m", "x" * 5_000)
        assert "A note for state 0" in await user.press("tab")
        await user.press("escape")
        assert not user.debugger.bookmarks


@in_loop
async def test_del_removes_nothing_from_a_story():
    async with using(JUMPS) as user:
        story = await user.press("w", "enter")
        assert await user.press("delete") == story


@in_loop
async def test_a_quiz_that_is_left_at_once_gives_no_score():
    async with using(JUMPS) as user:
        assert "quiz" not in (await user.press("p", "q")).splitlines()[0]
        assert user.app.score == ""


@in_loop
async def test_with_unsaved_edits_and_bookmarks_quitting_asks_about_each_once():
    async with using(JUMPS) as user:
        await user.press("m", "enter", "E", "1", "enter", "escape", "q", "ctrl+c")
        assert "Your changes to the jobs" in user.words()
        await user.press("n")
        assert "Your bookmarks" in user.words() and "Your changes" not in user.words()
        assert "must end in .json" in await user.enter("y", "marks.txt")


@in_loop
async def test_a_write_that_fails_is_told_and_the_screen_stays(full_disk):
    async with using(JUMPS, (120, 40)) as user:
        await user.press("e", "tab", "enter")
        assert "Not done" in user.words()
        await user.press("m", "enter", "q", "y", "enter")
        assert "Not saved: " in user.words()
        await user.press("E", "1", "ctrl+s", "enter")
        assert "Not saved: " in user.words("#message") and "not saved" in user.words("JobGrid")
    assert not list(Path().iterdir())


@in_loop
async def test_the_editor_says_what_it_read_and_that_there_is_nothing_to_undo():
    Path("j.txt").write_text("Task;Duration;Due;Client\nCap;8;6;North\nLid;9;7;South\n", "utf-8")
    async with using(open_for_editing(Path("j.txt"), None), opening="edit") as user:
        assert "Read 2 jobs" in user.words() and "Ctrl-R lets you choose" in user.words()
        before = user.text("JobGrid")
        await click(user, "#result", 30, 1)
        assert user.text("JobGrid") == before
        assert "There is nothing to undo." in await user.press("ctrl+z")


@in_loop
async def test_the_caret_stays_in_view_at_the_front_of_a_long_value():
    async with using(JUMPS) as user:
        await user.press("E", *"12345678901234567890", "enter", "left", "f2", "home", "right")
        assert "[1▏234" in user.text()


@in_loop
async def test_a_long_list_of_numbers_is_offered_with_its_count():
    lines = (" ".join(str(k * step % 97) for k in range(1, 41)) for step in (7, 11))
    async with using(open_for_editing(None, None), opening="edit") as user:
        user.app.post_message(Paste("\n".join(f"rij {line}" for line in lines)))
        assert "7, 14, 21, " in await user.settle() and " … (40)" in user.text()


@in_loop
async def test_a_followed_job_that_is_too_short_for_its_name_is_still_marked_in_the_chart():
    jobs = [Job("Long", 500, 0), Job("Tiny", 1, 600), Job("Last", 500, 900)]
    async with using(Instance(jobs)) as user:
        await user.press("w", *"tiny", "enter", "escape", "end")
        assert user.text("Gantt").count("◆") == 2


@in_loop
async def test_a_wide_pane_tells_each_repair_in_full():
    async with using(hard(60), (320, 40)) as user:
        await user.enter("g", "50%")
        assert describe_repair(user.debugger.view().stack[-1]) in user.words("RepairStack")


@in_loop
async def test_bookmarks_are_not_saved_over_another_file_unasked():
    Path("mine.json").write_text("precious", "utf-8")
    async with using(JUMPS) as user:
        await user.press("m", "enter", "q")
        assert "Replace this file?" in await user.enter("y", "mine.json")
    assert Path("mine.json").read_text("utf-8") == "precious"


@in_loop
async def test_opening_at_the_last_state_finds_the_optimum():
    debugger = Debugger(load(JUMPS))
    debugger.go_to(14)
    async with using(debugger) as user:
        assert debugger.optimum.tardiness == 39 and "39" in user.text()


@in_loop
async def test_a_fault_that_is_too_long_for_its_row_stands_under_it():
    jobs = [Job("A name that takes up much of the row", 8, 6), Job("B", 9, 7)]
    async with using(Instance(jobs)) as user:
        await user.press("E", *"1e999", "enter")
        assert "↑ t " in user.text("JobGrid")
        assert all(line.endswith(("│", "╮", "╯")) for line in user.text("JobGrid").splitlines())


@in_loop
async def test_without_colour_a_tardy_job_is_not_drawn_in_a_dark_grey(monkeypatch):
    monkeypatch.setenv("NO_COLOR", "1")
    async with using(JUMPS) as user:
        late, plain = paint(user.main, [[("late", "bad")], [("late", "")]], 4)
        assert [segment.style for segment in late] == [segment.style for segment in plain]


def test_a_zoomed_axis_gives_no_cell_to_a_job_beyond_its_end():
    slots = Timetable([Job(name, 10, 0) for name in "ABCDE"], 0)
    assert [bar.position for bar in Axis(0, 20, 40).bars(slots)] == [0, 1]


@pytest.mark.parametrize(("trace", "asks"), [("t.json", False), ("t.csv", True), ("t.svg", True)])
def test_bookmarks_would_be_lost_unless_the_recorded_trace_holds_them(trace, asks):
    workspace = Workspace(Debugger(load(JUMPS)))
    workspace.exports.record_to(Path(trace), force=False)
    workspace.debugger.bookmarks = {StateAddress("strict", 0): "here"}
    assert DebuggerApp(workspace).would_lose_bookmarks == asks


@in_loop
async def test_jobs_that_are_typed_in_open_the_quiz_only_if_that_was_asked_for():
    for opening in ("edit", "quiz"):
        async with using(open_for_editing(None, None), opening=opening) as user:
            await user.press(*"A 8 6", "enter", *"B 2 7", "enter", "escape")
            assert ("quiz" in user.text().splitlines()[0].lower()) == (opening == "quiz")


def test_a_change_of_speed_stops_the_timer_of_the_old_speed():
    slow, fast = Mock(), Mock()
    player = Player(Mock(set_interval=Mock(side_effect=[slow, fast])), step=Mock())
    player.play()
    player.change_speed(+1)
    assert slow.stop.called and not fast.stop.called


@in_loop
async def test_the_timeline_marks_a_followed_jobs_turn_and_a_click_on_that_goes_there():
    async with using(JUMPS) as user:
        assert "◆" not in user.text("Timeline")
        await user.press("w", "D", "enter", "escape")
        await click(user, "Timeline", user.text("Timeline").index("◆"), 0)
        assert "D" in (user.debugger.state.beta.id, user.debugger.state.gamma.id)


@in_loop
async def test_a_message_is_cut_short_only_if_it_is_wider_than_its_line():
    async with using(JUMPS) as user:
        status = user.app.screen.query_one("Status")
        for length, end in ((status.size.width, "x"), (status.size.width + 1, "…")):
            status.message = "x" * length
            assert status.draw(status.size.width, 1)[0][0][0].endswith(end)

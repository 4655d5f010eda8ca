"""Every option of the debugger, through a file that is read and one that needs the question."""

import inspect
import json
from pathlib import Path

import pytest

from tests.jobfiles.writers import xlsx_of
from tests.screens import in_loop, using
from wi_tui.cli.commands.debug import debug

ROWS = "Вал 8 6\nB 9 7\nC 6 8\nD 2 13\nE 7 26\nF 4 27\nG 1 1\n"
HEADERS = {"read": "job t d\n", "asked": "Taak Duur Klaar\n"}
OPTIONS = (
    "--form conventional --mdd-ties edd --start 2 --encoding cp1251 --lines 1:7 --decimal comma "
    "--at 3 --break job=D --states 0:4 --sequence B,Вал,C,D,E,F --export t.json --force"
)


def assert_all_apply(workspace):
    view = workspace.debugger.view()
    assert (view.form, view.ties, view.instance.start) == ("conventional", "edd", 2)
    assert [job.id for job in view.instance.jobs] == ["Вал", *"BCDEF"]
    assert (view.breakpoints, view.finding.jobs[1].id) == ({"job=D": True}, "Вал")
    assert workspace.exports.recording == workspace.exports.suggested
    assert (workspace.exports.suggested.path, workspace.exports.suggested.span) == (
        Path("t.json"),
        (0, 4),
    )


def test_the_test_below_has_every_option_but_those_for_the_shape_of_a_file():
    names = {"breaks": "break", "mdd_ties": "mdd-ties"}
    own = {names.get(each, each) for each in inspect.signature(debug).parameters}
    for_shape = {"columns", "rows", "jobs", "instance", "sheet", "day", "dates"}
    assert own - {word[2:] for word in OPTIONS.split()} == {"file", "no_tui", *for_shape}


@pytest.mark.parametrize("kind", HEADERS)
@in_loop
async def test_every_option_holds_on_opening_on_asking_again_and_on_reloading(launched, kind):
    Path("j.txt").write_bytes((HEADERS[kind] + ROWS).encode("cp1251"))
    Path("t.json").write_text(json.dumps("another file"), "utf-8")
    workspace = launched(f"j.txt {OPTIONS}")
    async with using(workspace) as user:
        if kind == "asked":
            await user.press("1", "2")
            assert_all_apply(workspace)  # as the user may quit from here
            await user.press("escape")
        assert_all_apply(workspace)
        assert user.debugger.state.index == 3

        assert "Вал 8 6" in await user.press("E", "ctrl+r")
        await user.press("1", "2", "escape")
        assert_all_apply(workspace)

        Path("j.txt").write_bytes((HEADERS["read"] + ROWS.replace("9", "5")).encode("cp1251"))
        await user.press("R", *["y"] * workspace.unsaved)
        assert user.debugger.instance.jobs[1].t == 5
        assert_all_apply(workspace)


@in_loop
async def test_asking_again_stays_on_the_sheet_that_was_chosen(launched):
    header = ["job", "t", "d"]
    monday = [header, ["A", 11, 12], ["B", 13, 14], ["C", 15, 19]]
    Path("j.xlsx").write_bytes(xlsx_of(Monday=monday, Tuesday=[header, ["X", 3, 4], ["Y", 7, 5]]))
    async with using(launched("j.xlsx --sheet Tuesday")) as user:
        asked = await user.press("E", "ctrl+r")
        assert "3, 7" in asked and "11, 13" not in asked


@in_loop
async def test_the_options_are_for_the_jobs_as_they_are_accepted(launched):
    Path("j.txt").write_text(HEADERS["asked"] + "A 8 6\nB 9 7\nSum 3 1\n", "utf-8")
    async with using(launched("j.txt --sequence B,A")) as user:
        await user.press("1", "2")
        assert "missing: Sum" in user.words()
        await user.press("down", "down", "ctrl+d", "escape")
        assert "Yours gives B, A" in user.words() and "missing" not in user.words()


@in_loop
async def test_a_reload_that_changes_the_start_time_says_so(launched):
    Path("j.csv").write_text("# start: 22\njob,t,d\nA,8,26\nB,9,27\n", "utf-8")
    async with using(launched("j.csv")) as user:
        Path("j.csv").write_text("job,t,d\nA,8,26\nB,9,27\n", "utf-8")
        assert "The start time is 0, and was 22." in await user.press("R")

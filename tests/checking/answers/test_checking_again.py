"""An answer in the other form, for another start time, for other jobs, and after a reload."""

from pathlib import Path

from tests.cases import APPENDIX_A, JUMPS
from tests.checking.reopening import exported, reopened, saved, write_trace
from tests.screens import in_loop, using
from wi_tui import load
from wi_tui.checking.answers.in_debugger import hold_sequence
from wi_tui.core.jobs import Instance
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.job_file import JobFile
from wi_tui.editing.setup import Setup
from wi_tui.editing.workspace import Workspace


@in_loop
async def test_v_checks_again_and_an_edit_sets_the_answer_aside():
    debugger = Debugger(load(APPENDIX_A))
    hold_sequence(debugger, "123")
    async with using(debugger) as user:
        assert "right in the conventional form" in user.words("Remarks")
        assert "Here job 1 should not stay ahead of job 2." in user.words("Remarks")
        assert "Your sequence is right" in await user.press("v")
        assert "set aside" in await user.press("E", "7", "enter")
        assert "set aside" in await user.press("escape")
        assert "Your answer is not in it" in exported(debugger, "aside.json")
        assert "checked" not in saved("aside.json")
        assert "Your sequence is right" in await user.press("E", "ctrl+z", "escape")


@in_loop
async def test_reloading_a_programs_trace_checks_it_anew():
    write_trace("mine.json", load(JUMPS), sequence=list("ABCDEF"))
    workspace = Workspace(reopened("mine.json"), JobFile(Path("mine.json")))
    async with using(workspace) as user:
        assert "Yours gives A, B, C, D, E, F" in user.text()
        write_trace("mine.json", load(JUMPS), sequence=list("CDABFE"))
        assert "Your sequence is right" in await user.press("R")


@in_loop
async def test_reloading_a_trace_keeps_the_answer_that_the_command_line_gave():
    write_trace("mine.json", load(JUMPS), sequence=list("ABCDEF"))
    workspace = Workspace(
        reopened("mine.json"), JobFile(Path("mine.json")), Setup(sequence="BACDEF")
    )
    workspace.set_up()
    async with using(workspace) as user:
        write_trace("mine.json", load(JUMPS), sequence=list("CDABFE"))
        assert "Yours gives B, A, C, D, E, F" in await user.press("R")


@in_loop
async def test_a_new_start_time_has_the_answer_checked_again():
    debugger = Debugger(Instance(load(APPENDIX_A).jobs))
    hold_sequence(debugger, "231")
    async with using(debugger) as user:
        wrong = user.words("Remarks")
        assert "Yours gives 2, 3, 1" in wrong
        assert "set aside" not in await user.press("E", "home", "1", "0", "enter")
        assert "Your sequence is right" in await user.press("escape")
        await user.press("E", "ctrl+z", "escape")
        assert user.words("Remarks") == wrong


def test_so_has_a_trace_that_is_opened_with_another_start(cli):
    write_trace("mine.json", Instance(load(APPENDIX_A).jobs), sequence=list("231"))
    cli("mine.json --export bug.json")
    for name in ("mine.json", "bug.json"):
        told = cli(name, "--start 10").output
        assert "Your sequence is right" in told and "aside" not in told


@in_loop
async def test_reloading_an_export_takes_the_answer_that_it_now_holds(cli):
    cli(JUMPS, "--sequence ABCDEF --export mine.json")
    async with using(Workspace(reopened("mine.json"), JobFile(Path("mine.json")))) as user:
        cli(JUMPS, "--sequence BACDEF --export mine.json")
        assert "Yours gives B, A, C, D, E, F" in await user.press("R")

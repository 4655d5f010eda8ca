"""The reader's questions along a user's path: on opening, in a paste, and after a reload."""

from pathlib import Path

import pytest
from textual.events import Paste

from tests.screens import in_loop, using
from wi_tui.editing.opening import open_for_editing

TODAY = "Today is day 22\nJob\tDuration\tDue\nA\t8\t26\nB\t9\t27\nC\t6\t48\n"
UNKNOWN = "Example\nTaak Duur Klaar\nA 8 6\nB 9 7\nC 6 9\n"


def write(text):
    Path("j.txt").write_text(text, "utf-8")


def jobs(user):
    return [(job.id, job.t, job.d) for job in user.debugger.instance.jobs]


@pytest.mark.parametrize("size", [(80, 24), (80, 12), (46, 22)])
@pytest.mark.parametrize(("keys", "start"), [("1", 22), ("2", 0), (["0", *"20", "enter"], 20)])
@in_loop
async def test_a_question_shows_its_line_and_the_answer_leads_to_the_debugger(
    launched, size, keys, start
):
    write(TODAY)
    async with using(launched("j.txt"), size) as user:
        assert "1 │ Today is day 22" in user.text()
        assert "When does the work start?" in user.words()
        assert "state 0 /" in await user.press(*keys)
        assert user.debugger.instance.start == start
        assert not user.app.workspace.unsaved


@in_loop
async def test_calendar_dates_take_a_date_and_the_length_of_a_day(launched):
    write("job,t,d\nA,8,2031-03-02\nB,9,2031-03-01\n")
    async with using(launched("j.txt")) as user:
        assert "How many units" in await user.press("0", *"2031-03-01", "enter")
        await user.press("2")
        assert jobs(user) == [("A", 8, 16), ("B", 9, 8)]


@in_loop
async def test_a_paste_is_asked_the_same_question():
    async with using(open_for_editing(None, None), opening="edit") as user:
        user.app.post_message(Paste(TODAY))
        await user.settle()
        assert "When does the work start?" in user.words()
        await user.press("1")
        assert (user.debugger.instance.start, len(jobs(user))) == (22, 3)


@in_loop
async def test_a_reload_keeps_an_answer_until_its_line_changes(launched):
    write(TODAY)
    async with using(launched("j.txt")) as user:
        await user.press("1")
        write(TODAY.replace("\t9\t", "\t5\t"))
        assert "When does" not in await user.press("R")
        assert (user.debugger.instance.start, jobs(user)[1]) == (22, ("B", 5, 27))
        write(TODAY.replace("22", "23"))
        assert "1 │ Today is day 23" in await user.press("R")
        assert user.debugger.instance.start == 22
        assert "state 0 /" in await user.press("1")
        assert user.debugger.instance.start == 23


@in_loop
async def test_no_false_cause_stands_above_the_question_about_lists(launched):
    write(UNKNOWN)
    async with using(launched("j.txt")) as user:
        assert "No table was found. Which are the processing times?" in user.words()


@pytest.mark.parametrize("keys", [["R", "y"], ["E", "ctrl+r"]])
@in_loop
async def test_a_file_that_needed_the_question_is_asked_about_on_its_new_text(launched, keys):
    write(UNKNOWN)
    async with using(launched("j.txt")) as user:
        await user.press("1", "2", "escape")
        write(UNKNOWN.replace("B 9", "B 5"))
        assert "8, 5, 6" in await user.press(*keys)
        assert "state 0 /" in await user.press("1", "2", "escape")
        assert jobs(user)[1] == ("B", 5, 7)


@in_loop
async def test_asking_again_keeps_a_typed_start_and_the_names_of_a_typed_list(launched):
    write(UNKNOWN)
    async with using(launched("j.txt")) as user:
        await user.press("1", "2", "home", "4", "enter")
        await user.press("ctrl+r", "1", "0", *"1 2 3", "enter", "escape")
        assert user.debugger.instance.start == 4
        assert jobs(user) == [("A", 8, 1), ("B", 9, 2), ("C", 6, 3)]


@in_loop
async def test_a_sequence_and_a_breakpoint_come_back_with_their_job(launched):
    write("job,t,d\nA,8,6\nF,9,7\n")
    async with using(launched("j.txt --sequence F,A --break job=F")) as user:
        write("job,t,d\nA,8,6\nB,9,7\n")
        await user.press("R")
        assert not user.debugger.view().breakpoints
        write("job,t,d\nA,8,6\nF,12,7\n")
        await user.press("R")
        view = user.debugger.view()
        assert view.breakpoints == {"job=F": True}
        assert [(job.id, job.t) for job in view.finding.jobs] == [("F", 12), ("A", 8)]


@in_loop
async def test_a_reload_keeps_a_typed_start_and_refuses_a_bad_cell(launched):
    table = "Job;Duration;Due\nA;8;6\nB;9;27\n"
    write(table)
    async with using(launched("j.txt")) as user:
        await user.press("E", "home", "4", "enter", "escape")
        write(f"Today is day 2\n{table}")
        assert "When does" not in await user.press("R", "y")
        assert user.debugger.instance.start == 4
        write(table.replace(";9;", ";x;"))
        await user.press("R")
        assert "job B is 'x'" in user.words()
        assert jobs(user)[1] == ("B", 9, 27)


@in_loop
async def test_the_jobs_keep_their_names_when_a_new_answer_has_none(launched):
    write("8 9 6\n7 5 9\n")
    async with using(launched("j.txt")) as user:
        await user.press("1", "2", "left", "left", *"Cap", "enter", "ctrl+r", "2", "1")
        assert jobs(user)[0] == ("Cap", 7, 8)

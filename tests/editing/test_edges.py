"""Files and pastes at the edge of what the editor takes."""

from pathlib import Path

import pytest

from tests.cases import JUMPS
from wi_tui import InputError, load
from wi_tui.asking.inquiry import Inquiry
from wi_tui.asking.which_lists import ask_which_lists
from wi_tui.atomic import WouldOverwrite
from wi_tui.core.jobs import MAX_JOBS
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.draft import DUE, NAME, START_ROW, TIME, Spot
from wi_tui.editing.job_file import JobFile
from wi_tui.editing.opening import open_for_editing
from wi_tui.editing.paste import as_source, plan_paste
from wi_tui.editing.saving import check_save_path
from wi_tui.editing.table_editor import TableEditor
from wi_tui.editing.workspace import Workspace
from wi_tui.jobfiles import TextTable
from wi_tui.jobfiles.options import ReadOptions

TWO_JOBS = TextTable("0", (("A", "8", "6"), ("B", "9", "7")))


def file_with(text):
    Path("j.csv").write_text(text, "utf-8")
    return Path("j.csv")


def test_a_whole_table_that_is_pasted_at_the_start_time_fills_from_the_first_job():
    paste = plan_paste(TWO_JOBS, Spot(START_ROW, TIME), "job,t,d\nX,1,2\nY,3,4")
    assert paste.message == "Pasted job, t, d in rows 1 to 2."


def test_a_cell_with_a_stray_quote_is_pasted_as_it_is():
    paste = plan_paste(TWO_JOBS, Spot(0, NAME), '"Big"pipe\nLid')
    assert list(paste.cells.values()) == ['"Big"pipe', "Lid"]


def test_a_paste_of_empty_cells_below_the_jobs_is_refused():
    with pytest.raises(InputError, match="no jobs in the pasted text"):
        plan_paste(TWO_JOBS, Spot(2, NAME), '""\t""')


def test_no_job_can_be_typed_past_the_limit():
    editor = TableEditor(TextTable("0", tuple((str(k), "1", "1") for k in range(MAX_JOBS))))
    editor.move_to(MAX_JOBS, DUE)
    with pytest.raises(InputError, match="the limit is 10,000 jobs"):
        editor.type("1")


def test_too_much_text_is_not_asked_about():
    with pytest.raises(InputError, match="too much to ask about"):
        ask_which_lists(as_source("1 2 3 4 5 6 7 8\n" * 210_000), ReadOptions())


def test_a_trace_opens_in_the_editor_and_is_not_saved_over(cli):
    cli(JUMPS, "--no-tui --export t.json")
    workspace = open_for_editing(Path("t.json"), None)
    assert (workspace.debugger.instance, workspace.save_path) == (load(JUMPS), Path("t-edited.csv"))


def test_a_header_with_no_jobs_is_given_as_the_cause():
    inquiry = open_for_editing(file_with("Task;Duration;Due\n"), None).new.inquiry
    assert inquiry.why == "Line 1: there are no jobs under this header."


def test_a_value_that_is_typed_again_in_another_way_keeps_the_cursor():
    workspace = Workspace(Debugger(load(JUMPS)))
    workspace.debugger.go_to(5)
    run = workspace.debugger.table
    workspace.editor.type("8.0")
    workspace.editor.enter()
    workspace.follow_edits()
    assert workspace.debugger.table is run and workspace.debugger.state.index == 5


def test_the_file_that_the_debugger_read_is_not_replaced_unasked():
    file = file_with("job,t,d\nA,8,6\n")
    with pytest.raises(WouldOverwrite, match="the file that the jobs were read from"):
        check_save_path(Workspace(Debugger(load(file)), JobFile(file)), file)


def test_saving_says_that_dates_would_be_lost():
    dated = file_with("job,t,d\nA,8,2031-03-02\n")
    file = JobFile(dated, ReadOptions(start="2031-03-01", day="8"))
    workspace = Workspace(Debugger(load(dated, start="2031-03-01", day=8)), file)
    with pytest.raises(WouldOverwrite, match="its calendar dates, which are saved as numbers"):
        check_save_path(workspace, dated)


def test_columns_are_counted_from_1_and_a_comment_offers_no_numbers():
    question = ask_which_lists(as_source("# 40 50 60\nA\t8\t6\nB\t9\t7\nC\t6\t8\n"), ReadOptions())
    offered = [(choice.place, list(choice.values)) for choice in question.replies]
    assert offered[0] == ("column 2", ["8", "9", "6"])
    assert "40" not in str(offered)


def test_lines_of_bare_numbers_are_asked_about_only_where_they_would_begin_a_table():
    assert isinstance(plan_paste(TextTable(), Spot(0, NAME), "5\n7 3"), Inquiry)
    assert plan_paste(TWO_JOBS, Spot(0, NAME), "5\n7 3").message == "Pasted job in rows 1 to 2."

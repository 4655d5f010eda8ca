"""A line that may say when the work starts."""

from pathlib import Path

import pytest
from textual.events import Paste

from tests.asking.test_way_in import FAULTS
from tests.jobfiles.reading import INPUTS, read
from tests.jobfiles.writers import xlsx_of
from tests.screens import in_loop, using
from wi_tui.cli.opening import open_file
from wi_tui.editing.opening import open_for_editing
from wi_tui.jobfiles.clock import possible_starts
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.read import read_jobs
from wi_tui.jobfiles.source import Source

TABLE = "Job\tDuration\tDue\nA\t8\t26\nB\t9\t27\nC\t16\t38\n"
LISTS = "Processing times: 8, 9, 16\nDue dates: 26, 27, 38\n"
JSON = '{"jobs": [\n{"t": 8,\n"d": 26},\n{"t": 30,\n"d": 38}],\n"today": 22}'


@pytest.mark.parametrize(
    "line",
    [
        *(
            "Today is day 22.",
            "Hoy es el día 22 del calendario",
            "今天是第22天",
            "t0 = 22",
            "Сегодня 22-й день",
        ),
        "A shop has a great many orders to work through this month. " * 3 + "It is day 22 now.",
    ],
)
@pytest.mark.parametrize("layout", ["{}\n" + TABLE, TABLE + "\n{}\n", "{}\n" + LISTS])
def test_a_line_of_words_with_such_a_number_is_quoted_in_any_language(line, layout):
    jobs, notices, start = read(layout.format(line))
    assert (len(jobs), start) == (3, 0)
    assert notices.count("--start 22 sets it") == 1
    assert line[-8:].strip() in notices
    assert "--start" not in read(layout.format(line), start="0")[1]


def test_so_is_a_workbooks_row_and_a_key_of_json():
    rows = [["Today", 22], [], ["Job", "Duration", "Due"], ["A", 8, 26], ["B", 30, 27]]
    assert "line 1: the work starts at 0, but 'Today 22' may" in read(xlsx_of(S=rows))[1]
    assert "line 6: the work starts at 0, but '\"today\": 22}' may" in read(JSON)[1]


@pytest.mark.parametrize(
    "text",
    [
        *(f"{line}\n{TABLE}" for line in ("# Today is day 22", "Day 0", "Day 38", "Machine M2")),
        f"# start: 0\nToday is day 22\n{TABLE}",
        f"{TABLE}Total\t33\n",
        "job,t,d\nA,8,26\nB,30,27\n\nIt is day 22\n",
        JSON.replace(',\n"today": 22', ""),
    ],
)
def test_other_files_stay_quiet(text):
    assert "--start" not in read(text)[1]


@pytest.mark.parametrize("size", [(80, 24), (80, 12), (46, 22)])
@in_loop
async def test_the_notice_is_on_the_screen_whole(size):
    debugger = open_file(str(INPUTS / "day_above_table.txt"), ReadOptions(), None, None).debugger
    async with using(debugger, size) as user:
        for keys in (), ("end",):
            await user.press(*keys)
            assert "day 6 on the shop calendar.' may give another time; --start 6" in user.words()


@pytest.mark.parametrize(("keys", "start"), [(["enter"], 0), (["1"], 4), (["0", "3", "enter"], 3)])
@in_loop
async def test_a_third_question_asks_for_the_start(keys, start):
    workspace = open_for_editing(FAULTS / "day_above_wrapped_header.txt", None)
    async with using(workspace, opening="edit") as user:
        await user.press("2", "1")
        assert "When does the work start? Enter at 0 1 at 4 line 1: Today is day 4" in user.words()
        await user.press(*keys, "escape", "i")
        assert user.debugger.instance.start == start
        assert ("line 1 are left out" in user.words()) == (start != 4)


@in_loop
async def test_a_paste_has_the_notice_at_the_start_time_until_that_is_set_or_it_is_undone():
    async with using(open_for_editing(None, None), opening="edit") as user:
        user.app.post_message(Paste(f"Today is day 22\n{TABLE}"))
        await user.settle()
        assert "start time 0 ↑ Note: line 1: the work starts at 0, but 'Today" in user.words()
        assert "Today" not in await user.press("home", "2", "2", "enter")
        assert "Today" in await user.press("ctrl+z")
        assert "Today" in await user.press("escape")
        assert "Today" not in await user.press("E", "ctrl+z")


def test_any_number_below_the_latest_due_date_may_be_the_start():
    unread = {1: "Today is day 30"}
    assert [
        each.time for each in possible_starts(unread, [("20", "26"), ("9", "38"), ("9", "27")])
    ] == ["30"]
    assert possible_starts(unread, [("20", "26"), ("9", "30"), ("9", "27")]) == []


@in_loop
async def test_a_start_that_is_typed_settles_the_doubt_in_the_debugger_too():
    Path("j.txt").write_text(f"Today is day 22\n{TABLE}", "utf-8")
    async with using(open_for_editing(Path("j.txt"), None), opening="edit") as user:
        assert "the work starts at 0" in await user.press("escape")
        await user.press("E", "home", "2", "2", "enter", "escape")
        assert user.debugger.state.T == 22
        assert "starts at 0" not in user.words() + await user.press("i")


LATE = "Job,Due,Time\nP,24,18\nQ,32,15\n"  # a job is late even from time 0


@pytest.mark.parametrize(
    ("text", "offered"),
    [
        (f"today is day\n12.\n{TABLE}", ["12"]),
        (f"Day 12 of 30\n{TABLE}", ["12", "30"]),
        (f"Day 12 of 30\n{LATE}", []),
        (f"It is day 12 now\n{LATE}", ["12"]),
        (f"Example 3.79 of the book\n{TABLE}", []),
        (f"Start at hour 3.5\n{TABLE.replace('9', '9.5')}", ["3.5"]),
        (f"Start at time -5\n{LATE}", ["-5"]),
        (f"The orders of week A-5\n{LATE}", ["5"]),
    ],
)
def test_which_numbers_are_offered_as_the_start(text, offered):
    reading = read_jobs(Source("", "", text.encode()), ReadOptions())
    assert [start.time for start in reading.possible_starts] == offered


def test_the_slack_counts_from_the_start(cli):
    Path("j.csv").write_text("job,t,d\nA,14,40\nB,3,9\n", "utf-8")
    for start, heading, slack in ((5, "slack d − start − t", 21), (0, "slack d − t", 26)):
        cli(f"solve j.csv --rules slack --start {start} -o s.csv --force")
        table = Path("s.csv").read_text("utf-8")
        assert f",{heading}," in table and f"A,14,40,{slack}," in table
        told = cli(f"check j.csv --rule slack --start {start} --sequence A,B", status=1).stdout
        assert f"{heading} = {slack}" in told

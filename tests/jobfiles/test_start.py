"""The question of when the work starts."""

from fractions import Fraction
from pathlib import Path

import pytest

from tests.jobfiles.reading import BODY, choices, fault, reading
from tests.jobfiles.writers import xlsx_of

ON_TIME = "Job\tDuration\tDue\nA\t8\t26\nB\t9\t27\nC\t16\t38\n"  # in EDD order, from time 0
LATE = "Job,Due,Time\nP,24,18\nQ,32,15\n"
LISTS = "Processing times: 8, 9, 16\nDue dates: 26, 27, 38\n"


def offered(text):
    """The start times that are offered, but for the one that is typed."""
    return [choice["start"] for choice in choices(text) if choice["start"] not in ("T", "DATE")]


@pytest.mark.parametrize(
    "line",
    [
        *("Today is day 22.", "Hoy es el día 22 del calendario", "今天是第22天", "t0 = 22"),
        *("# now: 22", "Hari ini hari ke-22", "Heute ist Tag 22", "It is now day\n22."),
        "A shop has a great many orders to work through this month. " * 3 + "It is day 22 now.",
    ],
)
@pytest.mark.parametrize("layout", ["{}\n" + LATE, ON_TIME + "\n{}\n", "{}\n" + LISTS])
def test_a_number_beside_a_word_for_the_start_is_asked_about(line, layout):
    text = layout.format(line)
    assert offered(text) == ["22", "0"]
    assert reading(text, start="22").instance.start == 22


def test_so_is_a_workbooks_row_a_key_of_json_a_column_and_a_plain_files_comment():
    rows = [["Today", 22], [], ["Job", "Duration", "Due"], ["A", 8, 26], ["B", 30, 27]]
    assert offered(xlsx_of(S=rows)) == ["22", "0"]
    assert offered('{"jobs": [{"t": 8, "d": 26}, {"t": 30, "d": 27}], "today": 22}') == ["22", "0"]
    assert offered("Job,Due,Time,Today\nP,24,18,22\nQ,32,15,22\n") == ["22", "0"]
    assert offered(f"# we start on day 2\njob,t,d\n{BODY}") == ["2", "0"]


@pytest.mark.parametrize("note", ["Today is day 22", "Start time,22"])
@pytest.mark.parametrize("line", [0, 2])
def test_so_is_a_note_to_the_right_of_the_table(note, line):
    lines = [f"{each},,," for each in LATE.splitlines()]
    lines[line] = lines[line][:-1] + note
    assert offered("\n".join(lines)) == ["22", "0"]


@pytest.mark.parametrize(
    ("text", "times"),
    [
        (f"Сегодня 22-й день\n{ON_TIME}", ["0", "22"]),
        (f"Day 12 of 30\n{LATE}", ["12", "30", "0"]),
        (f"Start at hour 3.5\n{LATE}", ["3.5", "0"]),
        (f"Start at time -5\n{LATE}", ["-5", "0"]),
        (f"The orders of week A-5\n{ON_TIME}", ["0", "5"]),
        (f"Sheet 37\n{ON_TIME}", ["0", "37"]),
    ],
)
def test_which_numbers_are_offered(text, times):
    assert offered(text) == times


@pytest.mark.parametrize(
    "text",
    [
        *(f"{line}\n{ON_TIME}" for line in ("Day 0", "Sheet 38", "Machine M2", "Example 3.79")),
        f"Exercise 3\n{LATE}",
        "Job,Due,Time,Notes\nP,24,18,begin with part 2\nQ,32,15,\n",
        f"# start: 0\nToday is day 22\n{ON_TIME}",
        f"{ON_TIME}Total\t33\n",
        f"n = 3\n{ON_TIME}",
        "job,t,d\nA,8,46100\nB,9,46103\n",
        "t,d\n2,4\n3,4",
        "t,d\n2,399",
    ],
)
def test_other_files_start_at_0_unasked(text):
    assert reading(text).instance.start == 0


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("8;46100\n9;46103", "no job can be late in any order"),
        ("8;17\n9;17", "no job can be late in any order"),
        ("2;400", "no job can be late"),
        ("8;0.375\n9;0.5", "may be clock times"),
        ("8;01.03\n9;12.03", "may be days and months"),
        ("8;20310301\n9;20310312", "look like calendar dates"),
    ],
)
def test_due_dates_that_make_no_sense_from_0_are_asked_about(rows, cause):
    assert cause in str(fault(f"t;d\n{rows}"))
    assert offered(f"t;d\n{rows}") == ["0"]


def test_after_a_colon_two_cells_are_one_start_time():
    assert reading(f"start:,2,5\njob,t,d\n{BODY}").instance.start == Fraction("2.5")


def test_the_slack_counts_from_the_start(cli):
    Path("j.csv").write_text("job,t,d\nA,14,40\nB,3,9\n", "utf-8")
    for start, heading, slack in ((5, "slack d − start − t", 21), (0, "slack d − t", 26)):
        cli(f"solve j.csv --rules slack --start {start} -o s.csv --force")
        table = Path("s.csv").read_text("utf-8")
        assert f",{heading}," in table and f"A,14,40,{slack}," in table
        told = cli(f"check j.csv --rule slack --start {start} --sequence A,B", status=1).stdout
        assert f"{heading} = {slack}" in told

"""Files that lie just on one side of a rule of the reader."""

import pytest

from tests.jobfiles.reading import BODY, NUMBERED, PLAIN, choices, fault, read, reading
from wi_tui.jobfiles import Question

TABLE = "Job;Duration;Due\nA;8;6\nB;9;7\nC;6;8\n"
SIDEWAYS = "Job;A;B;C\nDuration;8;9;6\nDue;6;7;8\n"


@pytest.mark.parametrize(
    ("text", "options", "jobs"),
    [
        ("Week twelve\n8 9 6\n6 7 8\n", {"rows": "t,d"}, NUMBERED),
        (f"job,t,d\n3\n{BODY}", {}, None),
        ("Job;Duration;Due\n3\nA;8;6\nB;9;7\nC;6;8\n", {}, PLAIN),
        ("Job;Duration;Due;Notes\nA;8;6\nB;9;7;rush\nC;6;8\n", {}, PLAIN),
        ("Job;Duration;Due\n;;\nA;8;6\n ; ; \nB;9;7\nC;6;8\n", {}, PLAIN),
        ('Job;Duration;Due;Notes\nA;8;6;"open\nB;9;7;\nC;6;8;\n', {}, PLAIN),
        ('Job; Duration; Due\n "A"; 8; 6\n "B"; 9; 7\n "C"; 6; 8\n', {}, PLAIN),
        ("Duration;Due\ndays;days\n8;6\n9;7\n6;8\n", {}, NUMBERED),
        ("Duration;Due\nsoon;later\n8;6\n9;7\n6;8\n", {}, None),
        (f"{TABLE}D;5;\n", {}, None),
        (f"{TABLE}D;23;\n", {}, None),
        ("Instance;Job;t;d\nx;A;8;6\nx;B;9;7\nx;C;6;8\n", {}, PLAIN),
    ],
)
def test_a_file_opens_right_or_not_at_all(text, options, jobs):
    if jobs:
        assert read(text, **options) == jobs
    else:
        assert fault(text, **options).line


def test_a_count_under_the_header_is_passed_over_only_if_it_is_right():
    assert fault(TABLE.replace("Due\n", "Due\n4\n")).line == 2


@pytest.mark.parametrize("table", [TABLE, SIDEWAYS])
def test_each_of_two_tables_has_the_start_time_above_it(table):
    text = f"# start: 1\n{table}\n# start: 2\n{table}"
    assert [reading(text, instance=k).instance.start for k in (1, 2)] == [1, 2]


def test_rivals_for_t_alone_are_asked_about():
    assert len(choices("job;p;t;d\nA;8;1;6\nB;9;2;7\n")) == 2


def test_headings_that_no_shell_would_take_are_named_by_their_place():
    down = "Job;Time ($);Due;Setup\nA;8;6;1\nB;9;7;2\nC;6;8;1\n"
    across = "Job;A;B;C\nTime ($);8;9;6\nDue;6;7;8\nSetup;1;2;1\n"
    assert (choices(down), choices(across)) == ([{"columns": "id,t,d"}], [{"rows": "id,t,d"}])
    assert read(down, columns="id,t,d") == read(across, rows="id,t,d") == PLAIN


def test_a_column_with_no_times_is_an_error_as_no_line_could_leave_it_out():
    error = fault("Job;A;B;C\nDuration;8;;6\nDue;6;;8\n")
    assert "job B has no processing time" in str(error) and not isinstance(error, Question)


def test_a_table_to_mend_keeps_its_names():
    assert fault(TABLE.replace("9", "x")).draft.rows[1] == ("B", "x", "7")


def test_beside_calendar_dates_an_arrival_may_be_a_number():
    text = "job;t;due;release\nA;8;2031-03-02;0\nB;9;2031-03-01;0\n"
    assert read(text, start="2031-03-01", day="8") == [("A", 8, 16), ("B", 9, 8)]


def test_the_last_job_is_never_offered_for_leaving_out():
    assert choices("Job;t;d\nTotal;1;1\nSum;5;3\n") == [{"lines": "1:"}]


@pytest.mark.parametrize(("jobs", "is_asked"), [(2, False), (3, True)])
def test_it_takes_three_due_dates_to_look_like_days_and_months(jobs, is_asked):
    text = "t;d" + "\n30;28.02" * jobs
    assert "days and months" in str(fault(text)) if is_asked else len(read(text)) == 2


@pytest.mark.parametrize(
    ("text", "options", "jobs"),
    [
        ("Job;A\nDuration;8\nDue;6\n", {}, PLAIN[:1]),
        ("Job A B C\nload 8 9 6\nbound 6 7 8\n", {"rows": "id,t,d"}, PLAIN),
        ("3 1 1 1 2 2 2\n3 8 9 6 6 7 8\n", {"rows": "t,d", "jobs": 3, "instance": 2}, NUMBERED),
        (f"{TABLE}Total;23;\n", {"columns": "id,t,d"}, PLAIN),
        ("Job p d w\nA 8 6 1\nB 9 7 1\nC 6 8 1\n", {}, PLAIN),
        ("Duration;Due;Notes\n8;6\n9;7\n6;8\n;;checked\n", {}, NUMBERED),
        ("Job;Time (h);Due;Unit\nA;8;6;h\nB;9;7;h\nC;6;8;h\n", {}, PLAIN),
        (f"n = 3\n{TABLE}", {}, PLAIN),
        ("Job;Duration;Due;Arrival\nA;8;6;0 h\nB;9;7;0 h\nC;6;8;0 h\n", {}, PLAIN),
    ],
)
def test_more_files_that_open_right(text, options, jobs):
    assert read(text, **options) == jobs


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        (f"n = 4\n{TABLE}", {}, "the count is 4, but the file has 3 jobs"),
        ("Job;Time;Due;Unit\nA;8 h;6;days\n", {}, "different units"),
        ("only words\n", {"rows": "t,d", "jobs": 2}, "the file has 0 numbers"),
        (f"# start: 1.200\n{TABLE}", {}, "could be 1.2 or 1200"),
        ("Job;Duration;Due\nA\n", {}, "job A has no processing time"),
    ],
)
def test_more_files_that_do_not(text, options, cause):
    assert cause in str(fault(text, **options))


def test_a_number_with_a_word_for_the_start_hides_those_without():
    text = "Sheet 4\nToday is day 1,200\nJob;t;d\nA;800;1900\nB;900;2700\n"
    assert [each["start"] for each in choices(text)] == ["1200", "0", "T"]

"""A reading can be seen, and set right with options."""

import re
from pathlib import Path

import pytest

from tests.jobfiles.reading import BODY, INPUTS, PLAIN, read
from tests.jobfiles.writers import HEADER, xlsx_of
from wi_tui import InputError

UNTIDY = "Week 12\n\nSeite;Auftrag;Dauer;Termin;客户\n1;A;8;6;x\n2;B;9;7;y\n3;C;6;8;z\n"
SAID = (
    "Read 3 jobs from lines 4 to 6: names from 'Auftrag', t from 'Dauer', d from 'Termin'; "
    "not read: 'Seite', '客户'.\n"
)


@pytest.mark.parametrize(
    "command", ["--no-tui", "compare", "solve", "convert", "check --sequence C,A,B"]
)
def test_each_command_says_what_it_read_unless_the_file_is_plain(cli, command):
    Path("untidy.csv").write_text(UNTIDY, "utf-8")
    Path("plain.csv").write_text(f"job,t,d\n{BODY}", "utf-8")
    assert cli(command, "untidy.csv").stderr == SAID
    assert cli(command, "plain.csv").stderr == ""


def test_convert_prints_a_plain_file_of_the_same_jobs(cli):
    for name in ("labelled_lists.txt", "min_max_rows.csv", "ampl_model_and_data.mod"):
        Path("plain.csv").write_text(cli("convert", INPUTS / name).stdout, "utf-8")
        told = cli("plain.csv --no-tui")
        assert told.stderr == ""
        assert "tardiness 40\n" in told.stdout


def test_convert_can_give_the_jobs_as_test_sends_them(cli):
    jobs = "# start: 2\njob,t,d,w\nA,8,6,2\nB,9,7,1\n"
    assert cli("convert -", stdin=jobs).stdout == jobs
    assert cli("convert - --bare", stdin=jobs).stdout == "job,t,d\n1,8,4\n2,9,5\n"


def test_convert_replaces_no_file_unasked(cli):
    Path("j.csv").write_text(UNTIDY, "utf-8")
    assert "--force" in cli("convert j.csv -o j.csv", status=2).stderr
    assert Path("j.csv").read_text("utf-8") == UNTIDY


@pytest.mark.parametrize("lines", ["1:4", ":4", "1,2,3:4", "3:4,1:3"])
def test_lines_picks_the_lines_of_a_text_or_a_sheet(lines):
    assert read(f"job,t,d\n{BODY}D,1,1\n", lines=lines) == PLAIN
    assert read(xlsx_of(Jobs=[HEADER[:3], *PLAIN, ("D", 1, 1)]), lines=lines) == PLAIN


def test_lines_keep_their_numbers_in_messages():
    with pytest.raises(InputError, match="line 5: job D has no due date"):
        read(f"job,t,d\n{BODY}D,1\n", lines="1,4:")


@pytest.mark.parametrize("lines", ["", "0:3", "4:2", "a", "1,,2", "1-3", "99:"])
def test_lines_that_pick_nothing_are_refused(lines):
    with pytest.raises(InputError, match="--lines"):
        read(f"job,t,d\n{BODY}", lines=lines)


@pytest.mark.parametrize(
    ("text", "helps"),
    [
        ("Task;Time;Due\nA;8;soon", True),
        ("%PDF-1.4", True),
        ("Dear class,\nthe jobs are on the board.\n", False),
        ("3\n8 6\n9 7\n6 8\n2 13", True),
        ("job,t,d\nA,1 h,2 days\nB,4 h,5 days", True),
    ],
)
def test_pasting_is_advised_only_where_it_would_help(text, helps):
    with pytest.raises(InputError) as error:
        read(text)
    assert ("wi-tui new" in str(error.value)) == helps


def test_advice_is_a_command_that_runs(cli):
    Path("-j.csv").write_text("job,t,d\nA,8,x\n", "utf-8")
    assert cli("convert -- -j.csv", status=2).stderr.endswith("wi-tui new ./-j.csv\n")


def test_an_error_speaks_of_no_option_that_was_not_given():
    for text in ["1 2 3 4 5\n6 7 8 9\n1 2 3 4 5\n", "x;a;b\nA;1;2;3\nB;4;5", "4\n1 2 3\n4 5 6\n"]:
        with pytest.raises(InputError) as error:
            read(text)
        assert not re.search(r"--\w+ (names|puts|gives|to name)", str(error.value))


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("job,t,unit,d\nA,8,min,6\nB,9,h,7", "different units, minutes and hours"),
        ("job,t,,d,\nA,8,min,6,days", "different units: minutes and days"),
        ("job,t,due (days),unit\nA,8,6,h", "different units: hours and days"),
    ],
)
def test_a_column_of_units_counts_as_units_in_a_heading_do(text, error):
    with pytest.raises(InputError, match=error):
        read(text)


@pytest.mark.parametrize(
    "text", ["t,d,unit\n8,6,h\n9,7,hours", "t,d,unit\n8,6,kg\n9,7,pcs", "t,d,\n8,6,D\n9,7,W"]
)
def test_other_columns_of_words_are_no_units(text):
    assert [job[1:] for job in read(text)] == [(8, 6), (9, 7)]

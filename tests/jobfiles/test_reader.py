"""Job files as people save them."""

import csv
import datetime
import re
import zipfile
from contextlib import suppress
from fractions import Fraction
from pathlib import Path
from random import Random

import openpyxl
import pytest

from tests.cases import JUMPS, TESTS
from wi_tui import InputError, load
from wi_tui.jobfiles.read import ReadOptions, read_jobs
from wi_tui.jobfiles.source import Source

INPUTS = TESTS / "inputs"
PLAIN = [("A", 8, 6), ("B", 9, 7), ("C", 6, 8)]
NUMBERED = [("1", 8, 6), ("2", 9, 7), ("3", 6, 8)]
BODY = "A,8,6\nB,9,7\nC,6,8\n"

# What expected.tsv says in words, as the text that the command must print.
WORDING = {
    "notice that the weights are ignored": "weights in column 'weight' are ignored",
    "notice that the release dates are ignored": "release dates in column 'r' are ignored",
    "notice that the total row is skipped": "line 11: the total row is skipped",
    "jobs named 1 to 6": "W-I: 3, 4, 1, 2, 6, 5 ",
    "exit 2: the columns are ambiguous": "the columns are ambiguous",
    "shows the --columns that would read it": "--columns t,-,d",
    "names intact": "(Fräsen|Pièce) C",
    "six jobs": "6 jobs",
    "notice that the second J1 was renamed": "line 3: a second J1 is renamed",
    "every name shown and exported as text": re.escape("=1+1, a|b, [bold]x, job[/x], 007, 工件五"),
    "exit 2: line 2, the due date is a calendar date": "line 2: the due date .* is a calendar date",
    "says to give time from the start, in the unit of t": "time from the start, in the unit of t",
    "exit 2: line 3, job B has no processing time": "line 3: job B has no processing time",
    "exit 2: no due date column": "no due date column",
    "lists the columns found": "found job, p, w",
    "order 2 1, tardiness 1": "W-I: 2, 1  tardiness 1\n",
}


def read(data, **options):
    data = data.encode() if isinstance(data, str) else data
    instance, notices = read_jobs(Source("f.csv", "f.csv", data), ReadOptions(**options))
    return [(job.id, job.t, job.d) for job in instance.jobs], " | ".join(notices), instance.start


@pytest.mark.parametrize(
    "row",
    list(csv.DictReader((INPUTS / "expected.tsv").read_text().splitlines(), delimiter="\t")),
    ids=lambda row: row["file"],
)
def test_the_expected_results_hold(cli, row):
    status = 2 if "exit 2" in row["expected"] else 0
    output = cli(INPUTS / row["file"], row["options"], status=status).output
    for claim in row["expected"].partition(" (")[0].split("; "):
        pattern = f"W-I: .* {claim}\n" if claim.startswith("tardiness") else WORDING[claim]
        assert re.search(pattern, output)


@pytest.mark.parametrize(
    "header",
    [
        "JOB,T,D",
        " Job ID , Processing Times , Due Dates ",
        "jobId,processingTime,dueDate",
        "Task,Duration (h),Deadline [hours]",
        "name,proc_time_min,due in minutes",
        "j,pⱼ,dⱼ",
        "$j$,$p_{j}$,$d_{j}$",
        "Process,Burst time,DD",
        "No.,Processing time p_j,Due date (d_j)",
        "Auftrag,Bearbeitungszeit (p),Termin (dj)",
        "#,pt,due",
        "# job,t,d",
        ",ti,di",
    ],
)
def test_the_usual_headings(header):
    assert read(f"{header}\n{BODY}") == (PLAIN, "", 0)


@pytest.mark.parametrize(
    "text",
    [
        "job\tt\td\rA\t8\t6\rB\t9\t7\rC\t6\t8",
        "job t d\nA 8 6\n B  9  7\nC 6 8\n",
        "# job t d\nA 8 6\nB 9 7\nC 6 8\n",
        "Job Processing time (h) Due date (h)\nA 8 6\nB 9 7\nC 6 8\n",
        "Job name   Time   Due\n---- ---- ----\nA     8   6\nB     9   7\nC     6   8\n",
        "| job | t | d |\n|---|---|---|\n| A | 8 | 6 |\n| B | 9 | 7 |\n| C | 6 | 8 |\n",
        'sep=;\n"job";"t";"d"\n"A" ; "8" ; "6"\nB;9,0;7\nC;6;0,8e1\n',
        f'# he said, "odd\n# t, d\njob,t,d\n{BODY}# the end\n',
        "Plan,,,\n,,,\n,d,job,t\n,6,A,8.0\n,,,\n,7,B,+9\n,8,C,６\n,,,\n",
        "job,p,d,C,T\nA,8,6,8,2\nB,9,7,17,10\nC,6,8,23,15\n",
        'job,t,d,note\nA,8,6,"two\nlines, 1, 2"\nB,9,7\nC,6,8,5" pipe\n',
        f"Duration,23\nDeadline,8\n\njob,t,d,notes\n{BODY}",
        "Sheet 4\n\nJob;A;B;C\nd;6;7;8\np;8;9;6\n",
        f"job,t,d\n{BODY}".encode("utf-16-be"),
        f"job,t,d\n{BODY}".encode("utf-32"),
    ],
)
def test_an_ordinary_file_gives_the_same_as_a_clean_one(text):
    assert read(text) == (PLAIN, "", 0)


@pytest.mark.parametrize(
    "text",
    [
        "t,d\n8,6\n9,7\n6,8",
        "3\n8 6\n9 7\n6 8",
        "# a case\n3,,\n8,9,6\n6,7,8",
        "p 8 9 6\nd 6 7 8",
        "Processing times: 8 9 6\nDue dates: 6 7 8",
    ],
)
def test_jobs_without_ids_are_numbered(text):
    assert read(text) == (NUMBERED, "", 0)


def test_jobs_named_like_headings_do_not_turn_the_table():
    names = ["A", "D", "P", "T", "X"]
    expected = [(name, k + 1, k + 6) for k, name in enumerate(names)]
    assert read(f"Job,{','.join(names)}\nt,1,2,3,4,5\nd,6,7,8,9,10")[0] == expected
    assert read("job,t,d\n" + "".join("{},{},{}\n".format(*job) for job in expected))[0] == expected


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        (f"job,t,d\n{BODY}Total,23,21\n", "line 5: the total row"),
        (f"job,t,d\n{BODY},23,\n", "line 5: the total row"),
        (f"job,t,d\n{BODY}Average,7.67,7\n", "line 5: the total row"),
        ("job,A,B,C,Total\nt,8,9,6,23\nd,6,7,8,\n", "the total row"),
        (f"job,t,d\n{BODY}job,t,d\nX,1,1\n", "line 5: a second table"),
        (f"job,t,d\n{BODY}\nResults\nOrder,Start,End\nC,0,6\n", "line 7: a second table"),
        ("job,A,B,C\nt,8,9,6\nd,6,7,8\n\njob,X\nt,1\nd,1\n", "line 5: only the table above"),
        (f"job,t,d\n-,-,-\n{BODY}", "line 2: the row of units"),
        (f"job,t,d\n,h,h\n{BODY}", "line 2: the row of units"),
        (f"job,t,d\n{BODY}# X,1,1\n", "line 5: a job that is commented out"),
        (f"job,t,d\n{BODY}Source: a book\n", "line 5: skipped"),
        (f"X,1,1\njob,t,d\n{BODY}", "line 1: skipped, above the table"),
        (f"job,t,d\n{BODY}# start: 4\n", "must be above the jobs"),
        ("job,t,due,deadline\nA,8,6,9\nB,9,7,9\nC,6,8,9", "the first is read as the due date"),
        ("job,t,d,setup\nA,8,6,0\nB,9,7,1\nC,6,8,0", "setup times"),
    ],
)
def test_what_is_left_out_gets_a_notice(text, notice):
    jobs, notices, _ = read(text)
    assert jobs == PLAIN
    assert notice in notices


def test_jobs_with_unlucky_names_are_kept():
    jobs, _, _ = read("job,t,d\n#1,1,2\n\nTotal recall,1,4\nSum,5,6\n,1,1\n4,2,2\n4,3,3\n4_2,7,7")
    assert [job[0] for job in jobs] == ["#1", "Total recall", "Sum", "4_3", "4", "4_4", "4_2"]


@pytest.mark.parametrize(
    ("row", "options", "t", "d"),
    [
        ("0,5;1.234", {}, "0.5", "1234"),
        ("0.5;1,234", {}, "0.5", "1234"),
        ("1,125;1.234,5", {}, "1.125", "1234.5"),
        ("1'000;1\u00a0234\u00a0567", {}, "1000", "1234567"),
        ("1,234;5", {"decimal": "point"}, "1234", "5"),
        ("1,234;5", {"decimal": "comma"}, "1.234", "5"),
        ("2.5E-3;−4", {}, "0.0025", "-4"),
        (f"0.{'3' * 50};.5", {}, f"0.{'3' * 50}", "0.5"),
    ],
)
def test_numbers_are_exact(row, options, t, d):
    assert read(f"t;d\n{row}", **options)[0] == [("1", Fraction(t), Fraction(d))]


@pytest.mark.parametrize(
    "line", ["# start: 2.5", "#start=2,5;;", '"# Start time: 2.5"', "Start;2,5", "# start:;2.5"]
)
def test_the_start_line(line):
    assert read(f"# start with job A\n{line}\nt;d\n1;2")[2] == Fraction("2.5")


def test_a_legacy_code_page_can_be_named():
    data = "job,t,d\nТокарь,1,2".encode("cp1251")
    assert "--encoding" in read(data)[1]
    assert read(data, encoding="cp1251")[0] == [("Токарь", 1, 2)]


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("", "f.csv: the file is empty"),
        ("hello\n", "no jobs found"),
        ("# cases 2 and 6\njob,t\nA,8", "line 2: no due date column; found job, t"),
        ("t\n8\n9", "line 1: no due date column; found t"),
        ("job,t,d\n", "line 1: there are no jobs"),
        ("job,t,d\nA,8,6\nB,9", "line 3: job B has no due date"),
        ("job,t,d\nA,x,6", "line 2: the processing time of job A is 'x', which is not a number"),
        ("job,t,d\nA,1,1\nB,x,y", "line 3: .* not a number"),
        ("job,t,d\nA,1,1\n\nB,tbd,n/a\nC,1,1", "line 4: .* not a number"),
        ("Job,Time (min),Days until due\nA,8,6", "no due date column; found Job, Time"),
        ("job,t,d\nA,5²,6", "not a number"),
        ("job,t,d\nA,-1,6", "line 2: job A has a negative processing time"),
        ("job,t,d\nA,1,NaN", "not a finite number"),
        ("job,t,d\nA,1,-inf", "not a finite number"),
        ("job,t,d\nA,1,2 Mar 2026", "calendar date"),
        ("job;t;d\nA;1;02.03.2026", "calendar date"),
        ("job,t,d\nA,1:30,4", "clock time"),
        ("job,t,d\nA,1,1e999999999999999999999", "passes the limits"),
        (f"job,t,d\nA,1,{'7' * 61}", "passes the limits"),
        ("job,t,d\nA,8,5,6", "line 2: 4 values, where line 1 has 3"),
        ("job w t d\nA 1 8 6\nB 9 7", "line 3: 3 values"),
        ("job;t;d\nA;1.234;6", "1.234 or 1234; give --decimal"),
        ('job,t,d\nA,"1,234",6', "1.234 or 1234; give --decimal"),
        ("job,t (min),d (days)\nA,1,1", "in minutes but due dates in days; .* --columns id,t,d"),
        ("job,t,d\n,min,days\nA,1,1", "in minutes but due dates in days"),
        ("job,p,t,d\nA,1,2,3", "'p' and 't' could each be the processing time"),
        ("4\n8 6\n9 7\n6 8", "line 1: the count is 4, but the file has 3 jobs"),
        ("4\n8 9 6\n6 7 8", "the count is 4"),
        ("3\n8 9 6\n6 7", "job 3 has no due date"),
        ("2\n8 9\n6 7", "a job a row or a job a column"),
        ("# start: soon\nt,d\n1,1", "line 1: the start time is 'soon'"),
        ("# start: 1\n# start: 2\nt,d\n1,1", "line 2: a second start time"),
        ("t,d\n" + "1,1\n" * 10_001, "10,001 jobs are too many"),
        ("t,d\n" + "1,1\n" * 60_000, "the limits are 10,000 jobs"),
        (bytes(range(256)), "binary file"),
        (b"PK\x03\x04 and no more", "not an .xlsx workbook"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_errors_name_the_line_and_the_cause(text, error):
    with pytest.raises(InputError, match=error):
        read(text)


@pytest.mark.parametrize("text", [f"Auftrag,Dauer,Termin\n{BODY}", BODY, f"job,Dauer,d\n{BODY}"])
def test_the_suggested_columns_read_the_file(text):
    with pytest.raises(InputError, match="found") as error:
        read(text)
    assert read(text, columns=str(error.value).split()[-1]) == (PLAIN, "", 0)


@pytest.mark.parametrize("text", ["4\n8 9 6 2\n1 1 1 1\n6 7 8 9", "Dauer,8,9,6,2\nTermin,6,7,8,9"])
def test_the_suggested_columns_read_a_job_a_column(text):
    with pytest.raises(InputError, match="found") as error:
        read(text)
    assert read(text, columns=str(error.value).split()[-1])[0] == [*NUMBERED, ("4", 2, 9)]


def test_columns_by_heading_and_their_errors():
    text = "Termin;Nr;Dauer\n6;A;8\n7;B;9\n8;C;6"
    assert read(text, columns="t=dauer, d=Termin")[0] == PLAIN
    with pytest.raises(InputError, match="no column is headed 'Zeit'; found Termin, Nr, Dauer"):
        read(text, columns="t=Zeit,d=Termin")
    with pytest.raises(InputError, match="line 1: job A has no processing time"):
        read("A,,6\nB,9,7", columns="id,t,d")
    assert "line 1: skipped" in read("A,8 h,6 h\nB,9,7", columns="id,t,d")[1]
    for spec in ("t,t,d", "id,t", "x=1", "t=", ""):
        with pytest.raises(InputError, match="each once"):
            read(text, columns=spec)


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save("book.xlsx")
    return Path("book.xlsx").read_bytes()


def test_a_workbook_gives_its_first_sheet_that_holds_jobs():
    data = workbook(
        Cover=[["A plan"]],
        May=[["start", 1.125], ["job", "t", "d"], [1, 2.2, 0.1 + 0.2], [2, 1.234, 4]],
        June=[["job", "t", "d"], *PLAIN],
    )
    jobs, notices, start = read(data)
    assert jobs == [("1", Fraction("2.2"), Fraction("0.3")), ("2", Fraction("1.234"), 4)]
    assert (start, notices) == (Fraction("1.125"), "sheet 'May' is read; --sheet picks another")
    assert read(data, sheet="june") == read(data, sheet="3") == (PLAIN, "", 0)
    with pytest.raises(InputError, match="the sheets are Cover, May, June"):
        read(data, sheet="July")


@pytest.mark.parametrize(
    ("value", "error"), [("=B2*2", "formula with no saved value"), (datetime.date.max, "calendar")]
)
def test_a_workbook_cell_that_is_no_number(value, error):
    with pytest.raises(InputError, match=f"sheet 'S', line 2: .*{error}"):
        read(workbook(S=[["job", "t", "d"], ["A", 1, value]]))


def test_a_formula_is_read_by_its_saved_value():
    workbook(S=[["job", "t", "d"], ["A", 4, "=B2*2"]])
    with zipfile.ZipFile("book.xlsx") as old, zipfile.ZipFile("saved.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, re.sub(rb"</f><v\s*(/>|></v>)", b"</f><v>8</v>", old.read(name)))
    assert load("saved.xlsx").jobs[0].d == 8


def test_paths_that_are_no_job_file():
    Path("huge.csv").write_bytes(b"1" * 10_000_001)
    for path, error in [("no.csv", "no such file"), (".", "a folder"), ("huge.csv", "10 MB")]:
        with pytest.raises(InputError, match=error):
            load(path)


def test_a_program_is_warned_of_what_is_ignored():
    with pytest.warns(UserWarning, match="weights"):
        assert load(INPUTS / "units_in_header.csv") == load(JUMPS)


def test_mangled_files_are_read_or_refused_but_never_crash():
    random = Random(0)
    originals = [path.read_bytes() for path in sorted(INPUTS.iterdir())]
    scraps = [*(bytes([byte]) for byte in b'\n\n,,;\t "#.-0\0\xff|'), b"Total", b"t,d\n", b"2\n"]
    outcomes = []
    for _ in range(4000):
        data = bytearray(random.choice(originals))
        for _ in range(random.randint(1, 4)):
            at = random.randrange(len(data) + 1)
            data[at : at + random.choice([0, 0, 1, 5, 30])] = random.choice([b"", *scraps])
        columns = random.choice([None, None, None, "id,t,d", "t,d", "-,d,t", "t=p,d=d"])
        outcomes.append("refused")
        with suppress(InputError):
            read(bytes(data), columns=columns)
            outcomes[-1] = "read"
    assert min(outcomes.count("read"), outcomes.count("refused")) > 500

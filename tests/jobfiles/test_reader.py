"""Job files as people save them."""

from fractions import Fraction
from pathlib import Path

import pytest

from tests.cases import JUMPS
from tests.jobfiles.reading import BODY, INPUTS, NUMBERED, PLAIN, read, reading
from wi_tui import InputError, load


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
        "Trabajo,Tiempo de procesamiento (días),Fecha de entrega",
        "TAREFA,DURACAO,Prazo",
        "Pekerjaan,Waktu Proses,Batas Waktu",
        "İş,İşlem Süresi,Teslim Tarihi",
        "is,islem suresi (saat),teslim zamani (saat)",
        "Tâche,Durée,Date d'échéance",
        "Auftrag,Bearbeitungszeit,Faelligkeit",
        "工件,加工时间pj,交货期（天）",
        "job,p_time,d_date",
        "order,hours,due",
    ],
)
def test_the_usual_headings(header):
    assert read(f"{header}\n{BODY}") == PLAIN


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
        f"Auftrag,Dauer,Termin\njob,t,d\n{BODY}",
        "job,t,d,Zeit,Entrega\nA,8,6,x,y\nB,9,7,x,y\nC,6,8,x,y",
        "job\tp (all d)\tdue\nA\t8\t6\nB\t9\t7\nC\t6\t8",
        "Sheet 4\n\nJob;A;B;C\nd;6;7;8\np;8;9;6\n",
        f"job,t,d\n{BODY}".encode("utf-16-be"),
        f"job,t,d\n{BODY}".encode("utf-32"),
    ],
)
def test_an_ordinary_file_gives_the_same_as_a_clean_one(text):
    assert read(text) == PLAIN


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
    assert read(text) == NUMBERED


def test_jobs_named_like_headings_do_not_turn_the_table():
    names = ["A", "D", "P", "T", "X"]
    expected = [(name, k + 1, k + 6) for k, name in enumerate(names)]
    assert read(f"Job,{','.join(names)}\nt,1,2,3,4,5\nd,6,7,8,9,10") == expected
    assert read("job,t,d\n" + "".join("{},{},{}\n".format(*job) for job in expected)) == expected


@pytest.mark.parametrize(
    ("text", "remark"),
    [
        (f"job,t,d\n{BODY}Total,23,21\n", "Left out as a summary: line 5."),
        (f"job,t,d\n{BODY},23,\n", "Left out as a summary: line 5."),
        (f"job,t,d\n{BODY}Average,7.67,7\n", "Left out as a summary: line 5."),
        (f"job,t,d\n{BODY}Minimum,6,6\nMedian,8,7\nJumlah,23,", "line 5, line 6, line 7."),
        ("job,A,B,C,Total\nt,8,9,6,23\nd,6,7,8,\n", "Left out as a summary: 1 column."),
        ("job,t,d,priority\nA,8,6,1\nB,9,7,3\nC,6,8,2", "not read: 'priority'."),
        ("job,t,d,weight\nA,8,6,1\nB,9,7,3\nC,6,8,2", "W-I ignores the weights."),
        ("job,t,d,weight\nA,8,6,1\nB,9,7,high\nC,6,8,2", "not read: 'weight'."),
    ],
)
def test_the_one_line_says_what_is_left_out(text, remark):
    assert read(text) == PLAIN
    assert reading(text).told.endswith(remark)


@pytest.mark.parametrize(
    "text",
    [
        f"Exercise 3\njob,t,d\n{BODY}",
        f"job,t,d\n-,-,-\n{BODY}",
        f"job,t,d\n,h,h\n{BODY}",
        f"job,t,d\n{BODY}# X,1,1\n",
        f"job,t,d\n{BODY}Source: a book\n",
        "job,A,B,C,note\nt,8,9,6,measured\nd,6,7,8,agreed",
        "job,t,d,release,machine,setup\nA,8,6,0,M,no\nB,9,7,0,M,no\nC,6,8,,M,yes",
    ],
)
def test_what_changes_nothing_is_passed_over(text):
    assert read(text) == PLAIN
    assert "--" not in reading(text).told


@pytest.mark.parametrize(
    ("rows", "jobs"),
    [
        (f"{BODY}Max,9,8", 3),
        (f"{BODY}Max,5,8", 4),  # the label without the arithmetic
        (f"{BODY}Eve,9,8", 4),  # the arithmetic without the label
        (f"{BODY}Max,9,8\nEve,1,1", 5),
        (f"{BODY}Mean,7.5,7", 4),
        (f"{BODY}sum:=,23,21", 4),
        ("A,8,6\nMax,8,6", 2),
    ],
)
def test_a_summary_row_needs_both_its_label_and_its_arithmetic(rows, jobs):
    assert len(read(f"job,t,d\n{rows}")) == jobs


def test_jobs_with_unlucky_names_are_kept():
    jobs = read("job,t,d\n#1,1,2\n\nTotal recall,1,4\nSum,5,6\n,1,1\n4,2,2\n4,3,3\n4_2,7,7")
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
    assert read(f"t;d\n{row}", start="0", **options) == [("1", Fraction(t), Fraction(d))]


@pytest.mark.parametrize(
    "line", ["# start: 2.5", "#start=2,5;;", '"# Start time: 2.5"', "Start;2,5", "# start:;2.5"]
)
def test_the_start_line(line):
    assert reading(f"# start with job A\n{line}\nt;d\n1;2").instance.start == Fraction("2.5")


def test_a_code_page_that_is_not_detected_can_be_named():
    data = "job,t,d\nΤόρνος,1,2".encode("cp1253")
    assert read(data, encoding="cp1253") == [("Τόρνος", 1, 2)]
    with pytest.raises(InputError, match="line 2: the text is not valid utf-8"):
        read(data, encoding="utf-8")
    with pytest.raises(InputError, match="'greek-ish' is not a known encoding"):
        read(data, encoding="greek-ish")


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("", "f.csv: the file is empty"),
        ("hello\n", "no jobs found"),
        ("# cases 2 and 6\njob,t\nA,8", "line 2: no due date column; found job, t"),
        ("t\n8\n9", "line 1: no due date column; found t"),
        ("id,x\n1,8\n2,9\n3,6", "no table was found"),
        ("job,t,d\n", "line 1: there are no jobs"),
        ("job,t,d\nA,8,6\nB,9", "line 3: job B has no due date"),
        ("job,t,d\nA,x,6", "line 2: the processing time of job A is 'x', which is not a number"),
        ("job,t,d\nA,1,1\nB,x,y", "line 3: .* not a number"),
        ("job,t,d\nA,1,1\n\nB,tbd,n/a\nC,1,1", "line 4: .* not a number"),
        ("Job,Time (min),Days until due\nA,8,6", "different units: minutes and days"),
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
        ("job;t;d\nA;1.234;6", "(?s)1.234 or 1234.*--decimal point.*--decimal comma"),
        ('job,t,d\nA,"1,234",6', "(?s)1.234 or 1234.*--decimal comma +1.234"),
        ("job,t (min),d (days)\nA,1,1", "(?s)different units: minutes and days.*--columns"),
        ("job,t,d\n,min,days\nA,1,1", "different units: minutes and days"),
        ("job,p,t,d\nA,1,2,3", "'p' and 't' could each be the processing time"),
        ("4\n8 6\n9 7\n6 8", "line 1: the count is 4, but the file has 3 jobs"),
        ("4\n8 9 6\n6 7 8", "the count is 4"),
        ("3\n8 9 6\n6 7", "job 3 has no due date"),
        ("2\n8 9\n6 7", "a job a row or a job a column"),
        ("# start: soon\nt,d\n1,1", "line 1: the start time is 'soon'"),
        ("# start: 1\n# start: 2\nt,d\n1,1", "line 2: a second start time"),
        ("t,d\n" + "1,1\n" * 10_001, "10,001 jobs are too many"),
        ("t,d\n" + "1,1\n" * 60_000, "the limits are 10,000 jobs"),
        ("a title\n" * 200 + "t,d\n1,1", "line 201: the header must be within the first 200 rows"),
        ("t,d" + ",x" * 250_000 + "\n1,2", "50,000 rows or columns"),
        ("job,p1,p2,due\nA,1,2,3\nB,4,1,9", "several machines"),
        ("a,b,c\n8,1,6\n9,x,7\n6,2,9", "b: 1, x, 2"),
        ("job;t;d\nA;8;6\n#REF!;;\nB;1;1", "line 3: this row holds an error value"),
        (bytes(range(256)), "binary file"),
        (b"PK\x03\x04 and no more", "not a workbook"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_errors_name_the_line_and_the_cause(text, error):
    with pytest.raises(InputError, match=error):
        read(text)


def test_columns_by_heading_and_their_errors():
    text = "Termin;Nr;Dauer\n6;A;8\n7;B;9\n8;C;6"
    assert read(text, columns="t=dauer, d=Termin") == PLAIN
    with pytest.raises(InputError, match="no column is headed 'Zeit'\n  Termin: 6, 7, 8"):
        read(text, columns="t=Zeit,d=Termin")
    with pytest.raises(InputError, match="line 1: job A has no processing time"):
        read("A,,6\nB,9,7", columns="id,t,d")
    for spec in ("t,t,d", "id,t", "x=1", "t=", ""):
        with pytest.raises(InputError, match="each once"):
            read(text, columns=spec)


def test_paths_that_are_no_job_file():
    Path("huge.csv").write_bytes(b"1" * 10_000_001)
    for path, error in [("no.csv", "no such file"), (".", "a folder"), ("huge.csv", "10 MB")]:
        with pytest.raises(InputError, match=error):
            load(path)


def test_load_warns_of_nothing_and_raises_where_a_screen_would_ask(recwarn):
    assert load(INPUTS / "units_in_header.csv") == load(JUMPS)
    with pytest.raises(InputError, match="--start 22"):
        load(INPUTS / "today_is_day.csv")
    assert load(INPUTS / "today_is_day.csv", start=22).start == 22
    assert not recwarn


def test_nine_million_blank_lines_are_passed_over():
    assert read(f"job,t,d\n{BODY}" + "\n" * 9_000_000) == PLAIN


def test_weights_are_kept_beside_the_jobs():
    text = "job,t,d,{}\nA,8,6,2\nB,9,7,0.5\nC,6,8,0"
    weights = {"A": 2, "B": Fraction(1, 2), "C": 0}
    for heading in ("w", "Weight", "w_j", "Peso"):
        assert reading(text.format(heading)).instance.weights == weights
    assert reading(text.format("priority")).instance.weights == {}
    assert reading(text.format("priority"), columns="w=priority").instance.weights == weights
    assert reading(text.format("x"), columns="id,t,d,w").instance.weights == weights
    assert reading(text.format("w")).instance == reading(text.format("x")).instance

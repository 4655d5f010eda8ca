"""What the reader asks, and what each answer gives."""

from random import Random

import pytest

from tests.jobfiles.reading import BODY, INPUTS, PLAIN, choices, fault, read, reading
from tests.jobfiles.writers import xlsx_of
from wi_tui.jobfiles import Fault, Question, ReadOptions, Source, read_jobs

SEMICOLONS = "job;t;d\nA;8;6\nB;9;7\nC;6;8\n"
EVERY_LINE = {"lines": "1:"}
T_AND_D = {"columns": "id=job,t=t,d=d"}


def with_column(heading, *cells):
    rows = zip(BODY.split(), cells, strict=True)
    return f"job,t,d,{heading}\n" + "".join(f"{row},{cell}\n" for row, cell in rows)


@pytest.mark.parametrize(
    ("heading", "cells", "cause"),
    [
        ("setup", (0, 1, 0), "'setup' has setup times"),
        ("Set-up (min)", (0, 1, 0), "setup times"),
        ("Predecessors", ("-", "A", ""), "makes some jobs wait for others"),
        ("Immediate predecessors", ("", "A", "B"), "makes some jobs wait for others"),
        ("Available at", (0, 2, 9), "may say when the jobs arrive"),
        ("Processing time M2", (1, 2, 9), "may have times on another machine"),
        ("Work centre", ("saw", "saw", "mill"), "several machines"),
        ("Maschine Nr", (1, 2, 1), "several machines"),
        ("Qty", (1, 1, 5), "may be the time for just one piece"),
    ],
)
def test_a_column_that_would_change_the_problem_is_asked_about(heading, cells, cause):
    text = with_column(heading, *cells)
    assert cause in str(fault(text))
    assert choices(text) == [T_AND_D]
    assert read(text, **T_AND_D) == PLAIN


def test_quantities_do_not_matter_if_the_time_is_a_total():
    assert read(with_column("Qty", 1, 2, 5).replace(",t,", ",Total time,")) == PLAIN


def test_one_question_covers_rival_columns_and_those_that_are_left_out():
    text = "job,p,t,due,deadline,setup\nA,8,1,6,2,3\nB,9,2,7,1,3\n"
    jobs = [read(text, start="0", **choice)[0] for choice in choices(text)]
    assert jobs == [("A", 8, 6), ("A", 8, 2), ("A", 1, 6), ("A", 1, 2)]


def test_jobs_that_have_all_arrived_are_put_in_order_of_arrival():
    text = with_column("release", 4, 0, 2)
    assert choices(text) == [{"start": "4"}, T_AND_D]
    assert [name for name, _, _ in read(text, start="4")] == ["B", "C", "A"]
    assert read(text, **T_AND_D) == PLAIN
    assert choices(text, start="3")[0] == {"start": "4"}
    assert read(with_column("x", 4, 0, 2), columns="id,t,d,r", start="9")[0] == PLAIN[1]


def test_arrivals_may_be_dates():
    text = "job,t,due,arrival\nA,8,2031-03-09,2031-03-04\nB,9,2031-03-07,2031-03-02\n"
    assert choices(text, start="2031-03-01", day="8")[0] == {"start": "2031-03-04"}
    assert read(text, start="2031-03-04", day="8") == [("B", 9, 32), ("A", 8, 48)]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("Alles;23;21", "'Alles' may be the sum of the rows above it"),
        ("Alles;23;8", "may be the sum"),
        ("Total;99;9", "'Total' does not add up"),
        ("#D;1;1", "may be commented out"),
        ("Note: 2;1;1", "may be a remark"),
    ],
)
def test_a_row_that_may_be_no_job_can_be_left_out_or_kept(row, cause):
    text = f"{SEMICOLONS}{row}\n"
    assert cause in str(fault(text))
    assert choices(text) == [{"lines": "1:4,6:"}, EVERY_LINE]
    assert read(text, lines="1:4,6:") == PLAIN
    assert len(read(text, **EVERY_LINE)) == 4


@pytest.mark.parametrize("rows", ["D;23;9", "D;22;21", "A;1;1\nD;1;1"])
def test_a_row_that_is_only_nearly_suspect_is_a_job(rows):
    assert len(read(f"{SEMICOLONS}{rows}\n")) > 3


def test_the_answer_about_a_heading_among_the_jobs_does_not_hide_a_sum():
    text = "job;t;d\nA;8;6\nLate shift\nB;9;7\nC;6;8\nAlles;23;21\n"
    assert read(text, **choices(text, **choices(text)[0])[0]) == PLAIN


def test_the_plain_form_is_taken_as_it_stands():
    assert len(read(f"job,t,d\n{BODY}Alles,23,21\nTotal,99,9\nA,1,1\nB,1,1\n")) == 7


def test_names_that_start_again_may_be_two_problems():
    text = f"{SEMICOLONS}A;1;1\nB;2;2\n"
    assert [len(read(text, **choice)) for choice in choices(text)] == [3, 2, 5]


@pytest.mark.parametrize(("labels", "sizes"), [("xxyy", [2, 2, 4]), ("x  y", [3, 1, 4])])
def test_so_may_a_column_that_groups_the_jobs(labels, sizes):
    rows = zip(labels, ["A;8;6", "B;9;7", "C;6;8", "D;5;1"], strict=True)
    text = "Instance;job;t;d\n" + "".join(f"{label};{row}\n" for label, row in rows)
    assert [len(read(text, **choice)) for choice in choices(text)] == sizes
    assert len(read("Case;t;d\nx;8;6\ny;9;7\n")) == 2


def test_what_stands_beside_the_jobs_in_json_counts_too():
    jobs = '"jobs": [{"id": "A", "p": 8, "d": 6}]'
    assert choices(f'{{{jobs}, "precedences": [[1, 2]]}}') == [{"columns": "id=id,t=p,d=d"}]
    assert "several machines" in str(fault(f'{{{jobs}, "num_machines": 2}}'))
    assert read(f'{{{jobs}, "machines": 1, "precedences": []}}') == PLAIN[:1]


def test_so_do_scheptks_setups():
    assert "has setup times" in str(fault("[PT=8,9]\n[DD=6,7]\n[SETUP=0,1;1,0]"))


def test_equal_headings_are_told_apart_by_their_place():
    question = fault("Job,p,d,,Job,p,d\nA,5,3,,X,1,2\n")
    assert question.choices[-1].meaning == "t is 'p' in column 6 and d is 'd' in column 7"


def test_a_job_above_the_header_is_not_dropped_unasked():
    assert choices(f"X;1;1\n{SEMICOLONS}") == [{"lines": "2:"}]


def test_the_rows_below_a_sum_are_left_out_with_it():
    text = f"{SEMICOLONS}Yhteensä;23;21\nKeskiarvo;8;7\n"
    assert read(text, **choices(text)[0]) == PLAIN


def test_another_table_below_the_jobs_is_left_out_whole():
    text = f"{SEMICOLONS}\nOrder;Begins;Ends\nC;0;6\nA;6;14\n"
    assert read(text, **choices(text)[0]) == PLAIN


def test_of_many_sheets_the_last_answer_is_typed():
    book = xlsx_of(**{f"S{k}": [["job", "t", "d"], *PLAIN] for k in range(9)})
    assert choices(book)[-2:] == [{"sheet": "S6"}, {"sheet": "NAME"}]


def test_a_first_line_may_be_a_count():
    assert choices("3 1\n8 6\n9 7\n6 8\n", columns="t,d") == [{"lines": "2:"}, EVERY_LINE]
    assert len(read("1 3\n8 6\n", columns="t,d")) == 2


def test_tables_under_several_headers_can_be_read_one_at_a_time_or_together():
    text = f"{SEMICOLONS}\njob;t;d\nX;1;1\n"
    assert choices(text) == [{"instance": "1"}, {"instance": "2"}, {"lines": "1:5,7:"}]
    assert (read(text, instance=1), read(text, instance=2)) == (PLAIN, [("X", 1, 1)])
    assert read(text, lines="1:5,7:") == [*PLAIN, ("X", 1, 1)]


def test_of_a_benchmarks_problems_the_first_is_read():
    text = "".join(f"3\n{t} 6\n9 7\n1 1\n" for t in (3, 4, 5))
    assert "instance 1 of 3" in reading(text).told
    assert [read(text, instance=k)[0][1] for k in (1, 2, 3)] == [3, 4, 5]
    assert "there are 3 instances, so no number 4" in str(fault(text, instance=4))


@pytest.mark.parametrize("number", ["1.200", "1,200"])
def test_a_mark_before_three_digits_is_asked_about(number):
    text = f"t\td\n{number}\t1\n"
    assert {read(text, **choice)[0][1] * 5 for choice in choices(text)} == {6, 6000}


@pytest.mark.parametrize("row", ["B;;", "B", "#REF!;#REF!;#REF!", "B;#N/A;7", "Max;x;y"])
@pytest.mark.parametrize("below", ["", "C;6;8\n"])
def test_a_row_with_a_name_or_an_error_but_no_times_is_never_skipped(row, below):
    assert fault(f"job;t;d\nA;8;6\nD;1;2\n{row}\n{below}").line == 4


def outcomes(data, options, asked=()):
    """What comes of every way to answer. No question may come twice."""
    try:
        yield read_jobs(Source("f", "f", data), options)
    except Question as question:
        assert (str(question), question.line) not in asked
        for choice in question.choices:
            if not choice.is_typed:
                answered = options.with_choice(choice.options)
                yield from outcomes(data, answered, (*asked, (str(question), question.line)))
    except Fault as error:
        yield error


def test_every_answer_about_a_real_file_leads_to_jobs():
    asked = 0
    for path in sorted(INPUTS.iterdir()):
        try:
            read_jobs(Source("f", "f", path.read_bytes()), ReadOptions())
        except Question:
            asked += 1
            found = list(outcomes(path.read_bytes(), ReadOptions()))
            assert not any(isinstance(each, Fault) for each in found), path.name
        except Fault:
            continue
    assert asked > 25


def test_no_question_comes_twice_however_many_doubts_a_file_has():
    random, opened = Random(0), 0
    for _ in range(150):
        extras = random.sample(["release", "setup", "Qty", "deadline", "Machine"], 2)
        rows = [["Job", "Duration", "Due", *extras]]
        rows += [[name, *random.choices([1, 2, 5, 30, 1.125], k=4)] for name in "ABCAB"]
        rows += random.choice([[], [["Total", 99, 9]], [[], ["Today is day 3"]], [[], *rows]])
        text = "\n".join("\t".join(map(str, row)) for row in rows).encode()
        data = random.choice([text, text, text, xlsx_of(One=rows, Two=rows)])
        opened += sum(not isinstance(each, Fault) for each in outcomes(data, ReadOptions()))
    assert opened > 500

"""Both sides of the reader's limits, and three of what the other tests have two of."""

import re
from fractions import Fraction

import pytest

from tests.jobfiles.reading import BODY, PLAIN, read, reading
from tests.jobfiles.writers import xlsx_of
from wi_tui import InputError
from wi_tui.jobfiles.plain import UNFINISHED


def said(data, **options):
    """All that the reader says: what it read and its notices, or else its refusal."""
    try:
        loaded = reading(data, **options)
    except InputError as error:
        return str(error)
    return "\n".join([str(loaded.summary), *loaded.notices])


def unread_columns(count):
    return "job,t,d" + "".join(f",x{k}" for k in range(count)) + "\nA,8,6" + ",x" * count


def unknown_columns(count):
    return ",".join(f"x{k}" for k in range(count)) + ("\n" + ",".join(["7"] * count)) * 2


def repeated_names(count):
    return "job,t,d\n" + "A,8,6\n" * (count + 1)


def titles(count):
    return "Title\n" * count + f"job,t,d\n{BODY}"


def or_library(jobs):
    return (" ".join(["5"] * jobs) + "\n") * 375


def matrix_of_machines(machines):
    return f"4 {machines}\n" + (" ".join(["7"] * machines) + "\n") * 4


def long_heading(length):
    return f"job,{'x' * length},due\n{BODY}"


BOUNDARIES = [  # what makes the file, its size, and what is said at that size and at the next
    (unread_columns, 8, r"'x7'\.$", r"'x7' and 1 more\.$"),
    (unknown_columns, 12, r"x11: 7, 7\n(?! +and)", r"x11: 7, 7\n  and 1 more\n"),
    (repeated_names, 20, r"A_11\n.*A_12\n", r"A_11\n\(1 more\)\n.*A_13\n"),
    (titles, 199, "Read 3 jobs from lines 201 to 203", "^f.csv"),
    (or_library, 9, "^f.csv", "instance 1 of 125"),
    (long_heading, 40, "--columns id=job,t=x+,d=due", "--columns id,t,d"),
    (matrix_of_machines, 2, "ambiguous", "several machines"),
    (lambda n: f"t,d\n{'1' * n},6", 60, "Read 1 job", "line 2: .*digits"),
    (lambda n: f"t,d\n1e{n},6", 60, "Read 1 job", "line 2: .*exponent"),
    (lambda n: f"t,d\n1e{n - 61},6", 0, "line 2: .*exponent", "Read 1 job"),
    (lambda n: f"t,d\n{n},6", -1, "line 2: .*negative", "Read 1 job"),
    (lambda n: f"t,d\n2,{n}\n3,{n}", 4, r"'d'\.$", "no job can be late"),
    (lambda n: "t,d" + "\n30,28.02" * n, 2, r"'d'\.$", "days and months"),
    (lambda n: f"t,d\n1,0.5\n2,{n / 10}", 9, "clock times", r"'d'\.$"),
    (lambda n: f"t,d\n2,{n}", 399, r"'d'\.$", "no job can be late"),
]


@pytest.mark.parametrize(("make", "size", "here", "beyond"), BOUNDARIES, ids=range(len(BOUNDARIES)))
def test_what_is_said_on_each_side_of_a_boundary(make, size, here, beyond):
    assert re.search(here, said(make(size)))
    assert re.search(beyond, said(make(size + 1)))


@pytest.mark.parametrize(("jobs", "is_doubted"), [(3, False), (4, True)])
def test_times_that_count_up_are_doubted_from_four_jobs_on(jobs, is_doubted):
    text = "".join(f"{k},{9 - k}\n" for k in range(1, jobs + 1))
    assert ("as job numbers would" in said(text, columns="t,d")) == is_doubted


def test_three_jobs_of_one_name_each_get_their_own():
    jobs, notices, _ = read("job,t,d\nA,8,6\nA,9,7\nA,6,8\n")
    assert [name for name, _, _ in jobs] == ["A", "A_2", "A_3"]
    assert re.fullmatch("line 3: .* A_2 . line 4: .* A_3", notices)


def test_three_columns_that_could_be_the_time_are_each_offered():
    told = said("job,p,t,time,d\nA,8,1,4,6\nB,9,2,5,7\n")
    assert re.findall(r"t = (\d), d = 6", told) == ["8", "1", "4"]


def test_three_ignored_columns_are_each_named():
    told = said("job,t,d,release,setup,priority\nA,8,6,1,2,3\nB,9,7,4,5,6\n")
    assert re.findall(r"column '(\w+)' are ignored", told) == ["release", "setup", "priority"]


def test_each_of_three_instances_can_be_picked():
    text = "".join(f"2\n{t} 6\n9 7\n" for t in (3, 4, 5))
    assert "instance 1 of 3" in said(text, columns="t,d")
    assert [read(text, columns="t,d", instance=k)[0][0][1] for k in (1, 2, 3)] == [3, 4, 5]
    assert "there are 3 instances, so no number 4" in said(text, columns="t,d", instance=4)


def test_each_of_three_blocks_is_offered():
    told = said("8 6\n9 7\n1 2 3\n4 5 6\n1 2 3 4\n5 6 7 8\n")
    assert re.findall(r"--lines (\S+) +2 lines", told) == ["1:2", "3:4", "5:6"]


def test_the_third_sheet_is_read_if_it_alone_has_jobs():
    book = xlsx_of(One=[["notes"]], Two=[[]], Three=[["job", "t", "d"], *PLAIN])
    assert read(book)[0] == PLAIN
    assert "sheet 'Three' is read" in said(book)
    assert read(book, sheet="3")[0] == PLAIN


@pytest.mark.parametrize(("jobs", "is_doubted"), [(1, False), (2, True)])
def test_a_first_line_may_be_a_count_from_two_jobs_on(jobs, is_doubted):
    text = f"{jobs} 3\n" + "8 6\n" * jobs
    assert ("may be a count" in said(text, columns="t,d")) == is_doubted


@pytest.mark.parametrize(("line", "start"), [("start:,2,5", Fraction("2.5")), ("start,2,5", 0)])
def test_only_after_a_colon_are_two_cells_one_start_time(line, start):
    assert read(f"{line}\njob,t,d\n{BODY}")[2] == start


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("jobs", [1, 100])
def test_utf_16_without_a_mark_is_known_in_a_short_file_and_a_long_one(encoding, jobs):
    assert read(("t,d\n" + "8,6\n" * jobs).encode(encoding))[0][-1] == (str(jobs), 8, 6)


def test_375_rows_are_375_jobs_if_columns_says_so():
    assert len(read(or_library(10), columns="t,d")[0]) == 375


def test_a_wide_sheet_with_a_cell_in_its_far_corner():
    notes = [f"note {k}" for k in range(30)]
    rows = [["job", "t", "d", *notes], *([*job, *notes] for job in PLAIN)]
    book = xlsx_of(lambda sheet: sheet.cell(1_000_000, 16_000, "x"), S=rows)
    assert read(book)[0] == PLAIN


def test_headings_that_were_named_but_outnumber_the_values_are_refused():
    told = said("start: 5\nx y q a b due\n15 19 22 1\n30 28 26 22\n", columns="t=q,d=due")
    assert "line 2: the headings of line 2 are not known, or do not fit 4 columns" in told


@pytest.mark.parametrize("answer", ["2 0 1", "3 1 2"])
def test_an_answer_below_the_jobs_is_doubted_whether_it_counts_from_0_or_1(answer):
    assert "may be an answer" in said(f"job t d\nA 8 6\nB 9 7\nC 6 8\n\n{answer}\n")


def test_a_stray_byte_does_not_garble_the_rest_of_a_file_in_utf_8():
    data = "job,t,d\nZoë,8,6\nJosé,9,7\nRen".encode() + b"\xe9,6,8\n"
    assert [name for name, _, _ in read(data)[0]] == ["Zoë", "José", "René"]


@pytest.mark.parametrize(("heading", "is_doubted"), [("time", True), ("total time", False)])
def test_a_quantity_is_doubted_unless_the_time_is_for_the_whole_job(heading, is_doubted):
    notices = read(f"job,{heading},due,qty\nA,8,6,2\nB,9,7,3\n", columns="id,t,d,-")[1]
    assert ("not multiplied" in notices) == is_doubted


def test_a_row_named_like_a_statistic_is_no_summary_if_it_has_no_numbers():
    assert "summary" not in said(f"job,t,d\n{BODY}Max,x,y\n")


def test_an_empty_line_in_an_unfinished_table_is_no_job():
    assert read(f"{UNFINISHED}\njob,t,d\nA,8,6\n\nB,9,7\nC,6,8\n")[0] == PLAIN


@pytest.mark.parametrize(("gap", "is_doubted"), [([], False), ([[]], True)])
def test_only_an_empty_row_sets_the_last_row_of_a_sheet_apart(gap, is_doubted):
    book = xlsx_of(S=[["job", "t", "d"], *PLAIN, *gap, [3, 1, 2]])
    assert ("stands apart" in said(book)) == is_doubted


def test_a_hidden_row_below_empty_ones_is_named_by_its_own_number():
    def lower_and_hide(sheet):
        sheet.insert_rows(3, 3)
        sheet.row_dimensions[6].hidden = True

    assert "hidden row 6 is read" in said(xlsx_of(lower_and_hide, S=[["job", "t", "d"], *PLAIN]))


def test_ampl_with_a_default_and_a_set_that_is_not_worked_out_gets_a_notice():
    data = "set J := K union L; param p default 1 := A 8; param d default 1 := A 6;"
    assert "the set of jobs is not worked out" in said(data)

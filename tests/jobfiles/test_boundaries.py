"""Both sides of the reader's limits, and three of what the other tests have two of."""

import re

import pytest

from tests.jobfiles.reading import BODY, PLAIN, read, reading
from tests.jobfiles.writers import xlsx_of
from wi_tui import InputError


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


def long_heading(length):
    return f"job,{'x' * length},due\n{BODY}"


BOUNDARIES = [  # what makes the file, its size, and what is said at that size and at the next
    (unread_columns, 8, r"'x7'\.$", r"'x7' and 1 more\.$"),
    (unknown_columns, 12, r"x11: 7, 7\n(?! +and)", r"x11: 7, 7\n  and 1 more\n"),
    (repeated_names, 20, r"A_11\n.*A_12\n", r"A_11\n\(1 more\)\n.*A_13\n"),
    (titles, 199, "Read 3 jobs from lines 201 to 203", "^f.csv"),
    (or_library, 9, "^f.csv", "instance 1 of 125"),
    (long_heading, 40, "--columns id=job,t=x+,d=due", "--columns id,t,d"),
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

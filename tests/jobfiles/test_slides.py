"""Tables as they come out of a slide, a PDF or a chat."""

import pytest

from tests.jobfiles.reading import NUMBERED, PLAIN, read
from wi_tui import InputError

JOB_1 = [(f"Job {name}", t, d) for name, t, d in NUMBERED]
ROWS = "\nA 8 6\nB 9 7\nC 6 8"


@pytest.mark.parametrize("space", [" ", "\u00a0"])
@pytest.mark.parametrize(
    ("text", "jobs"),
    [
        ("Job j A B C\np j 8 9 6\nd j 6 7 8", PLAIN),
        ("Example\nJob number 1 2 3\nProcessing time pj 8 9 6\nDue date dj 6 7 8", NUMBERED),
        ("A B C\nTiempo de proceso 8 9 6\nFecha de entrega 6 7 8", PLAIN),
        ("Job 1 Job 2 Job 3\np 8 9 6\nd 6 7 8", JOB_1),
        ("Jobs Job 1 Job 2 Job 3\nd 6 7 8\np 8 9 6", JOB_1),
        ("Job A B C\nTime 8 days 9 days 6 days\nDue 6 days 7 days 8 days", PLAIN),
        ("Job j Processing time pj Due date dj" + ROWS, PLAIN),
        ("The data\n\nTrabajo Tiempo de proceso Fecha de entrega" + ROWS, PLAIN),
        ("Job Time Due\nA 8 days 6 days\nB 9 days 7 days\nC 6 days 8 days", PLAIN),
        ("job,t,d\nA,8h,6 hours\nB,9h,7 hours\nC,6h,8 hours", PLAIN),
    ],
)
def test_the_numbers_give_back_the_columns(text, jobs, space):
    assert read(text.replace(" ", space)) == jobs


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("job,t,d\nA,8 days,6 days\nB,9 hours,7 days", "line 3: .*different units, days and hours"),
        ("job,t,d\nA,8 h,6 days\nB,9 h,7 days", "different units: hours and days"),
        ("job,t,d (weeks)\nA,8 days,6\nB,9 days,7", "different units: days and weeks"),
        ("job,t,d\nA,8 days,6\nB,9,7", "'8 days', which is not a number"),
        ("Job t d\n1 8\n2 9", "no table was found"),
        ("Job Waktu Proses Due Date\nJob 1 8\nJob 2 9 7\nJob 3 6 8", "no table was found"),
        ("Job j 1 2 3\npj 8 9\ndj 6 7 8", "has no processing time"),
    ],
)
def test_what_the_numbers_do_not_settle_is_an_error(text, error):
    with pytest.raises(InputError, match=error):
        read(text)


def test_a_no_break_space_may_still_group_thousands():
    assert read("job t d\nA 8 1\u00a0200", start="0") == [("A", 8, 1200)]


def test_unknown_labels_of_several_words_can_be_named():
    text = "Order no 1 2 3 4 5\nHours of labour 8 9 6 2 7\nPromised day 6 7 8 13 26"
    with pytest.raises(InputError, match="no table was found"):
        read(text)
    assert read(text, rows="t=Hours of labour,d=Promised day")[:3] == NUMBERED


def test_json_may_stand_in_a_code_fence_among_prose():
    text = 'Here you are:\n\n```json\n{"p": [8, 9, 6],\n "d": [6, %s, 8]}\n```\nGood luck!'
    assert read(text % 7) == NUMBERED
    with pytest.raises(InputError, match="line 5: the due date of job 2"):
        read(text % '"soon"')


@pytest.mark.parametrize(
    ("text", "jobs"),
    [
        ("Order Time Due in\nOrder 1 8 6\nOrder 2 9 7\nOrder 3 6 8\n\nAnswer: 3 1 2", "Order "),
        ("Job Weight Processing time pj Due\nJob 1 5 8 6\nJob 2 1 9 7\nJob 3 2 6 8", "Job "),
        ("Plant No t d Cost\nNorth 1 8 6 4\nNorth 2 9 7 4\nNorth 3 6 8 5", ""),
        ("n = 3\nj 1 2 3\np 8 9 6\nd 6 7 8", ""),
        ("Baker Example 2.3\np 8 9 6\nd 6 7 8", ""),
        ("Work order J1 J2 J3\nProc time 8 9 6\nDue 6 7 8", "J"),
    ],
)
def test_neither_a_name_nor_a_title_is_taken_for_something_else(text, jobs):
    assert read(text) == [(jobs + name, t, d) for name, t, d in NUMBERED]


@pytest.mark.parametrize(
    ("script", "opens"),
    [
        ("for {j in J} { let t := t + p[j]; let T[j] := max(0, t - d[j]); }", True),
        ("for {j in J} { let d[j] := 2 * d[j]; }", False),
        ("if 1 > 0 then let n := 2;", False),
        ("let J := J diff {1};", False),
    ],
)
def test_an_ampl_let_is_refused_only_if_it_changes_the_jobs(script, opens):
    model = "param n; set J := 1..n; set Done; param p{J}; param d{J}; param t; param T{J};\n"
    text = f"{model}data;\nparam n := 3;\nparam: p d := 1 8 6 2 9 7 3 6 8;\n{script}"
    if opens:
        assert read(text) == NUMBERED
    else:
        with pytest.raises(InputError, match=r"line 5: .* could change the jobs"):
            read(text)


@pytest.mark.parametrize("word", ["days", "hari"])
@pytest.mark.parametrize("size", [3, 5, 8])
def test_a_word_may_follow_the_due_dates(word, size):
    numbers = " ".join(map(str, range(1, size + 1)))
    text = f"Job ID {numbers}\nTime {'9 ' * size}\nDue date {'6 ' * size}{word}\n"
    assert read(text) == [(name, 9, 6) for name in numbers.split()]

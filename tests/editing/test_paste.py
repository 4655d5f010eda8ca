"""Pasted values go where a spreadsheet would put them."""

from contextlib import suppress

import pytest

from tests.cases import SAMPLES
from tests.jobfiles.reading import INPUTS, reading
from wi_tui import InputError
from wi_tui.asking.inquiry import Inquiry
from wi_tui.decoding import encoding_of
from wi_tui.editing.draft import check
from wi_tui.editing.table_editor import TableEditor
from wi_tui.jobfiles import TextTable

NOT_A_NUMBER = "the processing time of job 1 is 'x', which is not a number"
THREE = (("A", "8", "6"), ("B", "9", "7"), ("C", "6", "8"))


def pasted(text, at=(0, 0), rows=THREE):
    editor = TableEditor(TextTable(rows=rows))
    editor.move_to(*at)
    message = editor.paste(text)
    if isinstance(message, Inquiry):  # the first answer to each question
        while isinstance(message, Inquiry):
            message = message.replies[0].then()
        message = editor.take(message)
    return " / ".join(",".join(row) for row in editor.table.rows), message


@pytest.mark.parametrize(
    ("text", "at", "table", "message"),
    [
        ("Gear 5\nShaft 7", (0, 0), "Gear 5,8,6 / Shaft 7,9,7 / C,6,8", "job in rows 1 to 2."),
        ("1 200", (1, 1), "A,8,6 / B,1 200,7 / C,6,8", "t in row 2."),
        ("1\r\n\r\n3\r\n", (0, 2), "A,8,1 / B,9, / C,6,3", "d in rows 1 to 3."),
        ("\n2\n\n\n\n", (0, 2), "A,8, / B,9,2 / C,6,", "d in rows 1 to 3."),
        ("1,5\n2,5", (2, 1), "A,8,6 / B,9,7 / C,1,5,8 / D,2,5,", "t in rows 3 to 4."),
        ("1\t2\n3\t4", (0, 0), "1,2,6 / 3,4,7 / C,6,8", "job, t in rows 1 to 2."),
        ("G,3,9", (3, 0), "A,8,6 / B,9,7 / C,6,8 / G,3,9", "job, t, d in row 4."),
        ("D\nP\nW", (0, 0), "D,8,6 / P,9,7 / W,6,8", "job in rows 1 to 3."),
        ("Job\nX", (0, 2), "X,8,6 / B,9,7 / C,6,8", "job in row 1."),
        ("w\n2\n3", (0, 1), "A,8,6,2 / B,9,7,3 / C,6,8,1", "w in rows 1 to 2."),
        ("Due date\n2\n\n3", (0, 0), "A,8,2 / B,9, / C,6,3", "d in rows 1 to 3."),
        ("5\t", (2, 1), "A,8,6 / B,9,7 / C,5,", "t, d in row 3."),
        ("5\t2", (2, 2), "A,8,6,1 / B,9,7,1 / C,6,5,2", "d, w in row 3."),
        ("5\t\t", (2, 2), "A,8,6 / B,9,7 / C,6,5", "d in row 3."),
        ('"two\nlines"\t1', (0, 0), "two\nlines,1,6 / B,9,7 / C,6,8", "job, t in row 1."),
        (
            "d\tcost\tt\n1\t2\tx",
            (2, 0),
            "A,8,6 / B,9,7 / C,x,1",
            f"t, d in row 3. Line 2: {NOT_A_NUMBER}.",
        ),
        ("d\tcost\n1\t2", (2, 0), "A,8,6 / B,9,7 / C,6,1", "d in row 3. Not read: cost."),
        ("1\n1 200", (0, 1), "A,1,6 / B,1 200,7 / C,6,8", "t in rows 1 to 2."),
        ("X\t1\t2", (-1, 1), "X,1,2 / B,9,7 / C,6,8", "job, t, d in row 1."),
        ("10", (-1, 1), "A,8,6 / B,9,7 / C,6,8", "the start time."),
    ],
)
def test_into_a_table_that_has_jobs(text, at, table, message):
    assert pasted(text, at) == (table, f"Pasted {message}")


@pytest.mark.parametrize(
    "text",
    [
        "A\t8\t6\r\nB\t9\t7.5\r\n",
        "A,8,6\nB,9,7.5",
        "A; 8; 6\nB; 9; 7.5",
        "A 8 6\nB 9 7.5",
        "Due date\tTask\tDuration\n6\tA\t8\n7.5\tB\t9",
        "Ticket,p,due\nA,8,6\nB,9,7.5\nTotal,17,",
        "# a comment\njob,t,d\nA,8,6\nB,9,7.5\n",
    ],
)
def test_whole_jobs_into_an_empty_table(text):
    assert pasted(text, rows=())[0] == "A,8,6 / B,9,7.5"


@pytest.mark.parametrize(
    ("text", "at", "table"),
    [
        ("Gear 5\nShaft 7", (0, 0), "Gear 5,, / Shaft 7,,"),
        ("Gear 5 8 6", (0, 0), "Gear 5,8,6"),
        ("A 8 6\nB 9", (0, 0), "A 8 6,, / B 9,,"),
        ("1 200\n1 500", (0, 1), "A,1 200, / B,1 500,"),
        ("8 6\n9 7", (0, 1), "1,8,6 / 2,9,7"),
        ("8\t6\n9\t7", (0, 1), "A,8,6 / B,9,7"),
        ("1\n2\n3\n4", (0, 0), "1,, / 2,, / 3,, / 4,,"),
        ("8\n9\n6\n2", (0, 1), "A,8, / B,9, / C,6, / D,2,"),
        ("job\tt\td\tw\nA\t8\t6\t2", (0, 0), "A,8,6,2"),
    ],
)
def test_an_empty_table_takes_several_columns_only_from_whole_jobs(text, at, table):
    assert pasted(text, at, rows=())[0] == table


def test_what_a_paste_leaves_out_or_cannot_do_is_said():
    assert "Left out as a summary: line 3" in pasted("job\tt\td\nA\t8\t6\nTotal\t8\t")[1]
    assert "and the start time" in pasted("# start: 4\njob,t,d\nA,1,2", rows=())[1]
    for text, error in [
        ("1\t2\t3\tx", "4 columns.* only t, d, w"),
        (" \n", "nothing"),
    ]:
        with pytest.raises(InputError, match=error):
            pasted(text, (0, 1))
    with pytest.raises(InputError, match="limit is 10,000"):
        pasted("1\n" * 10_001, (0, 1))


def test_a_paste_joins_the_value_being_typed_and_shift_tab_goes_back_over_a_rows_end():
    editor = TableEditor(TextTable(rows=THREE))
    editor.move_to(1, 0)
    editor.type("Gear ")
    editor.paste("5\n")
    editor.retreat()
    assert (editor.table.rows[1], editor.cursor) == (("Gear 5", "9", "7"), (0, 2))


def test_names_under_an_unknown_heading_are_still_the_names():
    assert pasted("Widget\tt\td\nX\t1\t2", rows=())[0] == "X,1,2"


def test_two_columns_of_numbers_pasted_at_d_are_d_and_w():
    assert pasted("4\t2", (0, 2), rows=())[0] == "A,,4,2"


TEXT_FILES = [
    path
    for path in sorted([*INPUTS.iterdir(), *SAMPLES.iterdir()])
    if path.suffix not in (".xlsx", ".xls", ".ods", ".rtf") and path.name != "expected.tsv"
]


@pytest.mark.parametrize("path", TEXT_FILES, ids=lambda path: path.name)
def test_a_whole_table_pastes_just_as_its_file_opens(path):
    text, editor = path.read_text(encoding_of(path.read_bytes())), TableEditor(TextTable())
    try:
        loaded = reading(text)
    except InputError:
        with suppress(InputError):
            editor.paste(text)
        assert check(editor.table).instance is None  # refused too, asked about, or to be mended
        return
    editor.paste(text)
    assert editor.table == TextTable.of(loaded.instance)
    assert editor.told == loaded.told


@pytest.mark.parametrize(
    ("text", "table"),
    [
        (
            "j\tA\tB\tC\tD\nt\t1\t2\t3\t4\nd\t5\t6\t7\t8" + "\nx\t1\t1\t1\t1" * 5,
            "A,1,5 / B,2,6 / C,3,7 / D,4,8",
        ),
        ("Week 12\nJob\tt\td\nA\t8\t6\nB\t9\t7", "A,8,6 / B,9,7"),
        ("job,t,d\nA,8,6\nB,9,7\nTotal,17,\nAverage,8.5,", "A,8,6 / B,9,7"),
        ("Job\tA\tB\nt\t8\tsoon\nd\t6\t7", "A,8,6 / B,soon,7"),
        ("job;t;d\nA;8,5;6\nB;-9;\nTotal;;", "A,8.5,6 / B,-9,"),
        ("job;t;d\nA;1.234;x", "A,1.234,x"),
        ("job,t,d\nA,8,5,6\nB,9,7", "A,8 | 5 | 6?,5 / B,9,7"),
        ("p = [8, 9, x]\nd = [6, 7, 8]", "A,8,6 / B,9,7 / C,x,8"),
    ],
)
def test_a_whole_table_pastes_with_its_bad_cells(text, table):
    assert pasted(text, rows=())[0] == table


def test_jobs_called_p_and_d_are_no_headings():
    text = "".join(f"{name}\t1\t2\n" for name in "ABCDEFGHIJKLMNOP")
    assert pasted(text, rows=())[0].count(",1,2") == 16

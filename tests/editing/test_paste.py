"""Pasted values go where a spreadsheet would put them."""

import pytest

from wi_tui import InputError
from wi_tui.editing.table_editor import TableEditor
from wi_tui.jobfiles.plain import TextTable

THREE = (("A", "8", "6"), ("B", "9", "7"), ("C", "6", "8"))


def pasted(text, at=(0, 0), rows=THREE):
    editor = TableEditor(TextTable(rows=rows))
    editor.move_to(*at)
    message = editor.paste(text)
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
        ("G,3,9", (3, 0), "A,8,6 / B,9,7 / C,6,8 / G,3,9,,", "job in row 4."),
        ("D\nP\nW", (0, 0), "D,8,6 / P,9,7 / W,6,8", "job in rows 1 to 3."),
        ("Job\nX", (0, 2), "X,8,6 / B,9,7 / C,6,8", "job in row 1."),
        ("w\n2\n3", (0, 1), "A,8,6,2 / B,9,7,3 / C,6,8,1", "w in rows 1 to 2."),
        ("Due date\n2\n\n3", (0, 0), "A,8,2 / B,9, / C,6,3", "d in rows 1 to 3."),
        ("5\t2", (2, 2), "A,8,6,1 / B,9,7,1 / C,6,5,2", "d, w in row 3."),
        ("5\t\t", (2, 2), "A,8,6 / B,9,7 / C,6,5", "d in row 3."),
        ('"two\nlines"\t1', (0, 0), "two\nlines,1,6 / B,9,7 / C,6,8", "job, t in row 1."),
        ("d\tcost\tt\n1\t2\tx", (2, 0), "A,8,6 / B,9,7 / C,x,1", "t, d in row 3. Left out: cost."),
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
        "8\t6\n9\t7.5",
        "A,8,6\nB,9,7.5",
        "A; 8; 6\nB; 9; 7.5",
        "8 6\n\n9 7.5",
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
        ("Gear 5 8 6", (0, 0), "Gear 5 8 6,,"),
        ("A 8 6\nB 9", (0, 0), "A 8 6,, / B 9,,"),
        ("1 200\n1 500", (0, 1), "A,1 200, / B,1 500,"),
        ("8 6\n9 7", (0, 1), "A,8,6 / B,9,7"),
        ("8 6\n9 7", (0, 2), "A,,8 6 / B,,9 7"),
        ("A,8,6,2", (0, 0), "A,8,6,2"),
        ("job\tt\td\tw\nA\t8\t6\t2", (0, 0), "A,8,6,2"),
    ],
)
def test_an_empty_table_takes_several_columns_only_from_whole_jobs(text, at, table):
    assert pasted(text, at, rows=())[0] == table


def test_what_a_paste_leaves_out_or_cannot_do_is_said():
    assert "total row is skipped" in pasted("job\tt\td\nA\t8\t6\nTotal\t8\t")[1]
    assert "different units" in pasted("t (min)\td (h)\n8\t6")[1]
    assert "and the start time" in pasted("# start: 4\njob,t,d\nA,1,2", rows=())[1]
    for text, error in [("1\t2\t3\t4", "4 columns.* only t, d, w"), (" \n", "nothing")]:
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

"""The table of jobs that is being edited."""

from fractions import Fraction

import pytest

from tests.cases import JUMPS
from wi_tui import InputError, load
from wi_tui.editing.draft import START, Draft


def jobs_of(draft):
    return [(job.id, job.t, job.d) for job in draft.read()[0].jobs]


@pytest.mark.parametrize(
    "text",
    [
        "A\t8\t6\r\nB\t9\t7,5\r\n",
        "8\t6\n9\t7.5",
        "A,8,6\nB,9,7.5",
        "8 6\n\n9 7.5",
        "Due date\tTask\tDuration\n6\tA\t8\n7.5\tB\t9",
    ],
)
def test_rows_are_pasted_from_a_spreadsheet(text):
    draft = Draft()
    draft.paste((0, 0), text)
    assert jobs_of(draft) == [("A", 8, 6), ("B", 9, Fraction("7.5"))]
    assert draft.undo()
    assert draft.sheet.rows == ()


def test_what_a_paste_leaves_out_is_said():
    assert "total row is skipped" in Draft().paste((0, 0), "job\tt\td\nA\t8\t6\nTotal\t8\t")


def test_a_column_is_pasted_from_the_cursor_and_too_many_are_refused():
    draft = Draft(load(JUMPS))
    draft.paste((4, 2), "1,5\n2,5")
    assert jobs_of(draft)[3:] == [("D", 2, 13), ("E", 7, 1.5), ("F", 4, 2.5)]
    with pytest.raises(InputError, match="more columns"):
        draft.paste((0, 1), "X\t1\t2")


def test_each_fault_is_found_where_it_stands():
    draft = Draft(load(JUMPS))
    for spot, text in [((START, 1), "soon"), ((1, 0), "A"), ((2, 1), "-1"), ((3, 2), "")]:
        draft.write(spot, text)
    assert draft.read() == (
        None,
        {
            (START, 1): "the start time is 'soon', which is not a number",
            (1, 0): "another job has this name",
            (2, 1): "the processing time cannot be negative",
            (3, 2): "the due date is missing",
        },
    )
    while draft.undo():
        pass
    assert draft.read() == (load(JUMPS), {})
    assert draft.redo()
    assert draft.read()[0] is None

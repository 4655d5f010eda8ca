"""Any table goes in: by the reader, or with two answers."""

import shlex
from pathlib import Path

import pytest
from textual.events import Paste

from tests.asking.copied import JOB_1, LETTERS, NUMBERS, PARTS, TABLES, D, T
from tests.jobfiles.reading import INPUTS
from tests.jobfiles.writers import xlsx_of
from tests.screens import in_loop, using
from wi_tui.asking.inquiry import Inquiry
from wi_tui.asking.intake import take_in
from wi_tui.editing.opening import open_for_editing
from wi_tui.editing.paste import as_source
from wi_tui.editing.table_editor import TableEditor
from wi_tui.jobfiles import TextTable
from wi_tui.jobfiles.options import ReadOptions

FOLDER = Path(__file__).with_name("tables")
NAMES = {
    "cell_a_line_numbered": NUMBERS,
    "on_its_side_no_header": NUMBERS,
    "two_word_names": PARTS,
    "answer_with_no_gap": ["gear", "shaft", "cap", "lid", "rod", "pin"],
    "empty_lines_between": JOB_1,
    "wrapped_list": NUMBERS,
    "worded_due_dates": NUMBERS,
    "cell_a_line_with_total": NUMBERS,
}
MUST_BE_TYPED = ("wrapped_list", "columns_then_total", "cell_a_line_with_total")
ALL = TABLES | {
    path.stem: (path.read_text("utf-8"), NAMES.get(path.stem, LETTERS)) for path in FOLDER.iterdir()
}


def answer(question, *wanted):
    """Choose each of these series in turn, and a start at 0. A digit must reach each."""
    for values in wanted:
        assert isinstance(question, Inquiry)
        offered = [choice for choice in question.replies if list(choice.values) == list(values)]
        assert offered[0].key.isdigit()
        question = offered[0].then()
    if wanted and isinstance(question, Inquiry) and "start" in question.text:
        return next(each for each in question.replies if each.place == "--start 0").then()
    return question


def taken(text, *wanted):
    return answer(take_in(as_source(text), ReadOptions()), *wanted)


def rows_of(text, t, d):
    return [" ".join(row) for row in taken(text, t.split(), d.split()).table.rows]


@pytest.mark.parametrize("name", ALL)
def test_a_copied_table_goes_in_with_its_names_as_a_file_and_as_a_paste(name):
    text, names = ALL[name]
    Path("table.txt").write_text(text, "utf-8")
    workspace, pasting = open_for_editing(Path("table.txt"), None), TableEditor(TextTable())
    asked = workspace.new.inquiry
    for editor, result in ((workspace.editor, asked), (pasting, pasting.paste(text))):
        if isinstance(result, Inquiry) and not result.is_about_lists:
            result = result.replies[-1].then()  # none of the reader's answers
        if name in MUST_BE_TYPED:
            editor.take(result.typed.then(" ".join(T)).typed.then(", ".join(D)))
        elif isinstance(result, Inquiry):
            editor.take(answer(result, T, D))
        assert editor.table.rows == tuple(zip(names, T, D, strict=True))


def test_the_longest_come_first_and_job_numbers_last():
    question = taken("Nr x y\n1 8 6\n2 9 7\n3 6 8\n4 2 13")
    offered = [" ".join(choice.values) for choice in question.replies]
    assert (offered[:2], offered[-1]) == (["8 9 6 2", "6 7 8 13"], "1 2 3 4")
    assert [choice.values[0] for choice in question.replies[0].then().replies] == ["6", "1"]


def test_two_halves_side_by_side():
    text = "Taak x y Taak x y\nA 8 6 D 2 13\nB 9 7 E 7 26\nC 6 8 F 4 27"
    assert rows_of(text, "8 2 9 7 6 4", "6 13 7 26 8 27")[:3] == ["A 8 6", "D 2 13", "B 9 7"]


@pytest.mark.parametrize(
    ("text", "t", "d", "second"),
    [
        ("a b c\nA 8 6\nB 9\nC 6 8\nD 2 13", "8 9? 6 2", "6 _ 8 13", "B 9? "),
        ("a b c\nA 8 6\nB 5 9 7\nC 6 8\nD 2 13", "8 5? 6 2", "6 9? 8 13", "B 5? 9?"),
        ("a\tb\tc\nA\t8\t6\nB\t\t7\nC\t6\t8\nD\t2\t", "8 _ 6 2", "6 7 8 _", "B  7"),
        ("a\tb\tc\nA\t8\t6\nGear 5\t9\t7\nC\t6\t8", "8 9 6", "6 7 8", "Gear 5 9 7"),
        ("x\t8\t\t6\t2\ny\t6\t7\t8\t13", "8 _ 6 2", "6 7 8 13", "2  7"),
        ("a b c\nA 8,5 6\nB 9,25 -7\nC 6 8", "8,5 9,25 6", "6 -7 8", "B 9.25 -7"),
    ],
)
def test_an_odd_row_stays_a_job_with_its_doubtful_cells_marked(text, t, d, second):
    assert rows_of(text, t, d)[1] == second


def test_the_start_time_is_kept_and_titles_get_no_note():
    text = "# start: 4\nTable 3\nx y z\nA 8 6\nB 9 7\nC 6 8\n\nAnswer: 3 1 2"
    result = taken(text, T[:3], D[:3])
    assert "line" not in result.told.lower()
    assert result.table.start == "4"


@pytest.mark.parametrize("header", ["job\tt\td", "job;t;d", "x y z"])
def test_a_number_that_can_be_read_in_two_ways_is_asked_about(header):
    joint = header[header.index("t" if "t" in header else "y") - 1]
    text = f"{header}\nA,1.200,3\nB,950,4".replace(",", joint)
    question = taken(text, *([] if "t" in header else [["1.200", "950"], ["3", "4"]]))
    point, comma = (reply.then().table.rows for reply in question.replies[:2])
    assert (point[0], comma) == (("A", "1.2", "3"), (("A", "1200", "3"), ("B", "950", "4")))


def test_each_sheet_of_a_workbook_is_offered():
    rows = [["Osa", "Kesto", "Raja"], *zip(PARTS, map(int, T), map(int, D), strict=True)]
    Path("j.xlsx").write_bytes(xlsx_of(Cover=[["x", "y"], [1, 5], [7, 2]], Week=rows))
    question = open_for_editing(Path("j.xlsx"), None).new.inquiry
    assert question.replies[0].place == "Week: under 'Kesto'"
    assert answer(question, T, D).table.rows == tuple(zip(PARTS, T, D, strict=True))


def test_a_refusal_ends_with_a_command_that_does_what_it_says(cli):
    advised = set()
    for path in [*FOLDER.iterdir(), *INPUTS.iterdir()]:
        result = cli("convert", path, status=None)
        last_line = result.stderr.rstrip().rpartition("\n")[2]
        purpose, _, command = last_line.partition(": wi-tui new ")
        if command:
            advised.add(path.name)
            workspace = open_for_editing(Path(*shlex.split(command.replace("\\", "/"))), None)
            assert workspace.new.inquiry or (workspace.faults and "mend" in purpose)
    assert advised >= {"latex.txt", "missing_value.csv"}


def test_without_a_screen_nothing_asks(cli):
    assert "needs a screen" in cli("new", FOLDER / "latex.txt", status=2).stderr


@in_loop
async def test_the_question_is_answered_by_digits_or_arrows_and_asked_again():
    async with using(open_for_editing(FOLDER / "wrapped_header.txt", None), opening="edit") as user:
        assert "Which are the processing times? 1 5, 3, 1, 6, 4, 2 column 1" in user.words()
        assert "Job Age of order" in user.text()
        assert "Which are the due dates?" in await user.press("1")
        assert "Which are the processing times?" in await user.press("escape", "9")
        await user.press("down", "enter", "1")
        assert "8 5" in user.words()
        assert "tardiness 40" in await user.press("ctrl+r", "2", "3")
        assert "Nothing was taken in" in await user.press("ctrl+r", "escape")
        await user.press("ctrl+s", "enter")
    saved = Path("wrapped_header-edited.csv").read_text("utf-8")
    assert saved.startswith("job,t,d\nA,8,6\nB,9,7\n")


@in_loop
async def test_a_wrong_reading_is_put_right_and_text_without_series_changes_nothing():
    Path("j.csv").write_text("job,time,due,real\nA,5,6,8\nB,5,7,9\nC,5,9,6\n", "utf-8")
    async with using(Path("j.csv")) as user:
        assert "under 'real'" in await user.press("E", "ctrl+r")
        await user.press("3", "2")
        table = user.app.workspace.editor.table
        assert table.rows == (("A", "8", "6"), ("B", "9", "7"), ("C", "6", "9"))
        user.app.post_message(Paste("Exercise 4 asks for the sequence with the least tardiness."))
        assert "Which are the processing times? 0 None of these: type them" in (
            await user.settle() and user.words()
        )
        await user.press("escape")
        assert user.app.workspace.editor.table == table


@pytest.mark.parametrize(("fourth", "is_offered"), [("", False), ("4", True)])
def test_a_column_with_empty_cells_is_offered_if_over_half_are_filled(fourth, is_offered):
    rows = ["A\t8\t5\t6", "B\t9\t1\t7", "C\t6\t\t8", f"D\t2\t{fourth}\t13", "E\t7\t3\t15"]
    question = taken("\n".join(["Nr\tx\ty\tz", *rows, "F\t4\t\t30"]))
    offered = [list(choice.values) for choice in question.replies]
    assert (["5", "1", "_", fourth or "_", "3", "_"] in offered) == is_offered

"""No table is a dead end: the numbers can be typed, and any command on a screen asks."""

from pathlib import Path
from random import Random

import pytest
from textual.events import Paste

from tests.asking.copied import LETTERS, NUMBERS, PARTS, D, T, rows
from tests.asking.test_which_lists import FOLDER, answer, taken
from tests.screens import in_loop, using
from wi_tui import InputError
from wi_tui.asking.inquiry import Inquiry, Taken
from wi_tui.asking.which_lists import ask_which_lists
from wi_tui.editing.opening import open_for_editing
from wi_tui.editing.paste import as_source
from wi_tui.editing.table_editor import TableEditor
from wi_tui.jobfiles import TextTable
from wi_tui.jobfiles.options import ReadOptions


def ask(text):
    return ask_which_lists(as_source(text), ReadOptions())


def test_no_text_and_no_choices_raise():
    random = Random(0)
    pieces = ["8", "9", "13", "2", "1", "3", "4,5", "-6", "1.200", "day 7", "Job", "A", "x:", ""]
    answered = 0
    for _ in range(400):
        joint = random.choice([" ", " ", "\t", ",", ";", "\n", " | "])
        lines = (
            random.choices(pieces, k=random.randint(0, 7)) for _ in range(random.randint(1, 7))
        )
        text = "\n".join(map(joint.join, lines)) + " 5"
        waiting = [ask(text)]
        while waiting:
            question = waiting.pop()
            if isinstance(question, Taken):
                editor = TableEditor(question.table)
                answered += bool(editor.table.rows)
                continue
            choices = random.sample(question.replies, min(len(question.replies), 4))
            waiting += [choice.then() for choice in choices]
            assert question.typed or question.replies
            if question.typed:
                waiting.append(
                    question.typed.then("7 " * (question.typed.size or random.randint(1, 4)))
                )
    assert answered > 1_500


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Job\nWork\nPromised\n" + rows("{n}\n{t}\n{d}\n5") + "\nTotal\n36", LETTERS),
        ("Work\nPromised\nName\n" + rows("{t}\n{d}\n{n}", PARTS), NUMBERS),
        ("Work Promised Name\n" + rows("{t} {d} {n}", PARTS), NUMBERS),
        ("Part Work Promised " + rows("{n} {t} {d}", PARTS, " "), NUMBERS),
        ("Data for the six jobs of Monday\nx " + " ".join(T) + "\ny " + " ".join(D), NUMBERS),
    ],
)
def test_jobs_are_numbered_rather_than_misnamed(text, names):
    assert [name for name, _, _ in answer(ask(text), T, D).table.rows] == names


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("8 nine 6", "'nine' is not a number"),
        ("8 -9 6", "-9 is negative"),
        (" ; ", "no numbers yet"),
        ("1 " * 10_001, "the limit is 10,000 jobs"),
    ],
    ids=["word", "negative", "empty", "long"],
)
def test_a_typed_list_that_will_not_do(text, error):
    with pytest.raises(InputError, match=error):
        ask("x").typed.then(text)


def test_typed_numbers_are_not_read_by_the_texts_decimal_mark():
    question = ask("a b c\nA 8,5 6\nB 9,25 7").replies[0].then()
    assert question.typed.then("[1.200;-3]").table.rows == (
        ("A", "8.5", "1.2"),
        ("B", "9.25", "-3"),
    )


@pytest.mark.parametrize(("bad_rows", "is_asked"), [(2, False), (3, True)])
def test_up_to_half_the_rows_may_be_slips_to_mend(bad_rows, is_asked):
    lines = [f"J{k},{k + 4},{'soon' if k < bad_rows else 20 - k},{k * k}" for k in range(4)]
    assert isinstance(taken("job,t,d,real\n" + "\n".join(lines)), Inquiry) == is_asked


@pytest.mark.parametrize(
    ("typed", "row"),
    [
        ("A,8,6", ("A", "8", "6")),
        ("A 8 6", ("A", "8", "6")),
        ("Order 10, 8, -6", ("Order 10", "8", "-6")),
        ("Order 10 8,5 6", ("Order 10", "8,5", "6")),
        ("Cap;8,5;6;2", ("Cap", "8,5", "6", "2")),
        ("8 6", ("A", "8", "6")),
        ("Order 10", None),
        ("Smith, J.", None),
        ("12", None),
    ],
)
def test_a_row_typed_into_a_new_name_fills_the_row(typed, row):
    editor = TableEditor(TextTable())
    for line in ("job,t,d", typed):
        editor.type(line)
        editor.advance()
    assert editor.table.rows == (row or (typed, "", ""),)
    assert editor.cursor == ((1, 0) if row else (0, 1))


def test_a_job_that_has_its_times_may_be_called_anything_and_weights_are_typed_too():
    editor = TableEditor(TextTable(rows=(("A", "8", "6", "1"),), has_weights=True))
    for row, typed in enumerate(["Bay 1 2", "B 9 7 3", "C 6 8"]):
        editor.move_to(row, 0)
        editor.type(typed)
        editor.advance()
    assert editor.table.rows == (("Bay 1 2", *"861"), tuple("B973"), tuple("C681"))


@in_loop
async def test_lists_are_typed_or_pasted_while_the_text_stays_in_view():
    workspace = open_for_editing(FOLDER / "columns_then_total.txt", None)
    async with using(workspace, (80, 21), "edit") as user:
        assert "processing times? 0 None of these: type them" in user.words()
        assert "22 │ Sum" not in await user.press("1", "0")
        assert "22 │ Sum" in await user.press("pagedown", "pagedown")
        assert "'x' is not a number" in await user.press(*"8 x", "enter")
        assert "│ 8 x " in user.text()
        await user.press("backspace", "backspace")
        user.app.post_message(Paste("9\r\n6\n2;7, 4\n"))
        assert "Which are the due dates?" in await user.press("enter")
        assert "19 │ 13" in await user.press("0", *"6 7", "enter")
        assert "that is 2 due dates, for 6 jobs" in user.text()
        assert "tardiness 40" in await user.press(*"8 13 26 27", "enter")


@in_loop
async def test_a_column_that_comes_as_plain_keys_is_one_list():
    Path("j.txt").write_text("Two jobs, of eight and nine hours.", "utf-8")
    async with using(open_for_editing(Path("j.txt"), None), opening="edit") as user:
        assert "2 numbers. Type the next" in await user.press("0", "8", "enter", "9", "enter")
        assert "None of these" in await user.press("enter", "0", "escape")
        await user.press("0", "6", "enter", "7", "enter")
        assert user.app.workspace.editor.table.rows == (("1", "8", "6"), ("2", "9", "7"))


@in_loop
async def test_the_key_just_past_the_last_choice_does_nothing():
    Path("j.txt").write_text("job;t;d\nA;1.200;3", "utf-8")
    async with using(open_for_editing(Path("j.txt"), None), opening="edit") as user:
        assert user.text() == await user.press("3")
        assert "could be 1.2 or 1200" in user.words()

"""Words that the question drops from a list of numbers, and jobs that it may lose."""

import pytest

from tests.jobfiles.reading import INPUTS
from tests.screens import in_loop, using
from wi_tui.asking.questions import Question, ask_which_numbers
from wi_tui.editing.opening import open_for_editing
from wi_tui.jobfiles.options import ReadOptions


def asked(text, t, d):
    """Choose the lists that are offered so. Returns the notices of the jobs that they give."""
    answer = ask_which_numbers(text.encode(), ReadOptions())
    for wanted in (t, d):
        offered = {", ".join(choice.values): choice for choice in answer.choices}
        assert wanted in offered, list(offered)
        answer = offered[wanted].then()
    if isinstance(answer, Question):  # about the start
        answer = answer.choices[0].then()
    return " ".join(notice.cause for notice in answer.account.notices)


@pytest.mark.parametrize("separator", [",", "\t", " | "])
@pytest.mark.parametrize(
    ("dates", "lost"),
    [
        ("March 20, March 18, April 2", "March, April"),
        ("20 марта, 18 марта, 2 апреля", "марта, апреля"),
        ("2 hours, 30 min, 3 hours", "hours, min"),
        ("2 h, 30, 3 h", "h"),
    ],
)
def test_words_that_differ_are_offered_and_then_named(separator, dates, lost):
    rows = zip(["Pump", "Gear", "Lid"], "473", dates.split(", "), strict=True)
    notices = asked("\n".join(map(separator.join, rows)), "4, 7, 3", dates)
    assert f"the due dates have lost their words ({lost})" in notices
    assert "processing times have lost" not in notices


@pytest.mark.parametrize(
    ("text", "t", "d"),
    [
        ("A 2h 9\nB 30min 7\nC 3h 8", "2 h, 30 min, 3 h", "9, 7, 8"),
        (
            "Time: 4, 7, 3\nDue: March 20, March 18, April 2",
            "4, 7, 3",
            "March 20, March 18, April 2",
        ),
        ("A 9 2 hours\nB 7 30 min\nC 8 3 hours", "2 hours, 30 min, 3 hours", "9, 7, 8"),
    ],
)
def test_so_they_are_without_cells(text, t, d):
    assert asked(text, t, d).count("have lost their words") == 1


@pytest.mark.parametrize(
    "text",
    [
        "Pump,4 days,day 9\nGear,1 day,Day 7\nLid,3 days,day 8",
        "Pump 4 9\nSmall gear 1 7\nLid 3 8",
        "Times 4, 1 and 3\nDue 9, 7 and 8",
        "A takes 4 and is due at 9. B takes 1 and is due at 7. C takes 3 and is due at 8.",
        "Pump 4h 9d\nGear 1h 7d\nLid 3h 8d",
    ],
)
def test_one_word_for_all_and_the_names_are_no_cause_for_doubt(text):
    assert asked(text, "4, 1, 3", "9, 7, 8") == ""


@pytest.mark.parametrize(
    ("above", "below", "is_like_a_job"),
    [
        ("", "D 5 April2", True),
        ("D 5 April2", "", True),
        ("", "Pump housing 5 due April2", True),
        ("", "\nD 5 April2", False),
        ("Week 12", "", False),
    ],
)
def test_a_line_that_is_like_a_job_and_is_not_taken_is_named(above, below, is_like_a_job):
    text = f"{above}\nA 4 March 20\nB 3 March 18\nC 7 March 29\n{below}"
    assert ("so a job may be missing" in asked(text, "4, 3, 7", "20, 18, 29")) == is_like_a_job


@pytest.mark.parametrize("size", [(80, 24), (80, 12), (46, 22)])
@in_loop
async def test_the_screen_shows_the_words_and_then_the_doubt(size):
    async with using(open_for_editing(INPUTS / "month_names.csv", None), size, "edit") as user:
        assert "March 20" in await user.press("1")
        await user.press("2")
        assert "the due dates have lost their words (March, April)" in user.words()

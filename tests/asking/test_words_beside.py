"""The words beside a list of numbers, and jobs that the question may lose."""

import pytest

from tests.asking.test_which_lists import answer
from tests.jobfiles.reading import INPUTS
from tests.screens import in_loop, using
from wi_tui.asking.which_lists import ask_which_lists
from wi_tui.editing.opening import open_for_editing
from wi_tui.editing.paste import as_source
from wi_tui.jobfiles.options import ReadOptions


def asked(text, t, d):
    """Choose the lists that are offered so, and a start at 0."""
    return answer(ask_which_lists(as_source(text), ReadOptions()), t.split(", "), d.split(", "))


@pytest.mark.parametrize("separator", [",", "\t", " | "])
@pytest.mark.parametrize(
    "dates",
    [
        "March 20, March 18, April 2",
        "20 марта, 18 марта, 2 апреля",
        "2 hours, 30 min, 3 hours",
        "2 h, 30, 3 h",
    ],
)
def test_words_that_differ_stay_in_their_cells_to_be_mended(separator, dates):
    rows = tuple(zip(["Pump", "Gear", "Lid"], "473", dates.split(", "), strict=True))
    table = asked("\n".join(map(separator.join, rows)), "4, 7, 3", dates).table
    assert table.rows == rows and table.has_bad_cells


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
def test_so_they_do_without_cells(text, t, d):
    _, times, dates = zip(*asked(text, t, d).table.rows, strict=True)
    assert (", ".join(times), ", ".join(dates)) == (t, d)


@pytest.mark.parametrize(
    "text",
    [
        "Pump,4 days,day 9\nGear,1 day,Day 7\nLid,3 days,day 8",
        "Pump 4 9\nSmall gear 1 7\nLid 3 8",
        "Times 4, 1 and 3\nDue 9, 7 and 8",
        "A takes 4 and is due at 9. B takes 1 and is due at 7. C takes 3 and is due at 8.",
        "Pump 4h 9h\nGear 1h 7h\nLid 3h 8h",
    ],
)
def test_one_word_for_all_and_the_names_are_no_cause_for_doubt(text):
    assert not asked(text, "4, 1, 3", "9, 7, 8").table.has_bad_cells


def test_due_dates_in_another_unit_than_the_times_keep_it():
    taken = asked("Pump 4h 9d\nGear 1h 7d\nLid 3h 8d", "4, 1, 3", "9, 7, 8")
    assert taken.table.rows[0] == ("Pump", "4", "9 days")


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
    assert ("so a job may be missing" in asked(text, "4, 3, 7", "20, 18, 29").told) == is_like_a_job


@pytest.mark.parametrize("size", [(80, 24), (80, 12), (46, 22)])
@in_loop
async def test_the_screen_shows_the_words_and_then_the_cells_to_mend(size):
    async with using(open_for_editing(INPUTS / "month_names.csv", None), size, "edit") as user:
        assert "March 20" in await user.press("1")
        await user.press("2")
        assert "March 20" in user.words() and not user.app.workspace.has_jobs

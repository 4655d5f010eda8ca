"""Doubts that come from the numbers alone."""

import pytest

from tests.jobfiles.reading import read
from tests.screens import in_loop, using
from wi_tui.editing.opening import open_for_editing


@pytest.mark.parametrize(
    ("rows", "doubt"),
    [
        ("A,2,3\nB,4,8\nAlles,6,11", "may be a total"),
        ("A,2,3\nB,4,8\nC,5,7\nAlles,11,8", "may be a total"),
        ("A,2,3\nB,4,8\nC,6,9", ""),
        (
            "A,2,3\nB,4,8\nC,1,5\nA,3,3\nB,1,9",
            "start again, so a second problem may begin here; --lines 1:4",
        ),
        ("A,2,3\nB,4,8\nA,3,3\nC,1,9", ""),
    ],
)
def test_a_sum_or_a_second_problem_gets_a_notice_and_stays(rows, doubt):
    jobs, notices, _ = read(f"job,t,d\n{rows}\n")
    assert len(jobs) == rows.count("\n") + 1
    assert doubt in notices and ("total" in notices or "again" in notices) == bool(doubt)


@in_loop
async def test_typed_jobs_get_the_doubts_of_a_file_for_as_long_as_they_hold():
    async with using(open_for_editing(None, None), opening="edit") as user:
        await user.press(*"A 1 90", "enter", *"B 2 80", "enter")
        assert "no job can be late" in await user.press("escape")
        assert "no job can be late" not in await user.press(
            "E", "up", "right", "right", "1", "enter", "escape", "i"
        )
        await user.press("escape", "E", "ctrl+s")
        user.app.screen.query_one("Input").value = "hw.csv"
        assert "hw-trace.json" in await user.press("enter", "escape", "e")

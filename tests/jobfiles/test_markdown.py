"""Tables in Markdown."""

from pathlib import Path

import pytest

from tests.jobfiles.reading import read


@pytest.mark.parametrize(
    "rule", ["|-|-|-|", "|--|--|--|", "|:-:|--:|:-|", "| - | :- | -: |", "-|-|-"]
)
def test_a_rule_line_may_have_any_number_of_dashes(rule):
    assert read(f"|job|t|d|\n{rule}\n|A|8|6|\n|B|9|7|\n") == read("job,t,d\nA,8,6\nB,9,7\n")


def test_a_rule_line_settles_the_separator_and_the_advice_has_no_empty_column(cli):
    Path("j.md").write_text(
        "| Taak | Duur in dagen | Klaar op dag 0 |\n|-|-|-|\n| A | 5 | 9 |\n| B | 3 | 6 |\n",
        "utf-8",
    )
    told = cli("j.md", status=2).stderr
    assert "Klaar op dag 0: 9, 6" in told and "column 4" not in told
    assert "W-I: B, A  tardiness 0" in cli("j.md --columns id,t,d").stdout


def test_jobs_beside_a_table_of_something_else_are_still_read():
    jobs = read("job t d\nA 8 6\nB 9 7\n\n| who | mark |\n|---|---|\n| you | good |\n")
    assert len(jobs) == 2

"""Each row of inputs/expected.tsv."""

import json
import re
from pathlib import Path

import pytest

from tests.jobfiles.reading import INPUTS, expected_rows

# What the table says in words, as the text that the command must print.
WORDING = {
    "jobs named 1 to 6": "W-I: 3, 4, 1, 2, 6, 5 ",
    "names intact": "(Fräsen|Pièce) C",
    "six jobs": "6 jobs",
    "every name shown and exported as text": re.escape("=1+1, a|b, [bold]x, job[/x], 007, 工件五"),
    "order 2 1, tardiness 1": "W-I: 2, 1  tardiness 1\n",
    "the merged cell gives E and F both 26": "W-I: C, D, A, B, F, E  tardiness 41",
    "6 jobs, F by the declared defaults": "W-I: C, D, A, B, F, E ",
    "the plain form is taken as it stands": r"\A(?!.*Read)",
    "no word of the start": r"(?s)\A(?!.*--start)",
    "line 2, the due date is a calendar date": "line 2: the due date .* is a calendar date",
    "a calendar date where a number is needed": "line 2: .* is a calendar date",
    "names --start DATE and --day": "--start DATE and --day",
    "line 3, job B has no processing time": "line 3: job B has no processing time",
    "line 3, l3 is not a number": "line 3: .*'l3', which is not a number",
    "line 2, Tuesday is no number": "line 2: .*'Tuesday', which is not a number",
    "line 2, the processing time is a clock time": "line 2: the processing time .* a clock time",
    "line 4, the due date is an error value": "line 4: the due date of job C is an error value",
    "line 3 holds an error value": "line 3: .*an error value",
    "line 3, t and d are in different units": "line 3: t and d are in different units",
    "lists the columns found": "found job, p, w",
    "day or month first": "the day or the month first",
    "names --dates": "(?s)--dates dmy.*--dates mdy",
    "says to open and save the workbook": "open the workbook .* save it",
    "this is no table in plain text": "this is rich text",
}


@pytest.mark.parametrize("row", expected_rows(), ids=lambda row: row["file"])
def test_the_expected_results_hold(cli, row):
    expected = row["expected"].partition(" (")[0]
    result = cli(INPUTS / row["file"], row["options"], "--no-tui", status=None)
    if expected.startswith("asks") or (expected.endswith(", or asks") and result.exit_code):
        assert result.exit_code == 2
        assert re.search("Say so with an option|To be asked", result.output)
        for option in re.findall(r"--\w+", expected):
            assert f"\n  {option} " in result.output or f" {option} " in result.output
        return

    assert result.exit_code == (2 if expected.startswith("exit 2: ") else 0)
    for claim in expected.removeprefix("exit 2: ").removesuffix(", or asks").split("; "):
        if first := re.fullmatch(r"(?:(\d+ jobs), )?the first (?:is )?called '(.*)'", claim):
            assert first[1] is None or first[1] in result.output
            assert first_name(cli, row) == first[2]
        elif claim.startswith("tardiness "):
            assert re.search(f"W-I: .* {claim}\n", result.output)
        else:
            assert re.search(WORDING.get(claim, re.escape(claim)), result.output)


def first_name(cli, row):
    cli(INPUTS / row["file"], row["options"], "--no-tui --export trace.json")
    return json.loads(Path("trace.json").read_bytes())["jobs"][0]["id"]

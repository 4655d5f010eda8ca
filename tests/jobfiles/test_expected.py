"""Each row of inputs/expected.tsv."""

import re

import pytest

from tests.jobfiles.reading import INPUTS, expected_rows

# What the table says in words, as the text that the command must print.
WORDING = {
    "notice that W-I ignores the weights": "W-I ignores the weights in column 'weight'",
    "notice that the release dates are ignored": "release dates in column 'r' are ignored",
    "notice that the total row is skipped": "line 11: the total row is skipped",
    "jobs named 1 to 6": "W-I: 3, 4, 1, 2, 6, 5 ",
    "exit 2: the columns are ambiguous": "the columns are ambiguous",
    "offers each reading": r"(\n  --columns[ =][-td,]{5} +t = \d, d = \d.*){6}",
    "names intact": "(Fräsen|Pièce) C",
    "six jobs": "6 jobs",
    "notice that the second J1 was renamed": "line 3: a second J1 is renamed",
    "every name shown and exported as text": re.escape("=1+1, a|b, [bold]x, job[/x], 007, 工件五"),
    "exit 2: line 2, the due date is a calendar date": "line 2: the due date .* is a calendar date",
    "names --start DATE and --day": "--start DATE and --day",
    "exit 2: line 3, job B has no processing time": "line 3: job B has no processing time",
    "exit 2: no due date column": "no due date column",
    "lists the columns found": "found job, p, w",
    "order 2 1, tardiness 1": "W-I: 2, 1  tardiness 1\n",
    "lists them with their first values, and recommends no reading": (
        r"load: 8, 9, 6, …\n  bound: 6, 7, 8, …\n.*\n.*t=HEADING,d=HEADING.\nTo be asked"
    ),
    "exit 2: names --rows t,d": "--rows t,d +t = 8, d = 6",
    "exit 2: line 3, l3 is not a number": "line 3: .*'l3', which is not a number",
    "notice that the lines after the six jobs are skipped": "lines after the 6 jobs are skipped",
    "exit 2: there are 2 instances": "there are 2 instances",
    "24 jobs": "24 jobs",
    "notice that this is instance 1 of 125": "this is instance 1 of 125",
    "exit 2: job A has two operations, and wi-tui is for one machine": (
        "job A has two operations, and wi-tui is for one machine"
    ),
    "exit 2: day or month first": "the day or the month first",
    "names --dates": "(?s)--dates dmy.*--dates mdy",
    "exit 2: the due dates are formulas that were never calculated": (
        "the due dates are formulas that were never calculated"
    ),
    "says to open and save the workbook": "open the workbook .* save it",
    "notice that hidden row 4 is read too": "hidden row 4 is read too",
    "the merged cell gives E and F both 26": "W-I: C, D, A, B, F, E  tardiness 41",
    "6 jobs": "6 jobs",
    "6 jobs, as in the second release": "Read 6 jobs",
    "the first is called '1'": "W-I: 3, 4, 1, 2, 6, 5 ",
    "the first is called 'A'": "W-I: C, D, A, B, F, E ",
    "the first is called 'Job 1'": "W-I: Job 3, Job 4, Job 1, Job 2, Job 6, Job 5 ",
    "exit 2: the headings of line 1 are not known": "the headings of line 1 are not known",
    "names --columns": "--columns id,t,d +t = 8, d = 6, of 6 jobs",
    "notice that the machines are ignored": "the machines in column '.*' are ignored",
    "exit 2: line 4, the due date is an error value, as in the second release": (
        "line 4: the due date of job C is an error value, '#N/D'"
    ),
    "4 jobs": "4 jobs",
    "3 jobs": "3 jobs",
    "notice that quotes the 12 and names --start": "line 2: .*'12.'.* --start 12 ",
    "exit 2": "Error: ",
    "a calendar date where a number is needed, as before": "line 2: .* is a calendar date",
    "3 jobs, as in the fourth release": "Read 3 jobs",
    "3 jobs, the first called 'Smith'": "W-I: 42, B12, Smith ",
    "notice that names --start": "Note: no job can be late.* --start says what time it is now",
    "notice that quotes line 1 and names --start": (
        "line 1: .*('It is now day 6 on the shop calendar.'.* --start 6|'Day 12 of 30'.* --start) "
    ),
    "4 jobs, as before": "4 jobs",
    "notice that the last may be a total, with the --lines that leaves it out": (
        "line 5: .* may be a total.* --lines 1:4"
    ),
    "3 jobs, the first called 'Small cap'": "W-I: Small gear, Small lid, Small cap ",
    "notice that the names start again, with the --lines of the first part": (
        "line 5: the names start again.* --lines 1:4 "
    ),
    "6 jobs, the first called 'Job 1'": "W-I: Job 3, Job 4, Job 1, Job 2, Job 6, Job 5 ",
    "6 jobs, the first called 'Job A'": "W-I: Job C, Job D, Job A, Job B, Job F, Job E ",
    "3 jobs, the first called '1'": "W-I: 3, 1, 2 ",
    "2 jobs, the first called 'Cap'": "W-I: Cap, Lid ",
    "6 jobs, as in the third release": "Read 6 jobs|: 6 jobs",
    "exit 2: line 3, t and d are in different units": "line 3: .* in hours but due dates in days",
    "exit 2: this is rich text": "this is rich text",
    "save it as plain text": "save it as plain text",
    "7 jobs, as released": "Read 7 jobs from lines 1 to 7: t from column 1, d from column 2",
    "notice that line 1 may be a count, which names --lines": "line 1: .* count .* --lines 2: ",
    "exit 2: there is more than one block of numbers": "there is more than one block of numbers",
    "names --lines": "--lines 5:10 --columns id,t,d +t = 8, d = 6, of 6 jobs",
    "notice of the encoding": "not UTF-8, so read as cp1252",
    "notice that the summary rows are skipped": "(?s)line 8: .*line 9: .*'Min'.*line 10: .*'Max'",
    "notice that the subtotals are skipped": "(?s)line 5: the total row .*line 9: the total row",
    "notice that the row of column numbers is skipped": "line 2: the row of column numbers",
    "notice that no job can be late, so the due dates may be dates or in another unit": (
        "no job can be late in any order, so the due dates may be dates, or in another unit"
    ),
    "notice that the due dates may be days and months": "the due dates may be days and months",
    "exit 2: the times are in different units": "the times are in different units",
    "notice that the quantities are not multiplied in": "column 'qty' are not multiplied in",
    "exit 2: the numbers are ambiguous": "are ambiguous",
    "names --rows and --jobs beside --columns": "(?s)--columns t,d.*--rows t,w,d --jobs 6",
    "exit 2: names --rows and --jobs": "--rows t,d --jobs 6 +t = 8, d = 6",
    "exit 2: names --rows": "--rows t,d,- +t = 8, d = 6, of 4 jobs",
    "lists them, and names --columns": "(?s)Load: 4, 3, 3.*Ship: .*--columns t=HEADING,d=HEADING",
    "notice of the other column, which names --columns": '--columns "[^"]*t=Cycle time"',
    "6 jobs, F by the declared defaults": "W-I: C, D, A, B, F, E ",
    "exit 2: line 2, the processing time is a clock time, as for the same sheet in .xlsx": (
        "line 2: the processing time of job A is a clock time, '1:30'"
    ),
}


@pytest.mark.parametrize("row", expected_rows(), ids=lambda row: row["file"])
def test_the_expected_results_hold(cli, row):
    status = 2 if "exit 2" in row["expected"] else 0
    output = cli(INPUTS / row["file"], row["options"], "--no-tui", status=status).output
    for claim in row["expected"].partition(" (")[0].split("; "):
        total = re.match(r"tardiness [\d.]+", claim)
        pattern = f"W-I: .* {total[0]}\n" if total else WORDING[claim]
        assert re.search(pattern, output)

"""The solution's Gantt chart, read back from each way of drawing it."""

import re
from fractions import Fraction
from pathlib import Path

import pytest

from tests.cases import APPENDIX_A, JUMPS, small_instances
from wi_tui import Run
from wi_tui.classroom.solution.chart import chart_as_text, ticks
from wi_tui.classroom.solution.document import Chart
from wi_tui.core.jobs import Timetable

# W-I's answer to jumps.csv, of 36 units: each job's start, completion and due date.
BARS = [(0, 6, 8), (6, 8, 13), (8, 16, 6), (16, 25, 7), (25, 29, 27), (29, 36, 26)]


def test_the_text_has_each_job_where_it_runs(cli, monkeypatch):
    monkeypatch.setenv("COLUMNS", "59")  # a cell for each unit
    assert (
        "job  0         10        20        30        due  tardiness\n"
        "     +---------+---------+---------+------\n"
        "C    ======  |                                 8          0\n"
        "D          ==     |                           13          0\n"
        "A          |-########                          6         10\n"
        "B           |--------#########                 7         18\n"
        "F                             ==|#            27          2\n"
        "E                              |--#######     26         10\n"
    ) in cli("solve", JUMPS).stdout


def test_any_job_shows_and_is_marked_late_just_if_it_is():
    for instance in small_instances(200):
        slots = Timetable(Run(instance).final.scheduled, instance.start)
        lines = list(chart_as_text(Chart(slots.start, slots.end, list(slots), None), 60))
        assert max(map(len, lines)) <= 60
        for line, slot in zip(lines[2:-2], slots, strict=True):
            assert re.search("[=#|]", line)
            assert ("#" in line) == (slot.tardiness > 0)


@pytest.mark.parametrize(
    ("start", "end", "times"),
    [
        (10, 63, [10, 20, 30, 40, 50, 60]),
        (-1, 3, [-1, 0, 1, 2, 3]),
        (5, 5, [5]),
        (0, "0.2", ["0", ".1", ".2"]),
    ],
)
def test_the_axis_has_round_times(start, end, times):
    assert ticks(Chart(start, Fraction(end), [], None), 6) == list(map(Fraction, times))


def test_the_svg_has_each_bar_and_due_date(cli):
    cli("solve", JUMPS, "-o s.html")
    rows = re.findall(r'<svg role="img".*', Path("s.html").read_text("utf-8"))
    for row, (start, end, due) in zip(rows, BARS, strict=True):
        late = min(max(due, start), end)
        shares = re.findall(r'(?:x|width|due" x1)="([\d.]+)%', row)
        wanted = [start, end - start, late, end - late, due]
        assert [round(float(each) * 0.36) for each in shares] == wanted


def test_latex_draws_each_bar_with_no_further_package(cli):
    cli("solve", JUMPS, "-o s.tex")
    source = Path("s.tex").read_text("utf-8")
    unit = 190 / 36
    boxes = re.findall(r"\\put\(([\d.]+),0\){\\framebox\(([\d.]+)", source)
    assert [(round(float(x) / unit), round(float(w) / unit)) for x, w in boxes] == [
        (start, end - start) for start, end, _ in BARS
    ]
    assert source.count(r"\usepackage") == 5


def test_markdown_has_the_chart_and_csv_has_not(cli):
    cli("solve", APPENDIX_A, "-o s.md")
    assert re.search(
        r"```text\njob +10 .*\n1 +-+#+ +0 +63\n", Path("s.md").read_text("utf-8"), re.S
    )
    cli("solve", APPENDIX_A, "-o s.csv")
    assert "#" not in Path("s.csv").read_text("utf-8")

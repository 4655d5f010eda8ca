"""Whole documents, so that no sentence or cell can change unread."""

import json
import re
from fractions import Fraction
from pathlib import Path

import pytest

from tests.cases import JUMPS, SAMPLES, small_instances
from tests.classroom.test_solution import printed_by_latex
from wi_tui import Instance, Job, generate, load
from wi_tui.classroom.solution.chart import chart_as_text, ticks
from wi_tui.classroom.solution.document import Chart
from wi_tui.core.jobs import Timetable
from wi_tui.jobfiles.plain import job_file
from wi_tui.study.rules import RULES

# Draws in every rule, a time of 0, a negative due date, decimals, a start time and a long name.
UNTIDY = """\
# start: 2
job,t,d
Gearbox housing left,4,10
2,4,10
3,0,7
4,2.5,-1
5,2,10
6,8,18
"""
# With EDD's ties MDD takes the same total in another order.
SAME_TOTAL = "job,t,d\nA,6,4\nB,2,6\n"
CYRILLIC = ["Шкив", "Винт", "Диск", "Втулка", "Шток", "#1"]


@pytest.fixture(autouse=True)
def files():
    Path("untidy.csv").write_text(UNTIDY, "utf-8")
    Path("same_total.csv").write_text(SAME_TOTAL, "utf-8")
    Path("sixteen.csv").write_text(job_file(generate(16, 0.8, 0.3, 2)), "utf-8")
    Path("jumps.csv").write_bytes(JUMPS.read_bytes())


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("rules.md", "untidy.csv --rules all"),
        ("rules.csv", "untidy.csv --rules slack,cr-dynamic,moore --sort-ties given"),
        ("blank.md", "untidy.csv --rules fcfs,cr-dynamic,moore --blank"),
        ("blank.csv", "untidy.csv --rules cr --blank --sort-ties given"),
        ("same_total.md", "same_total.csv --mdd-ties edd"),
        ("long_lists.md", "sixteen.csv --rules hodgson,cr-dynamic"),
        ("long_lists.csv", "sixteen.csv"),
        ("jumps.csv", "jumps.csv --form conventional"),
        ("jumps.tex", "jumps.csv --rules cr"),
        ("jumps.html", "jumps.csv --rules cr"),
    ],
)
def test_a_document_whole(cli, snapshot, name, options):
    cli(f"solve {options} -o out_{name}")
    text = Path(f"out_{name}").read_text("utf-8-sig")
    text = re.sub("(?s)<style>.*</style>", "", text)
    snapshot(f"solution_{name.replace('.', '_')}", text.splitlines())


def test_compare_prints_each_rule_that_is_asked_for(cli, snapshot):
    snapshot("compare_rules", cli("compare untidy.csv --rules lpt,cr").stdout.splitlines())
    assert "--rules" in cli("compare untidy.csv").stdout.splitlines()[-1]
    assert "the rules are fcfs" in cli("compare untidy.csv --rules random", status=2).stderr


def test_the_json_gains_only_the_rules_that_are_asked_for(cli):
    def methods(options):
        return json.loads(cli("compare untidy.csv --json", options).stdout)["methods"]

    usual, every, given = methods(""), methods("--rules all"), methods("--sort-ties given")
    assert every.keys() - usual.keys() == {"lpt", "slack", "cr", "cr_dynamic", "hodgson", "lcfs"}
    assert every["cr_dynamic"].keys() == usual["edd"].keys()
    assert {key: every[key] for key in usual} == usual
    assert [key for key in usual if given[key] != usual[key]] == ["edd"]


def test_many_jobs_shorten_the_tables_but_not_the_totals(cli):
    instance = generate(70, 0.6, 0.5, 1)
    Path("many.csv").write_text(job_file(instance), "utf-8")
    cli("solve many.csv --rules edd,cr-dynamic -o s.md")
    edd, _, dynamic = Path("s.md").read_text("utf-8").partition("(EDD)\n")[2].partition("## Dyn")
    assert edd.count("\n| `") == dynamic.count("\n| `") == 60 and "choice" not in dynamic
    assert f"| {instance.tardiness(instance.edd)} |\n\nOnly the first 60 rows" in edd


def test_a_half_rounds_up(cli):
    jobs = [Job(str(k), 1, 7) for k in range(8)]
    Path("j.csv").write_text(job_file(Instance(jobs)), "utf-8")
    assert re.search(r"\nEDD +0\.13 ", cli("compare j.csv").stdout)


def test_check_names_the_rules_that_give_a_sequence(cli):
    told = cli("check", SAMPLES / "jumps.csv", "--sequence A,B,C,D,E,F", status=1).stdout
    assert (
        "This is the order of these rules:\n"
        "  First come, first served (FCFS): it takes the job that arrived first.\n"
        "  Earliest due date (EDD): it takes the least due date d first.\n"
        "  Least slack: it takes the least slack, d − t, first.\n"
    ) in told


@pytest.mark.parametrize(
    "names", [CYRILLIC, ["W" * 3000 + each for each in "ABCDEF"]], ids=["Cyrillic", "long"]
)
def test_no_name_costs_the_latex_a_row(cli, names):
    jobs = [Job(name, job.t, job.d) for name, job in zip(names, load(JUMPS).jobs, strict=True)]
    Path("j.csv").write_text(job_file(Instance(jobs)), "utf-8")
    told = cli("solve j.csv --rules all -o s.tex").stderr
    printed = printed_by_latex("s")
    assert re.findall(r"(?m)^ *(\d+) +[1-4] .*(?:swap|jump|put|sched)", printed) == list(
        map(str, range(14))
    )
    assert len(re.findall(r"(?m)^ *total +36 ", printed)) == len(RULES)
    if names is CYRILLIC:
        assert "U+" not in printed and "HTML" in printed and "job 4 in the" in printed
        assert "#(1) is Шкив, #2 is Винт" in told


def test_a_title_that_pdflatex_cannot_set_is_given_by_its_codes(cli):
    cli("solve jumps.csv --title 工 -o s.tex")
    assert "{[}U+5DE5{]}" in Path("s.tex").read_text("utf-8")


def test_of_many_ties_only_the_first_few_are_named(cli):
    jobs = [Job(str(k), 2 - k % 2, 3 * (k // 2) + 1 + k % 2) for k in range(16)]
    Path("j.csv").write_text(job_file(Instance(jobs)), "utf-8")
    assert re.search(r"At (no\. \d+, ){5}no\. \d+ and more the sides", cli("solve j.csv").stdout)


def test_a_long_word_may_break_in_latex_and_a_short_one_may_not(cli):
    Path("j.csv").write_text(f"job,t,d\n{'W' * 200},8,6\nLid,9,7\n", "utf-8")
    cli("solve j.csv -o s.tex")
    source = Path("s.tex").read_text("utf-8")
    assert r"W\brk{}W" in source and r"L\brk{}i" not in source


def test_in_the_text_chart_a_bar_ends_in_a_hash_just_if_its_job_is_late():
    for instance in small_instances(60):
        # With one long job at the end, the others are late by less than a cell.
        slots = list(Timetable([*instance.edd, Job("long", 300, 0)], instance.start))
        chart = Chart(slots[0].start, slots[-1].completion, slots, table=None)
        for slot, line in zip(slots, list(chart_as_text(chart, 80))[2:], strict=False):
            assert ("#" in line) == (slot.tardiness > 0), line


def test_a_chart_of_no_length_still_has_its_time_on_the_axis():
    start = Fraction(1, 4)
    assert ticks(Chart(start, start, [], table=None), 8) == [start]

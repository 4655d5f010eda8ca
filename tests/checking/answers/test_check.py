"""`wi-tui check`, as a teacher would mark by it."""

import json
import shlex
from pathlib import Path

import pytest

from tests.cases import APPENDIX_A, JUMPS, TESTS


def check(cli, file, sequence, options="", status=0):
    return cli("check", file, "--sequence", shlex.quote(sequence), options, status=status)


def test_only_w_is_own_sequence_passes_and_the_verdict_comes_first(cli):
    told = check(cli, JUMPS, "BDAEFC", status=1).stdout
    assert told.startswith("Your answer is wrong.\nIt differs from W-I's sequence at position 1")
    assert told.index("To see in the debugger") < told.index("Total tardiness 46.")
    assert check(cli, JUMPS, "CDABFE").stdout.startswith("Your answer is right.")
    assert "is not W-I's own" in check(cli, JUMPS, "BDAEFC", "--rule pairs").stdout
    assert "is not W-I's own" not in check(cli, JUMPS, "CDABFE", "--rule pairs").stdout
    check(cli, JUMPS, "BDAEFC", "--rule pairs --exact", 2)


def test_a_sign_that_is_wrong_in_only_some_steps_is_blamed_on_those(cli):
    Path("j.csv").write_text("job,t,d\nA,5,3\nB,2,19\nC,4,5\nD,4,28\nE,1,13\nF,9,4\n", "utf-8")
    check(cli, "j.csv", "ACEFBD", "--form conventional")
    told = check(cli, "j.csv", "CAEFBD", status=1).stdout
    assert "has <, in Step 2 alone, or in Steps 1 and 2:" in told


def test_exact_accepts_only_the_methods_own_sequence(cli):
    check(cli, APPENDIX_A, "1,2,3", "--exact --form conventional")
    check(cli, APPENDIX_A, "2,3,1", "--exact --form conventional", 1)
    check(cli, APPENDIX_A, "2,3,1", "--exact --rule mdd")
    check(cli, APPENDIX_A, "1,2,3", "--exact --rule mdd", 1)
    check(cli, TESTS / "inputs" / "weighted.csv", "3,4,2,1", "--exact --rule weighted", 2)


@pytest.mark.parametrize("rule", ["wi", "mdd"])
def test_equal_jobs_may_stand_either_way_round(cli, rule):
    Path("j.csv").write_text("job,t,d\nA,2,3\nB,2,3\nC,2,4\n", "utf-8")
    assert "order of equal jobs" in check(cli, "j.csv", "B,A,C", f"--exact --rule {rule}").stdout
    check(cli, "j.csv", "A,C,B", f"--exact --rule {rule}", 1)


@pytest.mark.parametrize(
    "text",
    [
        "Sequence: 2 -> 3 -> 1",
        "J2, J3, J1",
        "Job 2 → Job 3 → Job 1",
        "[1, 2, 0]",
        "['2', '3', '1']",
        "2-3-1",
        "order = 2 3 1 (total tardiness 63)",
        "Read 3 jobs\nEDD: 1 2 3\nAnswer: 2 3 1\nTotal tardiness: 63\n",
        "J2\nJ3\nJ1",
        "Sequence: 1 2 3\nAnswer:\n2 3 1",
    ],
)
def test_a_sequence_may_be_spelt_as_a_program_prints_it(cli, text):
    assert "read as 2, 3, 1" in check(cli, APPENDIX_A, text, "--exact").stderr


def test_names_with_spaces_and_dashes(cli):
    Path("j.csv").write_text("job,t,d\nGear 5,2,3\nA-1,1,2\n", "utf-8")
    for text in ("A-1, Gear 5", "Order: A-1 -> Gear 5", "[A-1; Gear 5]"):
        check(cli, "j.csv", text, "--exact")


@pytest.mark.parametrize(
    ("text", "status", "words"),
    [
        ("2 -> 3 -> 1, total tardiness 64", 1, "given as 64, which is wrong"),
        ("Sequence: 2 -> 3", 2, "missing: 1"),
        ("Sequence: 2 -> 3 -> 7 -> 1", 2, "unknown: 7"),
        ("0 2 3 1", 2, "unknown: 0"),
        ("MDD: 2 3 1\nAnswer: 2 3", 2, "missing: 1"),
        ("MDD: 2 3 1\nW-I: 2 3", 2, "Name every job once"),
        ("Answer: 1 2 3\nAnswer: 2 3 1", 2, "disagree"),
        ("2 3 1\nTotal: nan", 2, "no number"),
        ("2 3\nTotal tardiness: 1", 2, "missing: 1"),
        (
            "Answer: 1 2 3\nTotal tardiness: 66\nMDD: 2 3 1",
            1,
            "differs from W-I's",
        ),
        ("", 2, "missing: 1, 2, 3"),
    ],
)
def test_no_spelling_lets_a_wrong_answer_through(cli, text, status, words):
    assert words in check(cli, APPENDIX_A, text, "--exact", status).output


def test_a_pair_that_due_dates_decide_is_explained_by_them(cli):
    Path("j.csv").write_text("job,t,d\nA,1,9\nB,2,8\nC,9,1\n", "utf-8")
    told = check(cli, "j.csv", "A,B,C", "--rule pairs", 1).stdout
    assert "As 0 + 2 < 9, the earlier due date goes first, but d is 9 > 8." in told
    assert "is broken by 1 pair" in told  # B before C is right, as B is the shorter


def test_a_number_that_two_names_share_stands_for_neither(cli):
    Path("j.csv").write_text("job,t,d\nJ1,1,1\n1,2,2\nJ2,3,3\n", "utf-8")
    check(cli, "j.csv", "J1 -> 1 -> J2", "--exact")
    check(cli, "j.csv", "J1 -> 1 -> 2", status=2)


def test_a_sequence_that_is_not_understood_is_told_the_spelling(cli):
    told = check(cli, JUMPS, "c-f-d", status=2).stderr
    assert "missing: A, B, E" in told
    assert "just as the file does, with commas between: A,B,C,D,E,F" in told
    Path("j.csv").write_text("job,t,d\nab,1,2\nAb,2,3\n", "utf-8")
    assert "capitals too" in check(cli, Path("j.csv"), "AB,ab", status=2).stderr


@pytest.mark.parametrize("spelling", ["CDABFE", "cdabfe", "c, d, a, b, f, e", "Answer: CDA BFE"])
def test_names_may_be_run_together_or_in_another_case(cli, spelling):
    assert "read as C, D, A, B, F, E" in check(cli, JUMPS, spelling).stderr
    told = cli(JUMPS, "--no-tui --sequence", Path(spelling)).stdout
    assert "Your sequence is right" in told


def test_a_word_below_the_answer_is_not_taken_for_its_jobs(cli):
    Path("j.csv").write_text("job,t,d\nA,1,9\nC,2,3\nE,3,7\nF,9,1\n", "utf-8")
    assert (
        "read as C, E, A, F"
        in check(cli, Path("j.csv"), "Answer: C E A F\nface", status=None).stderr
    )


def test_json_has_the_verdict_and_the_measures_that_compare_gives(cli):
    methods = json.loads(cli("compare", JUMPS, "--json --no-optimal").stdout)["methods"]
    right = json.loads(cli("check", JUMPS, "--json --exact --sequence CDABFE").stdout)
    assert right == {"passed": True, "fault": None, "state": None} | methods["wi"]
    edd = ",".join(methods["edd"]["sequence"])
    wrong = json.loads(cli("check", JUMPS, "--json --exact --sequence", edd, status=1).stdout)
    assert wrong.items() >= (methods["edd"] | {"passed": False, "state": 1}).items()
    assert wrong["fault"].startswith("It differs from W-I's sequence at position 1")


@pytest.mark.parametrize("rule", ["MDD", "Wi", "SPT"])
def test_a_rule_may_be_named_in_capitals(cli, rule):
    told = cli("check", JUMPS, "--sequence ABCDEF --rule", rule, status=1).stdout
    assert told == cli("check", JUMPS, "--sequence ABCDEF --rule", rule.lower(), status=1).stdout


@pytest.mark.parametrize(
    "text",
    [
        "Cut -> Paint (red) -> [Drill]",
        "(Cut; [Drill]; Paint (red)).",
        "order: cut > paint (RED) > [drill]",
    ],
)
def test_a_name_keeps_its_own_brackets(cli, text):
    Path("j.csv").write_text("job,t,d\nCut,1,9\nPaint (red),1,9\n[Drill],1,9\n", "utf-8")
    cli("check j.csv --sequence", shlex.quote(text))

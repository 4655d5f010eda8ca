"""Programs that print more than one result are judged on the one that they mean."""

import io
import json
import sys
from contextlib import redirect_stdout
from unittest.mock import patch

import pytest

from tests.cases import TESTS
from tests.programs.assignments import rules
from wi_tui import Instance, Job
from wi_tui.checking.answers.answer import Answer
from wi_tui.checking.judge import Assignment, judge
from wi_tui.checking.program import Output
from wi_tui.checking.tester import ProgramTester
from wi_tui.tasks import complete

PROGRAMS = sorted((TESTS / "programs" / "assignments").glob("*.py"))
PROGRAMS.remove(TESTS / "programs" / "assignments" / "rules.py")


@pytest.fixture(autouse=True)
def the_rules_can_be_imported(monkeypatch, no_time_to_shrink):
    monkeypatch.setitem(sys.modules, "rules", rules)


def failure_of(main, argument="right", **options):
    """The kind of the first failure of a function that reads and prints as a program does."""

    def program(text, progress):
        yield progress
        with (
            patch.object(sys, "stdin", io.StringIO(text)),
            patch.object(sys, "argv", [argument]),
            redirect_stdout(io.StringIO()) as printed,
        ):
            main()
        return Output(printed.getvalue())

    smallest = complete(ProgramTester(program, Assignment(**options), 25).run()).smallest
    return smallest and smallest.failure.kind


def printing(form):
    """A program that fills in {wi}, {edd} and so on, and their totals as {WI}, {EDD}."""

    def main():
        jobs = rules.read()
        results = {name: getattr(rules, name)(jobs) for name in ("wi", "edd", "spt", "mdd")}
        values = {name: rules.text(result) for name, result in results.items()}
        values |= {name.upper(): rules.total(result) for name, result in results.items()}
        columns = zip(*(rules.ids(results[name]) for name in ("edd", "wi", "spt")), strict=True)
        values["columns"] = "\n".join(f"{k} {a} {b} {c}" for k, (a, b, c) in enumerate(columns, 1))
        values["table"] = "\n".join(" ".join(map(str, row)) for row in rules.rows(results["mdd"]))
        late = [str(row[-1]) for row in rules.rows(results["wi"])]
        if_late = f"Total tardiness: {values['WI']}" if values["WI"] else "On time"
        others = {"late": " ".join(late), "sum": " + ".join(late), "if_late": if_late}
        others |= {"mean": f"{values['WI'] / len(jobs):.1f}", "greatest": max(map(int, late))}
        print(form.format(**values, **others, jobs=rules.text(jobs), n=len(jobs)))

    return main


@pytest.mark.parametrize("path", PROGRAMS, ids=lambda path: path.stem)
def test_an_assignment_is_judged_on_its_wi(path):
    code = compile(path.read_text("utf-8"), path.name, "exec")
    assert failure_of(lambda: exec(code, {})) is None
    assert failure_of(lambda: exec(code, {}), "wrong") == "sequence"
    if path.stem not in ("banner_and_echo", "best_of_all", "brute_force"):  # MDD is not their last
        assert failure_of(lambda: exec(code, {}), "wrong", rule="mdd") is None


@pytest.mark.parametrize(
    "form",
    [
        "{wi}\nEDD order: {edd}",
        "{wi}  <- W-I\n{edd}  <- EDD order",
        "W-I: {wi} | SPT: {spt} | MDD: {mdd}",
        "Sequence: {wi}\nJobs sorted by EDD:\n{edd}",
        "Position EDD W-I SPT\n{columns}",
        "Sorted: {edd}\nEDD + W-I: {wi}",
        "== EDD ==\n{edd}\nStep 2: W-I\n{wi}\nStep 3: MDD\n{mdd}",
        "W-I: {wi}\nOptimal: {spt}",
        "W-I: {wi}\nMDD: {mdd}\nBest rule: W-I\nSequence: {mdd}",
        "W-I: {edd}\nBest W-I sequence: {wi}",
        "== W-I ==\n{wi}\nBest found\n{mdd}",
        "Wilkerson-Irwin\nJobs: {jobs}\nSequence: {wi}",
        "Wilkerson-Irwin\n{edd}\nOptimal sequence: {wi}",
        "Initial W-I sequence: {edd}\nBest sequence: {wi}",
        "W-I iteration 1: {spt}\nBest sequence: {wi}",
        "{jobs}\nStep 1: sort by EDD\nworking\n{wi}",
        "Job list: {jobs}\nEDD\nSequence: {wi}",
        "Sorted: {edd}\nFinal sequence (from EDD): {wi}",
        "Sorted: {edd}\nEDD with swaps: {wi}",
        "Jobs by date: {edd}\nEDD with swaps: {wi}\nSPT: {spt}",
        "Jobs by date: {edd}\nEDD + W-I: {wi}\nSPT: {spt}",
        "Sorted: {edd}\nResult: {wi} (better than EDD)",
        "== EDD ==\nTotal tardiness: {EDD}\n== Mine ==\n{wi}\n== MDD ==\n{mdd}",
    ],
)
def test_the_answer_is_found_by_the_programs_own_word(form):
    assert failure_of(printing(form)) is None
    assert failure_of(printing(form), "wrong") == "sequence"


@pytest.mark.parametrize(
    "form",
    [
        "W-I: not written yet\nMDD: {mdd}",
        "== Wilkerson-Irwin ==\n[]\n== MDD ==\n{mdd}",
        "W-I: to do\nMDD\n{table}",
        "Sequence: {jobs}\nMDD: {mdd}",
        "W-I: {edd}\nBest: {mdd}",
        "W-I: {spt}\nEDD: {wi}",
    ],
)
def test_no_other_rule_stands_in_for_an_unfinished_wi(form):
    assert failure_of(printing(form))


def test_a_table_is_read_though_long_numbers_run_together():
    def main():
        for row in rules.rows(rules.wi(rules.read())):
            print("{:<3} {:5}{:6}{:5}{:5}".format(*row))

    assert failure_of(main) is None


def test_plain_mdd_passes_on_sequences_alone():
    main = printing("Jobs: {jobs}\nMDD: {mdd}")
    assert failure_of(main) is None
    assert failure_of(main, needs_states=True) == "incomplete"
    assert failure_of(printing("Hello"), needs_states=True) == "incomplete"


@pytest.mark.parametrize(
    "form",
    [
        "{wi}\nTotal tardiness of the {n} jobs is {WI}",
        "Total tardiness: {EDD}\n{wi}\nTotal tardiness: {WI}",
        "{wi}\nTotal tardiness: {SPT}\nSum of tardiness: {WI}",
        "{wi}\nTotal tardiness (n = {n}): {WI}",
        "{wi}\nTotal tardiness: {WI}\nTotal tardiness reduced by {EDD}",
        "W-I: {wi}\nTotal tardiness: {WI}\nEDD: {edd}\nTotal tardiness: {EDD}",
        "W-I: {wi}\nMDD: {mdd}\nW-I tardiness: {WI}, SPT tardiness: {SPT}",
        "Total tardiness: {EDD}\nEDD: {edd}\nTotal tardiness: {WI}\nW-I: {wi}\n"
        "Total tardiness: {SPT}\nSPT: {spt}",
        "{wi}\nTotal tardiness: {WI}\n\nEDD rule\nTotal tardiness: {EDD}",
        "W-I: {wi}\nTotal tardiness: {WI}\nBest total tardiness: {SPT}",
    ],
)
def test_the_total_belongs_to_the_sequence_that_was_read(form):
    assert failure_of(printing(form)) is None
    assert failure_of(printing(form.replace("{WI}", "1{WI}"))) == "total"


@pytest.mark.parametrize(
    "form",
    [
        "{wi}\nTardiness: {late}",
        "{wi}\nTotal tardiness with SPT: {SPT}",
        "{wi}\nMakespan: 1.5",
        "{wi}\nTotal tardiness = {sum} = {WI}",
        "{wi}\nTotal tardiness: {EDD} -> {WI}",
        "W-I: {wi}\n{if_late}\nSPT: {spt}\nTotal tardiness: {SPT}",
    ],
)
def test_no_other_number_is_taken_for_the_total(form):
    assert failure_of(printing(form)) is None


@pytest.mark.parametrize(
    ("form", "text", "kind"),
    [
        ("Mine: {wi}\nTheirs: {spt}", "MINE", None),
        ("Mine: {wi}\nTheirs: {spt}", "theirs", "sequence"),
        ("Mine\n----\n{wi}\n{spt}", "mine", None),
        ("Order: {spt}\nOrder: {wi}\n{edd}", "order", None),
        ("theirs: {spt}, mine: {wi}, other: {edd}", "mine", None),
        ("{wi} <- mine, tardiness {WI}\n{spt}", "mine", None),
        ("EDD: {wi}\nW-I: {spt}", "EDD", None),
        ("Total tardiness: 1{WI}\nMine: {wi}", "mine", "total"),
        ("Mine: {wi}", "ours", "no answer"),
        ("Mine: {wi}\nMine is done", "mine", "no answer"),
        ("W-I: {wi}\nW-I tardiness: {WI}\nMDD: {mdd}", "W-I", "no answer"),
    ],
)
def test_answer_ends_all_guessing(form, text, kind):
    assert failure_of(printing(form), answer_text=text) == kind


@pytest.mark.parametrize(("error", "kind"), [(0, None), (1, "total")])
def test_the_total_in_a_json_result_is_checked(error, kind):
    def main():
        jobs = rules.wi(rules.read())
        result = {"sequence": rules.ids(jobs), "tardiness": rules.total(jobs) + error}
        print(json.dumps({"states": [], "result": {"wi": result}}))

    assert failure_of(main) == kind


def test_answer_picks_among_json_objects():
    def main():
        jobs = rules.read()
        for name, rule in (("first", rules.wi), ("second", rules.spt)):
            print(name, json.dumps({"states": [], "sequence": rules.ids(rule(jobs))}))

    assert failure_of(main, answer_text="first") is None
    assert failure_of(main, answer_text="second") == failure_of(main) == "sequence"


@pytest.mark.parametrize(("tardiness", "kind"), [(0, None), (1, "total")])
def test_a_total_is_owed_whenever_a_job_is_late(tardiness, kind):
    instance = Instance([Job("1", 2, 2 - tardiness)])
    failure = judge(Answer(["1"], owes_total=True), instance, Assignment())
    assert (failure and failure.kind) == kind
    assert judge(Answer(["1"]), instance, Assignment()) is None

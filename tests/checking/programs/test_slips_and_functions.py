"""Programs that work on their own data or slip in reading ours, and functions."""

import json
import re
import sys
from itertools import count
from pathlib import Path

import pytest

from tests.cases import python
from tests.checking.sources import RIGHT, changed, describe_guess, run, verdict_on
from wi_tui import assert_correct


def script(cli, source, options="", status=1):
    Path("p.py").write_text(source, "utf-8")
    return cli(
        "test --cases 12", options, "--", Path(sys.executable), "-S p.py", status=status
    ).stdout


@pytest.mark.parametrize(
    "source",
    [
        "print('Sequence:', [3, 1, 2, 5, 4]); print('took', __import__('time').time())",
        "print('Sequence: C - B - A - D')",
        "import random; print('Answer:', random.sample(range(7), 7))",
        "print(*[3, 1, 2, 5, 4, 12, 11, 6, 7, 9, 8, 10])",
    ],
)
@pytest.mark.usefixtures("no_time_to_shrink")
def test_a_program_with_jobs_of_its_own_is_told_how_to_read_ours(cli, source):
    assert json.loads(script(cli, source, "--json"))["failure"]["kind"] == "input not read"
    told = script(cli, source)
    assert "check FILE --sequence" in told
    lines = "\n".join(re.findall(r"(?m)^  ((?:import|rows|jobs) .*)", told))
    echo = script(cli, f"{lines}\nprint(*[job[0] for job in jobs])", "--json")
    assert json.loads(echo)["failure"]["kind"] == "sequence"


@pytest.mark.parametrize(
    ("source", "options", "words"),
    [
        ("open('my_jobs.txt')", "", "csv.DictReader(sys.stdin)"),
        ("int(input('How many jobs? '))", "", "csv.DictReader(sys.stdin)"),
        ("import sys; print(*'ABCDEFGHIJKL'[: len(sys.stdin.readlines()) - 1])", "", "1, 2, 3"),
        ("print({'states': [len(open(0).read())]})", "--states", "json.dumps"),
    ],
)
def test_a_slip_in_reading_or_printing_gets_its_hint_above_the_jobs(cli, source, options, words):
    told = script(cli, source, options)
    assert told.index(words) < told.index("job,t,d\n1,")


def test_a_notebook_is_pointed_to_assert_correct(cli):
    Path("wi.ipynb").write_text('{"cells": [], "metadata": {}}', "utf-8")
    told = cli("test --", Path(sys.executable), "wi.ipynb", status=1).stdout
    assert "assert_correct" in told


STABLE = "sorted(waiting + [{}], key=lambda job: job[0])"
MISTAKES = {
    "leaves out Steps 3 and 4": ("while done:", "while False:"),
    "looks back only once": ("passed += 1", "break"),
    "needs both clauses": (") or ", ") and "),
    "goes behind those with its due date": (
        *("sorted(jobs)", "sorted(jobs, key=lambda job: job[0])"),
        *("sorted(waiting + [beta])", STABLE.format("beta")),
        *("sorted(waiting + [alpha])", STABLE.format("alpha")),
    ),
}


@pytest.mark.parametrize("cause", MISTAKES)
def test_the_commonest_mistakes_are_named(cause):
    assert cause in describe_guess(verdict_on(changed(*MISTAKES[cause])).mistakes, "")


def function_of(source, finish=list, first=0):
    def function(t, d):
        print("working")
        rows = [(k, *job) for k, job in enumerate(zip(t, d, strict=True), first)]
        t.clear()  # the lists are its own
        return finish(job[2] for job in run(source, rows)[0])

    return function


@pytest.mark.parametrize(("finish", "first"), [(list, 0), (iter, 1), (lambda s: map(float, s), 0)])
def test_a_right_function_holds(finish, first, capsys):
    told = assert_correct(function_of(RIGHT, finish, first), cases=40)
    assert told == "All 40 cases hold: the function agrees with W-I in the strict form."
    assert capsys.readouterr().out == ""


def test_a_wrong_function_gets_a_small_case_and_the_cause():
    function = function_of(changed(" < max", " <= max"))
    with pytest.raises(AssertionError) as error:
        assert_correct(function)
    assert re.search(r"t = \[\d, \d(, \d)?\]\n  d = .*\n\nIt returns \[", str(error.value))
    assert 'give form="conventional"' in str(error.value)
    assert "conventional form" in assert_correct(function, form="conventional", cases=30)
    assert "MDD" in assert_correct(function, rule="mdd", cases=30)


@pytest.mark.parametrize(
    ("function", "words"),
    [
        (
            lambda t, d: None,
            r"\nIt returns None, and not just the jobs' positions.* a return missing",
        ),
        (lambda t, d: (list(range(len(t))), 40), r"It returns \[\[0, 1"),
        (lambda t, d: count(), "does not name each job once"),
        (lambda t, d: [2, 0, 1], "does not use its arguments"),
    ],
)
def test_a_result_that_is_no_sequence_is_a_fault(function, words):
    with pytest.raises(AssertionError, match=words):
        assert_correct(function)


def test_an_exception_in_the_function_is_a_fault_and_is_chained():
    with pytest.raises(AssertionError, match="It raises ZeroDivisionError") as error:
        assert_correct(function_of(changed("    a, b = w", "    1 / (len(jobs) - 3); a, b = w")))
    assert isinstance(error.value.__cause__, ZeroDivisionError)
    assert "Shrunk to 3 jobs" in str(error.value)


@pytest.mark.parametrize(
    ("options", "error"),
    [({"rule": "edd"}, ValueError), ({"form": "x"}, ValueError), ({"cases": 0}, ValueError)],
)
def test_its_own_arguments_are_checked(options, error):
    with pytest.raises(error, match=next(iter(options))):
        assert_correct(function_of(RIGHT), **options)
    with pytest.raises(TypeError, match="not its result"):
        assert_correct([0, 1])


def test_it_loads_no_screen_and_writes_no_file():
    code = (
        "import sys, wi_tui\n"
        "try: wi_tui.assert_correct(lambda t, d: range(len(t)))\n"
        "except AssertionError: print('textual' in sys.modules)"
    )
    assert (python("-c", code).stdout.strip(), list(Path().iterdir())) == (b"False", [])

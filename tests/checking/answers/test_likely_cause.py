"""What `verify` says of a program with one typical mistake."""

import json
from pathlib import Path

import pytest

from tests.checking.sources import describe_guess
from tests.programs.student import run
from wi_tui.checking.answers.usual_mistakes import usual_mistakes

JOBS = [(8, 6), (9, 7), (6, 8), (2, 13), (7, 26), (4, 26), (3, 14), (5, 15), (1, 16)]


def verified(cli, mistake="none", options="", status=1, change=list):
    jobs = [{"job": str(k), "t": t, "d": d} for k, (t, d) in enumerate(JOBS, 1)]
    Path("t.json").write_text(
        json.dumps({"jobs": jobs, "states": change(run(jobs, mistake))}), "utf-8"
    )
    return cli("verify t.json", options, status=status).stdout


@pytest.mark.parametrize(
    ("mistake", "step", "cause"),
    [
        (
            "less_or_equal",
            "state 2. Step 3: does job 1 stay ahead of job 3? No: JUMP CONDITION · TIE",
            "The conventional form matches the whole",
        ),
        ("keeps_T", "state 3. Step 4: job 3 JUMPS job 1", "Perhaps it does not lower T in Step 4"),
        ("file_order", "Before the first step", "Perhaps it leaves equal due dates in file order"),
        ("front", "The step that led there", "Perhaps it puts a job back at the front"),
        ("logs_after", "Before the first step", "Perhaps it logs each state after its step"),
    ],
)
def test_the_step_and_the_cause_are_named(cli, mistake, step, cause):
    told = verified(cli, mistake)
    assert step in told
    assert [line for line in told.splitlines() if line.startswith(("Perhaps", "The conv"))] == [
        next(line for line in told.splitlines() if line.startswith(cause))
    ]


def test_the_step_is_explained_with_its_numbers_and_what_was_done_in_its_place(cli):
    told = verified(cli, "never_jumps")
    assert "first differs at state 3" in told
    assert "8 − 8 + 8 = 8 < 8  no" in told
    assert "After this Step 3, your scheduled list holds jobs 1, 3. It should hold job 1." in told
    assert "form matches" not in told


def test_numbering_from_1_and_rounding_noise(cli):
    def from_one(states):
        return [state | {"index": k} for k, state in enumerate(states, 1)]

    assert "numbers the states from 1" in verified(cli, change=from_one)
    noisy = verified(cli, change=lambda states: [s | {"T": s["T"] * (1 + 2e-16)} for s in states])
    assert "Perhaps that is rounding noise" in noisy


def test_a_trace_that_stops_early_says_so(cli):
    told = verified(cli, change=lambda states: states[:-2])
    assert "State 36 is missing. It is a Step 2 with no job left to test." in told
    assert "matches" not in told
    assert "the whole run" in verified(cli, options="--complete", status=0)


@pytest.mark.parametrize(
    "wrap", [lambda r: r, lambda r: {"result": r}, lambda r: {"result": {"wi": r}}]
)
def test_a_trace_that_holds_only_a_result_is_checked(cli, wrap):
    jobs = [{"t": 41, "d": 0}, {"t": 5, "d": 51}, {"t": 7, "d": 53}]
    for sequence, status, words in [([2, 3, 1], 0, "matches"), ([1, 2, 3], 1, "conventional form")]:
        Path("t.json").write_text(
            json.dumps({"start": 10, "jobs": jobs} | wrap({"sequence": sequence})), "utf-8"
        )
        assert words in cli("verify t.json", status=status).stdout


def test_a_guess_names_its_steps_unless_it_may_be_in_all():
    signs = {each.steps: each for each in usual_mistakes("strict") if "tests with" in each.what}

    def told(*choices):
        return describe_guess([signs[steps] for steps in choices], "it")

    assert "<, in Step 3 alone: " in told((3,))
    assert "<, in all three tests: " in told((1, 2, 3))
    assert "<, in Step 3 alone, or in Steps 2 and 3: " in told((3,), (2, 3))
    assert "Step" not in told((3,), (1, 2, 3))
    assert describe_guess(usual_mistakes("strict"), "it") == ""


@pytest.mark.parametrize(("due", "blamed"), [("0.3", True), ("0.25", False)])
def test_rounding_is_blamed_only_for_a_test_with_equal_sides(cli, due, blamed):
    jobs = f'[{{"id": 1, "t": 0.2, "d": 0}}, {{"id": 2, "t": 0.1, "d": {due}}}]'
    states = '[{"step": 1}, {"scheduled": [1]}]'
    Path("t.json").write_text(f'{{"start": 0.1, "jobs": {jobs}, "states": {states}}}', "utf-8")
    assert ("exactly equal, in decimals" in cli("verify t.json", status=1).stdout) == blamed

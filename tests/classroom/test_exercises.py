from itertools import combinations

import pytest

from tests.cases import open_repairs
from tests.study.test_optimum import brute_force
from wi_tui import wilkerson_irwin
from wi_tui.classroom.exercises import LEAST_JOBS, exercise
from wi_tui.core.steps import tested_pair as pair_of


@pytest.mark.parametrize("jobs", [5, 9])
def test_an_exercise_is_small_and_has_each_feature(jobs):
    for features in [*combinations(LEAST_JOBS, 1), *combinations(LEAST_JOBS, 2), LEAST_JOBS]:
        instance = exercise(jobs, features, seed=jobs)
        run = list(wilkerson_irwin(instance))
        present = {
            "jump": any(state.outcome == "jump" for state in run),
            "tie": any(pair.is_tie for pair in filter(None, map(pair_of, run))),
            "repair": any(s.outcome == "swap" and open_repairs(run)[s.index] for s in run),
            "suboptimal": brute_force(instance) < instance.tardiness(run[-1].scheduled),
        }
        assert all(present[feature] for feature in features)
        assert len(run) - 1 <= 3 * jobs
        assert all(1 <= job.t <= 9 and 1 <= job.d <= 9 * jobs for job in instance.jobs)


def test_no_exercise_has_equal_jobs():
    for seed in range(1, 60):
        assert len({(job.t, job.d) for job in exercise(6, ["jump", "tie"], seed).jobs}) == 6


def test_the_command(cli):
    made = cli("generate --jobs 6 --with tie,jump --seed 4").stdout
    assert cli(made.splitlines()[0].removeprefix("# wi-tui")).stdout == made
    assert made != cli("generate --jobs 6 --with tie,jump --seed 5").stdout
    for options, error in [
        ("--jobs 2 --with jump", "jump needs at least 3 jobs"),
        ("--jobs 3 --with tie,suboptimal", "at least 4 jobs"),
        ("--jobs 99 --with jump", "at most 15"),
        ("--jobs 5 --with jmp", "'jmp' is none of"),
        ("--jobs 5 --with jump --tf 1", "takes no"),
    ]:
        assert error in cli("generate", options, status=2).stderr


def test_a_search_that_finds_nothing_says_so(cli, monkeypatch):
    monkeypatch.setattr("wi_tui.classroom.exercises._MOST_ATTEMPTS", 1)
    assert "try another seed" in cli("generate --jobs 9 --with tie,suboptimal", status=2).stderr

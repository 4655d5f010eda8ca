"""The public `generate` and `optimum`, and what the public API says of a wrong type."""

from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pytest

import wi_tui
from tests.cases import JUMPS
from wi_tui import InputError, Instance, Job, Run, generate, load, mdd, optimum, wilkerson_irwin

JOBS = load(JUMPS)


@pytest.mark.parametrize("number", [float, Fraction, Decimal])
def test_generate_gives_what_the_command_gives(cli, number):
    cli("generate --jobs 20 --rdd 0.6 --tf 0.40 --seed 7 -o j.csv")
    assert generate(20, number("0.6"), number("0.40"), 7) == load("j.csv")
    Path("j.csv").write_text(cli("generate --jobs 5").stdout, "utf-8")
    assert generate(5) == load("j.csv")


def test_optimum_says_whether_it_is_proved():
    best = optimum(JOBS)
    assert (best.tardiness, best.proved, JOBS.tardiness(best.sequence)) == (39, True, 39)
    assert not optimum(generate(300, 0.2, 0.6), time_limit=0).proved


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda: JOBS.tardiness(["A", "B"]), "tardiness takes Job objects, not ids .* 'A'"),
        (lambda: JOBS.tardiness(mdd(JOBS)), "tardiness takes Job objects"),
        (lambda: Instance([("A", 1, 2)]), "an Instance takes Job objects"),
        (lambda: Job("A", 1, 0.1), "a time must be"),
        (lambda: Instance(JOBS.jobs, 0.5), "a time must be"),
        (lambda: optimum(JOBS.jobs), "an Instance is needed, not a tuple"),
        (lambda: Run("jobs.csv"), "an Instance is needed, not a str"),
        (lambda: next(mdd([])), "an Instance is needed"),
        (lambda: next(wilkerson_irwin([])), "an Instance is needed"),
        (lambda: Run(JOBS).state(1.5), "a state's number must be an int"),
        (lambda: Run(JOBS).states(0, "9"), "a state's number must be an int"),
        (lambda: optimum(JOBS, "10"), "time_limit must be a number"),
        (lambda: generate(5.0), "jobs must be an int"),
        (lambda: generate(5, "0.2"), "rdd must be a number"),
        (lambda: generate(5, seed=None), "seed must be an int"),
    ],
)
def test_a_wrong_type_is_named(call, error):
    with pytest.raises(TypeError, match=error):
        call()


@pytest.mark.parametrize(
    "call",
    [
        lambda: generate(0),
        lambda: generate(5, tf=1.2),
        lambda: generate(5, float("nan")),
        lambda: optimum(JOBS, -1),
        lambda: optimum(JOBS, float("nan")),
    ],
)
def test_a_value_out_of_range_is_refused(call):
    with pytest.raises(InputError):
        call()


def test_a_whole_number_finds_its_state_whatever_its_type():
    run = Run(generate(30, 0.2, 0.8, 1))
    for index in range(0, min(run.steps, 400), 7):
        assert run.state(float(index)) == run.state(index)
    assert list(run.states(199.0, 201.0)) == list(run.states(199, 201))


def test_the_public_api_is_these_names():
    classes = "InputError Instance Job Pick Run State"
    assert (
        wi_tui.__all__
        == f"{classes} assert_correct generate load mdd optimum wilkerson_irwin".split()
    )

"""No wrong program passes, and no cause is offered that is not the program's own."""

import re
from random import Random

import pytest

from tests.checking.sources import (
    RIGHT,
    as_ids,
    as_json,
    changed,
    describe_guess,
    difference_from_right,
    numbers_in_order,
    one_token_changes,
    other_cases,
    really_differs,
    verdict_on,
)
from wi_tui.checking.answers.likely_cause import predicted_sequence
from wi_tui.checking.programs.cases import LARGEST_NUMBER, MOST_STEPS, as_instance, make_cases
from wi_tui.checking.programs.coverage import describe_coverage
from wi_tui.timeline.run import Run

READ = "(int(d), int(t), int(name))"
SORT = "waiting = sorted(jobs)"
SLIPS = {
    # The program, and the most jobs that its smallest failing case may have.
    "times as text": (
        changed("beta[1] <= gamma[1]", "str(beta[1]) <= str(gamma[1])"),
        4,
    ),
    "due dates sorted as text": (
        changed(SORT, "waiting = sorted(jobs, key=lambda job: (str(job[0]), job[1]))"),
        4,
    ),
    "one digit of t": (changed(READ, "(int(d), int(t[0]), int(name))"), 4),
    "three digits of d": (changed(READ, "(int(d[:3]), int(t), int(name))"), 4),
    "times in a byte": (changed(READ, "(int(d), int(t) % 256, int(name))"), 4),
    "T in 16 bits": (changed("if T + max", "if (T + 2**15) % 2**16 - 2**15 + max"), 12),
    "the sign of d is lost": (changed(READ, "(abs(int(d)), int(t), int(name))"), 4),
    "d is unsigned": (changed(READ, "(int(d) % 2**32, int(t), int(name))"), 4),
    "d is at least 0": (changed(READ, "(max(int(d), 0), int(t), int(name))"), 4),
    "a zero time ends the input": (changed("in rows]", "in rows if int(t)] or [(0, 0, 1)]"), 2),
    "t is at least 1": (changed(READ, "(int(d), int(t) or 1, int(name))"), 4),
    "equal jobs fall together": (
        changed(SORT, "waiting = sorted({job[:2]: job for job in jobs}.values())"),
        2,
    ),
    "ids of one digit": (changed(READ, "(int(d), int(t), int(name[-1]))"), 10),
    "an array of 10": (changed("in rows]", "in rows[:10]]"), 11),
    "an array of 32": (changed("in rows]", "in rows[:32]]"), 33),
    "an array of 64": (changed("in rows]", "in rows[:64]]"), 65),
    "looks back at 3": (changed("while done:", "while done and passed <= 3:"), 8),
    "looks back at 20": (changed("while done:", "while done and passed <= 20:"), 26),
    "looks back at 50": (changed("while done:", "while done and passed <= 50:"), 60),
    "gives up after 100 steps": (
        changed(
            "    while True:",
            "    for turn in range(999):",
            "while done:",
            "while done and turn < 60:",
        ),
        14,
    ),
}
STEP_1 = "max(a[1], b[1]) < max(a[0], b[0]) or a[1] <= b[1]"
STEP_2 = "max(beta[1], gamma[1]) < max(beta[0], gamma[0]) or beta[1] <= gamma[1]"
STEP_3 = "max(alpha[1], beta[1]) < max(alpha[0], beta[0]) or alpha[1] <= beta[1]"
BY_D = "def by_d(jobs):\n    return sorted(jobs, key=lambda job: (job[0], job[2]))\n"
WRONG_TESTS = {
    "tests with ≤ where": (" < ", " <= "),
    "has < for ≤ in the second": (" <= ", " < "),
    "takes the shorter t": ("max", "min"),
    "takes the earlier d": ("< max", "< min"),
}
KNOWN = {
    f"{what}.*in Step {number} alone": changed(test, test.replace(old, new, 1))
    for what, (old, new) in WRONG_TESTS.items()
    for number, test in enumerate((STEP_1, STEP_2, STEP_3), 1)
} | {
    "pair at T, and": changed("start = T - alpha[1]", "start = T"),
    r"pair at T − t\(β\)": changed("start = T - alpha[1]", "start = T - beta[1]"),
    "does not lower T": changed("T -= alpha[1]", "pass"),
    "by β's time": changed("T -= alpha[1]", "T -= beta[1]"),
    "the job before α": changed("T -= alpha[1]", "T -= done[-1][1] if done else 0"),
    "equal due dates in file order": changed("sorted(", "by_d(", "def solve", f"{BY_D}def solve"),
    "back at the front": changed(
        "sorted(waiting + [beta])",
        "[beta] + waiting",
        "sorted(waiting + [alpha])",
        "[alpha] + waiting",
    ),
    "≤ where.*in Steps 2 and 3": changed(
        STEP_2, STEP_2.replace(" < ", " <= "), STEP_3, STEP_3.replace(" < ", " <= ")
    ),
}


def assert_causes_are_its_own(verdict, source):
    """A cause that is offered must give the program's answers on cases that it has never seen."""
    if describe_guess(verdict.mistakes, ""):
        for case in other_cases()[:300]:
            predicted = predicted_sequence(verdict.mistakes[0], as_instance(case), "strict")
            assert numbers_in_order(source, case) == (predicted and [(j.t, j.d) for j in predicted])


@pytest.mark.parametrize("show", [as_ids, as_json])
def test_the_right_program_passes(show):
    assert verdict_on(RIGHT, show).held == 200


@pytest.mark.parametrize("source", list(one_token_changes()), ids=difference_from_right)
def test_a_one_token_change_fails_exactly_if_it_changes_an_answer(source):
    verdict = verdict_on(source, seed=Random(source).randrange(1_000))
    assert bool(verdict.smallest) == really_differs(source)
    assert_causes_are_its_own(verdict, source)


@pytest.mark.parametrize(("source", "most_jobs"), SLIPS.values(), ids=SLIPS)
def test_a_slip_of_size_type_or_sign_is_caught_and_given_no_false_cause(source, most_jobs):
    verdict = verdict_on(source)
    assert len(verdict.smallest.case) <= most_jobs
    assert verdict.mistakes == []


@pytest.mark.parametrize("number", range(len(KNOWN)))
def test_a_usual_mistake_is_named_and_shrunk(number):
    """States take longer to check, so they are printed by one in four, and where only they tell."""
    cause, source = list(KNOWN.items())[number]
    verdict = verdict_on(source, as_json if number % 4 == 0 else as_ids)
    if not verdict.smallest:
        assert not really_differs(source)
        verdict = verdict_on(source, as_json)
    case = verdict.smallest.case
    assert len(case) <= 5
    assert max(max(t, abs(d)) for t, d in case) <= 20
    if verdict.smallest.failure.kind != "timeout":
        guess = describe_guess(verdict.mistakes, "")
        assert re.search(cause, guess), (guess, verdict.mistakes)


def test_one_wrong_sign_is_blamed_on_neither_form():
    source = KNOWN["tests with ≤ where.*in Step 3 alone"]
    guesses = [verdict_on(source, form=form).mistakes for form in ("strict", "conventional")]
    assert [[mistake.steps for mistake in each] for each in guesses] == [[(3,)], [(1, 2)]]


def test_two_mistakes_at_once_get_no_guess():
    source = changed("T -= alpha[1]", "pass", STEP_1, STEP_1.replace(" < ", " <= "))
    assert verdict_on(source).mistakes == []


def test_a_guess_that_fits_only_the_failures_is_not_offered():
    """It has ≤ everywhere, but only while there are few jobs."""
    source = changed(" < max", " - (len(jobs) < 5) < max")
    assert verdict_on(source, cases=10).mistakes == []
    assert verdict_on(changed(" < max", " - 1 < max"), cases=30).mistakes[0].is_other_form


@pytest.mark.parametrize("show", [as_ids, as_json])
def test_equal_jobs_may_come_out_either_way_round(show):
    last_first = "sorted(\\1, key=lambda job: (job[:2], -job[2]))"
    for first_sort_only in (0, 1):
        source = re.sub(r"sorted\((.*)\)", last_first, RIGHT, count=first_sort_only)
        assert verdict_on(source, show, cases=80).held == 80


@pytest.mark.parametrize("show", [as_ids, as_json])
def test_an_equal_job_cannot_stand_in_for_its_twin(show):
    source = changed(SORT, "waiting = sorted({j[:2]: j for j in jobs}[job[:2]] for job in jobs)")
    (first, second) = verdict_on(source, show).smallest.case
    assert first == second


def test_going_on_counts_the_cases_that_hold():
    source = SLIPS["an array of 10"][0]
    verdict = verdict_on(source, cases=60, go_on=True)
    small = [case for case in make_cases(60, 1) if len(case) <= 10]
    assert (verdict.run, verdict.held, verdict.first_failed) == (60, len(small), len(small) + 1)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_the_cases_are_varied_and_short(seed):
    cases = make_cases(200, seed)
    assert len(cases) == 200
    assert max(Run(as_instance(case)).steps for case in cases) <= MOST_STEPS
    assert all(t >= 0 and max(t, abs(d)) <= LARGEST_NUMBER for case in cases for t, d in case)
    assert describe_coverage(cases, "strict") == (
        "1 to 72 jobs, with ties, jumps, times of 0, negative due dates and equal jobs"
    )


def test_a_pass_claims_only_what_its_cases_cover():
    told = describe_coverage([((9, 1), (8, 2), (7, 3)), ((1, 5), (2, 9), (3, 19))], "strict")
    assert told == "3 jobs, with jumps"

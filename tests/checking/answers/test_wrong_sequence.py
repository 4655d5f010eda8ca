"""Where a wrong sequence opens, and that what is said of that state is true of it."""

import re
from itertools import count, islice
from pathlib import Path
from random import Random

import pytest

from tests.cases import FORMS, hard, small_instances
from tests.checking.reopening import reopened, write_trace
from wi_tui import Instance, Job, generate, wilkerson_irwin
from wi_tui.checking.answers.equal_jobs import first_real_difference
from wi_tui.checking.answers.in_debugger import hold_sequence
from wi_tui.core import steps
from wi_tui.core.jobs import ids
from wi_tui.debugger.cursor import Debugger
from wi_tui.jobfiles.plain import job_file

FIVE = Instance(
    [Job(*job) for job in zip("ABCDE", [5, 7, 3, 6, 2], [6, 9, 10, 12, 14], strict=True)]
)


def with_a_slip(instance, form, wrong):
    """The sequence if the test with this number, counted from 0, is answered the other way."""
    number = count()

    def stays(pair):
        return pair.stays(form) != (next(number) == wrong)

    *_, last = steps.four_steps(instance, dict.fromkeys((1, 2, 3), stays), None)
    return last.scheduled


def states_with_a_test(instance, form):
    return [state for state in wilkerson_irwin(instance, form) if steps.tested_pair(state)]


def opened(instance, jobs, form="strict"):
    debugger = Debugger(instance, form)
    hold_sequence(debugger, ",".join(ids(jobs)))
    return debugger


@pytest.mark.parametrize(
    ("sequence", "state", "said"),
    [
        ("ACEBD", 9, "B should not stay ahead of D. If it does, W-I gives your sequence."),
        ("ABCDE", 1, "W-I puts C ahead of B"),
        ("ACBED", 3, "W-I puts D ahead of B"),
    ],
)
def test_check_and_the_debugger_point_to_the_slip(cli, sequence, state, said):
    Path("j.csv").write_text(job_file(FIVE), "utf-8")
    assert f"State {state}, Step" in cli("j.csv --sequence", sequence).stdout
    told = cli("check j.csv --exact --sequence", sequence, status=1).stdout
    assert f"See state {state}. Here {said}" in told


def test_an_answer_with_one_wrong_test_opens_at_a_test_that_explains_it():
    random, unexplained = Random(0), 0
    for seed in range(120):
        instance, form = generate(random.randint(5, 12), 0.6, 0.6, seed), random.choice(FORMS)
        tests = states_with_a_test(instance, form)
        mine = with_a_slip(instance, form, random.randrange(len(tests)))
        debugger = opened(instance, mine, form)
        finding = debugger.view().finding
        if not (finding.is_right or finding.cause):
            unexplained += 1
            assert with_a_slip(instance, form, tests.index(debugger.state)) == mine
    assert unexplained > 60


def test_whatever_is_said_of_a_state_is_true_of_it():
    random, kinds = Random(1), set()
    for instance in small_instances(400, most_jobs=7):
        form = random.choice(FORMS)
        tests = states_with_a_test(instance, form)
        mine = random.sample(instance.jobs, len(instance.jobs))
        if tests and random.random() < 0.6:
            mine = with_a_slip(instance, form, random.randrange(len(tests)))
        debugger = opened(instance, mine, form)
        state, right, finding = debugger.state, debugger.table.answer, debugger.view().finding
        assert finding.is_right == (first_real_difference(mine, right) is None)
        said = finding.at_the_step.replace("job ", "")
        after = next(islice(wilkerson_irwin(instance, form), state.index + 1, None), None)
        pair = steps.tested_pair(state)

        if match := re.match(r"Here (\w+) should (not )?stay ahead of (\w+)\.", said):
            assert (match[1], match[3], not match[2]) == (pair.i.id, pair.j.id, pair.stays(form))
            others = dict(finding.other_states)
            for number, test in enumerate(tests if "gives your sequence" in said else ()):
                explains = first_real_difference(with_a_slip(instance, form, number), mine) is None
                assert explains == (test.index in (state.index, *others))
            kinds.add("one test" if "gives your sequence" in said else "a mistake's test")
        elif match := re.match(
            r"Here W-I puts (\w+) ahead of (\w+), and that is their final", said
        ):
            ahead, behind = pair[:2] if pair.stays(form) else pair[1::-1]
            assert match.groups() == (ahead.id, behind.id)
            assert right.index(ahead) < right.index(behind)
            assert mine.index(behind) < mine.index(ahead)
            kinds.add("a pair")
        elif match := re.match(r"Here T should (become|be) (\S+), not", said):
            assert float(match[2]) == float((state if match[1] == "be" else after).T)
            kinds.add("T")
        elif match := re.match(r"Here the pivot should (become|be) (\w+), not", said):
            assert match[2] == after.beta.id
        elif match := re.match(
            r"Here the unscheduled list should (become|be) \((?:…, )?(.*?)\)", said
        ):
            lists = [", ".join(ids(each.unscheduled)) for each in (state, after)]
            assert any(re.sub(r", \+.*", "", match[2]) in each for each in lists)
        elif match := re.match(r"Here Step (\d) should come next", said):
            assert int(match[1]) == after.step
        elif match := re.match(
            r"Here (\w+) gets its final position, (\d+)\. Yours has (\w+)", said
        ):
            position = int(match[2]) - 1
            assert after.scheduled == right[: position + 1]
            assert (match[1], match[3]) == (right[position].id, mine[position].id)
        else:
            assert finding.is_right, said
    assert kinds >= {"one test", "a mistake's test", "a pair"}


def test_in_a_run_too_long_to_search_it_opens_where_the_position_is_settled():
    *head, last_but_one, last = Debugger(hard(300)).table.answer
    debugger = opened(hard(300), [*head, last, last_but_one])
    assert debugger.table.steps > 10**9 and debugger.table.steps - debugger.state.index <= 4
    assert debugger.view().finding.difference[0].startswith("From position 299, yours gives")
    assert (
        f"job {last_but_one.id} gets its final position, 299" in debugger.view().finding.at_the_step
    )


@pytest.mark.parametrize(
    ("sequence", "position", "yours"),
    [("ACDB", 3, "has D there"), ("ACCDB", 3, "has C there"), ("AC", 3, "has none of the jobs")],
)
def test_so_does_an_answer_that_loses_or_repeats_a_job(sequence, position, yours):
    write_trace("mine.json", FIVE, sequence=list(sequence))
    debugger = reopened("mine.json")
    head = debugger.table.answer[:position]
    first = next(state for state in wilkerson_irwin(FIVE) if state.scheduled[:position] == head)
    assert debugger.state.index == first.index - 1
    assert f"E gets its final position, 3. Yours {yours}" in debugger.view().finding.at_the_step


def test_a_job_that_is_repeated_does_not_stand_for_its_equal():
    write_trace("mine.json", Instance([Job(name, 1, 9) for name in "ABC"]), sequence=list("AAC"))
    assert "B gets its final position, 2" in reopened("mine.json").view().finding.at_the_step


def test_two_tests_that_each_explain_an_answer_get_equal_weight():
    findings = (
        opened(instance, with_a_slip(instance, "strict", 0), "strict").view().finding
        for instance in small_instances(400, most_jobs=6)
        if states_with_a_test(instance, "strict")
    )
    finding = next(each for each in findings if len(each.other_states) == 1)
    first, ((second, _),) = finding.state, finding.other_states
    *_, either, at_first, at_second = finding.in_full()
    assert either == "One wrong test explains it, at any of these 2 steps."
    assert all("W-I gives your sequence" in line for line in (at_first, at_second))
    assert finding.remarks(999)[0] == f"See state {first} or {second}."
    for here, there in ((first, second), (second, first)):
        assert finding.remarks(here)[0].endswith(f"So would a wrong test at state {there}.")

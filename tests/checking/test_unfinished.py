"""Programs that print their states, and then crash, loop, or only log in their own way."""

import json
import re
import sys
from itertools import combinations
from pathlib import Path

import pytest

from tests.checking.answers import exported, reopened, survives_the_way
from tests.checking.programs import RIGHT, Endless, changed, compiled
from tests.checking.test_false_verdicts import BARE_STATES
from tests.checking.test_pin import Failed
from tests.screens import in_loop, using
from wi_tui.checking.judge import Assignment
from wi_tui.checking.program import Output
from wi_tui.checking.tester import ProgramTester
from wi_tui.tasks import complete

FORGETS_THE_EMPTY_LIST = changed("while done:", "while True:")
MISSPELLS = changed("done.pop()", "dnoe.pop()")
NEVER_REMOVES = changed("done.pop()", "continue")
LAYOUTS = BARE_STATES | {"an object": lambda states: json.dumps({"states": states})}
KEYS = ("step", "T", "scheduled", "beta", "unscheduled")


def logging(source, layout="one a line", edit=lambda states: states, first_id=1, trouble="flood"):
    """A program that prints each state as it comes. Its output ends where it does."""

    def program(text, progress):
        yield progress
        states = []

        def log(step, T, done, beta, waiting):
            if len(states) > 600:
                raise Endless
            scheduled, unscheduled = (
                [job[2] - 1 + first_id for job in jobs] for jobs in (done, waiting)
            )
            values = step, T, scheduled, beta and beta[2] - 1 + first_id, unscheduled
            states.append(dict(zip(KEYS, values, strict=True)))

        try:
            compiled(source)([line.split(",") for line in text.splitlines()[1:]], log)
        except Endless:
            return Output(
                LAYOUTS[layout](edit(states))[:-9], trouble, "It had not ended after 5 s."
            )
        except Exception as error:
            errors = f"Traceback:\n  here\n{type(error).__name__}: {error}\n"
            cut = re.sub(r"(?<=})\s*\]}?$", "", LAYOUTS[layout](edit(states)))
            return Output(cut, "crash", f"It crashed, with exit status 1:\n  {error}", errors)
        return Output(LAYOUTS[layout](edit(states)))

    return program


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(
    ("source", "kind", "said"),
    [
        (
            FORGETS_THE_EMPTY_LIST,
            "crash",
            "went on to Step 3, not 2.* It crashed later: IndexError",
        ),
        (MISSPELLS, "crash", r"crashed after it printed state \d: NameError: name 'dnoe'"),
        (NEVER_REMOVES, "flood", "It was stopped later: it had printed 2 MB"),
        (NEVER_REMOVES, "timeout", "It was stopped later: it had not ended after 5 s"),
    ],
    ids=["a wrong state", "right states", "flood", "timeout"],
)
@pytest.mark.usefixtures("no_time_to_shrink")
def test_it_opens_at_the_step_however_the_program_ended(cli, trial, layout, source, kind, said):
    failure = json.loads(trial(logging(source, layout, trouble=kind), "--states --json"))["failure"]
    assert failure["kind"] == kind and "plot window" not in failure["message"]
    debugger = reopened(failure["trace"])
    assert debugger.state.step == 4
    assert re.search(said, debugger.view().finding.difference[0])
    assert re.search("crashed|stopped", survives_the_way(cli, debugger))
    exported(debugger, "bug.md")
    assert re.search(said, Path("bug.md").read_text("utf-8"))


@pytest.mark.parametrize("first_id", [0, 1])
def test_a_program_that_finishes_no_case_is_judged_by_its_own_ids(trial, first_id):
    source = changed("gamma = waiting.pop(0)", "gamma = oops")

    def without_the_waiting(states):
        return [{key: state[key] for key in KEYS[:-1]} for state in states]

    told = trial(logging(source, edit=without_the_waiting, first_id=first_id), "--states")
    assert "The states that it had printed are right. The last is state 1." in told
    assert "Shrunk to 3 jobs" in told and f"ids from {first_id}" in told


@pytest.mark.parametrize("source", [FORGETS_THE_EMPTY_LIST, NEVER_REMOVES], ids=["crash", "loop"])
@pytest.mark.usefixtures("no_time_to_shrink")
def test_without_the_option_it_says_that_the_option_would_find_the_step(trial, source):
    assert "With --states, wi-tui judges those, and finds the step" in trial(logging(source))


@pytest.mark.parametrize("size", [(80, 24), (80, 12), (46, 22)])
@in_loop
async def test_the_error_is_on_the_screen(trial, size):
    trial(logging(MISSPELLS), "--states")
    async with using(reopened("failing-case-trace.json"), size) as user:
        assert "NameError: name 'dnoe' is not defined" in user.words("Remarks")


@in_loop
async def test_on_the_shortest_screen_a_crash_leaves_room_for_the_wrong_values(trial):
    trial(logging(FORGETS_THE_EMPTY_LIST), "--states")
    async with using(reopened("failing-case-trace.json"), (80, 12)) as user:
        assert "It crashed later" in user.words("Remarks")
        await user.press("right")
        assert re.search("≠ step .* yours 3 .* right 2", user.words())


@pytest.mark.usefixtures("no_time_to_shrink")
def test_a_real_endless_loop_is_judged_by_its_first_states(cli):
    Path("loop.py").write_text("""while True: print('{"step": 1, "T": 0}' + " " * 999)""", "utf-8")
    told = cli("test --states --cases 3 --json --", Path(sys.executable), "-S loop.py", status=1)
    failure = json.loads(told.stdout)["failure"]
    assert failure["kind"] == "flood" and "went on to Step 1" in failure["message"]
    cli("verify", failure["trace"], status=1)


def first_failure(program):
    def stop(number, attempt):  # before the case is shrunk, which would only take time
        raise Failed(attempt.failure.kind)

    try:
        verdict = complete(ProgramTester(program, Assignment(needs_states=True), 3, 1, stop).run())
    except Failed as failed:
        return str(failed)
    return verdict.smallest and verdict.smallest.failure.kind


@pytest.mark.parametrize("layout", LAYOUTS)
def test_with_any_fields_a_right_program_passes_and_a_wrong_one_has_read_the_jobs(layout):
    for keys in (each for size in range(1, 6) for each in combinations(KEYS, size)):

        def only(states, keys=keys):
            return [{key: state[key] for key in keys} for state in states]

        assert first_failure(logging(RIGHT, layout, only)) is None, keys
        for wrong in (lambda states: only(states[:1] + states), lambda states: only(states[:3])):
            assert first_failure(logging(RIGHT, layout, wrong)) in ("state", "incomplete"), keys


def test_nor_are_the_steps_of_a_banner_taken_for_a_programs_own_jobs(trial):
    def loses_a_job(text, progress):
        yield progress
        names = " ".join(map(str, range(2, text.count("\n"))))
        return Output(f"Step 1\nStep 2\nStep 3\nStep 4\nSequence: {names}")

    assert "has not read" not in trial(loses_a_job)


@pytest.mark.parametrize(
    "edit",
    [
        lambda states: [state for state in states if state["step"] != 4],
        lambda states: [state | {"beta": state["beta"] or 0} for state in states],
    ],
    ids=["no Step 4", "0 for no job"],
)
@pytest.mark.usefixtures("no_time_to_shrink")
def test_of_a_right_program_with_its_own_log_only_the_log_is_blamed(cli, trial, edit):
    told = trial(logging(RIGHT, edit=edit), "--states --cases 60")
    assert "Only its log of the states differs" in told and "In its place" not in told
    debugger = reopened("failing-case-trace.json")
    assert "sequence is right. Only its log differs" in debugger.view().finding.difference[0]
    assert "Only its log" not in debugger.checked.findings["conventional"].difference[0]
    assert "In its place" not in survives_the_way(cli, debugger)
    wrong = changed("T -= alpha[1]", "pass")
    assert "Only its log" not in trial(logging(wrong, edit=edit), "--states")


def test_a_program_that_lists_its_states_at_the_end_is_not_judged_by_its_other_objects(trial):
    def program(text, progress):
        output = yield from logging(RIGHT, "an object")(text, progress)
        crash = Output('{"T": 99}', "crash", "It crashed, with exit status 1.")
        return crash if text.count("\n") == 3 else output

    failure = json.loads(trial(program, "--states --json"))["failure"]
    assert (failure["kind"], failure["trace"]) == ("crash", None)

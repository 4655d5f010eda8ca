"""Programs that print their states, and then crash, loop, or only log in their own way."""

import json
import re
import sys
from itertools import combinations
from pathlib import Path

import pytest

from tests.checking.reopening import exported, reopened, survives_the_way
from tests.checking.sources import BARE_STATES, RIGHT, Endless, changed, compiled, kind_of
from tests.screens import in_loop, using
from wi_tui.checking.programs.running import Output

FORGETS_THE_EMPTY_LIST = changed("while done:", "while True:")
MISSPELLS = changed("done.pop()", "dnoe.pop()")
NEVER_REMOVES = changed("done.pop()", "continue")
LAYOUTS = BARE_STATES | {"an object": lambda states: json.dumps({"states": states})}
STOPPED = {"timeout": "It had not ended after 5 s.", "flood": "It had printed 2 MB."}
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
            return Output(LAYOUTS[layout](edit(states))[:-9], trouble, STOPPED[trouble])
        except Exception as error:
            errors = f"  Traceback:\n    here\n  {type(error).__name__}: {error}"
            cut = re.sub(r"(?<=})\s*\]}?$", "", LAYOUTS[layout](edit(states)))
            return Output(cut, "crash", f"It crashed, with exit status 1:\n{errors}", errors)
        return Output(LAYOUTS[layout](edit(states)))

    return program


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(
    ("source", "kind", "said"),
    [
        (
            FORGETS_THE_EMPTY_LIST,
            "crash",
            "scheduled list is empty. It should hold job .* It crashed later: IndexError",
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
    assert "Shrunk to 3 jobs" in told and ("counts its jobs from 0" in told) == (first_id == 0)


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
    assert failure["kind"] == "flood" and "your T is 0. It should be 1." in failure["message"]
    cli("verify", failure["trace"], status=1)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_with_any_fields_a_right_program_passes_and_a_wrong_one_has_read_the_jobs(layout):
    for keys in (each for size in range(1, 6) for each in combinations(KEYS, size)):

        def only(states, keys=keys):
            return [{key: state[key] for key in keys} for state in states]

        assert kind_of(logging(RIGHT, layout, only), 3, needs_states=True) == "passes", keys
        for wrong in (lambda states: only(states[:1] + states), lambda states: only(states[:3])):
            kind = kind_of(logging(RIGHT, layout, wrong), 3, needs_states=True)
            assert kind in ("state", "incomplete"), keys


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
    assert "Only its log of the states differs" in told and "After this" not in told
    debugger = reopened("failing-case-trace.json")
    assert "sequence is right. Only its log differs" in debugger.view().finding.difference[0]
    assert "Only its log" not in debugger.checked.findings["conventional"].difference[0]
    assert "After this" not in survives_the_way(cli, debugger)
    wrong = changed("T -= alpha[1]", "pass")
    assert "Only its log" not in trial(logging(wrong, edit=edit), "--states")


def test_a_program_that_lists_its_states_at_the_end_is_not_judged_by_its_other_objects(trial):
    def program(text, progress):
        output = yield from logging(RIGHT, "an object")(text, progress)
        crash = Output('{"T": 99}', "crash", "It crashed, with exit status 1.")
        return crash if text.count("\n") == 3 else output

    failure = json.loads(trial(program, "--states --json"))["failure"]
    assert failure["kind"] == "crash" and not reopened(failure["trace"]).checked.given.states


def really(cli, source, options=""):
    Path("p.py").write_text(source, "utf-8")
    told = cli("test --json --cases 3", options, "--", Path(sys.executable), "-S p.py", status=1)
    return json.loads(told.stdout)["failure"]


CHAINED = "try: {}['k']\nexcept KeyError: raise ValueError('no job')"
PANIC = (
    "thread 'main' panicked at src/main.rs:2:5:\nindex out of bounds: the len is 3\n"
    "note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace"
)
JAVA = "Exception in thread main: Index 3\n" + "\tat Main.walk(Main.java:9)\n" * 40


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (CHAINED, "KeyError: 'k' | ValueError: no job"),
        (f"raise SystemExit({PANIC!r})", "index out of bounds"),
        (f"raise SystemExit({JAVA!r})", "Index 3"),
    ],
    ids=["chained", "a panic", "a deep stack"],
)
def test_a_crash_that_prints_nothing_leaves_a_trace_with_its_error(cli, source, words):
    debugger = reopened(really(cli, source)["trace"])
    difference = debugger.view().finding.difference[0]
    assert words in difference and "During handling" not in difference
    assert "crashed before it printed a sequence" in survives_the_way(cli, debugger)


def test_the_trace_of_a_crash_has_the_sequence_that_came_before_it(cli):
    failure = really(cli, "print('Answer:', *range(1, len(open(0).readlines())))\n1 / 0")
    assert failure["kind"] == "crash" and "an answer that is wrong" in failure["message"]
    finding = reopened(failure["trace"]).view().finding
    assert [job.id for job in finding.jobs] == ["1", "2", "3", "4"]
    assert "ZeroDivisionError" in finding.difference[0]


def test_a_loop_leaves_a_trace_and_shows_the_lines_that_repeat(cli):
    failure = really(cli, "while True: print('looking back at 2' + ' ' * 500); print('swap')")
    assert failure["kind"] == "flood" and failure["message"].count("\n  swap") == 3
    assert "looking back at 2" in cli("verify", failure["trace"], status=1).stdout


def test_a_log_in_json_is_no_answer_of_a_program_that_crashes_on_all_but_one_job(cli):
    source = """print('{"sequence": [1]}'); assert len(open(0).readlines()) == 2"""
    failure = really(cli, f"{source}; print('Answer: 0')", "--all")
    assert failure["kind"] == "crash" and failure["message"].startswith("It crashed")

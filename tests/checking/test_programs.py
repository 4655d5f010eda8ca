"""`wi-tui test`, on a right program, wrong ones and unruly ones."""

import re
import shlex
import sys
import time
from pathlib import Path

import pytest

from tests.cases import TESTS
from tests.screens import PATIENCE
from wi_tui import load

PYTHON = [sys.executable, "-S"]
STUDENT = [*PYTHON, str(TESTS / "programs" / "student.py")]


def trial(cli, words, options="", status=1):
    return cli("test", options, "--", shlex.join(words), status=status)


def test_a_right_program_passes(cli):
    assert "All 200 cases hold" in trial(cli, [*STUDENT, "none"], status=0).stdout
    trial(cli, [*STUDENT, "none", "json", "{}"], "--cases 20", status=0)
    for options in ("--form conventional", "--rule mdd"):
        trial(cli, [*STUDENT, "less_or_equal"], f"--cases 20 {options}", status=0)
    assert not list(Path().iterdir())


@pytest.mark.parametrize(
    ("mistake", "cause"),
    [
        ("less_or_equal", "The conventional form matches"),
        ("file_order", "Perhaps it leaves equal due dates in file order"),
        ("keeps_T", "Perhaps it does not lower T"),
        ("front json", "Perhaps it puts a job back at the front"),
        ("logs_after json", "Perhaps it logs each state after"),
        ("shorter_t", ""),
        ("equal_times", ""),
        ("step_3_from_T", ""),
        ("never_jumps", ""),
    ],
)
def test_a_wrong_program_is_caught_and_shrunk(cli, mistake, cause):
    told = trial(cli, [*STUDENT, *mistake.split()]).stdout
    jobs = load("failing-case.csv").jobs
    assert len(jobs) <= 4
    assert max(max(job.t, job.d) for job in jobs) <= 9
    causes = re.findall(r"(?m)^(?:Perhaps|The conventional).*", told)
    assert [line[: len(cause)] for line in causes] == [cause] * bool(cause)
    cli(told.splitlines()[-1].strip().removeprefix("wi-tui"))


def test_a_wrong_pick_is_named_and_no_other_file_is_replaced(cli):
    Path("mine.csv").write_text("precious", "utf-8")
    told = trial(cli, [*STUDENT, "never_jumps"], "--rule mdd -o mine.csv").stdout
    assert "The first wrong pick" in told
    assert "wi-tui mine-2.csv" in told
    assert Path("mine.csv").read_text("utf-8") == "precious"


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("raise SystemExit('no luck \\x1b[31m')", r"crashed, with exit status 1:\n  no luck \\x1b"),
        ("while True: print('x' * 9999)", "stopped after 2 MB"),
        ("print('answer: 1')", "unknown: answer:"),
        ("pass", "printed nothing"),
        ("""print('{"states": []}')""", "holds no states"),
    ],
)
def test_a_program_that_gives_no_answer_fails(cli, source, words):
    assert re.search(words, trial(cli, [*PYTHON, "-c", source]).stdout)


def test_a_program_that_hangs_is_stopped_with_its_children(cli):
    child = "import time\nwhile True: open('alive', 'w').close(); time.sleep(0.01)"
    source = f"import subprocess, sys; subprocess.run([sys.executable, '-S', '-c', {child!r}])"
    assert "no answer" in trial(cli, [*PYTHON, "-c", source], "--timeout 1").stdout
    deadline = time.monotonic() + PATIENCE
    while Path("alive").exists():  # a child that lived on would keep making it
        assert time.monotonic() < deadline
        Path("alive").unlink()
        time.sleep(0.3)


def test_a_program_that_cannot_be_started_is_exit_2(cli):
    assert "cannot start ./nothing" in trial(cli, ["./nothing"], status=2).stderr

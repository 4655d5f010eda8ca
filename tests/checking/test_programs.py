"""`wi-tui test`, on a right program, wrong ones and unruly ones."""

import json
import re
import shlex
import shutil
import subprocess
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
    told = trial(cli, [*STUDENT, "none"], "--cases 30", status=0).stdout
    assert re.fullmatch(
        "All 30 cases hold: .*\nCovered: 1 to 72 jobs.*\nIn every case the sequence is .*\n",
        told,
    )
    trial(cli, [*STUDENT, "none", "json", "{}"], "--cases 10", status=0)
    for options in ("--form conventional", "--rule mdd"):
        trial(cli, [*STUDENT, "less_or_equal"], f"--cases 10 {options}", status=0)
    assert not list(Path().iterdir())


@pytest.mark.parametrize(("tool", "source"), [("node", "wi.js"), ("perl", "wi.pl"), ("cc", "wi.c")])
def test_a_program_in_another_language_passes_and_its_wrong_twin_fails(cli, tool, source):
    if not shutil.which(tool):
        pytest.skip(f"needs {tool}")
    command = [tool, str(TESTS / "programs" / source)]
    if tool == "cc":
        subprocess.run([*command, "-o", "wi"], check=True)
        command = ["./wi"]
    trial(cli, [*command, "right"], "--cases 20", status=0)
    assert "leaves W-I's at position" in trial(cli, [*command, "wrong"]).stdout


def test_the_verdict_as_json_with_every_case_counted(cli):
    passed = json.loads(trial(cli, [*STUDENT, "none"], "--cases 5 --json", status=0).stdout)
    assert (passed["passed"], passed["held"], passed["failure"]) == (True, 5, None)
    options = "--cases 20 --all --rule mdd"
    failed = json.loads(trial(cli, [*STUDENT, "never_jumps"], f"{options} --json").stdout)
    assert (failed["passed"], failed["cases"], failed["run"]) == (False, 20, 20)
    assert failed["failure"]["case"] <= failed["held"] < 19
    assert (failed["failure"]["kind"], failed["failure"]["cause"]) == ("sequence", None)
    saved = load(failed["failure"]["file"]).jobs
    assert failed["failure"]["jobs"] == [{"id": job.id, "t": job.t, "d": job.d} for job in saved]
    told = trial(cli, [*STUDENT, "never_jumps"], options).stdout
    assert told.startswith(f"{failed['held']} of 20 cases hold.")


@pytest.mark.skipif(sys.platform == "win32", reason="needs /dev/stdout")
def test_output_that_is_written_to_dev_stdout_is_all_kept(cli):
    script = f'{shlex.join([*STUDENT, "none"])} "$0"; echo done > /dev/stdout'
    trial(cli, ["sh", "-c", script], "--cases 3", status=0)


def test_an_answer_that_is_not_found_is_explained_without_the_debugger(cli):
    told = trial(cli, [*PYTHON, "-c", "print('Enter the number of jobs:\\n' * 9)"]).stdout
    assert "Its output begins:" + "\n  Enter the number of jobs:" * 6 + "\n\n" in told
    assert re.search("(?s)standard input.*last argument.*\n  Sequence: 3 2 1\n", told)
    assert "step through" not in told


@pytest.mark.parametrize(
    ("words", "advice"),
    [
        (["wi.py", "-v"], r"try: wi-tui test -- (python3?|py) wi.py -v\n"),
        (["./wi.js"], r"try: wi-tui test -- node ./wi.js\n"),
        (["solver"], r"try: wi-tui test -- ./solver\n"),
        (["python wi.py"], "as separate words"),
    ],
)
def test_a_program_that_cannot_be_started_gets_the_command_that_was_meant(cli, words, advice):
    Path(words[0].split()[-1]).write_text("", "utf-8")
    assert re.search(advice, trial(cli, words, status=2).stderr)


@pytest.mark.parametrize(
    ("mistake", "cause"),
    [
        ("logs_after json", "Perhaps it logs each state after"),
        ("never_jumps", ""),
    ],
)
def test_a_wrong_program_is_caught_and_shrunk(cli, mistake, cause):
    told = trial(cli, [*STUDENT, *mistake.split()], "--cases 40").stdout
    jobs = load("failing-case.csv").jobs
    assert len(jobs) <= 4
    assert max(max(job.t, job.d) for job in jobs) <= 9
    causes = re.findall(r"(?m)^(?:Perhaps|The conventional).*", told)
    assert [line[: len(cause)] for line in causes] == [cause] * bool(cause)
    assert ("trace" in told, "prints its states" in told) == (
        "json" in mistake,
        "json" not in mistake,
    )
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
        ("print('answer: 1')", "Its output is:\n  answer: 1"),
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

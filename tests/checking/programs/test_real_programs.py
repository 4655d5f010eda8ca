"""`wi-tui test`, on a right program, wrong ones and unruly ones."""

import json
import math
import re
import shlex
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from tests.cases import LONG_PATIENCE, PATIENCE, TESTS, obey_signals
from tests.needs import needs
from wi_tui import load
from wi_tui.checking.programs.cases import make_cases
from wi_tui.checking.programs.coverage import describe_coverage

PYTHON = [sys.executable, "-S"]
STUDENT = [*PYTHON, str(TESTS / "programs" / "student.py")]


def trial(cli, words, options="", status=1):
    return cli("test", options, "--", shlex.join(words), status=status)


@pytest.fixture
def time_is_up_when_ready(monkeypatch):
    """A run's clock stands still until the program has made the folder `ready`."""

    def clock():
        if not Path("ready").exists():
            return 0
        Path("ready").rmdir()  # for the next run
        return math.inf

    monkeypatch.setattr("wi_tui.checking.programs.running.perf_counter", clock)


def test_a_right_program_passes(cli):
    told = trial(cli, [*STUDENT, "none"], "--cases 30", status=0).stdout
    assert re.fullmatch(
        "All 30 cases hold: .* Only sequences were checked.\nThe cases had 1 to 72 jobs.*\n"
        "To have its total .*'Total: 7'.\nPlain MDD .*--states.*\n",
        told,
    )
    told = trial(cli, [*STUDENT, "none", "json", "{}"], "--cases 10 --states", status=0).stdout
    assert told.endswith("Its states were checked.\n")
    for options in ("--form conventional", "--rule mdd"):
        trial(cli, [*STUDENT, "less_or_equal"], f"--cases 10 {options}", status=0)
    assert not list(Path().iterdir())


@pytest.mark.parametrize(("tool", "source"), [("node", "wi.js"), ("perl", "wi.pl"), ("cc", "wi.c")])
@pytest.mark.usefixtures("no_time_to_shrink")
def test_a_program_in_another_language_passes_and_its_wrong_twin_fails(cli, tool, source):
    needs(tool)
    command = [tool, str(TESTS / "programs" / source)]
    if tool == "cc":
        subprocess.run([*command, "-o", "wi"], check=True, timeout=LONG_PATIENCE)
        command = ["./wi"]
    trial(cli, [*command, "right"], "--cases 12", status=0)
    assert "differs from W-I's at position" in trial(cli, [*command, "wrong"]).stdout


def test_the_verdict_as_json_with_every_case_counted(cli, no_time_to_shrink):
    command, options = [*STUDENT, "less_or_equal", "json"], "--cases 5 --seed 7 --form conventional"
    assert json.loads(trial(cli, command, f"{options} --json", status=0).stdout) == {
        **{"command": command, "passed": True, "error": None, "failure": None},
        **{"rule": "wi", "form": "conventional", "seed": 7, "cases": 5, "run": 5, "held": 5},
        **{"failures": {}, "only_with": [], "unchecked_keys": []},
        **{"checked_total": False, "checked_states": True},
        "covered": describe_coverage(make_cases(5, 7), "conventional"),
    }
    options = "--cases 20 --all --rule mdd"
    failed = json.loads(trial(cli, [*STUDENT, "never_jumps"], f"{options} --json").stdout)
    assert (failed["passed"], failed["cases"], failed["run"]) == (False, 20, 20)
    assert failed["failure"]["case"] <= failed["held"] < 19
    assert (failed["failure"]["kind"], failed["failure"]["cause"]) == ("sequence", None)
    saved = load(failed["failure"]["file"]).jobs
    assert failed["failure"]["jobs"] == [{"id": job.id, "t": job.t, "d": job.d} for job in saved]
    told = trial(cli, [*STUDENT, "never_jumps"], options).stdout
    assert (failed["rule"], failed["failure"]["message"] in told) == ("mdd", True)
    assert f"fails case {failed['failure']['case']}." in told
    assert failed["failures"] == {"sequence": 20 - failed["held"]}
    assert told.startswith(
        f"{failed['held']} of 20 cases hold. Failures: {20 - failed['held']} seq"
    )


@pytest.mark.skipif(sys.platform == "win32", reason="needs /dev/stdout")
def test_output_that_is_written_to_dev_stdout_is_all_kept(cli):
    script = f'{shlex.join([*STUDENT, "none"])} "$0"; echo . > /dev/stdout'
    trial(cli, ["sh", "-c", script], "--cases 3", status=0)


def test_an_answer_that_is_not_found_is_explained_without_the_debugger(cli):
    told = trial(cli, [*PYTHON, "-c", "print('Enter the number of jobs:\\n' * 19)"]).stdout
    assert "Of its 19 lines of output:" + "\n  Enter the number of jobs:" * 12 + "\n\n" in told
    assert re.search("(?s)standard input.*last argument.*\n  Answer: 4 2 1 3\n", told)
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
        ("never_jumps", "Perhaps it leaves out Steps 3 and 4"),
    ],
)
def test_a_wrong_program_is_caught_and_shrunk(cli, few_cases_for_a_cause, mistake, cause):
    told = trial(cli, [*STUDENT, *mistake.split()], "--cases 40").stdout
    jobs = load("failing-case.csv").jobs
    assert len(jobs) <= 4
    assert max(max(job.t, job.d) for job in jobs) <= 9
    causes = re.findall(r"(?m)^(?:Perhaps|The conventional).*", told)
    assert [line[: len(cause)] for line in causes] == [cause] * bool(cause)
    assert ("The trace" in told, "prints its states" in told) == (
        "json" in mistake,
        "json" not in mistake,
    )
    cli(told.splitlines()[-1].strip().removeprefix("wi-tui"))


def test_a_wrong_pick_is_named_and_no_other_file_is_replaced(cli, no_time_to_shrink):
    Path("mine.csv").write_text("precious", "utf-8")
    told = trial(cli, [*STUDENT, "never_jumps"], "--rule mdd -o mine.csv").stdout
    assert "The first wrong pick" in told
    assert told.endswith("wi-tui mine-2-trace.json\n")
    assert Path("mine.csv").read_text("utf-8") == "precious"


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("raise SystemExit('no luck \\x1b[31m')", r"crashed, with exit status 1:\n  no luck \\x1b"),
        ("while True: print('x' * 9999)", "had printed 2 MB"),
        ("print('result: 1')", "Its output is:\n  result: 1"),
        ("pass", r"printed nothing\."),
        ("import sys; print('Answer: 1', file=sys.stderr)", "its answer on standard error"),
        ("import sys; print('oh', file=sys.stderr)", "nothing on standard output"),
        (
            "for k in range(19): print(k, file=__import__('sys').stderr)\n1 / 0",
            r"status 1:\n(  .*\n){9}  ZeroDivisionError",
        ),
        ("""print('{"states": []}')""", "holds no states"),
    ],
)
def test_a_program_that_gives_no_answer_fails(cli, source, words):
    assert re.search(words, trial(cli, [*PYTHON, "-c", source]).stdout)


@pytest.mark.parametrize("group", [""] if sys.platform == "win32" else ["", ", process_group=0"])
def test_a_program_that_hangs_is_stopped_with_its_children(cli, time_is_up_when_ready, group):
    child = """
import os, time
os.makedirs('alive', exist_ok=True)
os.mkdir('ready')
while True:
    os.makedirs('alive', exist_ok=True)
    time.sleep(0.01)
"""
    source = (
        f"import subprocess, sys; subprocess.run([sys.executable, '-S', '-c', {child!r}]{group})"
    )
    assert "not ended after 1 s.\n" in trial(cli, [*PYTHON, "-c", source], "--timeout 1").stdout
    deadline = time.monotonic() + PATIENCE
    while Path("alive").exists():  # a child that lived on would keep making it
        assert time.monotonic() < deadline
        Path("alive").rmdir()
        time.sleep(0.3)


def test_a_program_that_cannot_be_started_is_exit_2_and_still_has_its_json(cli):
    result = trial(cli, ["./nothing", "-v"], "--json", status=2)
    assert "cannot start ./nothing" in result.stderr
    verdict = json.loads(result.stdout)
    assert (verdict["command"], verdict["passed"], verdict["run"]) == (
        ["./nothing", "-v"],
        False,
        0,
    )
    assert verdict["error"] in result.stderr


@pytest.mark.parametrize("options", ["--states --rule mdd", "--answer ' '"])
def test_options_that_make_no_sense_are_refused(cli, options):
    assert options.split()[0] in trial(cli, [*STUDENT, "none"], options, status=2).stderr


def test_states_fails_a_program_that_prints_only_its_sequence(cli):
    verdict = json.loads(trial(cli, [*STUDENT, "none"], "--states --json --cases 3").stdout)
    assert verdict["failure"]["kind"] == "incomplete"


def test_answer_names_the_line_and_the_report_marks_it(cli):
    source = "print('W-I: 1'); print('Mine:', *range(1, len(open(0).readlines()))); print('End')"
    told = trial(cli, [*PYTHON, "-c", source], "--answer mine --cases 5").stdout
    assert re.search(r"Its output is:\n  W-I: 1\n> Mine: .*\n  End", told)


def test_a_program_that_waits_after_its_answer_is_told_so(cli, time_is_up_when_ready):
    waits = "import os, time; print('Sequence: 4 2 1 3'); os.mkdir('ready'); time.sleep(60)"
    told = trial(cli, [*PYTHON, "-c", waits], "--timeout 1").stdout
    assert re.search(
        r"(?s)plt.show.*Sequence: 4 2 1 3\n\nIt printed the right answer. Then it had not", told
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "utf-16-le", "cp932", "gbk"])
def test_output_in_any_encoding_keeps_its_digits(cli, encoding):
    source = f"""
import sys
sys.path.append({str(TESTS / "programs")!r})
from plain_wi import wi
_, t, d = zip(*(map(int, row.split(",")) for row in sys.stdin.read().split()[1:]))
line = "Pivot α\\nAnswer: " + "→".join(map(str, wi(t, d)))
print(line) if {encoding!r} == "utf-8" else sys.stdout.buffer.write(line.encode({encoding!r}))
"""
    Path("wi.py").write_text(source, "utf-8")
    trial(cli, [*PYTHON, "wi.py"], "--cases 4", status=0)


def test_a_missing_python_and_a_bare_brace_in_powershell_are_explained(cli, monkeypatch):
    mangled = ["python", "wi.py", "-encodedCommand", "-inputFormat", "xml", "-outputFormat", "text"]
    assert "put it in quotes: '{}'" in trial(cli, mangled, status=2).stderr
    Path("stub.py").write_text("exit('Python was not found; see the Microsoft Store')", "utf-8")
    told = trial(cli, [sys.executable, "stub.py"], status=2).stderr
    assert re.search(r"only opens the Microsoft Store; try: wi-tui test -- py\w* stub.py", told)
    monkeypatch.setenv("PATH", "")
    told = trial(cli, ["python3", "wi.py"], status=2).stderr
    assert re.search("try: wi-tui test -- (python|py) wi.py", told)
    told = trial(cli, ["python3.99", "wi.py"], status=2).stderr
    assert re.search("try: wi-tui test -- (python3|py) wi.py", told)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send Ctrl-C to one process")
def test_a_failure_is_shown_at_once_and_ctrl_c_keeps_it():
    command = [sys.executable, "-m", "wi_tui", "test", "--timeout", "60", "--", "sh", "-c"]
    slow = f'test -e shown && sleep 60; {shlex.join([*STUDENT, "never_jumps"])} "$0"'
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen([*command, slow], preexec_fn=obey_signals, **pipes) as process:
        assert re.match(r"Case \d+, of \d jobs, fails. Its sequence", process.stderr.readline())
        Path("shown").touch()
        process.send_signal(signal.SIGINT)
        told, _ = process.communicate(timeout=PATIENCE)
    assert process.returncode == 130
    assert f"Shrunk to {len(load('failing-case.csv').jobs)} jobs" in told

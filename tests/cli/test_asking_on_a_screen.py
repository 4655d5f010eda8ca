"""`wi-tui FILE` and `wi-tui quiz FILE` on a file that the reader refuses."""

import json
from pathlib import Path

import pytest

from tests.terminals import Terminal

TEXT = "Taak Duur Klaar\nA 8 6\nB 9 7\nC 6 8\nD 2 13\nE 7 26\nF 4 27\n"
ASKED = "Which are the processing times?"


@pytest.fixture(autouse=True)
def table():
    Path("j.txt").write_text(TEXT, "utf-8")
    yield
    assert Path("j.txt").read_text("utf-8") == TEXT


def answered(command):
    terminal = Terminal(command)
    terminal.see(ASKED)
    terminal.see("Check the jobs", after="12")
    return terminal


def test_the_options_that_were_given_apply_after_the_answer():
    terminal = answered(
        "wi-tui j.txt --form conventional --start 2 --at 3 --break job=D --break job=Z "
        "--states 0:4 --lines 1:6 --export t.json"
    )
    terminal.see("5 jobs · conventional", after="\x1b")
    terminal.see("state 3 /")
    terminal.see("Save before quitting?", after="q")
    terminal.child.send("n")
    assert terminal.finish()[0] == 0
    trace = json.loads(Path("t.json").read_text("utf-8"))
    assert (trace["start"], trace["cursor"], trace["breakpoints"]) == (2, 3, ["job=D"])
    assert [state["index"] for state in trace["states"]] == [0, 1, 2, 3, 4]


def test_an_option_that_does_not_fit_the_answer_loses_nothing():
    terminal = answered("cat j.txt | wi-tui - --at 99 --states 98:")
    terminal.see("Note: --at: there is no state 99")
    terminal.see("state 0 /", after="\x1b")
    terminal.see("Note: --states: there is no state 98")
    terminal.see("--at: there is no state 99", after="i")
    terminal.kill()


def test_the_quiz_follows_the_answer_from_its_first_question():
    terminal = answered("wi-tui quiz j.txt")
    terminal.see("Step 1: does A stay ahead of B?", after="\x1b")
    assert b"12 with A first" not in terminal.raw
    terminal.kill()


@pytest.mark.parametrize("command", ["j.txt --export t.json", "quiz j.txt"])
def test_leaving_the_question_gives_the_error(cli, command):
    terminal = Terminal(f"wi-tui {command}")
    terminal.see(ASKED)
    terminal.child.send("\x1b")
    status, printed = terminal.finish()
    assert status == 2
    assert all(line in printed for line in cli("j.txt", status=2).stderr.splitlines())
    assert not Path("t.json").exists()


@pytest.mark.parametrize("options", ["--no-tui", "--start soon", "--start 2031-03-01 --day 8"])
def test_nothing_is_asked_where_an_answer_would_not_help(options):
    terminal = Terminal(f"wi-tui j.txt {options}")
    assert terminal.finish()[0] == 2
    assert b"?1049h" not in terminal.raw + terminal.child.before


def test_the_export_is_written_with_the_first_jobs_and_on_quitting_from_the_editor():
    terminal = answered("wi-tui j.txt --export t.json --sequence ABCDEF --break jump --states 0:2")
    first = Path("t.json").read_text("utf-8")  # all that a kill would leave
    terminal.see("Save before quitting?", after="\x11")
    Path("t.json").unlink()
    terminal.child.send("n")
    assert terminal.finish()[0] == 0
    assert Path("t.json").read_text("utf-8") == first
    trace = json.loads(first)
    assert (trace["checked"]["sequence"], trace["breakpoints"]) == (list("ABCDEF"), ["jump"])
    assert len(trace["states"]) == 3

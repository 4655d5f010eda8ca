"""The installed command, through a pseudo-terminal."""

import json
import signal
import sys
from contextlib import nullcontext
from pathlib import Path

import pytest

from tests.cases import APPENDIX_A, ENDLESS, JUMPS
from tests.screens import in_loop, using
from tests.terminals import LEFT, RIGHT, Terminal


def saved(name="t.json"):
    return json.loads(Path(name).read_text("utf-8"))


def test_step_back_resize_export_and_quit():
    terminal = Terminal(f"exec wi-tui '{APPENDIX_A}'")
    terminal.see("state 0 / 4")
    terminal.see("tardiness 63   2, 3, 1", after=RIGHT * 4)
    terminal.see("state 3 / 4", after=LEFT)
    terminal.screen.resize(40, 130)
    terminal.child.setwinsize(40, 130)
    terminal.see("The four steps")
    terminal.see("appendix_a-trace.json", after="e")
    terminal.see("Exported all 5 states", after="\r")
    terminal.child.send("q")
    assert terminal.finish()[0] == 0
    assert saved("appendix_a-trace.json")["cursor"] == 3


def test_keys_work_after_piped_input():
    terminal = Terminal("wi-tui generate --jobs 5 --worst-case | wi-tui -")
    terminal.see("state 0 / 49")
    terminal.see("JUMP CONDITION", after="j")
    terminal.child.send("q")
    assert terminal.finish()[0] == 0


def test_a_recording_is_written_on_quit_and_reopens_on_the_same_screen():
    first = Terminal(f"exec wi-tui '{JUMPS}' --export t.json --break jump")
    first.see("state 0 / 14")
    first.see("conventional", after="v")
    first.see("state 5 /", after="j" + RIGHT)
    first.see("Step 4: D JUMPS C")
    first.child.send("q")
    status, printed = first.finish()
    assert (status, saved()["breakpoints"], saved()["form"]) == (0, ["jump"], "conventional")
    assert "t.json" in printed
    second = Terminal("exec wi-tui t.json")
    second.see("\n".join(first.screen.display[:3]))
    second.see("Stopped by jump", after="C")
    second.child.send("q")
    assert second.finish()[0] == 0


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGHUP])
def test_a_signal_saves_the_recording_and_restores_the_terminal(number):
    terminal = Terminal(f"exec wi-tui '{JUMPS}' --export t.json")
    terminal.see("state 0 / 14")
    terminal.see("state 2 /", after="j")
    terminal.child.kill(number)
    assert terminal.finish()[0] == 128 + number
    assert saved()["cursor"] == 2


# On macOS a terminal that has been closed still counts as one. Only writing to it fails.
AS_ON_A_MAC = (
    f"'{sys.executable}' -c 'import os, wi_tui.cli; isatty = os.isatty; "
    "os.isatty = lambda descriptor: descriptor < 3 or isatty(descriptor); wi_tui.cli.main()'"
)
WITH_SIGHUP_OR_WITHOUT = pytest.mark.parametrize(
    "start",
    [f"{trap}exec {each}" for each in ("wi-tui", AS_ON_A_MAC) for trap in ("", "trap '' HUP; ")],
    ids=["SIGHUP", "nohup", "SIGHUP on a Mac", "nohup on a Mac"],
)


@WITH_SIGHUP_OR_WITHOUT
def test_closing_the_terminal_saves_the_table_that_is_being_typed(start):
    terminal = Terminal(f"{start} new")
    terminal.see("Type a value")
    terminal.see("tardiness 2", after="A 8 6\r")
    assert terminal.hang_up() == 128 + signal.SIGHUP
    (kept,) = Path().glob("wi-tui-crash-*")
    assert "A,8,6" in kept.read_text("utf-8")


@WITH_SIGHUP_OR_WITHOUT
def test_closing_the_terminal_while_the_screen_is_being_drawn(cli, start):
    cli("generate --jobs 60 -o j.csv")
    terminal = Terminal(f"{start} j.csv --export t.json")
    terminal.see("state 0 /")
    terminal.see("Playing", after="++++++ ")
    terminal.see("Step 3")
    assert terminal.hang_up() == 128 + signal.SIGHUP
    assert saved()["cursor"] > 0


@WITH_SIGHUP_OR_WITHOUT
def test_closing_the_terminal_saves_the_recording(start):
    terminal = Terminal(f"{start} '{JUMPS}' --export t.json")
    terminal.see("state 0 / 14")
    terminal.see("state 2 /", after="j")
    assert terminal.hang_up() == 128 + signal.SIGHUP
    assert saved()["cursor"] == 2


def test_a_picture_has_the_terminals_size_and_the_theme_that_was_chosen():
    terminal = Terminal(f"exec wi-tui '{JUMPS}' --export t.svg")
    terminal.see("state 0 / 14")
    dark = Path("t.svg").read_text("utf-8")
    terminal.child.send("dq")
    assert "Exported the screen" in terminal.finish()[1]
    light = Path("t.svg").read_text("utf-8")
    assert ("#121212" in dark, "#121212" in light) == (True, False)
    assert "four" not in dark + light  # the pane of the four steps, which needs 120 columns


def test_a_kill_leaves_a_valid_trace(cli):
    terminal = Terminal(f"exec wi-tui '{JUMPS}' --export t.json")
    terminal.see("state 0 / 14")
    terminal.kill()
    assert "15 states, the whole run" in cli("verify t.json").stdout


@pytest.mark.parametrize(
    "victim", ["wi_tui.debugger.cursor.Debugger.finish", "wi_tui.ui.widgets.gantt.Gantt._mark_pair"]
)
def test_a_crash_restores_the_terminal_and_saves_a_trace(victim):
    Path("broken.py").write_text(
        f"""
import pathlib, unittest.mock, wi_tui.cli
def broken(self, *_):
    if getattr(self, "state", None) or self.view.state.index:
        raise RuntimeError(f"no luck with {{pathlib.Path('secret/x.csv').absolute()}}")
with unittest.mock.patch("{victim}", broken):
    wi_tui.cli.main()
""",
        "utf-8",
    )
    terminal = Terminal(f"exec '{sys.executable}' broken.py '{JUMPS}'")
    terminal.see("state 0 / 14")
    terminal.child.send("jf")
    status, printed = terminal.finish()
    (trace,) = Path().glob("wi-tui-crash-*.json")
    assert status == 70
    assert trace.name in printed
    assert "Traceback" not in printed
    assert saved(trace)["cursor"] == 2
    assert saved(trace)["error"]["message"] == "no luck with x.csv"
    assert "/" not in trace.read_text("utf-8")


def test_an_unwritable_path_is_refused_before_the_screen_opens():
    terminal = Terminal(f"exec wi-tui '{JUMPS}' --export nowhere/t.json")
    status, printed = terminal.finish()
    assert status == 2
    assert "folder does not exist" in printed
    assert "?1049h" not in printed


def test_slow_work_shows_a_bar_and_ctrl_c_ends_it_cleanly(cli):
    cli("generate --jobs 400 -o big.csv")
    terminal = Terminal(f"exec wi-tui big.csv --no-tui --break '{ENDLESS}'")
    terminal.see("Searching")
    terminal.child.sendintr()
    status, printed = terminal.finish()
    assert status == 130
    assert "Traceback" not in printed


def test_compare_shows_the_rules_while_it_searches(cli):
    cli("generate --jobs 600 --tf 0.6 -o big.csv")
    terminal = Terminal("exec wi-tui compare big.csv --time-limit 600")
    terminal.see("Searching for the optimum")
    terminal.see("W-I conventional")
    terminal.kill()


def test_a_newcomer_types_jobs_in_saves_them_and_takes_the_quiz():
    terminal = Terminal("exec wi-tui new -o mine.csv")
    terminal.see("Type a value")
    terminal.see("tardiness 6 in", after="\r8\r6\r\x1b[200~B\t2\t1\rC\t1\t5\x1b[201~")
    terminal.see("Saved to mine.csv", after="\x13\r")
    terminal.see("Question 1", after="\x1bp")
    terminal.child.send("yqqq")
    status, printed = terminal.finish()
    assert (status, Path("mine.csv").read_text("utf-8")) == (0, "job,t,d\nA,8,6\nB,2,1\nC,1,5\n")
    assert "1 of 1 right" in printed


def test_saving_on_the_way_out_says_where():
    terminal = Terminal(f"exec wi-tui '{JUMPS}'")
    terminal.see("state 0 / 14")
    terminal.see("Save before quitting?", after="E77\r\x03")
    terminal.child.send("y\x15mine.csv\r")
    assert "Saved to mine.csv" in terminal.finish()[1].rpartition("\x1b[?1049l")[2]


def test_edits_that_are_not_saved_outlive_a_signal():
    terminal = Terminal(f"exec wi-tui '{JUMPS}'")
    terminal.see("state 0 / 14")
    terminal.see("not saved", after="E77\r")
    terminal.child.kill(signal.SIGTERM)
    terminal.finish()
    (kept,) = Path().glob("*-jobs.csv")
    assert "A,77,6" in kept.read_text("utf-8")


def test_a_keyboard_that_is_open_only_for_reading_is_not_taken_for_a_closed_one():
    terminal = Terminal(f"exec wi-tui '{JUMPS}' < /dev/tty")
    terminal.see("state 0 / 14")
    terminal.see("state 2 /", after=" ")  # playing takes longer than the watcher's first look
    terminal.child.send("q")
    assert terminal.finish()[0] == 0


@in_loop
async def test_no_handler_can_start_the_screen_a_second_time_after_ctrl_z(monkeypatch):
    during = []
    monkeypatch.setattr("os.killpg", lambda *_: during.append(signal.getsignal(signal.SIGCONT)))
    before = signal.signal(signal.SIGCONT, print)
    async with using(JUMPS) as user:
        monkeypatch.setattr(user.app, "suspend", nullcontext)
        await user.press("ctrl+z")
    assert (during, signal.signal(signal.SIGCONT, before)) == ([signal.SIG_DFL], print)

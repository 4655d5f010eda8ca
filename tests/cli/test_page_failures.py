"""Whatever befalls the drawing of a page costs nothing else."""

import json
import os
import signal
import subprocess
import time
from pathlib import Path

import pytest

from tests.cases import JUMPS, PATIENCE, SAMPLES
from tests.needs import needs
from tests.terminals import Terminal

LONG = SAMPLES / "paper_50.csv"  # its page takes seconds to draw
OLD = "<!DOCTYPE html>\n<!-- wi-tui page -->\nthe old page"


def until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.05)
    return result


def drawing_processes():
    """Those of this test, whose temporary folder is its own."""
    needs("pgrep")
    found = subprocess.run(
        ["pgrep", "-f", f"page_process {Path.cwd()}"], capture_output=True, timeout=PATIENCE
    )
    return list(map(int, found.stdout.split()))


def opened(file, options=""):
    Path("tmp").mkdir()
    terminal = Terminal(f"TMPDIR='{Path.cwd()}/tmp' exec wi-tui '{file}' {options}")
    terminal.see("state 0 /")
    return terminal


def quitting(file=LONG, options=""):
    """Two steps on, and drawing a page over an old one."""
    Path("run.html").write_text(OLD, "utf-8")
    terminal = opened(file, f"--export run.html {options}")
    terminal.see("Drawing the page", after="ssq")
    return terminal


def assert_the_old_page_and_the_trace_are_there():
    assert Path("run.html").read_text("utf-8") == OLD
    assert json.loads(Path("run-trace.json").read_bytes())["cursor"] == 2


def test_a_new_page_holds_the_trace_from_the_launch_and_the_screens_from_the_quit():
    terminal = opened(JUMPS, "--export run.html")
    assert "no screens yet" in Path("run.html").read_text("utf-8")
    terminal.child.send("ssq")
    status, told = terminal.finish()
    assert (status, "Exported all 15 states" in told) == (0, True)
    assert '"cursor":2,"jumps":[2,6],"layouts":[{"columns":120,' in Path("run.html").read_text(
        "utf-8"
    )


@pytest.mark.parametrize("fault", ["killed", "no room"])
def test_a_failed_export_is_a_message_and_the_edits_stay(fault):
    terminal = opened(LONG)
    terminal.see("not saved", after="E77\r")
    terminal.see("state 0 /", after="\x1b")
    if fault == "no room":
        resource = pytest.importorskip("resource")
        if not hasattr(resource, "prlimit"):
            pytest.skip("needs prlimit")
        resource.prlimit(terminal.child.pid, resource.RLIMIT_FSIZE, (1_000, 1_000))
    terminal.child.send("e\x15run.html\r")
    if fault == "killed":
        terminal.see("Drawing the page")
        os.kill(until(drawing_processes)[0], signal.SIGKILL)
    terminal.see("Not exported: cannot draw the page")
    terminal.child.kill(signal.SIGTERM)
    assert terminal.finish()[0] == 128 + signal.SIGTERM
    (kept,) = Path().glob("*-jobs.csv")
    assert "\n1,77," in kept.read_text("utf-8")


def test_a_kill_leaves_the_old_page_and_the_trace_and_no_process():
    terminal = quitting(options="--states 0:2000")
    until(drawing_processes)
    terminal.child.kill(signal.SIGKILL)
    until(lambda: not drawing_processes() and not list(Path("tmp").iterdir()))
    assert_the_old_page_and_the_trace_are_there()


@pytest.mark.parametrize(("fault", "status"), [("ctrl-c", 130), ("killed", 2)])
def test_a_page_that_is_given_up_on_quitting_keeps_the_trace(fault, status):
    terminal = quitting(options="--states 0:150")
    if fault == "ctrl-c":
        terminal.child.sendintr()
    else:
        os.kill(until(drawing_processes)[0], signal.SIGKILL)
    ended, told = terminal.finish()
    assert (ended, "The trace is in run-trace.json" in told) == (status, True)
    assert_the_old_page_and_the_trace_are_there()


def test_ctrl_c_keeps_the_trace_of_a_page_that_e_began():
    terminal = opened(LONG)
    terminal.see("Drawing the page", after="sse\x15run.html\r")
    terminal.see("0:00:0", after="q")
    terminal.child.sendintr()
    assert terminal.finish()[0] == 130
    assert json.loads(Path("run-trace.json").read_bytes())["cursor"] == 2


def test_suspending_and_closing_the_window_still_give_the_page():
    terminal = quitting(options="--states 0:5")
    drawing = until(drawing_processes)[0]
    os.kill(drawing, signal.SIGSTOP)  # so that the page is not done before the window closes
    terminal.child.kill(signal.SIGTSTP)
    terminal.child.kill(signal.SIGCONT)
    terminal.child.ptyproc.fileobj.close()
    os.kill(drawing, signal.SIGCONT)
    until(lambda: not terminal.child.isalive())
    assert 128 + signal.SIGHUP in (
        terminal.child.exitstatus,
        128 + (terminal.child.signalstatus or 0),
    )
    assert "This page has states 0 to 5" in Path("run.html").read_text("utf-8")
    assert sorted(map(str, Path().iterdir())) == ["run-old-1.html", "run.html", "tmp"]


def test_the_trace_is_saved_though_the_edits_cannot_be():
    broken = "wi_tui.editing.saving.rescue = None"
    code = f"import wi_tui.cli, wi_tui.editing.saving; {broken}; wi_tui.cli.main()"
    terminal = Terminal(f"exec python -c '{code}' '{JUMPS}' --export t.json")
    terminal.see("state 0 /")
    terminal.see("not saved", after="ssE77\r")
    terminal.child.kill(signal.SIGTERM)
    assert "could not be saved" in terminal.finish()[1]
    assert json.loads(Path("t.json").read_bytes())["cursor"] == 2

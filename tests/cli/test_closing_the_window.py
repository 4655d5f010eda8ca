"""Windows's CTRL_CLOSE_EVENT, raised in the way that the system raises it."""

import subprocess
import sys
from pathlib import Path

import pytest

from tests.cases import PATIENCE

pytestmark = pytest.mark.skipif(sys.platform != "win32", reason="only Windows has the event")

# When a console's window is closed, Windows runs CtrlRoutine in a new thread of each process.
CLOSED_AFTER_AN_EDIT = """
import ctypes, os, sys, threading, time
import wi_tui.cli
from wi_tui.cli.commands import debug
from wi_tui.ui.app import DebuggerApp

def close_the_window():
    ctypes.windll.kernelbase.CtrlRoutine(2)
    os._exit(9)

async def user(pilot):
    await pilot.press("j", "E", "7", "7", "enter")
    await pilot.app.typed.join()
    threading.Thread(target=close_the_window).start()

run = DebuggerApp.run
DebuggerApp.run = lambda app: run(app, headless=True, auto_pilot=user)
debug.claim_terminal = lambda: ""
wi_tui.cli.main()
"""


def test_closing_the_window_saves_the_edits_and_the_recording():
    command = [sys.executable, "-c", CLOSED_AFTER_AN_EDIT, "demo", "jumps", "--export", "t.json"]
    done = subprocess.run(command, capture_output=True, timeout=PATIENCE)
    kept = [path.read_text("utf-8") for path in Path().glob("wi-tui-crash-*-jobs.csv")]
    assert ["A,77,6" in text for text in kept] == [True], done
    assert '"t": 77' in Path("t.json").read_text("utf-8")

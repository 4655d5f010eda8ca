"""If a later Textual drops a private part that we lean on, only that nicety is lost."""

import sys
from pathlib import Path

import pytest

from tests.cases import JUMPS
from tests.terminals import Terminal
from wi_tui.ui.escape_key import separate_escapes

# Each renames a part for us alone: Textual's own code goes on finding it.
DRIVER = "import sys, textual.app, textual.drivers.linux_driver, textual._xterm_parser as parser\n"
WITHOUT_ERROR_HOOK = """
import wi_tui.ui.app
del wi_tui.ui.app.DebuggerApp._handle_exception
"""
LOSSES = {
    "the parser's module": "sys.modules['textual._xterm_parser'] = None",
    "the parser's class": "del parser.XTermParser",
    "the parser's method": "parser.XTermParser = type('XTermParser', (), {})",
    "the error hook": WITHOUT_ERROR_HOOK,
}


def launched(change):
    Path("later.py").write_text(f"{DRIVER}{change}\nimport wi_tui.cli\nwi_tui.cli.main()", "utf-8")
    terminal = Terminal(f"exec '{sys.executable}' later.py '{JUMPS}'")
    terminal.see("state 0 / 14")
    return terminal


@pytest.mark.parametrize("change", LOSSES.values(), ids=LOSSES)
def test_the_debugger_opens_and_steps(change):
    terminal = launched(change)
    terminal.see("state 2 /", after="j")
    terminal.child.send("q")
    assert terminal.finish()[0] == 0


def test_a_crash_without_the_error_hook_is_still_exit_70_and_keeps_the_edits():
    broken = "import wi_tui.debugger.cursor as cursor\ncursor.Debugger.finish = None"
    terminal = launched(WITHOUT_ERROR_HOOK + broken)
    terminal.see("not saved", after="E77\r")
    terminal.see("state 0 /", after="\x1b")  # or the f would come with it, as Option-f
    terminal.child.send("f")
    assert terminal.finish()[0] == 70
    (kept,) = Path().glob("*-jobs.csv")
    assert "A,77,6" in kept.read_text("utf-8")


def test_a_macs_option_arrows_keep_what_is_being_typed():
    terminal = launched("")
    terminal.see("777", after="E77\x1bb\x1bf7")


def test_only_an_escape_that_is_a_key_of_its_own_is_set_apart():
    for whole_key in ("\x1b[C", "\x1bOP", "\x1b\x7f", "\x1bb", "\x1bf", "abc"):
        assert separate_escapes("", whole_key) == whole_key
    assert separate_escapes("\x1b", "[C") == "[C"
    assert separate_escapes("", "\x1bq") == "\x1b" + separate_escapes("\x1b", "q") != "\x1bq"

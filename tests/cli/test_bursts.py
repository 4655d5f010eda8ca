"""Keys that arrive together, as over ssh, and what they asked for."""

import json
import signal
import time
from pathlib import Path
from random import Random

import pytest

from tests.cases import JUMPS
from tests.screens import PATIENCE
from tests.terminals import RIGHT, Terminal

ESC, CTRL_P, PAGE_DOWN = "\x1b", "\x10", "\x1b[6~"


def opened(arguments=f"'{JUMPS}'"):
    terminal = Terminal(f"exec wi-tui {arguments}")
    terminal.see("state 0 /")
    return terminal


def cursor(name):
    return json.loads(Path(name).read_text("utf-8"))["cursor"]


@pytest.mark.parametrize(
    ("keys", "state"),
    [
        (f"g5\r{RIGHT}{RIGHT}", 7),
        ("g5\rg9\rS", 8),
        (f"{CTRL_P}s{PAGE_DOWN}{ESC}ss", 2),
        (f"{CTRL_P}last state\rS", 13),
        (f"g9{ESC}\rs", 1),
        (f"bjob=F\r{ESC}c", 12),
        (f"?{PAGE_DOWN}qj", 2),
        ("eother.json\rs", 1),
    ],
)
def test_a_burst_acts_in_order(keys, state):
    terminal = opened(f"'{JUMPS}' --export t.json")
    terminal.child.send(f"{keys}q")
    assert terminal.finish()[0] == 0
    assert cursor("t.json") == state


def test_random_bursts_never_crash():
    random = Random(0)
    keys = [*"sSjJnNfrgbcmMwWhozvEpei?[]5y", CTRL_P, CTRL_P, PAGE_DOWN, RIGHT, "\t", *"\r\r\r"]
    terminal = opened(f"'{JUMPS}' --export t.json")
    for _ in range(12):
        # The arrow keeps the last Esc from joining the next burst's first key.
        terminal.child.send("".join(random.choices(keys, k=8)) + ESC * 4 + RIGHT)
    terminal.see("last burst", after=f"{CTRL_P}last burst")
    terminal.child.kill(signal.SIGTERM)
    assert terminal.finish()[0] == 128 + signal.SIGTERM
    assert "error" not in json.loads(Path("t.json").read_text("utf-8"))


def test_quitting_finishes_every_export(cli):
    cli("generate --jobs 1000 -o big.csv")
    terminal = opened("big.csv")
    terminal.child.send("ea.json\rseb.json\rsec.svg\rq")
    assert terminal.finish()[0] == 0
    assert (cursor("a.json"), cursor("b.json")) == (0, 1)
    assert sorted(path.name for path in Path().iterdir()) == [
        "a.json",
        "b.json",
        "big.csv",
        "c.svg",
    ]


def test_a_recording_whose_folder_is_gone_is_kept():
    Path("out").mkdir()
    terminal = opened(f"'{JUMPS}' --export out/t.json")
    Path("out/t.json").unlink()
    Path("out").rmdir()
    terminal.child.send("jq")
    status, printed = terminal.finish()
    (kept,) = Path().glob("wi-tui-crash-*.json")
    assert (status, cursor(kept)) == (2, 2)
    assert kept.name in printed


def test_the_keypad_changes_the_speed():
    terminal = opened()
    terminal.see("at 4 steps a second", after="\x1b[57413u")
    terminal.see("at 1 step a second", after="\x1b[57412u" * 2)
    terminal.child.close(force=True)


def test_ctrl_z_suspends_and_fg_resumes():
    terminal = Terminal("PS1=ready exec sh -i")
    terminal.see("state 0 /", after=f"wi-tui '{JUMPS}'\r")
    terminal.see("Stopped", after="\x1a")
    terminal.screen.reset()
    terminal.see("state 0 /", after="fg\r")
    terminal.see("state 2 /", after="j")
    terminal.child.close(force=True)


def test_a_closed_input_leaves_the_keyboard():
    terminal = opened(f"'{JUMPS}' <&-")
    terminal.see("state 2 /", after="j")
    terminal.child.close(force=True)


@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
@pytest.mark.parametrize("option", ["", "--no-tui"])
def test_a_signal_during_an_export_leaves_no_temporary_file(cli, name, option):
    cli("generate --jobs 1000 -o big.csv")
    terminal = Terminal(f"exec wi-tui big.csv --export t.json --states 0:50000 {option}")
    deadline = time.monotonic() + PATIENCE
    while not any(size_of(path) for path in Path().glob(".wi-tui-*")):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    terminal.child.kill(getattr(signal, name))
    terminal.finish()
    assert terminal.child.signalstatus == getattr(signal, name)
    assert [path.name for path in Path().iterdir()] == ["big.csv"]


def size_of(path):
    try:
        return path.stat().st_size
    except FileNotFoundError:
        return 0

"""Keys that arrive together, as over ssh, and what they asked for."""

import json
import signal
import time
from pathlib import Path
from random import Random

import pytest

from tests.cases import JUMPS, PATIENCE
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
    terminal.kill()


def test_the_keypad_types_a_whole_decimal():
    seven, point, five, minus = (f"\x1b[{code};129u" for code in (57406, 57409, 57404, 57412))
    terminal = opened(f"'{JUMPS}'")
    terminal.see("7.5%", after=f"g{seven}{point}{five}%")
    terminal.see("state 1 /", after="\r")
    terminal.see("not saved", after=f"E{seven}{point}{five}\r{minus}{five}\r")
    terminal.see("Saved to", after="\x13\x15mine.csv\r")
    terminal.kill()
    assert "A,7.5,-5" in Path("mine.csv").read_text("utf-8")


def test_ctrl_z_does_not_stop_it_where_no_shell_could_bring_it_back():
    terminal = opened(f"'{JUMPS}'")
    terminal.child.send("\x1a")
    terminal.child.expect(rb"\?1049l.*\?1049h", timeout=PATIENCE)
    terminal.screen.reset()
    terminal.see("state 2 /", after="j")
    terminal.kill()


@pytest.mark.parametrize("command", ["wi-tui demo jumps", "sh -c 'wi-tui demo jumps; true'"])
def test_ctrl_z_suspends_and_fg_resumes(command):
    terminal = Terminal("PS1=ready exec sh -i")
    terminal.see("state 0 /", after=f"{command}\r")
    terminal.see("Stopped", after="\x1a")
    terminal.screen.reset()
    terminal.see("state 0 /", after="fg\r")
    terminal.see("state 2 /", after="j")
    terminal.see("ready", after="q")
    terminal.kill()


def test_a_closed_input_leaves_the_keyboard():
    terminal = opened(f"'{JUMPS}' <&-")
    terminal.see("state 2 /", after="j")
    terminal.kill()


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

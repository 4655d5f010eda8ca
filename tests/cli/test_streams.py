"""Streams and settings that are the user's trouble."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.cases import JUMPS, LONG_PATIENCE, PATIENCE, SAMPLES, TESTS, python
from wi_tui.cli import COMMANDS

EACH_WAY_OF_PRINTING = [
    ["--help"],
    ["demo"],
    ["solve", JUMPS],
    ["test", "--cases", "1", "--", sys.executable, TESTS / "programs" / "student.py", "none"],
    ["compare", JUMPS, "--json"],
    ["convert", JUMPS],
]
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs a POSIX shell")


def redirected(redirection, *arguments):
    command = ["sh", "-c", f'"$@" {redirection}', "sh", sys.executable, "-m", "wi_tui"]
    return subprocess.run([*command, *arguments], capture_output=True, timeout=LONG_PATIENCE)


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
def test_output_survives_a_narrow_encoding(encoding):
    awkward = TESTS / "inputs" / "awkward_names.csv"
    told = python("-m", "wi_tui", awkward, "--states", "0:", "--at", 2, PYTHONIOENCODING=encoding)
    assert re.search(rb"alpha[ |]+beta[ |]+gamma", told.stdout)
    assert rb"\u5de5" in told.stdout
    assert b"Usage" in python("-m", "wi_tui", "--help", PYTHONIOENCODING=encoding).stdout


@pytest.mark.parametrize("command", ["demo paper_50 --states 0:end", "generate --jobs 5000"])
def test_output_survives_a_closed_pipe(command):
    reader, writer = os.pipe()
    os.close(reader)
    arguments = [sys.executable, "-m", "wi_tui", *command.split()]
    done = subprocess.run(arguments, stdout=writer, stderr=subprocess.PIPE, timeout=LONG_PATIENCE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")


@posix
@pytest.mark.parametrize("arguments", EACH_WAY_OF_PRINTING, ids=lambda arguments: arguments[0])
def test_a_full_disk_or_a_closed_output_is_one_line_and_exit_2(arguments):
    for redirection in [">&-", ">/dev/full"][: 1 + Path("/dev/full").exists()]:
        done = redirected(redirection, *arguments)
        assert done.returncode == 2
        assert re.fullmatch(rb"Error: cannot write to standard output: .*\n", done.stderr)
    assert not list(Path().iterdir())


@posix
@pytest.mark.parametrize("command", ["debug", "compare", "verify"])
def test_a_closed_input_is_one_line_and_exit_2(command):
    done = redirected("<&-", command, "-")
    assert (done.returncode, done.stderr) == (2, b"Error: standard input: it is closed\n")


@posix
def test_a_closed_standard_error_loses_only_the_notices():
    done = redirected("2>&-", "demo")
    assert (done.returncode, b"tardiness 63" in done.stdout) == (0, True)


@pytest.mark.parametrize("command", COMMANDS)
def test_an_internal_error_is_exit_70_in_every_command(cli, monkeypatch, command):
    monkeypatch.setattr("typer.core.TyperCommand.parse_args", lambda *_: 1 / 0)
    assert "internal error. ZeroDivisionError" in cli(command, status=70).stderr


def test_settings_for_colour_and_theme_do_no_harm():
    told = python("-m", "wi_tui", "demo", "--export", "x.svg", TEXTUAL_THEME="light")
    assert b"Exported the screen" in told.stderr
    assert "#121212" not in Path("x.svg").read_text("utf-8")  # the dark theme's background
    Path("j.csv").write_text("job,t,d\n" + "".join(f"job{k},1,{k}\n" for k in range(300)), "utf-8")
    assert b"job298, job299  " in python("-m", "wi_tui", "j.csv", FORCE_COLOR="1").stdout


def test_one_line_says_why_text_is_printed(cli):
    assert cli(SAMPLES / "jumps.csv").stderr.startswith("Note: the output is not a terminal, so")
    assert cli(JUMPS, "--no-tui").stderr == ""


def test_output_to_the_null_device_opens_no_screen():
    with Path(os.devnull).open("r+b") as null:
        command = [sys.executable, "-m", "wi_tui", JUMPS, "--export", "t.json"]
        subprocess.run(command, stdin=null, stdout=null, stderr=null, timeout=PATIENCE, check=True)
    assert Path("t.json").exists()

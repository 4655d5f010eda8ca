"""An export never destroys an earlier one."""

import os
from pathlib import Path

import pytest

from tests.cases import APPENDIX_A, JUMPS
from tests.screens import in_loop, using
from wi_tui import load
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.exporting import ExportPaths
from wi_tui.tasks import complete
from wi_tui.traces.export.renderer import Renderer


def files():
    return {path.name: path.read_bytes() for path in Path().iterdir()}


@pytest.mark.parametrize("extension", [".json", ".md", ".csv", ".svg", ".html"])
def test_one_that_differs_is_moved_aside_and_one_that_is_the_same_is_not(cli, extension):
    name, aside = f"bug{extension}", f"bug-old-1{extension}"
    cli(JUMPS, "--export", name)
    first = files()[name]
    assert "kept" not in cli(JUMPS, "--export", name).stderr
    assert files() == {name: first}
    assert f"is kept as {aside}." in cli(APPENDIX_A, "--export", name).stderr
    assert files().keys() == {name, aside} and files()[aside] == first != files()[name]


def test_each_has_its_own_number_and_force_leaves_no_copy(cli):
    for state in range(3):
        cli(JUMPS, f"--at {state} --export t.md")
        with Path("t.md").open("a", encoding="utf-8") as report:
            report.write(f"remark {state}")
    cli(APPENDIX_A, "--export t.md --force")
    endings = {name: data[-8:] for name, data in files().items() if name != "t.md"}
    assert endings == {"t-old-1.md": b"remark 0", "t-old-2.md": b"remark 1"}


def test_an_experiments_rows_are_kept_too(cli):
    cli("experiment --jobs 5 --csv e.csv")
    first = files()["e.csv"]
    assert "kept as e-old-1.csv" in cli("experiment --jobs 6 --csv e.csv").stderr
    cli("experiment --jobs 6 --csv e.csv")
    cli("experiment --jobs 7 --csv e.csv --force")
    assert files().keys() == {"e.csv", "e-old-1.csv"} and files()["e-old-1.csv"] == first


def record(*states):
    """One run, whose recording is written at each of these states."""
    exports, debugger = ExportPaths("jumps.csv", None), Debugger(load(JUMPS))
    exports.record_to(Path("t.json"), force=False)
    for state in states:
        if callable(state):
            state()
            continue
        debugger.go_to(state)
        told = complete(exports.to(Path("t.json")).write(debugger, Renderer()))
    return told


@pytest.mark.parametrize(
    ("earlier", "states", "is_kept"),
    [(5, [0, 5], False), (5, [0, 6], True), (0, [0, 6], True), (5, [0, 5, 6], True)],
)
def test_a_run_rewrites_its_own_recording_and_keeps_the_earlier_one(earlier, states, is_kept):
    record(1, 2, earlier)
    (before,) = files().values()
    told = record(*states)
    assert len(files()) == 1 + is_kept and before in files().values()
    assert ("kept as t-old-1.json" in told) == is_kept


def test_a_recording_that_someone_changes_during_the_run_is_kept():
    def add_a_note():
        Path("t.json").write_bytes(files()["t.json"] + b"a note")

    record(0, add_a_note, 1)
    assert files()["t-old-1.json"].endswith(b"a note")


@in_loop
async def test_e_and_enter_keep_yesterdays_bookmark(cli):
    cli(APPENDIX_A, "--export trace.json")
    yesterday = files()["trace.json"]
    async with using(JUMPS) as user:
        await user.press("e", "enter")
        await user.see("trace-old-1.json")
    assert files()["trace-old-1.json"] == yesterday


def test_a_folder_that_has_no_modes_can_be_written(cli, monkeypatch):
    def refuse(*_, **__):
        raise OSError(95, "Operation not supported")

    cli(JUMPS, "--export t.json")
    monkeypatch.setattr(os, "chmod", refuse)
    cli(APPENDIX_A, "--export t.json --force")
    assert load("t.json") == load(APPENDIX_A)


def test_on_a_full_disk_nothing_is_left_beside_an_old_page(cli, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    cli(JUMPS, "--export t.html")
    before = files()
    monkeypatch.setattr("wi_tui.cli.commands.debug.claim_terminal", str)
    monkeypatch.setattr(os, "fsync", full)
    assert "No space left" in cli(APPENDIX_A, "--export t.html", status=2).stderr
    assert files() == before

"""An export holds the jobs, and no folder, user or other text of the job file."""

import sys
from pathlib import Path

import pytest

from tests.screens import in_loop, using
from wi_tui.cli.opening import open_file
from wi_tui.jobfiles import ReadOptions
from wi_tui.traces.privacy import without_folders

EXTENSIONS = [".json", ".md", ".csv", ".svg", ".html"]
CLIENTS = (
    "Orders of Acme, week 12\nJob;Duration;Due;Acme's buyer;weight\n"
    "A;8;6;Acme North;2\nA;9;7;Acme South;1\nB;1;7;Acme East;1\nTotal;18;;Acme;\n# for Acme only\n"
)


@pytest.mark.parametrize(
    ("text", "left"),
    [
        ('File "/home/ana/my work/wi.py", line 3', 'File "wi.py", line 3'),
        (r'File "C:\Users\Ana O' "'" r'Brien\wi.py", line 3', 'File "wi.py", line 3'),
        (r"No such file: 'C:\\Users\\ana\\in.txt'", "No such file: 'in.txt'"),
        (r"at Main() in \\server\ana\wi.cs:line 4", "at Main() in wi.cs:line 4"),
        ("at f (file:///home/ana/wi.mjs:3:9)", "at f (wi.mjs:3:9)"),
        ("panicked at ana/src/main.rs:4:5", "panicked at main.rs:4:5"),
        ("wi: /home/ana/wi.c:9: main: Assertion", "wi: wi.c:9: main: Assertion"),
        ("x = a / b + t[i]/d[i] + 1/2", "x = a / b + t[i]/d[i] + 1/2"),
    ],
)
def test_of_a_path_only_the_files_name_is_left(text, left):
    assert without_folders(text) == left


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_a_programs_crash_brings_no_folder_into_an_export(cli, no_time_to_shrink, extension):
    program = Path("Acme plans", "wi.py").absolute()
    program.parent.mkdir()
    program.write_text("open(__file__ + '.missing')", "utf-8")
    cli("test -o case.csv --", Path(sys.executable), program, status=1)
    cli("case-trace.json --export", f"out{extension}")
    assert "wi.py" in Path("case-trace.json").read_text("utf-8")
    assert "Acme" not in Path(f"out{extension}").read_text("utf-8")


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_titles_and_unread_cells_are_in_no_export(cli, extension):
    Path("j.csv").write_text(CLIENTS, "utf-8")
    assert "Acme" in cli("j.csv --export", f"out{extension}").stderr
    assert "Acme" not in Path(f"out{extension}").read_text("utf-8")


@in_loop
async def test_nor_in_a_picture_that_e_takes():
    Path("j.csv").write_text(CLIENTS, "utf-8")
    async with using(open_file("j.csv", ReadOptions(), None, None).debugger) as user:
        assert "Acme" in await user.press("i")
        await user.press("escape")
        await user.enter("e", "out.svg")
        await user.see("Exported")
    assert "Acme" not in Path("out.svg").read_text("utf-8")

"""Tables that are printed in a terminal too narrow for them."""

import re
from io import StringIO
from pathlib import Path

import pytest
from rich.cells import cell_len
from rich.console import Console

from tests.cases import ALIKE
from wi_tui.cli.printing import tables as printing
from wi_tui.jobfiles.plain import job_file


def test_a_column_of_text_wraps_so_that_the_numbers_stay_whole(monkeypatch):
    console = Console(file=StringIO(), width=60)
    monkeypatch.setattr(printing, "stdout_console", lambda: console)
    number = "1234567890" * 4
    console.print(printing.table(["T", "jobs"], [[number, "A, B, C, " * 8]], "rp"))
    assert number in console.file.getvalue()


@pytest.mark.parametrize("command", ["compare --rules all", "solve --rules all", "--no-tui"])
def test_at_80_columns_no_number_or_name_is_split(cli, monkeypatch, command):
    times = ["0.75", "1.25", "0.65", "2.5", "0.35", "1.5", "0.85", "3.25"]
    names = "Gearbox Shaft Cap Lid Housing Bearing Axle Spindle"
    rows = map(",".join, zip(names.split(), times, ["196", "201", "84", "2"] * 2, strict=True))
    Path("j.csv").write_text("\n".join(["job,t,d", *rows]), "utf-8")
    first, _, options = command.partition(" ") if " " in command else ("debug", "", command)
    pattern = r"[A-Z][a-z]+|\d+\.\d+"
    monkeypatch.setenv("COLUMNS", "400")
    whole = set(re.findall(pattern, cli(first, "j.csv", options).stdout))
    monkeypatch.setenv("COLUMNS", "80")
    narrow = cli(first, "j.csv", options).stdout
    assert set(re.findall(pattern, narrow)) == whole
    assert all(cell_len(line.rstrip()) <= 80 for line in narrow.splitlines() if "  " in line)


def test_compare_gives_a_key_to_the_names_that_it_shortens(cli):
    Path("j.csv").write_text(job_file(ALIKE), "utf-8")
    told = cli("compare j.csv --rules spt").stdout
    key = dict(re.findall(r"(?m)^  (\S.*…)  (Customer.*plant)$", told))
    assert sorted(key.values()) == [job.id for job in ALIKE.jobs]
    assert all(label in told.partition("(SPT)")[2] for label in key)

"""All that each command prints."""

import json
import re
import shutil
from pathlib import Path

import pytest

from tests.cases import SAMPLES, TESTS

JOBS = [{"id": k, "t": t, "d": d} for k, (t, d) in enumerate([(8, 6), (9, 7), (6, 8), (2, 13)], 1)]
TENTHS = [{"id": 1, "t": 0.2, "d": 0}, {"id": 2, "t": 0.1, "d": 0.3}]
TRACES = {
    "outcome": {"jobs": JOBS, "states": [{"outcome": "add"}, {"outcome": "add", "T": 8}]},
    "first": {"jobs": JOBS, "states": [{"step": 2, "T": 8, "beta": 2, "scheduled": [1]}]},
    "gap": {"jobs": JOBS, "states": [{"T": 0}, {"index": 4, "T": 14, "outcome": "add", "x": 1}]},
    "holes": {"jobs": JOBS, "states": [{"index": 1, "T": 8}, {"index": 3, "T": 8}]},
    "order": {"jobs": JOBS, "states": [{"T": 0}, {"unscheduled": [4, 3], "T": "8"}]},
    "past": {"jobs": JOBS, "states": [{"index": 99, "T": 8}]},
    "result": {"jobs": JOBS, "sequence": [1, 3, 4, 2], "tardiness": 29},
    "right": {"jobs": JOBS, "sequence": [3, 4, 1, 2]},
    "summary": {"jobs": JOBS, "states": [{"T": 0}], "steps": 3, "complete": True},
    "noise": {"jobs": TENTHS, "start": 0.1, "states": [{"T": 0.1}, {"T": 0.2000000001}]},
    "tie": {"jobs": TENTHS, "start": 0.1, "states": [{"T": 0.1}, {"T": 0.3}]},
    "empty": {"jobs": JOBS, "states": []},
    "newer": {"jobs": JOBS, "states": [], "version": 2},
    "late": {"jobs": JOBS, "states": [], "cursor": 99, "breakpoints": ["job=9"]},
}
COMMANDS = {
    "debug": """
        demo --list
        appendix_a.csv --no-tui
        jumps.csv --no-tui --at 9
        jumps.csv --no-tui --break diverge --at 3
        jumps.csv --no-tui --break jump --states 1:2
        strict_loses.csv --no-tui --form conventional --at end
        paper_50.csv --no-tui
        one.csv
        late.json --no-tui
        outcome.json --no-tui
        outcome.json --no-tui --start 1
        newer.json
        convert weighted.csv
        convert jumps.csv -o j.xlsx
        convert jumps.csv -o j.csv
        generate --jobs 4 --with nothing
        generate --jobs 4 --with jump --tf 1
        quiz one.csv""",
    "compare": """
        compare strict_loses.csv
        compare weighted.csv
        compare paper_50.csv --no-optimal
        experiment --jobs 7 --form conventional
        experiment --jobs 6 --mdd-ties edd --repeats 2 --seed 3""",
    "solve": """
        solve jumps.csv
        solve appendix_a.csv --blank
        solve paper_50.csv -o s.md""",
    "check": """
        check jumps.csv --sequence A,B,C,D,E,F
        check jumps.csv --sequence 'C D A B F E'
        check jumps.csv --sequence C,D,A,E,F,B --rule mdd --exact
        check appendix_a.csv --sequence 1,2,3
        check appendix_a.csv --sequence 'J2 > J3 > J1, tardiness 7e1' --rule mdd
        check weighted.csv --sequence 1,2,3,4 --rule weighted
        check jumps.csv --sequence A --rule weighted""",
    "verify": "\n".join(f"verify {name}.json" for name in TRACES)
    + "\nverify holes.json --complete\nverify jumps.csv\nverify trace_v1.json",
}


@pytest.fixture(autouse=True)
def files(monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    shutil.copytree(SAMPLES, ".", dirs_exist_ok=True)
    shutil.copy(TESTS / "inputs" / "weighted.csv", ".")
    shutil.copy(TESTS / "fixtures" / "trace_v1.json", ".")
    Path("one.csv").write_text("job,t,d\nA,2,1\n", "utf-8")
    for name, trace in TRACES.items():
        Path(f"{name}.json").write_text(json.dumps(trace), "utf-8")


@pytest.mark.parametrize("group", COMMANDS)
def test_what_is_printed(cli, snapshot, group):
    commands = COMMANDS[group].strip().split("\n")
    results = {command.strip(): cli(command, status=None) for command in commands}
    told = (f"$ wi-tui {c}\n{r.stderr}{r.stdout}[exit {r.exit_code}]\n" for c, r in results.items())
    snapshot(f"command_{group}", told)


def test_what_is_exported(cli, snapshot):
    cli("jumps.csv --at 6 --states 5:7 --break tie --export t.md")
    cli("jumps.csv --at 6 --states 5:7 --export t.csv")
    texts = (Path(name).read_text("utf-8") for name in ("t.md", "t.csv"))
    snapshot("exports", (re.sub("Versions: .*", "Versions", text) for text in texts))

"""Every option of every command has an effect, which a test sees."""

import re
import shlex
import shutil
import sys
from pathlib import Path

import pytest

from tests.cases import APPENDIX_A, JUMPS, TESTS
from tests.jobfiles.writers import xlsx_of
from wi_tui.cli import COMMANDS
from wi_tui.cli.lazy_commands import load_command

TEST = shlex.join(["--", sys.executable, "-S", str(TESTS / "programs" / "student.py")])
# It outlasts any short time limit, however busy the machine, and prints nothing.
SLOW = shlex.join(["--", sys.executable, "-S", "-c", "import time; time.sleep(60)"])
FILES = {
    "equal.csv": "job,t,d\nA,2,9\nB,2,3\n",
    "plain.csv": "job,t,d\nA,8,6\nB,9,7\n",
    "bare.txt": "1 2 3\n4 5 6\n7 8 9\n",
    "two.txt": "1\n8 6\n1\n9 7\n",
    "dated.csv": "job,t,d\nA,8,02/03/2031\n",
    "comma.csv": "job;t;d\nA;1,250;2\n",
    "other.csv": "precious",
    "trace.json": '{"jobs": [{"t": 41, "d": -10}, {"t": 5, "d": 41}, {"t": 9, "d": 99}], '
    '"states": [{"T": 0}, {"T": 5}], "complete": false}',
}
DATED = "convert dated.csv --start 2031-01-01"

# A command, an option, and what the output or a file has with the option, and lacks without.
EFFECTS = [
    ("debug a.csv", "--form conventional", "W-I: 1, 2, 3"),
    ("debug a.csv", "--mdd-ties edd", "MDD: 1, 2, 3"),
    ("debug j.csv", "--at 6", "State 6,"),
    ("debug j.csv", "--break job=F", "Stopped by job=F"),
    ("debug j.csv", "--export t.md", "t.md: <!-- wi-tui"),
    ("debug j.csv", "--states 13:", r"─\n +13 "),
    ("debug j.csv", "--no-tui", r"job for job\.\n\n*== "),
    ("debug j.csv --export other.csv", "--force", "other.csv: index,"),
    ("demo", "--list", "strict_loses"),
    ("new", "--output mine.csv", "saves to mine.csv"),
    ("convert a.csv", "--output out.csv", "out.csv: # start: 10"),
    ("convert a.csv", "--bare", "1,41,-10"),
    ("convert a.csv -o other.csv", "--force", "other.csv: # start"),
    ("convert a.csv", "--start 4", "# start: 4"),
    (f"{DATED} --dates dmy", "--day 2", "A,8,122"),
    (f"{DATED} --day 1", "--dates mdy", "\nA,8,34"),
    ("convert plain.csv", "--lines 1,3", "d\nB,9,7"),
    ("convert bare.txt", "--columns d,-,t", "1,3,1"),
    ("convert bare.txt", "--rows d,-,t", "1,7,1"),
    ("convert bare.txt --rows t,d,w", "--jobs 1", "1,1,2,3"),
    ("convert two.txt", "--instance 2", "1,9,7"),
    ("convert book.xlsx", "--sheet Later", "Z,3,4"),
    ("convert comma.csv", "--decimal point", "A,1250,2"),
    ("convert greek.csv", "--encoding cp1253", "Τόρνος,8"),
    ("solve a.csv", "--output s.md", "s.md: # Worked"),
    ("solve j.csv", "--states 3:4", "only no. 3 to 4"),
    ("solve a.csv", "--title Homework", "Homework"),
    ("solve a.csv", "--blank", "___"),
    ("solve a.csv", "--form conventional", "total tardiness of 66"),
    ("solve a.csv", "--mdd-ties edd", "with total tardiness 66"),
    ("solve a.csv --blank", "--form conventional", "t ≤ the later"),
    ("solve a.csv --blank", "--mdd-ties edd", "due earlier"),
    ("solve a.csv -o other.csv", "--force", "other.csv: .Worked"),
    ("quiz", "--seed 10001", "opens seed-10001"),
    ("quiz --seed 1", "--form conventional", "opens .* conventional"),
    ("quiz a.csv", "--form conventional", "opens a.csv conventional"),
    ("compare a.csv", "--mdd-ties edd", "MDD +66"),
    ("compare a.csv", "--json", '"wi_steps"'),
    ("compare a.csv", "--no-optimal", "late jobs +sequence"),
    ("compare big.csv", "--time-limit 0", "best known"),
    ("compare j.csv", "--rules lpt", "Longest processing time"),
    ("compare j.csv --rules slack", "--sort-ties given", "that is given first"),
    ("solve j.csv", "--rules lpt", "Longest processing time"),
    ("solve j.csv --rules slack", "--sort-ties given", "that is given first"),
    ("debug a.csv", "--sequence 1,2,3", "Yours gives 1, 2, 3"),
    ("check equal.csv --rule spt --exact --sequence A,B", "--sort-ties given", "status 0"),
    ("check a.csv --sequence 1,2,3", "--json", '"passed": false'),
    ("check a.csv", "--sequence 3,2,1", "Total tardiness 63"),
    ("check a.csv --sequence 1,2,3", "--rule mdd", "status 0"),
    ("check a.csv --sequence 1,2,3", "--form conventional", "status 0"),
    ("check a.csv --rule mdd --sequence 1,2,3", "--exact", "status 1"),
    ("verify trace.json", "--complete", "status 1"),
    ("verify trace.json", "--start 1", "differs at state 0"),
    ("verify trace.json", "--form conventional", "differs at state 1"),
    ("generate", "--jobs 3", r"\n3,\d,-?\d\n=="),
    ("generate --jobs 3", "--with jump", "--with jump --seed 1"),
    ("generate --jobs 3 --tf 0.5", "--rdd 0", r"(,\d+\n)2,\d\1[3],\d\1"),
    ("generate --jobs 3 --rdd 0", "--tf 1", r"1,\d,0\n2,\d,0\n"),
    ("generate --jobs 3", "--worst-case", "1,6,0\n2,5,1\n"),
    ("generate --jobs 3", "--output g.csv", "g.csv: # wi-tui"),
    ("generate --jobs 3 -o other.csv", "--force", "other.csv: # wi-tui"),
    ("generate --jobs 9", "--seed 2", None),
    ("generate --jobs 6 --with jump", "--seed 2", None),
    ("experiment --jobs 4", "--jobs 5", "tardiness, 5 jobs"),
    ("experiment --jobs 4", "--repeats 3", "60 of 60 equal"),
    ("experiment --jobs 4", "--seed 2", None),
    ("experiment --jobs 8", "--form conventional", " NO "),
    ("experiment --jobs 8", "--mdd-ties edd", " NO "),
    ("experiment --jobs 4 --json", "--time", '"wi_seconds": .*"mdd_seconds": .*"estimated": false'),
    ("experiment --jobs 4", "--json", '"wi_steps"'),
    ("experiment --jobs 4", "--csv e.csv", "e.csv: jobs,rdd"),
    ("experiment --jobs 4 --csv other.csv", "--force", "other.csv: jobs,rdd"),
    (f"test --cases 2 {{}} {TEST} none", "--rule mdd", "agrees with MDD"),
    (f"test --cases 2 {{}} {TEST} none", "--form conventional", "conventional form"),
    (f"test --cases 2 {{}} {TEST} none", "--answer mine", "holds 'mine'"),
    (f"test --cases 2 {{}} {TEST} none", "--states", "prints no states"),
    (f"test --cases 1 {{}} {TEST} none", "--total Sum", "holds 'Sum'"),
    (f"test --cases 1 {{}} {TEST} none", "--cases 3", "All 3 cases"),
    (f"test --cases 2 {{}} {TEST} none", "--json", '"passed": true'),
    (f"test --cases 3 {{}} {TEST} none", "--seed 2", None),
    (f"test --timeout 0.04 {{}} {SLOW}", "--timeout 0.05", "not ended after 0.05 s"),
    (f"test --cases 3 --answer x {{}} {TEST} none", "--all", "0 of 3 cases hold"),
    (f"test --answer x {{}} {TEST} none", "--output case.csv", "== case.csv: job,t,d"),
    (f"test --answer x -o other.csv {{}} {TEST} none", "--force", "other.csv: job,t,d"),
]
READERS = ["debug", "solve", "quiz", "compare --no-optimal", "check --sequence A"]


@pytest.fixture
def outcome(cli, monkeypatch):
    """Runs a command among the files. Gives its status, its output and every file's text."""

    def show_screen(workspace, opening):
        form = workspace.debugger.table.form if workspace.has_jobs else "strict"
        print(f"{opening} opens {workspace.source} {form}, saves to {workspace.save_path}")
        print(workspace.has_jobs and workspace.debugger.instance)

    for command in ("new", "quiz"):
        monkeypatch.setattr(f"wi_tui.cli.commands.{command}.require_terminal", str)
        monkeypatch.setattr(f"wi_tui.cli.commands.{command}.show_screen", show_screen)

    def run(command):
        for name, text in FILES.items():
            Path(name).write_text(text, "utf-8")
        shutil.copy(APPENDIX_A, "a.csv")
        shutil.copy(JUMPS, "j.csv")
        Path("greek.csv").write_bytes("job,t,d\nΤόρνος,8,6\n".encode("cp1253"))
        if "book.xlsx" in command:
            header = ["job", "t", "d"]
            Path("book.xlsx").write_bytes(
                xlsx_of(A=[header, ["Y", 1, 2]], Later=[header, ["Z", 3, 4]])
            )
        if "big.csv" in command:
            cli("generate --jobs 40 --tf 0.6 -o big.csv")
        result = cli(command, status=None)
        texts = (
            f"== {path}: {path.read_text('utf-8', 'replace')}" for path in sorted(Path().iterdir())
        )
        return f"status {result.exit_code}\n{result.output}{''.join(texts)}"

    return run


@pytest.mark.parametrize(
    ("command", "option", "effect"), EFFECTS, ids=[f"{c.split()[0]} {o}" for c, o, _ in EFFECTS]
)
def test_an_option_has_its_effect(outcome, command, option, effect):
    command = command if "{}" in command else command + " {}"
    without, with_it = (outcome(command.replace("{}", each)) for each in ("", option))
    if effect is None:  # a seed, which must change more than the line that repeats it
        assert re.sub("seed.*", "", without) != re.sub("seed.*", "", with_it)
    else:
        assert re.search(effect, with_it)
        assert not re.search(effect, without)


@pytest.mark.parametrize("command", READERS)
def test_each_command_that_reads_jobs_takes_the_reading_options(outcome, command):
    told = outcome(f"{command} plain.csv --lines 9:")
    assert "--lines 9: keeps nothing" in told


def test_no_option_is_missing_above():
    tested = {(command.split()[0], option.split()[0]) for command, option, _ in EFFECTS}
    for name in COMMANDS:
        for parameter in load_command(name).params:
            reads = getattr(parameter, "rich_help_panel", "") == "Reading the jobs"
            spellings = [*parameter.opts, *parameter.secondary_opts]
            owner = "convert" if reads else name
            is_tested = any((owner, spelling) in tested for spelling in spellings)
            assert is_tested or parameter.param_type_name == "argument", (name, spellings)

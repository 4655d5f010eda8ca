"""Each command or option that a message suggests is run, and must do what the message says."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from tests.cases import SAMPLES, TESTS
from tests.checking.sources import RIGHT, as_ids, as_json, in_process
from tests.jobfiles.reading import INPUTS
from wi_tui.checking.programs.running import Program
from wi_tui.editing.opening import open_for_editing

FORMS = ("strict", "conventional")
CONVENTIONAL = RIGHT.replace(" < ", " <= ")


@pytest.fixture(autouse=True)
def files():
    for folder in (SAMPLES, INPUTS, TESTS / "asking" / "tables"):
        shutil.copytree(folder, ".", dirs_exist_ok=True)


def found(pattern, text):
    match = re.search(pattern, text, re.MULTILINE)
    assert match, text
    return match.groups() if len(match.groups()) > 1 else match[1]


def run_in_process(monkeypatch, source, show=as_ids):
    """Have `wi-tui test` run this source, whatever program it is given."""
    program = in_process(source, show)
    monkeypatch.setattr(Program, "__call__", lambda self, *case: program(*case))


@pytest.mark.parametrize(
    ("form", "source"), [("strict", CONVENTIONAL), ("conventional", RIGHT)], ids=FORMS
)
def test_a_failing_case_opens_in_its_form_and_the_other_form_passes(cli, monkeypatch, form, source):
    run_in_process(monkeypatch, source)
    told = cli(f"test --form {form} --cases 20 -o 'my case.csv' -- program", status=1).stdout
    opened = cli(found(r"^  wi-tui (.*)", told), "--no-tui").stdout
    assert found(r"^W-I: (.*?)  tardiness", opened) == found(r"W-I gives: (.*?)  \(", told)
    cli("test --cases 20", found(r"give (--form \w+)", told), "-- program")


@pytest.mark.parametrize(
    ("form", "source"), [("strict", RIGHT), ("conventional", CONVENTIONAL)], ids=FORMS
)
def test_a_failing_case_opens_at_the_step_that_goes_wrong(cli, monkeypatch, form, source):
    run_in_process(monkeypatch, source.replace("T -= alpha[1]", "pass"), as_json)
    told = cli(f"test --form {form} --cases 60 -- program", status=1).stdout
    opened = cli(found(r"^  wi-tui (.*)", told), "--no-tui").stdout
    assert found(r"^State (\d+), (.*)", opened) == found(r"is at state (\d+)\. (.*)", told)
    assert f"{form} form" in opened


def test_the_way_to_start_a_script_starts_it(cli):
    shutil.copy(TESTS / "programs" / "student.py", "my wi.py")
    told = cli("test --cases 2 -- 'my wi.py' none", status=2).stderr
    assert "cases hold" in cli("test --cases 2", found("try: wi-tui test (.*)", told)).stdout


@pytest.mark.parametrize("options", ["--form conventional", "--mdd-ties edd --repeats 2 --seed 3"])
def test_a_cell_of_the_experiment_opens_with_its_totals(cli, options):
    told = cli("experiment --jobs 7", options).stdout
    cells = re.findall(r"W-I (\d+), MDD (\d+):  wi-tui (.*) \| wi-tui (.*)", told)
    assert any(wi != mdd for wi, mdd, _, _ in cells)
    for wi, mdd, generate, debug in cells:
        opened = cli(debug, "--no-tui", stdin=cli(generate).stdout).stdout
        assert found(r"^W-I: .* (\d+)\nMDD: .* (\d+)$", opened) == (wi, mdd)


def test_the_states_that_are_offered_are_among_those_left_out(cli):
    def states(text):
        return {int(each.replace(",", "")) for each in re.findall(r"(?m)^ *([\d,]+) +\d ", text)}

    told = cli("paper_50.csv --no-tui").stdout
    more = states(cli("paper_50.csv --no-tui", found(r"such as (--states \d+:\d+)", told)).stdout)
    assert more and not more & states(told)
    assert min(more) - 1 in states(told)


@pytest.mark.parametrize(
    ("command", "pattern", "status"),
    [
        ("check appendix_a.csv --sequence 1,2,3", r"give (--form \w+)", 0),
        ("check appendix_a.csv --sequence 2,3,1 --exact --form conventional", r"(--form \w+)", 0),
        ("verify other.json --form strict", r"give (--form \w+)", 0),
    ],
)
def test_an_option_that_is_offered_turns_the_verdict(cli, command, pattern, status):
    cli("appendix_a.csv --form conventional --export other.json --no-tui")
    told = cli(command, status=1 - status).stdout
    cli(command, found(pattern, told), status=status)


def test_the_command_in_a_report_shows_the_same_state(cli):
    options = "--form conventional --mdd-ties edd --at 2 --no-tui"
    shown = cli("strict_loses.csv", options, "--export r.md").stdout
    command = found(r"^wi-tui (.*)", Path("r.md").read_text("utf-8"))
    assert cli(command, "--no-tui").stdout == shown


@pytest.mark.parametrize(
    "options", ["--rdd 0.6 --tf 0.4 --seed 9", "--worst-case", "--with tie,jump --seed 4"]
)
def test_the_first_line_of_a_generated_file_makes_it_again(cli, options):
    text = cli("generate --jobs 5", options).stdout
    assert cli(found(r"^# wi-tui (.*)", text)).stdout == text


def test_a_refused_file_gets_from_the_editor_what_the_refusal_promises(cli):
    promises = set()
    for name in sorted(path.name for path in Path().iterdir() if path.is_file()):
        told = cli("convert", name, status=None).stderr
        if way_on := re.search(r"To (be asked|mend).*: wi-tui new (.*)", told):
            assert shlex.split(way_on[2]) == [name]
            workspace = open_for_editing(Path(name), None)
            assert workspace.new.inquiry or (workspace.faults and way_on[1] == "mend"), name
            promises.add(way_on[1])
    assert len(promises) == 2


def test_each_answer_that_a_question_prints_settles_it(cli):
    tried = 0
    for name in sorted(path.name for path in Path().iterdir() if path.is_file()):
        before = cli("convert", name, status=None).stderr
        cause, _, answers = before.partition("Say so with an option:")
        for options in re.findall(r"(?m)^  (--.*?)   ", answers):
            if not re.search(r" (T|DATE)\b", options):  # those are to be typed
                assert cause not in cli("convert", name, options, status=None).stderr
                tried += 1
    assert tried > 40

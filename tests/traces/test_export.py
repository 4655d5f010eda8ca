"""Writing traces, in each format."""

import csv
import getpass
import json
import platform
import re
import shlex
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

from tests.cases import APPENDIX_A, JUMPS, SAMPLES, TESTS, vectors
from wi_tui import load
from wi_tui.cli.opening import open_file, restore
from wi_tui.debugger.cursor import Debugger
from wi_tui.debugger.places import StateAddress
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import job_file
from wi_tui.study.generate import worst_case
from wi_tui.tasks import complete
from wi_tui.traces.export import Export
from wi_tui.traces.export.environment import describe_error
from wi_tui.traces.export.renderer import Renderer

NAMES = ["=1+1", "a|b", "<b>", "it's `x`", "007", "@all [bold]"]


def saved(name="t.json"):
    return json.loads(Path(name).read_text("utf-8"), parse_float=Decimal)


@pytest.fixture
def awkward():
    rows = [f"{name},{job.t},{job.d}" for name, job in zip(NAMES, load(JUMPS).jobs, strict=True)]
    Path("my 'jobs'.csv").write_text("\n".join(["job,t,d", *rows]), "utf-8")
    return Path("my 'jobs'.csv")


def test_a_json_trace_has_the_documented_form(cli):
    cli(APPENDIX_A, "--export t.json --at 2")
    trace, case = saved(), vectors("traces.json")[0]
    assert set(trace.pop("environment")) == {"wi-tui", "python", "textual", "platform"}
    answer = {"sequence": ["2", "3", "1"], "tardiness": 63}
    assert trace == {
        **{"format": "wi-tui-trace", "version": 1, "source": "appendix_a.csv", "mdd_ties": "spt"},
        **{"cursor": 2, "breakpoints": [], "complete": True},
        **{key: case[key] for key in ("start", "form", "jobs", "steps", "states")},
        "result": {"wi": answer, "mdd": answer},
    }
    assert sum('"index"' in line for line in Path("t.json").read_text("utf-8").splitlines()) == 5


def test_each_key_of_a_trace_and_each_line_of_a_report_is_its_own():
    """No two of these values are equal, so none can stand in for another."""
    instance = replace(load(APPENDIX_A), weights={"1": 4, "2": 6, "3": 8})
    debugger = Debugger(instance, "conventional", "spt", "mine.csv")
    debugger.go_to(2)
    debugger.add_breakpoint("tie")
    debugger.add_breakpoint("jump", on=False)
    debugger.bookmarks |= {StateAddress("strict", 4): "there", StateAddress("conventional", 1): ""}
    debugger.refocus(in_hand=True, followed=instance.jobs[2])
    for name in ("t.json", "t.md", "t.csv"):
        complete(Export(Path(name), (1, 2)).write(debugger, Renderer()))

    trace = saved()
    assert [state["index"] for state in trace.pop("states")] == [1, 2]
    assert trace.pop("environment")["python"] == platform.python_version()
    assert trace.pop("jobs")[2] == {"id": "3", "t": 7, "d": 53, "w": 8}
    assert trace == {
        **{"format": "wi-tui-trace", "version": 1, "source": "mine.csv", "start": 10},
        **{"form": "conventional", "mdd_ties": "spt", "cursor": 2, "steps": 3, "complete": False},
        **{"breakpoints": ["tie"], "breakpoints_off": ["jump"]},
        "focus": {"in_hand": True, "followed": "3"},
        "bookmarks": [
            {"index": 1, "form": "conventional", "note": ""},
            {"index": 4, "form": "strict", "note": "there"},
        ],
        "result": {
            "wi": {"sequence": ["1", "2", "3"], "tardiness": 66},
            "mdd": {"sequence": ["2", "3", "1"], "tardiness": 63},
        },
    }
    reopened, trace = open_file("t.json", ReadOptions(), None, None)
    restore(reopened, trace)
    assert replace(reopened.view(), table=None, mdd_run=None) == replace(
        debugger.view(), table=None, mdd_run=None
    )
    assert (reopened.table.form, reopened.instance.weights) == ("conventional", instance.weights)

    report = Path("t.md").read_text("utf-8")
    for line in [
        "`mine.csv`: 3 jobs, start 10, conventional form, MDD ties by spt. "
        "The cursor is at state 2.",
        "wi-tui mine.csv --form conventional --mdd-ties spt --at 2 --break tie",
        "- state 1, conventional form\n- state 4, strict form: `there`\n\n### States",
        "- W-I: tardiness 66, `1, 2, 3`\n- MDD: tardiness 63, `2, 3, 1`",
    ]:
        assert f"\n{line}\n" in report
    assert re.findall(r"(?m)^\| (▶?) \| (\d)", report) == [("", "1"), ("▶", "2")]
    assert Path("t.csv").read_text("utf-8").splitlines()[1] == (
        '1,2,add,51,1,2,3,"[""1""]","[""3""]",false,#1'
    )


def test_a_bookmark_that_makes_no_sense_is_left_out(cli):
    cli(APPENDIX_A, "--export t.json")
    marks = [{"index": "1"}, {"index": -1}, {"index": 1, "note": 5}, {"index": 1, "form": "x"}]
    Path("t.json").write_text(json.dumps(saved() | {"bookmarks": [*marks, {"index": 2}]}), "utf-8")
    cli("t.json --export again.json")
    assert saved("again.json")["bookmarks"] == [{"index": 2, "form": "strict", "note": ""}]


def test_decimals_keep_their_exact_text(cli):
    cli("- --export t.json", stdin="t,d\n0.10000000000000000000000000000000001,1e-3\n0.2,0")
    assert '"T": 0.30000000000000000000000000000000001,' in Path("t.json").read_text("utf-8")
    assert "matches" in cli("verify t.json").stdout


def test_a_trace_deep_in_a_run_of_1000_jobs(cli):
    cli("generate --jobs 1000 -o big.csv")
    told = cli("big.csv --at 1e15 --export t.json")
    Path("big.csv").unlink()
    trace = saved()
    assert "not the whole run" in told.stderr
    assert (trace["cursor"], trace["complete"]) == (10**15, False)
    assert trace["states"][0]["index"] < 10**15 - 100 < 10**15 + 100 < trace["states"][-1]["index"]
    assert Path("t.json").stat().st_size < 10_000_000
    assert "matches" in cli("verify t.json").stdout
    assert cli("t.json").stdout == told.stdout


@pytest.mark.parametrize(("at", "first"), [("0", 0), ("end", 1_903_173 - 2000)])
def test_a_window_at_either_end_keeps_its_size(cli, at, first):
    cli(SAMPLES / "paper_100.csv", f"--export t.json --at {at}")
    assert [state["index"] for state in saved()["states"]] == list(range(first, first + 2001))


def test_a_trace_of_the_longest_run_reopens(cli):
    cli("generate --jobs 10000 --worst-case -o big.csv")
    told = cli("big.csv --at 33% --export t.json")
    assert saved()["steps"] == 2**10001 - 30_000
    assert Path("t.json").stat().st_size < 10_000_000
    assert cli("t.json").stdout == told.stdout
    assert f"State {saved()['cursor']}," in cli(f"big.csv --at {saved()['cursor']:,}").stdout


def test_a_csv_export_gives_long_state_numbers_as_text_too(cli):
    cli("- --states 1e17:100000000000000001 --export t.csv", stdin=job_file(worst_case(60)))
    header, *rows = csv.reader(Path("t.csv").read_text("utf-8").splitlines())
    assert header[:-1] == [
        "index",
        "step",
        "outcome",
        "T",
        "alpha",
        "beta",
        "gamma",
        "scheduled",
        "unscheduled",
        "complete",
    ]
    assert [(row[0], row[-1]) for row in rows] == [(f"{n}", f"#{n}") for n in (10**17, 10**17 + 1)]


def test_states_picks_the_window_and_an_absurd_one_is_refused(cli):
    cli(JUMPS, "--export t.json --states 3:5")
    assert [state["index"] for state in saved()["states"]] == [3, 4, 5]
    refused = cli(SAMPLES / "paper_100.csv", "--export t.json --states 0:end", status=2)
    assert re.search(r"would take about \d+ MB", refused.stderr)
    assert len(saved()["states"]) == 3


def test_names_stay_text_in_csv(cli, awkward):
    cli(awkward, "--export t.csv")
    rows = list(csv.DictReader(Path("t.csv").read_text("utf-8").splitlines()))
    assert len(rows) == 15
    assert json.loads(rows[0]["unscheduled"]) == NAMES
    assert {row["beta"] for row in rows} == {"", "'=1+1", *NAMES[1:4], "'007", "'@all [bold]"}


@pytest.mark.parametrize(("jobs", "is_too_long"), [(4000, False), (5000, True)])
def test_a_list_that_is_too_long_for_a_cell_in_excel_gets_a_note(cli, jobs, is_too_long):
    told = cli("- --states 0:0 --export t.csv", stdin=job_file(worst_case(jobs))).output
    (row,) = csv.DictReader(Path("t.csv").read_text("utf-8").splitlines())
    assert (len(row["unscheduled"]) > 32_767) == is_too_long
    assert ("a cell in Excel holds 32,767" in " ".join(told.split())) == is_too_long


def test_an_empty_no_color_leaves_the_picture_its_colours(cli, monkeypatch):
    def picture(**environment):
        with monkeypatch.context() as patch:
            for name, value in environment.items():
                patch.setenv(name, value)
            cli("demo --export t.svg")
        return Path("t.svg").read_text("utf-8")

    assert picture() == picture(NO_COLOR="") != picture(NO_COLOR="1")


def test_names_stay_text_in_markdown_and_its_command_reproduces(cli, awkward):
    told = cli(awkward, shlex.join(["--break", "job=it's `x`", "--export", "t.md"]))
    parser = MarkdownIt("commonmark").enable("table")
    text = Path("t.md").read_text("utf-8")
    html = parser.render(text)
    assert "<b>" not in html
    assert "<td><code>a|b</code></td>" in html
    assert "<code>it's `x`</code>" in html
    blocks = {token.info: token.content for token in parser.parse(text) if token.type == "fence"}
    awkward.write_text(blocks["csv"], "utf-8")
    assert cli(blocks["sh"].removeprefix("wi-tui")).stdout == told.stdout


def test_the_jobs_in_a_report_reopen_whatever_they_are_called(cli):
    jobs = [{"id": name, "t": 1, "d": k} for k, name in enumerate(["# 1", " a\n", "Total"])]
    Path("t.json").write_text(json.dumps({"jobs": jobs}), "utf-8")
    cli("t.json --export t.md")
    Path("t.csv").write_text(
        Path("t.md").read_text("utf-8").split("```csv\n")[1].removesuffix("```\n"), "utf-8"
    )
    assert load("t.csv") == load("t.json")


def test_markdown_fits_in_a_github_issue(cli):
    rows = "".join(f"{'|`' * 30}{k},1,{k}\n" for k in range(5000))
    cli("- --at 50% --states 0:end --export t.md", stdin=f"job,t,d\n{rows}")
    text = Path("t.md").read_text("utf-8")
    assert len(text) <= 65_536
    assert "Too many to list" in text


def test_names_stay_text_in_svg(cli, awkward):
    cli(awkward, "--export t.svg --at 2")
    text = "".join(ElementTree.parse("t.svg").getroot().itertext()).replace("\xa0", " ")
    for words in ("JUMP CONDITION", "<b>", "@all [bold]"):
        assert words in text
    assert "url(" not in text


def test_another_extension_gets_the_list(cli):
    assert ".json, .md, .csv, .svg, .html" in cli(JUMPS, "--export t.txt", status=2).stderr


@pytest.mark.parametrize("name", ["t.json", "t.md", "t.csv", "t.svg"])
def test_only_our_own_exports_are_replaced_unasked(cli, name):
    Path(name).write_text("precious", "utf-8")
    assert "--force" in cli(JUMPS, f"--export {name}", status=2).stderr
    assert Path(name).read_text("utf-8") == "precious"
    cli(JUMPS, f"--export {name} --force")
    cli(TESTS / "inputs" / "unicode_text.txt", f"--export {name}")
    assert "Fräsen" in Path(name).read_text("utf-8")
    cli(APPENDIX_A, f"--export {name}")
    assert "Fräsen" not in Path(name).read_text("utf-8")


def test_the_file_being_read_is_never_replaced_unasked(cli):
    cli(JUMPS, "--export t.json")
    Path("link.json").hardlink_to("t.json")
    assert "jobs were read from" in cli("t.json --export link.json", status=2).stderr


def test_a_failed_or_dropped_write_leaves_the_old_file(cli, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    cli(JUMPS, "--export t.json")
    before = Path("t.json").read_text("utf-8")
    task = Export(Path("t.json")).write(Debugger(worst_case(12)), Renderer())
    assert any(progress.label == "Exporting" for progress in task)
    task.close()
    monkeypatch.setattr("os.fsync", full)
    assert "No space left" in cli(APPENDIX_A, "--export t.json", status=2).stderr
    assert Path("t.json").read_text("utf-8") == before
    assert [path.name for path in Path().iterdir()] == ["t.json"]


def test_a_crash_in_the_core_still_leaves_a_trace_that_reopens(cli, monkeypatch):
    with monkeypatch.context() as broken:
        broken.setattr("wi_tui.timeline.seek._locate", lambda *_: 1 / 0)
        told = cli(JUMPS, "--at 3", status=70)
    (trace,) = Path().glob("wi-tui-crash-*.json")
    assert trace.name in told.stderr
    assert any("wi_tui.timeline.seek" in call for call in saved(trace)["error"]["traceback"])
    assert "internal error, ZeroDivisionError" in cli(trace).stderr


def test_a_crash_goes_into_the_recording(cli, monkeypatch):
    monkeypatch.setattr("wi_tui.cli.printing.run_report.against_mdd", lambda _: 1 / 0)
    told = cli(JUMPS, "--at 3 --form conventional --break jump --export t.json", status=70)
    assert told.stderr.endswith("t.json\n")
    trace = saved()
    assert (trace["cursor"], trace["form"], trace["breakpoints"]) == (4, "conventional", ["jump"])
    assert trace["error"]["type"] == "ZeroDivisionError"


def test_a_crash_gives_a_trace_beside_a_report_that_has_the_error(cli, monkeypatch):
    monkeypatch.setattr("wi_tui.cli.printing.run_report.against_mdd", lambda _: 1 / 0)
    cli(JUMPS, "--export t.md", status=70)
    assert "### Internal error" in Path("t.md").read_text("utf-8")
    assert len(list(Path().glob("wi-tui-crash-*.json"))) == 1


def test_an_error_names_no_folder_and_no_user():
    error = OSError(f"{getpass.getuser()} lost '/srv/my plans/a.csv' and C:\\Users\\x\\b.csv")
    assert describe_error(error)["message"] == "<user> lost 'a.csv' and b.csv"

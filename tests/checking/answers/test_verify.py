"""Reading traces back: reopening and verifying."""

import json
import re
import tracemalloc
from fractions import Fraction
from pathlib import Path
from random import Random

import pytest

from tests.cases import JUMPS, TESTS, vectors
from wi_tui.cli.opening import open_file, restore
from wi_tui.jobfiles.options import ReadOptions

VERSION_1 = TESTS / "fixtures" / "trace_v1.json"  # a promise: never regenerate this file
APPENDIX = vectors("traces.json")[0]
ONE_JOB, DEEP = '"jobs": [{"t": 1, "d": 1}]', "[" * 400 + "]" * 400


def write(trace):
    Path("t.json").write_text(json.dumps(trace), "utf-8")


@pytest.fixture
def trace(cli):
    cli(JUMPS, "--export t.json")
    return json.loads(Path("t.json").read_text("utf-8"))


def test_a_version_1_trace_opens_whole(cli):
    debugger, trace = open_file(str(VERSION_1), ReadOptions(), None, None)
    restore(debugger, trace)
    view = debugger.view()
    assert (view.source, view.form, view.ties) == ("jumps.csv", "conventional", "edd")
    assert (view.instance.start, view.state.index) == (Fraction("0.5"), 2)
    assert view.breakpoints == {"jump": True, "T > 20": True}
    assert debugger.notices == []
    assert "the whole run" in cli("verify", VERSION_1).stdout


def test_a_trace_written_before_its_run_was_mapped_opens(cli):
    write(
        json.loads(VERSION_1.read_text("utf-8"))
        | {"steps": None, "result": None, "complete": False}
    )
    assert "matches" in cli("verify t.json").stdout
    assert "State 2," in cli("t.json").stdout


def test_a_tampered_state_is_found_field_by_field(cli, trace):
    trace["states"][6] |= {"T": 15, "beta": "B"}
    trace["states"][9]["T"] = 0
    write(trace)
    lines = [line.split() for line in cli("verify t.json", status=1).stdout.splitlines()]
    assert lines[0][-2:] == ["state", "6."]
    assert [line for line in lines if line[-1:] == ["differs"]] == [
        ["T", "15", "14", "differs"],
        ["beta", "B", "D", "differs"],
    ]
    assert "at state 5, your T is 15. It should be 14." in cli("t.json").stdout


@pytest.mark.parametrize(
    ("tamper", "found"),
    [
        (lambda trace: trace["result"]["wi"].update(tardiness=39), "wi tardiness"),
        (lambda trace: trace.update(steps=15), "steps"),
        (lambda trace: trace["states"].pop(4), "State 4 is missing"),
        (lambda trace: trace["states"].append({"step": 2}), "past the end"),
        (lambda trace: trace["states"][0].update(step=True), "state 0"),
    ],
)
def test_other_tampering_is_found(cli, trace, tamper, found):
    tamper(trace)
    write(trace)
    assert found in cli("verify t.json", status=1).stdout


def test_a_trace_from_another_program_needs_only_jobs_and_some_fields(cli):
    states = [{"T": 10}, {"beta": 1, "scheduled": [2]}, {"T": 15.0, "mine": 0}]
    write({"jobs": APPENDIX["jobs"], "states": states, "complete": False})
    told = cli("verify t.json --start 10")
    assert "3 states, from 0 to 2, not the whole run" in told.stdout
    assert "not checked: mine" in told.stdout
    assert "state 1" in cli("verify t.json --start 10 --form conventional", status=1).stdout


@pytest.mark.parametrize("states", [None, [], [{}], [{"index": 0}], [{"Alpha": "1"}]])
def test_a_trace_with_nothing_to_compare_never_passes(cli, states):
    write({"jobs": APPENDIX["jobs"], "states": states})
    assert "nothing to compare" in cli("verify t.json", status=2).stderr


@pytest.mark.parametrize("command", ["", "verify"])
@pytest.mark.parametrize(
    ("text", "error"),
    [
        (VERSION_1.read_text("utf-8")[:900], "cut short"),
        ('{"format": "wi-tui-trace", "version": 2}', "version 2.*upgrade"),
        ('{"jobs": [{"t": 1e99999999, "d": 1}]}', "passes the limits"),
        ('{"jobs": [{"t": 1, "d": 1}], "form": "lax"}', "strict or conventional"),
        ('{"jobs": ' + "[" * 100_000, "nested too deep"),
        (f'{{{ONE_JOB}, "states": [{{"T": {DEEP}}}]}}', "nested too deep"),
        (f'{{{ONE_JOB}, "result": {{"wi": {{"sequence": {DEEP}}}}}}}', "nested too deep"),
        (f'{{{ONE_JOB}, "states": [{{"index": {"9" * 4300}}}, {{"T": 1}}]}}', "beyond the end"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_trace_gets_a_clear_error(cli, command, text, error):
    Path("t.json").write_text(text, "utf-8")
    assert re.search(f"t.json.*{error}", cli(f"{command} t.json", status=2).stderr)


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("{nonsense}", "line 1: this is not valid JSON"),
        ('{"a": 1}', "not a wi-tui trace"),
        ('{"jobs": [{"id": "a", "t": "1", "d": 1}]}', '"t" of job number 1 must be a number'),
        ('{"jobs": [{"t": NaN, "d": 1}]}', "must be a number"),
    ],
)
def test_only_verify_takes_json_with_no_key_of_a_trace_for_one(cli, text, error):
    Path("t.json").write_text(text, "utf-8")
    assert re.search(f"t.json.*{error}", cli("verify t.json", status=2).stderr)
    assert "trace" not in cli("t.json", status=None).stderr


def test_unknown_keys_and_bad_breakpoints_do_not_stop_a_trace_opening(cli, trace):
    write(trace | {"later": 1, "cursor": 99, "breakpoints": ["open('made', 'w') == None"]})
    told = cli("t.json")
    assert "is left out" in told.stderr
    assert "past the end" in told.stderr
    assert not Path("made").exists()


def test_mangled_traces_never_crash(cli):
    random = Random(0)
    odd = [None, True, -1, 1.5, 10**40, "", "\x1b\udcff", [], [[]], [1], {}, {"wi": 1}]
    statuses = set()
    for _ in range(100):
        trace = json.loads(VERSION_1.read_text("utf-8"))
        part = random.choice([trace, trace["jobs"][1], trace["states"][3], trace["result"]["wi"]])
        part[random.choice(list(part))] = random.choice(odd)
        write(trace)
        for command in ("verify t.json", "t.json --export again.json"):
            statuses.add((told := cli(command, status=None)).exit_code)
            assert "internal error." not in told.stderr
    assert statuses == {0, 1, 2}


def test_an_oversized_trace_is_refused_from_its_size(cli):
    with Path("t.json").open("wb") as sparse:
        sparse.truncate(1_000_000_001)
    tracemalloc.start()
    told = cli("verify t.json", status=2)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert "limit of 1,000 MB" in told.stderr
    assert peak < 100_000_000


def test_missing_states_are_a_fault_unless_the_trace_says_so(cli, trace):
    log = {"jobs": trace["jobs"], "states": trace["states"][:3]}
    write(log)
    assert "State 3 is missing. It is a Step" in cli("verify t.json", status=1).stdout
    cli("t.json --export again.json")
    cli("verify again.json", status=1)
    write(log | {"complete": False})
    cli("verify t.json --complete", status=1)
    cli("t.json --export partial.json")
    for name in ("t.json", "partial.json"):
        assert "not the whole run" in cli("verify", name).stdout


def test_the_last_state_may_be_left_out_or_be_called_done(cli, trace):
    *states, last = trace["states"]
    for log in (states, [*states, last | {"step": "done"}]):
        write({"jobs": trace["jobs"], "states": log, "complete": True})
        assert "the whole run" in cli("verify t.json --complete").stdout.replace("not the", "")
    write({"jobs": trace["jobs"], "states": [*states[:-1], states[-1] | {"step": "done"}]})
    cli("verify t.json", status=1)


def test_the_verdict_names_each_key_that_was_not_checked(cli, trace):
    result = {"cost": 1, "wi": {"late": 2}}
    others = {"total_tardiness": 0, "tardiness": "0", "result": result}
    write({"jobs": trace["jobs"], "states": trace["states"]} | others)
    verdict = cli("verify t.json").stdout.splitlines()[0]
    assert verdict.endswith("not checked: cost, late, tardiness, total_tardiness.")


@pytest.mark.parametrize("checked", [{"states": None}, {"states": [{}]}, {"steps": 14}])
def test_an_answer_with_nothing_to_compare_is_an_error(cli, trace, checked):
    write(trace | {"checked": checked})
    assert "nothing to compare" in cli("verify t.json", status=2).stderr


@pytest.mark.parametrize(
    "more",
    [
        {"rule": "mdd"},
        {"result": {"wi": {}}},
        {"result": {"wi": {"sequence": [2, 3, 1]}}},
        {"result": {"sequence": [2, 3, 1]}},
        {"only_log_differs": "strict", "states": [{"T": 99}]},
        {"complete": False, "states": [{"T": 10}]},
        {"by": "hand", "causes": {"strict": None}},
    ],
    ids=str,
)
def test_no_key_of_an_answer_makes_a_wrong_sequence_right(cli, more):
    write({"jobs": APPENDIX["jobs"], "start": 10, "checked": {"sequence": [1, 2, 3]} | more})
    told = cli("verify t.json", status=None)
    assert told.exit_code in (1, 2) and "is right" not in told.output

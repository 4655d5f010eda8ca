"""A wrong answer on its whole way: `test`, the screen, an export, a reopening and `verify`."""

import json
import re
from itertools import islice
from pathlib import Path
from random import Random

import pytest

from tests.cases import FORMS, JUMPS, hard, small_instances
from tests.checking.reopening import exported, reopened, saved, survives_the_way, write_trace
from tests.checking.sources import RIGHT, as_json, changed, in_process
from tests.screens import in_loop, using
from wi_tui import load, wilkerson_irwin
from wi_tui.checking.answers.equal_jobs import first_real_difference
from wi_tui.checking.answers.in_debugger import hold_sequence
from wi_tui.checking.answers.likely_cause import predicted_sequence
from wi_tui.checking.answers.usual_mistakes import usual_mistakes
from wi_tui.checking.programs.running import Output
from wi_tui.core.jobs import Instance, Job, ids
from wi_tui.debugger.cursor import Debugger
from wi_tui.jobfiles.plain import job_file
from wi_tui.traces.export import write_crash_trace
from wi_tui.traces.trace import state_record

ONLY_THE_LOG = {"only_log_differs": "strict", "sequence": list("CDABFE")}
KEEPS_T = changed("T -= alpha[1]", "pass")


def modelled(mistake, form):
    """A program that makes just this mistake, and prints only its sequence."""

    def program(text, progress):
        yield progress
        rows = (line.split(",") for line in text.splitlines()[1:])
        instance = Instance([Job(name, int(t), int(d)) for name, t, d in rows])
        sequence = predicted_sequence(mistake, instance, form)
        return Output(" ".join(ids(sequence))) if sequence else Output("", "timeout", "It loops.")

    return program


def acts_at(mistake, instance, form, index):
    """Whether the step at this state of the right run has another result with the mistake."""
    right = list(islice(wilkerson_irwin(instance, form), index, index + 2))
    wrong = list(islice(mistake.run(instance, form, right[0] if index else None), 2))
    return wrong[0] != right[0] or state_record(wrong[1]) | {"outcome": 0} != state_record(
        right[1]
    ) | {"outcome": 0}


@pytest.mark.parametrize("number", range(len(usual_mistakes("strict"))))
@pytest.mark.usefixtures("few_cases_for_a_cause")
def test_each_modelled_mistake_opens_at_a_step_where_it_acts(cli, trial, number):
    random = Random(number)
    form = random.choice(FORMS)
    mistake = usual_mistakes(form)[number]
    wrong_logs = (
        (instance, log)
        for instance in small_instances(1_000, most_jobs=6, seed=number)
        if len({(job.t, job.d) for job in instance.jobs}) == len(instance.jobs)
        and (log := list(islice(mistake.log(mistake.run(instance, form)), 200)))
        != list(map(state_record, wilkerson_irwin(instance, form)))
    )
    instance, log = next(wrong_logs, (None, None))
    if instance is None:  # in Step 2 the old pivot belongs at the front anyway
        assert "at the front" in mistake.what and mistake.steps == (2,)
        return
    write_trace("mine.json", instance, form=form, states=log)
    debugger = reopened("mine.json")
    is_only_in_the_log = "logs each" in mistake.what or "numbers the states" in mistake.what
    assert is_only_in_the_log or acts_at(mistake, instance, form, debugger.state.index)
    assert survives_the_way(cli, debugger) == cli("verify mine.json", status=1).stdout

    # Of a program that prints only its sequence, the cases of `test` name the cause.
    shows_in_a_sequence = any(
        first_real_difference(
            predicted_sequence(mistake, case, form) or case.jobs, Debugger(case, form).table.answer
        )
        is not None
        for case in (Instance(each.jobs) for each in small_instances(300, seed=1))
    )
    if not shows_in_a_sequence:
        return
    failure = json.loads(trial(modelled(mistake, form), f"--json --form {form}"))["failure"]
    if failure["kind"] == "timeout":
        assert "was stopped" in cli("verify", failure["trace"], status=1).stdout
        return
    debugger = reopened(failure["trace"])
    finding = debugger.view().finding
    assert (finding.cause and finding.cause.text) == failure["cause"]
    if failure["cause"]:
        assert acts_at(mistake, debugger.instance, form, debugger.state.index)
    survives_the_way(cli, debugger)


@pytest.mark.parametrize("size", [(80, 24), (80, 12), (46, 22)])
@in_loop
async def test_the_reports_command_shows_the_difference_and_the_cause(trial, size):
    told = trial(in_process(KEEPS_T))
    assert told.endswith("\n  wi-tui failing-case-trace.json\n")
    async with using(reopened("failing-case-trace.json"), size) as user:
        assert "Step 4" in user.text("StepTest")
        assert user.words("Remarks") == (
            "Yours gives 3, 1, 4, 2 (tardiness 15); W-I gives 1, 3, 4, 2 (14). "
            "Perhaps it does not lower T in Step 4. Here T should become 2, not 4."
        )
        await user.press("home")
        assert "See state 5" in user.words("Remarks")
        assert "every case run" in (await user.press("i") and user.words())
        assert "Yours" not in await user.press("escape", "p")


@in_loop
async def test_a_programs_wrong_values_are_one_key_away(trial):
    trial(in_process(KEEPS_T, as_json))
    for size in [(80, 24), (80, 12), (46, 22)]:
        async with using(reopened("failing-case-trace.json"), size) as user:
            assert re.search(r"your T is \d+. It should be \d+.*not lower T", user.words("Remarks"))
            await user.press("right")
            assert re.search("≠ T.* yours .* right ", user.words("Recorded"))


def test_no_other_file_is_replaced_by_the_trace(trial):
    Path("failing-case-trace.json").write_text("precious", "utf-8")
    for options in ("", "", "--force"):
        failure = json.loads(trial(in_process(KEEPS_T), f"--json {options}"))["failure"]
        assert failure["trace"] == "failing-case-trace-2.json"
    assert Path("failing-case-trace.json").read_text("utf-8") == "precious"


def test_a_cause_that_the_report_did_not_name_is_not_guessed_from_one_case(cli, trial):
    def sometimes_keeps_T(text, progress):
        return in_process(KEEPS_T if text.count("\n") == 5 else RIGHT)(text, progress)

    assert "Perhaps" not in trial(sometimes_keeps_T)
    debugger = reopened("failing-case-trace.json")
    assert [finding.cause for finding in debugger.checked.findings.values()] == [None, None]
    assert "Perhaps" not in cli("verify failing-case-trace.json", status=1).stdout


@pytest.mark.parametrize(
    ("show", "options", "said"),
    [
        ("{ids}\nTotal tardiness: 1{total}", "", "its total tardiness is"),
        ("{ids}\nTotal tardiness: 1{total}", "--rule mdd", "its total tardiness is"),
        ("{ids}", "--total Sum:", "prints no line that holds 'Sum:'"),
        ('{{"sequence": [{commas}]}}', "--states", "It prints no states"),
    ],
)
def test_a_fault_in_no_step_opens_at_the_end(cli, trial, show, options, said):
    def printed(sequence, states):
        ends = [sum(job[1] for job in sequence[: k + 1]) for k in range(len(sequence))]
        total = sum(max(end - job[0], 0) for end, job in zip(ends, sequence, strict=True))
        names = [str(job[2]) for job in sequence]
        return show.format(ids=" ".join(names), commas=",".join(names), total=total)

    trial(in_process(RIGHT, printed), options)
    debugger = reopened("failing-case-trace.json")
    assert debugger.state.step is None
    assert said in debugger.view().finding.difference[0]
    assert said in survives_the_way(cli, debugger)


def test_check_names_a_command_that_opens_the_same_answer(cli):
    Path("my jobs.csv").write_text("a;b;c\nA;8;6\nB;9;7\nC;6;8\n", "utf-8")
    options = "--columns id,t,d --start 1 --form conventional --sequence 'B A C'"
    told = cli("check 'my jobs.csv'", options, status=1).stdout
    command = re.search("(?m)^  wi-tui (.*)", told)[1]
    shown = cli(command, "--no-tui").stdout
    assert "start 1, conventional form" in shown and "Yours gives B, A, C" in shown
    assert "wi-tui" not in cli("check", JUMPS, "--sequence CDABFE").stdout


@pytest.mark.parametrize("height", [21, 23, 24])
@in_loop
async def test_a_programs_wrong_values_leave_room_for_the_lists(wrong_at_state_4, height):
    async with using(wrong_at_state_4, (80, height)) as user:
        await user.press("right")
        assert "yours 2 add 14" in user.words("Recorded")
        assert re.search(r"(?s)[Uu]nscheduled.*\bB\b", user.text().partition("yours")[0])


@pytest.fixture
def wrong_at_state_4():
    states = list(map(state_record, wilkerson_irwin(load(JUMPS))))
    write_trace("mine.json", load(JUMPS), states=[*states[:4], states[4] | {"T": 14}])
    return reopened("mine.json")


def test_the_states_and_the_result_stay_the_right_runs(cli, wrong_at_state_4):
    cli(JUMPS, "--export right.json")
    wrong_at_state_4.bookmarks[wrong_at_state_4.place] = "here"
    exported(wrong_at_state_4, "bug.json")
    bug, right = saved("bug.json"), saved("right.json")
    assert [bug[key] == right[key] for key in ("version", "states", "result")] == [True] * 3
    assert (bug["cursor"], bug["bookmarks"][0]["index"]) == (3, 3)
    assert bug["checked"]["states"] == saved("mine.json")["states"]


def test_each_format_keeps_the_answer_or_says_that_it_cannot(cli, wrong_at_state_4):
    assert "not your answer" in exported(wrong_at_state_4, "bug.csv")
    assert "only the first wrong one" in exported(wrong_at_state_4, "bug.md")
    report = Path("bug.md").read_text("utf-8")
    assert (
        report.index("your T is 14. It should be 6")
        < report.index("mistake")
        < report.index("Versions")
    )
    assert "Attach a `.json` export" in report

    told = exported(wrong_at_state_4, "bug.html", span=(8, 9))
    assert "State 3, where the answer goes wrong, is not on the page" in told
    page = Path("bug.html").read_text("utf-8")
    Path("inner.json").write_text(re.search('(?s)id="trace".*?>(.*?)</script>', page)[1], "utf-8")
    assert "your T is 14. It should be 6" in page
    assert "state 4" in cli("verify inner.json", status=1).stdout

    write_crash_trace(Path("crash.json"), wrong_at_state_4, RuntimeError("no luck"))
    assert "state 4" in cli("verify crash.json", status=1).stdout


def test_the_reports_command_brings_back_an_answer_by_hand(cli):
    cli(JUMPS, "--sequence 'BACDFE, total tardiness 7' --export bug.md")
    command = re.search(r"(?m)^wi-tui jumps.csv (.*)", Path("bug.md").read_text("utf-8"))[1]
    assert (
        "Yours gives B, A, C, D, F, E (tardiness 52, but given as 7)" in cli(JUMPS, command).stdout
    )


def test_of_too_many_states_those_around_the_fault_are_kept(cli, monkeypatch):
    instance = hard(30)
    states = list(map(state_record, wilkerson_irwin(instance)))
    states[500]["T"] += 1
    write_trace("mine.json", instance, states=states, complete=True)
    Path("j.csv").write_text(job_file(instance), "utf-8")
    monkeypatch.setattr("wi_tui.traces.export.report.plan.__defaults__", (None, 100_000))
    assert "There is room for only" in exported(reopened("mine.json"), "bug.json")
    assert 50 < len(saved("bug.json")["checked"]["states"]) < 200
    assert cli("verify bug.json", status=1).stdout == cli("verify mine.json", status=1).stdout


@pytest.mark.parametrize(
    "checked",
    [
        *(7, "x", [], {}, {"sequence": "ABC"}, {"sequence": [["A"]]}, {"tardiness": "40"}),
        *({"states": [1]}, {"states": [{"index": -1}]}, {"sequence": [], "by": "luck"}),
        {"sequence": [], "causes": {"strict": {"text": "x", "state": "4"}}},
        {"states": [], "ending": {"kind": "boredom"}},
    ],
    ids=str,
)
def test_a_bad_checked_answer_gets_a_short_error(cli, checked):
    cli(JUMPS, "--export t.json")
    Path("t.json").write_text(json.dumps(saved("t.json") | {"checked": checked}), "utf-8")
    for command in ("t.json", "verify t.json"):
        assert re.fullmatch('Error: t.json: in "checked", .*\n', cli(command, status=2).stderr)


def test_another_programs_own_use_of_that_key_is_passed_over(cli):
    write_trace("mine.json", load(JUMPS), sequence=list("CDABFE"), checked=True)
    assert "matches" in cli("verify mine.json").stdout


@pytest.mark.parametrize("key", ["states", "sequence", "result", "causes", "ending", "by", "steps"])
def test_a_null_in_the_answer_counts_as_nothing(cli, key):
    cli(JUMPS, "--export t.json")
    checked = {"sequence": list("ABCDEF"), "tardiness": 3, key: None}
    Path("t.json").write_text(json.dumps(saved("t.json") | {"checked": checked}), "utf-8")
    assert "Yours gives" in cli("t.json --export r.md").stdout
    cli("verify t.json", status=1)


def test_an_unknown_key_in_the_first_wrong_state_is_passed_over(cli):
    cli(JUMPS, "--export t.json")
    checked = {"states": [{"T": 5, "colour": "red"}]}
    Path("t.json").write_text(json.dumps(saved("t.json") | {"checked": checked}), "utf-8")
    cli("t.json --export r.md")
    assert 'yours: {"index": 0, "T": 5}' in Path("r.md").read_text("utf-8")


@pytest.mark.parametrize(("count", "status"), [(15, 0), (5, 1)])
def test_a_right_trace_opens_with_its_verdict_and_its_export_is_judged_alike(cli, count, status):
    states = list(map(state_record, wilkerson_irwin(load(JUMPS))))
    write_trace("mine.json", load(JUMPS), states=states[:count], complete=count == 15)
    told = cli("mine.json --export out.json").stdout
    assert f"right in the {count} states that it gives" in told
    assert ("State 5 is missing" in told) == (count == 5)
    for name in ("mine.json", "out.json"):
        cli("verify", name)
        cli("verify --complete", name, status=status)


def test_a_right_trace_is_not_blamed_for_the_states_that_an_export_has_no_room_for(
    cli, monkeypatch
):
    states = list(map(state_record, wilkerson_irwin(hard(30))))
    write_trace("mine.json", hard(30), states=states, complete=True)
    monkeypatch.setattr("wi_tui.traces.export.report.plan.__defaults__", (None, 100_000))
    assert "There is room for only" in exported(reopened("mine.json"), "out.json")
    cli("verify out.json")


def test_a_wrong_total_for_mdd_is_said_to_be_mdds(cli):
    result = {"wi": {"sequence": list("CDABFE"), "tardiness": 40}, "mdd": {"tardiness": 41}}
    write_trace("mine.json", load(JUMPS), result=result)
    assert "gives MDD's total tardiness as 41, but that is 40" in cli("mine.json").stdout
    cli("mine.json --export bug.json")
    assert "MDD's total tardiness as 41" in cli("verify bug.json", status=1).stdout


@pytest.mark.parametrize(
    ("checked", "state", "said"),
    [
        ({"sequence": list("CDABFE")}, 14, "it is W-I's, with tardiness 40, in the strict form."),
        ({"sequence": list("CDABFE"), "rule": "mdd"}, 14, "it is MDD's, with tardiness 40."),
        ({"states": [{"T": 0}], "complete": False}, 0, "right in the 1 state that it gives"),
        ({"states": [{"T": 0}], "complete": True}, 1, "State 1 is missing. It is a Step 2."),
        ({"states": [{"T": 1}]}, 0, "Before the first step, your T is 1. It should be 0."),
        ({"states": [{"T": 0}, {"T": 8}, {"T": 1}]}, 1, "After the Step 2 at state 1,"),
        ({"states": [{"T": 0}, {"index": 5, "T": 1}]}, 4, "By the end of the Step 2 at state 4,"),
        ({"states": [{"beta": "0"}], **ONLY_THE_LOG}, 0, "it has beta 0, not null."),
        ({"states": [{"T": 0}, {"T": 1}], **ONLY_THE_LOG}, 0, "it has T 1, not 8."),
    ],
)
def test_what_is_said_of_each_kind_of_answer_and_where(checked, state, said):
    write_trace("mine.json", load(JUMPS), form="strict", checked=checked)
    finding = reopened("mine.json").view().finding
    assert finding.state == state and said in finding.difference[0]


def test_of_too_many_right_states_those_before_the_crash_are_kept(cli, monkeypatch):
    states = list(map(state_record, wilkerson_irwin(hard(30))))[:900]
    write_trace("mine.json", hard(30), checked={"states": states, "ending": {"kind": "crash"}})
    monkeypatch.setattr("wi_tui.traces.export.report.plan.__defaults__", (None, 100_000))
    assert "There is room for only" in exported(reopened("mine.json"), "bug.json")
    assert "crashed after it printed state 899." in cli("verify bug.json", status=1).stdout


@pytest.mark.parametrize("size", [(80, 24), (80, 12), (46, 22)])
@in_loop
async def test_beside_a_wrong_answer_nothing_seems_to_agree_with_it(size):
    debugger = Debugger(load(JUMPS))
    hold_sequence(debugger, "CDABEF")
    async with using(debugger, size) as user:
        for _ in range(debugger.state.index, debugger.table.steps):
            assert not re.search("two lists|two sequences|Both start", await user.press("right"))
        box = user.words("StepTest")
        assert re.search("your answer is wrong.*yours tardiness 43.*W-I tardiness 40", box)
        assert user.app.screen.query_one("StepTest").has_class("-differ")

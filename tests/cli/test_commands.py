"""The command line, without a terminal."""

import csv
import json
import re
from fractions import Fraction
from itertools import accumulate, product
from pathlib import Path

import pytest

import wi_tui
from tests.cases import APPENDIX_A, JUMPS, SAMPLES, instance_of, python, vectors
from wi_tui import Run, load
from wi_tui.study.weighted import wmdd
from wi_tui.tasks import complete


def state_numbers(text):
    return [int(n.replace(",", "")) for n in re.findall(r"(?m)^ *([\d,]+) +[1-4-] +[a-z]+ ", text)]


def test_no_arguments_says_how_to_begin(cli):
    assert "wi-tui demo" in cli().stdout
    assert re.fullmatch(r"wi-tui \d+\.\d+\.\d+\n", cli("--version").stdout)
    assert "'compare'" in cli("comprae jobs.csv", status=2).stderr
    assert "<bool>" not in cli("--help").stdout + cli("compare --help").stdout
    assert re.search("(?s)compare.*--mdd-ties", cli("--help").stdout)


@pytest.mark.parametrize(
    ("options", "result"),
    [
        ("", "W-I: 2, 3, 1  tardiness 63\nMDD: 2, 3, 1  tardiness 63"),
        ("--form conventional", "W-I: 1, 2, 3  tardiness 66\nMDD: 2, 3, 1  tardiness 63"),
        ("--form conventional --mdd-ties edd", "MDD: 1, 2, 3  tardiness 66"),
        ("--start 0 --no-tui", "W-I: 1, 2, 3  tardiness 41"),
    ],
)
def test_options_reach_the_result_on_either_side_of_the_file(cli, options, result):
    assert result in cli(APPENDIX_A, options).stdout
    assert result in cli(options, APPENDIX_A).stdout
    assert result in cli("demo", options).stdout
    assert result in cli("demo", options, "appendix_a").stdout


def test_which_states_are_printed(cli):
    assert state_numbers(cli(JUMPS).stdout) == list(range(15))
    assert state_numbers(cli(JUMPS, "--states 12:99").stdout) == [12, 13, 14]
    assert state_numbers(cli(JUMPS, "--at 50%").stdout) == [7]
    long = cli("demo worst_case_12").stdout
    assert state_numbers(long) == [*range(10), *range(8147, 8157)]
    assert "--states A:B" in long
    assert state_numbers(cli("demo worst_case_12 --states 1:700").stdout) == list(range(1, 701))


def test_break_prints_the_first_hit_or_says_there_is_none(cli):
    assert state_numbers(cli(JUMPS, "--break job=F --break jump").stdout) == [2]
    assert state_numbers(cli(JUMPS, "--break jump --at 3").stdout) == [6]
    assert state_numbers(cli(APPENDIX_A, "--break tie").stdout) == [0]
    assert "No state hits" in cli(JUMPS, "--break diverge").stdout


@pytest.mark.parametrize(
    ("options", "error"),
    [
        ("--at 15", "--at: there is no state 15: the last is 14"),
        ("--states 5", "give A:B"),
        ("--states 5:2", "comes after"),
        ("--states 20:30", "no state 20"),
        ("--start x", "--start is 'x', which is not a number"),
        ("--break jmp", "not a breakpoint"),
        ("--break job=Z", "no job 'Z'"),
        ("--form lax", "lax"),
        ("--sheet 1", "--sheet is for"),
    ],
)
def test_bad_options_exit_2(cli, options, error):
    told = cli(JUMPS, options, status=2)
    assert error in told.stderr
    assert not told.stdout


def test_the_samples_are_what_their_comments_say(cli):
    cases = {case["name"]: instance_of(case) for case in vectors("traces.json")}
    assert (load(APPENDIX_A), load(JUMPS)) == (cases["appendix_a"], cases["jumps"])
    for name in ("worst_case_12", "paper_50", "paper_100"):
        path = SAMPLES / f"{name}.csv"
        comment, rest = path.read_text("utf-8").split("\n", 1)
        assert f"{Run(load(path)).steps:,} steps" in comment
        assert cli(rest.splitlines()[0].removeprefix("# wi-tui")).stdout == rest
        assert name in cli("demo --list").stdout
    assert "appendix_a" in cli("demo nothing", status=2).stderr


@pytest.mark.filterwarnings("ignore:.*ignores the weights")
def test_compare_gives_each_method_its_own_result(cli):
    """On these jobs no two methods agree, but for MDD and the form that its ties match."""
    jobs = "# start: 3\njob,t,d,w\nA,15,14,1\nB,13,18,5\nC,12,25,2\nD,5,29,1\nE,6,29,9\nF,1,90,1\n"
    Path("j.csv").write_text(jobs, "utf-8")
    report, table = json.loads(cli("compare j.csv --json").stdout), cli("compare j.csv").stdout
    instance, methods = load("j.csv"), report.pop("methods")
    strict, conventional = Run(instance), Run(instance, "conventional")
    assert report == {"jobs": 6, "start": 3, "wi_steps": strict.steps}
    assert f"steps: {strict.steps} strict, {conventional.steps} conventional." in table
    assert methods["optimal"].pop("proved") is True
    sequences = {
        "wi": ("W-I strict", strict.final.scheduled),
        "wi_conventional": ("W-I conventional", conventional.final.scheduled),
        "mdd": ("MDD", [pick.job for pick in wi_tui.mdd(instance)]),
        "edd": ("EDD", instance.edd),
        "spt": ("SPT", instance.spt),
        "fcfs": ("FCFS", instance.jobs),
        "wmdd": ("WMDD", complete(wmdd(instance))),
        "optimal": ("unweighted optimum", wi_tui.optimum(instance).sequence),
    }
    assert len({tuple(jobs) for _, jobs in sequences.values()}) == 6
    assert list(methods) == list(sequences)
    for method, (title, jobs) in sequences.items():
        ends = accumulate((job.t for job in jobs), initial=3)
        late = [max(start + job.t - job.d, 0) for job, start in zip(jobs, ends, strict=False)]
        weighted = sum(instance.weights[j.id] * each for j, each in zip(jobs, late, strict=True))
        names, total, count = [job.id for job in jobs], sum(late), sum(map(bool, late))
        keys = ("sequence", "tardiness", "late_jobs", "weighted_tardiness")
        assert [methods[method][key] for key in keys] == [names, total, count, weighted]
        excess = total - methods["optimal"]["tardiness"]
        row = rf"(?m)^{title} +{total} +{count} +{excess} (\S+%\))? +{weighted} +{', '.join(names)}"
        assert re.search(row, table)


def test_compare_gives_the_measures_that_exercises_ask_for(cli, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    Path("j.csv").write_text("t,d\n7,9\n2,6\n5,11\n3,16\n", "utf-8")
    keys = "mean_tardiness max_tardiness mean_lateness mean_flow_time utilisation"
    keys = [*keys.split(), "mean_jobs_in_system"]
    methods = json.loads(cli("compare j.csv --json").stdout)["methods"]
    assert {rule: [methods[rule][key] for key in keys] for rule in ("wi", "spt", "fcfs")} == {
        "wi": [1, 3, 0, 10.5, 0.404762, 2.470588],
        "spt": [2, 8, -2, 8.5, 0.5, 2],
        "fcfs": [1.75, 3, 1.25, 11.75, 0.361702, 2.764706],
    }
    assert re.search(r"FCFS +1.75 +3 +1.25 +11.75 +36.17% +2.76\n", cli("compare j.csv").stdout)
    later = json.loads(cli("compare j.csv --json --start 100").stdout)["methods"]["fcfs"]
    assert [later[key] for key in keys[2:4]] == [101.25, 11.75]
    Path("j.csv").write_text("t,d\n0,9\n", "utf-8")
    no_work = json.loads(cli("compare j.csv --json").stdout)["methods"]["wi"]
    assert [no_work[key] for key in keys[4:]] == [None, None]


@pytest.mark.parametrize(
    ("jobs", "options", "reason"),
    [
        ("A,6,4 B,2,6", "--sequence A,B", "with ≤ in place of <. If .* --form conventional"),
        ("A,6,4 B,2,6", "--sequence B,A --form conventional --exact", "give --form strict"),
        ("A,4,5 B,2,5 C,3,20", "--sequence A,B,C --exact", "equal due dates in the order given"),
        (
            "A,4,5 B,2,5 C,3,20",
            "--sequence C,A,B --exact",
            r"total tardiness is 1\. See state \d+\. Here",
        ),
    ],
)
def test_check_gives_a_reason_just_if_it_leads_to_that_sequence(cli, jobs, options, reason):
    Path("j.csv").write_text("\n".join(["job,t,d", *jobs.split()]), "utf-8")
    told = " ".join(cli("check j.csv", options, status=1).stdout.split())
    assert re.search(reason, told)
    assert "--rule mdd" not in told


def test_compare_writes_json_that_any_encoding_can_hold(cli):
    printed = cli("compare - --json", stdin="job,t,d\n工件,1,2\n").stdout
    assert printed.isascii()
    assert json.loads(printed)["methods"]["edd"]["sequence"] == ["工件"]


def test_compare_marks_an_optimum_that_is_not_proved(cli):
    jobs = cli("generate --jobs 150 --tf 0.6").stdout
    assert re.search(
        "(?s)best known.*not proved", cli("compare - --time-limit 0", stdin=jobs).stdout
    )


def test_check(cli):
    assert "W-I's own sequence" in cli("check", APPENDIX_A, "--sequence 2,3,1").stdout
    cli("check", APPENDIX_A, "--sequence '1 2 3' --form conventional")
    told = cli("check", JUMPS, "--sequence C,A,D,B,F,E", status=1).stdout
    assert re.search(r"3 +D +2 +13 +16 +3", told)
    assert "at position 2, where W-I has job D" in told
    told = cli("check", JUMPS, "--rule pairs --sequence C,A,D,B,F,E", status=1).stdout
    assert "broken by 1 pair" in told
    assert (
        "As 6 + 8 > 13, the shorter job goes first, but t is 8 > 2. Swapping them gains 1." in told
    )
    told = cli("check", APPENDIX_A, "--rule pairs --sequence 3,2,1", status=1).stdout
    assert "but d is 53 > 51" in told
    error = cli("check", APPENDIX_A, "--sequence 1,1,9", status=2).stderr
    assert "unknown: 9; repeated: 1; missing: 2, 3" in error


def test_check_knows_a_tie_from_a_fault(cli):
    assert "--form conventional" in cli("check", APPENDIX_A, "--sequence 1,2,3", status=1).stdout
    Path("j.csv").write_text("job,t,d\nA,6,4\nB,2,6\nC,9,12\nD,3,17\n", "utf-8")
    assert "only breaks a tie" in cli("check j.csv --sequence B,A,C,D", status=1).stdout
    assert "a tie" not in cli("check", APPENDIX_A, "--sequence 3,2,1", status=1).stdout
    cli("check", APPENDIX_A, "--sequence 1,2,3 --rule mdd")
    told = cli("check", APPENDIX_A, "--sequence 2,1,3 --rule mdd", status=1).stdout
    assert re.search(r"(?s)position 2, at time 15.*15 \+ 41\) = 56.*job 3.* = 53", told)


@pytest.mark.parametrize("total", ["tardiness 66", "tardiness: 1", "Total tardiness (min): 66"])
def test_check_finds_a_wrong_total_that_equals_another_figure(cli, total):
    """Here 66 is EDD's total, and 1 is the number of tardy jobs."""
    told = cli("check", APPENDIX_A, f"--sequence '2 > 3 > 1, {total}'", status=1).stdout
    assert "which is wrong" in told


def test_a_command_is_always_the_command_and_a_path_opens_the_file(cli):
    for name in ("quiz", "solve", "help"):
        Path(name).write_bytes(JUMPS.read_bytes())
        assert "tardiness 40" in cli(f"./{name} --no-tui").stdout
    assert "needs a screen" in cli("quiz", status=2).stderr
    assert "Worked solution" in cli("solve ./solve").stdout
    assert cli("help").stdout == cli("--help").stdout


def test_generate_follows_the_paper(cli):
    cli("generate --jobs 200 --rdd 0.4 --tf 0.6 --seed 7 -o g.csv")
    jobs = load("g.csv").jobs
    P = sum(job.t for job in jobs)
    assert all(1 <= job.t <= 200 for job in jobs)
    shares = sorted(Fraction(job.d, P) for job in jobs)
    assert 0.2 <= shares[0] < 0.22 < 0.58 < shares[-1] <= 0.6
    cli("generate --jobs 200 --rdd 0.40 --tf 0.6 --seed 7 -o g.csv")
    assert "--force" in cli("generate --jobs 200 --seed 8 -o g.csv", status=2).stderr
    assert load("g.csv").jobs == jobs
    for options in ("--jobs 10001", "--jobs 0", "--jobs 5 --tf 2", "--jobs 5 --rdd nan"):
        cli("generate", options, status=2)


def test_the_experiment_finds_40_of_40_equal(cli):
    told = cli("experiment --csv e.csv").stdout
    assert "40 of 40 identical in sequence.\nThe two are always equal if their ties match" in told
    assert re.search(r"0.2 +0.8 +(\d+) +\1 +13961 +yes +18,191", told)
    rows = list(csv.DictReader(Path("e.csv").read_text("utf-8").splitlines()))
    assert [row["wi"] for row in rows] == [row["mdd"] for row in rows]
    assert rows[-1]["published_other_instance"] == "114495"


def test_the_experiment_finds_real_differences_in_the_conventional_form(cli):
    options = "experiment --jobs 10 --repeats 10 --form conventional"
    trials = json.loads(cli(options, "--json").stdout)
    assert len(trials) == 200
    assert any(trial["wi"] != trial["mdd"] for trial in trials)
    pattern = r"W-I (\d+), MDD (\d+):  wi-tui (generate .*) \| wi-tui (.*)"
    commands = re.findall(pattern, cli(options).stdout)
    better = len([trial for trial in trials if trial["wi"] < trial["mdd"]])
    worse = len([trial for trial in trials if trial["wi"] > trial["mdd"]])
    assert f"better than MDD on {better}, and worse on {worse}.\n" in cli(options).stdout
    kinds = {(t["rdd"], t["tf"], t["wi"] < t["mdd"]) for t in trials if not t["identical"]}
    assert len(commands) == len(kinds)
    for wi, mdd, make, show in commands:
        told = cli(show, stdin=cli(make).stdout).stdout
        assert re.search(f"tardiness {wi}\n.*tardiness {mdd}\nThey part", told)


def test_each_key_of_the_experiments_records_is_its_own(cli):
    options = "experiment --jobs 9 --repeats 2 --seed 5 --form conventional --json --csv e.csv"
    records = json.loads(cli(options).stdout)
    rows = list(csv.DictReader(Path("e.csv").read_text("utf-8").splitlines()))
    cells = product([0.2, 0.4, 0.6, 0.8, 1], [0.2, 0.4, 0.6, 0.8], [1, 2])
    for record, row, (rdd, tf, repeat) in zip(records, rows, cells, strict=True):
        instance = wi_tui.generate(9, rdd, tf, 4 + repeat)
        run, picks = Run(instance, "conventional"), tuple(p.job for p in wi_tui.mdd(instance))
        assert record == {
            **{"jobs": 9, "rdd": rdd, "tf": tf, "repeat": repeat, "seed": 4 + repeat},
            **{"wi": instance.tardiness(run.final.scheduled), "mdd": instance.tardiness(picks)},
            **{"identical": run.final.scheduled == picks, "wi_steps": run.steps},
            "published_other_instance": None,
        }
        assert {key: json.loads(text or "null") for key, text in row.items()} == record
    assert any(record["wi"] != record["mdd"] for record in records)


def test_the_strict_form_can_lose(cli):
    costs = json.loads(cli("compare", SAMPLES / "strict_loses.csv", "--json").stdout)["methods"]
    instance = wi_tui.load(SAMPLES / "strict_loses.csv")
    ends = (list(wi_tui.wilkerson_irwin(instance, form))[-1] for form in ("strict", "conventional"))
    assert [instance.tardiness(done.scheduled) for done in ends] == [57, 56]
    assert min(each["tardiness"] for each in costs.values()) == 54


def test_the_experiment_says_what_it_timed(cli):
    told = cli("experiment --jobs 8 --time").stdout
    assert len(re.findall(r"(?m)^0\.\d +[\d.]+ \(.*\) +[\d.]+ \(", told)) == 4
    assert "plain W-I generator" in told


def test_the_shell_completes_commands_options_and_samples():
    def completions(line):
        words = {"COMP_WORDS": line, "COMP_CWORD": str(len(line.split()) - 1)}
        return python("-m", "wi_tui", _WI_TUI_COMPLETE="complete_bash", **words).stdout.split()

    assert completions("wi-tui ver") == [b"verify"]
    assert completions("wi-tui jobs.csv --mdd") == [b"--mdd-ties"]
    assert completions("wi-tui demo ju") == [b"jumps"]


def test_heavy_libraries_load_only_when_needed():
    script = f"""
import sys, wi_tui.cli
wi_tui.cli.app([{str(JUMPS)!r}, "--at", "3"], standalone_mode=False)
print({{"textual", "python_calamine"}} & set(sys.modules))"""
    assert python("-c", script).stdout.split()[-1] == b"set()"


def test_the_first_screen_loads_no_dialog():
    script = "import sys, wi_tui.cli.commands.debug, wi_tui.ui.app; print(*sys.modules)"
    loaded = python("-c", script).stdout.decode().split()
    assert "wi_tui.ui.app" in loaded
    assert not [name for name in loaded if ".dialogs." in name or ".solution" in name]


def test_help_takes_the_name_of_a_command(cli):
    assert cli("help solve").stdout == cli("solve --help").stdout


@pytest.mark.parametrize("name", ["jumps", "jumps.csv", "sample_jobs/jumps.csv"])
def test_a_samples_name_gets_the_way_to_that_sample(cli, name):
    *told, path = cli("compare", name, status=2).stderr.splitlines()
    assert "wi-tui demo jumps" in told[1]
    assert Path(path.strip(' "')).samefile(JUMPS)
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text("job,t,d\nMine,1,2\n", "utf-8")
    assert "Mine" in cli("compare", name).stdout

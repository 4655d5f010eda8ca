"""`wi-tui experiment`: the paper's Table 1, on fresh instances."""

from pathlib import Path
from typing import Annotated

from typer import Option

from wi_tui.atomic import Keeper, check_target, write_text
from wi_tui.cli import options
from wi_tui.cli.printing.console import run_with_progress, say_on_stderr
from wi_tui.cli.printing.experiment_report import print_report
from wi_tui.cli.process.streams import write_data
from wi_tui.core.errors import naming_option
from wi_tui.core.jobs import check_size
from wi_tui.study import experiment as paper
from wi_tui.text import printable
from wi_tui.traces.exact_json import dumps

_CSV_SIGNATURE = "jobs,rdd,tf,repeat,seed,wi,mdd,identical,wi_steps,"


def experiment(
    jobs: Annotated[
        list[int] | None, Option(metavar="N", help="A size. Repeatable.", show_default="50, 100")
    ] = None,
    repeats: Annotated[int, Option(metavar="K", min=1, help="Instances in each cell.")] = 1,
    seed: options.Seed = 1,
    form: options.FormOption = None,
    mdd_ties: options.MddTies = None,
    timed: Annotated[bool, Option("--time", help="Also time W-I against MDD.")] = False,
    as_json: options.Json = False,
    csv: Annotated[Path | None, Option(metavar="PATH", help="Write a row an instance.")] = None,
    force: options.Force = False,
) -> None:
    """Repeat the paper's experiment: does W-I always match MDD?"""
    sizes = list(dict.fromkeys(jobs or paper.SIZES))
    with naming_option("--jobs"):
        for size in sizes:
            check_size(size)
    if csv:
        with options.suggesting_force():
            check_target(csv, _CSV_SIGNATURE, force)
    form, ties = form or "strict", mdd_ties or "spt"
    trials = run_with_progress(paper.experiment(sizes, repeats, seed, form, ties, timed))
    records = [_record(trial) for trial in trials]
    if csv:
        rows = (["" if v is None else dumps(v) for v in record.values()] for record in records)
        text, keeper = "".join(",".join(row) + "\n" for row in (records[0], *rows)), Keeper()
        write_text(csv, text, None if force else keeper)
        wrote = f"Wrote {len(records):,} rows to {printable(str(csv))}"
        say_on_stderr(f"{wrote}\n{keeper.what_is_kept()}".rstrip())
    if as_json:
        write_data("[\n " + ",\n ".join(map(dumps, records)) + "\n]\n")
    else:
        print_report(trials, form, ties)


def _record(trial: paper.Trial) -> dict[str, object]:
    record = trial._asdict()
    del record["timing"]
    record["published_other_instance"] = trial.published
    return record | (trial.timing._asdict() if trial.timing else {})

"""`wi-tui test`: someone's program, on many small cases."""

from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

from typer import Argument, Exit, Option

from wi_tui.atomic import check_target, write_text
from wi_tui.checking.cases import as_instance
from wi_tui.checking.trial import Failure, ProgramTester, Rule
from wi_tui.cli import options
from wi_tui.cli.printing.console import run_with_progress, say
from wi_tui.cli.printing.findings import print_diagnosis
from wi_tui.cli.saving import file_equals
from wi_tui.core.errors import InputError
from wi_tui.jobfiles.write import job_file
from wi_tui.text import plural, printable, shell_quote

SETTINGS = {"allow_interspersed_args": False}
_USUAL_OUTPUT = Path("failing-case.csv")


def test(
    command: Annotated[
        list[str],
        Argument(
            metavar="COMMAND",
            help="After --, the program and its arguments. It gets a job,t,d file in place of {} "
            "or else last, and prints its sequence or a JSON trace.",
        ),
    ],
    rule: Annotated[Rule, Option(help="W-I exactly, or MDD under any tie-break.")] = "wi",
    form: options.FormOption = None,
    cases: Annotated[int, Option(metavar="N", min=1, max=10**6, help="How many cases.")] = 200,
    seed: options.Seed = 1,
    timeout: Annotated[float, Option(metavar="S", min=0.01, help="Seconds for each case.")] = 5,
    output: Annotated[
        Path, Option("--output", "-o", metavar="PATH", help="For the smallest failing case.")
    ] = _USUAL_OUTPUT,
    force: options.Force = False,
) -> None:
    """Test a program in any language. Exit 1 with the smallest case that it gets wrong."""
    if output != _USUAL_OUTPUT:  # a program that passes needs no folder to write in
        check_target(output, None, force=True)
    try:
        with TemporaryDirectory(prefix="wi-tui-", ignore_cleanup_errors=True) as folder:
            trial = ProgramTester(
                command, rule, form or "strict", timeout, Path(folder, "jobs.csv")
            )
            failure = run_with_progress(trial.run(cases, seed))
    except OSError as error:
        raise InputError(f"cannot write a temporary file: {error.strerror}") from None
    if failure is None:
        judge = f"W-I in the {trial.form} form" if rule == "wi" else "MDD under some tie-break"
        say(f"All {plural(cases, 'case')} hold: the program agrees with {judge}.")
        return
    _report(failure, trial, _keep(job_file(as_instance(failure.numbers)), output, force))
    raise Exit(1)


def _keep(text: str, path: Path, force: bool) -> Path:
    """Another file at that path stays, and the case goes beside it: the verdict must not wait."""
    beside = (path.with_stem(f"{path.stem}-{n}") if n > 1 else path for n in count(1))
    path = next(each for each in beside if force or not each.exists() or file_equals(each, text))
    write_text(path, text)
    return path


def _report(failure: Failure, trial: ProgramTester, path: Path) -> None:
    size = plural(len(failure.numbers), "job")
    say(f"The program fails case {trial.passed + 1:,}. Shrunk to {size}:\n", "bold")
    say(job_file(as_instance(failure.numbers)))
    flags = f" --form {trial.form}" if trial.form != "strict" else ""
    if failure.diagnosis:
        print_diagnosis(failure.diagnosis)
        flags += f" --at {failure.diagnosis.culprit}" if failure.diagnosis.culprit else ""
    else:
        say(failure.words)
    say(f"\nThe case is in {printable(str(path))}. To step through it:")
    say(f"  wi-tui {shell_quote(printable(str(path)))}{flags}")

"""`wi-tui test`: someone's program, on many cases."""

from collections.abc import Callable
from contextlib import closing
from pathlib import Path
from typing import Annotated

from typer import Argument, Context, Exit, Option

from wi_tui.atomic import check_target, claim_path, give_up_claim, write_text
from wi_tui.checking.programs.cases import as_instance
from wi_tui.checking.programs.contract import Assignment, Method
from wi_tui.checking.programs.failure_trace import debugger_on
from wi_tui.checking.programs.report import VerdictReport
from wi_tui.checking.programs.running import Program
from wi_tui.checking.programs.tester import DEFAULT_CASES, ProgramTester
from wi_tui.checking.programs.under_test import Attempt
from wi_tui.cli import options
from wi_tui.cli.printing.console import notify, run_with_progress
from wi_tui.cli.printing.verdict_report import announce_failure, print_json, print_text
from wi_tui.cli.saving import file_equals
from wi_tui.core.errors import InputError
from wi_tui.jobfiles import job_file
from wi_tui.traces.export import Export
from wi_tui.traces.export.as_json import lines as trace_lines
from wi_tui.traces.export.report import plan
from wi_tui.traces.trace import trace_name

SETTINGS = {"allow_interspersed_args": False}
_USUAL_OUTPUT = Path("failing-case.csv")
_INTERRUPTED = 130


def test(
    ctx: Context,
    command: Annotated[
        list[str],
        Argument(
            metavar="COMMAND",
            help="After --, the program and its arguments. It gets a job,t,d file on standard "
            "input, and its path in place of '{}' or else last.",
        ),
    ],
    rule: Annotated[Method, Option(help="W-I exactly, or MDD under any tie-break.")] = "wi",
    form: options.FormOption = None,
    answer: Annotated[
        str | None,
        Option(
            metavar="TEXT", help="Another label than Answer: the last line with this text counts."
        ),
    ] = None,
    total: Annotated[
        str | None,
        Option(
            metavar="TEXT", help="Another label than Total: the last line with this text counts."
        ),
    ] = None,
    states: Annotated[
        bool, Option("--states", help="Require W-I's states, which plain MDD cannot give.")
    ] = False,
    cases: Annotated[
        int, Option(metavar="N", min=1, max=10**6, help="How many cases.")
    ] = DEFAULT_CASES,
    seed: options.Seed = 1,
    timeout: Annotated[float, Option(metavar="S", min=0.01, help="Seconds for each case.")] = 5,
    go_on: Annotated[
        bool, Option("--all", help="Go on after a failure, and count the cases that hold.")
    ] = False,
    as_json: options.Json = False,
    output: Annotated[
        Path, Option("--output", "-o", metavar="PATH", help="For the smallest failing case.")
    ] = _USUAL_OUTPUT,
    force: options.Force = False,
) -> None:
    """Test a program in any language. Exit 1 with the smallest case that it gets wrong.

    The program prints these two lines, and anything else that it likes:

    \b
        Answer: 2 3 1
        Total: 7
    """
    # Check the path now only if the user gave it. In a read-only folder, the usual path must not
    # stop a program that would pass.
    if output != _USUAL_OUTPUT:
        check_target(output, None, force=True)
    if states and rule == "mdd":
        raise InputError("--states asks for W-I's states, so it cannot go with --rule mdd")
    if answer is not None and not answer.strip():
        raise InputError("--answer needs some text from the line of the answer, such as 'W-I:'")
    if total is not None and not total.strip():
        raise InputError("--total needs the words that stand before the total, such as 'Total:'")
    assignment = Assignment(rule, form or "strict", answer, states, total)
    program = Program(command, timeout, _options_given(ctx))
    tester = ProgramTester(program, assignment, cases, seed, None if as_json else announce_failure)

    status = 0
    try:
        with closing(program):
            run_with_progress(tester.run(go_on))
    except InputError as error:
        if as_json:
            print_json(VerdictReport(tester.verdict(), assignment, seed, command), str(error))
        raise
    except KeyboardInterrupt:
        if not tester.verdict().smallest:
            raise
        status = _INTERRUPTED

    verdict = tester.verdict()
    report = VerdictReport(verdict, assignment, seed, command)
    if verdict.smallest:
        report = _with_files(report, verdict.smallest, output, force)
    if as_json:
        print_json(report)
    else:
        print_text(report)
    raise Exit(status or (1 if verdict.smallest else 0))


def _options_given(ctx: Context) -> list[str]:
    """The options that differ from their defaults, as words of a command."""
    words = []
    for option in ctx.command.params:
        value, flag = ctx.params[option.name or ""], option.opts[0]
        if flag.startswith("--") and str(value) != str(option.default) and value != option.default:
            words += [flag] if value is True else [flag, str(value)]
    return words


def _with_files(report: VerdictReport, smallest: Attempt, path: Path, force: bool) -> VerdictReport:
    """Write the failing case and, beside it, the trace of the program's answer."""
    case_file = _save(job_file(as_instance(smallest.case)), path, lambda _: force)
    report = report._replace(case_file=case_file)
    debugger = debugger_on(report, (case_file or path).name)
    if not (case_file and debugger):
        return report
    text = "".join(trace_lines(plan(debugger.view(), None)))
    beside = case_file.with_name(trace_name(case_file.name))
    # `--force` is about the path that the user gave. At this one it replaces only a trace.
    trace_file = _save(text, beside, lambda existing: force and _is_a_trace(existing))
    return report._replace(trace_file=trace_file)


def _is_a_trace(path: Path) -> bool:
    try:
        Export(path).check()
    except InputError:
        return False
    return True


def _save(text: str, path: Path, may_replace: Callable[[Path], bool]) -> Path | None:
    """Write a file, and return where. It never raises, so the verdict is still printed.

    If another file is at that path, this one gets a numbered name. If it cannot be written at all,
    there is only a notice.
    """
    path = claim_path(path, lambda existing: may_replace(existing) or file_equals(existing, text))
    try:
        write_text(path, text)
    except InputError as error:
        give_up_claim(path)
        notify([str(error)])
        return None
    return path

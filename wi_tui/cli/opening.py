"""From a FILE argument to a debugger."""

import os
import sys
from pathlib import Path, PurePath
from typing import NamedTuple

from wi_tui.asking.inquiry import Inquiry
from wi_tui.asking.intake import way_on
from wi_tui.checking.answers.in_debugger import hold_answer_of
from wi_tui.cli.printing.console import notify, run_with_progress, say_on_stderr
from wi_tui.cli.process.streams import is_terminal
from wi_tui.cli.process.terminal import claim_terminal
from wi_tui.core.errors import InputError
from wi_tui.core.mdd import Ties
from wi_tui.core.pair import Form
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.job_file import JobFile
from wi_tui.editing.opening import open_with_question
from wi_tui.editing.setup import Setup
from wi_tui.editing.workspace import Workspace
from wi_tui.jobfiles import (
    STDIN,
    NoTable,
    Question,
    ReadOptions,
    Source,
    read_source,
    samples,
)
from wi_tui.jobs_or_trace import Loaded, Refused, load_source
from wi_tui.text import clip, printable, quote_path
from wi_tui.traces.trace import Trace


class Opened(NamedTuple):
    """A debugger at state 0, and the trace that it came from, if it did."""

    debugger: Debugger
    trace: Trace | None


def open_file(file: str, reading: ReadOptions, form: Form | None, ties: Ties | None) -> Opened:
    """Read the file and say what was read. An option that was given wins over the file."""
    return _open(read_argument(file), reading, form, ties)


def open_workspace(
    file: str, reading: ReadOptions, setup: Setup, may_ask: bool = True
) -> tuple[Workspace, Trace | None]:
    """As `open_file`. But given a screen, a file that does not open may lead to a question."""
    source = read_argument(file)
    try:
        debugger, trace = _open(source, reading, setup.form, setup.ties)
    except Refused as refusal:
        inquiry = _inquiry_about(refusal, source, reading) if may_ask else None
        if inquiry is None or claim_terminal():
            raise
        return open_with_question(source, reading, inquiry, refusal, setup), None
    return Workspace(debugger, JobFile.of(source, reading), setup), trace


def _inquiry_about(refusal: Refused, source: Source, reading: ReadOptions) -> Inquiry | None:
    """The question that would get the file in. A bad cell is better mended in the file itself."""
    fault = refusal.fault
    if (fault.draft and not isinstance(fault, Question)) or (
        isinstance(fault, NoTable) and not fault.line
    ):
        return None
    try:
        result = way_on(fault, source, reading)
    except InputError:
        return None
    return result if isinstance(result, Inquiry) else None


def _open(source: Source, reading: ReadOptions, form: Form | None, ties: Ties | None) -> Opened:
    loaded = load_source(source, reading)
    print_reading(loaded)
    name, trace = source.name, loaded.trace
    if trace:
        form, ties, name = form or trace.form, ties or trace.ties, PurePath(trace.source).name
    debugger = Debugger(loaded.instance, form or "strict", ties or "spt", name, loaded.told)
    return Opened(debugger, trace)


def read_argument(file: str) -> Source:
    """The bytes of a FILE argument. If they are to be typed, say so first."""
    if file == STDIN and sys.stdin and sys.stdin.isatty() and is_terminal(0):
        end = "Ctrl-Z and Enter" if sys.platform == "win32" else "Ctrl-D"
        notify([f"reading jobs from the keyboard; paste or type them, then press {end}"])
    name = Path(file).name.removesuffix(".csv")
    if not os.path.lexists(file) and (sample := samples().get(name)):
        raise InputError(
            f"{printable(file)}: no such file\n"
            f"{name} is a sample: wi-tui demo {name} opens it in the debugger. "
            f"Any other command needs its path:\n  {printable(quote_path(str(sample)))}"
        )
    return read_source(file)


def print_reading(loaded: Loaded) -> None:
    """Print what was read, if there is anything to say."""
    if loaded.told:
        say_on_stderr(loaded.told.replace("\n", " "))


def restore(debugger: Debugger, trace: Trace) -> None:
    """Put the debugger as the trace left it, with its checked answer. Print any new notices."""
    known = len(debugger.notices)
    is_the_trace = run_with_progress(hold_answer_of(trace, debugger))
    is_another_run = (debugger.instance, debugger.table.form) != (trace.instance, trace.form)
    if is_another_run and not debugger.checked:
        debugger.note("the options change the run, so the recorded states are not checked")
    if is_the_trace and trace.checked:
        debugger.note('the trace itself is wrong, so it is shown in place of its "checked" answer')
    if trace.error:
        error = f"{trace.error.get('type')}: {trace.error.get('message')}"
        debugger.note(f"this trace records an internal error, {clip(error, 200)}")
    finding = debugger.view().finding
    is_found_anew = is_the_trace or debugger.instance != trace.instance
    opens_at_the_fault = is_found_anew and finding and not finding.is_right
    debugger.restore(trace.session._replace(cursor=None) if opens_at_the_fault else trace.session)
    notify(debugger.notices[known:])

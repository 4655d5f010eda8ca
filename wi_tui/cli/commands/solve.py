"""`wi-tui solve`: the worked solution, or a worksheet."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from typer import Option

from wi_tui.classroom.solution.document import StandIn
from wi_tui.classroom.solution.formats import as_text, check_name, document_for, labels_for
from wi_tui.classroom.solution.wording import PAGE_STEPS, Labels
from wi_tui.cli import options
from wi_tui.cli.opening import open_file
from wi_tui.cli.printing.console import notify, say
from wi_tui.cli.printing.document import print_section
from wi_tui.cli.process.crash import report_crashes
from wi_tui.cli.read_options import reads_jobs
from wi_tui.cli.rule_options import RulesOption, SortTiesOption, comparison_of
from wi_tui.cli.saving import save_text
from wi_tui.core.errors import InputError, naming_option
from wi_tui.editing.setup import parse_states_option
from wi_tui.jobfiles import ReadOptions
from wi_tui.text import clip, printable


@reads_jobs
def solve(
    file: options.FileArgument,
    reading: ReadOptions,
    output: Annotated[
        Path | None,
        Option("--output", "-o", metavar="PATH", help="Write .html, .md, .tex or .csv."),
    ] = None,
    states: Annotated[
        str | None, Option(metavar="A:B", help="The steps to show, ends included.")
    ] = None,
    blank: Annotated[
        bool, Option("--blank", help="Give the problem and empty tables to fill in.")
    ] = False,
    title: Annotated[str, Option(metavar="TEXT", help="The heading.", show_default=False)] = "",
    form: options.FormOption = None,
    mdd_ties: options.MddTies = None,
    force: options.Force = False,
    rules: RulesOption = None,
    sort_ties: SortTiesOption = "edd",
) -> None:
    """Print the solution as a student would work it by hand."""
    if output:
        with naming_option("-o"):
            check_name(output)
    if blank and states is not None:
        raise InputError("--blank shows no steps, so it takes no --states")
    comparison = comparison_of(rules, sort_ties)
    debugger, _ = open_file(file, reading, form, mdd_ties)
    with report_crashes(debugger):
        view, span = debugger.view(), parse_states_option(states, debugger)
        document = document_for(view, output, span, blank, title, comparison)
        if output:
            what = "the worksheet" if blank else "the solution"
            save_text(output, as_text(document, output), what, force)
            notify(_key_to_stand_ins(labels_for(view.instance, output)))
        else:
            say(f"{printable(document.title)}\n", "bold underline")
            for section in document.sections:
                print_section(section)
        if not blank and states is None and view.steps > PAGE_STEPS:
            notify([f"only the first {PAGE_STEPS} steps are shown; --states A:B picks others"])


def _key_to_stand_ins(labels: Labels) -> Iterator[str]:
    key = [f"{label} is {name}" for name, label in labels.items() if isinstance(label, StandIn)]
    if key:
        yield f"pdfLaTeX lacks some letters, so {clip(', '.join(key), 200)}; .html keeps the names"

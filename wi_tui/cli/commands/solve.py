"""`wi-tui solve`: the worked solution, or a worksheet."""

import textwrap
from pathlib import Path
from typing import Annotated

from rich.cells import cell_len
from typer import Option

from wi_tui.classroom.solution.chart import chart_as_text
from wi_tui.classroom.solution.document import Chart, Grid, Section, joined
from wi_tui.classroom.solution.formats import as_text, check_name, document_for
from wi_tui.classroom.solution.wording import PAGE_STEPS
from wi_tui.cli import options
from wi_tui.cli.opening import open_file, parse_states_option
from wi_tui.cli.printing.console import notify, say, stdout_console, table
from wi_tui.cli.process.crash import report_crashes
from wi_tui.cli.read_options import reads_jobs
from wi_tui.cli.saving import save_text
from wi_tui.core.errors import InputError
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.text import printable

_LINES_TO_WRITE_ON = {"r": "_" * 3, "l": "_" * 4, "p": "_" * 9}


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
) -> None:
    """Print the solution as a student would work it by hand."""
    if output:
        with options.naming_option("-o"):
            check_name(output)
    if blank and states is not None:
        raise InputError("--blank shows no steps, so it takes no --states")
    debugger, _ = open_file(file, reading, form, mdd_ties)
    with report_crashes(debugger):
        view, span = debugger.view(), parse_states_option(states, debugger)
        document = document_for(view, output, span, blank, title)
        if output:
            what = "the worksheet" if blank else "the solution"
            save_text(output, as_text(document, output), what, force)
        else:
            say(f"{printable(document.title)}\n", "bold underline")
            for section in document.sections:
                _print(section)
        if not blank and states is None and view.steps > PAGE_STEPS:
            notify([f"only the first {PAGE_STEPS} steps are shown; --states A:B picks others"])


def _print(section: Section) -> None:
    width = min(stdout_console().width, 100)
    if section.title:
        say(f"{section.title}\n", "bold")
    for part in section.parts:
        if isinstance(part, Grid):
            _print_table(part)
        elif isinstance(part, Chart):
            _print_table(part.table)
            say("\n".join(chart_as_text(part, width)) + "\n")
        else:
            say(textwrap.fill(joined(part, printable), width, break_on_hyphens=False) + "\n")


def _print_table(grid: Grid) -> None:
    headings, *rows = ([joined(c, printable) for c in row] for row in (grid.headings, *grid.rows))
    if grid.to_fill_in:
        rows = [_with_lines_to_write_on(row, grid.align) for row in rows]
    widths = [max(map(cell_len, column)) + 2 for column in zip(headings, *rows, strict=True)]
    halves = [list(range(len(headings)))]
    if grid.fold and sum(widths) - 2 > stdout_console().width:
        halves = [list(range(grid.fold)), [0, *range(grid.fold, len(headings))]]
    for columns in halves:
        top, *lines = ([row[k] for k in columns] for row in (headings, *rows))
        stdout_console().print(table(top, lines, "".join(grid.align[k] for k in columns)))
        say()


def _with_lines_to_write_on(row: list[str], align: str) -> list[str]:
    return [text or _LINES_TO_WRITE_ON[letter] for text, letter in zip(row, align, strict=True)]

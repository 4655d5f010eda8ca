"""A section of a solution or a worksheet, in the terminal."""

import textwrap

from rich.cells import cell_len

from wi_tui.classroom.solution.chart import chart_as_text
from wi_tui.classroom.solution.document import Chart, Grid, Section, joined
from wi_tui.cli.printing.console import say, stdout_console
from wi_tui.cli.printing.tables import table
from wi_tui.text import printable

_LINES_TO_WRITE_ON = {"r": "_" * 3, "l": "_" * 4, "p": "_" * 9}


def print_section(section: Section) -> None:
    """Print its title, and then its paragraphs, tables and charts."""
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

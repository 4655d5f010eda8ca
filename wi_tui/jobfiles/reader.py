"""From a file's bytes to its jobs."""

from collections.abc import Sequence

from wi_tui.jobfiles.cells.dates import count_values
from wi_tui.jobfiles.faults import Choice, Fault, NoTable, Question, Unusable
from wi_tui.jobfiles.formats import MARKED_FORMATS, open_workbook
from wi_tui.jobfiles.formats.workbook import Workbook, rows_of, sheets_to_read
from wi_tui.jobfiles.grid import Table, quoted
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import plain_table
from wi_tui.jobfiles.source import Page, Source
from wi_tui.jobfiles.tables import tables_in_rows, tables_in_text
from wi_tui.jobfiles.text_file import TextFile
from wi_tui.jobfiles.values.reading import Reading, read_table
from wi_tui.jobfiles.values.surroundings import Surroundings
from wi_tui.text import clip, plural

_MOST_CHOICES = 8


def read_jobs(source: Source, options: ReadOptions) -> Reading:
    """Read a job file just as the options say. Raises a Fault, which may be a Question."""
    options.check()
    book = open_workbook(source.data)
    found = _in_workbook(book, options) if book else _in_text(source.data, options)
    try:
        return read_table(_choose_table(found.tables, options), found, options)
    except Fault as fault:
        fault.sheet = found.page.name
        raise


def pages_of(source: Source, options: ReadOptions) -> list[Page]:
    """The file's text, or each sheet that may hold the jobs, to show it or to ask about it."""
    if book := open_workbook(source.data):
        return [book.sheet(name).page(name) for name in sheets_to_read(book, options.sheet)]
    return [TextFile.of(source.data, options).page]


def _in_text(data: bytes, options: ReadOptions) -> Surroundings:
    if options.sheet is not None:
        raise Unusable("--sheet is for workbooks, and this is none")
    file = TextFile.of(data, options)
    if table := plain_table(file, options):
        return Surroundings([table], file.page)
    for read in MARKED_FORMATS:
        if tables := read(file.text, options):
            return Surroundings(tables, file.page)
    return Surroundings(tables_in_text(file, options), file.page)


def _in_workbook(book: Workbook, options: ReadOptions) -> Surroundings:
    """The tables of the one sheet that has any."""
    found: list[Surroundings] = []
    faults: list[tuple[int, Fault]] = []  # each with the number of values on its sheet
    for name in sheets_to_read(book, options.sheet):
        rows = []
        try:
            sheet = book.sheet(name)
            rows = rows_of(sheet, options.kept_lines)
            hidden = {row + 1 for row in sheet.hidden}
            found.append(Surroundings(tables_in_rows(rows, options), sheet.page(name), hidden))
        except Fault as fault:
            fault.sheet = name
            is_a_miss = isinstance(fault, NoTable)
            faults.append((sum(map(count_values, rows)) if is_a_miss else 1, fault))
    found = [each for each in found if each.tables[0].body] or found[:1]
    if not found:  # the error is about the sheet with most numbers, and not about a cover sheet
        raise max(faults, key=lambda pair: pair[0])[1]
    if found[1:]:
        choices = [
            Choice({"sheet": page.name}, f"'{clip(page.name, 20)}', {_begins(tables[0])}")
            for tables, page, _ in found
        ]
        cause = f"{len(found)} sheets hold jobs"
        raise Question(cause, [], "Which is meant?", _abridged(choices, "sheet", "NAME"))
    return found[0]


def _choose_table(tables: list[Table], options: ReadOptions) -> Table:
    """The problem that was asked for. Of a benchmark's numbered problems, the first is usual."""
    if options.instance is not None:
        if options.instance > len(tables):
            count = f"{'are' if tables[1:] else 'is'} {plural(len(tables), 'instance')}"
            raise Unusable(f"there {count}, so no number {options.instance}")
        return tables[options.instance - 1]
    first, *others = tables
    if not others or first.stated_count or not first.header:
        return first
    lines = [table.header[0].line for table in tables]
    choices = [
        Choice({"instance": str(k)}, f"the one at line {line}, {_begins(table)}")
        for k, (table, line) in enumerate(zip(tables, lines, strict=True), 1)
    ]
    choices = _abridged(choices, "instance", "K")
    if not first.sideways and len({quoted(table.header, 99) for table in tables}) == 1:
        joined = options.kept_lines.without(lines[1:])
        choices.append(Choice({"lines": str(joined)}, "all together, as the header only repeats"))
    raise Question(
        f"there are {plural(len(tables), 'table')} of jobs", lines, "Which is meant?", choices
    )


def _begins(table: Table) -> str:
    return f"which begins {quoted(next(filter(None, table.body), []), 3)}"


def _abridged(choices: Sequence[Choice], option: str, value: str) -> list[Choice]:
    if len(choices) <= _MOST_CHOICES:
        return list(choices)
    return [*choices[: _MOST_CHOICES - 1], Choice({option: value}, "another", is_typed=True)]

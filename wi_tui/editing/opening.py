"""Opening a file in the editor, where it may have bad cells, or lead to a question.

The way from a refused file to the debugger is this. `open_with_question` makes a workspace with an
empty table and a `PendingQuestion`. The app opens the editor, which asks it. The answers fill the
table, and so give the workspace a debugger, to which it applies the command line's `Setup` as for
any other file. When the user leaves the editor, the app shows that debugger. If the user leaves the
question instead, the command ends with the refusal.
"""

import os
from pathlib import Path

from wi_tui.asking.intake import plain_cells, take_in
from wi_tui.asking.questions import Question, Taken
from wi_tui.core.errors import InputError
from wi_tui.editing.draft import NAME
from wi_tui.editing.job_file import JobFile
from wi_tui.editing.setup import Setup
from wi_tui.editing.table_editor import Origin, TableEditor
from wi_tui.editing.workspace import NewTable, PendingQuestion, Workspace, edited_name
from wi_tui.jobfiles.account import Account
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import UNFINISHED, TextTable
from wi_tui.jobfiles.read import Reading, read_jobs
from wi_tui.jobfiles.source import STDIN, Source, read_source
from wi_tui.jobfiles.values.rows import TOTAL_LABEL
from wi_tui.jobs_or_trace import load_source


def open_for_editing(file: Path | None, output: Path | None) -> Workspace:
    """The file's table, or an empty one if there is no such file yet, to be saved as `output`."""
    if file is None or (str(file) != STDIN and not os.path.lexists(file)):
        save_path = output or file or Path("jobs.csv")
        return Workspace(NewTable(TableEditor(TextTable()), save_path.name, save_path))
    source = read_source(str(file))
    cells = plain_cells(source)
    taken = _as_it_stands(source, cells) if cells else _take_in(source)
    save_path = output or (source.path if cells else None) or edited_name(source.name)
    if isinstance(taken, Taken):
        editor, pending = TableEditor(taken.table, taken.account), None
    else:
        editor, pending = TableEditor(TextTable()), PendingQuestion(taken)
    editor.origin = Origin(source, TextTable(editor.table.start))
    table = NewTable(editor, (source.path or save_path).name, save_path, pending)
    return Workspace(table, JobFile.of(source, ReadOptions()))


def open_with_question(
    source: Source, options: ReadOptions, pending: PendingQuestion, setup: Setup
) -> Workspace:
    """An empty table for a file that was refused, with the question that will fill it."""
    editor, save_path = TableEditor(TextTable()), edited_name(source.name)
    editor.origin = Origin(source, options=options)
    table = NewTable(editor, (source.path or save_path).name, save_path, pending)
    return Workspace(table, JobFile.of(source, options), setup)


def _take_in(source: Source) -> Taken | Question:
    if source.is_trace:
        return Taken(TextTable.of(load_source(source, ReadOptions()).instance))
    try:
        return take_in(source, ReadOptions())
    except InputError:
        load_source(source, ReadOptions())  # it raises the same, with the file's name and the line
        raise


def _as_it_stands(source: Source, cells: TextTable) -> Taken:
    """A plain file as the reader gives it. If that would lose a row or a weight, cell for cell."""
    reading = None if UNFINISHED.encode() in source.data else read_jobs(source, ReadOptions())
    if not isinstance(reading, Reading):
        return Taken(cells)
    jobs = sum(not TOTAL_LABEL.fullmatch(row[NAME]) for row in cells.rows)
    instance, notices, *_ = reading
    if len(instance.jobs) < jobs or bool(instance.weights) != cells.has_weights:
        return Taken(cells)
    return Taken(TextTable.of(instance), Account("", tuple(notices)).for_edited(instance))

"""Opening a file in the editor, where it may have bad cells, or lead to a question."""

import os
from pathlib import Path

from wi_tui.asking.intake import take_in
from wi_tui.asking.questions import Question, Taken
from wi_tui.core.errors import InputError
from wi_tui.core.mdd import Ties
from wi_tui.core.pair import Form
from wi_tui.editing.draft import NAME
from wi_tui.editing.table_editor import Origin
from wi_tui.editing.workspace import Workspace
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.messages import notice_text
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import UNFINISHED, TextTable, read_plain
from wi_tui.jobfiles.read import Reading, read_jobs
from wi_tui.jobfiles.source import STDIN, Source, read_source
from wi_tui.jobfiles.values.rows import TOTAL_LABEL
from wi_tui.jobs_or_trace import load_source


def open_for_editing(file: Path | None, output: Path | None) -> Workspace:
    """The file's table, or an empty one if there is no such file yet, to be saved as `output`."""
    if file is None or (str(file) != STDIN and not os.path.lexists(file)):
        return Workspace.for_editing(TextTable(), output or file or Path("jobs.csv"))

    source = read_source(str(file))
    cells = _plain_cells(source)
    taken = _as_it_stands(source, cells) if cells else _take_in(source)
    own_path = source.path if cells else None
    save_path = output or own_path or Path(f"{Path(source.name).stem}-edited.csv")
    table = taken.table if isinstance(taken, Taken) else TextTable()
    workspace = Workspace.for_editing(table, save_path, source.path)
    workspace.editor.origin = Origin(source, TextTable(table.start))
    if isinstance(taken, Taken):
        workspace.debugger.notices[:] = taken.notices
        workspace.debugger.reading = taken.reading
    else:
        workspace.question = taken
    return workspace


def open_with_question(
    source: Source, options: ReadOptions, question: Question, form: Form, ties: Ties
) -> Workspace:
    """An empty table for a file that was refused, with the question that will fill it."""
    save_path = Path(f"{Path(source.name).stem}-edited.csv")
    workspace = Workspace.for_editing(TextTable(), save_path, source.path, form, ties)
    workspace.editor.origin = Origin(source, options=options)
    workspace.question, workspace.file_is_for_editing = question, False
    return workspace


def _take_in(source: Source) -> Taken | Question:
    if source.is_trace:
        return Taken(TextTable.of(load_source(source, ReadOptions()).instance))
    try:
        return take_in(source, ReadOptions())
    except InputError:
        load_source(source, ReadOptions())  # it raises the same, with the file's name and the line
        raise


def _plain_cells(source: Source) -> TextTable | None:
    try:
        return read_plain(File(source.data, None).text)
    except InputError:
        return None


def _as_it_stands(source: Source, cells: TextTable) -> Taken:
    """A plain file as the reader gives it. If that would lose a row or a weight, cell for cell."""
    reading = None if UNFINISHED.encode() in source.data else read_jobs(source, ReadOptions())
    if not isinstance(reading, Reading):
        return Taken(cells)
    jobs = sum(not TOTAL_LABEL.fullmatch(row[NAME]) for row in cells.rows)
    instance, notices, _ = reading
    if len(instance.jobs) < jobs or bool(instance.weights) != cells.has_weights:
        return Taken(cells)
    return Taken(TextTable.of(instance), [notice_text(n._replace(remedy=None)) for n in notices])

"""Opening a file in the editor, where it may have bad cells, or lead to a question.

The way from a file that needs a question to the debugger is this. `open_with_question` makes a
workspace with an empty table. The app opens the editor, which asks the question. The answers fill
the table, and so give the workspace a debugger, with the command line's `Setup` as for any other
file. If an option has settled it, the app goes straight on to that debugger. Numbers that were
chosen by hand are checked in the editor first. If the user leaves the question, the command ends
with the reader's error.
"""

import os
from pathlib import Path

from wi_tui.asking.inquiry import Inquiry, Taken
from wi_tui.asking.intake import take_in
from wi_tui.core.errors import InputError
from wi_tui.editing.job_file import JobFile
from wi_tui.editing.setup import Setup
from wi_tui.editing.table_editor import Origin, TableEditor
from wi_tui.editing.workspace import NewTable, Workspace, edited_name
from wi_tui.jobfiles import STDIN, ReadOptions, Source, TextTable, is_plain, pages_of, read_source
from wi_tui.jobs_or_trace import load_source


def open_for_editing(path: Path | None, output: Path | None) -> Workspace:
    """The file's table, or an empty one if there is no such file yet, to be saved as `output`."""
    if path is None or (str(path) != STDIN and not os.path.lexists(path)):
        save_path = output or path or Path("jobs.csv")
        return Workspace(NewTable(TableEditor(TextTable()), save_path.name, save_path))
    source, options = read_source(str(path)), ReadOptions()
    if source.is_trace:
        result: Taken | Inquiry = Taken(TextTable.of(load_source(source, options).instance))
    else:
        result = take_in(source, options)
    if isinstance(result, Inquiry) and result.mend:
        result = result.mend()
    lines = {} if source.is_trace else pages_of(source, options)[0].lines
    is_our_form = is_plain("\n".join(lines.values()))
    save_path = output or (source.path if is_our_form else None) or edited_name(source.name)
    file, name = JobFile.of(source, options), (source.path or save_path).name
    if isinstance(result, Taken):
        editor = TableEditor(result.table, result.told)
        table = NewTable(editor, name, save_path, fault=result.fault)
    else:
        table = NewTable(TableEditor(TextTable()), name, save_path, result)
    table.editor.origin = Origin(source, options, file and file.stamp())
    return Workspace(table, file)


def open_with_question(
    source: Source, options: ReadOptions, inquiry: Inquiry, refusal: InputError, setup: Setup
) -> Workspace:
    """An empty table for a file that did not open, with the question that will fill it."""
    editor, file = TableEditor(TextTable()), JobFile.of(source, options)
    save_path = edited_name(source.name)
    editor.origin = Origin(source, options, file and file.stamp())
    return Workspace(NewTable(editor, source.name, save_path, inquiry, refusal), file, setup)

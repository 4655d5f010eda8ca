"""Reading the file again: to reload it, or to be asked about it again."""

from dataclasses import replace
from typing import NamedTuple

from wi_tui.asking.inquiry import Inquiry, Taken
from wi_tui.asking.intake import still_settled, take_in
from wi_tui.checking.answers.in_debugger import hold_answer_of
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.editing.job_file import JobFile
from wi_tui.editing.table_editor import Origin
from wi_tui.editing.workspace import Workspace
from wi_tui.jobs_or_trace import load_source
from wi_tui.tasks import complete


class Reload(NamedTuple):
    """A reload that waits for an answer."""

    inquiry: Inquiry
    origin: Origin


def ask_again(workspace: Workspace) -> Inquiry:
    """Ask about the last paste, or else about the file as it is now."""
    editor, file = workspace.editor, workspace.file
    is_a_paste = editor.origin is not None and editor.origin.is_a_paste
    # Jobs that were saved have a new file, but the question is about the text that they came from.
    is_the_origin = editor.origin is None or (file and editor.origin.source.path == file.path)
    if file and is_the_origin and not is_a_paste:
        editor.origin = _origin(file)
    return editor.ask_again()


def reload(workspace: Workspace) -> Reload | None:
    """Read the file again, and drop the edits. If it needs a question, nothing changes yet."""
    file = workspace.file
    assert file
    origin = _origin(file)
    source, options = origin.source, file.options
    if source.is_trace:
        loaded = load_source(source, options)
        _run(workspace, loaded.instance, "")
        if workspace.setup.sequence is None and loaded.trace:
            # The user's program may have been mended, and have written its trace anew.
            complete(hold_answer_of(loaded.trace, workspace.debugger))
        workspace.note_file(file, origin.stamp)
        return None
    settled = still_settled(source, options, file.settled)
    result = take_in(source, options, settled)
    if isinstance(result, Inquiry) and (typed := workspace.editor.typed_start):
        others = tuple(each for each in settled if "start" not in each.options)
        result = take_in(source, replace(options, start=typed), others)
    if isinstance(result, Inquiry):
        return Reload(result, origin)
    if not (result.reading or result.table.rows) or result.table.has_bad_cells:
        raise InputError(f"{source.label}: {result.fault or 'there are no jobs'}".rstrip("."))
    finish_reload(workspace, origin, result)
    return None


def finish_reload(workspace: Workspace, origin: Origin, taken: Taken) -> str:
    """Take the jobs that the file gives. Returns a line for the editor, if they go there."""
    assert workspace.file
    if taken.reading:
        _run(workspace, taken.reading.instance, taken.told)
        workspace.note_file(workspace.file._replace(settled=taken.settled), origin.stamp)
        return ""
    workspace.editor.origin = origin
    return workspace.take(taken)


def _origin(file: JobFile) -> Origin:
    stamp = file.stamp()  # first, so that a change during the reading is noticed
    return Origin(file.read(), file.options, stamp)


def _run(workspace: Workspace, instance: Instance, told: str) -> None:
    workspace.debugger.told = told
    workspace.debugger.change_jobs(instance)
    workspace.setup.check_sequence_again(workspace.debugger)
    workspace.drop_edits()

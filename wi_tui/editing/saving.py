"""Saving the table as a plain job file, and what that would lose."""

from pathlib import Path

from wi_tui.atomic import WouldOverwrite, check_target, write_text
from wi_tui.core.errors import InputError
from wi_tui.editing.draft import as_file, check
from wi_tui.editing.job_file import JobFile
from wi_tui.editing.workspace import Workspace
from wi_tui.jobfiles import (
    Fault,
    ReadOptions,
    TextTable,
    check_extension,
    comments_in,
    is_plain,
    pages_of,
    read_jobs,
    read_source,
)
from wi_tui.text import plural, printable, quote_path

_EVERYTHING = "all that it holds"


def check_save_path(workspace: Workspace, path: Path) -> None:
    """Refuse a path that will not do. WouldOverwrite says what a file there would lose."""
    check_extension(path)
    check_target(path, None, force=True)
    if not path.exists():
        return
    own = workspace.file
    is_ours = own is not None and own.path.exists() and path.samefile(own.path)
    losses = _besides_the_jobs(path, own.all_options if own and is_ours else ReadOptions())
    if not is_ours and losses != [_EVERYTHING]:
        losses.insert(0, "its own jobs, as these came from another file")
    elif is_ours and workspace.stale:
        losses.insert(0, "a change that was made to it since it was read")

    shown = printable(str(path))
    if losses:
        listed = "".join(f"\n• {loss}" for loss in losses)
        raise WouldOverwrite(f"Saving over {shown} would lose:{listed}")
    if not workspace.edits_its_file:
        raise WouldOverwrite(f"{shown} is the file that the jobs were read from")


def save(workspace: Workspace, path: Path) -> str:
    """Write the table as it stands, finished or not, and return a line that says so."""
    editor = workspace.editor
    editor.enter()
    write_text(path, as_file(editor.table))
    workspace.exports.follow_save(workspace.source, path)
    workspace.source, workspace.save_path = path.name, path
    if workspace.has_jobs:
        workspace.debugger.source = path.name
    file = JobFile(path)  # it is plain, so it needs no options
    workspace.note_file(file, file.stamp())
    workspace.note_saved()
    workspace.follow_edits()
    return f"Saved to {printable(str(path))}.{_if_unfinished(editor.table, path)}"


def rescue(workspace: Workspace, path: Path) -> str:
    """Write the table as it stands, with the value being typed, and say where it is."""
    workspace.editor.enter()
    table = workspace.editor.table
    write_text(path, as_file(table))
    return f"The table as you left it is in {printable(str(path))}{_if_unfinished(table, path)}"


def _if_unfinished(table: TextTable, path: Path) -> str:
    instance, faults = check(table)
    if instance:
        return ""
    lacks = f"{plural(len(faults), 'cell')} to mend" if faults else "no jobs"
    command = printable(f"wi-tui new {quote_path(str(path))}")
    return f"\nIt is unfinished, with {lacks}. To reopen it: {command}"


def _besides_the_jobs(path: Path, options: ReadOptions) -> list[str]:
    """Each thing in the file that a plain job file has no place for, in words."""
    try:
        source = read_source(str(path))
        page = pages_of(source, options)[0]
    except InputError:
        return [_EVERYTHING]
    text = "\n".join(page.lines.values())
    comments = comments_in(text)
    losses = [f"its {plural(len(comments), 'comment')}"] if comments else []
    try:
        reading = read_jobs(source, options)
    except Fault:
        return losses if is_plain(text) else [_EVERYTHING]
    if page.name:  # a workbook under another name
        return [_EVERYTHING]

    if reading.unread_columns and not reading.draft:
        losses.insert(0, f"its other columns: {reading.unread_columns}")
    others = [
        number
        for number, line in page.lines.items()
        if number not in reading.lines
        and any(map(str.isalnum, line))
        and not line.lstrip().startswith("#")
    ]
    if others:  # titles, totals, remarks and further problems
        losses.append(f"{plural(len(others), 'line')} that gave no job, from line {others[0]} on")
    if options.starts_on_date:
        losses.append("its calendar dates, which are saved as numbers")
    return losses

"""A debugger and its files: where the jobs came from, their edits, and where exports go."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path, PurePath
from typing import NamedTuple

from wi_tui.asking.questions import Question
from wi_tui.atomic import WouldOverwrite, check_target, write_text
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job
from wi_tui.core.mdd import Ties
from wi_tui.core.pair import Form
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.draft import Spot, as_file, check
from wi_tui.editing.losses import EVERYTHING, besides_the_jobs
from wi_tui.editing.table_editor import Origin, TableEditor
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import TextTable, check_extension
from wi_tui.jobfiles.source import read_source
from wi_tui.jobs_or_trace import load_source
from wi_tui.text import plural, printable, quote_path
from wi_tui.traces.export import Export


class _Stamp(NamedTuple):
    """What tells that a file has changed."""

    modified: int
    size: int


class Workspace:
    """Keeps the debugger, the table that is being edited and the file on disk in step."""

    def __init__(
        self,
        debugger: Debugger,
        export: Export | None = None,
        file: Path | None = None,
        options: ReadOptions | None = None,
    ) -> None:
        """`export` is what the export dialog suggests, and `file` where the jobs were read."""
        stem = PurePath(debugger.source).stem
        self.debugger = debugger
        self.export = export or Export(Path(f"{stem}-trace.json"), job_file=file)
        self.save_path = Path(f"{stem}-edited.csv" if file else "jobs.csv")
        self.is_recorded = False  # whether `export` is written on the way out
        self.has_jobs = True  # until a new table first holds a whole job, the debugger has none
        self.question: Question | None = None  # for the editor to ask as it opens
        self.refusal: InputError | None = None  # to end with, if that question brings no jobs
        self.once_checked: Callable[[], None] | None = None  # as the editor closes on its jobs
        self.faults: dict[Spot, str] = {}
        self._options = options or ReadOptions()
        self._stamp = _stamp(file)
        self.file = file if self._stamp else None  # a pipe cannot be read again
        self.file_is_for_editing = False  # if so, it is replaced unasked when nothing is lost
        self._editor: TableEditor | None = None
        self._saved = self._followed = TextTable()

    @classmethod
    def for_editing(
        cls,
        table: TextTable,
        save_path: Path,
        file: Path | None = None,
        form: Form = "strict",
        ties: Ties = "spt",
    ) -> "Workspace":
        """A table that may be empty or unfinished, which was read from `file` if there is one."""
        placeholder = Instance([Job("A", 0, 0)])  # the debugger needs a job; this is never shown
        workspace = cls(
            Debugger(placeholder, form, ties, source=(file or save_path).name), file=file
        )
        workspace.has_jobs, workspace.save_path = False, save_path
        workspace.file_is_for_editing = True
        workspace._editor = TableEditor(table)
        workspace._saved = workspace._editor.table
        workspace.follow_edits()
        workspace._editor.move_to(*min(workspace.faults, default=workspace._editor.cursor))
        return workspace

    @property
    def editor(self) -> TableEditor:
        """The jobs as a table to edit."""
        if self._editor is None:
            self._editor = TableEditor(TextTable.of(self.debugger.instance))
            self._saved = self._followed = self._editor.table
        return self._editor

    @property
    def unsaved(self) -> bool:
        """Whether the table, with any value that is being typed, differs from the file."""
        return self._editor is not None and self._editor.table_with_typing != self._saved

    @property
    def would_lose_bookmarks(self) -> bool:
        """Whether quitting now would lose a bookmark or its note."""
        will_be_kept = self.is_recorded and self.export.keeps_bookmarks
        return self.debugger.has_unsaved_bookmarks and not will_be_kept

    @property
    def stale(self) -> bool:
        """Whether the file has changed since it was read or saved."""
        return self._stamp != _stamp(self.file)

    @property
    def is_unfinished(self) -> bool:
        """Whether the table has a bad or empty cell, or no jobs."""
        return self._editor is not None and bool(self.faults or not self._editor.table.rows)

    def follow_edits(self) -> None:
        """Make the debugger run the table, unless that has a fault. Then it keeps the last run."""
        self.debugger.unsaved = self.unsaved
        if self.editor.table is self._followed:
            return
        self._followed = self.editor.table
        instance, self.faults = check(self._followed)
        if instance is None:
            return
        old = self.debugger.instance
        if not self.has_jobs or (instance, instance.weights) != (old, old.weights):
            self.debugger.change_jobs(instance)
            self.has_jobs = True

    def ask_again(self) -> Question:
        """Ask which numbers are which, in the last paste or else in the file that was read."""
        if self.editor.origin is None and self.file:
            start = TextTable(self.editor.table.start)
            self.editor.origin = Origin(read_source(str(self.file)), start)
        return self.editor.ask_again()

    def check_path(self, path: Path) -> None:
        """Refuse a path that will not do. WouldOverwrite says what a file there would lose."""
        check_extension(path)
        check_target(path, None, force=True)
        if not path.exists():
            return
        is_ours = self.file is not None and self.file.exists() and path.samefile(self.file)
        losses = besides_the_jobs(path, self._options if is_ours else ReadOptions())
        if not is_ours and losses != [EVERYTHING]:
            losses.insert(0, "its own jobs, as these came from another file")
        elif is_ours and self.stale:
            losses.insert(0, "a change that was made to it since it was read")

        shown = printable(str(path))
        if losses:
            listed = "".join(f"\n• {loss}" for loss in losses)
            raise WouldOverwrite(f"Saving over {shown} would lose:{listed}")
        if not self.file_is_for_editing:
            raise WouldOverwrite(f"{shown} is the file that the jobs were read from")

    def save(self, path: Path) -> str:
        """Write the table as it stands, finished or not, and return a line that says so."""
        self.editor.enter()
        write_text(path, as_file(self.editor.table))
        self.debugger.source, self.save_path = path.name, path
        self.export = replace(self.export, job_file=path)
        self.file, self._stamp, self._options = path, _stamp(path), ReadOptions()
        self.file_is_for_editing, self._saved = True, self.editor.table
        self.follow_edits()
        return f"Saved to {printable(str(path))}.{self._unfinished_note(path)}"

    def rescue(self, path: Path) -> str:
        """Write the table as it stands, with the value being typed, and say where it is."""
        self.editor.enter()
        write_text(path, as_file(self.editor.table))
        return f"The table as you left it is in {printable(str(path))}{self._unfinished_note(path)}"

    def reload(self) -> None:
        """Read the file again, and drop the edits."""
        assert self.file
        stamp = _stamp(self.file)
        loaded = load_source(read_source(str(self.file)), self._options)
        self.debugger.notices[:] = loaded.notices
        self.debugger.reading = str(loaded.summary or "")
        self.debugger.change_jobs(loaded.instance)
        self.debugger.unsaved = False
        self._editor, self.faults, self._stamp = None, {}, stamp

    def _unfinished_note(self, path: Path) -> str:
        instance, faults = check(self.editor.table)
        if instance:
            return ""
        lacks = f"{plural(len(faults), 'cell')} to mend" if faults else "no jobs"
        command = printable(f"wi-tui new {quote_path(str(path))}")
        return f"\nIt is unfinished, with {lacks}. To reopen it: {command}"


def _stamp(file: Path | None) -> _Stamp | None:
    try:
        if file is None or not file.is_file():
            return None
        status = file.stat()
    except OSError:
        return None
    return _Stamp(status.st_mtime_ns, status.st_size)

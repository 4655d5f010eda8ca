"""A debugger and its files: where the jobs came from, their edits, and where exports go."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path, PurePath
from typing import NamedTuple

from wi_tui.asking.questions import Question
from wi_tui.atomic import WouldOverwrite, check_target, write_text
from wi_tui.checking.reopening import follow_start, hold_answer_of
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.core.mdd import Ties
from wi_tui.core.pair import Form
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.draft import Spot, as_file, check
from wi_tui.editing.losses import EVERYTHING, besides_the_jobs
from wi_tui.editing.table_editor import Origin, TableEditor
from wi_tui.jobfiles.account import Account
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import TextTable, check_extension
from wi_tui.jobfiles.source import read_source
from wi_tui.jobs_or_trace import load_source
from wi_tui.tasks import complete
from wi_tui.text import plural, printable, quote_path
from wi_tui.traces.export import Export
from wi_tui.traces.trace import trace_name


class _Stamp(NamedTuple):
    """What tells that a file has changed."""

    modified: int
    size: int


class PendingQuestion(NamedTuple):
    """The question with which a file opens, if the reader cannot tell which numbers are which."""

    question: Question
    refusal: InputError | None = None  # to end with, if the user leaves it unanswered
    then: Callable[["Workspace"], None] | None = None  # once the user has accepted the jobs


class NewTable(NamedTuple):
    """What a workspace begins with if it has no debugger yet. The table may be empty or bad."""

    editor: TableEditor
    source: str
    save_path: Path
    form: Form = "strict"
    ties: Ties = "spt"
    pending: PendingQuestion | None = None


def edited_name(source: str) -> Path:
    """The usual name for a file's jobs, once they are edited."""
    return Path(f"{PurePath(source).stem}-edited.csv")


class Workspace:
    """Keeps the debugger, the table that is being edited and the file on disk in step."""

    def __init__(
        self,
        subject: Debugger | NewTable,
        export: Export | None = None,
        file: Path | None = None,
        options: ReadOptions | None = None,
    ) -> None:
        """`export` is what the export dialog suggests, and `file` where the jobs were read."""
        self.source = subject.source
        self.export = export or Export(Path(trace_name(self.source)), job_file=file)
        self.faults: dict[Spot, str] = {}
        self.has_typed_answer = False
        self._options = options or ReadOptions()
        self._stamp = _stamp(file)
        self.file = file if self._stamp else None  # a pipe cannot be read again
        self._saved = self._followed = TextTable()
        self._editor: TableEditor | None = None
        self._debugger: Debugger | None = None  # until a new table first holds a whole job
        self._new = subject if isinstance(subject, NewTable) else None
        if isinstance(subject, Debugger):
            self._debugger = subject
            self.save_path = edited_name(self.source) if file else Path("jobs.csv")
        else:
            self._editor, self._saved = subject.editor, subject.editor.table
            self.save_path = subject.save_path
            self.follow_edits()
            subject.editor.move_to(*min(self.faults, default=subject.editor.cursor))
        # If so, the file is replaced unasked when nothing is lost.
        self._file_is_for_editing = self._new is not None and not (
            self.pending and self.pending.refusal
        )

    @property
    def pending(self) -> PendingQuestion | None:
        """The question with which it opened, if it did."""
        return self._new.pending if self._new else None

    @property
    def has_jobs(self) -> bool:
        """Whether there are jobs to run, and so a debugger."""
        return self._debugger is not None

    @property
    def debugger(self) -> Debugger:
        """The debugger, which there is only once there are jobs."""
        assert self._debugger
        return self._debugger

    @property
    def editor(self) -> TableEditor:
        """The jobs as a table to edit."""
        if self._editor is None:
            self._editor = TableEditor(TextTable.of(self.debugger.instance), self.debugger.account)
            self._saved = self._followed = self._editor.table
        return self._editor

    @property
    def account(self) -> Account:
        """Where the table came from, and what is in doubt about it as it stands."""
        return self.editor.account if self.is_unfinished else self.debugger.account

    @property
    def unsaved(self) -> bool:
        """Whether the table, with any value that is being typed, differs from the file."""
        return self._editor is not None and self._editor.table_with_typing != self._saved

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
        if self.editor.table is not self._followed:
            self._followed = self.editor.table
            instance, self.faults = check(self._followed)
            if instance:
                self._run(instance)
        if self._debugger:
            self._debugger.unsaved = self.unsaved

    def _run(self, instance: Instance) -> None:
        account = self.editor.account.for_edited(instance)
        if self._debugger is None:
            assert self._new
            self._debugger = Debugger(
                instance, self._new.form, self._new.ties, self.source, account
            )
            return
        self._debugger.account, old = account, self._debugger.instance
        if (instance, instance.weights) != (old, old.weights):
            self._debugger.change_jobs(instance)
            complete(follow_start(self._debugger))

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
        if not self._file_is_for_editing:
            raise WouldOverwrite(f"{shown} is the file that the jobs were read from")

    def save(self, path: Path) -> str:
        """Write the table as it stands, finished or not, and return a line that says so."""
        self.editor.enter()
        write_text(path, as_file(self.editor.table))
        if self.export.path == Path(trace_name(self.source)):  # the user has chosen no other name
            self.export = replace(self.export, path=Path(trace_name(path.name)), force=False)
        self.export = replace(self.export, job_file=path)
        self.source, self.save_path = path.name, path
        if self._debugger:
            self._debugger.source = path.name
        self.file, self._stamp, self._options = path, _stamp(path), ReadOptions()
        self._file_is_for_editing, self._saved = True, self.editor.table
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
        self.debugger.account = loaded.account
        self.debugger.change_jobs(loaded.instance)
        if loaded.trace and not self.has_typed_answer:
            # The user's program may have been mended, and have written its trace anew.
            complete(hold_answer_of(loaded.trace, self.debugger))
        complete(follow_start(self.debugger))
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

"""The jobs that are open: as a table to edit, and as the run that the debugger shows."""

from collections.abc import Callable
from pathlib import Path, PurePath
from typing import NamedTuple

from wi_tui.asking.inquiry import Inquiry, Taken
from wi_tui.checking.answers.in_debugger import follow_start
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.draft import Spot, check
from wi_tui.editing.exporting import ExportPaths
from wi_tui.editing.job_file import JobFile, Stamp
from wi_tui.editing.setup import Setup
from wi_tui.editing.table_editor import TableEditor
from wi_tui.jobfiles import TextTable
from wi_tui.tasks import complete


class NewTable(NamedTuple):
    """What a workspace begins with if it has no debugger yet. The table may be empty or bad."""

    editor: TableEditor
    source: str
    save_path: Path
    inquiry: Inquiry | None = None  # the question that the editor opens with
    refusal: InputError | None = None  # the error to exit with if the question is left
    fault: str = ""  # what is wrong with its first bad cell


def edited_name(source: str) -> Path:
    """The usual name for a file's jobs, once they are edited."""
    return Path(f"{PurePath(source).stem}-edited.csv")


class Workspace:
    """Keeps the debugger in step with the table that is being edited."""

    def __init__(
        self, subject: Debugger | NewTable, file: JobFile | None = None, setup: Setup | None = None
    ) -> None:
        """`file` is where the jobs were read, and `setup` what the command line asks of them."""
        self.source = subject.source
        self.file, self._stamp = file, file and file.stamp()
        self.setup = setup or Setup()
        self.exports = ExportPaths(self.source, file and file.path)
        self.on_first_jobs: Callable[[], None] = lambda: None
        self.faults: dict[Spot, str] = {}
        self.new = subject if isinstance(subject, NewTable) else None
        # Saving over the job file needs a yes, unless `wi-tui new` opened it or it has been saved.
        self.edits_its_file = self.new is not None and self.new.refusal is None
        self._has_left_first_table = self.new is None
        self._saved = self._followed = TextTable()
        self._editor: TableEditor | None = None
        self._debugger: Debugger | None = None  # until a new table first holds a whole job
        if isinstance(subject, Debugger):
            self._debugger = subject
            self.save_path = edited_name(self.source) if file else Path("jobs.csv")
        else:
            self._editor, self._saved = subject.editor, subject.editor.table
            self.save_path = subject.save_path
            self.follow_edits()
            subject.editor.move_to(*min(self.faults, default=subject.editor.cursor))
            self._has_left_first_table = self.has_jobs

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
            self._editor = TableEditor(TextTable.of(self.debugger.instance), self.debugger.told)
            self._saved = self._followed = self._editor.table
            self.debugger.is_unsaved = lambda: self.unsaved
        return self._editor

    @property
    def unsaved(self) -> bool:
        """Whether the table, with any value that is being typed, differs from the file."""
        return self._editor is not None and self._editor.table_with_typing != self._saved

    @property
    def stale(self) -> bool:
        """Whether the file has changed since it was read or saved."""
        return self.file is not None and self._stamp != self.file.stamp()

    @property
    def is_unfinished(self) -> bool:
        """Whether the table has a bad or empty cell, or no jobs."""
        return self._editor is not None and bool(self.faults or not self._editor.table.rows)

    def set_up(self) -> str:
        """Apply the command line's options to the jobs. Returns a notice, or raises InputError.

        For jobs that were asked for there is no error, as ending with it would lose the answers.
        """
        span, notice = self.setup.apply(self.debugger, is_lenient=self.new is not None)
        self.exports.choose_states(span)
        return notice

    def leave_first_table(self) -> None:
        """Note that the user has gone on to the debugger. From now on, a change is an edit."""
        self._has_left_first_table = True
        self.on_first_jobs()

    def take(self, taken: Taken) -> str:
        """Put in the jobs that the answers give, and return a line that says so."""
        told, origin = self.editor.take(taken), self.editor.origin
        if origin and not origin.is_a_paste:
            self.note_file(self.file and self.file._replace(settled=taken.settled), origin.stamp)
            if taken.reading:  # the file gives these very jobs, so there is nothing to save
                self._saved = self.editor.table
        self.follow_edits()
        if self.faults:
            self.editor.move_to(*min(self.faults))
        elif self.has_jobs:
            self.setup.check_sequence_again(self.debugger)
        return told

    def note_file(self, file: JobFile | None, stamp: Stamp | None) -> None:
        """Note how the file was read or written, and its stamp at that time."""
        self.file, self._stamp = file, stamp

    def note_saved(self) -> None:
        """Note that the file holds the table as it stands."""
        self._saved, self.edits_its_file = self.editor.table, True

    def drop_edits(self) -> None:
        """Make the table that of the debugger's jobs again."""
        self._editor, self.faults = None, {}

    def follow_edits(self) -> None:
        """Make the debugger run the table, unless that has a fault. Then it keeps the last run."""
        if self.editor.table is not self._followed:
            self._followed = self.editor.table
            instance, self.faults = check(self._followed)
            if instance:
                self._run(instance)

    def _run(self, instance: Instance) -> None:
        told, old = self.editor.told, self._debugger
        if old and (instance, instance.weights) == (old.instance, old.instance.weights):
            old.told = told
        elif old and self._has_left_first_table:
            old.told = told
            old.change_jobs(instance)
            complete(follow_start(old))
        else:
            # The user is still checking the first table. Options such as `--at` are meant for the
            # jobs that they accept, so each change makes a new debugger and applies them afresh.
            form, ties = self.setup.form or "strict", self.setup.ties or "spt"
            self._debugger = Debugger(instance, form, ties, self.source, told)
            self._debugger.is_unsaved = lambda: self.unsaved
            self.set_up()
            if old is None:
                self.on_first_jobs()

"""A debugger and its files: where the jobs came from, their edits, and where exports go."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path, PurePath
from typing import NamedTuple

from wi_tui.asking.questions import Question
from wi_tui.atomic import WouldOverwrite, check_target, write_text
from wi_tui.checking.answers.in_debugger import follow_start, hold_answer_of, hold_sequence
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.draft import Spot, as_file, check
from wi_tui.editing.job_file import JobFile
from wi_tui.editing.losses import EVERYTHING, besides_the_jobs
from wi_tui.editing.setup import Setup
from wi_tui.editing.table_editor import Origin, TableEditor
from wi_tui.jobfiles.account import Account
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import TextTable, check_extension
from wi_tui.jobs_or_trace import load_source
from wi_tui.tasks import complete
from wi_tui.text import plural, printable, quote_path
from wi_tui.traces.export import Export
from wi_tui.traces.trace import trace_name


class PendingQuestion(NamedTuple):
    """The question with which a file opens, if the reader cannot tell which numbers are which."""

    question: Question
    refusal: InputError | None = None  # to end with, if the user leaves it unanswered


class NewTable(NamedTuple):
    """What a workspace begins with if it has no debugger yet. The table may be empty or bad."""

    editor: TableEditor
    source: str
    save_path: Path
    pending: PendingQuestion | None = None


def edited_name(source: str) -> Path:
    """The usual name for a file's jobs, once they are edited."""
    return Path(f"{PurePath(source).stem}-edited.csv")


class Workspace:
    """Keeps the debugger, the table that is being edited and the file on disk in step."""

    def __init__(
        self, subject: Debugger | NewTable, file: JobFile | None = None, setup: Setup | None = None
    ) -> None:
        """`file` is where the jobs were read, and `setup` what the command line asks of them."""
        self.source = subject.source
        self.file = file
        self._stamp = file and file.stamp()
        self._setup = setup or Setup()
        self.misfits: list[str] = []  # why some of those options could not be applied
        # What the export dialog suggests, and what `--export` asks for.
        self.export = Export(Path(trace_name(self.source)), job_file=file and file.path)
        self.recording: Export | None = None
        self.on_first_jobs: Callable[[], None] = lambda: None
        self._is_accepted = isinstance(subject, Debugger)  # else the user is still at the table
        self.faults: dict[Spot, str] = {}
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
            self._is_accepted = self.has_jobs
        # If so, the file is replaced unasked when nothing is lost.
        self._file_is_for_editing = self._new is not None and not (
            self.pending and self.pending.refusal
        )

    def record_to(self, path: Path, force: bool) -> None:
        """Take the path that `--export` gives. Raises InputError if it will not do."""
        self.export = self.recording = replace(self.export, path=path, force=force)
        self.export.check()

    def set_up(self) -> str:
        """Apply the command line's options to the jobs. Returns a notice, or raises InputError.

        For jobs that were asked for there is no error, as ending with it would lose the answers.
        """
        self.misfits = []
        span, notice = self._setup.apply(self.debugger, self.misfits.append if self._new else None)
        for misfit in self.misfits:
            self.debugger.note(misfit)
        self.export = replace(self.export, span=span)
        self.recording = self.recording and replace(self.recording, span=span)
        return notice

    def accept_jobs(self) -> None:
        """Note that the user has left the first table for the debugger. A change is now an edit."""
        self._is_accepted = True
        self.on_first_jobs()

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
            self.debugger.is_unsaved = lambda: self.unsaved
        return self._editor

    @property
    def account(self) -> Account:
        """Where the table came from, and what is in doubt about it as it stands."""
        if not self.is_unfinished:
            return self.debugger.account
        return self.editor.account.with_start(is_set=self.editor.table.start != "0")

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

    def follow_edits(self) -> None:
        """Make the debugger run the table, unless that has a fault. Then it keeps the last run."""
        if self.editor.table is not self._followed:
            self._followed = self.editor.table
            instance, self.faults = check(self._followed)
            if instance:
                self._run(instance)

    def _run(self, instance: Instance) -> None:
        account, old = self.editor.account.for_edited(instance), self._debugger
        if old and (instance, instance.weights) == (old.instance, old.instance.weights):
            old.account = account
        elif old and self._is_accepted:
            old.account = account
            old.change_jobs(instance)
            complete(follow_start(old))
        else:  # the options are meant for the jobs as the user will accept them, so begin anew
            form, ties = self._setup.form or "strict", self._setup.ties or "spt"
            self._debugger = Debugger(instance, form, ties, self.source, account)
            self._debugger.is_unsaved = lambda: self.unsaved
            self.set_up()
            if old is None:
                self.on_first_jobs()

    def ask_again(self) -> Question:
        """Ask which numbers are which, in the last paste or else in the file that was read."""
        if self.editor.origin is None and self.file:
            start = TextTable(self.editor.table.start)
            self.editor.origin = Origin(self.file.read(), start, options=self.file.options)
        return self.editor.ask_again()

    def check_path(self, path: Path) -> None:
        """Refuse a path that will not do. WouldOverwrite says what a file there would lose."""
        check_extension(path)
        check_target(path, None, force=True)
        if not path.exists():
            return
        own = self.file
        is_ours = own is not None and own.path.exists() and path.samefile(own.path)
        losses = besides_the_jobs(path, own.options if own and is_ours else ReadOptions())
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
        self.file = JobFile(path)  # it is plain, so it needs no options
        self._stamp = self.file.stamp()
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
        stamp, debugger = self.file.stamp(), self.debugger
        loaded = load_source(self.file.read(), self.file.options)
        debugger.account = loaded.account
        debugger.change_jobs(loaded.instance)
        if self._setup.sequence is None and loaded.trace:
            # The user's program may have been mended, and have written its trace anew.
            complete(hold_answer_of(loaded.trace, debugger))
        elif self._setup.sequence is not None and not debugger.checked:
            with suppress(InputError):  # it names other jobs now, and so stays set aside
                hold_sequence(debugger, self._setup.sequence)
        self._editor, self.faults, self._stamp = None, {}, stamp

    def _unfinished_note(self, path: Path) -> str:
        instance, faults = check(self.editor.table)
        if instance:
            return ""
        lacks = f"{plural(len(faults), 'cell')} to mend" if faults else "no jobs"
        command = printable(f"wi-tui new {quote_path(str(path))}")
        return f"\nIt is unfinished, with {lacks}. To reopen it: {command}"

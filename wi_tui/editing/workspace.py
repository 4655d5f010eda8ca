"""A debugger and its files: where the jobs came from, their edits, and where exports go."""

from dataclasses import replace
from pathlib import Path, PurePath

from wi_tui.atomic import check_target, write_text
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.draft import Draft, Spot
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.source import read_source
from wi_tui.jobfiles.write import job_file
from wi_tui.loading import load_source
from wi_tui.text import printable
from wi_tui.traces.export import Export

_NOT_TEXT = (".xlsx", ".xls", ".ods", ".json")


class Workspace:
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
        self.has_jobs = True
        self.faults: dict[Spot, str] = {}
        self._options = options or ReadOptions()
        self._ours = False  # whether we wrote the file, and so may replace it unasked
        self._draft: Draft | None = None
        self._saved: object = None
        self._stamp = _stamp(file)
        self.file = file if self._stamp else None  # a pipe cannot be read again

    @classmethod
    def empty(cls, path: Path | None) -> "Workspace":
        # The debugger needs a job. This one is never shown.
        workspace = cls(Debugger(Instance([Job("A", 0, 0)]), source="jobs.csv"))
        workspace.has_jobs, workspace.save_path = False, path or workspace.save_path
        workspace.debugger.source = workspace.save_path.name
        return workspace

    @property
    def draft(self) -> Draft:
        if self._draft is None:
            self._draft = Draft(self.debugger.instance if self.has_jobs else None)
            self._saved = self._draft.sheet
        return self._draft

    @property
    def unsaved(self) -> bool:
        return self._draft is not None and self._draft.sheet != self._saved

    @property
    def stale(self) -> bool:
        """Whether the file has changed since it was read or saved."""
        return self._stamp != _stamp(self.file)

    def follow_draft(self) -> None:
        """The run is that of the last draft with no fault in it."""
        instance, self.faults = self.draft.read()
        old = self.debugger.instance
        if instance and (not self.has_jobs or (instance, instance.weights) != (old, old.weights)):
            self.debugger.change_jobs(instance)
            self.has_jobs = True

    def check_savable(self) -> None:
        if self.faults or not self.draft.sheet.rows:
            raise InputError("mend the marked cells first" if self.faults else "there are no jobs")

    def check_path(self, path: Path) -> None:
        if path.suffix.lower() in _NOT_TEXT:
            raise InputError("the jobs are saved as plain text, so the name should end in .csv")
        check_target(path, None, force=self._ours and path == self.file and not self.stale)

    def save(self, path: Path) -> str:
        write_text(path, job_file(self.debugger.instance))
        self.debugger.source, self.save_path = path.name, path
        self.export = replace(self.export, job_file=path)
        self._options, self._ours, self._saved = ReadOptions(), True, self.draft.sheet
        self.file, self._stamp = path, _stamp(path)
        return f"Saved to {printable(str(path))}."

    def reload(self) -> None:
        assert self.file
        stamp = _stamp(self.file)
        instance, notices, _ = load_source(read_source(str(self.file)), self._options)
        self.debugger.notices[:] = notices
        self.debugger.change_jobs(instance)
        self._draft, self.faults, self._ours, self._stamp = None, {}, False, stamp


def _stamp(file: Path | None) -> tuple[int, int] | None:
    try:
        return (file.stat().st_mtime_ns, file.stat().st_size) if file and file.is_file() else None
    except OSError:
        return None

"""Where exports go."""

from dataclasses import replace
from pathlib import Path

from wi_tui.traces.export import Export
from wi_tui.traces.trace import trace_name


class ExportPaths:
    """The export that `e` suggests, and the one that `--export` records."""

    def __init__(self, source: str, job_file: Path | None) -> None:
        self.suggested = Export(Path(trace_name(source)), job_file=job_file)
        self.recording: Export | None = None

    def record_to(self, path: Path, force: bool) -> None:
        """Take the path that `--export` gives. Raises InputError if it will not do."""
        self.suggested = self.recording = replace(self.suggested, path=path, force=force)
        self.suggested.check()

    def to(self, path: Path) -> Export:
        """An export to this path. Only the recording's path has its `--force`, or is rewritten."""
        if self.recording and path.absolute() == self.recording.path.absolute():
            return replace(self.recording, job_file=self.suggested.job_file)
        return Export(path, self.suggested.span, job_file=self.suggested.job_file)

    def choose_states(self, span: tuple[int, int] | None) -> None:
        """Take the first and the last state that `--states` asks for."""
        self.suggested = replace(self.suggested, span=span)
        self.recording = self.recording and replace(self.recording, span=span)

    def follow_save(self, old_source: str, job_file: Path) -> None:
        """Name the trace after the file that the jobs are now in, unless the user has named it."""
        if self.suggested.path == Path(trace_name(old_source)):
            self.suggested = self.to(Path(trace_name(job_file.name)))
        self.suggested = replace(self.suggested, job_file=job_file)

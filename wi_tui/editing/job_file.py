"""The file that some jobs came from, with the options by which it is read."""

from pathlib import Path
from typing import NamedTuple

from wi_tui.asking.intake import Answers, with_answers
from wi_tui.jobfiles import ReadOptions, Source, read_source


class Stamp(NamedTuple):
    """What tells that a file has changed."""

    modified: int
    size: int


class JobFile(NamedTuple):
    """A path and its options. They travel together, so that it is always read in the same way."""

    path: Path
    options: ReadOptions = ReadOptions()  # from the command line
    settled: Answers = ()  # from the questions

    @classmethod
    def of(cls, source: Source, options: ReadOptions) -> "JobFile | None":
        """The file that was read. None for a pipe, which cannot be read again."""
        return cls(source.path, options) if source.path else None

    @property
    def all_options(self) -> ReadOptions:
        """Those of the command line and of the questions."""
        return with_answers(self.options, self.settled)

    def read(self) -> Source:
        """Its bytes as they are now. Raises InputError."""
        return read_source(str(self.path))

    def stamp(self) -> Stamp | None:
        """Its stamp as it is now. None if it is gone."""
        try:
            status = self.path.stat()
        except OSError:
            return None
        return Stamp(status.st_mtime_ns, status.st_size)

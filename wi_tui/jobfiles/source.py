"""The bytes of a file or of standard input."""

import json
import os
import re
import sys
from contextlib import nullcontext
from pathlib import Path
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.text import printable

MAX_JOB_BYTES = 10_000_000
MAX_TRACE_BYTES = 1_000_000_000

STDIN = "-"

# Found even if the JSON is cut short.
_TRACE_SIGN = re.compile(rb'"wi-tui-trace"|"states"\s*:\s*\[\s*[]{]')
_TRACE_KEYS = {
    *("states", "form", "mdd_ties", "cursor", "breakpoints", "breakpoints_off", "bookmarks"),
    *("focus", "steps", "error", "result", "sequence", "tardiness"),
}


class Source(NamedTuple):
    """A file that has been read into memory."""

    label: str  # as the user gave it, for messages
    name: str  # without folders, for traces
    data: bytes
    path: Path | None = None  # None if it cannot be read again

    @property
    def is_trace(self) -> bool:
        """Whether it is to be read as a trace, and not as a job file."""
        return self.may_be_trace and _has_a_traces_keys(self.data)

    @property
    def may_be_trace(self) -> bool:
        """Whether its name or its first character is that of JSON."""
        return _may_be_trace(self.name, self.data)


class Page(NamedTuple):
    """A text or a sheet, as its lines that are not empty. A sheet's cells are parted by tabs."""

    name: str  # of the sheet
    lines: dict[int, str]

    def kept(self, options: ReadOptions) -> dict[int, str]:
        """The lines that `--lines` keeps."""
        if options.lines is None:
            return self.lines
        return {k: line for k, line in self.lines.items() if options.kept_lines.has(k)}


def samples() -> dict[str, Path]:
    """Each sample by its name. A wheel has them inside the package, a checkout beside it."""
    package = Path(__file__).parent.parent
    inside = package / "sample_jobs"
    folder = inside if inside.is_dir() else package.parent / "sample_jobs"
    return {path.stem: path for path in sorted(folder.glob("*.csv"))}


def read_source(path: str) -> Source:
    """Read a file, or standard input for `-`, unless it is too large."""
    label = "standard input" if path == STDIN else printable(path)
    name = "stdin" if path == STDIN else Path(path).name
    if path == STDIN and sys.stdin is None:
        raise InputError(f"{label}: it is closed")
    try:
        with nullcontext(sys.stdin.buffer) if path == STDIN else Path(path).open("rb") as stream:
            data = stream.read(MAX_JOB_BYTES + 1)
            limit = MAX_TRACE_BYTES if _may_be_trace(name, data) else MAX_JOB_BYTES
            size = len(data)
            if size > MAX_JOB_BYTES:
                size = max(size, os.fstat(stream.fileno()).st_size)  # 0 for a pipe
            if MAX_JOB_BYTES < size <= limit:
                data += stream.read(limit + 1 - len(data))
    except FileNotFoundError:
        raise InputError(f"{label}: no such file") from None
    except OSError as error:  # Windows reports a folder as a lack of permission
        cause = "this is a folder, not a file" if os.path.isdir(path) else error.strerror  # noqa: PTH112
        raise InputError(f"{label}: {cause}") from None
    if max(size, len(data)) > limit:
        raise InputError(f"{label}: the file is larger than the limit of {limit // 10**6:,} MB")
    is_file = path != STDIN and Path(path).is_file()
    return Source(label, name, data, Path(path) if is_file else None)


def _may_be_trace(name: str, data: bytes) -> bool:
    opening = data[:200].lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n")
    return name.lower().endswith(".json") or opening.startswith(b"{")


def _has_a_traces_keys(data: bytes) -> bool:
    """Whether JSON holds more than jobs: states, or a trace's jobs with its settings or result."""
    if len(data) > MAX_JOB_BYTES or _TRACE_SIGN.search(data.replace(b"\0", b"")):
        return True
    try:
        document = json.loads(data)
        return {"t", "d"} <= document["jobs"][0].keys() and bool(_TRACE_KEYS & document.keys())
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return False

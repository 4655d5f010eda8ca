"""What the user says about a file that could be read in more than one way."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple, get_args

from wi_tui.core.errors import InputError
from wi_tui.jobfiles.cells.dates import DateOrder, is_compact_date, is_date
from wi_tui.jobfiles.cells.numbers import DecimalMark, read_option
from wi_tui.jobfiles.faults import Unusable
from wi_tui.jobfiles.line_ranges import LineRanges
from wi_tui.text import clip

RoleColumns = dict[str, int]
"""The column, counted from 0, of `t`, of `d`, and perhaps of `id`, `w` and `r`."""

_ROLE_OF_WORD = {
    "id": "id",
    "job": "id",
    "name": "id",
    "t": "t",
    "p": "t",
    "d": "d",
    "w": "w",
    "weight": "w",
    "r": "r",
}
_SKIPPED = ("-", "_", "")


class ColumnSpec(NamedTuple):
    """What `--columns` or `--rows` said: positions, or headings, or neither."""

    positions: RoleColumns
    headings: dict[str, str]  # by role
    width: int = 0  # how many positions were given, the skipped ones included
    option: str = ""  # which of the two options it was


@dataclass(frozen=True)
class ReadOptions:
    """The reading options, as they were given. See docs/job-files.md."""

    columns: str | None = None
    rows: str | None = None
    jobs: int | None = None
    instance: int | None = None
    sheet: str | None = None
    start: str | None = None
    day: str | None = None
    dates: DateOrder | None = None
    decimal: DecimalMark | None = None
    encoding: str | None = None
    lines: str | None = None

    @cached_property
    def spec(self) -> ColumnSpec:
        """What `--rows` or `--columns` says."""
        if self.rows is not None:
            return _parse_spec("--rows", self.rows)
        if self.columns is not None:
            return _parse_spec("--columns", self.columns)
        return ColumnSpec({}, {})

    @cached_property
    def kept_lines(self) -> LineRanges:
        """What `--lines` says."""
        return LineRanges() if self.lines is None else LineRanges.parse(self.lines)

    @property
    def starts_on_date(self) -> bool:
        """Whether `--start` is a date, so that the due dates are dates too."""
        start = (self.start or "").strip()
        return is_date(start) or (self.day is not None and is_compact_date(start))

    def check(self) -> None:
        """Refuse options that make no sense, whatever the file."""
        if self.columns is not None and self.rows is not None:
            raise InputError("--columns and --rows cannot both be given")
        if self.jobs is not None and not (self.rows and self.spec.positions):
            raise InputError("--jobs needs --rows, to say which quantity comes first, as in t,w,d")
        for option, value in (("--jobs", self.jobs), ("--instance", self.instance)):
            if value is not None and value < 1:
                raise InputError(f"{option} counts from 1")
        if self.start is not None and not self.starts_on_date and not is_compact_date(self.start):
            read_option(self.start, "--start")
        _ = self.spec, self.kept_lines  # reading them raises if they are ill-formed
        if self.dates not in (None, *get_args(DateOrder)):
            raise InputError("--dates must be dmy or mdy")

    def with_choice(self, options: Mapping[str, str]) -> "ReadOptions":
        """These options, with those that answer a question. Raises InputError for a bad value."""
        changes: dict[str, Any] = dict(options)
        if changes.keys() & {"columns", "rows"}:
            changes = {"columns": None, "rows": None} | changes
        if "instance" in changes:
            if not changes["instance"].isdecimal():
                raise InputError("give the number of the instance")
            changes["instance"] = int(changes["instance"])
        return replace(self, **changes)

    def refuse_positions(self, kind: str) -> None:
        """Refuse columns by position, for a format that has no columns to count."""
        if self.spec.positions:
            raise Unusable(f"this is {kind} file, which opens without {self.spec.option}")


def _parse_spec(option: str, text: str) -> ColumnSpec:
    spec = _spec_by_heading(option, text) if "=" in text else _spec_by_position(option, text)
    if spec is None:
        raise InputError(
            f"{option} {clip(text, 40)}: name t, d and perhaps id, w and r, each once, "
            "by position (id,t,-,d) or by heading (t=HEADING,d=HEADING)"
        )
    return spec


def _spec_by_heading(option: str, text: str) -> ColumnSpec | None:
    headings: dict[str, str] = {}
    for part in re.split(r",(?=\s*\w+\s*=)", text):  # a heading may have a comma in it
        word, _, heading = part.partition("=")
        role = _ROLE_OF_WORD.get(word.strip().lower())
        if role is None or role in headings or not heading.strip():
            return None
        headings[role] = heading.strip()
    return ColumnSpec({}, headings, 0, option)


def _spec_by_position(option: str, text: str) -> ColumnSpec | None:
    words = [word.strip().lower() for word in text.split(",")]
    columns: RoleColumns = {}
    for column, word in enumerate(words):
        if word in _SKIPPED:
            continue
        role = _ROLE_OF_WORD.get(word)
        if role is None or role in columns:
            return None
        columns[role] = column
    if "t" not in columns or "d" not in columns:
        return None
    return ColumnSpec(columns, {}, len(words), option)

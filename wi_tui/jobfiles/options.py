"""What the user says about a file that could be read in more than one way."""

import re
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, get_args

from wi_tui.core.errors import InputError
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.numbers import DecimalMark
from wi_tui.text import clip

DateOrder = Literal["dmy", "mdy"]

Places = dict[str, int]
"""The column, counted from 0, of `t`, of `d`, and perhaps of `id` and `w`."""

_ALIASES = {"id": "id", "job": "id", "name": "id", "t": "t", "p": "t", "d": "d"}
_ALIASES |= {"w": "w", "weight": "w"}


class Naming(NamedTuple):
    """What `--columns` or `--rows` said: places, or headings, or neither."""

    places: Places
    headings: dict[str, str]
    width: int = 0
    option: str = ""


@dataclass(frozen=True)
class ReadOptions:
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

    @cached_property
    def naming(self) -> Naming:
        if self.rows is not None:
            return _parse_naming("--rows", self.rows)
        return Naming({}, {}) if self.columns is None else _parse_naming("--columns", self.columns)

    def check(self) -> None:
        if self.columns is not None and self.rows is not None:
            raise InputError("--columns and --rows cannot both be given")
        if self.jobs is not None and not (self.rows and self.naming.places):
            raise InputError("--jobs needs --rows, to say which quantity comes first, as in t,w,d")
        for option, value in (("--jobs", self.jobs), ("--instance", self.instance)):
            if value is not None and value < 1:
                raise InputError(f"{option} counts from 1")
        if self.dates not in (None, *get_args(DateOrder)):
            raise InputError("--dates must be dmy or mdy")

    def forbid_places(self, kind: str) -> None:
        """For a format that has no columns to count."""
        if self.naming.places:
            raise Fault(f"this is {kind} file, which opens without {self.naming.option}")


def _parse_naming(option: str, spec: str) -> Naming:
    if "=" in spec:
        parts = [part.partition("=") for part in re.split(r",(?=\s*\w+\s*=)", spec)]
        headings = {_ALIASES.get(key.strip().lower(), ""): name.strip() for key, _, name in parts}
        if len(headings) == len(parts) and all(headings) and all(headings.values()):
            return Naming({}, headings, 0, option)
    else:
        words = [word.strip().lower() for word in spec.split(",")]
        named = [(_ALIASES.get(w, ""), k) for k, w in enumerate(words) if w not in ("-", "_", "")]
        places = dict(named)
        if len(places) == len(named) and all(places) and {"t", "d"} <= places.keys():
            return Naming(places, {}, len(words), option)
    raise InputError(
        f"{option} {clip(spec, 40)}: name t, d and perhaps id and w, each once, "
        "by position (id,t,-,d) or by heading (t=HEADING,d=HEADING)"
    )

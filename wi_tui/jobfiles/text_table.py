"""Jobs as the editor holds them: as text, so that a cell may be empty or bad."""

import re
from typing import NamedTuple

from wi_tui.core.jobs import Instance
from wi_tui.core.times import decimal_text

HEADINGS = ("job", "t", "d", "w")

_PLAIN_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")


class TextTable(NamedTuple):
    """A start time, and a row for each job, with a cell for each heading."""

    start: str = "0"
    rows: tuple[tuple[str, ...], ...] = ()
    has_weights: bool = False

    @property
    def headings(self) -> tuple[str, ...]:
        """The headings of its three or four columns."""
        return HEADINGS if self.has_weights else HEADINGS[:3]

    @property
    def has_bad_cells(self) -> bool:
        """Whether a t, a d or the start is no plain number, or a t is negative."""
        times, dates = ([row[k] for row in self.rows] for k in (1, 2))
        is_negative = any(t.startswith("-") for t in times)
        return is_negative or not all(map(_PLAIN_NUMBER.fullmatch, [self.start, *times, *dates]))

    @classmethod
    def of(cls, instance: Instance) -> "TextTable":
        """An instance's jobs, with every digit of their numbers."""
        rows = []
        for job in instance.jobs:
            weight = [instance.weights[job.id]] if instance.weights else []
            rows.append((job.id, *map(decimal_text, (job.t, job.d, *weight))))
        return cls(decimal_text(instance.start), tuple(rows), bool(instance.weights))

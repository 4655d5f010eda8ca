"""A document of tables and notes, in which users' text is told apart from ours."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from wi_tui.core.jobs import Slot
from wi_tui.core.times import Time


class Name(str):
    """A job's name or a title: the user's text, which each format must keep from being markup."""


class StandIn(Name):
    """A job's label, in place of a name that the format has no letters for."""


class Strong(str):
    """Our own words, to be set in bold."""


Words = Sequence[str]
"""A cell or a sentence, in pieces. Some may be a `Name`."""


class Grid(NamedTuple):
    """A table."""

    headings: Sequence[Words]
    rows: Sequence[Sequence[Words]]
    align: str  # a letter a column: l, r, or p for text that may wrap
    to_fill_in: bool = False  # then its empty cells need room to write in
    fold: int = 0  # if it is too wide for a terminal, the columns from this one on go below it

    @property
    def is_short(self) -> bool:
        """Whether it is small enough to be kept together on one page."""
        characters = sum(len(piece) for row in self.rows for cell in row for piece in cell)
        return len(self.rows) <= 12 and characters <= 1_000


class Chart(NamedTuple):
    """A table with a row for each job, and beside it their Gantt chart."""

    start: Time
    end: Time
    rows: Sequence[Slot | None]  # None is left for the student to draw
    table: Grid


SectionPart = Grid | Chart | Words


class Section(NamedTuple):
    """A titled run of tables, charts and paragraphs."""

    title: str
    parts: Sequence[SectionPart]


class Document(NamedTuple):
    """A solution or a worksheet."""

    title: str  # may be a `Name`
    sections: Sequence[Section]


def joined(
    words: Words, name: Callable[[str], str], ours: Callable[[str], str] = str, bold: str = "{}"
) -> str:
    """The pieces as one text, with `name` applied to the user's and `ours` to the others."""

    def text(piece: str) -> str:
        if isinstance(piece, Name):
            return name(piece)
        return bold.format(ours(piece)) if isinstance(piece, Strong) else ours(piece)

    return "".join(map(text, words))

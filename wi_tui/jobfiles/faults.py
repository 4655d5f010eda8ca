"""What the reader has to say about a file, as records. `messages.py` lays them out as text."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from wi_tui.core.errors import InputError

Offer = dict[str, str]
"""Options with their values, such as {"decimal": "comma"}. The user must choose an empty value."""

SEVERAL_MACHINES = "the jobs have times on several machines, and wi-tui is for one machine"


class Remedy(NamedTuple):
    """Options that would change a reading, and the words to print after and before them."""

    options: Offer
    effect: str = ""  # such as "leaves it out"
    lead: str = ""  # such as "if names look wrong, give"


class Notice(NamedTuple):
    """Something that the reader ignored, changed or doubts, in a file that it could open."""

    cause: str
    line: int | None = None
    remedy: Remedy | None = None
    doubtful: range | None = None  # lines for which `advice` should find a `--lines` as the remedy
    # What an edit could settle: a doubt about the numbers alone, or about the start time.
    about: Literal["", "numbers", "start"] = ""


class Fault(InputError):
    """Something that keeps a file from opening.

    `offers` are options that might open it. Each is tried, and only those that work are shown.
    `findings` are lines to list under the cause, such as each column with its first values.
    """

    def __init__(
        self,
        cause: str,
        line: int | None = None,
        offers: Sequence[Offer] = (),
        findings: Sequence[str] = (),
        hint: str = "",
    ) -> None:
        super().__init__(cause)
        self.line = line
        self.offers = offers
        self.findings = findings
        self.hint = hint  # a closing sentence


class DoubtfulLine(Fault):
    """A line that may be no job at all, so that `--lines` could leave it out."""


class Unusable(Fault):
    """The numbers cannot be used as they stand, as when the due dates are calendar dates.

    So the editor must not ask which numbers are which: any answer would give false jobs.
    """


class UnitClash(Fault):
    """The times are in different units, as when t is in hours and d in days."""


class TooLarge(Unusable):
    """The file passes one of the limits, which no way of reading it would change."""

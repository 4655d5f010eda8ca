"""What can be wrong with a file."""

from collections.abc import Callable, Sequence

from wi_tui.core.errors import InputError
from wi_tui.text import clip

Offer = dict[str, str]
"""Options that might open a file, with their values, such as {"decimal": "comma"}."""

SEVERAL_MACHINES = "the jobs have times on several machines, and wi-tui is for one machine"


class Fault(InputError):
    """Something wrong at a line of a file. Whoever knows the file's name adds it with `at`.

    `offers` are guesses at what would settle it. The reader tries each one, and shows the user
    only those that open the file.
    """

    def __init__(
        self, cause: str, line: int | None = None, offers: Sequence[Offer] = (), detail: str = ""
    ) -> None:
        super().__init__(cause)
        self.line = line
        self.offers = offers
        self.detail = detail  # what follows the cause, often on further lines
        self.sheet = ""
        self.notices: Sequence[str] = ()  # up to the fault
        # If the table and its columns were found: a way to get its start time and its jobs as text.
        self.cells: Callable[[], tuple[str, list[tuple[str, ...]]]] | None = None

    def at(self, file_name: str) -> InputError:
        """The error as the user sees it: the file, the sheet, the line and the cause."""
        where = file_name
        if self.sheet:
            where += f", sheet '{clip(self.sheet, 40)}'"
        if self.line:
            where += f", line {self.line}"
        return InputError(f"{where}: {self}{self.detail}")


class DoubtfulLine(Fault):
    """A line that may be no job at all, so that `--lines` could leave it out."""


class TooLarge(Fault):
    """The file passes one of the limits, which no way of reading it would change."""

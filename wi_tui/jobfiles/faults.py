"""What can be wrong with a file."""

from collections.abc import Sequence

from wi_tui.core.errors import InputError

Offer = dict[str, str]
"""Options and their values, such as {"decimal": "comma"}."""


class Fault(InputError):
    """Something wrong at a line of a file. Whoever knows the file's name adds it with `at`.

    `offers` might settle it. The user hears only of those that have been tried and do.
    """

    def __init__(
        self, cause: str, line: int | None = None, offers: Sequence[Offer] = (), detail: str = ""
    ) -> None:
        super().__init__(cause)
        self.line = line
        self.offers = offers
        self.detail = detail  # further lines, each beginning with a line break
        self.sheet = ""

    def at(self, where: str) -> InputError:
        places = [where, self.sheet and f"sheet '{self.sheet}'", self.line and f"line {self.line}"]
        return InputError(f"{', '.join(map(str, filter(None, places)))}: {self}{self.detail}")

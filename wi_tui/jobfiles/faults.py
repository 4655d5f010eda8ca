"""Why a file gives no jobs: a fault, or a question."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.jobfiles.text_table import TextTable
from wi_tui.text import clip, pad, printable, shell_quote

SEVERAL_MACHINES = "the jobs have times on several machines, and wi-tui is for one machine"


class Choice(NamedTuple):
    """One answer to a question: the options that give it, and what they mean."""

    options: Mapping[str, str]
    meaning: str
    is_typed: bool = False  # if so, each value only says what to type, as `DATE` does


class Fault(InputError):
    """Something that keeps a file from opening."""

    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause)
        self.line = line
        self.sheet = ""
        self.draft: TextTable | None = None  # the jobs with their bad cells, for the editor
        self.unread: Mapping[int, str] = {}  # the lines around those jobs

    @property
    def sentence(self) -> str:
        """The line and the cause, for a screen that already shows which file it is."""
        text = f"line {self.line}: {self}." if self.line else f"{self}."
        return text[0].upper() + text[1:]

    def message(self, file: str) -> str:
        """The file, the sheet, the line and the cause, and then any advice."""
        sheet = f", sheet '{clip(self.sheet, 40)}'" if self.sheet else ""
        line = f", line {self.line}" if self.line else ""
        return "\n".join([f"{file}{sheet}{line}: {self}", *self._advice()])

    def _advice(self) -> list[str]:
        return []


class Unusable(Fault):
    """No choice of numbers from this file would give right jobs, so nothing is asked."""


class NoTable(Fault):
    """No table was found. `found` lists the columns, and `ways` the options that describe one."""

    def __init__(
        self,
        cause: str,
        line: int | None = None,
        found: Sequence[str] = (),
        ways: Sequence[Choice] = (),
    ) -> None:
        super().__init__(cause, line)
        self.found = found
        self.ways = ways

    def _advice(self) -> list[str]:
        ways = ["You can say how it is laid out:", *_listed(self.ways)] if self.ways else []
        return [*(f"  {column}" for column in self.found), *ways]


class Question(Fault):
    """The file could mean several things. `about` has the numbers of the lines that show it."""

    def __init__(
        self, cause: str, about: Sequence[int], asks: str, choices: Sequence[Choice]
    ) -> None:
        super().__init__(cause, about[0] if about else None)
        self.about = about
        self.asks = asks
        self.choices = choices

    def _advice(self) -> list[str]:
        return [f"{self.asks} Say so with an option:", *_listed(self.choices)]


def as_typed(options: Mapping[str, str]) -> str:
    """Options as they must be typed, in any shell."""
    words = []
    for option, value in options.items():
        joint = "=" if value.startswith("-") else " "  # or the value would look like an option
        words.append(f"--{option}{joint}{shell_quote(value)}")
    return printable(" ".join(words))


def _listed(choices: Sequence[Choice]) -> list[str]:
    typed = [as_typed(choice.options) for choice in choices]
    width = max(map(len, typed))
    return [f"  {pad(text, width)}   {c.meaning}" for text, c in zip(typed, choices, strict=True)]

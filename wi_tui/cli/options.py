"""The arguments and options that several commands share."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated

from typer import Argument, Option

from wi_tui.atomic import WouldOverwrite
from wi_tui.core.errors import InputError
from wi_tui.core.mdd import Ties
from wi_tui.core.pair import Form
from wi_tui.core.times import Time
from wi_tui.jobfiles.cells import Cell
from wi_tui.jobfiles.numbers import DecimalMark, read_number

_READING = "Reading the jobs"

File = Annotated[
    str, Argument(metavar="FILE", help="A job file, a JSON trace, or - for standard input.")
]
Start = Annotated[
    str | None,
    Option(metavar="T", help="When the machine is free.", show_default="the file's, or 0"),
]
FormOption = Annotated[
    Form | None, Option(help="W-I's test: < (strict) or <= (conventional).", show_default="strict")
]
MddTies = Annotated[
    Ties | None,
    Option(help="On equal indices MDD picks the shorter or the earlier due.", show_default="spt"),
]
ColumnsOption = Annotated[
    str | None,
    Option(
        metavar="SPEC",
        help="By position (id,t,-,d) or by heading (t=Dauer,d=Termin).",
        rich_help_panel=_READING,
    ),
]
SheetOption = Annotated[
    str | None,
    Option(metavar="NAME", help="A workbook's sheet, by name or number.", rich_help_panel=_READING),
]
DecimalOption = Annotated[
    DecimalMark | None,
    Option(help="The decimal mark, which settles 1,234.", rich_help_panel=_READING),
]
Encoding = Annotated[
    str | None,
    Option(metavar="NAME", help="A text encoding, such as cp1251.", rich_help_panel=_READING),
]
Force = Annotated[bool, Option("--force", help="Replace whatever file is at the output path.")]
Json = Annotated[bool, Option("--json", help="Print JSON.")]
Seed = Annotated[int, Option(metavar="S", help="The same seed gives the same jobs.")]


def exact_option(text: str, option: str) -> Time:
    return read_number(Cell(text.strip(), 0), option, None if "," in text else "point")


@contextmanager
def blaming(option: str) -> Iterator[None]:
    """Say which option an error is about."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{option}: {error}") from None


@contextmanager
def offering_force() -> Iterator[None]:
    try:
        yield
    except WouldOverwrite as clash:
        raise InputError(f"{clash}; choose another name, or give --force to replace it") from None

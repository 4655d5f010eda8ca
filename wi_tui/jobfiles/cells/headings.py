"""What a column's heading says that it holds."""

import re
import unicodedata
from enum import IntEnum
from functools import cache, lru_cache
from typing import NamedTuple

from wi_tui.jobfiles.cells.dates import is_value
from wi_tui.jobfiles.cells.words import has_word_of, word_lists, words_in

_ROLES = ("t", "d", "id", "w", "r", "setup", "predecessor", "machine", "other")
_LONGEST_HEADING = 80  # characters
_PARTICLES = ("de", "del", "do", "da", "d", "la", "l")
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_SETUP = re.compile(r"set[ _-]?up|change[ _-]?over", re.IGNORECASE)
_AMOUNT = re.compile(r"([-−]?\d[\d.,]{0,30})\s?([^\W\d_]{1,20})\.?")
_SUBSCRIPTED = re.compile(r"\b[a-z][\W_]+[ij]\b", re.IGNORECASE)  # the d of d_j is no unit
_CAPITAL_T = re.compile(r"\W*T[\W_]*[ij]?\W*")


class Rank(IntEnum):
    """How sure a heading is of its role."""

    NAME = 0  # "processing time"
    SYMBOL = 1  # "p"
    VAGUE = 2  # "time", "hours"
    CAPITAL_T = 3  # which is the tardiness, if another heading names the time


class Heading(NamedTuple):
    """A heading's role, which is "" if we do not know it, and the unit of time that it names."""

    role: str = ""
    rank: Rank = Rank.NAME
    unit: str = ""


def role_of(text: str) -> str:
    """What a column with this heading holds, such as "t" or "id". "" if that is not known."""
    return read_heading(text).role


@lru_cache(maxsize=1 << 16)
def read_heading(text: str) -> Heading:
    """The role and the unit in a heading such as `Due date (d_j)` or `time in hours`."""
    if not text or text.isdigit() or len(text) > _LONGEST_HEADING:
        return Heading()
    text = unicodedata.normalize("NFKC", text)
    in_brackets = " ".join(_BRACKETS.findall(text))
    name = _BRACKETS.sub(" ", text).strip()
    words = words_in(name) or [name]
    unit = unit_in(_SUBSCRIPTED.sub("", in_brackets))

    heading = _name_with_symbol(words)
    if not heading and len(words) > 1 and words[-1] in _units():  # "time hours", "time in hours"
        heading = _name_with_symbol(words[:-2] if words[-2] in ("in", "en", "em") else words[:-1])
        unit = _units()[words[-1]]
    if not (heading or unit_in(in_brackets)):  # a symbol, after an unknown name
        heading = _look_up(words_in(in_brackets))
    if not heading:
        return Heading("setup" if _SETUP.search(text) else "", Rank.VAGUE, unit)
    unit = unit or unit_in(" ".join(word for word in words if len(word) > 2))  # "work hours"
    rank = Rank.CAPITAL_T if _CAPITAL_T.fullmatch(name) else heading.rank
    return Heading(heading.role, rank, unit)


def names_machines(heading: str) -> bool:
    """Whether it is like `Machine`, `Machine allocated` or `Work center`."""
    role, words = role_of(heading), words_in(heading[:_LONGEST_HEADING])
    has_the_word = any(role_of(word) == "machine" for word in words)
    return role in ("", "machine") and (has_the_word or has_word_of("workplace", "".join(words)))


def unit_in(text: str) -> str:
    """The unit of time that the text names, or "" if it names none."""
    return next((_units()[word] for word in words_in(text) if word in _units()), "")


def split_unit(text: str) -> tuple[str, str] | None:
    """The number and the unit of time in a cell such as `8 days`. None for any other."""
    match = _AMOUNT.fullmatch(text)
    return (match[1], unit) if match and (unit := unit_in(match[2])) else None


def is_amount(text: str) -> bool:
    """Whether the text is a number, a date, or a number with its unit."""
    return is_value(text) or split_unit(text) is not None


def _name_with_symbol(words: list[str]) -> Heading | None:
    """The meaning of one name, or of a name and a symbol that agree: "processing time p_j"."""
    if heading := _look_up(words):
        return heading
    for cut in range(1, len(words)):
        first, second = _look_up(words[:cut]), _look_up(words[cut:])
        if not (first and second):
            continue
        if first.role == second.role and Rank.SYMBOL in (first.rank, second.rank):
            return Heading(first.role)
    return None


def _look_up(words: list[str]) -> Heading | None:
    """The meaning of a name, also as a plural, with a subscript or after "job": "job due dates"."""
    name = "".join(words)
    if heading := _look_up_stem(name):
        return heading
    heading = _look_up_stem(re.sub(r"^(job|task|order|total)s?(?=.)", "", name))
    is_job_number = heading == Heading("id", Rank.SYMBOL)  # "job no" is surer than "no"
    return Heading("id") if is_job_number else heading


def _look_up_stem(name: str) -> Heading | None:
    singular = re.sub(r"(?<=...)s$", "", name)
    without_subscript = re.sub(r"(?<=.)s?[ij]$", "", name)
    known = _headings()
    return known.get(name) or known.get(singular) or known.get(without_subscript)


@cache
def _headings() -> dict[str, Heading]:
    """Each name with and without its particles: "tiempo de proceso" and "tiempo proceso"."""
    headings: dict[str, Heading] = {}
    for role, rank, names in word_lists(*_ROLES):
        for name in names:
            first, *rest = words_in(name) or [name]
            for words in (rest, [word for word in rest if word not in _PARTICLES]):
                headings.setdefault(first + "".join(words), Heading(role, Rank(rank)))
    return headings


@cache
def _units() -> dict[str, str]:
    """From each word for a unit of time to its English name."""
    return {words_in(name)[0]: names[0] for _, _, names in word_lists("unit") for name in names}

"""What a column's heading says that it holds."""

import re
import unicodedata
from collections.abc import Iterable
from enum import IntEnum
from functools import cache, lru_cache
from typing import NamedTuple

from wi_tui.jobfiles.cells.dates import is_value
from wi_tui.jobfiles.cells.words import has_word_of, word_lists, words_in

_ROLES = ("t", "d", "id", "w", "priority", "release", "setup", "predecessor", "machine")
_LONGEST_HEADING = 80  # characters
_PARTICLES = ("de", "del", "do", "da", "d", "la", "l")
_WORDS_FOR_IN = ("in", "en", "em")
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_SETUP = re.compile(r"set[ _-]?up|change[ _-]?over", re.IGNORECASE)
_AMOUNT = re.compile(r"([-−]?\d[\d.,]{0,30})\s?([^\W\d_]{1,20})\.?")
_SUBSCRIPTED = re.compile(r"\b[a-z][\W_]+[ij]\b", re.IGNORECASE)  # the d of d_j is no unit
_CAPITAL_T = re.compile(r"\W*T[\W_]*[ij]?\W*")


class Rank(IntEnum):
    """How sure a heading is of its role. Of two columns, the one of lower rank gets the role."""

    NAME = 0  # "processing time"
    SYMBOL = 1  # "p", or a common word such as "time"
    OTHER_NAME = 2  # "cycle time", "Dauer"
    # "T", which is the tardiness if another heading names the time.
    CAPITAL_T = 3
    LOOSE = 4  # "hours", "Zeit"


class Meaning(NamedTuple):
    """What a heading stands for."""

    role: str
    rank: Rank


class Heading(NamedTuple):
    """A heading's role, which is "" if we do not know it, and the unit of time that it names."""

    role: str = ""
    rank: Rank = Rank.NAME
    unit: str = ""

    @property
    def is_usual(self) -> bool:
        """Whether it is one of the common English names, or of the field's symbols."""
        return bool(self.role) and self.rank in (Rank.NAME, Rank.SYMBOL, Rank.CAPITAL_T)


def unit_in(text: str) -> str:
    """The unit of time that the text names, or "" if it names none."""
    return next((_units()[word] for word in words_in(text) if word in _units()), "")


def split_unit(text: str) -> tuple[str, str] | None:
    """The number and the unit of time in a cell such as `8 days`. None for any other."""
    match = _AMOUNT.fullmatch(text)
    return (match[1], unit) if match and (unit := unit_in(match[2])) else None


def is_amount(text: str) -> bool:
    """Whether the text is a value, or a number with its unit."""
    return is_value(text) or split_unit(text) is not None


def names_a_machine(heading: str) -> bool:
    """Whether it is like `Work center` or `Machine ID`. Such a column may yet hold the names."""
    words = words_in(heading[:_LONGEST_HEADING])
    if len(words) > 1 and read_heading(words[-1]).role == "id":
        words.pop()
    name = " ".join(words)
    return read_heading(name).role == "machine" or has_word_of("workplace", "".join(words))


@lru_cache(maxsize=1 << 16)
def read_heading(text: str) -> Heading:
    """The role and the unit in a heading such as `Due date (d_j)` or `time in hours`."""
    if not text or text.isdigit() or len(text) > _LONGEST_HEADING:
        return Heading()
    text = unicodedata.normalize("NFKC", text)
    in_brackets = " ".join(_BRACKETS.findall(text))
    name = _BRACKETS.sub(" ", text).strip()
    words = words_in(name) or [name]

    meaning, unit = _meaning_of_words(words), unit_in(_SUBSCRIPTED.sub("", in_brackets))
    if _ends_in_unit(words, is_known=meaning is not None):
        unit = _units()[words[-1]]
        meaning = _prefer_usual([meaning, _meaning_of_words(_without_unit(words))])
    if not (unit or unit_in(in_brackets)):  # they may hold a symbol, after an unknown name
        meaning = _prefer_usual([meaning, _look_up(words_in(in_brackets))])

    if meaning is None:
        return (
            Heading("setup", Rank.OTHER_NAME, unit) if _SETUP.search(text) else Heading(unit=unit)
        )
    if _CAPITAL_T.fullmatch(name):
        return Heading("t", Rank.CAPITAL_T, unit)
    if meaning == Meaning("t", Rank.LOOSE):  # the name may itself be the unit, as "hours" is
        unit = unit or unit_in(name)
    return Heading(meaning.role, meaning.rank, unit)


def _ends_in_unit(words: list[str], is_known: bool) -> bool:
    """Whether the last word is a unit. In a known name such as "due date d", a letter is none."""
    is_symbol = is_known and len(words[-1]) == 1
    return len(words) > 1 and words[-1] in _units() and not is_symbol


def _without_unit(words: list[str]) -> list[str]:
    """Of "time hours" or "time in hours", just "time"."""
    return words[:-2] if words[-2] in _WORDS_FOR_IN else words[:-1]


def _prefer_usual(meanings: Iterable[Meaning | None]) -> Meaning | None:
    """The first usual meaning, or else the first of any rank."""
    known = [meaning for meaning in meanings if meaning]
    usual = [meaning for meaning in known if meaning.rank <= Rank.SYMBOL]
    return next(iter(usual or known), None)


def _meaning_of_words(words: list[str]) -> Meaning | None:
    """The meaning of one name, or of a name and a symbol that agree: "processing time p_j"."""
    meanings = [_look_up(words)]
    for cut in range(1, len(words)):
        first, second = _look_up(words[:cut]), _look_up(words[cut:])
        if first and second and first.role == second.role:
            both_usual = max(first.rank, second.rank) <= Rank.SYMBOL
            rank = min(first.rank, second.rank) if both_usual else Rank.OTHER_NAME
            meanings.append(Meaning(first.role, rank))
    return _prefer_usual(meanings)


def _look_up(words: list[str]) -> Meaning | None:
    """The meaning of a name, also as a plural, with a subscript or after "job": "job due dates"."""
    name = "".join(words)
    if meaning := _look_up_stem(name):
        return meaning
    meaning = _look_up_stem(re.sub(r"^(job|task|order)s?(?=.)", "", name))
    if meaning == Meaning("id", Rank.SYMBOL):  # "job no" is surer than "no"
        return Meaning("id", Rank.NAME)
    return meaning


def _look_up_stem(name: str) -> Meaning | None:
    singular = re.sub(r"(?<=...)s$", "", name)
    without_subscript = re.sub(r"(?<=.)s?[ij]$", "", name)
    known = _meanings()
    return known.get(name) or known.get(singular) or known.get(without_subscript)


@cache
def _meanings() -> dict[str, Meaning]:
    """Each name with and without its particles: "tiempo de proceso" and "tiempo proceso"."""
    meanings: dict[str, Meaning] = {}
    for role, rank, names in word_lists(*_ROLES):
        for name in names:
            first, *rest = words_in(name) or [name]
            for words in (rest, [word for word in rest if word not in _PARTICLES]):
                meanings.setdefault(first + "".join(words), Meaning(role, Rank(rank)))
    return meanings


@cache
def _units() -> dict[str, str]:
    """From each word for a unit of time to its English name."""
    return {words_in(name)[0]: names[0] for _, _, names in word_lists("unit") for name in names}

"""What a column's heading says that it holds."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from wi_tui.jobfiles.words import listed, words_in

USUAL_RANK = 1  # up to here, the English names and the field's symbols
CAPITAL_T = 3  # it is the tardiness, if anything surer is the processing time

_ROLES = ("t", "d", "id", "w", "priority", "release", "setup", "predecessor", "machine")
_PARTICLES = ("de", "del", "do", "da", "d", "la", "l")
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_SETUP = re.compile(r"set[ _-]?up|change[ _-]?over", re.IGNORECASE)

_Meaning = tuple[str, int]


class Heading(NamedTuple):
    role: str = ""
    rank: int = 0
    unit: str = ""

    @property
    def is_usual(self) -> bool:
        return bool(self.role) and (self.rank <= USUAL_RANK or self.rank == CAPITAL_T)


def unit_in(text: str) -> str:
    """The unit of time that the text names, if any."""
    return next((_units()[word] for word in words_in(text) if word in _units()), "")


@lru_cache(maxsize=1 << 16)
def read_heading(text: str) -> Heading:
    if len(text) > 80 or not text or text.isdigit():
        return Heading()
    text = unicodedata.normalize("NFKC", text)
    aside = " ".join(_BRACKETS.findall(text))
    bare = _BRACKETS.sub(" ", text).strip()
    words, unit = words_in(bare) or [bare], unit_in(aside)
    meanings = [_named(words)]
    if words[-1] in _units() and len(words) > 1 and not (meanings[0] and len(words[-1]) == 1):
        unit = _units()[words.pop()]  # as in "time in hours"
        meanings.append(_named(words[:-1] if words[-1] in ("in", "en", "em") else words))
    if not unit:  # a symbol in brackets, after a name that we may not know
        meanings.append(_role(words_in(aside)))
    found = min(filter(None, meanings), key=lambda each: each[1] > USUAL_RANK, default=None)
    if not found:
        return Heading("setup", 2, unit) if _SETUP.search(text) else Heading(unit=unit)
    if re.fullmatch(r"\W*T[\W_]*[ij]?\W*", bare):
        return Heading("t", CAPITAL_T, unit)
    return Heading(*found, unit or (unit_in(bare) if found == ("t", 4) else ""))


def _named(words: list[str]) -> _Meaning | None:
    """A name, or a name and a symbol that agree, as in "processing time p_j"."""
    meanings = [_role(words)]
    for cut in range(1, len(words)):
        first, second = _role(words[:cut]), _role(words[cut:])
        if first and second and first[0] == second[0]:
            ranks = sorted([first[1], second[1]])
            meanings.append((first[0], ranks[0] if ranks[1] <= USUAL_RANK else USUAL_RANK + 1))
    return min(filter(None, meanings), key=lambda each: each[1] > USUAL_RANK, default=None)


def _role(words: list[str]) -> _Meaning | None:
    name = "".join(words)
    unprefixed = re.sub(r"^(job|task|order)s?(?=.)", "", name)
    for form in (name, unprefixed):
        plain = [form, re.sub(r"(?<=...)s$", "", form), re.sub(r"(?<=.)s?[ij]$", "", form)]
        if known := next((each for each in plain if each in _meanings()), None):
            role, rank = _meanings()[known]
            return role, 0 if role == "id" and form != name and rank <= USUAL_RANK else rank
    return None


@cache
def _meanings() -> dict[str, _Meaning]:
    """Each name with and without its particles: "tiempo de proceso" and "tiempo proceso"."""
    meanings: dict[str, _Meaning] = {}
    for role, rank, names in listed(*_ROLES):
        for name in names:
            first, *rest = words_in(name) or [name]
            for words in (rest, [word for word in rest if word not in _PARTICLES]):
                meanings.setdefault(first + "".join(words), (role, rank))
    return meanings


@cache
def _units() -> dict[str, str]:
    return {words_in(name)[0]: names[0] for _, _, names in listed("unit") for name in names}

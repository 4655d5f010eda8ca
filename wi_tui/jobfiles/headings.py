"""What a column's heading says that it holds."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

# For each role, groups of names from the surest to the least sure. Case, spaces, plurals,
# subscripts and units are gone before a heading is looked up.
_NAMES = {
    "t": (
        "processingtime processtime proctime ptime processing proc pt duration dur runtime "
        "executiontime exectime bursttime servicetime operationtime machiningtime "
        "processingduration timerequired worktime",
        "p t time length",
    ),
    "d": ("duedate duetime dueday dueby duein dueat due dd", "d deadline deliverydate dl"),
    "id": ("job id name code label task", "no nr num number order index item part process # j i n"),
    "weight": ("w wt weight priority penalty tardinessweight",),
    "release": (
        "r rd release releasedate releasetime ready readytime arrival arrivaltime "
        "startdate earlieststart",
    ),
    "setup": ("setup setuptime",),
    "predecessor": ("predecessor precedence dependency dependencie dependson",),
    "machine": ("machine",),
}
_ROLES = {
    name: (role, rank)
    for role, groups in _NAMES.items()
    for rank, group in enumerate(groups)
    for name in group.split()
}
_TARDINESS_RANK = 2  # a capital T is the processing time only if nothing else is

_UNITS = {
    name: names.split()[0]
    for names in (
        "milliseconds millisecond ms",
        "seconds second sec secs s",
        "minutes minute min mins m",
        "hours hour hr hrs h",
        "days day d",
        "weeks week wk wks w",
        "months month",
        "shifts shift",
    )
    for name in names.split()
}
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")


class Heading(NamedTuple):
    role: str = ""
    rank: int = 0
    unit: str = ""


def unit_in(text: str) -> str:
    """The unit of time that the text names, if any."""
    return next((_UNITS[word] for word in _words(text) if word in _UNITS), "")


@lru_cache(maxsize=4096)
def read_heading(text: str) -> Heading:
    if len(text) > 80:
        return Heading()
    text = unicodedata.normalize("NFKC", text)
    aside = " ".join(_BRACKETS.findall(text))
    bare = _BRACKETS.sub(" ", text).strip()
    words, unit = _words(bare) or [bare], unit_in(aside)
    found = _named(words)
    if len(words) > 1 and words[-1] in _UNITS and not (found and len(words[-1]) == 1):
        unit = _UNITS[words.pop()]  # as in "time in hours"
        found = found or _named(words[:-1] if words[-1] == "in" else words)
    if not found and not unit:  # a symbol in brackets, after a name that we do not know
        found = _role(_words(aside))
    if not found:
        return Heading(unit=unit)
    if re.fullmatch(r"\W*T[\W_]*[ij]?\W*", bare):
        return Heading("t", _TARDINESS_RANK, unit)
    return Heading(*found, unit)


def is_tardiness(heading: Heading) -> bool:
    return heading.rank == _TARDINESS_RANK


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text).casefold())


def _role(words: list[str]) -> tuple[str, int] | None:
    name = "".join(words)
    unprefixed = re.sub(r"^(job|task|order)s?(?=.)", "", name)
    for form in (name, unprefixed):
        plain = [form, re.sub(r"(?<=...)s$", "", form), re.sub(r"(?<=.)s?[ij]$", "", form)]
        if known := next((each for each in plain if each in _ROLES), None):
            role, rank = _ROLES[known]
            return role, 0 if role == "id" and form != name else rank
    return None


def _named(words: list[str]) -> tuple[str, int] | None:
    """A name, or a name and a symbol that agree, as in "processing time p_j"."""
    if whole := _role(words):
        return whole
    for cut in range(1, len(words)):
        first, second = _role(words[:cut]), _role(words[cut:])
        if first and second and first[0] == second[0]:
            return min(first, second)
    return None

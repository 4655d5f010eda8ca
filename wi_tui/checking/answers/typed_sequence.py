"""A sequence as people type it or paste it: `3,1,2`, `Sequence: J3 -> J1 -> J2`, `[2, 0, 1]`."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from wi_tui.checking.answers.breaches import as_sequence
from wi_tui.checking.answers.printed_total import PrintedTotal, total_in
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job, ids
from wi_tui.debugger.checked import GivenAnswer
from wi_tui.names import Names

SEQUENCE_LABELS = tuple(
    re.compile(rf"\s*{word}\s*[:=]", re.IGNORECASE) for word in ("answer", "sequence")
)
"""How a line with the sequence begins. The second counts only if no line has the first."""
TOTAL_LABEL = re.compile(r"\s*total(?:[ _]+tardiness)?\s*[:=]", re.IGNORECASE)

_TOTAL_AT_THE_END = re.compile(
    r"[\s,;(]+(?:total[ _]+tardiness|total|tardiness)(?: \(\w+\))?[\s:=]+(-?\d[\d.,]*)\W*$",
    re.IGNORECASE,
)
_BETWEEN_NAMES = r"-+>|=+>|[→⇒>,;|\n\t]|\s-+\s"
# Tried in this order. Spaces and dashes separate names only if need be, as a name may have one.
_SEPARATORS = (_BETWEEN_NAMES, rf"{_BETWEEN_NAMES}|\s", rf"{_BETWEEN_NAMES}|[\s–-]")
_AROUND_A_NAME = " \r[](){}'\"."
_MOST_MARKS = 3  # of those, at one end of a name itself
_WORD_FOR_JOB = re.compile(r"\b(?:job|task)\s+(?=\S)", re.IGNORECASE)


class TypedSequence(NamedTuple):
    """The jobs, the total tardiness if the text gives one, and a notice of how it was read."""

    jobs: list[Job]
    total: PrintedTotal | None = None
    notice: str = ""

    def as_answer(self, instance: Instance) -> GivenAnswer:
        """The answer that this gives for these jobs."""
        total = self.total.as_stated(instance.tardiness(self.jobs)) if self.total else None
        return GivenAnswer(ids(self.jobs), total, by="hand")


def read_sequence(text: str, instance: Instance) -> TypedSequence:
    """The sequence that the text is, or that it labels as `test` wants. Raises InputError."""
    with suppress(InputError, csv.Error):
        return TypedSequence(as_sequence(_plain_ids(text, instance), instance))
    lines = [line for line in text.splitlines() if line.strip()]
    totals = [total_in(line) for line in _labelled(lines, TOTAL_LABEL)]
    rest = "\n".join(line for line in lines if not TOTAL_LABEL.match(line))
    answers, sequences = (_labelled(lines, label) for label in SEQUENCE_LABELS)
    readings = []
    for passage in answers or sequences or [rest]:
        if at_the_end := _TOTAL_AT_THE_END.search(passage):
            passage = passage[: at_the_end.start()]
            totals.append(total_in(at_the_end[1]))
        readings.append(_jobs_in(passage, instance))
    if None in totals:
        raise InputError("its total is no number")
    if any(jobs != readings[0] for jobs in readings) or len(set(totals)) > 1:
        raise InputError("two of its lines disagree. Give one sequence, and at most one total")
    notice = f"--sequence is read as {', '.join(ids(readings[0]))}"
    return TypedSequence(readings[0], next(iter(totals), None), notice)


def _labelled(lines: list[str], label: re.Pattern[str]) -> list[str]:
    """What follows the label on each line that has it, or else the next line."""
    return [
        line[match.end() :].strip() or below
        for line, below in pairwise([*lines, ""])
        if (match := label.match(line))
    ]


def _jobs_in(passage: str, instance: Instance) -> list[Job]:
    """The jobs, if some way of splitting the passage names each once. Raises InputError."""
    known = set(ids(instance.jobs))
    with suppress(InputError, csv.Error):
        return as_sequence(_plain_ids(passage, instance), instance)
    ways = list(_ways_to_split(passage, {name.casefold() for name in known}))
    if all(len(name) == 1 for name in known):  # they may be run together
        ways += [list("".join(way)) for way in ways]
    readings = [_as_own_ids(_in_own_case(way, instance), instance) for way in ways]
    for names in readings:
        with suppress(InputError):
            return as_sequence(names, instance)
    try:
        return as_sequence(max(readings, key=lambda each: len(known.intersection(each))), instance)
    except InputError as error:
        raise InputError(f"{error}. {_how_to_spell(instance)}") from None


def _how_to_spell(instance: Instance) -> str:
    own = ids(instance.jobs)
    case_matters = len({name.casefold() for name in own}) < len(own)
    example = ",".join(Names(own).short(name, 20) for name in own[:6]) + (
        ",…" if len(own) > 6 else ""
    )
    exactly = ", capitals too" if case_matters else ""
    return f"Name every job once, just as the file does{exactly}, with commas between: {example}"


def _plain_ids(text: str, instance: Instance) -> list[str]:
    """The ids between commas or spaces, which may be quoted as in CSV."""
    separator = "," if "," in text or text.strip() in ids(instance.jobs) else " "
    line = text.strip().replace("\r", "").replace("\n", separator)
    cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    return [cell.strip() for cell in cells if cell.strip()]


def _ways_to_split(passage: str, known: set[str]) -> Iterator[list[str]]:
    without_label = re.split(r":|=(?!>)", passage, maxsplit=1)[-1]
    for text in (without_label, _WORD_FOR_JOB.sub("", without_label), passage):
        for separator in _SEPARATORS:
            names = (_bare(name, known) for name in re.split(separator, text))
            yield [name for name in names if name]


def _bare(text: str, known: set[str]) -> str:
    """The name without brackets, quotes or a full stop, but for those that are part of a known one.

    `known` has the jobs' names in lower case.
    """
    bare = text.strip(_AROUND_A_NAME)
    before, _, after = text.partition(bare) if bare else ("", "", "")
    with_some_marks = (
        before[first:] + bare + after[:stop]
        for first in range(max(len(before) - _MOST_MARKS, 0), len(before) + 1)
        for stop in reversed(range(min(len(after), _MOST_MARKS) + 1))
    )
    return next((name for name in with_some_marks if name.casefold() in known), bare)


def _in_own_case(names: list[str], instance: Instance) -> list[str]:
    """The names in the case that the file has, unless two jobs differ only by their case."""
    own = ids(instance.jobs)
    times = Counter(name.casefold() for name in own)
    by_folded = {name.casefold(): name for name in own if times[name.casefold()] == 1}
    return [by_folded.get(name.casefold(), name) for name in names]


def _as_own_ids(names: list[str], instance: Instance) -> list[str]:
    """The names as the file has them: 2 for J2, J2 for 2, and 1 for 0 if they count from 0."""
    own = ids(instance.jobs)
    if set(names) <= set(own):
        return names
    own_by_number = {_number_in(name): name for name in own}
    numbers = [_number_in(name) for name in names]
    if None in own_by_number or len(own_by_number) < len(own):
        return names
    counts_from_0 = 0 in numbers and len(own) not in numbers and 0 not in own_by_number
    if counts_from_0 and None not in numbers:
        numbers = [number + 1 for number in numbers if number is not None]
    return [own_by_number.get(number, name) for number, name in zip(numbers, names, strict=True)]


def _number_in(name: str) -> int | None:
    match = re.fullmatch(r"(?:j|job|task)?[ _#]?([0-9]{1,9})", name, re.IGNORECASE)
    return int(match[1]) if match else None

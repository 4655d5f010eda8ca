"""A sequence as people type it or paste it: `3,1,2`, `Sequence: J3 -> J1 -> J2`, `[2, 0, 1]`."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from wi_tui.checking.answers.choose_total import choose_total
from wi_tui.checking.answers.lines import OutputLine, first_id_among
from wi_tui.checking.answers.printed_totals import PrintedTotal, labelled_numbers
from wi_tui.checking.answers.rules import WI, rule_of_label, split_output
from wi_tui.checking.answers.totals import possible_totals
from wi_tui.checking.by_content import KnownNumbers
from wi_tui.checking.sequences import as_sequence
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job, ids
from wi_tui.debugger.checked import GivenAnswer
from wi_tui.names import Names

_BETWEEN_NAMES = r"-+>|=+>|[→⇒>,;|\n\t]|\s-+\s"
# Tried in this order. Spaces and dashes separate names only if need be, as a name may have one.
_SEPARATORS = (_BETWEEN_NAMES, rf"{_BETWEEN_NAMES}|\s", rf"{_BETWEEN_NAMES}|[\s–-]")
_AROUND_A_NAME = " \r[](){}'\"."
_MOST_MARKS = 3  # of those, at one end of a name itself
_WORD_FOR_JOB = re.compile(r"\b(?:job|task)\s+(?=\S)", re.IGNORECASE)


class TypedSequence(NamedTuple):
    """The jobs, the total tardiness if the text gives one, and a notice if it took a guess."""

    jobs: list[Job]
    total: PrintedTotal | None = None
    notice: str = ""

    def as_answer(self, instance: Instance) -> GivenAnswer:
        """The answer that this gives for these jobs."""
        total = self.total.as_stated(instance.tardiness(self.jobs)) if self.total else None
        return GivenAnswer(ids(self.jobs), total, by="hand")


def read_sequence(text: str, instance: Instance, rule: str = WI) -> TypedSequence:
    """The last place in the text that names each job once. Raises InputError if there is none."""
    with suppress(InputError, csv.Error):
        return TypedSequence(as_sequence(_plain_ids(text, instance), instance))
    with suppress(InputError):
        return _find_sequence(text, instance, rule, loosely=False)
    # Only now, or a word such as "face" below the answer might be taken for the jobs F, A, C, E.
    return _find_sequence(text, instance, rule, loosely=True)


def _find_sequence(text: str, instance: Instance, rule: str, loosely: bool) -> TypedSequence:
    """`loosely` also takes names in another case, and one-character names that are run together."""
    lines = _lines_of_rule(split_output(text), rule)
    known = set(ids(instance.jobs))
    nearest: list[str] = []
    texts = _without_totals(lines, len(known))
    for passage in [*reversed(texts), "\n".join(texts)]:  # each line from the last up, then all
        ways = list(_ways_to_split(passage, {name.casefold() for name in known}))
        if loosely:
            ways += [list("".join(way)) for way in ways if all(len(each) == 1 for each in known)]
            ways = [_in_own_case(way, instance) for way in ways]
        readings = [_as_own_ids(names, instance) for names in ways]
        for names in readings:
            with suppress(InputError):
                jobs = as_sequence(names, instance)
                total = _total_in(lines, rule, jobs, instance)
                return TypedSequence(jobs, total, f"--sequence is read as {', '.join(names)}")
        best = max(readings, key=lambda names: len(known.intersection(names)))
        nearest = max(nearest, best, key=lambda names: len(known.intersection(names)))
        is_one_line = "\n" not in passage
        if is_one_line and len(known.intersection(best)) >= max(len(known) - 1, 2):
            break  # this line is the answer, though a faulty one, so do not try earlier lines
    try:
        return TypedSequence(as_sequence(nearest, instance))
    except InputError as error:
        raise InputError(f"{error}. {_how_to_spell(instance)}") from None


def _total_in(
    lines: list[OutputLine], rule: str, jobs: list[Job], instance: Instance
) -> PrintedTotal | None:
    """The total that the lines plainly give for the jobs in this order."""
    place = {job.id: k for k, job in enumerate(instance.jobs)}
    known = KnownNumbers([place[job.id] for job in jobs], [], instance)
    # There is no second run to show which numbers are counts, so go by the number of jobs.
    totals = possible_totals(lines, lambda each: _is_count(each, len(jobs)), len(jobs))
    totals = [each for each in totals if each.rule in (None, rule)]
    # Among a few jobs, a wrong total may well equal some other figure by chance.
    if len(totals) == 1 and totals[0].label == ("tardiness",):
        return totals[0]
    total, doubt = choose_total(totals, known, 0, range(len(lines)))
    return None if doubt else total


def _is_count(number: PrintedTotal, jobs: int) -> bool:
    """Whether it is the 6 of `tardiness of the 6 jobs is 40`, with another number to come."""
    return number.value == jobs and bool(re.match(r"[^\d,;]+\d", number.quote[number.span[1] :]))


def _without_totals(lines: list[OutputLine], jobs: int) -> list[str]:
    """The lines' texts, without each "tardiness" and its number."""
    texts = [line.text for line in lines]
    spans: dict[tuple[int, int], int] = {}
    for total in labelled_numbers(lines, lambda each: _is_count(each, jobs)):
        if not _is_count(total, jobs):
            spans.setdefault((total.line, total.span[0]), total.span[1])
    for (k, start), stop in reversed(spans.items()):
        texts[k] = re.sub(r"(?i)total\W?$", "", texts[k][:start]) + texts[k][stop:]
    return texts


def _lines_of_rule(lines: list[OutputLine], rule: str) -> list[OutputLine]:
    """A comparison of rules, cut down to the lines from this rule's name to the next name."""
    kept, current = [], None
    for line in lines:
        label, colon, _ = line.text.partition(":")
        current = (colon and rule_of_label(label)) or current
        if current == rule:
            kept.append(line)
    return kept if kept and current != rule else lines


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
    if None not in numbers and 0 not in own_by_number and first_id_among(numbers, len(own)) == 0:
        numbers = [number + 1 for number in numbers if number is not None]
    return [own_by_number.get(number, name) for number, name in zip(numbers, names, strict=True)]


def _number_in(name: str) -> int | None:
    match = re.fullmatch(r"(?:j|job|task)?[ _#]?([0-9]{1,9})", name, re.IGNORECASE)
    return int(match[1]) if match else None

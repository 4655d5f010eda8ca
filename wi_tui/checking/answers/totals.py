"""The total tardiness that belongs to a sequence, where a program prints it under that name."""

import re
from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from typing import Literal, NamedTuple, get_args

from wi_tui.checking.answers.labels import Labelled, lines_of_result
from wi_tui.checking.answers.lines import OutputLine, Words, words_of
from wi_tui.checking.answers.rules import rule_of_heading, rule_of_label
from wi_tui.core.times import Time, decimal_text

_TOTAL = re.compile(
    r"""
    (?P<label> [^\d\n,;]{0,40} tardiness [^\d\n,;]{0,24}? )
    (?: \n [ \t]* (?= \S+ [ \t]* $ ) )?                      # the number may have the next line
    (?: (?: [\d.]+ \s*\+\s* ){1,200} [\d.]+ \s*=\s* )?       # or follow its sum
    (?P<number> -? (?: \d{1,3} (?:,\d{3})+ (?!\d) | \d+ ) (?:\.\d+)? (?:e[+-]?\d{1,3})? )
    (?P<more> [ \t]* (?: -> | → | to\b | ,? [ \t] [\d.]+ ,? [ \t] ) [ \t]* \d )?  # a change, a list
    """,
    re.IGNORECASE | re.MULTILINE | re.VERBOSE,
)
# A number within the label: "of the 12 jobs", "after 5 swaps", "(n = 12)".
_COUNT = re.compile(
    r"(?:\b(?:of|for|over|across|after|with|the|these|all)\s|\()"
    r"(?:\d+[ -](?:job|task|order|iteration|step|swap|pass)[a-z]*|n\s?=\s?\d+)",
    re.IGNORECASE,
)
_WORDS_FOR_ALL = {"total", "sum", "overall"}
_WORDS_FOR_OTHER_THINGS = {
    *("mean", "average", "avg", "max", "maximum", "min", "greatest", "largest", "weighted"),
    *("factor", "number", "count", "job", "per", "each", "individual"),
    *("optimal", "optimum", "initial", "before", "improvement", "improved", "reduced"),
    *("reduction", "saved", "saving", "difference", "gap"),
}


Which = Literal["first below", "last above", "last"]


class PrintedTotal(NamedTuple):
    """A number that is labelled as the tardiness."""

    label: Words
    text: str
    line: int = 0
    rule: str | None = None  # which its label or its line names
    stands_alone: bool = True  # and is not the first of a list, or of `55 -> 40`

    def equals(self, tardiness: Time) -> bool:
        """Whether it is this value. With an exponent, as far as its digits go."""
        printed, right = Decimal(self.text.replace(",", "")), Decimal(decimal_text(tardiness))
        if "e" not in self.text.lower():
            return printed == right
        last_digit = Decimal(1).scaleb(int(printed.as_tuple().exponent))
        return abs(printed - right) <= last_digit / 2


class TotalPlace(NamedTuple):
    """Which of the numbers with a label is the total, as seen from the sequence."""

    label: Words
    rule: str | None
    which: Which
    next_result: Words | None = None  # the words that begin it; a total of 0 may be left out

    def read(self, lines: list[OutputLine], sequence_line: int) -> PrintedTotal | None:
        """The total at this place, if it is there."""
        totals = [
            total
            for total in _labelled_numbers(lines)
            if (total.label, total.rule) == (self.label, self.rule)
        ]
        if self.which == "first below":
            below = range(sequence_line + 1, len(lines))
            stop = next((k for k in below if _opening(lines[k]) == self.next_result), len(lines))
            totals = [total for total in totals if sequence_line <= total.line < stop][:1]
        elif self.which == "last above":
            totals = [total for total in totals if total.line < sequence_line]
        return totals[-1] if totals else None


def find_total(lines: list[OutputLine], rule: str) -> PrintedTotal | None:
    """The last total that is of a whole sequence, and of no other rule's."""
    return _last_whole([total for total in _labelled_numbers(lines) if total.rule in (None, rule)])


def learn_total(
    lines: list[OutputLine], answer: Labelled, candidates: list[Labelled], rule: str
) -> TotalPlace | None:
    """Where the total of this answer stands: under its rule's name, or else among its lines."""
    totals = [
        each for each in _labelled_numbers(lines) if not _has_other_heading(each, answer, lines)
    ]
    own = lines_of_result(answer, candidates, lines)
    results = [each.candidate.lines for each in candidates if not each.is_input] or [own]
    totals_come_first = (
        totals and totals[0].line < results[0].start and totals[-1].line < results[-1].start
    )
    if totals_come_first:
        stops = (result.stop for result in results if result.stop <= own.start)
        own = range(max(stops, default=0), answer.candidate.lines.stop)

    named = [total for total in totals if total.rule == (answer.rule or rule)]
    nearby = [total for total in totals if total.rule is None and total.line in own]
    not_the_best = [total for total in nearby if "best" not in total.label]
    total = _last_whole(named) or _last_whole(not_the_best) or _last_whole(nearby)
    if total is None:
        return None

    # The nearest way of pointing at it is the likeliest to hold in other cases.
    next_result = _opening(lines[own.stop]) if own.stop < len(lines) and not total.rule else ()
    for which in get_args(Which):
        place = TotalPlace(total.label, total.rule, which, next_result or None)
        if place.read(lines, answer.candidate.lines.start) == total:
            return place
    return None


def _has_other_heading(total: PrintedTotal, answer: Labelled, lines: list[OutputLine]) -> bool:
    heading = rule_of_heading(lines[total.line - 1]) if total.line else None
    return total.rule is None and heading not in (None, answer.rule)


def _opening(line: OutputLine) -> Words:
    return words_of(line.numbers[0].before if line.numbers else line.text)


def _last_whole(totals: list[PrintedTotal]) -> PrintedTotal | None:
    """The last that is of the whole sequence, and not of one job."""
    times_printed = Counter(total.label for total in totals)
    for total in reversed(totals):
        words = set(total.label)
        says_all = bool(words & _WORDS_FOR_ALL)
        other_things = words & _WORDS_FOR_OTHER_THINGS
        if says_all:
            other_things -= {"job"}  # as in "total tardiness of all jobs"
        is_once = says_all or times_printed[total.label] == 1
        if total.stands_alone and is_once and not other_things:
            return total
    return None


def without_totals(text: str) -> str:
    """The text with the word "tardiness" and its number taken out, wherever they stand."""
    return re.sub(
        r"(?i)(total\W?)?tardiness[^\d\n,;]{0,24}-?\d[\d,.]*(e[+-]?\d+)?", "", _COUNT.sub("", text)
    )


def _labelled_numbers(lines: list[OutputLine]) -> Iterator[PrintedTotal]:
    for index, line in enumerate(lines):
        if "tardiness" not in line.text.lower():
            continue
        text = _COUNT.sub("", line.text)
        below = lines[index + 1].text if index + 1 < len(lines) else ""
        for match in _TOTAL.finditer(f"{text}\n{below}"):
            label, number = match["label"], match["number"]
            is_a_list = "[" in label.lower().partition("tardiness")[2]
            if match.start() < len(text) and not is_a_list:
                rule = rule_of_label(label) or rule_of_label(text[: match.start()])
                yield PrintedTotal(words_of(label), number, index, rule, not match["more"])

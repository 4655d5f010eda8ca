"""The total tardiness, where a program prints it under that name."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from wi_tui.checking.answers.lines import LabelWords, OutputLine, words_of
from wi_tui.core.times import Time, decimal_text

_TOTAL = re.compile(
    r"""
    (?P<label> [^\d\n,;]{0,40} tardiness [^\d\n,;]{0,24}? )
    (?: \n [ \t]* (?= \S+ [ \t]* $ ) )?                      # the number may have the next line
    (?P<number> -? (?: \d{1,3} (?:,\d{3})+ (?!\d) | \d+ ) (?:\.\d+)? (?:e[+-]?\d{1,3})? )
    """,
    re.IGNORECASE | re.MULTILINE | re.VERBOSE,
)
_WORDS_FOR_ALL = {"total", "sum", "overall"}
_WORDS_FOR_OTHER_THINGS = {
    *("mean", "average", "avg", "max", "maximum", "min", "greatest", "largest", "weighted"),
    *("factor", "number", "count", "job", "per", "each", "individual"),
    *("optimal", "optimum", "edd", "spt", "initial", "before", "improvement"),
}


class PrintedTotal(NamedTuple):
    """A number that is labelled as the tardiness."""

    label: LabelWords
    text: str

    def equals(self, tardiness: Time) -> bool:
        """Whether it is this value. With an exponent, as far as its digits go."""
        printed, right = Decimal(self.text.replace(",", "")), Decimal(decimal_text(tardiness))
        if "e" not in self.text.lower():
            return printed == right
        last_digit = Decimal(1).scaleb(int(printed.as_tuple().exponent))
        return abs(printed - right) <= last_digit / 2


def find_total(lines: list[OutputLine]) -> PrintedTotal | None:
    """The last total in the output that is of the whole sequence, and not of one job."""
    totals = list(_labelled_numbers(lines))
    labels = [total.label for total in totals]
    for total in reversed(totals):
        words = set(total.label)
        says_all = bool(words & _WORDS_FOR_ALL)
        other_things = words & _WORDS_FOR_OTHER_THINGS
        if says_all:
            other_things -= {"job"}  # as in "total tardiness of all jobs"
        if not other_things and (says_all or labels.count(total.label) == 1):
            return total
    return None


def read_total(lines: list[OutputLine], label: LabelWords) -> PrintedTotal | None:
    """The last total with this label."""
    totals = [total for total in _labelled_numbers(lines) if total.label == label]
    return totals[-1] if totals else None


def without_totals(text: str) -> str:
    """The text with the word "tardiness" and its number taken out, wherever they stand."""
    return re.sub(r"(?i)(total\W?)?tardiness[^\d\n,;]{0,24}-?\d[\d,.]*", "", text)


def _labelled_numbers(lines: list[OutputLine]) -> Iterator[PrintedTotal]:
    for index, line in enumerate(lines):
        if "tardiness" not in line.text.lower():
            continue
        with_next = "\n".join(each.text for each in lines[index : index + 2])
        for match in _TOTAL.finditer(with_next):
            is_a_list = "[" in match["label"].lower().partition("tardiness")[2]
            if match.start() < len(line.text) and not is_a_list:
                yield PrintedTotal(words_of(match["label"]), match["number"])

"""The numbers in an output that could be a total tardiness."""

import re
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import NamedTuple

from wi_tui.checking.answers.lines import OutputLine, Words, words_of
from wi_tui.checking.answers.rules import is_only_a_name, rule_of_label
from wi_tui.core.times import Time, decimal_text

NUMBER = re.compile(
    r"((?<![\w-])-)?(\d{1,3}(,\d{3})+(?!\d)|\d+)(\.\d+)?(e[+-]?\d{1,3})?", re.IGNORECASE
)
_LABEL = re.compile(r"[^\d,;]{0,40}tardiness", re.IGNORECASE)
# Some words, and then numbers with only signs between them, as in `of my jobs: 12 + 30 = 42`.
_ROW_OF_NUMBERS = re.compile(r"([^\d,;]{0,24}?)(-?\d(?:[^\w(]|\d|(?<=\d)e(?=[+-]?\d)| to )*)")
_BRACKETS = re.compile(r"\([^()]*\)|\[[^][]*\]")  # such as (min), for the unit


class PrintedTotal(NamedTuple):
    """A number that has the word "tardiness" before it, or the text of `--total`."""

    label: Words
    text: str
    line: int = 0
    quote: str = ""  # the text of that line
    span: tuple[int, int] = (0, 0)  # in it, from the word "tardiness" to the end of the number
    position: int = 0  # among the numbers of its row; -1 for the last of several
    rule: str | None = None  # which its label or its line names
    is_alone: bool = True  # in its row
    is_explicit: bool = False  # whether its label says "total tardiness" and no more

    @property
    def value(self) -> Decimal:
        """The number itself."""
        return Decimal(self.text.replace(",", ""))

    def as_stated(self, tardiness: Time) -> Decimal:
        """Its value. One with an exponent stands for this tardiness, if that fits its digits."""
        return Decimal(decimal_text(tardiness)) if self.equals(tardiness) else self.value

    def equals(self, tardiness: Time) -> bool:
        """Whether it is this value. With an exponent, as far as its digits go."""
        printed, right = self.value, Decimal(decimal_text(tardiness))
        if "e" not in self.text.lower():
            return printed == right
        last_digit = Decimal(1).scaleb(int(printed.as_tuple().exponent))
        return abs(printed - right) <= last_digit / 2


def labelled_numbers(
    lines: list[OutputLine], is_in_label: Callable[[PrintedTotal], bool] = lambda _: True
) -> Iterator[PrintedTotal]:
    """The numbers after each "tardiness". More may follow those that are just part of a label."""
    for index, line in enumerate(lines):
        if "tardiness" not in line.text.lower():
            continue
        text = line.text
        below = lines[index + 1].text.split() if index + 1 < len(lines) else []
        if len(below) == 1 and not re.search(r"\d", text.lower().rpartition("tardiness")[2]):
            text = f"{text} {below[0]}"  # the number has the next line
        for label in _LABEL.finditer(text):
            yield from _after_label(label, index, is_in_label)


def _after_label(
    label: re.Match[str], line: int, is_in_label: Callable[[PrintedTotal], bool]
) -> Iterator[PrintedTotal]:
    text, words, end = label.string, label[0], label.end()
    while (row := _ROW_OF_NUMBERS.match(text, end)) and "tardiness" not in row[1].lower():
        words, end = f"{words} {row[1]}", row.end()
        after_a_sum = row[2].rfind("=") + 1 if "+" in row[2] else 0
        numbers = list(NUMBER.finditer(text, row.start(2) + after_a_sum, end))
        totals = [
            PrintedTotal(
                words_of(words),
                number[0],
                line,
                text,
                span=(label.end() - len("tardiness"), number.end()),
                position=-1 if k and number is numbers[-1] else k,
                rule=rule_of_label(words) or rule_of_label(text[: label.start()]),
                is_alone=len(numbers) == 1,
                is_explicit=k == 0 and _says_just_total_tardiness(words),
            )
            for k, number in enumerate(numbers)
        ]
        yield from totals
        if ":" in row[0] or re.search("[,;]", row[2]) or not all(map(is_in_label, totals)):
            return


def _says_just_total_tardiness(label: str) -> bool:
    """Whether it is like `Total tardiness (min)`, `Sum of tardiness` or `W-I tardiness`."""
    label = _BRACKETS.sub("", label)
    rest = re.sub("(?i)total|sum of|tardiness", "", label)
    return is_only_a_name(rest) and "(" not in rest and len(words_of(label)) > 1

"""The total tardiness that belongs to a sequence, where a program prints it under that name."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Literal, NamedTuple, get_args

from wi_tui.checking.answers.labels import Labelled
from wi_tui.checking.answers.lines import OutputLine, Words, title_above, words_of
from wi_tui.checking.answers.rules import METHODS, rule_of_heading, rule_of_label
from wi_tui.checking.by_content import Order, is_another_figure, is_another_total, total_of
from wi_tui.core.jobs import Instance
from wi_tui.core.times import Time, decimal_text

_TOTAL = re.compile(
    r"""
    (?P<label> [^\d\n,;]{0,40} tardiness [^\d\n,;]{0,24}? )
    (?: \n [ \t]* (?= \S+ [ \t]* $ ) )?                      # the number may have the next line
    (?: (?: [\d.]+ \s*\+\s* ){1,200} [\d.]+ \s*=\s* )?       # or follow its sum
    (?P<number> -? (?: \d{1,3} (?:,\d{3})+ (?!\d) | \d+ ) (?:\.\d+)? (?:e[+-]?\d{1,3})? )
    (?P<more> [ \t]* (?: % | (?: -> | → | to\b | ,? [ \t] [\d.]+ ,? [ \t] ) [ \t]* \d ) )?
    """,
    re.IGNORECASE | re.MULTILINE | re.VERBOSE,
)
# A number within the label: "of the 12 jobs", "after 5 swaps", "(n = 12)".
COUNT_IN_LABEL = re.compile(
    r"(?:\b(?:of|for|over|across|after|with|the|these|all)\s|\()"
    r"(?:\d+[ -](?:job|task|order|iteration|step|swap|pass)[a-z]*|n\s?=\s?\d+)",
    re.IGNORECASE,
)
_BRACKETS = re.compile(r"\([^()]*\)|\[[^][]*\]")  # such as (min), for the unit

Which = Literal["first below", "last above", "last"]


class PrintedTotal(NamedTuple):
    """A number that is labelled as the tardiness."""

    label: Words
    text: str
    line: int = 0
    rule: str | None = None  # which its label or its line names
    # False for `12%`, or for the 55 in `55 -> 40`.
    stands_alone: bool = True
    is_explicit: bool = False  # whether the label is just "total tardiness", perhaps with a unit

    @property
    def value(self) -> Decimal:
        """The number itself."""
        return Decimal(self.text.replace(",", ""))

    def equals(self, tardiness: Time) -> bool:
        """Whether it is this value. With an exponent, as far as its digits go."""
        printed, right = self.value, Decimal(decimal_text(tardiness))
        if "e" not in self.text.lower():
            return printed == right
        last_digit = Decimal(1).scaleb(int(printed.as_tuple().exponent))
        return abs(printed - right) <= last_digit / 2


class TotalPlace(NamedTuple):
    """Which of the numbers with a label is the total, as seen from the sequence."""

    label: Words
    rule: str | None
    which: Which
    # The first words of the next rule's result. The search stops there, since a program may print
    # no total when it is 0.
    next_result: Words | None = None

    def read(self, lines: list[OutputLine], sequence_line: int) -> PrintedTotal | None:
        """The total at this place, if it is there."""
        totals = [
            total
            for total in labelled_numbers(lines)
            if (total.label, total.rule) == (self.label, self.rule)
        ]
        if self.which == "first below":
            below = range(sequence_line + 1, len(lines))
            stop = next((k for k in below if _opening(lines[k]) == self.next_result), len(lines))
            totals = [total for total in totals if sequence_line <= total.line < stop][:1]
        elif self.which == "last above":
            totals = [total for total in totals if total.line < sequence_line]
        return totals[-1] if totals else None


def learn_total(
    lines: list[OutputLine],
    answer: Labelled,
    candidates: list[Labelled],
    rule: str,
    probe: Instance,
) -> TotalPlace | None:
    """Where the total of this answer stands: under its rule's name, or else among its lines."""
    if not answer.candidate.is_complete:
        return None
    totals = list(labelled_numbers(lines))
    order, first = answer.candidate.order, answer.candidate.lines.start
    printed = [each.candidate.order for each in candidates if each.candidate.is_complete]
    own = _lines_of_result(answer, candidates, lines, [total.line for total in totals])
    named = [total for total in totals if total.rule == (answer.rule or rule)]
    nearby = [total for total in totals if total.line in own and total.rule is None]
    # Right under the sequence, "Total tardiness" claims to be its total, whatever else it equals.
    claims = [
        t for t in nearby if t.is_explicit and t.line >= first and not title_above(t.line, lines)
    ]
    found = (pick_total(each, order, printed, probe, first) for each in (named, nearby))
    total = next(filter(None, [*found, *(each for each in claims if each.stands_alone)]), None)
    if total is None:
        return None

    # Describe the total's place in the first way that finds it again. "The first below the
    # sequence" is tried first, as it changes least from case to case.
    next_result = _opening(lines[own.stop]) if own.stop < len(lines) and not total.rule else ()
    for which in get_args(Which):
        place = TotalPlace(total.label, total.rule, which, next_result or None)
        if place.read(lines, first) == total:
            return place
    return None


def pick_total(
    totals: list[PrintedTotal],
    order: Order,
    printed: Sequence[Order],
    instance: Instance,
    line: int,
) -> PrintedTotal | None:
    """Which number is meant as the total of this order, which is printed at this line."""
    right = total_of(order, instance)

    def is_something_else(total: PrintedTotal) -> bool:
        return is_another_total(total.value, printed, instance) or (
            not total.is_explicit and is_another_figure(total.value, order, printed, instance)
        )

    pool = [t for t in totals if t.stands_alone and (t.equals(right) or not is_something_else(t))]
    pool = [total for total in pool if total.is_explicit and total.line >= line] or pool
    equal = [total for total in pool if total.equals(right)]
    # Of equal numbers the first is the sequence's own; a later one may be the best of all rules.
    below = [total for total in equal if total.line >= line]
    return below[0] if below else next(reversed(equal or pool), None)


def _lines_of_result(
    answer: Labelled, candidates: list[Labelled], lines: list[OutputLine], totals: list[int]
) -> range:
    """The lines that go with this sequence. `totals` are the lines that have a tardiness."""
    place, own = candidates.index(answer), answer.candidate.lines
    results = [
        each.candidate.lines for each in candidates if not each.candidate.is_in_file_order
    ] or [own]
    if totals and totals[0] < results[0].start and totals[-1] < results[-1].start:
        # Each total is printed above its sequence.
        return range(
            max((each.stop for each in results if each.stop <= own.start), default=0), own.stop
        )
    others = set(METHODS) - {answer.rule}
    ends = [each.start for each in results if each.start > own.start]
    ends += [k for k in range(own.start, len(lines)) if rule_of_heading(lines[k]) in others]
    follows_another = any(each.rule in others for each in candidates[:place])
    start = own.start if answer.heading is None else answer.heading
    return range(start if follows_another else 0, min(ends, default=len(lines)))


def _opening(line: OutputLine) -> Words:
    return words_of(line.numbers[0].before if line.numbers else line.text)


def labelled_numbers(lines: list[OutputLine]) -> Iterator[PrintedTotal]:
    """Each number that has the word "tardiness" before it."""
    for index, line in enumerate(lines):
        if "tardiness" not in line.text.lower():
            continue
        text = COUNT_IN_LABEL.sub("", line.text)
        below = lines[index + 1].text if index + 1 < len(lines) else ""
        for match in _TOTAL.finditer(f"{text}\n{below}"):
            label, number = match["label"], match["number"]
            is_a_list = "[" in label.lower().partition("tardiness")[2]
            if match.start() < len(text) and not is_a_list:
                rule = rule_of_label(label) or rule_of_label(text[: match.start()])
                is_explicit = set(words_of(_BRACKETS.sub("", label))) == {"total", "tardiness"}
                yield PrintedTotal(
                    words_of(label), number, index, rule, not match["more"], is_explicit
                )

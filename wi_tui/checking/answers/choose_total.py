"""Which of several printed numbers is a sequence's total tardiness.

A number is never chosen for being right, or every wrong total would be overlooked. Being right only
ever raises a doubt, so that a right program is not accused. In the examples the right total is 40.
"""

from collections import Counter
from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from wi_tui.checking.answers.lines import Words, quoted, words_of
from wi_tui.checking.answers.printed_totals import PrintedTotal
from wi_tui.checking.by_content import KnownNumbers


class ChosenTotal(NamedTuple):
    """The total, if one can be told. `doubt` quotes two numbers that could each be it."""

    total: PrintedTotal | None
    doubt: str = ""


class _Label(IntEnum):
    """The kinds of label, from the one that most surely means the total to the least."""

    NAMES_THE_RULE = 0  # W-I tardiness: 40
    TOTAL_BELOW = 1  # Total tardiness: 40, on the sequence's line or below it
    TOTAL_ABOVE = 2  # the same, above the sequence
    JUST_TARDINESS = 3  # Tardiness: 40
    TOTAL_AND_MORE = 4  # Total tardiness after the last swap: 40
    MENTIONS_TARDINESS = 5  # Resulting tardiness: 40


class _Number(NamedTuple):
    """A printed number, with what is known of it."""

    printed: PrintedTotal
    label: _Label
    is_right: bool


def choose_total(
    totals: list[PrintedTotal], known: KnownNumbers, line: int, under: Sequence[int]
) -> ChosenTotal:
    """The total of the sequence at this line. `under` are the lines that follow on from it."""
    numbers = [
        _Number(total, _label_of(total, known, line), known.is_right(total.value))
        for total in _without_those_of_each_job(totals, known)
    ]
    candidates = [each for each in numbers if not _is_something_else(each.printed, known)]
    stale = _never_updated(numbers, candidates, known, under)
    if not candidates:
        return ChosenTotal(next((each for each in stale if each.line in under), None))

    best_label = min(each.label for each in candidates)
    surest = [each for each in candidates if each.label == best_label]
    if doubt := _stale_beside_right(stale, surest) or _right_beside_wrong(surest, candidates):
        return ChosenTotal(None, doubt)

    chosen = _nearest_with_the_value(surest[-1], candidates, line)
    return ChosenTotal(chosen.printed, _wrong_under_a_weak_label(chosen, candidates))


def _label_of(total: PrintedTotal, known: KnownNumbers, sequence_line: int) -> _Label:
    if total.rule and not known.may_be_stale(total.value, is_under_order=True):
        return _Label.NAMES_THE_RULE
    if total.is_explicit:
        return _Label.TOTAL_BELOW if total.line >= sequence_line else _Label.TOTAL_ABOVE
    if total.label == ("tardiness",):
        return _Label.JUST_TARDINESS
    if total.label[:2] == ("total", "tardiness"):
        return _Label.TOTAL_AND_MORE
    return _Label.MENTIONS_TARDINESS


def _without_those_of_each_job(
    totals: list[PrintedTotal], known: KnownNumbers
) -> list[PrintedTotal]:
    """Leave out a kind of line that comes more than twice, once for each job or step.

    Job 3: tardiness 0
    Job 1: tardiness 12
    Job 2: tardiness 28
    """

    def kind(total: PrintedTotal) -> tuple[Words, Words]:
        return words_of(total.quote)[:1], total.label

    times = Counter(kind(t) for t in totals if t.is_alone and not known.is_another_total(t.value))
    return [t for t in totals if t.is_explicit or not t.is_alone or times[kind(t)] <= 2]


def _is_something_else(total: PrintedTotal, known: KnownNumbers) -> bool:
    """Whether the value is another sequence's total, one job's figure, a mean or the like.

    Tardiness before: 57       the total of the EDD order
    Mean tardiness: 3.33
    """
    is_called_total = total.is_explicit and total.is_alone
    if known.is_another_total(total.value):
        return not (is_called_total and total.rule)
    # The jobs have no weights, so a program that prints a weighted total has made some up.
    is_other = known.is_another_figure(total.value) or "weighted" in total.label
    return is_other and not is_called_total


def _never_updated(
    numbers: list[_Number], candidates: list[_Number], known: KnownNumbers, under: Sequence[int]
) -> list[PrintedTotal]:
    """Those that are 0 or another order's total, but have a surer label than any candidate.

    The program may have forgotten to update its total, so they are not passed over in silence.

        Sequence: 3 1 2
        Total tardiness: 57        still that of the EDD order
    """
    to_beat = min((each.label for each in candidates), default=_Label.TOTAL_AND_MORE)
    return [
        printed
        for printed, label, _ in numbers
        if printed.is_alone
        and known.may_be_stale(printed.value, printed.line in under)
        and label < to_beat
    ]


def _stale_beside_right(stale: list[PrintedTotal], surest: list[_Number]) -> str:
    """A doubt, if a right number stands beside one that may never have been updated.

    Total tardiness: 57        that of the EDD order
    Resulting tardiness: 40
    """
    return _doubt(stale[0], surest[0].printed) if stale and surest[0].is_right else ""


def _right_beside_wrong(surest: list[_Number], candidates: list[_Number]) -> str:
    """A doubt, if the surest label has a right number, and a label that is as good a wrong one.

    Total tardiness: 40
    Total tardiness: 43
    """
    rivals = [each for each in candidates if each in surest or each.printed.is_explicit]
    wrong = [each for each in rivals if not each.is_right]
    if wrong and any(each.is_right for each in surest):
        first_right = next(each for each in candidates if each.is_right)
        return _doubt(first_right.printed, wrong[0].printed)
    return ""


def _nearest_with_the_value(model: _Number, candidates: list[_Number], line: int) -> _Number:
    """Of the numbers that equal the model, the first below the sequence, by a sure label if any.

    On other cases they may differ, and a later one may then be the best of all the rules.

        Total tardiness: 40        this one
        Best tardiness found: 40
    """
    equal = [each for each in candidates if each.printed.value == model.printed.value]
    equal = [each for each in equal if each.label <= _Label.TOTAL_BELOW] or equal
    return next((each for each in equal if each.printed.line >= line), equal[-1])


def _wrong_under_a_weak_label(chosen: _Number, candidates: list[_Number]) -> str:
    """A doubt, if the chosen number is wrong, its label is not sure, and another one is right.

    Tardiness: 43
    Resulting tardiness: 40
    """
    right = [each for each in candidates if each.is_right]
    is_disputed = right and not chosen.is_right and chosen.label > _Label.TOTAL_BELOW
    return _doubt(chosen.printed, right[0].printed) if is_disputed else ""


def _doubt(*totals: PrintedTotal) -> str:
    first, second = (quoted(each.quote) for each in sorted(totals, key=lambda each: each.line))
    return f"both {first} and {second} could be its total"

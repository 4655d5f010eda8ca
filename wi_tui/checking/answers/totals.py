"""Where a program prints its total tardiness, learnt from one case so as to read all the others."""

from collections.abc import Callable
from typing import Literal, NamedTuple, get_args

from wi_tui.checking.answers.choose_total import choose_total
from wi_tui.checking.answers.labels import Labelled
from wi_tui.checking.answers.lines import OutputLine, Words, title_above, words_of
from wi_tui.checking.answers.printed_totals import PrintedTotal, labelled_numbers
from wi_tui.checking.answers.rules import METHODS, rule_of_heading
from wi_tui.checking.by_content import KnownNumbers, is_plain_sort
from wi_tui.core.jobs import Instance

Which = Literal["first below", "last above", "last"]


class TotalPlace(NamedTuple):
    """Which of the numbers that are labelled like this one is the total, seen from the sequence."""

    like: PrintedTotal
    which: Which
    # The first words of the next rule's result. The search stops there, since a program may print
    # no total when it is 0.
    next_result: Words | None

    def read(self, lines: list[OutputLine], sequence_line: int) -> PrintedTotal | None:
        """The total at this place, if it is there."""
        totals = [each for each in labelled_numbers(lines) if _is_like(each, self.like)]
        if self.which == "first below":
            below = range(sequence_line + 1, len(lines))
            stop = next((k for k in below if _opening(lines[k]) == self.next_result), len(lines))
            totals = [total for total in totals if sequence_line <= total.line < stop][:1]
        elif self.which == "last above":
            totals = [total for total in totals if total.line < sequence_line]
        return totals[-1] if totals else None


def _is_like(total: PrintedTotal, model: PrintedTotal) -> bool:
    is_in_place = total.position == model.position or total.is_alone
    return is_in_place and (total.label, total.rule) == (model.label, model.rule)


def learn_total(
    lines: list[OutputLine],
    scaled: list[OutputLine],
    answer: Labelled,
    candidates: list[Labelled],
    rule: str,
    probe: Instance,
) -> tuple[TotalPlace | None, str]:
    """Where the answer's total stands, and any doubt. `scaled` is for the same jobs, scaled up."""
    if not answer.candidate.is_complete:
        return None, ""
    unchanged = {(each.label, each.text) for each in labelled_numbers(scaled)}

    def stays(total: PrintedTotal) -> bool:
        return (total.label, total.text) in unchanged

    totals = possible_totals(lines, stays, len(probe.jobs))
    own = _lines_of_result(answer, candidates, lines, totals, probe)
    first = answer.candidate.lines[0]
    rule = answer.rule or rule
    totals = [each for each in totals if (each.rule == rule if each.rule else each.line in own)]
    later = [each.candidate for each in candidates if each.candidate.lines[0] > first]
    stop = next((each.lines[0] for each in later if not each.is_in_file_order), len(lines))
    under = [k for k in range(first, stop) if not title_above(k, lines)]
    printed = [each.candidate.order for each in candidates if each.candidate.is_complete]
    total, doubt = choose_total(
        totals, KnownNumbers(answer.candidate.order, printed, probe), first, under
    )
    if total is None:
        return None, doubt

    # Describe the total's place in the first way that finds it again. "The first below the
    # sequence" is tried first, as it changes least from case to case.
    next_result = _opening(lines[stop]) if stop < len(lines) and not total.rule else ()
    places = (TotalPlace(total, which, next_result or None) for which in get_args(Which))
    return next((place for place in places if place.read(lines, first) == total), None), doubt


def possible_totals(
    lines: list[OutputLine], stays: Callable[[PrintedTotal], bool], jobs: int
) -> list[PrintedTotal]:
    """The numbers that grow with the times, zeros, and any that is plainly called the total.

    But `Total tardiness: 12 jobs` is a title.
    """
    return [
        each
        for each in labelled_numbers(lines, is_in_label=stays)
        if not stays(each) or each.value == 0 or (each.is_explicit and each.value != jobs)
    ]


def _lines_of_result(
    answer: Labelled,
    candidates: list[Labelled],
    lines: list[OutputLine],
    totals: list[PrintedTotal],
    probe: Instance,
) -> range:
    """The lines that go with this sequence, and with no other method's."""
    own, methods = answer.candidate, set(METHODS) - {answer.rule}
    results = [each for each in candidates if each is answer or not each.candidate.is_in_file_order]
    others = [
        each.candidate.lines
        for each in results
        if each.rule in methods
        or not (each.candidate.order == own.order or is_plain_sort(each.candidate.order, probe))
    ]
    first, last = results[0].candidate.lines, results[-1].candidate.lines
    if others and totals and totals[0].line < first.start and totals[-1].line < last.start:
        # Each total is printed above its sequence.
        stops = (each.stop for each in others if each.stop <= own.lines.start)
        return range(max(stops, default=0), own.lines.stop)
    ends = [each.start for each in others if each.start > own.lines.start]
    ends += [k for k in range(own.lines.start, len(lines)) if rule_of_heading(lines[k]) in methods]
    follows_another = any(each.rule in methods for each in candidates[: candidates.index(answer)])
    start = own.lines.start if answer.heading is None else answer.heading
    return range(start if follows_another else 0, min(ends, default=len(lines)))


def _opening(line: OutputLine) -> Words:
    return words_of(line.numbers[0].before if line.numbers else line.text)

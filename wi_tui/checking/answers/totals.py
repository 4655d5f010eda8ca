"""Which printed number is a sequence's total tardiness. It is never chosen for being right."""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple, get_args

from wi_tui.checking.answers.labels import Labelled
from wi_tui.checking.answers.lines import OutputLine, Words, quoted, title_above, words_of
from wi_tui.checking.answers.printed_totals import PrintedTotal, labelled_numbers
from wi_tui.checking.answers.rules import METHODS, rule_of_heading
from wi_tui.checking.by_content import Figures, is_plain_sort
from wi_tui.core.jobs import Instance

Which = Literal["first below", "last above", "last"]

# How surely a label means the total, from the surest down.
_OF_THE_RULE, _EXPLICIT_BELOW, _EXPLICIT, _BARE, _BEGINS_SO, _HAS_THE_WORD = range(6)


class Choice(NamedTuple):
    """The total, if one can be told. `doubt` quotes two numbers that could each be it."""

    total: PrintedTotal | None
    doubt: str = ""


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
        totals, Figures(answer.candidate.order, printed, probe), first, under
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


def choose_total(
    totals: list[PrintedTotal], figures: Figures, line: int, under: Sequence[int]
) -> Choice:
    """The total of the sequence at this line. `under` are the lines that follow on from it."""

    def sureness(total: PrintedTotal) -> int:
        if total.rule and not figures.may_be_stale(total.value, is_under_order=True):
            return _OF_THE_RULE
        if total.is_explicit:
            return _EXPLICIT_BELOW if total.line >= line else _EXPLICIT
        if total.label == ("tardiness",):
            return _BARE
        return _BEGINS_SO if total.label[:2] == ("total", "tardiness") else _HAS_THE_WORD

    totals = _without_those_of_each_job(totals, figures)
    pool = [total for total in totals if not _is_something_else(total, figures)]
    # A total that was never updated is 0, or that of the EDD order. So such a number is not
    # passed over in silence, if its label is the surest.
    stale = [
        total
        for total in totals
        if total.is_alone
        and figures.may_be_stale(total.value, total.line in under)
        and sureness(total) < min(map(sureness, pool), default=_BEGINS_SO)
    ]
    if not pool:
        return Choice(next((total for total in stale if total.line in under), None))
    if stale and figures.is_right(min(pool, key=sureness).value):
        return Choice(None, _doubt(stale[0], min(pool, key=sureness)))

    surest = [total for total in pool if sureness(total) == min(map(sureness, pool))]
    rivals = [total for total in pool if total in surest or total.is_explicit]
    right = [total for total in pool if figures.is_right(total.value)]
    if any(total in right for total in surest) and not all(total in right for total in rivals):
        return Choice(None, _doubt(right[0], next(t for t in rivals if t not in right)))

    # Of equal numbers the nearest is the sequence's own; a later one may be the best of all rules.
    equal = [total for total in pool if total.value == surest[-1].value]
    equal = [total for total in equal if sureness(total) <= _EXPLICIT_BELOW] or equal
    total = next((each for each in equal if each.line >= line), equal[-1])
    is_disputed = right and total not in right and sureness(total) > _EXPLICIT_BELOW
    return Choice(total, _doubt(total, right[0]) if is_disputed else "")


def _without_those_of_each_job(totals: list[PrintedTotal], figures: Figures) -> list[PrintedTotal]:
    """Without the numbers on lines that come again and again, for each job or step."""

    def kind(total: PrintedTotal) -> tuple[Words, Words]:
        return words_of(total.quote)[:1], total.label

    times = Counter(kind(t) for t in totals if t.is_alone and not figures.is_another_total(t.value))
    return [t for t in totals if t.is_explicit or not t.is_alone or times[kind(t)] <= 2]


def _is_something_else(total: PrintedTotal, figures: Figures) -> bool:
    """Whether it is another sequence's total, one job's figure, a mean or the like."""
    is_called_total = total.is_explicit and total.is_alone
    if figures.is_another_total(total.value):
        return not (is_called_total and total.rule)
    # The jobs have no weights, so a program that prints a weighted total has made some up.
    is_other = figures.is_another_figure(total.value) or "weighted" in total.label
    return is_other and not is_called_total


def _doubt(*totals: PrintedTotal) -> str:
    first, second = (quoted(each.quote) for each in sorted(totals, key=lambda each: each.line))
    return f"both {first} and {second} could be its total"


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

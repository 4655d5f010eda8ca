"""How one program prints its answer: learnt from a probe, and then used on every case."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from wi_tui.checking.answers.answer import Answer, own_id
from wi_tui.checking.answers.candidates import find_candidates
from wi_tui.checking.answers.choice import check_mdd_does_not_stand_in, in_the_running
from wi_tui.checking.answers.json_format import JsonFormat, learn_json_format
from wi_tui.checking.answers.labels import Labelled, label_all
from wi_tui.checking.answers.lines import OutputLine, quoted, title_above, words_of
from wi_tui.checking.answers.places import (
    FromText,
    IdPattern,
    Region,
    SequencePlace,
    UnderHeading,
    without_brute_force,
)
from wi_tui.checking.answers.rules import WI, rule_of_heading, rule_of_label, split_output
from wi_tui.checking.answers.totals import TotalPlace, learn_total
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance

NO_SEQUENCE = "no part of it names each job once"

_MOST_RUNNERS_UP = 4


@dataclass(frozen=True)
class TextFormat:
    """The answer is at one place in ordinary text."""

    place: SequencePlace
    pattern: IdPattern
    first_id: int
    example: str  # the probe's line at which the place begins, with its heading
    has_rivals: bool  # whether the probe's output had other sequences to choose from
    label: str = ""  # the text before the sequence, or above it
    runners_up: tuple["TextFormat", ...] = ()  # the other places that could be the answer
    total: TotalPlace | None = None
    doubt: str = ""  # about which of two numbers is the total

    def read(self, output: str, instance: Instance) -> Answer:
        """The answer at this place. Raises InputError if the output has no such place."""
        region = self.place.where.region(output)
        numbers = self.place.numbers_in(region)
        printed = self.pattern.ids_in(numbers)
        ids = [own_id(number.as_id, self.first_id) for number in printed]
        line = (printed or numbers)[0].line
        total = self.total.read(region.lines, line) if self.total else None
        return Answer(ids, total, self.total is not None, line=line, doubt=self.doubt)

    def describe(self) -> str:
        """Where the answer is read from, as the rest of a sentence."""
        where = {
            "line": "the line",
            "column": "a job a line, from the line",
            "whole": "several lines, from the line",
        }[self.place.layout.direction]
        return f"the sequence is {where} like {self.example}, with ids from {self.first_id}"


class Probe(NamedTuple):
    """A case on which to learn, with the output for it and for the same jobs scaled up."""

    instance: Instance
    output: str
    scaled_output: str | None = None  # without it, no total is looked for


def learn_format(probe: Probe, rule: str, answer_text: str | None) -> TextFormat | JsonFormat:
    """How a program prints its answer for this rule. Raises InputError if it prints none."""
    if json_format := learn_json_format(probe.output, len(probe.instance.jobs), rule, answer_text):
        return json_format
    if answer_text is None:
        return _learn_by_labels(probe, rule)
    return _learn_from_text(probe, rule, answer_text)


def _learn_by_labels(probe: Probe, rule: str) -> TextFormat:
    whole = UnderHeading().region(probe.output)
    candidates = label_all(find_candidates(whole, len(probe.instance.jobs)), whole.lines)
    if not candidates:
        raise InputError(NO_SEQUENCE)
    *others, answer = in_the_running(candidates, whole.lines, rule, probe.instance)
    if rule == WI:
        check_mdd_does_not_stand_in(answer, candidates, whole.lines)

    def format_of(one: Labelled) -> TextFormat:
        where = UnderHeading() if one is candidates[-1] else _under_its_heading(one, whole.lines)
        return _format_of(one, candidates, where, where.region(probe.output), rule, probe)

    complete = [each for each in others if each.candidate.is_complete][-_MOST_RUNNERS_UP:]
    return replace(format_of(answer), runners_up=tuple(map(format_of, reversed(complete))))


def _under_its_heading(answer: Labelled, lines: list[OutputLine]) -> UnderHeading:
    """The region in which to look for this answer: from its heading to the next new heading.

    A heading that comes again below the answer is printed in a loop, and so marks no place.
    """
    headings = {k: words_of(line.text) for k, line in enumerate(lines) if rule_of_heading(line)}
    above = [words for k, words in headings.items() if k < answer.candidate.lines.start]
    below = [words for k, words in headings.items() if k > answer.candidate.lines.start]
    own = None if answer.heading is None else headings[answer.heading]
    return UnderHeading(None if own in below else own, frozenset(below) - frozenset(above))


def _learn_from_text(probe: Probe, rule: str, answer_text: str) -> TextFormat:
    size, output = len(probe.instance.jobs), probe.output
    where = FromText(answer_text, skips_numbers_before=True)
    region = where.region(output)
    found = find_candidates(region, size)
    if not found or found[0].lines.start > region.start:  # the text may follow its sequence
        where = FromText(answer_text)
        region = where.region(output)
        found = find_candidates(region, size)
    if not found:
        last = quoted(region.lines[region.start].text)
        raise InputError(f"no sequence is on or below {last}, the last line with --answer's text")

    above = find_candidates(Region(region.lines, 0, region.start), size)
    candidates = label_all(above + found, region.lines)
    answer = candidates[len(above)]
    if rule_of_label(answer_text) == WI:
        check_mdd_does_not_stand_in(answer, candidates, region.lines[region.start :])
    return _format_of(answer, candidates, where, region, rule, probe)


def _format_of(
    answer: Labelled,
    candidates: list[Labelled],
    where: UnderHeading | FromText,
    region: Region,
    rule: str,
    probe: Probe,
) -> TextFormat:
    layout, numbers = answer.candidate.layout, answer.candidate.numbers
    header = region.header_of(numbers) if layout.direction == "column" else ()
    lists = region.lists(layout, header)
    index = lists.index(numbers)
    from_end = index - len(without_brute_force(lists, region.lines))
    # Count from the end where possible: lines such as `Step 3: 2 1`, whose number varies from case
    # to case, mostly stand above the answer.
    is_told = isinstance(where, FromText)
    counts_from_top = (
        is_told
        or from_end >= 0
        or (index == 0 and (len(lists) > 1 or answer is not candidates[-1]))
    )
    total, doubt = None, ""
    if probe.scaled_output is not None:
        scaled = split_output(probe.scaled_output)
        total, doubt = learn_total(region.lines, scaled, answer, candidates, rule, probe.instance)
    sequences = sum(not each.candidate.is_in_file_order for each in candidates)
    return TextFormat(
        SequencePlace(where, layout, header, index if counts_from_top else from_end),
        answer.candidate.pattern,
        answer.candidate.first_id,
        _example(answer, region.lines),
        has_rivals=sequences > 1 and not is_told,
        label=_label_of(answer, region.lines),
        total=total,
        doubt=doubt,
    )


def _label_of(answer: Labelled, lines: list[OutputLine]) -> str:
    """The text that `--answer` would need, to point at this place."""
    first = answer.candidate.ids[0]
    before = lines[first.line].text[: first.column]
    label = (
        "".join(before.partition(":")[:2]) if words_of(before) else title_above(first.line, lines)
    )
    return " ".join(label.split())


def _example(answer: Labelled, lines: list[OutputLine]) -> str:
    line = quoted(lines[answer.candidate.lines.start].text)
    return line if answer.heading is None else f"{line} under {quoted(lines[answer.heading].text)}"

"""Which rule each candidate belongs to, going by its label or its heading."""

import re
from typing import NamedTuple

from wi_tui.checking.answers.candidates import Candidate
from wi_tui.checking.answers.lines import OutputLine, Words, title_above, words_of
from wi_tui.checking.answers.rules import METHODS, WI, rule_of_heading, rule_of_label, rules_in

_LABEL_AFTER = re.compile(r"\W*((?:[^\W\d]+\W?){1,3}?)\s*(?:[,)\]]|$)")  # "3 1 2  <- EDD order"


class Labelled(NamedTuple):
    """A candidate, with what the program calls it."""

    candidate: Candidate
    words: Words  # before it on its line, or else on the line above
    rule: str | None  # one of the METHODS
    heading: int | None  # the line that gives the rule, if that is a heading
    is_iteration: bool  # whether it follows an unfinished list of the same layout


def label_all(candidates: list[Candidate], lines: list[OutputLine]) -> list[Labelled]:
    """Each candidate with the rule that its line names, or else its column, or else its heading."""
    labelled: list[Labelled] = []
    for candidate in candidates:
        previous, first = labelled[-1] if labelled else None, candidate.ids[0]
        before = lines[first.line].text[: first.column]
        words = words_of(before) or words_of(title_above(first.line, lines))
        rule = _rule_on_line(candidate, lines) or _rule_of_column(candidate, candidates, lines)
        rule, heading = (rule, None) if rule else _rule_above(candidate, previous, lines)
        rule = rule if rule in METHODS else None
        is_iteration = (
            previous is not None
            and previous.candidate.layout == candidate.layout
            and not previous.candidate.is_complete
        )
        labelled.append(Labelled(candidate, words, rule, heading, is_iteration))
    return labelled


def _rule_on_line(candidate: Candidate, lines: list[OutputLine]) -> str | None:
    first, last = candidate.ids[0], candidate.ids[-1]
    after = _LABEL_AFTER.match(lines[last.line].text[last.column + len(last.text) :][:40])
    rule_after = after and len(candidate.lines) == 1 and rule_of_label(after[1])
    return rule_of_label(lines[first.line].text[: first.column]) or rule_after or None


def _rule_of_column(
    candidate: Candidate, candidates: list[Candidate], lines: list[OutputLine]
) -> str | None:
    """Its rule, in a table whose header names one for each column of jobs."""
    if candidate.layout.direction != "column":
        return None
    rules = rules_in(title_above(candidate.lines[0], lines))
    if len(rules) < 2:
        return None
    columns = [each for each in candidates if each.lines == candidate.lines]
    return rules[columns.index(candidate)] if len(rules) == len(columns) else None


def _rule_above(
    candidate: Candidate, previous: Labelled | None, lines: list[OutputLine]
) -> tuple[str | None, int | None]:
    """The rule that holds from further up, and the line of its heading if it has one."""
    rule, heading = None, None
    if previous and _goes_on_from(candidate, previous):
        rule, heading = previous.rule, previous.heading
    for k in range(previous.candidate.lines.stop if previous else 0, candidate.lines.start):
        named = rule_of_heading(lines[k])
        # Under W-I's heading, a line such as "Sort by EDD" tells of W-I's own work.
        if named in METHODS or (named and rule != WI):
            rule, heading = named, k
        elif heading is not None and _is_heading_like(lines[k], lines[heading]):
            rule, heading = None, None
    return rule, heading


def _goes_on_from(candidate: Candidate, previous: Labelled) -> bool:
    """Whether this candidate belongs to the same rule as the one before it.

    It does if that one was unfinished work, such as `Step 2: 3 1`, or if they are the same order,
    printed once as a line and once as a table.
    """
    before = previous.candidate
    is_same_order = before.order == candidate.order
    if previous.heading is None:
        return is_same_order and candidate.layout.direction == "column"
    is_work = not before.is_complete or before.is_in_file_order or previous.is_iteration
    return is_work or (is_same_order and before.layout.direction != candidate.layout.direction)


def _is_heading_like(line: OutputLine, heading: OutputLine) -> bool:
    """Whether it has the same ornament, as `== My method ==` has beside `== EDD ==`."""
    ornament = re.match(r"\s*([^\w\s]+)", heading.text)
    has_it = ornament is not None and line.text.lstrip().startswith(ornament[1])
    return has_it and not line.numbers and bool(words_of(line.text))

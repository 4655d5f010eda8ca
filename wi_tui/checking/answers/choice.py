"""Which candidate is the answer: the last, unless the program's own labels say otherwise."""

import re

from wi_tui.checking.answers.labels import Labelled
from wi_tui.checking.answers.lines import OutputLine
from wi_tui.checking.answers.rules import MDD, WI, rule_of_heading, rule_of_label
from wi_tui.core.errors import InputError
from wi_tui.text import clip

_WORDS_FOR_BEST = {"optimal", "optimum", "best"}
_BEST_RULE = re.compile(r"\bbest (rule|method|heuristic|algorithm)|\bwinner", re.IGNORECASE)
_WORDS_FOR_WORK = {"initial", "start", "sorted", "iteration", "step", "pass", "current", "swap"}


def choose(
    candidates: list[Labelled], lines: list[OutputLine], rule: str, edd_order: list[int]
) -> Labelled:
    """The answer of a program that is asked for this rule."""
    own = [each for each in candidates if each.rule in (None, rule)]
    # Students call their result "optimal" too, so such a word counts only after a named result.
    not_the_best = [each for each in own if not _is_called_the_best(each, lines)]
    if not_the_best and _is_named_result(not_the_best[-1], edd_order):
        return not_the_best[-1]
    if own and own[-1] is candidates[-1]:
        return own[-1]
    return ([each for each in own if not each.is_input] or candidates)[-1]


def _is_called_the_best(labelled: Labelled, lines: list[OutputLine]) -> bool:
    """`Best sequence` and `Best rule: W-I` may be any rule's. `Best W-I sequence` is W-I's."""
    if labelled.rule is None:
        return bool(_WORDS_FOR_BEST.intersection(labelled.words))
    line = labelled.candidate.lines.start if labelled.heading is None else labelled.heading
    return bool(_BEST_RULE.search(lines[line].text))


def _is_named_result(labelled: Labelled, edd_order: list[int]) -> bool:
    """Whether it bears the rule's name, and is no step on the way to the result."""
    is_under_a_banner = labelled.heading is not None and labelled.candidate.order == edd_order
    is_work = labelled.is_input or is_under_a_banner or _WORDS_FOR_WORK.intersection(labelled.words)
    return labelled.rule is not None and not is_work


def check_mdd_does_not_stand_in(
    answer: Labelled, candidates: list[Labelled], lines: list[OutputLine]
) -> None:
    """Raise InputError if the answer is MDD's, in a program that has a place for W-I's too.

    The two rules give one sequence, so a W-I that is not written yet would pass.
    """
    if answer.rule != MDD:
        return
    first = next(each for each in candidates if each.heading == answer.heading)
    follows_a_table = first is not answer and first.candidate.layout.direction == "column"
    if answer.heading is not None and follows_a_table:
        return  # it may be that table's sequence, but as well the program's own result
    for line in lines:
        label, colon, _ = line.text.partition(":")
        if (rule_of_label(label) if colon else rule_of_heading(line)) == WI:
            shown = clip(" ".join(line.text.split()), 50)
            raise InputError(f"no sequence of all the jobs goes with '{shown}', only MDD's")

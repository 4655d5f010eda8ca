"""Which candidate is the answer. It is never chosen for being right."""

import re

from wi_tui.checking.answers.labels import Labelled
from wi_tui.checking.answers.lines import OutputLine, quoted
from wi_tui.checking.answers.rules import MDD, WI, is_only_a_name, rule_of_heading, rule_of_label
from wi_tui.checking.by_content import is_plain_sort
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance

# A program that compares rules may end with `Best: …`. That often equals W-I's sequence, so its
# numbers cannot show that it is not W-I's own line. Only these words can.
_WORDS_FOR_BEST = {"optimal", "optimum", "best"}
_BEST_RULE = re.compile(r"\bbest (rule|method|heuristic|algorithm)|\bwinner", re.IGNORECASE)
_WORDS_FOR_WORK = {"iteration", "step", "pass", "current", "swap"}
_WORDS_FOR_A_RESULT = {"sequence", "order", "schedule", "result", "answer", "solution", "final"}


def in_the_running(
    candidates: list[Labelled], lines: list[OutputLine], rule: str, probe: Instance
) -> list[Labelled]:
    """The candidates that could be the answer for this rule. The last of them is taken."""
    own = [each for each in candidates if (each.rule or _bare_name(each, lines)) in (None, rule)]
    # A plain sort is the input or another rule, unless the program flatly calls it `W-I:`.
    results = [
        each
        for each in own
        if not is_plain_sort(each.candidate.order, probe) or _bare_name(each, lines)
    ]
    # Students call their own result "optimal" too. So such a line is passed over only if another is
    # labelled as W-I's result.
    not_the_best = [each for each in results if not _is_called_the_best(each, lines)]
    if not_the_best and _is_named_result(not_the_best[-1]):
        return not_the_best
    if results:
        return results
    # Only plain sorts and other rules are left. One labelled like `Sequence: 1 2 3` is the answer.
    # Else the answer is another method's line, as in a program that has only MDD.
    claimed = [each for each in own if _WORDS_FOR_A_RESULT.intersection(each.words[:1])]
    methods = [each for each in candidates if not is_plain_sort(each.candidate.order, probe)]
    return (claimed or methods or own or candidates)[-1:]


def _bare_name(labelled: Labelled, lines: list[OutputLine]) -> str | None:
    """The rule, if its name is the whole label: `EDD:`, but not `EDD with swaps:`."""
    first = labelled.candidate.ids[0]
    label = lines[first.line].text[: first.column]
    return rule_of_label(label) if is_only_a_name(label) else None


def _is_called_the_best(labelled: Labelled, lines: list[OutputLine]) -> bool:
    """Whether it is given as the best of several rules, as `Best sequence` or `Best rule: W-I` is.

    `Best W-I sequence` is not: that is W-I's own result.
    """
    if labelled.rule is None:
        return bool(_WORDS_FOR_BEST.intersection(labelled.words))
    line = labelled.candidate.lines.start if labelled.heading is None else labelled.heading
    return bool(_BEST_RULE.search(lines[line].text))


def _is_named_result(labelled: Labelled) -> bool:
    """Whether it bears the rule's name, and is not like `W-I iteration 3`."""
    return labelled.rule is not None and not _WORDS_FOR_WORK.intersection(labelled.words)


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
        return  # a sequence below MDD's table may be the program's own result
    for line in lines:
        label, colon, _ = line.text.partition(":")
        if (rule_of_label(label) if colon else rule_of_heading(line)) == WI:
            raise InputError(
                f"no sequence of all the jobs goes with {quoted(line.text)}, only MDD's"
            )

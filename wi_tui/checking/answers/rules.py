"""Which scheduling rule a label or a heading names."""

import re
from itertools import pairwise

from wi_tui.checking.answers.lines import OutputLine, text_lines, with_numbers, words_of
from wi_tui.checking.by_content import is_plain_sort
from wi_tui.checking.cases import PROBES, as_instance
from wi_tui.study.rules import RULES, Rule


def _is_plain_sort(rule: Rule) -> bool:
    probe = as_instance(PROBES[0])
    return is_plain_sort([probe.jobs.index(job) for job in rule.order(probe, "edd")], probe)


WI, MDD, BRUTE_FORCE = "W-I", "MDD", "brute force"
METHODS = (WI, MDD, BRUTE_FORCE, *(rule.title for rule in RULES if not _is_plain_sort(rule)))
"""The rules that are no plain sort. Only a label can tell their sequences apart."""

ASKED_FOR = {"wi": WI, "mdd": MDD}
"""The rule that each value of `--rule` asks for."""

_SPELLINGS = {
    WI: r"wilkerson(?:\W{1,3}|_|\sand\s)?(?:irwin)?|irwin|w\s?[-–&/+.]\s?i|wi",
    MDD: r"mdd|modified.?due.?dates?",
    **{rule.title: rule.spellings for rule in RULES},
    BRUTE_FORCE: r"brute.?force|exhaustive|branch.{1,5}bound|dynamic.?programming",
}
_ANY_SPELLING = "|".join(f"({spelling})" for spelling in _SPELLINGS.values())
# A name may be part of `edd_order` or `eddOrder`, but not of `with` or `wedding`.
_NAME = re.compile(rf"(?:(?<![A-Za-z])|(?<=[a-z])(?=[A-Z]))(?i:{_ANY_SPELLING})(?![a-z])")
# After these words a rule is only spoken of: "Final order (same as MDD)" is not MDD's.
_REFERS_TO = re.compile(r"\b(?:than|as|after|beats?|match\w*|equal\w*)\b", re.IGNORECASE)
_MOST_WORDS = 8  # in a heading
_LONGEST_LABEL = 200  # characters
_ENUMERATOR = re.compile(r"^\W*(?:[^\W\d]+ )?\d\d?[.):]")  # "2) ", "Method 2: "


def rules_in(text: str) -> list[str]:
    """Each rule that the text names, in order."""
    names = list(_SPELLINGS)
    return list(dict.fromkeys(names[(match.lastindex or 1) - 1] for match in _NAME.finditer(text)))


def rule_of_label(label: str) -> str | None:
    """The rule whose result stands beside this label, if it says."""
    if len(label) > _LONGEST_LABEL:  # a long sequence may stand in the middle
        label = f"{label[: _LONGEST_LABEL // 2]} {label[-_LONGEST_LABEL // 2 :]}"
    rules = rules_in(_REFERS_TO.split(label)[0])
    methods = [rule for rule in rules if rule in METHODS]  # "EDD + W-I" is W-I's
    return next(iter(methods or rules), None)


def is_only_a_name(label: str) -> bool:
    """Whether the label is a rule's name and nothing else, as `W-I:` is."""
    return not words_of(_NAME.sub("", label))


def rule_of_heading(line: OutputLine) -> str | None:
    """The rule that this line is the heading of, if it is short and names just one."""
    if len(line.numbers) > 1 or len(line.text) > _LONGEST_LABEL:
        return None
    text = _ENUMERATOR.sub("", line.text)
    if re.search(r"\d", text) or len(rules_in(text)) != 1 or len(words_of(text)) > _MOST_WORDS:
        return None
    return rule_of_label(text)


def split_output(output: str) -> list[OutputLine]:
    """The output's lines, with each rule's result on a line of its own."""
    return with_numbers([part for line in text_lines(output) for part in split_at_rules(line)])


def split_at_rules(line: str) -> list[str]:
    """A line such as `{'W-I': [2, 1], 'EDD': [1, 2]}`, as a line for each rule."""
    if line.count(":") + line.count("=") < 2:
        return [line]
    labels = [m for m in _NAME.finditer(line) if re.match(r"[^\d:=]*[:=]", line[m.end() :][:20])]
    cuts = [b.start() for a, b in pairwise(labels) if re.search(r"\d", line[a.end() : b.start()])]
    return [line[start:stop] for start, stop in pairwise([0, *cuts, len(line)])]

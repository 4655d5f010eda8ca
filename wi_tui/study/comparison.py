"""Choosing among the textbook rules: by their names, or by the order that they give."""

from collections.abc import Sequence
from typing import NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job
from wi_tui.study.rules import EDD, FCFS, RULES, SPT, Rule, SortTies, for_start


class Comparison(NamedTuple):
    """The rules that are asked for, and which of two equal jobs they take first."""

    rules: Sequence[Rule] = ()
    ties: SortTies = "edd"

    @property
    def measured(self) -> list[Rule]:
        """The rules that get a row among the measures. Three always do."""
        return list(dict.fromkeys([EDD, SPT, FCFS, *self.rules]))


NO_RULES = Comparison()


def rule_named(name: str) -> Rule | None:
    """The rule that has this name, in any case."""
    return next((rule for rule in RULES if name.lower().replace("_", "-") in rule.names), None)


def rules_named(names: str) -> list[Rule]:
    """The rules in a list such as `lpt,CR`, each once. Raises InputError for an unknown name."""
    rules: list[Rule] = []
    for name in names.replace(",", " ").split() or [names]:
        if name.lower() == "all":
            rules += RULES
        elif rule := rule_named(name):
            rules.append(rule)
        else:
            listed = ", ".join(rule.name for rule in RULES)
            raise InputError(f"there is no rule {name[:30]!r}; the rules are {listed}, or all")
    return list(dict.fromkeys(rules))


def rules_that_give(sequence: Sequence[Job], instance: Instance) -> list[Rule]:
    """The rules whose order this is, with equal jobs taken in either way."""

    def gives(rule: Rule, ties: SortTies) -> bool:
        pairs = zip(rule.order(instance, ties), sequence, strict=True)
        return all((i.t, i.d) == (j.t, j.d) for i, j in pairs)

    rules = (rule for rule in RULES if gives(rule, "edd") or gives(rule, "given"))
    return [for_start(rule, instance.start) for rule in rules]

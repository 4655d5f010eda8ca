"""The options that ask for the textbook rules."""

from typing import Annotated

from typer import Option

from wi_tui.core.errors import naming_option
from wi_tui.study.comparison import Comparison, rules_named
from wi_tui.study.rules import RULES, SortTies

RulesOption = Annotated[
    str | None,
    Option(
        metavar="LIST",
        help=f"Work these rules out too: all, or any of {', '.join(rule.name for rule in RULES)}.",
    ),
]
SortTiesOption = Annotated[
    SortTies, Option(help="In those rules, equal jobs go by EDD order, or as they are given.")
]


def comparison_of(rules: str | None, ties: SortTies) -> Comparison:
    """What the two options ask for. Raises InputError for an unknown rule."""
    with naming_option("--rules"):
        return Comparison(() if rules is None else rules_named(rules), ties)

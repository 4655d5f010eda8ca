"""The words beside a list's numbers.

Where every number has the same word, as in `4 days`, it can be dropped. Where the words differ,
as in `March 20, April 2` or `2 hours, 30 min`, they carry meaning. That holds in any language.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from wi_tui.asking.tokens import TextLine, Token
from wi_tui.jobfiles import unit_in

_SHORTEST_STEM = 3  # letters, so that `day` is `days`, but `m` is not `months`
_FEW_JOBS = 3


class Beside(NamedTuple):
    """The words before one number, and after it."""

    before: str = ""
    after: str = ""

    def around(self, number: str) -> str:
        """The number with its words."""
        return f"{self.before} {number} {self.after}".strip()


def differing_words(
    numbers: Sequence[Token], lines: Sequence[TextLine], names: Iterable[str] = ()
) -> list[Beside]:
    """The words beside each number, if they differ. Those of the jobs' names do not count."""
    by_number = {line.number: line for line in lines}
    in_names = {word for name in names for word in name.split()}
    # Only a column's cells are taken whole. In a list along a line, the first may hold a label too.
    is_a_column = len({token.line for token in numbers}) == len(numbers)
    has_cells = is_a_column and all(
        _has_its_own_cell(token, by_number[token.line]) for token in numbers if token.text
    )
    words_of = _in_its_cell if has_cells else _next_to_it
    found = [words_of(token, by_number[token.line], in_names) for token in numbers]

    def carry_meaning(words: list[str]) -> bool:
        """Of one word for each number. A number that is missing has no say."""
        words = [word for word, token in zip(words, numbers, strict=True) if token.text]
        return _differ(words) and (has_cells or _are_like_units(words, bool(in_names)))

    keeps_before = carry_meaning([each.before for each in found])
    keeps_after = carry_meaning([each.after for each in found])
    if keeps_before or keeps_after:
        return [
            Beside(before if keeps_before else "", after if keeps_after else "")
            for before, after in found
        ]
    # Letters that are joined to a number are its unit, even if only some numbers have one.
    units_differ = _differ([token.unit for token in numbers if token.text])
    return [Beside(after=token.unit) for token in numbers] if units_differ else []


def unit_of(numbers: Sequence[Token], lines: Sequence[TextLine]) -> str:
    """The unit of time that follows every one of these numbers, or "" if there is none."""
    by_number = {line.number: line for line in lines}
    words = {_next_to_it(token, by_number[token.line], set()).after for token in numbers}
    units = {"" if word.isupper() else unit_in(word) for word in words}  # D may be a name
    return units.pop() if len(units) == 1 else ""


def _has_its_own_cell(number: Token, line: TextLine) -> bool:
    return len(line.cells) > 1 and sum(each.cell == number.cell for each in line.numbers) == 1


def _in_its_cell(number: Token, line: TextLine, in_names: set[str]) -> Beside:
    words = [each for each in line.tokens if each.cell == number.cell and each.text not in in_names]
    before = [each.text for each in words if each.order < number.order]
    after = [each.text for each in words if each.order > number.order]
    return Beside(" ".join(before), " ".join([number.unit, *after]).strip())


def _next_to_it(number: Token, line: TextLine, in_names: set[str]) -> Beside:
    def word_at(order: int) -> str:
        place = order - line.tokens[0].order
        token = line.tokens[place] if 0 <= place < len(line.tokens) else number
        is_its_word = token.cell == number.cell and not (token.is_number or token.text in in_names)
        return token.text if is_its_word else ""

    return Beside(word_at(number.order - 1), number.unit or word_at(number.order + 1))


def _are_like_units(words: Sequence[str], has_names: bool) -> bool:
    """Whether words that only stand next to the numbers, and in no cell with them, belong to them.

    A word that only some have is a label or an "and". Words of which no two are alike are more
    likely names, unless there are few of them and the jobs have other names.
    """
    are_unique = len(set(words)) == len(words)
    return all(words) and (not are_unique or (has_names and len(words) <= _FEW_JOBS))


def _differ(words: Sequence[str]) -> bool:
    """Whether they are not all one word, in any case, and in the singular or the plural."""
    stem, *others = sorted({word.casefold() for word in words}, key=len)
    return any(len(stem) < _SHORTEST_STEM or not word.startswith(stem) for word in others)

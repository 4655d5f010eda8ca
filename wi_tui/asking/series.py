"""The lists that a text's numbers form: down its columns, along its lines, or in a stream."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from statistics import mode
from typing import NamedTuple

from wi_tui.asking.tokens import TextLine, Token
from wi_tui.jobfiles import count_up
from wi_tui.text import clip

_MOST_SERIES = 40
_SURELY_JOBS = 6  # with this many rows, the rows are jobs and the columns are quantities
_MOST_STRIDE = 12  # the most numbers that one job may have in a stream


class Series(NamedTuple):
    """Numbers that might be one quantity of all the jobs."""

    tokens: Sequence[Token]
    place: str  # where they stand, in words
    is_last_resort: bool = False  # nothing in the text shows that they belong together

    @property
    def counts_up(self) -> bool:
        """Whether it goes 1, 2, 3, as the numbers of jobs do."""
        return count_up([token.text for token in self.tokens])

    @property
    def is_likely(self) -> bool:
        """Whether nothing speaks against its being t or d."""
        return not (self.is_last_resort or self.counts_up)

    def could_go_with(self, other: "Series") -> bool:
        """Whether the two could be t and d: they are equally long, and share no number."""
        return len(self.tokens) == len(other.tokens) and not _orders(self) & _orders(other)


def find_series(lines: list[TextLine]) -> list[Series]:
    """Each series that has another to go with it, the likeliest first."""
    tokens = [token for line in lines for token in line.tokens]
    runs = [list(run) for is_run, run in groupby(tokens, lambda each: each.is_number) if is_run]
    found = [each for block in _blocks(lines) for each in _columns(block, lines)]
    height, width = len(found[0].tokens) if found else 0, len(found)
    is_tall = height >= _SURELY_JOBS and height > width
    layouts = (_along_lines(lines), _runs(runs, tokens), _after_words(tokens), _strides(runs))
    for layout in layouts:
        for series in layout:
            if is_tall and len(series.tokens) <= width:
                continue  # it is one of the rows of a tall table
            if len(found) < 2 * _MOST_SERIES and not any(_repeats(series, old) for old in found):
                found.append(series)
    paired = [
        each for each in found if len(each.tokens) > 1 and any(map(each.could_go_with, found))
    ]
    if sum(each.is_likely for each in paired) > 1:
        paired = [each for each in paired if not each.is_last_resort]
    paired.sort(key=lambda each: (each.is_last_resort, each.counts_up, -len(each.tokens)))
    return paired[:_MOST_SERIES]


def _orders(series: Series) -> set[int]:
    return {token.order for token in series.tokens if token.text}


def _repeats(new: Series, old: Series) -> bool:
    """Whether the new series is the old one, give or take a number from a title or a total."""
    size = len(new.tokens)
    if abs(size - len(old.tokens)) > 1:
        return False
    shared = len(_orders(new) & _orders(old))
    is_the_same = shared == size and size == len(old.tokens)
    return is_the_same or (size > 3 and shared >= size - 1)  # short ones may overlap by chance


def _is_worth_listing(count: int, length: int) -> bool:
    """Two lines of ten numbers are two series of ten, and hardly ten series of two."""
    return count < 3 * length


# A row for each job


def _blocks(lines: list[TextLine]) -> list[list[TextLine]]:
    """The paragraphs that have several lines of numbers, and then all of those together.

    So `Answer: 3 1 2` below an empty line is in no block, but a table may be double-spaced.
    """
    paragraphs = groupby(enumerate(lines), lambda pair: pair[1].number - pair[0])
    numeric = ([line for _, line in each if line.numbers] for _, each in paragraphs)
    tall = [each for each in numeric if sum(len(line.numbers) > 1 for line in each) > 1]
    if len(tall) > 1:
        return [*tall[:_MOST_SERIES], [line for each in tall for line in each]]
    return tall or [[line for line in lines if line.numbers]]


def _columns(block: list[TextLine], lines: list[TextLine]) -> list[Series]:
    """The k-th number of each row. The table runs from its first usual row to its last."""
    wide = [line for line in block if len(line.numbers) > 1]
    if len(wide) < 2:
        return []
    usual = mode(map(_pattern, reversed(wide)))
    inside = [k for k, line in enumerate(block) if _pattern(line) == usual]
    rows, width = block[inside[0] : inside[-1] + 1], usual.count("9")
    if not _is_worth_listing(width, len(rows)):
        return []
    return _columns_of_cells(block, rows, lines) or [
        Series([_kth_number(row, k, width) for row in rows], f"column {k + 1} of the numbers")
        for k in range(width)
    ]


def _pattern(line: TextLine) -> str:
    """The line from its first number to its last, with 9 for a number and a for any words."""
    kinds = "".join("9" if token.is_number else "a" for token in line.tokens)
    return re.sub("a+", "a", kinds.strip("a"))


def _kth_number(row: TextLine, k: int, width: int) -> Token:
    """In a row with too few or too many numbers it may be the wrong one, so it gets a `?`."""
    if k >= len(row.numbers):
        return _missing(row)
    token = row.numbers[k]
    return token if len(row.numbers) == width else token._replace(text=f"{token.text}?")


def _missing(row: TextLine) -> Token:
    return Token("", True, row.number, row.tokens[-1].order, -1)


def _columns_of_cells(
    block: list[TextLine], rows: list[TextLine], lines: list[TextLine]
) -> list[Series]:
    """Where tabs or the like part the cells, an empty cell shows just which number is missing."""
    # The first or last job may lack a number. Unlike a title, it still has the usual cells.
    width = mode(len(row.cells) for row in rows)
    inside = range(rows[0].number, rows[-1].number + 1)
    rows = [line for line in block if line.number in inside or _is_like_a_job(line, width)]
    by_cell = [{t.cell: t for t in row.numbers if _is_alone(t, row)} for row in rows]
    counts = Counter(cell for row in by_cell for cell in row)
    cells = sorted(cell for cell, count in counts.items() if 2 * count > len(rows))
    # Some people add tabs just to line text up. A quantity then shifts from cell to cell.
    is_ragged = any(row.keys() - set(cells) and set(cells) - row.keys() for row in by_cell)
    if len(cells) < 2 or is_ragged:
        return []
    above = [line.cells for line in lines if line.number < rows[0].number]
    headings = above[-1] if above and len(above[-1]) > cells[-1] else []
    return [
        Series(
            [found.get(cell) or _missing(row) for row, found in zip(rows, by_cell, strict=True)],
            f"under '{clip(headings[cell], 20)}'"
            if headings and headings[cell]
            else f"column {cell + 1}",
        )
        for cell in cells
    ]


def _is_like_a_job(line: TextLine, width: int) -> bool:
    """Whether the line has the table's number of cells, and one of them begins with a number."""
    return width > 1 and len(line.cells) == width and any(cell[:1].isdigit() for cell in line.cells)


def _is_alone(number: Token, line: TextLine) -> bool:
    """Whether the number is the only one in its cell, as in `8`, `8 days` or `day 8`."""
    return sum(each.cell == number.cell for each in line.numbers) == 1


# A line for each quantity, or a stream


def _along_lines(lines: list[TextLine]) -> Iterator[Series]:
    """The numbers of each line. Between tabs, an empty cell is a number that is missing."""
    lengths = Counter(len(line.numbers) for line in lines)
    for line in lines:
        size = len(line.numbers)
        if size > 1 and _is_worth_listing(lengths[size], size):
            label = " ".join(t.text for t in line.tokens if t.order < line.numbers[0].order)
            yield Series(_with_gaps(line), _after(label) if label else f"line {line.number}")


def _with_gaps(line: TextLine) -> list[Token]:
    tokens = line.numbers[:1]
    for before, token in pairwise(line.numbers):
        tokens += [_missing(line) for cell in line.cells[before.cell + 1 : token.cell] if not cell]
        tokens.append(token)
    return tokens


def _runs(runs: list[list[Token]], tokens: list[Token]) -> Iterator[Series]:
    """Each unbroken run of numbers, and the k-th number of each of the runs of the usual length."""
    lengths = Counter(map(len, runs))
    for run, after in zip(runs, [*runs[1:], []], strict=False):
        if len(run) > 1 and _is_worth_listing(lengths[len(run)], len(run)):
            first = run[0].order
            before = [each for each in tokens[max(first - 3, 0) : first] if not each.is_number]
            words = [each.text for each in before if each.line == before[-1].line]
            place = _after(" ".join(words)) if words else f"from line {run[0].line}"
            if len(after) == 1 and after[0].order == run[-1].order + 2:  # as in "8, 9 and 6"
                yield Series(run + after, place)
            yield Series(run, place)
    if usual := mode([len(run) for run in runs if len(run) > 1] or [0]):
        groups = [run for run in runs if len(run) == usual]
        for k in range(usual if _is_worth_listing(usual, len(groups)) else 0):
            yield Series([run[k] for run in groups], f"number {k + 1} of each group")


def _after_words(tokens: list[Token]) -> Iterator[Series]:
    """The numbers that follow one and the same word, as in `A takes 8, B takes 9` or `p1 = 8`."""
    by_word: dict[str, list[Token]] = {}
    for word, token in pairwise(tokens):
        if token.is_number and not word.is_number:
            by_word.setdefault(re.sub(r"\d|_\w$", "", word.text).casefold(), []).append(token)
    return (
        Series(found, f"after each '{clip(word, 20)}'")
        for word, found in by_word.items()
        if found[1:]
    )


def _strides(runs: list[list[Token]]) -> Iterator[Series]:
    """In a long run, every second number, every third and so on; or the run cut into parts."""
    run = max(runs, key=len, default=[])
    is_all = len(runs) == 1
    for stride in range(2, min(len(run) // 2, _MOST_STRIDE) + 1):
        if len(run) % stride:
            continue
        parts = [Series(run[k::stride], f"number {k + 1} of every {stride}") for k in range(stride)]
        if any(part.counts_up for part in parts):  # the jobs' numbers confirm this stride
            yield from parts
        elif is_all and stride <= 3:
            size = len(run) // stride
            cuts = (
                Series(run[k * size : (k + 1) * size], f"part {k + 1} of {stride}")
                for k in range(stride)
            )
            yield from _as_last_resort([*parts, *cuts])


def _as_last_resort(series: Iterable[Series]) -> Iterator[Series]:
    return (each._replace(is_last_resort=True) for each in series)


def _after(words: str) -> str:
    return f"after '{clip(words, 24)}'"

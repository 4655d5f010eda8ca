"""The jobs' names: the words that stand with the chosen numbers. In doubt there are none."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, takewhile

from wi_tui.asking.tokens import TextLine, Token
from wi_tui.jobfiles import count_up

_MOST_CELLS = 12  # how many of a row's cells are tried as the name
_MOST_LINES_ABOVE = 6

Tokens = Sequence[Token]


def find_names(lines: list[TextLine], t: Tokens, d: Tokens) -> list[str] | None:
    """A distinct name for each job, or None if the text does not plainly have any."""
    is_sideways = max(t[0].order, d[0].order) > min(t[-1].order, d[-1].order)
    if t is d:  # the other list was typed
        is_sideways = t[-1].order - t[0].order < len(t)
    if is_sideways:
        candidates = _above(lines, min(t[0], d[0], key=lambda token: token.order), len(t))
    else:
        candidates = _beside(lines, list(zip(t, d, strict=True)))
    return next((names for names in candidates if _could_be_names(names)), None)


def _could_be_names(names: list[str]) -> bool:
    """They must be distinct. Bare numbers are another quantity, unless they count up."""
    has_letters = all(any(map(str.isalpha, name)) for name in names)
    return len(set(names)) == len(names) and (has_letters or count_up(names))


def _beside(lines: list[TextLine], jobs: list[tuple[Token, Token]]) -> Iterator[list[str]]:
    """Each job's numbers stand together: try its other cells, then the words before them."""
    by_number = {line.number: line for line in lines}
    rows = [by_number[t.line] for t, _ in jobs]
    if len({row.number for row in rows}) == len(rows) and all(row.cells[1:] for row in rows):
        chosen = {token.cell for job in jobs for token in job}
        for k in range(min(_MOST_CELLS, *(len(row.cells) for row in rows))):
            if k not in chosen:
                yield [row.cells[k] for row in rows]

    tokens = [token for line in lines for token in line.tokens]
    leads = _up_to_the_name(_leads(tokens, jobs))
    if not all(leads):
        return
    name_lines = {lead[-1].line for lead in leads}
    if len(name_lines) < len(leads):
        yield from _within_a_line(leads)
        return
    # If each cell has its own line and the text ends in a word, each name may come after its job's
    # numbers. The word before them would then be the name of the job before.
    last = max(token.order for token in jobs[-1])
    rest = [token for token in tokens if token.order > last]
    ends_in_words = bool(rest) and not any(token.is_number for token in rest)
    names_stand_alone = leads[-1][-1].line < min(token.line for token in jobs[-1])
    if not (ends_in_words and names_stand_alone):
        yield [_text(_name_at_end(lead)) for lead in leads]


def _leads(tokens: list[Token], jobs: list[tuple[Token, Token]]) -> list[list[Token]]:
    """What stands before each job's numbers. The rest of an earlier job's line is that job's."""
    by_order = {token.order: token for token in tokens}
    leads, begin, earlier_line = [], 0, 0
    for job in jobs:
        first, last = sorted(job, key=lambda token: token.order)
        lead = [by_order[k] for k in range(begin, first.order) if k in by_order]
        leads.append([t for t in lead if t.line == first.line or t.line != earlier_line])
        begin, earlier_line = last.order + 1, last.line
    return leads


def _up_to_the_name(leads: list[list[Token]]) -> list[list[Token]]:
    """Without what follows each name: words that all jobs have, and their other numbers."""
    while all(leads):
        ends = [lead[-1] for lead in leads]
        texts = [token.text for token in ends]
        is_quantity = all(token.is_number for token in ends) and not count_up(texts)
        if not is_quantity and len(set(texts)) > 1:
            break
        for lead in leads:
            lead.pop()
    return leads


def _name_at_end(lead: Tokens) -> Tokens:
    """The last word or number, and the words before it on its line: `Pump housing`, or `Job 1`."""
    *before, last = lead
    more = takewhile(lambda word: word.line == last.line and not word.is_number, reversed(before))
    return [*reversed(list(more)), last]


def _within_a_line(leads: Sequence[Tokens]) -> Iterator[list[str]]:
    """Several jobs share a line, so a name is one word, perhaps after one that all have."""
    if len({len(lead) for lead in leads[1:]}) > 1:  # some names have several words
        return
    before = {lead[-2].text if len(lead) > 1 else "" for lead in leads}
    has_common_word = len(before) == 1 and any(map(str.isalpha, min(before)))
    yield [_text(lead[-2:] if has_common_word else lead[-1:]) for lead in leads]


def _above(lines: list[TextLine], first: Token, size: int) -> Iterator[list[str]]:
    """Each quantity has its own line or run: the names stand together, before the first of them."""
    above = [line for line in lines if line.number < first.line]
    for line in reversed(above[-_MOST_LINES_ABOVE:]):
        cells, words = list(filter(None, line.cells)), [token.text for token in line.tokens]
        if len(cells) - size in (0, 1) and len(cells) > 1:  # perhaps after a label
            yield cells[-size:]
        pairs = words[-2 * size :]
        if len(pairs) == 2 * size and len(set(pairs[::2])) == 1:  # Job 1 Job 2
            yield [f"{pairs[0]} {each}" for each in pairs[1::2]]
    before = [token for line in lines for token in line.tokens if token.order < first.order]
    yield from _runs_of_one_shape(before, size)


def names_in_a_row(tokens: Tokens, size: int) -> list[str] | None:
    """So many names, one after another, wherever they stand. None if there are none."""
    return next(filter(_could_be_names, _runs_of_one_shape(tokens, size)), None)


def _runs_of_one_shape(tokens: Tokens, size: int) -> Iterator[list[str]]:
    """Such as A B C, or J1 J2 J3, perhaps after a label j."""
    for _, run in groupby((token.text for token in tokens), _shape):
        if len(alike := list(run)) - size in (0, 1):
            yield alike[-size:]


def _shape(word: str) -> str:
    """The word with 9 for each number in it, and a for each letter."""
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d]", "a", word))


def _text(words: Tokens) -> str:
    return " ".join(word.text for word in words)

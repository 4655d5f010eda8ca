"""The jobs' names: the words that stand with the chosen numbers, if each job has its own."""

import re
from collections.abc import Iterator, Sequence
from itertools import dropwhile, groupby, takewhile
from statistics import mode

from wi_tui.asking.tokens import Line, Token
from wi_tui.jobfiles.values.doubts import go_up_by_one

_MOST_CELLS = 12  # of a row, that are tried for the names
_MOST_LINES_ABOVE = 6

Words = Sequence[Token]


def find_names(lines: list[Line], t: Words, d: Words) -> list[str] | None:
    """A distinct name for each job, or None if the text has none."""
    is_sideways = max(t[0].order, d[0].order) > min(t[-1].order, d[-1].order)
    if is_sideways:
        candidates = _above(lines, min(t[0], d[0], key=lambda token: token.order), len(t))
    else:
        candidates = _beside(lines, list(zip(t, d, strict=True)))
    return next((names for names in candidates if _could_be_names(names)), None)


def _could_be_names(names: list[str]) -> bool:
    """They must be distinct. Bare numbers are another quantity, unless they count up."""
    has_letters = all(any(map(str.isalpha, name)) for name in names)
    return len(set(names)) == len(names) and (has_letters or go_up_by_one(names))


def _beside(lines: list[Line], jobs: list[tuple[Token, Token]]) -> Iterator[list[str]]:
    """Each job's numbers stand together: try its cells, then the words before its numbers."""
    by_number = {line.number: line for line in lines}
    rows = [by_number[t.line] for t, _ in jobs]
    if len({row.number for row in rows}) == len(rows) and all(row.cells[1:] for row in rows):
        chosen = {token.cell for job in jobs for token in job}
        for k in range(min(_MOST_CELLS, *(len(row.cells) for row in rows))):
            if k not in chosen:
                yield [row.cells[k] for row in rows]

    tokens = [token for line in lines for token in line.tokens]
    by_order = {token.order: token for token in tokens}
    firsts = [min(t.order, d.order) for t, d in jobs]
    starts = [0, *(max(t.order, d.order) + 1 for t, d in jobs[:-1])]
    spans = zip(starts, firsts, strict=True)
    leads = [[by_order[k] for k in range(*span) if k in by_order] for span in spans]
    first_lines = (by_order[first].line for first in firsts)
    on_own_line = [
        [token for token in lead if token.line == line]
        for lead, line in zip(leads, first_lines, strict=True)
    ]
    for each in (on_own_line, leads):
        yield _without_common_end(list(map(_first_words, _without_header(each))))
        yield [_text(_through_first_number(lead)) for lead in _without_header(each)]
    yield [
        _text(_first_words([t for t in row.tokens if t.order > max(a.order, b.order)]))
        for row, (a, b) in zip(rows, jobs, strict=True)
    ]


def _without_header(leads: Sequence[Words]) -> list[Words]:
    """Before the first job's name stands the header, unless the name begins a line."""
    first, *others = leads
    begins_a_line = (
        bool(first and others[0]) and first[0].line == first[-1].line < others[0][0].line
    )
    if begins_a_line:
        return [first, *others]
    # With as many lines as the second job has before its numbers; on one line, as many words.
    if first and others[0] and first[-1].line < others[0][0].line:
        height = len({token.line for token in others[0]})
        kept = sorted({token.line for token in first})[-height:]
        return [[token for token in first if token.line in kept], *others]
    sizes = [len(list(dropwhile(lambda token: token.is_number, lead))) for lead in others]
    return [first[max(len(first) - mode(sizes), 0) :], *others]


def _first_words(lead: Words) -> Words:
    """The first words that stand on one line."""
    words = list(takewhile(_is_word, dropwhile(lambda token: token.is_number, lead)))
    return [word for word in words if word.line == words[0].line]


def _through_first_number(lead: Words) -> Words:
    """`Job 1` or just `1`. A word before those may be the last job's unit: `days Job 2`."""
    words = list(takewhile(_is_word, lead))
    return lead[max(len(words) - 1, 0) : len(words) + 1]


def _without_common_end(names: list[Words]) -> list[str]:
    """Of `A takes` and `B takes`, just `A` and `B`."""
    while all(name[1:] for name in names) and len({name[-1].text for name in names}) == 1:
        names = [name[:-1] for name in names]
    return list(map(_text, names))


def _above(lines: list[Line], first: Token, size: int) -> Iterator[list[str]]:
    """Each quantity has its own line or run: the names stand together, before the first of them."""
    above = [line for line in lines if line.number < first.line]
    for line in reversed(above[-_MOST_LINES_ABOVE:]):
        cells, words = list(filter(None, line.cells)), [token.text for token in line.tokens]
        if len(cells) - size in (0, 1) and len(cells) > 1:
            yield cells[-size:]
        if len(words) >= 2 * size and len(set(words[-2 * size :: 2])) == 1:  # Job 1 Job 2
            yield [f"{words[-2]} {each}" for each in words[-2 * size + 1 :: 2]]
        if len(words) == size + 1:
            yield words[1:]
    words = [token.text for line in lines for token in line.tokens if token.order < first.order]
    for _, run in groupby(words, lambda word: re.sub(r"\d+", "9", re.sub(r"[^\W\d]", "a", word))):
        if len(alike := list(run)) - size in (0, 1):  # A B C, or J1 J2 J3, perhaps after a label j
            yield alike[-size:]
    if len(above) == size + 2:  # a cell a line: their heading, the names, and the next heading
        yield [_text(line.tokens) for line in above[1:-1]]


def _is_word(token: Token) -> bool:
    return not token.is_number


def _text(words: Words) -> str:
    return " ".join(word.text for word in words)

"""Notices of what the answers leave out of a text: words, a job, or other numbers."""

from collections import Counter
from collections.abc import Iterator, Sequence

from wi_tui.asking.tokens import Line, Token
from wi_tui.asking.words_beside import differing_words
from wi_tui.jobfiles.faults import Notice
from wi_tui.text import clip

_MOST_LINES_NAMED, _MOST_WORDS_NAMED = 6, 4


def notices_of_words(
    what: str, numbers: Sequence[Token], lines: Sequence[Line], names: Sequence[str]
) -> Iterator[Notice]:
    """A notice, if these numbers lose words that differ. `what` says which numbers they are."""
    beside = differing_words(numbers, lines, names)
    words = list(dict.fromkeys(clip(word, 16) for each in beside for word in each if word))
    if words:
        listed = ", ".join(words[:_MOST_WORDS_NAMED]) + (", …" if words[_MOST_WORDS_NAMED:] else "")
        yield Notice(
            f"the {what} have lost their words ({listed}), so they may be wrong; "
            "retype them all on one scale"
        )


def notices_of_missing_jobs(
    lines: Sequence[Line], t: Sequence[Token], d: Sequence[Token]
) -> Iterator[Notice]:
    """Where each job has a line: a notice for each line beside theirs that looks like one."""
    rows = {token.line for token in t}
    if len(rows) < len(t) or rows != {token.line for token in d}:
        return
    inside = [k for k, line in enumerate(lines) if line.number in rows]
    sizes = [len(lines[k].tokens) for k in inside]
    gap = lines[inside[1]].number - lines[inside[0]].number  # 2, if the table is double-spaced
    for line in lines[max(inside[0] - 1, 0) : inside[-1] + 2]:
        is_near = min(rows) - gap <= line.number <= max(rows) + gap
        with_digits = sum(any(map(str.isdigit, token.text)) for token in line.tokens)
        is_alike = min(sizes) - 1 <= len(line.tokens) <= max(sizes) + 1 and with_digits > 1
        if line.number not in rows and is_near and is_alike and line.numbers:
            quote = clip(" ".join(" ".join(line.cells).split()), 30)
            yield Notice(f"'{quote}' is not taken, so a job may be missing", line.number)


def notices_of_numbers(
    lines: Sequence[Line], taken: Sequence[Token], names: Sequence[str]
) -> Iterator[Notice]:
    """Which numbers of the text are in no job: on other lines, or beside those that were taken."""
    used_lines, used = {token.line for token in taken}, {token.order for token in taken}
    in_names = Counter(word for name in names for word in name.split())
    left_out: dict[bool, list[int]] = {False: [], True: []}
    for line in lines:
        others = Counter(token.text for token in line.numbers if token.order not in used)
        if any(in_names[text] < count for text, count in others.items()):
            left_out[line.number in used_lines].append(line.number)
    for is_beside, numbers in left_out.items():
        listed = ", ".join(map(str, numbers[:_MOST_LINES_NAMED]))
        if len(numbers) > _MOST_LINES_NAMED:
            listed += f" and {len(numbers) - _MOST_LINES_NAMED:,} more"
        where = f"{'lines' if len(numbers) > 1 else 'line'} {listed}"
        if numbers:
            yield Notice(f"the {'other ' if is_beside else ''}numbers on {where} are left out")

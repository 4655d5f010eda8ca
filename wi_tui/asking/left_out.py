"""Lines that look like jobs, and that the chosen lists leave out."""

from collections.abc import Iterator, Sequence

from wi_tui.asking.tokens import TextLine, Token
from wi_tui.text import clip


def lines_like_jobs(
    lines: Sequence[TextLine], t: Sequence[Token], d: Sequence[Token]
) -> Iterator[str]:
    """Where each job has a line: a sentence about each line beside theirs that looks like one."""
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
            yield f"Line {line.number}, '{quote}', is not taken, so a job may be missing."

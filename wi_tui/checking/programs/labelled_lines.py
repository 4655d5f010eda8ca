"""The labelled lines of a program's output, and the numbers that they give."""

import re
from typing import NamedTuple

from wi_tui.checking.answers.typed_sequence import SEQUENCE_LABELS, TOTAL_LABEL
from wi_tui.text import clip

_COLOUR = re.compile(r"\x1b\[[0-9;]*[A-Za-z]")
# A dash straight after a number, a letter or another dash joins two jobs, and is no minus sign.
_NUMBER = re.compile(r"(?:(?<![\w-])-)?[0-9]+(?:\.[0-9]+)?")
_NUMPY_TYPE = re.compile(r"\b(?:u?int|float)[0-9]+\b")  # as in `[np.int64(2), np.int64(3)]`
_MOST_WRAPPED_LINES = 100
_LABELS = (*SEQUENCE_LABELS, TOTAL_LABEL)


class LabelledLine(NamedTuple):
    """A line that has a label."""

    number: int  # from 0
    before: str  # the text before the label, which only `--answer` and `--total` allow
    after: str


def lines_of(output: str) -> list[str]:
    """The lines, without colours."""
    return _COLOUR.sub("", output).splitlines()


def quoted(text: str) -> str:
    """A line, short and in quotes, for a message."""
    return f"'{clip(' '.join(text.split()), 50)}'"


def numbers_in(text: str) -> list[str]:
    """The numbers, without leading zeros or a `.0`."""
    numbers = _NUMBER.findall(_NUMPY_TYPE.sub("", text))
    return [re.sub(r"^0+(?=[0-9])|\.0+$", "", number) for number in numbers]


def pattern_of(text: str) -> re.Pattern[str]:
    """What finds the text of `--answer` or `--total`, in any case and with any spacing."""
    words = re.findall(r"\w+|\S", text)
    return re.compile(r"[^\S\n]*".join(map(re.escape, words)), re.IGNORECASE)


def answer_lines(lines: list[str], text: str | None, jobs: int) -> list[LabelledLine]:
    """The lines that give the sequence. `text` is that of `--answer`."""
    if text is not None:
        return _last_with_text(lines, text, jobs)
    answers, sequences = (_beginning_with(lines, label) for label in SEQUENCE_LABELS)
    return answers or sequences


def total_lines(lines: list[str], text: str | None, jobs: int) -> list[LabelledLine]:
    """The lines that give the total. `text` is that of `--total`."""
    if text is not None:
        return _last_with_text(lines, text, jobs)
    return _beginning_with(lines, TOTAL_LABEL)


def _beginning_with(lines: list[str], label: re.Pattern[str]) -> list[LabelledLine]:
    matches = enumerate(map(label.match, lines))
    return [LabelledLine(k, "", lines[k][match.end() :]) for k, match in matches if match]


def _last_with_text(lines: list[str], text: str, jobs: int) -> list[LabelledLine]:
    pattern = pattern_of(text)
    # The label goes on in `Total tardiness for 5 jobs: 7`.
    count_of_jobs = rf"[^\d:=]*\b{jobs} (?:jobs?\b|[^\W\d]+\s*[:=])"
    for k in reversed(range(len(lines))):
        if match := pattern.search(lines[k]):
            after = re.sub(f"^{count_of_jobs}", "", lines[k][match.end() :])
            return [LabelledLine(k, lines[k][: match.start()], after)]
    return []


def value_of(line: LabelledLine, lines: list[str]) -> str:
    """What a label stands for: the rest of its line, or else the next line.

    A list in square brackets is read to its end, since NumPy and Node wrap a long one.
    """
    texts = [line.after, *lines[line.number + 1 : line.number + _MOST_WRAPPED_LINES]]
    if not re.search(r"[\d\[{]", line.after):
        below = [text for text in texts[1:] if re.search(r"[\w\[{]", text)]
        has_own_label = any(label.match(below[0]) for label in _LABELS) if below else True
        texts = [""] if has_own_label else below
    if re.match(r"[^\d\[]*\[", texts[0]):
        listed, bracket, _ = " ".join(texts).partition("]")
        has_one_job_each = texts[0].count("]") > 1 and len(numbers_in(listed)) == 1  # `[2] [3] [1]`
        if bracket and not has_one_job_each:
            return listed
    return texts[0]


def rows_below(line: LabelledLine, lines: list[str]) -> list[list[str]]:
    """The numbers of each row of the table under a line. Its rows all begin alike."""
    rows: list[list[str]] = []
    opening: list[str] | None = None
    for text in lines[line.number + 1 :]:
        if rows and not text.strip():
            break
        if not re.search(r"\w", text) or not (rows or numbers_in(text)):
            continue  # a border, or the header
        words = re.findall(r"\w+", re.split(r"\d", text, maxsplit=1)[0])
        if rows and (words != opening or not numbers_in(text)):
            break
        rows.append(numbers_in(text))
        opening = words
    return rows

"""The words that the reader knows, in each language. They are listed in words.tsv."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])")
_WORD = re.compile(r"[a-z0-9]+|[^\W_a-z0-9]+")
_LABEL = re.compile(r"[^\W\d_]{1,14}([ -][^\W\d_]{1,14})?( ?:|\.)?")


class WordList(NamedTuple):
    """One line of words.tsv."""

    kind: str
    number: int  # a heading's rank, or a month's number
    names: list[str]


def words_in(text: str) -> list[str]:
    """The text's words, in lower case and without accents.

    A word also ends at a capital, or at a change of script.
    """
    text = _CAMEL.sub(" ", text).casefold().replace("ı", "i")
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text)
        text = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return _WORD.findall(text)


def word_lists(*kinds: str) -> Iterator[WordList]:
    """The lines of words.tsv that are of these kinds."""
    for line in Path(__file__).with_suffix(".tsv").read_text("utf-8").splitlines():
        if line.partition("\t")[0] in kinds:
            kind, number, _language, names = line.split("\t")
            yield WordList(kind, int(number), names.split(", "))


def has_word_of(kind: str, heading: str) -> bool:
    """Whether a word of the heading begins like one of those listed under this kind."""
    return any(word.startswith(_stems(kind)) for word in words_in(heading[:200]))


@cache
def _stems(kind: str) -> tuple[str, ...]:
    return tuple(words_in(name)[0] for line in word_lists(kind) for name in line.names)


def speaks_of_start(text: str) -> bool:
    """Whether the text has a word such as "today" or "start"."""
    words = " ".join(words_in(text.replace("t_0", "t0")))
    # Chinese has no spaces between its words.
    return any(
        f" {each} " in f" {words} " or (not each.isascii() and each in words)
        for each in _start_words()
    )


@cache
def _start_words() -> list[str]:
    return [" ".join(words_in(name)) for line in word_lists("start") for name in line.names]


def summary_named(label: str) -> str:
    """What a row's label stands for: "sum", "mean", "min", "max" or "median". Else ""."""
    if not _LABEL.fullmatch(label):
        return ""
    return _summaries().get("".join(words_in(label)), "")


def is_a_total(label: str) -> bool:
    """Whether it names a sum or a mean. Those are no likely names for a job, as Max is."""
    return summary_named(label) in ("sum", "mean")


@cache
def _summaries() -> dict[str, str]:
    lines = word_lists("sum", "mean", "min", "max", "median")
    return {"".join(words_in(name)): line.kind for line in lines for name in line.names}

"""The words that the reader knows, in each language. They are listed in words.tsv."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])")
_WORD = re.compile(r"[a-z0-9]+|[^\W_a-z0-9]+")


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

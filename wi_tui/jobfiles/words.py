"""The words that the reader knows, in each language. They are listed in words.tsv."""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])")
_WORD = re.compile(r"[a-z0-9]+|[^\W_a-z0-9]+")


def words_in(text: str) -> list[str]:
    """In lower case and without accents. A word also ends at a capital, or a change of script."""
    text = _CAMEL.sub(" ", text).casefold().replace("ı", "i")
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text)
        text = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return _WORD.findall(text)


def listed(*kinds: str) -> Iterator[tuple[str, int, list[str]]]:
    """The kind, the number and the names on each line of these kinds."""
    for line in Path(__file__).with_suffix(".tsv").read_text("utf-8").splitlines():
        kind, *rest = line.split("\t")
        if kind in kinds:
            yield kind, int(rest[0]), rest[2].split(", ")

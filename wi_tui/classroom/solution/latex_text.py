"""Users' text for pdfLaTeX, where it must stay text. That has no letters but the Latin."""

import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from wi_tui.text import printable

_COMMANDS = {char: f"\\{char}" for char in "#$%&_{}"} | {char: f"{{{char}}}" for char in "[]*"}
_COMMANDS |= {"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"}
_COMMANDS |= {"<": "$<$", ">": "$>$", "`": r"\textasciigrave{}", "'": r"\textquotesingle{}"}
_COMMANDS |= {"α": r"$\alpha$", "β": r"$\beta$", "γ": r"$\gamma$", "μ": r"\textmu{}"}
_COMMANDS |= {"≤": r"$\le$", "≥": r"$\ge$", "≈": r"$\approx$", "−": "$-$", "…": r"\dots{}"}

_KNOWN_TO_LATEX = "ßæÆøØœŒłŁıðÐþÞđĐŋŊĳĲ‘’‚“”„«»‹›–—°±×÷·•§¶†‡©®™€£¥¢µ¹²³¼½¾ªº¡¿‰№℃"
_JOINING = "-,!?‘’–"  # with the next character, these might make a dash or a quote

_ACCENTS = {
    "GRAVE ACCENT": "`",
    "ACUTE ACCENT": "'",
    "CIRCUMFLEX ACCENT": "^",
    "TILDE": "~",
    "MACRON": "=",
    "BREVE": "u",
    "DOT ABOVE": ".",
    "DIAERESIS": '"',
    "RING ABOVE": "r",
    "DOUBLE ACUTE ACCENT": "H",
    "CARON": "v",
    "DOT BELOW": "d",
    "COMMA BELOW": "textcommabelow",
    "CEDILLA": "c",
    "OGONEK": "k",
    "MACRON BELOW": "b",
}
_END_OF_LATIN_EXTENDED_A = "\u0180"  # LaTeX knows the accented letters before this as they are


class Character(NamedTuple):
    """One character: what is written in the file, and what that prints."""

    source: str
    shown: str


def latex_characters(text: str) -> Iterator[Character]:
    """Each character of the text. One that cannot be printed is given by its code."""
    text = unicodedata.normalize("NFC", printable(text))
    for k, char in enumerate(text, 1):
        if source := _COMMANDS.get(char) or _latin(char):
            may_join = char in _JOINING and text[k : k + 1] in tuple(_JOINING)
            yield Character(source + "{}" if may_join else source, char)
        else:
            yield from latex_characters(f"[U+{ord(char):04X}]")


def can_set(text: str) -> bool:
    """Whether pdfLaTeX has every character of the text."""
    characters = unicodedata.normalize("NFC", printable(text))
    return all(char in _COMMANDS or _latin(char) for char in characters)


def _latin(char: str) -> str | None:
    letter, *marks = list(unicodedata.normalize("NFD", char))
    if char in _KNOWN_TO_LATEX or (letter.isascii() and char < _END_OF_LATIN_EXTENDED_A):
        return char
    marks.sort(key=unicodedata.combining, reverse=True)  # LaTeX needs those above the letter first
    accents = [_ACCENTS.get(unicodedata.name(mark).removeprefix("COMBINING ")) for mark in marks]
    if not (letter.isascii() and letter.isalpha() and all(accents)):
        return None
    for accent in accents:
        letter = f"\\{accent}{{{letter}}}"
    return letter

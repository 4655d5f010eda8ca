"""Bytes → text."""

import codecs
import re

from wi_tui.jobfiles.faults import Fault, Notice, Remedy
from wi_tui.text import clip

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",  # before UTF-16, whose mark it begins with
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_CONTROLS = re.compile("[\0-\x08\x0e-\x19\x1c-\x1f]")
_STRAY = re.compile("[\udc80-\udcff]")  # how `surrogateescape` keeps a byte that is not UTF-8
_PNG_JPEG_GZIP = (b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b")
_BINARY = "this is a binary file, not text; save the jobs as .csv or .xlsx"


def decode(data: bytes, encoding: str | None, notices: list[Notice]) -> str:
    """The text: in the encoding given or marked, else UTF-8, else cp1252 with a notice."""
    if data.startswith(b"%PDF"):
        raise Fault("this is a PDF; copy its table, and paste that into wi-tui new")
    if data.startswith(b"{\\rtf"):
        raise Fault("this is rich text; save it as plain text, or paste its table into wi-tui new")
    if data.startswith(_PNG_JPEG_GZIP):
        raise Fault(_BINARY)
    encoding = encoding or _wide_encoding(data)
    try:
        text = data.decode(encoding) if encoding else _narrow(data, notices)
    except LookupError:
        raise Fault(f"--encoding: '{clip(str(encoding), 30)}' is not a known encoding") from None
    except UnicodeError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise Fault(f"the text is not valid {encoding}", line) from None
    # A DOS end-of-file mark, and byte-order marks left inside by joining files.
    text = text.rstrip("\x1a").replace("\ufeff", "")
    if _has_many_controls(text):
        raise Fault(_BINARY)
    if not text.strip():
        raise Fault("the file is empty")
    return text


def _has_many_controls(text: str) -> bool:
    """Whether over a twentieth of its opening is control characters, and more than a stray two."""
    opening = text[:4096]
    return len(_CONTROLS.findall(opening)) > max(2, len(opening) // 20)


def _wide_encoding(data: bytes) -> str | None:
    """UTF-16 or UTF-32, if the bytes show one of them."""
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in its digits and separators: every other byte is zero.
    even, odd = data[0:400:2], data[1:400:2]
    for zeros, others, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        half = len(zeros) // 2
        mostly_zero, seldom_zero = zeros.count(0) > half, 4 * others.count(0) < half
        if mostly_zero and seldom_zero:
            return encoding
    return None


def _narrow(data: bytes, notices: list[Notice]) -> str:
    """The text as UTF-8, or as cp1252 where it is not that."""
    text = data.decode("utf-8", "surrogateescape")
    strays = len(_STRAY.findall(text))
    if not strays:
        return text
    remedy = Remedy({"encoding": ""}, lead="if names look wrong, give")
    notices.append(Notice("not UTF-8, so read as cp1252", remedy=remedy))
    if strays < len(re.findall("[^\0-\x7f\udc80-\udcff]", text)):  # UTF-8, but for a few bytes
        return _STRAY.sub(lambda byte: _cp1252(byte[0].encode("utf-8", "surrogateescape")), text)
    return _cp1252(data.removeprefix(codecs.BOM_UTF8))


def _cp1252(data: bytes) -> str:
    return data.decode("cp1252", "replace")

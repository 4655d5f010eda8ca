"""Bytes to text, for job files and for what a program prints."""

import chardet

# With more code pages to choose from, a short Western file is more often taken for another.
_ENCODINGS = (
    *("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be"),
    *("cp1252", "cp1251", "cp1254", "gb18030", "big5", "cp932", "cp949"),
)


def encoding_of(data: bytes) -> str | None:
    """The encoding that fits these bytes best. None if they are no text."""
    return chardet.detect(data, max_bytes=len(data) + 1, include_encodings=_ENCODINGS)["encoding"]

"""Error messages made fit for an export, which names no folder and no user."""

import re
from contextlib import suppress
from pathlib import Path

# A folder's name may have spaces and an apostrophe inside it, as in `Ana O'Brien`.
_FOLDER = r"""[^\s\\/:"'<>|](?:[^\\/:"'<>|\n]|(?<=\w)'(?=\w)){0,200}?(?<!\s)[\\/]+"""
_ROOT = r"(?:file:/+)?(?:[A-Za-z]:[\\/]+|\\\\+(?:\?\\+[A-Za-z]:\\+)?|(?:~|\.\.?)?/+)"
_ABSOLUTE = rf"(?<![\w.)\]/]){_ROOT}(?:{_FOLDER})+"
# Without a root, `a/b.c` may be a division. It is a path if a line's number or a quote follows.
_RELATIVE = r"""(?<![\w.-])(?:[\w.-]{1,200}[\\/]+)+(?=[\w -]{1,200}\.\w+(?::\d|["']| line \d))"""
_FOLDERS = re.compile(f"{_ABSOLUTE}|{_RELATIVE}")


def without_folders(text: str) -> str:
    """The text with only the file's name left of each path, be it a POSIX or a Windows one."""
    with suppress(RuntimeError):  # the home folder's own name is the user's
        if Path.home().name:
            text = re.sub(rf"{re.escape(str(Path.home()))}(?![\w\\/-])", "~", text)
    return _FOLDERS.sub("", text)

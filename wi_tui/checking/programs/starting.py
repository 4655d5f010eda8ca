"""Why a command did not start the program, and the command that was probably meant."""

import os
import re
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

from wi_tui.core.errors import InputError
from wi_tui.text import clip, printable, shell_quote

_INTERPRETERS = {
    ".py": "python",
    ".js": "node",
    ".pl": "perl",
    ".rb": "ruby",
    ".r": "Rscript",
    ".jl": "julia",
    ".sh": "sh",
    ".java": "java",
    ".jar": "java -jar",
}
_PYTHON = re.compile(r"(py|python[0-9.]*)(?:\.exe)?")
_FROM_A_SCRIPT_BLOCK = ["-inputFormat", "xml", "-outputFormat", "text"]


def check_command(command: Sequence[str]) -> None:
    """Raise InputError if PowerShell has made something else of a bare `{}`."""
    if "-encodedCommand" in command and list(command[-4:]) == _FROM_A_SCRIPT_BLOCK:
        raise InputError("PowerShell takes a bare {} for a script block; put it in quotes: '{}'")


def is_store_stub(command: Sequence[str], errors: str) -> bool:
    """Whether these errors come from the `python` that Windows has before Python is installed."""
    return bool(_as_python(command[0])) and "Microsoft Store" in errors[:300]


def cannot_start(command: Sequence[str], options: Sequence[str], cause: str) -> InputError:
    """The error for a command that did not start. Its advice keeps the test's own options."""
    return InputError(f"cannot start {clip(command[0], 60)}: {cause}{_advice(command, options)}")


def _advice(command: Sequence[str], options: Sequence[str]) -> str:
    name, *arguments = command
    interpreter = _INTERPRETERS.get(Path(name).suffix.lower())
    exists = os.path.isfile(name)  # noqa: PTH113 - Path's raises on a name that is too long
    if " " in name and not exists:
        return "; give the program and its arguments as separate words, without quotes"
    if program := _as_python(name):
        meant = _python(instead_of=program)
    elif interpreter:
        meant = f"{_python() if interpreter == 'python' else interpreter} {shell_quote(name)}"
    elif exists and Path(name).name == name:
        meant = shell_quote(f"./{name}")
    else:
        return ""
    words = [*map(shell_quote, options), "--", meant, *map(shell_quote, arguments)]
    return printable(f"; try: wi-tui test {' '.join(words)}")


def _as_python(program: str) -> str:
    """Its bare name, such as `py` or `python3.12`, if it is a Python."""
    match = _PYTHON.fullmatch(Path(program).name.lower())
    return match[1] if match else ""


def _python(instead_of: str = "") -> str:
    """A name under which this system has Python, or else the one that it usually has."""
    usual = ("py", "python") if sys.platform == "win32" else ("python", "python3")
    names = [name for name in usual if name != instead_of]
    return next(filter(shutil.which, names), names[0 if sys.platform == "win32" else -1])

"""Writing a command's result to the file that `-o` names."""

from pathlib import Path

from wi_tui.atomic import check_target, write_text
from wi_tui.cli.options import suggesting_force
from wi_tui.cli.printing.console import say_on_stderr
from wi_tui.text import printable


def save_text(path: Path, text: str, what: str, force: bool) -> None:
    """Write the text and say so. Of an existing file, only an exact copy is replaced unasked."""
    with suggesting_force():
        check_target(path, None, force or file_equals(path, text))
    write_text(path, text)
    say_on_stderr(f"Wrote {what} to {printable(str(path))}")


def file_equals(path: Path, text: str) -> bool:
    """Whether the file exists, and holds just this text."""
    data = text.encode()
    try:
        return path.stat().st_size == len(data) and path.read_bytes() == data
    except OSError:
        return False

"""Writing a command's result to the file that `-o` names."""

from pathlib import Path

from wi_tui.atomic import check_target, write_text
from wi_tui.cli.options import offering_force
from wi_tui.cli.output import err, say
from wi_tui.text import printable


def save_text(path: Path, text: str, what: str, force: bool) -> None:
    """Our own file may have been edited since, so only an exact copy is replaced unasked."""
    with offering_force():
        check_target(path, None, force or holds(path, text))
    write_text(path, text)
    say(f"Wrote {what} to {printable(str(path))}", "", err())


def holds(path: Path, text: str) -> bool:
    data = text.encode()
    try:
        return path.stat().st_size == len(data) and path.read_bytes() == data
    except OSError:
        return False

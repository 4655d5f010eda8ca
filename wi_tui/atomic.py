"""Writing a file so that nothing is lost: not to a crash, a full disk or a slip of the hand."""

import hashlib
import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import TextIO

from wi_tui.core.errors import InputError
from wi_tui.text import in_words, printable


class WouldOverwrite(InputError):
    """The path holds something of the user's. They may still say yes."""


def check_target(path: Path, signature: str | None, force: bool, keep: Path | None = None) -> None:
    """Refuse a path that cannot be written, or that holds a file which is not ours to replace.

    A file is ours if `signature` is in its first line or two. `keep` never is.
    """
    shown = printable(str(path))
    with _reporting(path):
        if path.exists() and not path.is_file():
            raise InputError(f"cannot write {shown}: it is a folder or a device")
        if path.exists() and not os.access(path, os.W_OK):
            raise InputError(f"cannot write {shown}: it is read-only")
        probe = _draft(path)
        try:
            probe.touch()
        finally:
            probe.unlink(missing_ok=True)
        if force or not path.exists():
            return
        if keep and keep.exists() and path.samefile(keep):
            raise WouldOverwrite(f"{shown} is the file that the jobs were read from")
        with path.open("rb") as existing:
            opening = existing.read(200)
    if not (signature and signature.encode() in opening):
        raise WouldOverwrite(f"{shown} exists{', and is not a wi-tui export' if signature else ''}")


class Keeper:
    """Keeps what was at a path before, under a numbered name, if the new file differs from it.

    A file that was written through this keeper, and not changed since, is simply replaced.
    """

    def __init__(self) -> None:
        self._written = b""  # a digest
        self._earlier: set[bytes] = set()  # the digests of the files that were found there
        self._kept: list[Path] = []

    def replace(self, path: Path, draft: Path) -> None:
        """Give the draft the path's name."""
        new, old = _digest(draft), _digest(path)
        if old and old != self._written:
            self._earlier.add(old)
        if old in self._earlier and old != new:
            aside = claim_path(path.with_stem(f"{path.stem}-old"), always_numbered=True)
            try:
                path.replace(aside)
            finally:
                give_up_claim(aside)
            self._kept.append(aside)
        draft.replace(path)
        self._written = new
        # A recording may differ from the earlier file at its launch, and end up the same.
        for aside in self._kept:
            if _digest(aside) == new:
                aside.unlink()

    def what_is_kept(self) -> str:
        """A sentence, if an earlier file has been moved aside."""
        names = [printable(path.name) for path in dict.fromkeys(self._kept) if path.exists()]
        return f"The earlier file of that name is kept as {in_words(names)}." if names else ""


@contextmanager
def replacing(path: Path, keeper: Keeper | None = None) -> Iterator[TextIO]:
    """A stream whose text takes the file's place only if the block ends well."""
    draft, target = _draft(path), Path(os.path.realpath(path))
    try:
        with _reporting(path):
            with draft.open("x", encoding="utf-8", newline="") as stream:
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            with suppress(OSError):  # there may be no file yet, and some shares have no modes
                shutil.copymode(target, draft)
            if keeper:
                keeper.replace(target, draft)
            else:
                draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()


def write_text(path: Path, text: str, keeper: Keeper | None = None) -> None:
    """Replace the file with this text, all at once or not at all."""
    with replacing(path, keeper) as stream:
        stream.write(text)


def claim_path(
    path: Path, may_replace: Callable[[Path], bool] = lambda _: False, always_numbered: bool = False
) -> Path:
    """The path if no file has it. Else the first that is free of `name-2.csv`, `name-3.csv`, …

    An empty file is made there in the same step, so that no other process can take the same name.
    """
    for n in count(1):
        numbered = path.with_stem(f"{path.stem}-{n}") if n > 1 or always_numbered else path
        try:
            numbered.touch(exist_ok=False)
        except OSError:
            if os.path.lexists(numbered) and not may_replace(numbered):
                continue
        break  # if the file cannot be made, writing it will say why
    return numbered


def give_up_claim(path: Path) -> None:
    """Remove the file that claimed a name, if nothing has been written to it."""
    with suppress(OSError):
        if not path.stat().st_size:
            path.unlink()


def _digest(path: Path) -> bytes:
    """It is empty if there is no such file."""
    with suppress(FileNotFoundError), path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").digest()
    return b""


def _draft(path: Path) -> Path:
    # Beside the file itself, behind any link, since a rename cannot cross file systems.
    return Path(os.path.realpath(path)).with_name(f".wi-tui-{os.urandom(4).hex()}.tmp")


@contextmanager
def _reporting(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        missing = isinstance(error, FileNotFoundError)
        cause = "its folder does not exist" if missing else error.strerror
        raise InputError(f"cannot write {printable(str(path))}: {cause}") from None

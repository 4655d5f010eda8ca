"""Where to save the user's work after a crash, a hang-up or a failed export."""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from time import strftime


def rescue_paths(extension: str) -> Iterator[Path]:
    """A new name in the current folder, and then one in the temporary folder, if each exists."""
    import tempfile  # imported late, to keep the launch quick

    stem = strftime("wi-tui-crash-%Y%m%d-%H%M%S")
    for folder in (Path.cwd, tempfile.gettempdir):
        with suppress(OSError):
            # When a connection drops, several copies of wi-tui may be saving in the same second.
            is_taken = Path(folder(), stem + extension).exists()
            yield Path(
                folder(), f"{stem}-{os.getpid()}{extension}" if is_taken else stem + extension
            )

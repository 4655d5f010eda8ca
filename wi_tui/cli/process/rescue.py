"""Where a file goes when it has no other place."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from time import strftime


def rescue_paths(extension: str) -> Iterator[Path]:
    """A new name in the current folder, and then in the temporary one. Either may be gone."""
    import tempfile  # here, as a launch has no need of it

    name = strftime(f"wi-tui-crash-%Y%m%d-%H%M%S{extension}")
    for folder in (Path.cwd, tempfile.gettempdir):
        with suppress(OSError):
            yield Path(folder(), name)

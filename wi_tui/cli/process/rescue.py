"""Where to save the user's work after a crash, a hang-up or a failed export."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from time import strftime

from wi_tui.atomic import claim_path, give_up_claim


def rescue_paths(extension: str) -> Iterator[Path]:
    """A new, empty file in the current folder. If that will not do, one in the temporary folder."""
    import tempfile  # imported late, to keep the launch quick

    # When a connection drops, several copies of wi-tui may be saving in the same second.
    name = strftime("wi-tui-crash-%Y%m%d-%H%M%S") + extension
    for folder in (Path.cwd, tempfile.gettempdir):
        with suppress(OSError):
            path = claim_path(Path(folder(), name))
            yield path
            give_up_claim(path)

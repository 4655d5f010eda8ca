"""Opening a file in the editor, where a plain one may have bad or empty cells."""

import os
from pathlib import Path

from wi_tui.core.errors import InputError
from wi_tui.editing.draft import NAME
from wi_tui.editing.workspace import Workspace
from wi_tui.jobfiles.formats.file import File
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import UNFINISHED, TextTable, read_plain
from wi_tui.jobfiles.source import STDIN, Source, read_source
from wi_tui.jobfiles.values.rows import TOTAL_LABEL
from wi_tui.jobs_or_trace import Loaded, load_source


def open_for_editing(file: Path | None, output: Path | None) -> tuple[Workspace, Loaded | None]:
    """The file's table, or an empty one if there is no such file yet, to be saved as `output`.

    Also returns what the reader made of the file, if the table comes from that.
    """
    if file is None or (str(file) != STDIN and not os.path.lexists(file)):
        return Workspace.for_editing(TextTable(), output or file or Path("jobs.csv")), None

    source = read_source(str(file))
    cells = _plain_cells(source)
    loaded = _load_unless_cells_are_lost(source, cells)
    table = TextTable.of(loaded.instance) if loaded else cells
    assert table
    own_path = source.path if cells else None
    save_path = output or own_path or Path(f"{Path(source.name).stem}-edited.csv")
    workspace = Workspace.for_editing(table, save_path, source.path)
    if loaded:
        workspace.debugger.notices[:] = loaded.notices
        workspace.debugger.reading = str(loaded.summary or "")
    return workspace, loaded


def _plain_cells(source: Source) -> TextTable | None:
    try:
        return read_plain(File(source.data, None).text)
    except InputError:
        return None


def _load_unless_cells_are_lost(source: Source, cells: TextTable | None) -> Loaded | None:
    """What the reader gives, unless it refuses a plain file or passes over some of its cells."""
    if cells is None:
        return load_source(source, ReadOptions())
    if UNFINISHED.encode() in source.data:
        return None
    try:
        loaded = load_source(source, ReadOptions())
    except InputError:
        return None
    jobs = sum(not TOTAL_LABEL.fullmatch(row[NAME]) for row in cells.rows)
    keeps_weights = bool(loaded.instance.weights) == cells.has_weights
    return loaded if len(loaded.instance.jobs) >= jobs and keeps_weights else None

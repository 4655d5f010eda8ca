"""Files with more than one block of numbers, of which `--lines` must pick one."""

from itertools import groupby

from wi_tui.jobfiles.cells.dates import count_values
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.cells.start import is_content, start_value
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.grid import Row, filled, is_comment, is_count, quoted
from wi_tui.jobfiles.lines import Lines
from wi_tui.jobfiles.values.doubts import go_up_by_one
from wi_tui.text import pad, plural

_MOST_BLOCKS = 6


def several_blocks(rows: list[Row]) -> Fault | None:
    """The fault that the rows hold several blocks, with the `--lines` of each. Else None."""
    blocks = _blocks_by_shape(rows) or _blocks_by_stated_sizes(rows)
    if not blocks:
        return None
    chosen = [str(_lines_of(block, rows)) for block in blocks[:_MOST_BLOCKS]]
    width = max(map(len, chosen))
    findings = [
        f"--lines {pad(lines, width)}   {plural(len(block), 'line')}, "
        f"the first being {quoted(block[0], 6)}"
        for lines, block in zip(chosen, blocks, strict=False)
    ]
    cause = "there is more than one block of numbers; --lines picks one:"
    return Fault(cause, blocks[0][0][0].line, [{"lines": lines} for lines in chosen], findings)


def _blocks_by_shape(rows: list[Row]) -> list[list[Row]]:
    """The runs of lines with equally many numbers, if they seem to be separate tables.

    They do if their widths differ, or if the file's count of jobs is not the sum of their lines.
    """
    runs = groupby((row for row in rows if not is_comment(row)), key=count_values)
    blocks = [list(run) for width, run in runs if width > 1]
    if len(blocks) < 2 or any(len(block) < 2 for block in blocks):
        return []  # one odd line is more likely a slip within a single table
    counts = [int(row[0].text) for row in rows if is_count(row)]
    widths = {count_values(block[0]) for block in blocks}
    count_excludes_some = len(counts) == 1 and counts[0] != sum(map(len, blocks))
    return blocks if len(widths) > 1 or count_excludes_some else []


def _blocks_by_stated_sizes(rows: list[Row]) -> list[list[Row]]:
    """The possible blocks in a file that states their sizes, as `JOBS: 6` and `ARCS: 4` do.

    Nothing says which comes first, so both the first six lines and the last six are given.
    """
    content = [row for row in rows if is_content(row)]
    data = [row for row in content if count_values(row) > 1]
    sizes = [_stated_size(row) for row in content if count_values(row) == 1]
    if len(sizes) < 2 or not all(sizes) or sum(sizes) != len(data):
        return []
    blocks = [block for size in dict.fromkeys(sizes) for block in (data[:size], data[-size:])]
    numbered = [block for block in blocks if go_up_by_one([row[0].text for row in block])]
    return numbered or blocks


def _stated_size(row: Row) -> int:
    label, value = filled(row)[0], filled(row)[-1]
    is_labelled = not is_number(label.text) and is_count([value])
    return int(value.text) if is_labelled else 0


def _lines_of(block: list[Row], rows: list[Row]) -> Lines:
    """The block's lines, with the start time, and the count and the header that belong to it."""
    first, width = block[0][0].line, len(filled(block[0]))
    above = [row for row in rows if row and row[0].line < first]
    counts = [row for row in above if is_count(row)][-1:]
    belonging = [
        *(row for row in above if start_value(row)),
        *(row for row in counts if int(row[0].text) in (len(block), width)),
        *(row for row in above[-1:] if not count_values(row) and len(filled(row)) == width),
    ]
    singles = [range(row[0].line, row[0].line + 1) for row in belonging]
    return Lines.of([*singles, range(first, block[-1][0].line + 1)])

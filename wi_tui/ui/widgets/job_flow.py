"""A list of jobs that runs over some lines. If it does not fit, it says how many are left out."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from rich.cells import cell_len

from wi_tui.names import NAME_WIDTH
from wi_tui.ui.widgets.styled_text import Line, Span

LEAST_NAME_WIDTH = 6
WHOLE = 10**9  # a width that any name fits
_COMMA: Span = (", ", "muted")

Item = Callable[[int, int], Span]
"""From a position in the list and the width that a name may take, what to show there."""


class Flow(NamedTuple):
    """The lines, and whether they have every job with its whole name."""

    lines: list[Line]
    is_whole: bool


def flow(
    count: int, item: Item, rooms: Sequence[int], keep_end: bool = False, more: str = ""
) -> Flow:
    """So many items, on lines of these widths. Names are shortened before any job is left out.

    If some must be, those at the front stay, or with `keep_end` those at the end. The count of the
    others is followed by the word `more`.
    """
    widest = max(rooms)
    narrowest = min(max(sum(rooms) // 3, LEAST_NAME_WIDTH), NAME_WIDTH)
    usual = [each for each in (2 * NAME_WIDTH, NAME_WIDTH) if narrowest < each < widest - 3]
    for name_width in (max(widest - 3, narrowest), *usual, narrowest):  # 3 for a mark and a comma
        rows = _packed((item(k, name_width) for k in range(count)), rooms)
        if sum(map(len, rows)) == count:
            shown = [span for row in rows for span in row]
            is_whole = all(span == item(k, WHOLE) for k, span in enumerate(shown))
            return Flow(_with_commas(rows), is_whole)

    positions = reversed(range(count)) if keep_end else range(count)
    rooms = rooms[::-1] if keep_end else rooms
    rows = _packed((item(k, narrowest) for k in positions), rooms)
    shown = [span for row in rows for span in row]
    while True:
        with_count = [*shown, (f"+{count - len(shown)}{more}", "muted")]
        rows = _packed(with_count, rooms, ends_in_comma=keep_end and len(rooms) > 1)
        if not shown or sum(map(len, rows)) == len(with_count):
            break
        shown.pop()
    rows = rows if shown else [with_count]
    return Flow(_with_commas([row[::-1] for row in rows[::-1]] if keep_end else rows), False)


def _packed(items: Iterable[Span], rooms: Sequence[int], ends_in_comma: bool = False) -> list[Line]:
    """The items from the front, as many as the lines hold."""
    rows: list[Line] = [[]]
    used = 0
    for span in items:
        size = cell_len(span[0])
        while True:
            is_last = len(rows) == len(rooms)
            comma = 0 if is_last and not ends_in_comma else 1
            if used + size + comma <= rooms[len(rows) - 1]:
                break
            if is_last:
                return rows
            rows, used = [*rows, []], 0
        rows[-1].append(span)
        used += size + len(_COMMA[0])
    return rows


def _with_commas(rows: list[Line]) -> list[Line]:
    lines = [[each for span in row for each in (_COMMA, span)][1:] for row in rows]
    for line in lines[:-1]:
        line += [(",", "muted")] if line else []
    return lines

"""The base of the three job lists: a scrolling table that draws only its visible rows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import ClassVar, NamedTuple

from rich.cells import cell_len
from textual.events import Click
from textual.message import Message

from wi_tui.core.jobs import Instance, Job
from wi_tui.core.times import Time, decimal_text
from wi_tui.debugger.view import View
from wi_tui.names import FOLLOWED, NAME_WIDTH
from wi_tui.text import NUMBER_WIDTH, clip, number, pad
from wi_tui.ui.widgets.scroller import Scroller
from wi_tui.ui.widgets.styled_text import Line, fitting

_LEAST_NAME_WIDTH = 8  # a column is left out before names are cut shorter
_FRAME_WIDTH = 3  # the border and the scroll bar


class ListRow(NamedTuple):
    """One line of a job list: a job, its numbers by column, and how it is marked."""

    job: Job
    values: dict[str, Time]
    mark: str = ""
    style: str = ""
    note: str = ""


class JobList(Scroller):
    """A subclass gives the columns, the captions and each row."""

    COLUMNS: ClassVar[tuple[str, ...]]
    SPARE: ClassVar[tuple[str, ...]]  # the columns to leave out when space is short, in order
    MARK_WIDTH = 2
    TITLE_WIDTH = 24

    @dataclass
    class Chosen(Message):
        """A job has been clicked."""

        job: Job

    def __init__(self, view: View) -> None:
        super().__init__(view)
        self._widths = _column_widths(view.instance)

    def row(self, position: int) -> ListRow | None:
        """What stands at this position, or None for an empty line."""
        raise NotImplementedError

    def filler(self, position: int, width: int) -> str:
        """The text of a line that has no job."""
        return ""

    def captions(self) -> tuple[Sequence[str], str]:
        """The title in ever shorter forms, and the subtitle."""
        raise NotImplementedError

    def columns(self) -> tuple[str, ...]:
        """The headings of the columns of numbers."""
        return self.COLUMNS

    def home(self) -> int:
        """The top row that keeps the action in view."""
        return 0

    @property
    def wanted_width(self) -> int:
        """The width at which nothing need be left out."""
        table = self._numbers_width(self.COLUMNS) + min(self._widths["job"], NAME_WIDTH)
        return max(self.TITLE_WIDTH, table + _FRAME_WIDTH)

    def show(self, view: View) -> None:
        """Take a new view, and scroll to the action if the cursor has moved."""
        if view.instance is not self.view.instance:
            self._widths = _column_widths(view.instance)
        moved = view.state is not self.view.state or view.rival != self.view.rival
        moved = moved or (view.rival == "optimum" and view.optimum is not self.view.optimum)
        super().show(view)
        self.update_title()
        self.top = self.home() if moved else self.top

    def on_resize(self) -> None:
        self.update_title()
        self.top = self.home()

    def on_click(self, event: Click) -> None:
        offset = event.get_content_offset(self)
        if offset is None or offset.y == 0 or offset.x >= self.size.width - 1:
            return
        if (position := self.top + offset.y - 1) < self.length() and (row := self.row(position)):
            self.post_message(self.Chosen(row.job))

    def update_title(self) -> None:
        """Put the captions on the border."""
        titles, subtitle = self.captions()
        self.set_title(fitting(titles, self.size.width - 4), subtitle)

    def draw(self, width: int, height: int) -> Iterator[Line]:
        width -= 1  # for the scroll bar
        columns = list(self.columns())
        for spare in self.SPARE:
            if self._numbers_width(columns) + min(self._widths["job"], _LEAST_NAME_WIDTH) > width:
                columns = [column for column in columns if column != spare]
        followed = self.view.focus.followed
        longest_name = self._widths["job"] + (len(FOLLOWED) if followed else 0)
        name_width = max(len("job"), min(longest_name, width - self._numbers_width(columns)))
        spare_width = width - self._numbers_width(columns) - name_width
        mark_width = self.MARK_WIDTH + 1 if spare_width > 0 else self.MARK_WIDTH
        gap = 1 + min(2, max(0, spare_width - 1) // len(columns))
        widths = {column: self._widths[column] for column in columns}
        headings = "".join(column.rjust(size + gap) for column, size in widths.items())
        yield [(f"{'':{mark_width}}{'job':{name_width}}{headings}", "muted")]
        for position, bar in enumerate(self.scroll_bar(), self.top):
            text, style = self.filler(position, width), "bold"
            if position < self.length() and (row := self.row(position)):
                text = pad(row.mark, mark_width) + pad(
                    self.view.name(row.job, name_width), name_width
                )
                for column, size in widths.items():
                    value = number(row.values[column]) if column in row.values else ""
                    text += value.rjust(size + gap)
                noted = f"{text.rstrip()} {row.note}"
                text, style = noted if cell_len(noted) <= width else text, row.style
                style += " underline" if row.job is followed else ""
            yield [(pad(text, width), style), bar]

    def _numbers_width(self, columns: tuple[str, ...] | list[str]) -> int:
        return self.MARK_WIDTH + sum(self._widths[column] + 1 for column in columns)


@lru_cache(maxsize=1)
def _column_widths(instance: Instance) -> dict[str, int]:
    """Each column's width. It is enough for every state of the run, so the columns never move."""
    jobs, start = instance.jobs, instance.start
    times = [decimal_text(start), *(decimal_text(job.t) for job in jobs)]
    dates = [decimal_text(job.d) for job in jobs]
    end = start + sum(job.t for job in jobs)

    def width(texts: list[str], *extremes: Time) -> int:
        places = max(len(text) - len(text.partition(".")[0]) for text in texts)
        wholes = (f"{'-' if extreme < 0 else ''}{abs(int(extreme))}" for extreme in extremes)
        return max(map(len, wholes)) + places

    widths = {
        "t": max(map(len, times[1:])),
        "d": max(map(len, dates)),
        "C": width(times, start, end),
        "now": width(times, start, end),
        "PI": width(times + dates, start, end, instance.edd[-1].d),
        "tardy": width(times + dates, max(0, end - instance.edd[0].d)),
    }
    widths = {key: max(len(key), min(size, NUMBER_WIDTH)) for key, size in widths.items()}
    return widths | {"job": max(3, *(cell_len(clip(job.id, 32)) for job in jobs))}

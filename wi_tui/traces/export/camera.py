"""What an export needs of the screen, which lies in a layer above it."""

from collections.abc import Callable
from typing import NamedTuple

from wi_tui.tasks import Task
from wi_tui.traces.export.report import Report

StyledText = tuple[str, str]
"""Text, and its style as CSS declarations."""

Screen = list[list[StyledText]]
"""The debugger's screen at one state, row by row."""

Film = dict[int, list[Screen]]
"""For each of a few widths, the screen at each state of a report."""


class Camera(NamedTuple):
    """How to take pictures of the screen. Without a way to film, a page has only the trace."""

    screenshot: Callable[[], str] = str
    film: Callable[[Report], Task[Film]] | None = None

"""What an export needs of the screen, which lies in a layer above it."""

from collections.abc import Callable
from typing import NamedTuple

from wi_tui.tasks import Task
from wi_tui.traces.export.report import Report

StyledText = tuple[str, str]
"""Text, and its style as CSS declarations."""

Screen = list[list[StyledText]]
"""The debugger's screen at one state, row by row."""

Size = tuple[int, int]
"""Columns and rows."""

Screens = dict[Size, list[Screen]]
"""For each of a few sizes, the screen at each state of a report."""


class Renderer(NamedTuple):
    """How to draw the screen: as SVG, and at many states, or else a page has only its trace."""

    screenshot: Callable[[], str] = str
    screens: Callable[[Report], Task[Screens]] | None = None

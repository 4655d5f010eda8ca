"""The dialogs, one a file. The first screen needs none, so each is loaded when it is first used."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from wi_tui.ui.dialogs import (
        breakpoints,
        chooser,
        confirm,
        facts,
        help,
        inquiry,
        paths,
        profile,
        unsaved,
    )

__all__ = [
    "breakpoints",
    "chooser",
    "confirm",
    "facts",
    "help",
    "inquiry",
    "paths",
    "profile",
    "unsaved",
]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(name)
    return import_module(f"{__name__}.{name}")

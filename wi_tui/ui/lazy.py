"""The parts of the screen that a launch does not show, each loaded when it is first used."""

import sys
from importlib.util import LazyLoader, find_spec, module_from_spec
from types import ModuleType
from typing import TYPE_CHECKING

__all__ = ["dialogs", "editor", "quiz"]


def _lazily(name: str) -> ModuleType:
    if name not in sys.modules:
        spec = find_spec(name)
        assert spec and spec.loader
        spec.loader = LazyLoader(spec.loader)
        sys.modules[name] = module_from_spec(spec)
        spec.loader.exec_module(sys.modules[name])
    return sys.modules[name]


if TYPE_CHECKING:
    from wi_tui.ui import dialogs, editor, quiz
else:
    dialogs, editor, quiz = (_lazily(f"wi_tui.ui.{name}") for name in __all__)

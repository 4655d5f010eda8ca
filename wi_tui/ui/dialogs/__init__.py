"""The dialogs, one a file."""

from wi_tui.ui.dialogs.breakpoints import Breakpoints
from wi_tui.ui.dialogs.chooser import Chooser, Entry
from wi_tui.ui.dialogs.confirm import Confirm
from wi_tui.ui.dialogs.facts import (
    bookmark_prompt,
    bookmarks_menu,
    go_to_prompt,
    job_chooser,
    notices_page,
    result_page,
    stack_page,
    story_menu,
)
from wi_tui.ui.dialogs.help import Help, HelpPlace, editor_help_page
from wi_tui.ui.dialogs.menu import Menu
from wi_tui.ui.dialogs.paths import ask_export, ask_save, ask_save_bookmarks
from wi_tui.ui.dialogs.unsaved import Unsaved
from wi_tui.ui.dialogs.which_numbers import WhichNumbers

__all__ = [
    "Breakpoints",
    "Chooser",
    "Confirm",
    "Entry",
    "Help",
    "HelpPlace",
    "Menu",
    "Unsaved",
    "WhichNumbers",
    "ask_export",
    "ask_save",
    "ask_save_bookmarks",
    "bookmark_prompt",
    "bookmarks_menu",
    "editor_help_page",
    "go_to_prompt",
    "job_chooser",
    "notices_page",
    "result_page",
    "stack_page",
    "story_menu",
]

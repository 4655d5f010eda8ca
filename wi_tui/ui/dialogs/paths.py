"""Asks where to write a file, and whether to replace what is there."""

import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from textual.app import App

from wi_tui.atomic import WouldOverwrite
from wi_tui.core.errors import InputError
from wi_tui.editing.workspace import Workspace
from wi_tui.text import printable
from wi_tui.traces.export import Export
from wi_tui.ui.dialogs.confirm import Confirm
from wi_tui.ui.dialogs.prompt import Prompt

_FORMATS = """\
.json  a trace that reopens at this state
.html  a page on which anyone can step through the run
.md    a report to paste into an issue
.csv   one row a state
.svg   a picture of this screen"""


def ask_path(
    app: App[None],
    title: str,
    advice: str,
    suggestion: Path,
    check: Callable[[Path], None],
    go_ahead: Callable[[Path], None],
) -> None:
    """Ask for a path that `check` accepts, or that the user agrees to replace. Then go ahead."""

    def read(text: str) -> tuple[Path, WouldOverwrite | None]:
        if "\0" in text or not text.strip():
            raise InputError("give a file name")
        path = Path(os.path.expanduser(text.strip()))  # noqa: PTH111 - Path's raises on ~nobody
        try:
            check(path)
        except WouldOverwrite as clash:  # no error, but a question, which comes next
            return path, clash
        return path, None

    def chosen(answer: tuple[Path, WouldOverwrite | None] | None) -> None:
        if answer is None:
            return
        path, clash = answer
        if clash:
            question = Confirm("Replace this file?", f"{clash}.")
            app.push_screen(question, lambda yes: go_ahead(path) if yes else None)
        else:
            go_ahead(path)

    app.push_screen(Prompt(title, advice, read, printable(str(suggestion))), chosen)


def ask_export(app: App[None], suggestion: Export, go_ahead: Callable[[Export], None]) -> None:
    """Ask where to export to. Then go ahead."""

    def check(path: Path) -> None:
        replace(suggestion, path=path, force=suggestion.force and path == suggestion.path).check()

    def chosen(path: Path) -> None:
        go_ahead(replace(suggestion, path=path, force=True))

    ask_path(app, "Export", _FORMATS, suggestion.path, check, chosen)


def ask_save(
    app: App[None],
    workspace: Workspace,
    on_saved: Callable[[str], object],
    on_error: Callable[[str], object],
) -> None:
    """Ask where to save the edited jobs, and save them. Each callback gets a line for the user."""

    def save(path: Path) -> None:
        try:
            message = workspace.save(path)
        except InputError as error:
            on_error(f"Not saved: {error}.")
        else:
            on_saved(message)

    workspace.editor.enter()
    workspace.follow_edits()
    advice = "The jobs are saved as a plain job file."
    if workspace.is_unfinished:
        advice = (
            "The table is unfinished. It is saved as it stands, to be reopened with wi-tui new."
        )
    ask_path(app, "Save", advice, workspace.save_path, workspace.check_path, save)

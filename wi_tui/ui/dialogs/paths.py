"""Asks where to write a file, and whether to replace what is there."""

import os
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path, PurePath

from textual.app import App

from wi_tui.atomic import WouldOverwrite, check_target, write_text
from wi_tui.core.errors import InputError
from wi_tui.editing import saving
from wi_tui.editing.workspace import Workspace
from wi_tui.tasks import complete
from wi_tui.text import printable
from wi_tui.traces.export import Export
from wi_tui.traces.export.renderer import Renderer
from wi_tui.traces.trace import trace_name
from wi_tui.ui.dialogs.confirm import Confirm
from wi_tui.ui.dialogs.prompt import Prompt

_FORMATS = """\
.json  a trace that reopens at this state
.html  a page on which anyone can step through the run
.md    a report to paste into an issue
.csv   one row a state
.svg   a picture of this screen

Tab    the worked solution instead, to hand in"""
_SOLUTION_FORMATS = """\
The worked solution of these jobs, in the {form} form:
.html  to open in a browser, and print
.tex   for LaTeX
.md    as Markdown
.csv   for a spreadsheet

Tab    back to the other exports"""


def ask_path(
    app: App[None],
    title: str,
    advice: str,
    suggestion: Path,
    check: Callable[[Path], None],
    go_ahead: Callable[[Path], None],
    other: Callable[[], None] | None = None,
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

    app.push_screen(Prompt(title, advice, read, printable(str(suggestion)), other), chosen)


def ask_export(app: App[None], workspace: Workspace, go_ahead: Callable[[Export], None]) -> None:
    """Ask where to export to. Then go ahead. Tab leads to the worked solution."""
    exports = workspace.exports

    def check(path: Path) -> None:
        exports.to(path).check()

    def chosen(path: Path) -> None:
        go_ahead(_as_agreed(exports.to(path)))

    back = partial(ask_export, app, workspace, go_ahead)
    other = partial(_ask_solution, app, workspace, back)
    ask_path(app, "Export", _FORMATS, exports.suggested.path, check, chosen, other)


def _as_agreed(export: Export) -> Export:
    """The export, with `force` if the user was asked whether to replace its file."""
    try:
        export.check()
    except InputError as error:  # the writing reports any other
        return replace(export, force=isinstance(error, WouldOverwrite))
    return export


def _ask_solution(app: App[None], workspace: Workspace, back: Callable[[], None]) -> None:
    # Imported late, to keep the launch quick.
    from wi_tui.classroom.solution.formats import as_text, check_name, document_for

    view = workspace.debugger.view()

    def check(path: Path) -> None:
        check_name(path)
        check_target(path, None, force=False, keep=workspace.exports.suggested.job_file)

    def write(path: Path) -> None:
        try:
            write_text(path, as_text(document_for(view, path), path))
        except InputError as error:
            app.notify(str(error), title="Not done", severity="error", markup=False)
        else:
            where = printable(str(path.absolute()))
            app.notify(f"Wrote the worked solution to {where}", markup=False)

    suggestion = Path(f"{PurePath(view.source).stem}-solution.html")
    advice = _SOLUTION_FORMATS.format(form=view.form)
    ask_path(app, "Worked solution", advice, suggestion, check, write, back)


def ask_save_bookmarks(
    app: App[None],
    workspace: Workspace,
    on_saved: Callable[[str], object],
    on_error: Callable[[str], object],
) -> None:
    """Ask where to save a trace, and save it. Each callback gets a line for the user."""

    def export_to(path: Path) -> Export:
        return Export(path, job_file=workspace.exports.suggested.job_file)

    def check(path: Path) -> None:
        if path.suffix.lower() != ".json":
            raise InputError("the name of a trace must end in .json")
        export_to(path).check()

    def save(path: Path) -> None:
        try:
            message = complete(_as_agreed(export_to(path)).write(workspace.debugger, Renderer()))
        except InputError as error:
            on_error(f"Not saved: {error}.")
        else:
            on_saved(message)

    advice = "The trace holds the jobs and your bookmarks. Open it as you would a job file."
    suggestion = Path(trace_name(workspace.source))
    ask_path(app, "Save a trace", advice, suggestion, check, save)


def ask_save(
    app: App[None],
    workspace: Workspace,
    on_saved: Callable[[str], object],
    on_error: Callable[[str], object],
) -> None:
    """Ask where to save the edited jobs, and save them. Each callback gets a line for the user."""

    def save(path: Path) -> None:
        try:
            message = saving.save(workspace, path)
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
    ask_path(
        app, "Save", advice, workspace.save_path, partial(saving.check_save_path, workspace), save
    )

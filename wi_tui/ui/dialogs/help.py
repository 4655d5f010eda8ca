"""The help screen, for someone who has not read the paper."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import zip_longest
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widgets import Static

from wi_tui.core.steps import tested_pair
from wi_tui.debugger.explain import clauses, explain, pair_names
from wi_tui.debugger.glossary import GLOSSARY, WORDS
from wi_tui.debugger.view import View
from wi_tui.timeline.seek import seek
from wi_tui.ui.dialogs.dialog import Dialog
from wi_tui.ui.dialogs.page import TextDialog
from wi_tui.ui.keys import EDITOR_ACTIONS, Action

KeyGroups = Mapping[str, tuple[Action, ...]]

_IDEA = """\
One machine runs jobs one at a time. Each takes a time t and has a due date d. \
Wilkerson-Irwin (W-I) seeks an order in which they end late by little in total. It takes them by \
due date, and asks one thing of two neighbours: does the first stay ahead? It does if even the \
longer of the two, run first, would end {before} the later due date; or else if the first takes no \
longer than the second."""

_STEPS = """\
1 Start: test the first two. One is scheduled; the other is the pivot β.
2 Pivot vs next: test β and the next job, γ. If β stays, schedule it and make γ the pivot. If \
not, γ is the pivot and may belong earlier: on to 3.
3 Look back: test the last scheduled job α and β. If α stays, schedule β.
4 Jump: if it does not, α must wait again, and β looks back once more.

Beside it runs a simpler rule, MDD, for comparison: see Words."""

_SELECTING = "To select text with the mouse, drag with Shift (on a Mac, Option or Fn)."

_EDITING = """\
Each job has a name, a processing time t and a due date d. Type each value and press Enter, or a \
whole row such as A 8 6. A job with no name gets one. A bad value is marked, and you can go on and \
mend it later.

Pasted cells go in from the cursor on, as in a spreadsheet. Paste a whole table, from any \
source, and if it is unclear which numbers are which, you are asked."""
_MORE_KEYS = {
    "Look closer": [
        ("↑ ↓", "Scroll; Tab picks the list"),
        ("click", "Follow a job, go to a state"),
    ],
    "The program": [("Ctrl-Z", "Suspend")],
}


@dataclass
class HelpPlace:
    """The page at which the help was left."""

    page: int = 0


class Help(Dialog[None]):
    """A few short pages, with their names at the top."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("q,question_mark,f1,enter", "close"),
        Binding("tab,right,space", "turn(1)", priority=True),
        Binding("shift+tab,left", "turn(-1)", priority=True),
    ]

    def __init__(self, view: View, key_pages: Mapping[str, KeyGroups], place: HelpPlace) -> None:
        super().__init__("Help", "Tab or → turns the page · ↑ ↓ scroll · Esc closes")
        self._place = place
        self._view = view
        self._key_pages = key_pages

    def body(self) -> ComposeResult:
        yield Static(id="names")
        with VerticalScroll():
            yield Static(id="page")

    def on_mount(self) -> None:
        self.action_turn(0)

    def on_resize(self) -> None:
        self._show()

    def action_turn(self, pages: int) -> None:
        self._place.page += pages
        self._show()
        self.query_one(VerticalScroll).scroll_home(animate=False)

    def _show(self) -> None:
        pages = {
            "Method": _method(self._view),
            **{title: _keys(groups, self.is_narrow) for title, groups in self._key_pages.items()},
            **{title: _entries(meanings) for title, meanings in GLOSSARY.items()},
        }
        current = list(pages)[self._place.page % len(pages)]
        names = (
            (f"▶{name} ", "bold reverse") if name == current else f" {name} " for name in pages
        )
        self.query_one("#names", Static).update(Content.assemble(*names))
        self.query_one("#page", Static).update(pages[current])


def _method(view: View) -> Content:
    steps = Content(_STEPS).highlight_regex(r"(?m)^\d [^:]+:", style="bold")
    idea = _IDEA.format(before="before" if view.form == "strict" else "by")
    return Content("\n\n").join([Content(idea), _example(view), steps])


def _example(view: View) -> Content:
    """This state's own test, or else the run's first. A quiz's has no numbers yet."""
    where, state = "Here", view.state
    if tested_pair(state) is None:
        where, state = "At state 0", seek(view.table, 0)
    if (pair := tested_pair(state)) is None:
        return Content("With one job there is nothing to test.")
    i, j = pair_names(pair, view.names)
    question = f"{where}: does {i} stay ahead of {j}?"
    lines = [clause.formula for clause in clauses(state, pair, view.form, i, j)]
    if not view.hidden:
        *lines, _ = explain(state, view.form, view.ties, view.names).lines()
        lines.append(f"So it {'stays' if pair.stays(view.form) else 'does not stay'}.")
    return Content.assemble((question, "bold"), *(f"\n  {line}" for line in lines))


def _keys(groups: KeyGroups, is_narrow: bool) -> Content:
    lay_out = _one_column if is_narrow else _two_columns
    tables = (
        Content.assemble(
            (title, "italic"), "\n", lay_out([*_pairs(group), *_MORE_KEYS.get(title, [])])
        )
        for title, group in groups.items()
    )
    return Content("\n").join([*tables, Content(""), Content(_SELECTING)])


def _entries(meanings: Mapping[str, str]) -> Content:
    """Marks stand in a column of their own. Words, whose meanings wrap, are run in."""
    width = max(map(len, meanings)) + 2
    return Content("\n").join(
        Content.assemble((f"{key}: " if meanings is WORDS else key.ljust(width), "bold"), text)
        for key, text in meanings.items()
    )


def editor_help_page() -> TextDialog:
    """How to fill the table, and the editor's keys."""
    keys = [Content.assemble((f"{key:<11}", "bold"), text) for key, text in _pairs(EDITOR_ACTIONS)]
    return TextDialog("Help", Content("\n").join([Content(_EDITING), Content(""), *keys]))


def _pairs(actions: tuple[Action, ...]) -> list[tuple[str, str]]:
    return [(action.shown, action.name) for action in actions]


def _one_column(pairs: list[tuple[str, str]]) -> Content:
    return Content("\n").join(Content.assemble((f"{key:<7}", "bold"), text) for key, text in pairs)


def _two_columns(pairs: list[tuple[str, str]]) -> Content:
    cells = [Content.assemble((f"{key:<7}", "bold"), text) for key, text in pairs]
    half = (len(cells) + 1) // 2
    rows = zip_longest(cells[:half], cells[half:], fillvalue=Content(""))
    return Content("\n").join(left.pad_right(36 - left.cell_length) + right for left, right in rows)

"""The help screen, for someone who has not read the paper."""

from textual.content import Content

from wi_tui.ui.dialogs.page import Page
from wi_tui.ui.keys import EDITOR_ACTIONS, GROUPS, Action
from wi_tui.ui.widgets.legend import SYMBOLS

_IDEA = """\
One machine runs jobs one at a time. Each has a processing time t and a due date d. Its \
tardiness is how long after d it ends, or 0. Wilkerson-Irwin (W-I) looks for an order with little \
tardiness in total. The modified due date rule (MDD) runs beside it for comparison."""

_METHOD = """\
W-I takes the jobs in order of due date and only ever asks one question, about two neighbours: \
does the first stay ahead? It stays if either could run first and end before the later due \
date, or else if it is no longer than the second. The box at the top shows both clauses, for \
the step that is about to run.

1 Start: order the first two jobs. The winner is scheduled, and the other is the pivot β.

2 Pivot vs next: test β against γ. If β stays, add it: it is scheduled, and γ is the new \
pivot. If not, γ becomes the pivot and may belong earlier still, so go to Step 3.

3 Look back: test α against β. If α stays, add β and go to Step 2. If not, that is the jump \
condition.

4 Jump: α returns to the unscheduled list, and β looks back again. With nothing left to look \
back at, β is scheduled first."""

_WORDS = """\
Repair: the jobs that a pivot jumped must be sequenced again, by the same steps. Repairs nest \
like calls, which is why runs get so long. n steps over one and f finishes it.

Tie: the first clause has equal sides and the first job is the longer. The strict form (<) \
lets the shorter job pass; the conventional form (≤) does not.

Settled: a job that ends before the next new job is due. Nothing can pass it any more.

MDD: at each turn it picks the job with the least PI. Equal PI goes to the shorter job (SPT) \
or, with --mdd-ties edd, to the earlier due date. It shows as many positions as W-I has \
scheduled, and only the settled ones can really disagree.

In hand: the scheduled jobs and the pivot. h runs MDD on just those, which gives W-I's list at \
every Step 2, and during a jump shows where the pivot will land.

Lateness: C − d, which unlike tardiness can be negative."""

_EDITING = """\
Each job has a name, a processing time t and a due date d. Type each value and press Enter. A job \
with no name gets one. A bad value is marked, and you can go on and mend it later.

Pasted cells go in from the cursor on, as in a spreadsheet. Paste them with their headings, and \
each goes to its own column."""
_MORE_KEYS = {
    "Look closer": [
        ("↑ ↓", "Scroll; Tab picks the list"),
        ("click", "Follow a job, go to a state"),
    ],
    "The program": [("Ctrl-Z", "Suspend")],
}


def help_page() -> Page:
    """The problem, the keys, the four steps, the symbols and the terms."""
    keys = Content("\n").join(
        Content.assemble(
            (title, "italic"), "\n", _two_columns([*_pairs(group), *_MORE_KEYS.get(title, [])])
        )
        for title, group in GROUPS.items()
    )
    symbols = [*SYMBOLS.items(), ("█ ▒", "on time, tardy"), ("▄ ░", "the same, and may move")]
    symbols += [("╌", "the pivot, if added now"), ("↕", "elsewhere in the optimum")]
    sections = {
        "The problem": Content(_IDEA),
        "Keys": keys,
        "The four steps": Content(_METHOD).highlight_regex(r"(?m)^\d [^:]+:", style="bold"),
        "Symbols": _two_columns(symbols),
        "Words": Content(_WORDS).highlight_regex(r"(?m)^[\w ]+:", style="bold"),
    }
    parts = (
        Content.assemble((title, "bold underline"), "\n", text) for title, text in sections.items()
    )
    return Page("Help", Content("\n\n").join(parts))


def editor_help_page() -> Page:
    """How to fill the table, and the editor's keys."""
    keys = [Content.assemble((f"{key:<11}", "bold"), text) for key, text in _pairs(EDITOR_ACTIONS)]
    return Page("Help", Content("\n").join([Content(_EDITING), Content(""), *keys]))


def _pairs(actions: tuple[Action, ...]) -> list[tuple[str, str]]:
    return [(action.shown, action.name) for action in actions]


def _two_columns(pairs: list[tuple[str, str]]) -> Content:
    cells = [Content.assemble((f"{key:<7}", "bold"), text) for key, text in pairs]
    half = (len(cells) + 1) // 2
    return Content("\n").join(
        left.pad_right(36 - left.cell_length) + Content("").join(cells[half + k : half + k + 1])
        for k, left in enumerate(cells[:half])
    )

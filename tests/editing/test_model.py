"""Random typing, pasting, undo and signals keep the editor equal to a simple spreadsheet."""

import signal
from fractions import Fraction
from pathlib import Path
from random import Random

import pytest
from textual.events import Paste

from tests.editing.spreadsheet import Spreadsheet, random_deeds
from tests.screens import in_loop, using
from wi_tui.editing.opening import open_for_editing
from wi_tui.editing.saving import rescue

SEQUENCES = {
    **{"enter": "\r", "tab": "\t", "backspace": "\x7f", "delete": "\x1b[3~", "escape": "\x1b[27u"},
    **{"up": "\x1b[A", "down": "\x1b[B", "right": "\x1b[C", "left": "\x1b[D", "f2": "\x1bOQ"},
    **{"home": "\x1b[H", "end": "\x1b[F", "ctrl+n": "\x0e", "ctrl+d": "\x04"},
    **{"ctrl+z": "\x1a", "ctrl+y": "\x19"},
}


def by_value(start, rows):
    """A file may write a good number in another way, as 7 for 07, but nothing else."""

    def value(text):
        try:
            return Fraction(text.replace(" ", "").replace(",", "."))
        except ValueError:
            return text

    return value(start), [(name, *map(value, values)) for name, *values in rows]


def in_file(path):
    table = open_for_editing(path, None).editor.table
    return by_value(table.start, table.rows)


@pytest.mark.parametrize("seed", range(6))
@in_loop
async def test_the_editor_and_its_rescued_file_equal_the_model(seed):
    random, model = Random(seed), Spreadsheet()
    workspace = open_for_editing(None, None)
    async with using(workspace, opening="edit") as user:
        for deed, what in random_deeds(random, model, 90):
            if deed == "paste":
                user.app.post_message(Paste(what))
            await user.burst(*{"type": what, "press": [what], "paste": []}[deed])
            table = workspace.editor.table_with_typing
            assert (table.start, table.rows) == model.table(), (deed, what)
            assert workspace.editor.cursor == (model.r - 1, model.c)
    rescue(workspace, Path("rescued.csv"))
    assert in_file(Path("rescued.csv")) == by_value(*model.table())


def test_a_hang_up_rescues_all_that_was_typed():
    from tests.terminals import Terminal  # here, as it skips whatever imports it without a pty

    random, model = Random(10), Spreadsheet()
    terminal = Terminal("exec wi-tui new")
    terminal.see("Type a value")
    for deed, what in random_deeds(random, model, 60):
        sent = {"type": what, "press": SEQUENCES.get(what), "paste": f"\x1b[200~{what}\x1b[201~"}
        terminal.child.send(sent[deed])
    model.press("enter")
    model.type("zz9")
    terminal.see("zz9", after="\rzz9")
    terminal.child.kill(signal.SIGHUP)
    printed = terminal.finish()[1]
    (kept,) = Path().glob("*-jobs.csv")
    assert f"wi-tui new {kept.absolute()}" in printed
    assert in_file(kept) == by_value(*model.table())

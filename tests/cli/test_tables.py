"""Tables that are printed in a terminal too narrow for them."""

from io import StringIO

from rich.console import Console

from wi_tui.cli.printing import tables as printing


def test_a_column_of_text_wraps_so_that_the_numbers_stay_whole(monkeypatch):
    console = Console(file=StringIO(), width=60)
    monkeypatch.setattr(printing, "stdout_console", lambda: console)
    number = "1234567890" * 4
    console.print(printing.table(["T", "jobs"], [[number, "A, B, C, " * 8]], "rp"))
    assert number in console.file.getvalue()

"""Unfinished tables, and what saving over a file would lose."""

from contextlib import suppress
from pathlib import Path
from random import Random

import pytest

from tests.cases import JUMPS, TESTS
from tests.jobfiles.reading import reading
from wi_tui import InputError, load
from wi_tui.atomic import WouldOverwrite
from wi_tui.debugger.cursor import Debugger
from wi_tui.editing.draft import START, Spot, as_file, check, with_cells
from wi_tui.editing.job_file import JobFile
from wi_tui.editing.opening import open_for_editing
from wi_tui.editing.saving import check_save_path, rescue, save
from wi_tui.editing.workspace import Workspace
from wi_tui.jobfiles import TextTable


def opened(text, name="mine.csv"):
    Path(name).write_text(text, "utf-8")
    return open_for_editing(Path(name), None)


def test_each_fault_is_found_where_it_stands():
    good = TextTable.of(load(JUMPS))
    cells = {START: "soon", Spot(1, 0): "A", Spot(2, 1): "-1", Spot(3, 2): "", Spot(4, 3): "-2"}
    assert check(with_cells(good, cells)) == (
        None,
        {
            START: "the start time is not a number",
            (1, 0): "another job has this name",
            (2, 1): "t cannot be negative",
            (3, 2): "d is missing",
            (4, 3): "the weight cannot be negative",
        },
    )
    assert check(good) == (load(JUMPS), {})
    edge = check(
        with_cells(good, {START: "-2", Spot(0, 1): "0", Spot(0, 2): "-1", Spot(0, 3): "0"})
    )
    assert (edge.instance.start, edge.instance.jobs[0].d, edge.instance.weights["A"]) == (-2, -1, 0)


def test_any_unfinished_table_reads_back_and_never_opens_in_silence():
    random = Random(0)
    pieces = [*"#'\"\\,;=+@ \t\n\x1bé工x", "# ", "Total", "start: ", "job,t,d", "|"]

    def text():
        return "".join(random.choices(pieces, k=random.randint(0, 3))).strip()

    for _ in range(400):
        width = random.choice([3, 4])
        rows = [
            (f"{text()}{k}", *(random.choice(["3", "3", text()]) for _ in range(1, width)))
            for k in range(3)
        ]
        table = TextTable(random.choice(["0", "5", text()]), tuple(rows), width == 4)
        written = as_file(table)
        assert opened(written, "t.csv").editor.table == table
        assert not any(
            line[0] in "=+@" or ",=" in line
            for line in written.splitlines()[-3:]
            if '"' not in line
        )
        if check(table).faults:
            with suppress(InputError):  # bad weights alone let it open
                assert "not read: 'w'" in reading(written).told


def test_a_job_with_no_times_is_not_skipped_in_an_unfinished_file(cli):
    Path("t.csv").write_text(as_file(TextTable(rows=(("A", "1", "2"), ("B", "", "")))), "utf-8")
    error = cli("t.csv", status=2).stderr
    assert "job B has no processing time\n" in error
    assert error.endswith("To mend it in a table: wi-tui new t.csv\n")
    assert cli("-", status=2, stdin="job,t,d\nA,x,1").stderr.endswith("paste it into: wi-tui new\n")


@pytest.mark.parametrize(
    ("text", "rows", "cursor"),
    [
        ("job,t,d\nA,1,x\nB,2\n", [("A", "1", "x"), ("B", "2", "")], (0, 2)),
        ("job,t,d\r\nA,1,2\r\nB,,\r\n", [("A", "1", "2"), ("B", "", "")], (1, 1)),
        ("job,t,d\nA,1,5,6\n", [("A", "1 | 5 | 6?", "5")], (0, 1)),
        ("job,t,d,w\nA,1,5,high\n", [("A", "1", "5", "high")], (0, 3)),
        ("job,t,d\nA,1,2\nB,2,2\nTotal,3,4\n", [("A", "1", "2"), ("B", "2", "2")], (0, 1)),
        ("job,t,d\n", [], (0, 0)),
        ("Auftrag;Dauer;Termin\nA;1,5;2\n", [("A", "1.5", "2")], (0, 1)),
    ],
)
def test_a_file_opens_in_the_editor_at_its_first_bad_cell(text, rows, cursor):
    workspace = opened(text)
    assert (list(workspace.editor.table.rows), workspace.editor.cursor) == (rows, cursor)
    assert not workspace.unsaved
    assert workspace.save_path.name == ("mine.csv" if "job" in text else "mine-edited.csv")


def test_a_file_that_is_not_there_yet_is_where_the_table_will_be_saved():
    assert open_for_editing(Path("later.csv"), None).save_path == Path("later.csv")
    assert open_for_editing(JUMPS, Path("out.csv")).save_path == Path("out.csv")
    with pytest.raises(InputError, match="rich text"):
        open_for_editing(TESTS / "inputs" / "rich_text.rtf", None)


def loss(workspace, name="mine.csv"):
    try:
        check_save_path(workspace, Path(name))
    except WouldOverwrite as clash:
        return str(clash).split("\n• ")[1:]
    return None


def test_saving_says_what_would_be_lost():
    workspace = opened("Plan for May\n# by Ops\njob,t,d,Kunde,Preis\nA,1,2,x,3\n")
    assert loss(workspace) == [
        "its other columns: 'Kunde', 'Preis'",
        "its 1 comment",
        "1 line that gave no job, from line 1 on",
    ]
    save(workspace, Path("mine.csv"))
    assert loss(workspace) is loss(workspace, "free.csv") is None
    Path("mine.csv").write_text("job,t,d\nA,1,2\nB,3,4\n", "utf-8")
    assert loss(workspace, "./mine.csv") == ["a change that was made to it since it was read"]
    Path("essay.txt").write_text("Dear reader", "utf-8")
    assert loss(workspace, "essay.txt") == ["all that it holds"]
    Path("other.csv").write_text("# start: 2\njob,t,d\nA,1,2\n", "utf-8")
    assert loss(workspace, "other.csv") == ["its own jobs, as these came from another file"]
    with pytest.raises(InputError, match=r"should end in \.csv"):
        check_save_path(workspace, Path("mine.xlsx"))


def test_an_unfinished_file_is_saved_over_without_a_question():
    workspace = opened("job,t,d\nA,1,x\n")
    assert loss(workspace) is None
    assert "unfinished, with 1 cell to mend" in save(workspace, Path("mine.csv"))
    workspace.editor.type("7,5")
    assert workspace.unsaved
    assert save(workspace, Path("mine.csv")) == "Saved to mine.csv."
    assert Path("mine.csv").read_text("utf-8") == "job,t,d\nA,1,7.5\n"


def test_a_rescue_has_the_value_being_typed():
    workspace = opened("job,t,d\nA,8,6\n")
    workspace.editor.move_to(0, 2)
    workspace.editor.type("12")
    rescue(workspace, Path("rescued.csv"))
    assert load("rescued.csv").jobs[0].d == 12


@pytest.mark.parametrize(("file", "offered"), [(JUMPS, "jumps-edited.csv"), (None, "jobs.csv")])
def test_edits_made_in_the_debugger_are_offered_a_file_of_their_own(file, offered):
    debugger = Debugger(load(JUMPS), source="jumps.csv")
    assert Workspace(debugger, file and JobFile(file)).save_path == Path(offered)

"""What is peculiar to spreadsheets."""

import datetime
import re
import zipfile
from datetime import timedelta
from fractions import Fraction
from io import BytesIO
from pathlib import Path

import pytest

from tests.jobfiles.reading import PLAIN, choices, read, reading
from tests.jobfiles.writers import HEADER, ods_of, ods_row, xls, xlsx_of
from wi_tui import InputError
from wi_tui.editing.opening import open_for_editing
from wi_tui.jobfiles.formats.workbook import as_cell

TOP = HEADER[:3]


def test_of_several_sheets_with_jobs_one_must_be_chosen():
    data = xlsx_of(
        Cover=[["A plan"]],
        May=[["start", 1.125], ["job", "t", "d"], [1, 2.2, 0.1 + 0.2], [2, 1.234, 4]],
        June=[["job", "t", "d"], *PLAIN],
    )
    assert choices(data) == [{"sheet": "May"}, {"sheet": "June"}]
    may = [("1", Fraction("2.2"), Fraction("0.3")), ("2", Fraction("1.234"), 4)]
    assert read(data, sheet="May") == may
    assert reading(data, sheet="May").instance.start == Fraction("1.125")
    assert read(data, sheet="june") == read(data, sheet="3") == PLAIN
    with pytest.raises(InputError, match="the sheets are Cover, May, June"):
        read(data, sheet="July")


@pytest.mark.parametrize(
    ("value", "error"),
    [("=B2*2", "formula with no saved value"), ("#REF!", "#REF!"), (datetime.date.max, "calendar")],
)
def test_a_workbook_cell_that_is_no_number(value, error):
    with pytest.raises(InputError, match=f"sheet 'S', line 2: .*{error}"):
        read(xlsx_of(S=[["job", "t", "d"], ["A", 1, value]]))


def with_saved_values(data, *values):
    old, saved = zipfile.ZipFile(BytesIO(data)), iter(values)
    with zipfile.ZipFile(result := BytesIO(), "w") as new:
        for name in old.namelist():
            fill = lambda _: b"</f><v>%d</v>" % next(saved)  # noqa: E731
            new.writestr(name, re.sub(rb"</f><v\s*(/>|></v>)", fill, old.read(name)))
    return result.getvalue()


def test_formulas_are_read_by_their_saved_values_unless_all_are_the_0_of_no_calculation():
    def calculated(sheet):
        sheet.parent.calculation.fullCalcOnLoad = False

    rows = [TOP, ["A", 4, "=B2*2"], ["B", 0, "=B3*2"]]
    assert read(with_saved_values(xlsx_of(S=rows), 8, 0)) == [("A", 4, 8), ("B", 0, 0)]
    assert read(with_saved_values(xlsx_of(calculated, S=rows), 0, 0))[0] == ("A", 4, 0)
    with pytest.raises(InputError, match="due dates are formulas that were never calculated"):
        read(with_saved_values(xlsx_of(S=rows), 0, 0))
    for stored in ("", 'office:value-type="float" office:value="0"'):
        formula = f'<table:table-cell table:formula="of:=[.B2]*2" {stored}/>'
        with pytest.raises(InputError, match="formula"):
            read(ods_of([ods_row(TOP), ods_row(["A", 4, formula])]))


@pytest.mark.parametrize("corner", ["XFD1048576", "Z1048576", "ZZ100000"])
def test_a_stray_cell_in_a_far_corner_does_no_harm(corner):
    assert read(xlsx_of(lambda s: s.__setitem__(corner, "x"), S=[TOP, *PLAIN])) == PLAIN


def test_hidden_rows_and_merged_cells_in_each_kind_of_workbook():
    def in_xlsx(sheet):
        sheet.merge_cells("C3:C4")
        sheet.row_dimensions[2].hidden = True

    def in_xls(sheet):
        sheet.write_merge(2, 3, 2, 2, 7)
        sheet.row(1).hidden = True

    merged = '<table:table-cell table:number-rows-spanned="2" office:value="7"/>'
    in_ods = [ods_row(TOP), ods_row(PLAIN[0], 'table:visibility="collapse"')]
    in_ods += [ods_row(["B", 9, merged]), ods_row(["C", 6, "<table:covered-table-cell/>"])]
    for data in (
        xlsx_of(in_xlsx, S=[TOP, *PLAIN]),
        xls([PLAIN[0], ("B", 9), ("C", 6)], in_xls)[0],
        ods_of(in_ods),
    ):
        assert choices(data) == [{"lines": "1,3:"}, {"lines": "1:"}]
        assert read(data, lines="1:") == [*PLAIN[:2], ("C", 6, 7)]


def test_a_tall_job_or_header_is_not_read_twice():
    def merge(sheet):
        for column in "ABC":
            for first in (1, 3):
                sheet.merge_cells(f"{column}{first}:{column}{first + 1}")

    more = [None, None, None, "more"]
    assert read(xlsx_of(merge, S=[[*TOP, "note"], more, PLAIN[0], more, *PLAIN[1:]])) == PLAIN


def test_repeated_cells_cannot_pass_the_limits():
    many = ods_row(["A", 1, 2], 'table:number-rows-repeated="1000000000"')
    with pytest.raises(InputError, match="too large"):
        read(ods_of([ods_row(TOP), many]))


def test_an_xls_sheet_with_a_far_corner_is_refused_before_it_is_unpacked(monkeypatch):
    monkeypatch.setattr("wi_tui.jobfiles.formats.xls.calamine_sheet", None)
    data, _ = xls(PLAIN, lambda sheet: sheet.write(65_535, 255, "x"))
    with pytest.raises(InputError, match="reaches to row 65,536 and column 256"):
        read(data)


def test_a_far_corner_on_another_xls_sheet_does_no_harm():
    data, _ = xls(PLAIN, lambda sheet: sheet.parent.add_sheet("Notes").write(65_535, 255, "x"))
    assert read(data) == PLAIN


@pytest.mark.parametrize(
    ("seconds", "text"),
    [
        (90, "0:01:30"),
        (45, "0:00:45"),
        (5_400, "1:30"),
        (93_600, "26:00"),
        (0.5, "0:00:00.5"),
        (59.99999, "0:01"),
    ],
)
def test_a_duration_keeps_its_seconds(seconds, text):
    assert as_cell(timedelta(seconds=seconds), 1).text == text


def test_a_duration_comes_into_the_editor_with_its_seconds():
    rows = [["job", "t", "d"], ["A", timedelta(seconds=45), 6], ["B", 9, 7], ["C", 6, 8]]
    Path("j.xlsx").write_bytes(xlsx_of(S=rows))
    assert open_for_editing(Path("j.xlsx"), None).editor.table.rows[0] == ("A", "0:00:45", "6")


def test_the_third_sheet_is_read_if_it_alone_has_jobs():
    book = xlsx_of(One=[["notes"]], Two=[[]], Three=[["job", "t", "d"], *PLAIN])
    assert read(book) == PLAIN
    assert "of sheet 'Three'" in reading(book).told

"""Calendar due dates."""

import datetime
from fractions import Fraction
from pathlib import Path

import pytest

from tests.jobfiles.reading import read
from tests.jobfiles.writers import ods_of, ods_row, xlsx_of
from wi_tui import InputError, load

MARCH = {"start": "2031-03-01", "day": "8"}


def due(*dates, **options):
    rows = "".join(f"J{k};1;{date}\n" for k, date in enumerate(dates))
    return [d for _, _, d in read(f"job;t;due\n{rows}", **MARCH | options)]


@pytest.mark.parametrize(
    "date",
    [
        *("2031-03-13", "2031/3/13", "20310313", "2031-03-13T00:00:00Z", "2031年3月13日"),
        *("13/03/2031", "3/13/2031", "13.3.2031", "13 Mar 2031", "13-Mar-2031", "13MAR2031"),
        *("March 13th, 2031", "Thu, 13 March 2031", "13. März 2031", "13 de marzo de 2031"),
    ],
)
def test_a_job_is_due_at_the_end_of_its_date(date):
    assert due(date) == [13 * 8]


def test_a_time_of_day_is_dropped_a_short_year_is_of_this_century_and_a_date_may_have_passed():
    assert due("2031-03-13 14:30", "13-Mar-31", "2031-02-27") == [104, 104, -8]


def test_other_rows_or_the_option_settle_day_and_month():
    assert due("04/03/2031", "13/03/2031") == [32, 104]
    assert due("04/03/2031", "03/13/2031") == [34 * 8, 104]
    assert due("04/03/2031", dates="mdy", start="03/01/2031") == [34 * 8]
    assert due("03/03/2031", day="7.5") == [Fraction("22.5")]


@pytest.mark.parametrize(
    ("dates", "options", "error"),
    [
        (["13/03/2031", "03/14/2031"], {}, "line 3: .* month first, but .* line 2 has the day"),
        (["13/03/2031"], {"dates": "mdy"}, "no day of the calendar, read as mdy"),
        (["2031-02-30"], {}, "no day of the calendar"),
        (["13 Mar"], {}, "has no year"),
        (["2031-03-13", "12"], {}, "line 3: the start is a date, but the due date '12' is not"),
        (["2031-03-13"], {"day": None}, "needs --day"),
        (["2031-03-13"], {"day": "0"}, "more than 0"),
        (["2031-03-13"], {"start": "01/03/2031"}, "--start: .* day or the month first"),
        (["2031-03-13"], {"start": "5"}, "--start is no date"),
        (["12"], {"start": None}, "these due dates are plain numbers"),
    ],
)
def test_errors(dates, options, error):
    with pytest.raises(InputError, match=error):
        due(*dates, **options)


def test_a_workbooks_own_dates():
    day = datetime.date(2031, 3, 4)
    Path("a.xlsx").write_bytes(xlsx_of(S=[["t", "due"], [1, day]]))
    cell = f'<table:table-cell office:value-type="date" office:date-value="{day}"/>'
    Path("a.ods").write_bytes(ods_of([ods_row(["t", "due"]), ods_row([1, cell])]))
    for name in ("a.xlsx", "a.ods"):
        assert load(name, start=datetime.date(2031, 3, 1), day=8).jobs[0].d == 32


def test_due_dates_that_are_dates_need_not_share_the_unit_of_t():
    text = "job,t (hours),due (day)\nA,8,2031-03-02\n"
    assert read(text, start="2031-03-01", day="8") == [("A", 8, 16)]

"""One row a state, for a spreadsheet."""

from collections.abc import Iterator

from wi_tui.core.times import decimal_text
from wi_tui.traces.exact_json import dumps
from wi_tui.traces.export.report import Report
from wi_tui.traces.markup import csv_row, spreadsheet_text
from wi_tui.traces.records import FIELDS, LISTS, MARKS
from wi_tui.traces.trace import state_record

SIGNATURE = ",".join(("index", *FIELDS, "complete"))
_EXCEL_CELL = 32_767  # characters


def lines(report: Report) -> Iterator[str]:
    """The header, and a row for each state."""
    # Without a byte-order mark, Excel garbles names that are not ASCII.
    mark = "" if all(job.id.isascii() for job in report.view.instance.jobs) else "\ufeff"
    yield mark + csv_row([*SIGNATURE.split(","), "index_text"])
    for state in report.states():
        record = state_record(state)
        record["T"] = decimal_text(state.T)
        record |= {key: spreadsheet_text(record[key] or "") for key in MARKS}
        record |= {key: dumps(record[key]) for key in LISTS}
        # A spreadsheet keeps 15 digits of a number, so the index comes again as text.
        yield csv_row([*record.values(), dumps(report.complete), f"#{state.index}"])


def too_long_for_excel(report: Report) -> str:
    """A sentence, if a list of all the jobs would not fit in one of Excel's cells."""
    longest = len(dumps([job.id for job in report.view.instance.jobs]))
    if longest <= _EXCEL_CELL:
        return ""
    return (
        f"A list of these jobs has up to {longest:,} characters, and a cell in Excel holds "
        f"{_EXCEL_CELL:,}. The file is whole, but Excel may cut the lists or break the rows."
    )

"""One row a state, for a spreadsheet."""

import csv
import re
from collections.abc import Iterable, Iterator
from io import StringIO

from wi_tui.core.times import decimal_text
from wi_tui.text import printable
from wi_tui.traces.exact_json import dumps
from wi_tui.traces.export.report import Report
from wi_tui.traces.trace import FIELDS, LISTS, MARKS, state_record

SIGNATURE = ",".join(("index", *FIELDS, "complete"))

# What a spreadsheet would run as a formula, or turn into another number, a date or a truth value.
_NOT_TEXT = re.compile(
    r"[=+\-@'\s].*|(?!(0|[1-9]\d{0,14})$)\.?\d[\d.,:/%e+\- ]*|true|false", re.IGNORECASE
)


def lines(report: Report) -> Iterator[str]:
    # Without a byte-order mark, Excel garbles names that are not ASCII.
    mark = "" if all(job.id.isascii() for job in report.view.instance.jobs) else "\ufeff"
    yield mark + row([*SIGNATURE.split(","), "index_text"])
    for state in report.states():
        record = state_record(state)
        record["T"] = decimal_text(state.T)
        record |= {key: _as_text(record[key] or "") for key in MARKS}
        record |= {key: dumps(record[key]) for key in LISTS}
        # A spreadsheet keeps 15 digits of a number, so the index comes again as text.
        yield row([*record.values(), dumps(report.complete), f"#{state.index}"])


def row(values: Iterable[object]) -> str:
    text = StringIO()
    csv.writer(text).writerow(values)
    return text.getvalue()


def _as_text(name: str) -> str:
    name = printable(name)
    return f"'{name}" if _NOT_TEXT.fullmatch(name) else name

"""Reading and writing job files. The rest of wi-tui uses only the names that are given here.

    bytes -> text or sheets -> rows of cells -> one table -> jobs, or a question

`reader.py` leads the way. `formats` has the files that show what they are, and `tables` finds the
table in any other. `values` makes jobs of a table. `cells` says what one cell means, for all three.

The reader reads what a file says. Where that could mean two things, it raises a `Question`, whose
every answer is an option.
"""

from wi_tui.jobfiles.cells.dates import DateOrder
from wi_tui.jobfiles.cells.headings import role_of, unit_in
from wi_tui.jobfiles.cells.numbers import (
    DecimalMark,
    bounded,
    count_up,
    decimal_mark,
    is_number,
    read_number,
    read_option,
)
from wi_tui.jobfiles.faults import Fault, NoTable, Question, Unusable, as_typed
from wi_tui.jobfiles.grid import Cell
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.jobfiles.plain import (
    check_extension,
    comments_in,
    is_plain,
    job_file,
    unfinished_file,
)
from wi_tui.jobfiles.reader import pages_of, read_jobs
from wi_tui.jobfiles.source import STDIN, Page, Source, read_source, samples
from wi_tui.jobfiles.tables.splitting import likeliest_separator, split_at
from wi_tui.jobfiles.text_table import HEADINGS, TextTable
from wi_tui.jobfiles.values.reading import Reading
from wi_tui.jobfiles.values.start import ask_if_mentioned, ask_if_never_late, start_line

__all__ = [
    "HEADINGS",
    "STDIN",
    "Cell",
    "DateOrder",
    "DecimalMark",
    "Fault",
    "NoTable",
    "Page",
    "Question",
    "ReadOptions",
    "Reading",
    "Source",
    "TextTable",
    "Unusable",
    "as_typed",
    "ask_if_mentioned",
    "ask_if_never_late",
    "bounded",
    "check_extension",
    "comments_in",
    "count_up",
    "decimal_mark",
    "is_number",
    "is_plain",
    "job_file",
    "likeliest_separator",
    "pages_of",
    "read_jobs",
    "read_number",
    "read_option",
    "read_source",
    "role_of",
    "samples",
    "split_at",
    "start_line",
    "unfinished_file",
    "unit_in",
]

"""What makes a reading doubtful, and so must not pass in silence."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wi_tui.core.jobs import Instance, Job
from wi_tui.core.times import Time, decimal_text
from wi_tui.jobfiles.cells.dates import count_values, is_compact_date, is_value
from wi_tui.jobfiles.cells.headings import names_a_machine, read_heading
from wi_tui.jobfiles.cells.numbers import is_number, read_option
from wi_tui.jobfiles.cells.words import has_word_of
from wi_tui.jobfiles.faults import Notice, Remedy
from wi_tui.jobfiles.grid import Table, cell_at, has_label, is_comment
from wi_tui.jobfiles.lines import doubt_line
from wi_tui.jobfiles.options import ReadOptions, RoleColumns
from wi_tui.jobfiles.tables.columns import MEANINGS
from wi_tui.jobfiles.values.rows import JobCells
from wi_tui.text import clip


class _IgnoredQuantity(NamedTuple):
    """Something that would change the problem, but of which W-I takes no notice."""

    plural: str
    neutral_value: str  # a column with this value in every row gets no notice


_IGNORED = {
    "w": _IgnoredQuantity("weights", "1"),
    "priority": _IgnoredQuantity("priorities", "1"),
    "release": _IgnoredQuantity("release dates", "0"),
    "setup": _IgnoredQuantity("setup times", "0"),
    "predecessor": _IgnoredQuantity("precedences", "-"),
    "machine": _IgnoredQuantity("machines", "1"),
}
_DAY_AND_MONTH = re.compile(r"(0?[1-9]|[12][0-9]|3[01])\.(0[1-9]|1[012])")
_LIKE_DATES = Notice(
    "the due dates look like calendar dates, but are read as plain numbers", about="numbers"
)
_MAY_BE_A_TOTAL = "may be a total, as its t is the sum of the others"
_MOST_WORDS = 8  # of a heading, that are looked at
_FAR_OFF = 200  # a single job is doubted only if it is due after 200 times its length
_LONGEST_RUN_BY_CHANCE = 3  # times of 1, 2, 3 may be chance; 1, 2, 3, 4 get a notice


class TableAsRead(NamedTuple):
    """A table, and what was made of it."""

    table: Table
    columns: RoleColumns
    rows: list[JobCells]
    instance: Instance

    def heading(self, column: int) -> str:
        """A column's heading, or "" if it has none."""
        return cell_at(self.table.header, column).text

    def texts(self, column: int) -> list[str]:
        """A column's text for each job."""
        return [cell_at(job.row, column).text for job in self.rows]


def doubts(read: TableAsRead, options: ReadOptions) -> Iterator[Notice]:
    """A notice for each thing about the reading that the user may not expect."""
    yield from _ignored_quantities(read)
    yield from _jobs_like_comments(read)
    yield from _last_line_like_an_answer(read)
    yield from _last_row_like_a_total(read)
    yield from _names_that_start_again(read, options)
    yield from _first_line_like_a_count(read)
    yield from _unlikely_due_dates(read, options)
    yield from _quantities_not_multiplied(read)
    yield from _unlikely_columns(read, options)
    yield from _most_numbers_unread(read)


def go_up_by_one(texts: Sequence[str]) -> bool:
    """Whether these are three or more whole numbers that go up by one, as job numbers do."""
    if len(texts) < 3 or not re.fullmatch("[0-9]{1,18}", texts[0]):
        return False
    numbered = enumerate(texts, int(texts[0]))
    return all(text.lstrip("0") == str(number).lstrip("0") for number, text in numbered)


def _ignored_columns(read: TableAsRead) -> dict[int, _IgnoredQuantity]:
    roles = {k: _role_of_unread(cell.text) for k, cell in enumerate(read.table.header)}
    unread = (column for column in roles if column not in read.columns.values())
    return {column: _IGNORED[roles[column]] for column in unread if roles[column] in _IGNORED}


def _role_of_unread(heading: str) -> str:
    """For a notice, one word is enough to show a column of machines, as in `Machine allocated`."""
    role = read_heading(heading).role
    has_the_word = any(map(names_a_machine, heading.split()[:_MOST_WORDS]))
    return "machine" if names_a_machine(heading) or (has_the_word and not role) else role


def _ignored_quantities(read: TableAsRead) -> Iterator[Notice]:
    if any(weight != 1 for weight in read.instance.weights.values()):
        heading = clip(read.heading(read.columns["w"]), 24)
        where = f" in column '{heading}'" if heading else ""
        yield Notice(f"W-I ignores the weights{where}", about="numbers")
    for column, quantity in _ignored_columns(read).items():
        changes_nothing = re.compile(rf"({quantity.neutral_value}([.,]0*)?)?")
        if not all(map(changes_nothing.fullmatch, read.texts(column))):
            yield Notice(
                f"the {quantity.plural} in column '{clip(read.heading(column), 24)}' are ignored"
            )


def _jobs_like_comments(read: TableAsRead) -> Iterator[Notice]:
    marked = [job for job in read.rows if is_comment(job.row)]
    if 0 < len(marked) < len(read.rows) and not read.table.jobs_only:
        yield doubt_line(marked[0].t.line, "read as a job, as a comment needs a space after #")


def _last_line_like_an_answer(read: TableAsRead) -> Iterator[Notice]:
    """A last line may be no job if it alone has a label, or is a sequence below an empty line."""
    *others, last = read.rows
    numbers = sorted(cell.text for cell in last.row if is_number(cell.text))
    stands_apart = last.after_gap and not any(job.after_gap for job in others)
    is_a_sequence = numbers[:1] in (["0"], ["1"]) and go_up_by_one(numbers)
    alone_has_a_label = has_label(last.row) and not any(has_label(job.row) for job in others)
    if (stands_apart and is_a_sequence) or (alone_has_a_label and others and read.table.separator):
        yield doubt_line(last.line, "read as a job, but it stands apart and may be an answer")


def _first_line_like_a_count(read: TableAsRead) -> Iterator[Notice]:
    """A benchmark file may begin with the number of jobs and a setting, such as `6 3`."""
    table, (first, *others) = read.table, read.rows
    if table.header or table.stated_count or table.sideways or len(others) < 2:
        return
    if first.row[0].text == str(len(others)):
        text = f"read as a job, but it may be a count of the {len(others):,} jobs below"
        yield doubt_line(first.line, text)


def _unlikely_due_dates(read: TableAsRead, options: ReadOptions) -> Iterator[Notice]:
    """At most one notice that the due dates make no sense beside the processing times."""
    texts, start = read.texts(read.columns["d"]), read.instance.start
    if options.start is not None:
        start = 0 if options.starts_on_date else read_option(options.start, "--start")
    is_no_coincidence = len(texts) > 2 or any(text.startswith("0") for text in texts)
    if options.day is None and all(map(is_compact_date, texts)):
        yield _LIKE_DATES
    elif all(map(_DAY_AND_MONTH.fullmatch, texts)) and is_no_coincidence:
        yield Notice("the due dates may be days and months, but are read as plain numbers")
    else:
        yield from _unlikely_times(read.instance, start, options.starts_on_date)


def doubts_of_numbers(instance: Instance) -> Iterator[Notice]:
    """The doubts that need no file, for jobs that were typed, pasted or asked for."""
    if any(weight != 1 for weight in instance.weights.values()):
        yield Notice("W-I ignores the weights", about="numbers")
    if all(is_compact_date(decimal_text(job.d)) for job in instance.jobs):
        yield _LIKE_DATES
    else:
        yield from _unlikely_times(instance, instance.start, starts_on_date=False)
    if _is_sum_of_the_rest(instance.jobs):
        name = clip(instance.jobs[-1].id, 24)
        yield Notice(f"the last job, {name}, {_MAY_BE_A_TOTAL}", about="numbers")


def _unlikely_times(instance: Instance, start: Time, starts_on_date: bool) -> Iterator[Notice]:
    jobs = instance.jobs
    work = sum(job.t for job in jobs) * (1 if len(jobs) > 1 else _FAR_OFF)
    if work > 0 and start + work <= min(job.d for job in jobs):
        cause = "no job can be late in any order, so"
        if starts_on_date:
            yield Notice(f"{cause} --start or --day may be wrong", about="numbers")
        else:
            remedy = Remedy(
                {"start": ""}, "says what time it is now", "if they count from earlier,"
            )
            cause += " the due dates may be dates, or in another unit"
            yield Notice(cause, remedy=remedy, about="numbers")
    elif all(0 < job.d < 1 <= job.t for job in jobs) and start == 0:
        cause = "every due date is below 1, so they may be clock times, kept as parts of a day"
        yield Notice(cause, about="numbers")


def _is_sum_of_the_rest(jobs: Sequence[Job]) -> bool:
    """Whether the last job's t is the sum of the others', and its d their sum or their latest.

    Among a few small jobs, one of the two alone would often be chance.
    """
    *others, last = jobs
    if len(others) < 2 or not 0 < last.t == sum(job.t for job in others):
        return False
    dates = [job.d for job in others]
    return last.d == sum(dates) or (len(others) > 2 and last.d == max(dates))


def _last_row_like_a_total(read: TableAsRead) -> Iterator[Notice]:
    if _is_sum_of_the_rest(read.instance.jobs):
        last = read.rows[-1]
        notice = doubt_line(last.t.line, f"read as a job, but it {_MAY_BE_A_TOTAL}")
        if last.t.line == read.rows[-2].t.line:  # it has no line of its own to leave out
            notice = Notice(f"the last job {_MAY_BE_A_TOTAL}")
        yield notice._replace(about="numbers")


def _names_that_start_again(read: TableAsRead, options: ReadOptions) -> Iterator[Notice]:
    """Names that go 1, 2, 3, 1, 2 are likely two problems in one table."""
    names = [job.id.text for job in read.rows]
    again = names.index(names[0], 1) if names[0] and names[0] in names[1:] else 0
    if again < 2 or names[again : again + 2] != names[:2] or len(set(names[:again])) < again:
        return
    line, cause = (
        read.rows[again].t.line,
        "the names start again, so a second problem may begin here",
    )
    if line == read.rows[0].t.line:
        yield Notice(f"{cause}, at job {again + 1:,}")
    else:
        first_part = {"lines": str(options.kept_lines.within(range(1, line)))}
        yield Notice(cause, line, Remedy(first_part, "reads only the first"))


def _quantities_not_multiplied(read: TableAsRead) -> Iterator[Notice]:
    if has_word_of("whole job", read.heading(read.columns["t"])):
        return
    for column, cell in enumerate(read.table.header):
        if column in read.columns.values() or not has_word_of("quantity", cell.text):
            continue
        if any(is_number(text) and text != "1" for text in read.texts(column)):
            yield Notice(
                f"the quantities in column '{clip(cell.text, 24)}' are not multiplied in, "
                "so t must be the time of the whole job, and not of one piece"
            )


def _unlikely_columns(read: TableAsRead, options: ReadOptions) -> Iterator[Notice]:
    """Columns that are read as t or d, though their headings or their numbers say otherwise."""
    # Between single spaces a heading may be several words, and so stand over the wrong column.
    header, is_by_spaces = read.table.header, read.table.separator == " "
    may_be_shifted = is_by_spaces and not all(read_heading(cell.text).role for cell in header)
    for role, meaning in MEANINGS.items():
        column = read.columns[role]
        heading = read.heading(column)
        if options.spec.columns and read_heading(heading).role not in ("", role):
            yield Notice(f"the column '{clip(heading, 24)}' is read as the {meaning}")
        if read.table.sideways and re.search(r"[ :=][\d.]+$", heading):
            yield Notice(f"the label '{clip(heading, 24)}' ends in a number, which is not read")
        is_unsure = may_be_shifted or (column == 0 and (options.spec.option or not header))
        if (
            is_unsure
            and len(read.rows) > _LONGEST_RUN_BY_CHANCE
            and go_up_by_one(read.texts(column))
        ):
            yield Notice(f"the {meaning}s go up by one, as job numbers would")


def _most_numbers_unread(read: TableAsRead) -> Iterator[Notice]:
    table = read.table
    above = [] if table.sideways else [row for row in table.above if not is_comment(row)]
    # A short cut: t and d are half of the cells or more.
    if sum(map(len, [*above, *table.body])) <= 4 * len(read.rows):
        return
    explained = {*read.columns.values(), *_ignored_columns(read)}
    used = sum(is_value(text) for column in explained for text in read.texts(column))
    total = sum(map(count_values, [*above, *table.body]))
    if total > 2 * used:
        yield Notice(f"only {used:,} of the table's {total:,} numbers are read")

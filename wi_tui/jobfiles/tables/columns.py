"""Which column holds what: by the header, or by `--columns` or `--rows`."""

from collections.abc import Sequence
from itertools import dropwhile, takewhile
from operator import not_

from wi_tui.jobfiles.cells.dates import count_values, is_value
from wi_tui.jobfiles.cells.headings import Rank, is_amount, read_heading
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.faults import Fault, Notice, Offer, Remedy
from wi_tui.jobfiles.grid import NoTable, Row, Table, cell_at, has_label
from wi_tui.jobfiles.options import ColumnSpec, RoleColumns
from wi_tui.jobfiles.tables.header import Candidates, candidates_in, is_header
from wi_tui.text import clip

MEANINGS = {"t": "processing time", "d": "due date"}
ROLES = ("id", "t", "d", "w")

# Only so many jobs, within so many rows, are looked at to find a column of names.
_SAMPLE_JOBS, _SAMPLE_ROWS = 50, 500
# `--columns t,d,-,-` has a dash for each column up to here.
_MOST_POSITIONS_SPELLED = 8
_MOST_EQUALS = 4  # columns offered for one role, since each offer costs a reading of the file
_LONGEST_TYPED_HEADING = 40


def assign_roles(table: Table, spec: ColumnSpec, notices: list[Notice]) -> RoleColumns:
    """One column for each role. Two equally good columns for t or d are a Fault."""
    header = table.header
    if spec.columns:
        return spec.columns
    if not header:
        return {"t": 0, "d": 1}  # under a count, as the benchmarks have them
    candidates = candidates_in(header, spec)
    if table.columns:
        notices += _notices_of_unread_keys(table, table.columns, candidates)
        return table.columns
    if not is_header(header, spec):
        raise NoTable([header, *table.body], jobs_only=True)

    columns = {role: found[0] for role, found in candidates.items() if role in ROLES}
    if is_header(header, spec, usual_only=True):
        # If `t` and `d` are both there, a rarer heading such as `Dauer` must not displace one.
        usual = candidates_in(header, spec, usual_only=True)
        columns.pop("id", None)
        columns |= {role: usual[role][0] for role in ("id", "t", "d") if role in usual}
    if not spec.option and _has_split_names(table, min(columns["t"], columns["d"])):
        cause = "the names have spaces, so it is unclear which heading stands over which numbers"
        raise Fault(cause, header[0].line)
    for role in MEANINGS:
        _check_other_candidates(table, columns, role, candidates[role], notices)
    if len(set(columns.values())) < len(columns):
        raise Fault(f"{spec.option} gives two roles to the same column", header[0].line)
    return with_id_column(columns, header, table.body)


def _has_split_names(table: Table, first_time: int) -> bool:
    """Whether rows such as `Job 1 5 15` line up with the words of the header only by accident.

    Under `Job Time required Due` the job's number would be read as its time. The signs are that all
    rows begin alike, and that right of the first time some word has no role of its own.
    """
    if table.separator != " " or table.sideways:
        return False
    words = [cell.text for cell in table.header]
    roles = [read_heading(word).role for word in words]
    spare = [k for k, role in enumerate(roles) if k > first_time and role in ("", *roles[:k])]
    # Under `Plant Part t d Cost` or `Order Batch t d Qty`, rows that begin alike are right as they
    # are: the second word heads the names, or no spare word belongs to the heading before it.
    has_long_heading = any(read_heading(f"{words[k - 1]} {words[k]}").role for k in spare)
    second_is_no_name = roles[1] not in ("", "id") or (roles[:2] == ["id", ""] and has_long_heading)
    paragraph = list(takewhile(bool, dropwhile(not_, table.body)))
    rows = paragraph if len(paragraph) > 1 else table.body  # the table may be double-spaced
    rows = [row for row in rows if count_values(row) > 1 and not has_label(row[:1])]
    if not (spare and second_is_no_name and rows[1:]) or is_value(rows[0][0].text):
        return False
    firsts, seconds = ({row[k].text for row in rows} for k in (0, 1))
    return len(firsts) == 1 and len(seconds) == len(rows)


def _check_other_candidates(
    table: Table, columns: RoleColumns, role: str, candidates: list[int], notices: list[Notice]
) -> None:
    """Refuse two equally good columns for a role, as `p` and `t` are. Note a less good one."""
    header, best = table.header, columns[role]
    ranks = {column: read_heading(header[column].text).rank for column in candidates}
    equals = [column for column in candidates if ranks[column] == ranks[best]]
    if len(equals) > 1:
        offers = [_offer_with(table, columns, role, column) for column in equals[:_MOST_EQUALS]]
        cause = f"{_both(header, *equals[:2])} could each be the {MEANINGS[role]}"
        raise Fault(cause, header[best].line, offers)
    for other in candidates[:_MOST_EQUALS]:
        is_plausible = ranks[other] < Rank.CAPITAL_T or ranks[best] == Rank.CAPITAL_T
        if other != best and is_plausible:
            notices.append(_notice_of_other(table, columns, role, other))


def _notices_of_unread_keys(
    table: Table, columns: RoleColumns, candidates: Candidates
) -> list[Notice]:
    """For JSON whose keys `t` and `d` are fixed: a notice for each other key, such as `due`."""
    notices = [
        _notice_of_other(table, columns, role, other)
        for role in MEANINGS
        for other in candidates.get(role, [])[:_MOST_EQUALS]
        if other != columns[role]
    ]
    named = candidates.get("id", [with_id_column(columns, table.header, table.body).get("id")])[0]
    if "id" not in columns and named is not None:
        key = clip(table.header[named].text, 24)
        remedy = Remedy(_offer_with(table, columns, "id", named), f"names them by '{key}'")
        notices.append(Notice("the jobs are numbered, as they have no 'id'", remedy=remedy))
    return notices


def _notice_of_other(table: Table, columns: RoleColumns, role: str, other: int) -> Notice:
    both = _both(table.header, columns[role], other)
    remedy = Remedy(_offer_with(table, columns, role, other), "reads the other")
    return Notice(f"of {both}, the first is read as the {MEANINGS[role]}", remedy=remedy)


def _offer_with(table: Table, columns: RoleColumns, role: str, column: int) -> Offer:
    changed = with_id_column(columns | {role: column}, table.header, table.body)
    return as_offer(changed, table.header, table.sideways)


def _both(header: Row, first: int, second: int) -> str:
    return f"'{clip(header[first].text, 24)}' and '{clip(header[second].text, 24)}'"


def with_id_column(columns: RoleColumns, header: Row, body: Sequence[Row]) -> RoleColumns:
    """These columns, and a column of names if they lack one.

    That is the first column with no role in which each job has a different word.
    """
    if "id" in columns:
        return columns
    jobs = [row for row in body[:_SAMPLE_ROWS] if is_amount(cell_at(row, columns["d"]).text)]
    has_units = not any(is_value(row[columns["d"]].text) for row in jobs)
    for column in range(len(header or body[0])):
        has_usual_heading = read_heading(cell_at(header, column).text).is_usual
        if has_usual_heading or column in (columns.get("t"), columns.get("d")):
            continue
        texts = [cell_at(row, column).text for row in jobs[:_SAMPLE_JOBS]]
        # Left of times such as `8 days`, a bare number is no quantity, and so may be a name.
        could_name = (has_units and column < columns["t"]) or not any(map(is_number, texts))
        if could_name and all(texts) and len(set(texts)) == len(texts):
            return {"id": column} | columns
    return columns


def as_offer(columns: RoleColumns, header: Row, sideways: bool, width: int = 0) -> Offer:
    """The option that gives these columns: by heading if the headings are fit to type."""
    texts = [cell.text for cell in header]
    roles = {column: role for role, column in sorted(columns.items(), key=lambda pair: pair[1])}
    if header and all(_can_be_typed(texts[k]) and texts.count(texts[k]) == 1 for k in roles):
        spec = ",".join(f"{role}={texts[column]}" for column, role in roles.items())
    else:
        positions = max(max(roles) + 1, min(width or len(header), _MOST_POSITIONS_SPELLED))
        spec = ",".join(roles.get(column, "-") for column in range(positions))
    return {"rows" if sideways else "columns": spec}


def _can_be_typed(heading: str) -> bool:
    """Whether any shell takes the heading as it is, between double quotes."""
    is_plain = all(char.isalnum() or char in " _-./()#:" for char in heading)
    return is_plain and 0 < len(heading) <= _LONGEST_TYPED_HEADING

"""Which column holds what: by the header, or by `--columns` or `--rows`."""

from collections.abc import Sequence

from wi_tui.jobfiles.cells.dates import is_value
from wi_tui.jobfiles.cells.headings import Rank, read_heading
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.faults import Fault, Offer
from wi_tui.jobfiles.grid import NoTable, Row, Table, cell_at
from wi_tui.jobfiles.options import ColumnSpec, RoleColumns
from wi_tui.jobfiles.tables.header import candidates_in, is_header
from wi_tui.text import clip

MEANINGS = {"t": "processing time", "d": "due date"}
ROLES = ("id", "t", "d", "w")

# A column of names is told by its first jobs, among the table's first rows.
_SAMPLE_JOBS, _SAMPLE_ROWS = 50, 500
_MOST_POSITIONS_SPELLED = 8  # an offer spells out the skipped columns on the right up to here
_LONGEST_TYPED_HEADING = 40


def assign_roles(table: Table, spec: ColumnSpec, notices: list[str]) -> RoleColumns:
    """One column for each role. Two equally good columns for t or d are a Fault."""
    header = table.header
    if spec.columns:
        return spec.columns
    if not header:
        return {"t": 0, "d": 1}  # under a count, as the benchmarks have them
    if not is_header(header, spec):
        raise NoTable([header, *table.body], jobs_only=True)

    candidates = candidates_in(header, spec)
    columns = {role: found[0] for role, found in candidates.items() if role in ROLES}
    is_usual = is_header(header, spec, usual_only=True)
    if is_usual and "id" not in candidates_in(header, spec, usual_only=True):
        columns.pop("id", None)  # in an English header, "nom" or "is" does not name the jobs
    for role in MEANINGS:
        _check_other_candidates(table, columns, role, candidates[role], notices)
    if len(set(columns.values())) < len(columns):
        raise Fault(f"{spec.option} gives two roles to the same column", header[0].line)
    return with_id_column(columns, header, table.body)


def _check_other_candidates(
    table: Table, columns: RoleColumns, role: str, candidates: list[int], notices: list[str]
) -> None:
    """Refuse a second column that is as sure of the role, and give notice of a less sure one."""
    header, meaning = table.header, MEANINGS[role]
    ranks = {column: read_heading(header[column].text).rank for column in candidates}
    best, *others = candidates
    for other in others:
        both = f"'{clip(header[best].text, 24)}' and '{clip(header[other].text, 24)}'"
        if ranks[other] == ranks[best]:
            equals = [column for column in candidates if ranks[column] == ranks[best]]
            choices = [with_id_column(columns | {role: k}, header, table.body) for k in equals]
            offers = [as_offer(choice, header, table.sideways) for choice in choices]
            raise Fault(f"{both} could each be the {meaning}", header[best].line, offers)
        if ranks[other] < Rank.CAPITAL_T:
            notices.append(f"of {both}, the first is read as the {meaning}")


def with_id_column(columns: RoleColumns, header: Row, body: Sequence[Row]) -> RoleColumns:
    """These columns and, if none has the ids, the first unexplained column of distinct words."""
    if "id" in columns:
        return columns
    rows = (row for row in body[:_SAMPLE_ROWS] if row)
    jobs = [row for row in rows if is_value(cell_at(row, columns["d"]).text)][:_SAMPLE_JOBS]
    for column in range(len(header or body[0])):
        has_usual_heading = read_heading(cell_at(header, column).text).is_usual
        if has_usual_heading or column in (columns.get("t"), columns.get("d")):
            continue
        texts = {cell_at(row, column).text for row in jobs}
        if len(texts) == len(jobs) and all(text and not is_number(text) for text in texts):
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

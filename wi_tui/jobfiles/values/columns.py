"""Which column holds what, and the question about columns that would change the problem."""

import re
from collections.abc import Iterator

from wi_tui.jobfiles.cells.headings import Rank, is_amount, names_machines, read_heading, role_of
from wi_tui.jobfiles.cells.numbers import is_number
from wi_tui.jobfiles.cells.words import has_word_of
from wi_tui.jobfiles.faults import Choice, Question, Unusable
from wi_tui.jobfiles.grid import NESTED, Row, Table, cell_at, is_comment
from wi_tui.jobfiles.options import ColumnSpec, RoleColumns
from wi_tui.jobfiles.tables.bare import T_THEN_D
from wi_tui.jobfiles.tables.headed import candidates_in, is_header
from wi_tui.jobfiles.tables.no_table import no_table
from wi_tui.text import clip, in_words

_MEANINGS = {"t": "processing time", "d": "due date"}
_MOST_RIVALS = 3  # columns that are offered for one role
_LONGEST_TYPED_HEADING = 40
_NOTHING = re.compile(r"(0+([.,]0*)?|-+|–|none|n/?a)?", re.IGNORECASE)
_MACHINE_AT_THE_END = re.compile(r"\W*(on )?(m|machine|stage|op)?\W*\d+$", re.IGNORECASE)
_ONE = re.compile(r"1([.,]0*)?")


def assign_roles(table: Table, spec: ColumnSpec) -> RoleColumns:
    """The column of t and of d, and of any names, weights and arrivals. May raise a Question."""
    if spec.positions or not table.header:
        return dict(spec.positions or T_THEN_D.positions)
    if not is_header(table.header, spec):
        raise no_table([table.header, *table.body], spec)
    candidates = candidates_in(table.header, spec)
    rivals = {role: _rivals(table, candidates[role]) for role in "td"}
    columns = {role: found[0] for role, found in rivals.items()}
    columns |= {role: candidates[role][0] for role in ("w", "r") if role in candidates}
    if spec.option and "r" not in spec.headings:
        columns.pop("r", None)
    if len(set(columns.values())) < len(columns):
        raise Unusable(f"{spec.option} gives two roles to the same column", table.header[0].line)

    jobs = [row for row in table.body if _is_a_job(row, columns)]
    if "id" in spec.headings:
        columns["id"] = candidates["id"][0]
    elif (names := _names(table, jobs, candidates.get("id", []), columns)) is not None:
        columns["id"] = names
    doubts = [] if spec.option else list(_unmodelled(table, jobs, columns))
    if doubts or rivals["t"][1:] or rivals["d"][1:]:
        raise _question(table, columns, rivals, doubts)
    return columns


def as_option(table: Table, columns: RoleColumns) -> dict[str, str]:
    """The option that gives these columns: by heading, if the headings are fit to type."""
    texts = [cell.text for cell in table.header]
    roles = dict(sorted((column, role) for role, column in columns.items()))
    named = {k: role for k, role in roles.items() if role != "id" or _can_be_typed(k, texts)}
    if all(_can_be_typed(k, texts) for k in named):
        return {"columns": ",".join(f"{role}={texts[k]}" for k, role in named.items())}
    positions = ",".join(roles.get(k, "-") for k in range(max(roles) + 1))
    return {"rows" if table.sideways else "columns": positions}


def heading_of(table: Table, column: int) -> str:
    """A column in words: its heading, and its place if the heading does not tell it apart."""
    heading = cell_at(table.header, column).text
    if heading and sum(cell.text == heading for cell in table.header) == 1:
        return f"'{clip(heading, 30)}'"
    line = cell_at(table.header or table.body[0], column).line
    place = f"line {line}" if table.sideways else f"column {column + 1}"
    return f"'{clip(heading, 30)}' in {place}" if heading else place


def has_quantities(table: Table, columns: RoleColumns) -> bool:
    """Whether a column that is not read says how many pieces each job has."""
    unread = (cell for k, cell in enumerate(table.header) if k not in columns.values())
    return any(has_word_of("quantity", cell.text) for cell in unread)


def _is_a_job(row: Row, columns: RoleColumns) -> bool:
    return not is_comment(row) and all(is_amount(cell_at(row, columns[role]).text) for role in "td")


def _rivals(table: Table, candidates: list[int]) -> list[int]:
    """The columns that could equally have a role. One with no numbers is no rival."""
    if len(candidates) == 1:
        return candidates
    numeric = [k for k in candidates if any(is_amount(cell_at(row, k).text) for row in table.body)]
    ranks = {k: read_heading(table.header[k].text).rank for k in numeric or candidates[:1]}
    # "Processing time" beats "time". A mere symbol beats only a capital T.
    beaten = {Rank.NAME: Rank.VAGUE, Rank.SYMBOL: Rank.CAPITAL_T}.get(min(ranks.values()))
    return [k for k, rank in ranks.items() if beaten is None or rank < beaten]


def _names(table: Table, jobs: list[Row], headed: list[int], columns: RoleColumns) -> int | None:
    """The column of names: one that is headed so, or else the first whose words all differ."""

    def texts(column: int) -> list[str]:
        return [cell_at(row, column).text for row in jobs]

    def all_differ(column: int) -> bool:
        return len(set(texts(column)) - {""}) == len(jobs)

    varied = [k for k in headed if len(set(texts(k))) > 1]  # one order may hold all the jobs
    others = (
        k
        for k, cell in enumerate(table.header)
        if k not in columns.values() and role_of(cell.text) in ("", "other")
        if not has_word_of("unit heading", cell.text) and not names_machines(cell.text)
        if jobs and all_differ(k) and not all(map(is_amount, texts(k)))
    )
    for choices in (filter(all_differ, headed), varied, others, headed):
        if (column := next(iter(choices), None)) is not None:
            return column
    return None


def _unmodelled(table: Table, jobs: list[Row], columns: RoleColumns) -> Iterator[str]:
    """Each column that would change the problem, in words."""
    is_for_whole_job = has_word_of("whole job", table.header[columns["t"]].text)
    for k, cell in enumerate(table.header):
        if k in columns.values():
            continue
        role, heading = role_of(cell.text), heading_of(table, k)
        values = {text for row in jobs if not _NOTHING.fullmatch(text := cell_at(row, k).text)}
        has_times = any(is_amount(text) or text == NESTED for text in values)
        if role == "setup" and has_times:
            yield f"{heading} has setup times"
        elif values and (role == "predecessor" or has_word_of("waiting", cell.text)):
            yield f"{heading} makes some jobs wait for others"
        elif has_times and not role and has_word_of("arriving", cell.text):
            yield f"{heading} may say when the jobs arrive"
        elif has_times and role_of(_MACHINE_AT_THE_END.sub("", cell.text)) == "t" != role:
            yield f"{heading} may have times on another machine"
        elif names_machines(cell.text):
            machines = {cell_at(row, k).text.casefold() for row in jobs} - {""}
            if len(machines) > 1:
                yield f"{heading} has several machines"
        elif has_word_of("quantity", cell.text):
            has_several = any(is_number(text) and not _ONE.fullmatch(text) for text in values)
            if has_several and not is_for_whole_job:
                yield f"{heading} has quantities, so t may be the time for just one piece"


def _question(
    table: Table, columns: RoleColumns, rivals: dict[str, list[int]], doubts: list[str]
) -> Question:
    """One question for all that is in doubt, since `--columns` settles it all."""
    causes = []
    for role, found in rivals.items():
        if len(found) > 1:
            headings = in_words([heading_of(table, k) for k in found[:_MOST_RIVALS]])
            causes.append(f"{headings} could each be the {_MEANINGS[role]}")
    choices = []
    for t in rivals["t"][:_MOST_RIVALS]:
        for d in rivals["d"][:_MOST_RIVALS]:
            meaning = f"t is {heading_of(table, t)} and d is {heading_of(table, d)}"
            meaning = meaning if causes else "yes, take t and d as they are, on one machine"
            choices.append(Choice(as_option(table, columns | {"t": t, "d": d}), meaning))
    asks = "Which is meant?" if causes else "W-I knows only t and d. Is the rest to be left out?"
    lines = sorted({cell.line for cell in table.header})
    return Question("; ".join([*causes, *doubts]), lines, asks, choices)


def _can_be_typed(column: int, headings: list[str]) -> bool:
    """Whether the heading is the only one of its name, and any shell takes it between quotes."""
    heading = headings[column] if column < len(headings) else ""
    is_plain = all(char.isalnum() or char in " _-./()[]#:" for char in heading)
    return is_plain and 0 < len(heading) <= _LONGEST_TYPED_HEADING and headings.count(heading) == 1

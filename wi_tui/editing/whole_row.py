"""A whole row that is typed into a new job's name, such as `A,8,6` or `A 8 6`."""

from wi_tui.editing.draft import DUE, NAME, START_ROW, TIME, Spot, text_at
from wi_tui.jobfiles import TextTable, is_number, role_of, split_at


def whole_row(table: TextTable, cursor: Spot, text: str) -> dict[Spot, str]:
    """The cells that the text fills. Empty if it is only a name, as `Order 10` is."""
    if not (_is_new_name(table, cursor) and text.isprintable()):
        return {}
    # With semicolons or spaces between the values, a comma may be a decimal mark.
    for cells in (_split(text, ";"), _split(text, ","), _by_spaces(text, table)):
        if len(cells) == 2:
            cells = ["", *cells]  # only t and d were typed, so the name is left to the editor
        if len(cells) in (3, 4) and all(map(is_number, cells[TIME:])):
            return {Spot(cursor.row, column): cell for column, cell in enumerate(cells)}
    return {}


def is_own_header(table: TextTable, cursor: Spot, text: str) -> bool:
    """Whether the text is a line such as `job,t,d`, which comes first when a file is keyed in."""
    for cells in (_split(text, ";"), _split(text, ","), text.split()):
        if list(map(role_of, cells[TIME : DUE + 1])) == ["t", "d"]:
            return _is_new_name(table, cursor)
    return False


def _is_new_name(table: TextTable, cursor: Spot) -> bool:
    if cursor.row == START_ROW or cursor.column != NAME:
        return False
    return not any(text_at(table, Spot(cursor.row, column)) for column in (TIME, DUE))


def _split(text: str, separator: str) -> list[str]:
    return split_at(text, separator)[0]


def _by_spaces(text: str, table: TextTable) -> list[str]:
    """The last words are the values, and all before them is the name."""
    with_weight = text.rsplit(maxsplit=3)
    if table.has_weights and all(map(is_number, with_weight[TIME:])):
        return with_weight
    return text.rsplit(maxsplit=2)

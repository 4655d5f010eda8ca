"""Numbers as people write them, read exactly."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Literal

from wi_tui.core.times import Time, decimal_text, exact
from wi_tui.jobfiles.faults import Choice, Fault, Question
from wi_tui.jobfiles.grid import Cell
from wi_tui.text import clip

DecimalMark = Literal["point", "comma"]

MAX_DIGITS = 60
MAX_EXPONENT = 60

_TO_ASCII = str.maketrans(
    "０１２３４５６７８９．，＋－−–\u00a0\u202f\u2009’", "0123456789.,+---   '"
)
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_DATE = re.compile(
    rf"\d{{1,4}}([-/.])\d{{1,2}}\1\d{{1,4}}|\d\W{{0,2}}{_MONTH}\b|\b{_MONTH}\W{{0,2}}\d", re.I
)
_UNIT_AT_THE_END = re.compile(r"\s?[^\W\d_eE][^\W\d_]*\.?$")
_SHORT_INTEGER = 20  # digits; so few need no check of their size
# Past these, even parsing the number would be slow or would overflow.
_MOST_CHARACTERS, _HUGE_EXPONENT = 1000, re.compile(r"[eE][+-]?0*[1-9]\d{4}")
_TOO_LONG = f"passes the limits of {MAX_DIGITS} digits and an exponent of ±{MAX_EXPONENT}"


def _pattern(mark: str, other: str) -> re.Pattern[str]:
    """Matches a number with this decimal mark, whose thousands the other mark may group."""
    whole = rf"[1-9]\d{{0,2}}(?P<group>[{other} '])\d{{3}}(?:(?P=group)\d{{3}})*|\d*"
    return re.compile(rf"[+-]?(?=[{mark}]?\d)(?:{whole})(?:[{mark}]\d*)?(?:[eE][+-]?\d+)?", re.A)


_PATTERNS: dict[DecimalMark, re.Pattern[str]] = {
    "point": _pattern(".", ","),
    "comma": _pattern(",", "."),
}


def _readings(text: str) -> dict[DecimalMark, str]:
    """The number as Python would write it, under each decimal mark that it can be read with."""
    if text.isdigit() and text.isascii():
        return {"point": text, "comma": text}
    text = text.translate(_TO_ASCII)
    return {
        mark: text.replace(match["group"] or " ", "").replace(",", ".")
        for mark, pattern in _PATTERNS.items()
        if (match := pattern.fullmatch(text))
    }


def is_number(text: str) -> bool:
    """Whether the text is a number, under either decimal mark."""
    if text.isdigit() and text.isascii():
        return True
    return not text[:1].isalpha() and bool(text and _readings(text))


def is_error_value(text: str) -> bool:
    """Whether it has the shape of a spreadsheet's error in any language: `#N/D`, `Err:502`."""
    return bool(re.fullmatch(r"#[¡¿]?[^\W\d].{0,20}|[^\W\d]+ ?: ?[57]\d\d", text))


def bounded(value: Decimal, what: str, line: int | None = None) -> Time:
    """The exact value. One so large or so fine that arithmetic would be slow is a Fault."""
    digits = "".join(map(str, value.as_tuple().digits)).rstrip("0")
    if len(digits) > MAX_DIGITS or (value and abs(value.adjusted()) > MAX_EXPONENT):
        raise Fault(f"{what} {_TOO_LONG}", line)
    return exact(value) if value else 0


def count_up(texts: Sequence[str], fewest: int = 3) -> bool:
    """Whether these are whole numbers that go up by one, as job numbers do."""
    if len(texts) < fewest or not re.fullmatch("[0-9]{1,18}", texts[0]):
        return False
    numbered = enumerate(texts, int(texts[0]))
    return all(text.lstrip("0") == str(number).lstrip("0") for number, text in numbered)


def decimal_mark(cells: Iterable[Cell], usual: DecimalMark | None = None) -> DecimalMark | None:
    """The decimal mark that a file's numbers show. None if it makes no difference.

    Beside `2,5` the mark is a comma, so `1,200` is a little over 1. Among whole numbers it could be
    1200 too, and a Question is raised, unless it has the `usual` mark.
    """
    shown: set[DecimalMark] = set()
    doubtful = []
    for cell in cells:
        if not (cell.typed or cell.text.isdigit()):
            readings = _readings(_UNIT_AT_THE_END.sub("", cell.text))
            if len(readings) == 1:
                shown.update(readings)
            elif len(set(readings.values())) > 1:
                doubtful.append((cell, readings))
    if len(shown) == 1 or not doubtful:
        return shown.pop() if len(shown) == 1 else None
    if usual == "point" and not any("," in cell.text for cell, _ in doubtful):
        return usual
    cell, readings = doubtful[0]
    values = {mark: decimal_text(exact(Decimal(text))) for mark, text in readings.items()}
    choices = [
        Choice({"decimal": mark}, f"{value}, as the decimal mark is a {mark}")
        for mark, value in values.items()
    ]
    cause = f"'{cell.text}' could be {' or '.join(sorted(values.values(), key=Decimal))}"
    raise Question(cause, [cell.line], "Which is meant?", choices)


def read_number(cell: Cell, what: str, mark: DecimalMark | None, forced: bool = False) -> Time:
    """The cell's value. `what` names it in an error, and a `forced` mark allows no other."""
    if len(cell.text) < _SHORT_INTEGER and cell.text.isdigit() and cell.text.isascii():
        return int(cell.text)
    readings: dict[DecimalMark, str] = {"point": cell.text} if cell.typed else _readings(cell.text)
    shown = f"'{clip(cell.text, 30)}'"
    if not is_number(cell.text):
        raise Fault(f"{what} {_why_not(cell.text, shown)}", cell.line)
    if forced and not cell.typed and mark not in readings:
        raise Fault(f"{what} is {shown}, which does not fit --decimal {mark}", cell.line)
    texts = {readings[mark]} if mark in readings else set(readings.values())
    if any(len(text) > _MOST_CHARACTERS or _HUGE_EXPONENT.search(text) for text in texts):
        raise Fault(f"{what} {_TOO_LONG}", cell.line)
    values = {bounded(Decimal(text), what, cell.line) for text in texts}
    if len(values) > 1:
        either = " or ".join(map(decimal_text, sorted(values)))
        raise Fault(f"{what} is {shown}, which could be {either}", cell.line)
    return values.pop()


def read_option(text: str, option: str) -> Time:
    """A number from the command line or a dialog."""
    return read_number(Cell(text.strip(), 0), option, None if "," in text else "point")


def _why_not(text: str, shown: str) -> str:
    """What a text that is no number is instead, as the rest of a sentence."""
    if re.fullmatch(r"[+-]?(nan|inf|infinity|∞)", text, re.I):
        return f"is {shown}, which is not a finite number"
    if _DATE.search(text[:60]):
        return f"is a calendar date, {shown}, where a number is needed"
    if re.fullmatch(r"\d+:\d\d(:\d\d)?( ?[ap]m)?", text, re.I):
        return f"is a clock time, {shown}; give a plain number, such as minutes from the start"
    if is_error_value(text):
        return f"is an error value, {shown}; mend its formula"
    if text.startswith("="):
        return f"is a formula with no saved value, {shown}; open the workbook and save it"
    return f"is {shown}, which is not a number"

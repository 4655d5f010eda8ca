"""A total tardiness, as a program prints it or someone types it."""

import re
from decimal import Decimal
from typing import NamedTuple

from wi_tui.core.times import Time, decimal_text

_LONGEST_LINE = 2_000  # characters
_NUMBER = r"-?\d+(?:[.,'\u00a0\u202f ]\d{3}(?!\d))*(?:[.,]\d+)?(?:e[+-]?\d{1,3}(?!\d))?"
_SUM = rf"(?:{_NUMBER}\s*\+\s*)+{_NUMBER}\s*=\s*"  # what comes before the 7 in `3 + 4 = 7`
_TOTAL = re.compile(rf"(?:{_SUM})?({_NUMBER})", re.IGNORECASE)
_IN_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}(?:\D\d{3})+")


class PrintedTotal(NamedTuple):
    """A number as it was written."""

    text: str

    def equals(self, tardiness: Time) -> bool:
        """Whether it is this value. With an exponent, only as far as its digits go."""
        right = Decimal(decimal_text(tardiness))
        if "e" not in self.text.lower():
            return right in self._readings()
        return any(
            abs(value - right) <= Decimal(1).scaleb(int(value.as_tuple().exponent)) / 2
            for value in self._readings()
        )

    def as_stated(self, tardiness: Time) -> Decimal:
        """Its value, which is this tardiness if it can be read as that."""
        return Decimal(decimal_text(tardiness)) if self.equals(tardiness) else self._readings()[0]

    def _readings(self) -> list[Decimal]:
        """Its value. `1.608` has two, since countries differ on what the point means."""
        whole, fraction = re.split(r"[.,](?=[^.,]*$)|$", self.text, maxsplit=1)
        digits = re.sub(r"[.,'\s]", "", whole)
        as_decimal = Decimal(f"{digits}.{''.join(fraction.split())}" if fraction else digits)
        if _IN_THOUSANDS.fullmatch(self.text):
            return [Decimal(re.sub(r"[^-\d]", "", self.text)), as_decimal]
        return [as_decimal]


def total_in(text: str) -> PrintedTotal | None:
    """The first number of the text. Of a sum, it is the result."""
    found = _TOTAL.search(text[:_LONGEST_LINE])
    return PrintedTotal(found[1]) if found else None

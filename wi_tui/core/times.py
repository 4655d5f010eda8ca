"""Exact times. The paper turns on an equality, so no time is ever a float."""

from decimal import Decimal
from fractions import Fraction

Time = int | Fraction


def exact(value: Time | Decimal) -> Time:
    """The value as an int if it is whole, else as a Fraction."""
    if isinstance(value, int):
        return value
    if not isinstance(value, Fraction | Decimal):
        raise TypeError(f"a time must be an int, a Fraction or a Decimal, not {value!r}")
    fraction = Fraction(value)
    return fraction.numerator if fraction.denominator == 1 else fraction


def decimal_text(value: Time) -> str:
    """The value with all its digits and no exponent, or as `1/3` if they never end."""
    if value.denominator == 1:
        return str(value.numerator)
    places = value.denominator.bit_length()
    digits, rest = divmod(abs(value.numerator) * 10**places, value.denominator)
    if rest:
        return str(value)
    whole, fraction = divmod(digits, 10**places)
    return f"{'-' if value < 0 else ''}{whole}.{fraction:0{places}}".rstrip("0")

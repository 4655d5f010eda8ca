"""The pair test: does job i stay ahead of job j? Equation numbers are the paper's."""

from typing import Literal, NamedTuple, get_args

from wi_tui.core.jobs import Job
from wi_tui.core.times import Time

Form = Literal["strict", "conventional"]


class Pair(NamedTuple):
    """Job i just before job j, the two starting at time S."""

    i: Job
    j: Job
    S: Time

    @property
    def sides(self) -> tuple[Time, Time]:
        """The left and right sides of (2)."""
        i, j, S = self
        return S + max(i.t, j.t), max(i.d, j.d)

    @property
    def is_tie(self) -> bool:
        """Whether the two forms decide this pair differently."""
        return self.stays("strict") != self.stays("conventional")

    def is_edd_case(self, form: Form) -> bool:
        """(2): due dates decide this pair."""
        left, right = self.sides
        return left < right if form == "strict" else left <= right

    def stays(self, form: Form) -> bool:
        """W-I's test: i stays ahead in the EDD case, and otherwise if it is no longer (3)."""
        return self.i.t <= self.j.t or self.is_edd_case(form)

    def meets_condition(self, form: Form) -> bool:
        """The W-I condition, for neighbours in any sequence."""
        return self.i.d <= self.j.d if self.is_edd_case(form) else self.i.t <= self.j.t


def check_form(form: Form) -> None:
    """Raise ValueError unless this is one of the two forms."""
    if form not in get_args(Form):
        raise ValueError(f"form must be 'strict' or 'conventional', not {form!r}")


def other_form(form: Form) -> Form:
    """The form that this one is not."""
    return "conventional" if form == "strict" else "strict"

"""What a printed sequence or number is, going by the jobs' own numbers and not by its label."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from itertools import accumulate

from wi_tui.core.jobs import Instance, Timetable
from wi_tui.core.times import Time
from wi_tui.study.optimum import optimum
from wi_tui.tasks import complete

Order = Sequence[int]
"""Jobs by their places in the file, from 0."""

_OPTIMUM_SECONDS = 1


@lru_cache(maxsize=4)
def plain_sorts(instance: Instance) -> list[list[int]]:
    """The file's order, and the orders by d, by t and by slack, each either way round."""
    jobs, places = instance.jobs, list(range(len(instance.jobs)))
    keys = ([(j.d, j.t) for j in jobs], [(j.t, j.d) for j in jobs], [(j.d - j.t, 0) for j in jobs])
    orders = [places, *(sorted(places, key=key.__getitem__) for key in keys)]
    return orders + [order[::-1] for order in orders]


def is_plain_sort(order: Order, instance: Instance) -> bool:
    """Whether the jobs stand as in a plain sort, even if some of them are left out."""
    return any(list(order) == [k for k in each if k in order] for each in plain_sorts(instance))


def total_of(order: Order, instance: Instance) -> Time:
    """The total tardiness of the jobs in this order."""
    return instance.tardiness(instance.jobs[k] for k in order)


@lru_cache(maxsize=4)
def _least_total(instance: Instance) -> Time:
    """The least total tardiness that any order has."""
    return complete(optimum(instance, _OPTIMUM_SECONDS)).tardiness


class KnownNumbers:
    """The numbers that go with an order, and with the others that a program prints."""

    def __init__(self, order: Order, printed: Sequence[Order], instance: Instance) -> None:
        self._right = total_of(order, instance)
        self._of_printed = {total_of(each, instance) for each in printed}
        orders = (order, *printed, *plain_sorts(instance))
        self._totals = {_least_total(instance), *(total_of(each, instance) for each in orders)}
        self._others = {sign * (each - self._right) for each in self._totals for sign in (1, -1)}
        self._means: list[Fraction] = []
        for each in orders:
            slots = Timetable((instance.jobs[k] for k in each), instance.start)
            late = [slot.tardiness for slot in slots]
            self._others |= {max(late), slots.end}
            self._means += [Fraction(sum(late), n) for n in (len(late), sum(map(bool, late))) if n]
            if each in (order, *printed):
                lateness = (slot.completion - slot.job.d for slot in slots)
                self._others |= {*lateness, *accumulate(late)}

    def is_right(self, value: Decimal) -> bool:
        """Whether it is the order's total tardiness."""
        return Fraction(value) == self._right

    def is_another_total(self, value: Decimal) -> bool:
        """Whether it is the total of another printed order, of a plain sort or of the optimum."""
        return Fraction(value) in self._totals - {self._right}

    def may_be_stale(self, value: Decimal, is_under_order: bool) -> bool:
        """Whether it is 0, or the total of another order that it is not printed with."""
        has_its_order = Fraction(value) in self._of_printed and not is_under_order
        return not has_its_order and (value == 0 or self.is_another_total(value))

    def is_another_figure(self, value: Decimal) -> bool:
        """Whether it is one job's lateness, a sum so far, a mean, or a gain over another order."""
        number = Fraction(value)
        last_digit = Fraction(10) ** min(int(value.as_tuple().exponent), 0)  # a mean is rounded
        is_a_mean = any(abs(number - mean) < last_digit for mean in self._means)
        is_fractional = number.denominator > 1 and self._right.denominator == 1
        return number != self._right and (number in self._others or is_a_mean or is_fractional)

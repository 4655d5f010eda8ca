"""What a printed sequence or number is, going by the jobs' own numbers and not by its label."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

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


def is_another_total(value: Decimal, printed: Sequence[Order], instance: Instance) -> bool:
    """Whether it is the total of an order that is printed, of a plain sort, or of the optimum."""
    return Fraction(value) in _totals(printed, instance)


def is_another_figure(
    value: Decimal, order: Order, printed: Sequence[Order], instance: Instance
) -> bool:
    """Whether it is one job's tardiness, a mean, a count of jobs, or a gain over another order."""
    number, right = Fraction(value), total_of(order, instance)
    if number.denominator > 1 and right.denominator == 1:
        return True
    known = {sign * (each - right) for each in _totals(printed, instance) for sign in (1, -1)}
    means = []
    for each in (order, *printed, *plain_sorts(instance)):
        slots = Timetable((instance.jobs[k] for k in each), instance.start)
        late = [slot.tardiness for slot in slots]
        tardy = sum(map(bool, late))
        known |= {*(late if each in (order, *printed) else [max(late)]), tardy, len(late) - tardy}
        means += [Fraction(sum(late), count) for count in (len(late), tardy) if count]
    last_digit = Fraction(10) ** min(int(value.as_tuple().exponent), 0)  # a mean is rounded
    return number in known or any(abs(number - mean) < last_digit for mean in means)


def _totals(printed: Sequence[Order], instance: Instance) -> set[Time]:
    orders = (*printed, *plain_sorts(instance))
    return {_least_total(instance), *(total_of(each, instance) for each in orders)}

"""The public functions, which check what other programs pass to them."""

import os
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from numbers import Real
from operator import index
from typing import Literal

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, check_instance
from wi_tui.core.pair import Form, check_form
from wi_tui.core.times import decimal_text
from wi_tui.jobfiles import DateOrder, DecimalMark, ReadOptions, read_source
from wi_tui.jobs_or_trace import load_source
from wi_tui.study import generate as instances
from wi_tui.study import optimum as search
from wi_tui.tasks import complete

Share = float | Fraction | Decimal
"""A number from 0 to 1."""


def load(
    path: str | os.PathLike[str],
    *,
    columns: str | None = None,
    rows: str | None = None,
    jobs: int | None = None,
    instance: int | None = None,
    sheet: str | None = None,
    start: object = None,
    day: object = None,
    dates: DateOrder | None = None,
    decimal: DecimalMark | None = None,
    encoding: str | None = None,
    lines: str | None = None,
) -> Instance:
    """The jobs and start time of a job file or a trace.

    The options are those of the command line; `start` may also be a number or a date, and `day`
    a number. A bad file raises InputError. So does one about which a screen would ask, and the
    message then names the options that answer.
    """
    start_text, day_text = (None if each is None else _as_text(each) for each in (start, day))
    options = ReadOptions(
        columns, rows, jobs, instance, sheet, start_text, day_text, dates, decimal, encoding, lines
    )
    return load_source(read_source(os.fspath(path)), options).instance


def generate(jobs: int, rdd: Share = 0.2, tf: Share = 0.8, seed: int = 1) -> Instance:
    """The instance that `wi-tui generate` makes with these options.

    `rdd` is the relative range of the due dates and `tf` the tardiness factor. A float is taken as
    it is written, so 0.2 is exactly 1/5.
    """
    return instances.generate(
        _whole(jobs, "jobs"), _share(rdd, "rdd"), _share(tf, "tf"), _whole(seed, "seed")
    )


def optimum(instance: Instance, time_limit: float = search.TIME_LIMIT) -> search.Optimum:
    """The best `sequence` found in so many seconds, its `tardiness`, and whether it is `proved`."""
    check_instance(instance)
    if not isinstance(time_limit, Real | Decimal):
        raise TypeError(f"time_limit must be a number of seconds, not {time_limit!r}")
    if not float(time_limit) >= 0:
        raise InputError(f"time_limit must be 0 or more, not {time_limit}")
    return complete(search.optimum(instance, float(time_limit)))


def assert_correct(
    function: Callable[[list[int], list[int]], object],
    *,
    rule: Literal["wi", "mdd"] = "wi",
    form: Form = "strict",
    cases: int = 200,
    seed: int = 1,
) -> str:
    """Test a function on the cases of `wi-tui test`, and return a line that says what held.

    `function(t, d)` gets a list of processing times and one of due dates. It returns the jobs'
    positions in order, from 0 or from 1. A fault raises AssertionError, with a small case that
    shows it and the likely cause. What the function prints is dropped, and there is no time-out.
    """
    __tracebackhide__ = True  # pytest leaves this frame out
    # Imported here, so that the debugger starts no slower for it.
    from wi_tui.checking.programs.contract import Assignment
    from wi_tui.checking.programs.function_under_test import check_function

    if not callable(function):
        raise TypeError(f"give the function itself, not its result: {function!r} cannot be called")
    if rule not in ("wi", "mdd"):
        raise ValueError(f"rule must be 'wi' or 'mdd', not {rule!r}")
    check_form(form)
    if _whole(cases, "cases") < 1:
        raise ValueError(f"cases must be 1 or more, not {cases}")
    return check_function(function, Assignment(rule, form), int(cases), _whole(seed, "seed"))


def _whole(value: int, name: str) -> int:
    try:
        return int(index(value))
    except TypeError:
        raise TypeError(f"{name} must be an int, not {value!r}") from None


def _share(value: Share, name: str) -> Fraction:
    if isinstance(value, bool) or not isinstance(value, Real | Decimal):
        raise TypeError(f"{name} must be a number from 0 to 1, not {value!r}")
    if not 0 <= float(value) <= 1:
        raise InputError(f"{name} must be from 0 to 1, not {value}")
    return Fraction(str(value))


def _as_text(value: object) -> str:
    return decimal_text(value) if isinstance(value, Fraction) else str(value)

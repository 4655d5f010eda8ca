from time import perf_counter
from typing import NamedTuple


class Figure(NamedTuple):
    what: str
    value: float
    unit: str
    target: float
    at_least: bool = False

    @property
    def met(self):
        return self.value >= self.target if self.at_least else self.value <= self.target

    def __str__(self):
        target = f"{'>=' if self.at_least else '<='} {self.target:g}"
        verdict = "ok" if self.met else "MISSED"
        return f"{self.what:<58}{self.value:>8.2f} {self.unit:<3} {target:<8}{verdict}"


def seconds(function, *arguments):
    began = perf_counter()
    function(*arguments)
    return perf_counter() - began

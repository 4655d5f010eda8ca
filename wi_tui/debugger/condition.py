"""Conditions on a state, such as `step == 3 and beta == "7"`.

Python's parser reads the text, but nothing is compiled or run: each node of the tree is
checked against the few kinds below and turned into a small function of ours.
"""

import ast
import operator
import re
import warnings
from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple, NoReturn, get_args

from rich.cells import cell_len

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, ids
from wi_tui.core.steps import Outcome, State
from wi_tui.core.times import exact
from wi_tui.text import printable
from wi_tui.timeline.search import Test

MAX_LENGTH = 200

NUMBER, TRUTH, TEXT, NONE = "a number", "true or false", "text", "None"
JOB, JOBS, OUTCOME = "a job", "a list of jobs", "an outcome"

_FIELDS = {"index": NUMBER, "step": NUMBER, "T": NUMBER, "outcome": OUTCOME}
_FIELDS |= {"alpha": JOB, "beta": JOB, "gamma": JOB, "scheduled": JOBS, "unscheduled": JOBS}
_GREEK = {"α": "alpha", "β": "beta", "γ": "gamma"}
_ARITHMETIC = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul}
_ORDER = {ast.Lt: operator.lt, ast.LtE: operator.le, ast.Gt: operator.gt, ast.GtE: operator.ge}


class ConditionError(InputError):
    """Its message ends with the condition and, under that, a pointer to the fault."""

    def __init__(self, cause: str, text: str, column: int, width: int = 1) -> None:
        indent = " " * cell_len(printable(text[:column]))
        super().__init__(f"{cause}\n  {printable(text)}\n  {indent}{'^' * max(width, 1)}")


class _Term(NamedTuple):
    kind: str
    value: Callable[[State], Any]


def parse_condition(text: str, instance: Instance) -> Test:
    if len(text) > MAX_LENGTH:
        raise InputError(f"a condition may have at most {MAX_LENGTH} characters")
    if control := next((char for char in text if printable(char) != char), None):
        raise ConditionError("a control character", text, text.index(control))
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text, mode="eval")
    except SyntaxError as error:
        column = error.offset - 1 if error.offset else len(text)
        single = re.match(r"=(?!=)", text[column:])
        cause = "use == to compare" if single else "the condition cannot be read from here"
        raise ConditionError(cause, text, column) from None
    return _Reader(text, instance).expect(tree.body, TRUTH)


def _if_present(function: Callable[[Any, Any], Any], left: _Term, right: _Term) -> Test:
    """An operation whose result is None if a side is, as `beta.t` is while there is no β."""

    def apply(state: State) -> Any:
        a, b = left.value(state), right.value(state)
        return None if a is None or b is None else function(a, b)

    return apply


class _Reader:
    def __init__(self, text: str, instance: Instance) -> None:
        self.text = text
        self.jobs = {job.id: job for job in instance.jobs}

    def fail(self, node: ast.expr, cause: str) -> NoReturn:
        raw = self.text.encode()  # the parser counts bytes
        before, span = raw[: node.col_offset].decode(), raw[node.col_offset : node.end_col_offset]
        raise ConditionError(cause, self.text, len(before), cell_len(span.decode()))

    def expect(self, node: ast.expr, kind: str) -> Callable[[State], Any]:
        term = self.term(node, like=kind)
        if term.kind != kind:
            self.fail(node, f"this is {term.kind}, where {kind} is needed")
        return term.value

    def number(self, node: ast.expr) -> _Term:
        return _Term(NUMBER, self.expect(node, NUMBER))

    def term(self, node: ast.expr, like: str = "") -> _Term:
        """Read one node. A constant is taken as the kind that it is `like`, if it can be."""
        match node:
            case ast.Constant():
                kind, constant = self.constant(node, like)
                return _Term(kind, lambda _: constant)
            case ast.Name(id=word):
                field = _GREEK.get(word, word)
                if field not in _FIELDS:
                    self.fail(node, f"unknown name; use {', '.join(_FIELDS)}, or text in quotes")
                return _Term(_FIELDS[field], operator.attrgetter(field))
            case ast.Attribute(value=owner, attr="t" | "d" as attribute):
                job = self.expect(owner, JOB)
                return _Term(NUMBER, lambda state: getattr(job(state), attribute, None))
            case ast.Call(func=ast.Name(id="len"), args=[argument], keywords=[]):
                jobs = self.expect(argument, JOBS)
                return _Term(NUMBER, lambda state: len(jobs(state)))
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                test = self.expect(operand, TRUTH)
                return _Term(TRUTH, lambda state: not test(state))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                zero = _Term(NUMBER, lambda _: 0)
                return _Term(NUMBER, _if_present(operator.sub, zero, self.number(operand)))
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _ARITHMETIC:
                sides = self.number(left), self.number(right)
                return _Term(NUMBER, _if_present(_ARITHMETIC[type(op)], *sides))
            case ast.BoolOp(op=joint, values=values):
                parts = [self.expect(value, TRUTH) for value in values]
                combine = all if isinstance(joint, ast.And) else any
                return _Term(TRUTH, lambda state: combine(part(state) for part in parts))
            case ast.Compare(left=first, ops=ops, comparators=rest):
                links = list(map(self.comparison, [first, *rest], ops, rest))
                return _Term(TRUTH, lambda state: all(link(state) for link in links))
        self.fail(node, "a condition may only compare, add, subtract and multiply a state's fields")

    def constant(self, node: ast.Constant, like: str) -> tuple[str, object]:
        source = ast.get_source_segment(self.text, node) or ""
        word = node.value if isinstance(node.value, str) else source
        if node.value is None:
            return NONE, None
        if like == JOB:
            if word not in self.jobs:
                self.fail(node, "there is no job with this id")
            return JOB, self.jobs[word]
        if like == OUTCOME:
            if word not in get_args(Outcome):
                self.fail(node, f"the outcomes are {', '.join(get_args(Outcome))}")
            return OUTCOME, word
        if isinstance(node.value, str):
            return TEXT, word
        if not re.fullmatch(r"(\d[\d_]*\.?\d*|\.\d+)([eE][-+]?\d{1,3})?", source):
            self.fail(node, "this is not a decimal number")
        return NUMBER, exact(Fraction(source))

    def comparison(self, left: ast.expr, op: ast.cmpop, right: ast.expr) -> Test:
        if type(op) in _ORDER:
            return _if_present(_ORDER[type(op)], self.number(left), self.number(right))
        negated = isinstance(op, ast.NotEq | ast.IsNot | ast.NotIn)
        if isinstance(op, ast.In | ast.NotIn):
            job, jobs = self.expect(left, JOB), self.expect(right, JOBS)
            return lambda s: (getattr(job(s), "id", None) in ids(jobs(s))) != negated
        if isinstance(left, ast.Constant):
            left, right = right, left
        a = self.term(left)
        b = self.term(right, like=a.kind)
        if b.kind not in (a.kind, NONE):
            self.fail(right, f"this is {b.kind}, but is compared with {a.kind}")
        return lambda state: (a.value(state) == b.value(state)) != negated

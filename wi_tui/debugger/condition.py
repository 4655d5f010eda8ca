"""Conditions on a state, such as `step == 3 and beta == "7"`.

Python's parser reads the text, but nothing is compiled or run: each node of the tree is
checked against the few kinds below and turned into a `Term` of ours.
"""

import ast
import operator
import re
import warnings
from fractions import Fraction
from functools import partial
from typing import NoReturn, get_args

from rich.cells import cell_len

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.core.steps import Outcome
from wi_tui.core.times import exact
from wi_tui.debugger import terms
from wi_tui.debugger.terms import FIELDS, JOB, JOBS, NONE, NUMBER, OUTCOME, TEXT, TRUTH, Term
from wi_tui.text import printable
from wi_tui.timeline.bounds import NO, bounds_of
from wi_tui.timeline.leads import LeadFinder
from wi_tui.timeline.search import Target
from wi_tui.timeline.stretch import Stretch

MAX_LENGTH = 200

_SAME_IN_EVERY_REPAIR = {"step", "outcome", "alpha", "beta", "gamma"}
_GREEK = {"α": "alpha", "β": "beta", "γ": "gamma"}
_ARITHMETIC = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul}
_ORDER = {ast.Lt: operator.lt, ast.LtE: operator.le, ast.Gt: operator.gt, ast.GtE: operator.ge}


class ConditionError(InputError):
    """A bad condition. The message ends with its text and, under that, a pointer to the fault."""

    def __init__(self, cause: str, text: str, column: int, width: int = 1) -> None:
        indent = " " * cell_len(printable(text[:column]))
        super().__init__(f"{cause}\n  {printable(text)}\n  {indent}{'^' * max(width, 1)}")


def parse_condition(text: str, instance: Instance) -> Target:
    """The states at which a condition holds. An error points at the fault in the text."""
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
    reader = _Reader(text, instance)
    test = reader.expect(tree.body, TRUTH)

    def may_hold(stretch: Stretch) -> bool:
        return any(test.interval(bounds) != NO for bounds in bounds_of(stretch))

    same = reader.names <= _SAME_IN_EVERY_REPAIR
    return Target(test.value, partial(LeadFinder, may_hold=may_hold, same_in_every_repair=same))


class _Reader:
    def __init__(self, text: str, instance: Instance) -> None:
        self.text = text
        self.jobs = {job.id: (job, k) for k, job in enumerate(instance.edd)}
        self.names: set[str] = set()
        self.looking_back = False

    def fail(self, node: ast.expr, cause: str) -> NoReturn:
        raw = self.text.encode()  # the parser counts bytes
        before, span = raw[: node.col_offset].decode(), raw[node.col_offset : node.end_col_offset]
        raise ConditionError(cause, self.text, len(before), cell_len(span.decode()))

    def expect(self, node: ast.expr, kind: str) -> Term:
        term = self.term(node, like=kind)
        if term.kind != kind:
            self.fail(node, f"this is {term.kind}, where {kind} is needed")
        return term

    def numbers(self, *nodes: ast.expr) -> list[Term]:
        return [self.expect(node, NUMBER) for node in nodes]

    def term(self, node: ast.expr, like: str = "") -> Term:
        """Read one node. A constant is taken as the kind that it is `like`, if it can be."""
        match node:
            case ast.Constant():
                return self.constant(node, like)
            case ast.Name(id=word):
                name = _GREEK.get(word, word)
                if name not in FIELDS:
                    self.fail(node, f"unknown name; use {', '.join(FIELDS)}, or text in quotes")
                self.names.add(name)
                return terms.field(name)
            case ast.Attribute(value=owner, attr="t" | "d" as attribute):
                return terms.time_of(self.expect(owner, JOB), attribute)
            case ast.Call(func=ast.Name(id="len"), args=[argument], keywords=[]):
                return terms.length(self.expect(argument, JOBS))
            case ast.Call(func=ast.Name(id="changed"), args=[argument], keywords=[]):
                return self.changed(node, argument)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return terms.negation(self.expect(operand, TRUTH))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                zero = terms.constant(NUMBER, 0)
                return terms.binary(NUMBER, operator.sub, zero, *self.numbers(operand))
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _ARITHMETIC:
                return terms.binary(NUMBER, _ARITHMETIC[type(op)], *self.numbers(left, right))
            case ast.BoolOp(op=joint, values=values):
                tests = [self.expect(value, TRUTH) for value in values]
                return terms.joined(tests, every=isinstance(joint, ast.And))
            case ast.Compare(left=first, ops=ops, comparators=rest):
                links = list(map(self.comparison, [first, *rest], ops, rest))
                return terms.joined(links, every=True)
        self.fail(node, "a condition may only compare, add, subtract and multiply a state's fields")

    def changed(self, node: ast.expr, argument: ast.expr) -> Term:
        if self.looking_back:
            self.fail(node, "changed cannot stand inside changed")
        self.names.add("changed")
        self.looking_back = True
        term = self.term(argument)
        self.looking_back = False
        return terms.changed(term)

    def constant(self, node: ast.Constant, like: str) -> Term:
        source = ast.get_source_segment(self.text, node) or ""
        word = node.value if isinstance(node.value, str) else source
        if node.value is None:
            return terms.constant(NONE, None)
        if like == JOB:
            if word not in self.jobs:
                self.fail(node, "there is no job with this id")
            return terms.constant(JOB, *self.jobs[word])
        if like == OUTCOME:
            if word not in get_args(Outcome):
                self.fail(node, f"the outcomes are {', '.join(get_args(Outcome))}")
            return terms.constant(OUTCOME, word)
        if isinstance(node.value, str):
            return terms.constant(TEXT, word)
        if not re.fullmatch(r"(\d[\d_]*\.?\d*|\.\d+)([eE][-+]?\d{1,3})?", source):
            self.fail(node, "this is not a decimal number")
        return terms.constant(NUMBER, exact(Fraction(source)))

    def comparison(self, left: ast.expr, op: ast.cmpop, right: ast.expr) -> Term:
        if type(op) in _ORDER:
            return terms.binary(TRUTH, _ORDER[type(op)], *self.numbers(left, right))
        if isinstance(op, ast.In | ast.NotIn):
            test = terms.member(self.expect(left, JOB), self.expect(right, JOBS))
        else:
            if isinstance(left, ast.Constant):
                left, right = right, left
            a = self.term(left)
            b = self.term(right, like=a.kind)
            if b.kind not in (a.kind, NONE):
                self.fail(right, f"this is {b.kind}, but is compared with {a.kind}")
            test = terms.equal(a, b)
        return terms.negation(test) if isinstance(op, ast.NotEq | ast.IsNot | ast.NotIn) else test

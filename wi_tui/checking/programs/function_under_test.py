"""Testing a Python function in this process, on the same cases as a program."""

import traceback
from collections.abc import Callable, Iterable
from contextlib import redirect_stdout
from io import StringIO
from itertools import islice
from numbers import Real
from typing import Any

from wi_tui.checking.programs.cases import OPENING_CASES, Case, as_instance
from wi_tui.checking.programs.contract import Answer, Assignment, first_id_among
from wi_tui.checking.programs.one_case import Failure, judge
from wi_tui.checking.programs.report import Headline, VerdictReport
from wi_tui.checking.programs.running import Output
from wi_tui.checking.programs.tester import ProgramTester
from wi_tui.checking.programs.under_test import Attempt, UnderTest, has_own_jobs
from wi_tui.tasks import Progress, Task, complete
from wi_tui.text import clip

Sequencer = Callable[[list[int], list[int]], object]
"""From the processing times and the due dates, the jobs' positions in order."""

_OWN_JOBS = "It does not use its arguments: given 12 jobs, and then 4, it returns as many."


def check_function(function: Sequencer, assignment: Assignment, cases: int, seed: int) -> str:
    """The line that says what held. Raises AssertionError with the report, if a case fails."""
    __tracebackhide__ = True  # pytest leaves this frame out
    calls = _FunctionUnderTest(function, assignment)
    with redirect_stdout(StringIO()):  # or its prints would come once for each of hundreds of calls
        verdict = complete(ProgramTester(calls, assignment, cases, seed).run())
    parts = VerdictReport(verdict, assignment, seed).parts()
    lines = (part.text if isinstance(part, Headline) else str(part) for part in parts)
    if verdict.smallest is None:
        return next(lines)
    raise AssertionError("\n".join(lines)) from calls.errors.get(verdict.smallest.case)


class _FunctionUnderTest(UnderTest):
    """A function, whose answer is what it returns."""

    def __init__(self, function: Sequencer, assignment: Assignment) -> None:
        super().__init__(assignment)
        self._function = function
        self.errors: dict[Case, BaseException] = {}

    def begin(self) -> Task[None]:
        for case in OPENING_CASES:
            yield Progress("Calling it")
            if isinstance(positions := self._call(case), list):
                self.gives_answers, self.first_id = True, first_id_among(positions, len(case))
                return

    def fault_of_every_case(self) -> Task[Attempt | None]:
        many, few = self._call(OPENING_CASES[0]), self._call(OPENING_CASES[-1])
        if not (isinstance(many, list) and isinstance(few, list) and has_own_jobs(many, few)):
            return None
        attempt = yield from self.attempt(OPENING_CASES[-1], Progress("Calling it"))
        return attempt._replace(failure=Failure("input not read", _OWN_JOBS))

    def _attempt(self, case: Case, progress: Progress) -> Task[Attempt]:
        yield progress
        if isinstance(positions := self._call(case), Failure):
            return Attempt(case, Output(""), None, positions)
        first = self.first_id if self.gives_answers else first_id_among(positions, 0)
        answer = Answer([str(position - first + 1) for position in positions])
        failure = judge(answer, as_instance(case), self.assignment)
        return Attempt(case, Output(str(positions)), answer, failure)

    def _call(self, case: Case) -> list[int] | Failure:
        """The positions that the function returns, or else why there are none."""
        try:
            result: Any = self._function([t for t, _ in case], [d for _, d in case])
            if isinstance(result, Iterable) and not isinstance(result, str | bytes):
                result = list(islice(result, 2 * len(case) + 1))  # it may never end
        except (Exception, SystemExit) as error:
            self.errors[case] = error
            told = traceback.format_exception_only(error)[-1].strip()
            return Failure("crash", f"It raises {clip(told, 200)}")
        if isinstance(result, list) and all(isinstance(k, Real) and k % 1 == 0 for k in result):
            return list(map(int, result))
        told = f"It returns {clip(repr(result), 60)}, and not just the jobs' positions in order."
        return Failure("no answer", f"{told} Is a return missing?" if result is None else told)

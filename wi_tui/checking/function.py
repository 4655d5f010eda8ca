"""Testing a Python function in this process, on the same cases as a program."""

import traceback
from collections.abc import Callable, Iterable
from contextlib import redirect_stdout
from dataclasses import dataclass
from io import StringIO
from itertools import islice
from numbers import Real

from wi_tui.checking.answers.answer import Answer, own_id
from wi_tui.checking.attempts import Assignment
from wi_tui.checking.cases import as_instance
from wi_tui.checking.program import Output
from wi_tui.checking.report import Headline, VerdictReport
from wi_tui.checking.tester import ProgramTester
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.jobfiles.plain import job_file
from wi_tui.tasks import Progress, Task, complete
from wi_tui.text import clip

Sequencer = Callable[[list[int], list[int]], object]
"""From the processing times and the due dates, the jobs' positions in order."""

_NOT_POSITIONS = "!"  # begins the text of a result that is no list of whole numbers


def check_function(function: Sequencer, assignment: Assignment, cases: int, seed: int) -> str:
    """The line that says what held. Raises AssertionError with the report, if a case fails."""
    __tracebackhide__ = True  # pytest leaves this frame out
    caller = _Caller(function)
    tester = ProgramTester(caller, assignment, cases, seed, learn=_learn_first_id)
    with redirect_stdout(StringIO()):  # or its prints would come once for each of hundreds of calls
        verdict = complete(tester.run())
    parts = VerdictReport(verdict, assignment, seed).parts()
    lines = (part.text if isinstance(part, Headline) else str(part) for part in parts)
    if verdict.smallest is None:
        return next(lines)
    error = caller.errors.get(job_file(as_instance(verdict.smallest.case)))
    raise AssertionError("\n".join(lines)) from error


class _Caller:
    """Calls the function where the tester would run a program, and gives its result as text."""

    def __init__(self, function: Sequencer) -> None:
        self._function = function
        self.errors: dict[str, BaseException] = {}  # by the job file of the case

    def __call__(self, jobs: str, progress: Progress) -> Task[Output]:
        yield progress
        rows = [line.split(",") for line in jobs.splitlines()[1:]]
        try:
            result = self._function([int(t) for _, t, _ in rows], [int(d) for _, _, d in rows])
            return Output(_as_text(result, len(rows)))
        except (Exception, SystemExit) as error:
            self.errors[jobs] = error
            told = traceback.format_exception_only(error)[-1].strip()
            return Output("", "crash", f"It raises {clip(told, 200)}")


def _as_text(result: object, size: int) -> str:
    is_listed = isinstance(result, Iterable) and not isinstance(result, str | bytes)
    items = list(islice(result, 2 * size + 1)) if is_listed else []  # type: ignore[call-overload]
    if is_listed and all(isinstance(item, Real) and item % 1 == 0 for item in items):
        return ", ".join(str(int(item)) for item in items)
    return _NOT_POSITIONS + clip(repr(items if is_listed else result), 60)


@dataclass(frozen=True)
class _Positions:
    """The format of a function's answer."""

    first_id: int
    has_rivals = False

    def read(self, output: str, instance: Instance) -> Answer:
        if output.startswith(_NOT_POSITIONS):
            raise InputError(f"it returns {output[1:]}, and not just the jobs' positions in order")
        return Answer([own_id(each, self.first_id) for each in output.split(", ") if each])

    def describe(self) -> str:
        return f"the positions count from {self.first_id}"


def _learn_first_id(output: str, probe: Instance, rule: str, answer_text: str | None) -> _Positions:
    positions = _Positions(1).read(output, probe).ids or []
    return _Positions(0 if "0" in positions and str(len(probe.jobs)) not in positions else 1)

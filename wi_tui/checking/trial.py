"""Testing a program on many cases, and shrinking the first that it fails."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Literal, NamedTuple

from wi_tui.atomic import write_text
from wi_tui.checking.cases import Numbers, as_instance, random_case, simpler, sizes
from wi_tui.checking.compare import check, comparable, missing_states
from wi_tui.checking.diagnosis import Diagnosis, diagnose
from wi_tui.checking.program import HANGS, run_program
from wi_tui.checking.sequences import as_sequence, wrong_pick
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, ids
from wi_tui.core.pair import Form
from wi_tui.jobfiles.source import Source
from wi_tui.jobfiles.write import job_file
from wi_tui.tasks import Progress, Task, complete
from wi_tui.timeline.table import TurnTable
from wi_tui.traces.exact_json import dumps
from wi_tui.traces.trace import Trace, read_trace

Rule = Literal["wi", "mdd"]

_FEW_JOBS = 4
_FRESH_TRIES = 300  # cases of few jobs, when the failure itself will shrink no further
_FURTHER_CASES = 30
_MOST_HANGS = 4  # while shrinking, since each takes the whole time-out


class Failure(NamedTuple):
    numbers: Numbers
    kind: str
    words: str = ""
    diagnosis: Diagnosis | None = None


@dataclass
class ProgramTester:
    command: Sequence[str]
    rule: Rule
    form: Form
    timeout: float
    scratch: Path  # where each case is written
    passed: int = 0
    hangs: int = 0

    def run(self, cases: int, seed: int) -> Task[Failure | None]:
        random = Random(seed)
        for size in sizes(cases):
            progress = Progress(f"Case {self.passed + 1:,} of {cases:,}", self.passed / cases)
            if failure := (yield from self._try(random_case(random, size), progress)):
                failure = yield from self._shrink(failure, random)
                return (yield from self._cross_examine(failure, random))
            self.passed += 1
        return None

    def _shrink(self, failure: Failure, random: Random) -> Task[Failure]:
        while True:
            smaller = yield from self._first_like(failure, simpler(failure.numbers))
            if not smaller and len(failure.numbers) > _FEW_JOBS:
                fresh = (random_case(random, _FEW_JOBS) for _ in range(_FRESH_TRIES))
                smaller = yield from self._first_like(failure, fresh)
            if not smaller:
                return failure
            failure = smaller

    def _cross_examine(self, failure: Failure, random: Random) -> Task[Failure]:
        """Many mistakes fit one tiny case. Keep those that fit the program's other failures too."""
        if not (diagnosis := failure.diagnosis):
            return failure
        causes = diagnosis.causes
        for _ in range(_FURTHER_CASES):
            if not causes or self.hangs >= _MOST_HANGS:
                break
            other = yield from self._try(random_case(random, 5), Progress("Testing the cause"))
            if other and other.diagnosis:
                causes = [cause for cause in causes if cause in other.diagnosis.causes]
        return failure._replace(diagnosis=diagnosis._replace(causes=causes))

    def _first_like(self, failure: Failure, cases: Iterable[Numbers]) -> Task[Failure | None]:
        progress = Progress(f"Shrinking a failure of {len(failure.numbers)} jobs")
        for numbers in cases:
            if self.hangs >= _MOST_HANGS:
                break
            other = yield from self._try(numbers, progress)
            if other and other.kind == failure.kind:
                return other
        return None

    def _try(self, numbers: Numbers, progress: Progress) -> Task[Failure | None]:
        instance = as_instance(numbers)
        write_text(self.scratch, job_file(instance))
        yield progress
        output = yield from run_program(self.command, self.scratch, self.timeout, progress)
        self.hangs += output.trouble == HANGS
        if output.trouble:
            return Failure(numbers, output.trouble, output.words)
        try:
            trace = _read_answer(output.data, instance)
            verdict = self._judge(trace) if self.rule == "wi" else _judge_mdd(trace)
        except InputError as error:
            return Failure(numbers, "unreadable", f"Its output will not do: {error}.")
        if isinstance(verdict, Diagnosis):
            return Failure(numbers, "wrong", diagnosis=verdict)
        return Failure(numbers, "wrong", verdict) if verdict else None

    def _judge(self, trace: Trace) -> Diagnosis | str:
        table = TurnTable(trace.instance, self.form)
        if difference := complete(check(trace, table)):
            return complete(diagnose(trace, table, difference))
        # Without a sequence, the states must be all there, but perhaps for the last.
        recorded = {record["index"] for record in comparable(trace)} | {table.steps}
        whole = len(recorded) > table.steps or _claimed(trace) is not None
        return "" if whole else missing_states(trace, table)


def _read_answer(data: bytes, instance: Instance) -> Trace:
    """Ids between commas, spaces or lines, or else a trace, whose jobs may be left out."""
    text = data.decode("utf-8-sig", "replace").strip()
    if not text:
        raise InputError("it printed nothing")
    if not text.startswith("{"):
        sequence = as_sequence(re.findall(r"""[^\s,\[\]'"]+""", text), instance)
        text = dumps({"sequence": ids(sequence)})
    jobs = [{"id": job.id, "t": job.t, "d": job.d} for job in instance.jobs]
    return read_trace(Source("the JSON", "", text.encode()), {"jobs": jobs, "start": 0})


def _claimed(trace: Trace, method: str = "wi") -> object:
    result = trace.result.get(method)
    return result.get("sequence") if isinstance(result, dict) else None


def _judge_mdd(trace: Trace) -> str:
    last = trace.states[-1].get("scheduled") if trace.states else None
    claimed = _claimed(trace, "mdd") or _claimed(trace) or last
    if not isinstance(claimed, list):
        raise InputError("it gives no sequence")
    return wrong_pick(trace.instance, as_sequence(list(map(str, claimed)), trace.instance))

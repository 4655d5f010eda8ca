"""What a program must print, and reading just that. See docs/checking.md.

    Answer: 2 3 1
    Total: 7

No other line is judged, so a line that is right can never stand in for one that is wrong.
"""

import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from wi_tui.checking.answers.printed_total import PrintedTotal, total_in
from wi_tui.checking.answers.trace_differences import comparable
from wi_tui.checking.programs import printed_json
from wi_tui.checking.programs.labelled_lines import (
    LabelledLine,
    answer_lines,
    lines_of,
    numbers_in,
    pattern_of,
    quoted,
    rows_below,
    total_lines,
    value_of,
)
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance
from wi_tui.core.pair import Form
from wi_tui.traces.records import Record
from wi_tui.traces.trace import Trace, as_trace

Method = Literal["wi", "mdd"]

_JSON_BEGINS = re.compile(r'\{\s*("|$)')
_NOTHING_BUT_IDS = re.compile(r"(?:[\W\d]|job|j)*+", re.IGNORECASE)


class Assignment(NamedTuple):
    """What the program is asked to do, and the labels that it has in place of the usual ones."""

    rule: Method = "wi"
    form: Form = "strict"
    answer_text: str | None = None
    needs_states: bool = False
    total_text: str | None = None


class Answer(NamedTuple):
    """What a program printed for one case, with the jobs called by their own ids."""

    ids: list[str] | None  # the sequence on its line
    trace: Trace | None = None  # its JSON
    line: int | None = None  # of the output, at which the sequence was read
    totals: tuple[tuple[str, PrintedTotal | None], ...] = ()  # each such line, with its number
    owes_total: bool = False

    @property
    def has_states(self) -> bool:
        """Whether it gives a state that can be checked."""
        return bool(self.trace and comparable(self.trace))

    def result(self, rule: Method) -> Record:
        """What its JSON gives as the result of this rule. One with no rule's name is under "wi"."""
        results = self.trace.result if self.trace else {}
        result = results.get(rule) or results.get("wi")
        return result if isinstance(result, dict) else {}

    def sequence(self, rule: Method) -> list[str] | None:
        """The sequence on its line, or else in its JSON's result."""
        in_json = self.result(rule).get("sequence")
        if self.ids is None and isinstance(in_json, list):
            return list(map(str, in_json))
        return self.ids

    def final_order(self, rule: Method) -> list[str] | None:
        """Its sequence, or else the scheduled list of its last state."""
        sequence = self.sequence(rule)
        last = self.trace.states[-1].get("scheduled") if self.trace and self.trace.states else None
        return list(map(str, last)) if sequence is None and isinstance(last, list) else sequence


class UnclearAnswer(InputError):
    """The output has the label, but what it gives there is no one sequence of the jobs."""


@dataclass(frozen=True)
class Habits:
    """What must be the same in every case, since a case of two or three jobs may not show it."""

    first_id: int = 1
    has_label: bool = True  # and is not nothing but the ids
    has_total: bool = False
    has_json: bool = False
    has_list_of_states: bool = False  # under "states", so that no other object is a state
    column: int | None = None  # of the ids, if `--answer` points at a table

    @classmethod
    def shown_by(cls, output: str, jobs: int, assignment: Assignment) -> "Habits":
        """The habits in a program's output for a case whose times could not be taken for ids."""
        lines = lines_of(output)
        labelled = answer_lines(lines, assignment.answer_text, jobs)
        documents = _documents(output, lines, jobs, assignment)
        habits = cls(
            has_label=bool(labelled or documents or assignment.answer_text),
            has_total=bool(total_lines(lines, None, jobs)),
            has_json=bool(documents),
            has_list_of_states='"states"' in output,
            column=_column_of_ids(labelled[0], lines, jobs)
            if labelled and assignment.answer_text
            else None,
        )
        if documents:
            numbers: Collection[str] = printed_json.ids_in(documents[-1])
        else:
            numbers = habits.printed_ids(output, jobs, assignment)
        return replace(habits, first_id=first_id_among(numbers, jobs))

    def printed_ids(self, output: str, jobs: int, assignment: Assignment) -> list[str]:
        """The numbers that stand where the sequence should, whatever they are."""
        sequences = self._sequences(lines_of(output), jobs, assignment)
        return next(reversed(sequences.values()), [])

    def read(self, output: str, instance: Instance, assignment: Assignment) -> Answer | None:
        """The answer, or None if there is none. Raises UnclearAnswer."""
        lines, jobs = lines_of(output), len(instance.jobs)
        documents = _documents(output, lines, jobs, assignment)
        if any(document != documents[0] for document in documents):
            raise UnclearAnswer(
                "It prints several JSON objects that could be its answer, and they differ. "
                "Print just one, or give --answer with some text that stands just before it."
            )
        trace = self.trace_of(documents[0], instance) if documents else None
        is_told_json = trace and assignment.answer_text and not comparable(trace)
        sequences = {} if is_told_json else self._sequences(lines, jobs, assignment)
        if not (sequences or trace):
            return None
        totals = tuple(
            (lines[each.number], total_in(value_of(each, lines)))
            for each in total_lines(lines, assignment.total_text, jobs)
        )
        ids = self._the_sequence(sequences, lines, jobs) if sequences else None
        return Answer(ids, trace, max(sequences, default=None), totals, self.has_total)

    def trace_of(self, document: Record, instance: Instance) -> Trace:
        """The program's JSON as a trace of this case. Raises InputError if it is ill-formed."""
        printed_json.renumber(document, self.first_id)
        for key in list(document):
            if re.fullmatch(r"total[ _]?tardiness", key, re.IGNORECASE):
                document["tardiness"] = document.pop(key)
        jobs = [{"id": job.id, "t": job.t, "d": job.d} for job in instance.jobs]
        return as_trace(document | {"jobs": jobs, "start": 0}, "")

    def _sequences(
        self, lines: list[str], jobs: int, assignment: Assignment
    ) -> dict[int, list[str]]:
        """The numbers that each line of the answer gives, by the line's own number."""
        labelled = answer_lines(lines, assignment.answer_text, jobs)
        if not (labelled or self.has_label):
            return _nothing_but_ids(lines, jobs, assignment)
        return {
            line.number: self._numbers_at(line, lines, assignment)
            for line in labelled
            if not _JSON_BEGINS.search(value_of(line, lines))
        }

    def _numbers_at(
        self, line: LabelledLine, lines: list[str], assignment: Assignment
    ) -> list[str]:
        if self.column is not None:
            return [row[self.column] for row in rows_below(line, lines) if row[self.column :]]
        text = value_of(line, lines)
        if len(numbers_in(line.before)) > len(numbers_in(line.after)) == 0:
            text = line.before  # as in `2 3 1 <- W-I`
        if assignment.total_text:  # which may follow on the same line
            text = pattern_of(assignment.total_text).split(text)[0]
        return numbers_in(text)

    def _the_sequence(
        self, sequences: dict[int, list[str]], lines: list[str], jobs: int
    ) -> list[str]:
        (first, numbers), *others = sequences.items()
        for other, theirs in others:
            if theirs != numbers:
                raise UnclearAnswer(
                    f"Two of its lines give different sequences: {quoted(lines[first])} and "
                    f"{quoted(lines[other])}. Put 'Answer:' before the final sequence only."
                )
        own_ids = {str(self.first_id + k): str(1 + k) for k in range(jobs)}
        if stray := next((number for number in numbers if number not in own_ids), None):
            raise UnclearAnswer(
                f"Its answer, at {quoted(lines[first])}, has the number {stray[:20]}, but its "
                f"jobs are numbered {self.first_id} to {self.first_id + jobs - 1}. "
                "Print the jobs' ids there, and no other number."
            )
        return [own_ids[number] for number in numbers]


def first_id_among(numbers: Collection[object], jobs: int) -> int:
    """0 if these ids of so many jobs count from 0, and else 1."""
    texts = set(map(str, numbers))
    return 0 if "0" in texts and str(jobs) not in texts else 1


def _documents(output: str, lines: list[str], jobs: int, assignment: Assignment) -> list[Record]:
    """The JSON to judge. Beside a labelled sequence, an object with no states is only a log."""
    text = assignment.answer_text
    documents = printed_json.documents_in(output, text, assignment.needs_states)
    values = [value_of(line, lines) for line in answer_lines(lines, text, jobs)]
    if text is None and not all(map(_JSON_BEGINS.search, values)):
        return [document for document in documents if "states" in document]
    return documents


def _nothing_but_ids(lines: list[str], jobs: int, assignment: Assignment) -> dict[int, list[str]]:
    totals = {line.number for line in total_lines(lines, assignment.total_text, jobs)}
    text = " ".join(line for k, line in enumerate(lines) if k not in totals)
    numbers = numbers_in(text) if _NOTHING_BUT_IDS.fullmatch(text) else []
    are_ids = set(numbers) <= set(map(str, range(jobs + 1)))
    return {0: numbers} if numbers and are_ids else {}


def _column_of_ids(line: LabelledLine, lines: list[str], jobs: int) -> int | None:
    """If a table stands under this line, its first column of ids that is no count of the rows."""
    rows = [] if numbers_in(line.before + " " + line.after) else rows_below(line, lines)
    if len(rows) <= jobs // 2:
        return None
    for k, column in enumerate(zip(*rows, strict=False)):
        if set(column) <= set(map(str, range(jobs + 1))) and list(column) != sorted(
            column, key=int
        ):
            return k
    return 0

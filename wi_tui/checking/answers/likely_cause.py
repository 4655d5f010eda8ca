"""Which of the usual mistakes would give what a program printed, and how to say so."""

from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from wi_tui.checking.answers.equal_jobs import EqualJobs, first_real_difference
from wi_tui.checking.answers.trace_differences import comparable, fields_of, result_fields
from wi_tui.checking.answers.usual_mistakes import ALL_TESTS, PUTTING_BACK, Mistake, usual_mistakes
from wi_tui.core.jobs import Instance, Job
from wi_tui.core.pair import Form, other_form
from wi_tui.core.steps import State
from wi_tui.text import in_words
from wi_tui.timeline.seek import last_state
from wi_tui.timeline.table import TurnTable
from wi_tui.traces.trace import Trace

_MOST_STEPS_BY_HAND = 500  # for a longer run, trying every mistake would be slow
# A limit on the time spent on one mistake. A step takes a fixed time, worth 50 jobs, plus a time
# for each job, since it copies both lists.
_MOST_WORK, _FIXED_WORK = 1_000_000, 50


class Guess(NamedTuple):
    """A likely cause in words, and the modelled mistakes that it stands for."""

    text: str  # with the evidence
    brief: str  # without it
    mistakes: Sequence[Mistake] = ()
    form: Form = "strict"  # in which they are made


def most_steps(instance: Instance) -> int:
    """How far a mistaken run is followed, as some never end."""
    return _MOST_WORK // (len(instance.jobs) + _FIXED_WORK)


def predicted_sequence(
    mistake: Mistake, instance: Instance, form: Form, resume: State | None = None
) -> tuple[Job, ...] | None:
    """The answer of a program with this mistake, or None if its run is too long to follow."""
    # State 1, 2, 4, 8, … is remembered. If it comes again, the run is in a loop (Brent's method).
    earlier = None
    for count, state in enumerate(
        islice(mistake.run(instance, form, resume), most_steps(instance))
    ):
        if state.step is None:
            return state.scheduled
        now = state.step, state.T, state.beta, state.scheduled, state.unscheduled
        if now == earlier:
            break
        if count.bit_count() == 1:
            earlier = now
    return None


def predicts_trace(mistake: Mistake, trace: Trace, form: Form, resume: State | None = None) -> bool:
    """Whether a program with this mistake would give every state of the trace, and its result."""
    if not _predicts_states(mistake, trace, form, resume):
        return False
    if not result_fields(trace, "wi", ()):
        return True
    sequence = predicted_sequence(mistake, trace.instance, form, resume)
    return sequence is not None and all(f.agrees for f in result_fields(trace, "wi", sequence))


def _predicts_states(mistake: Mistake, trace: Trace, form: Form, resume: State | None) -> bool:
    unmatched = {record["index"]: record for record in comparable(trace)}
    equal_jobs = EqualJobs(trace.instance)
    log = mistake.log(mistake.run(trace.instance, form, resume))
    for predicted in islice(log, most_steps(trace.instance)):
        if not unmatched:
            break
        record = unmatched.pop(predicted["index"], {})
        if not all(field.agrees for field in fields_of(record, predicted, equal_jobs)):
            return False
    return not unmatched


def other_form_as_cause(form: Form, evidence: str, advice: str = "give --form {}") -> Guess:
    """That the program follows the other form. `evidence` is what that matches."""
    other, sign = other_form(form), "≤" if form == "strict" else "<"
    text = f"The {other} form matches {evidence}. If {sign} is meant, {advice.format(other)}."
    return _other_form(form, text)


def _other_form(form: Form, text: str) -> Guess:
    brief = f"It is right in the {other_form(form)} form, {_with_other_sign(form)}."
    return Guess(text, brief, [each for each in usual_mistakes(form) if each.is_other_form], form)


def _with_other_sign(form: Form) -> str:
    return "with ≤ in place of <" if form == "strict" else "with < in place of ≤"


def common_guess(fitting: Sequence[Mistake], form: Form, evidence: str) -> Guess | None:
    """What all the mistakes that fit have in common. None if they differ in kind."""
    if all(mistake.keeps_file_order for mistake in fitting):
        fitting = fitting[:1]  # the others only add a detail that made no difference here
    if len({mistake.what for mistake in fitting}) != 1:
        return None
    perhaps = f"Perhaps it {fitting[0].what}{_where(fitting)}"
    return Guess(f"{perhaps}: that would give {evidence}.", f"{perhaps}.", fitting, form)


def _where(fitting: Sequence[Mistake]) -> str:
    """The steps that have the mistake. They go unsaid if it may as well be in all of them."""
    choices = [mistake.steps for mistake in fitting]
    if not choices[0] or "Step" in fitting[0].what:
        return ""
    if choices == [ALL_TESTS]:
        return ", in all three tests"
    everywhere = ALL_TESTS if fitting[0].test else PUTTING_BACK
    if len(choices) > 1 and everywhere in choices:
        return ""
    return ", " + ", or ".join(
        f"in Steps {in_words(list(map(str, steps)))}" if steps[1:] else f"in Step {steps[0]} alone"
        for steps in choices
    )


def explain_sequence(jobs: Sequence[Job], table: TurnTable) -> Guess | None:
    """Which other textbook or usual mistake gives just this sequence, if one is known."""
    instance, form, other = table.instance, table.form, other_form(table.form)
    sign = _with_other_sign(form)
    if first_real_difference(jobs, last_state(TurnTable(instance, other)).scheduled) is None:
        advice = f"If your course has that, give --form {other}."
        return _other_form(form, f"This is W-I's answer {sign}. {advice}")
    if table.steps > _MOST_STEPS_BY_HAND:
        return None

    def fitting(form: Form) -> list[Mistake]:
        runs = ((each, predicted_sequence(each, instance, form)) for each in usual_mistakes(form))
        return [each for each, run in runs if run and first_real_difference(jobs, run) is None]

    kept = "keeps equal due dates in the order given, where the paper puts the shorter job first"
    mistakes = fitting(form)
    if in_file_order := [each for each in mistakes if each.keeps_file_order]:
        text = f"This answer {kept}."
        return Guess(text, text, in_file_order[:1], form)
    if in_file_order := [each for each in fitting(other) if each.keeps_file_order]:
        text = f"This is the answer {sign} (--form {other}), and it also {kept}."
        return Guess(text, text, in_file_order[:1], other)
    return common_guess(mistakes, form, "just this sequence")

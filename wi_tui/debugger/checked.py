"""A checked answer: what someone's program or hand gave, and what was found wrong with it.

`checking/answers/finding.py` finds that out, once for each form. Every pane, report and export then
takes it from here.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any, Literal, NamedTuple

from wi_tui.core.jobs import Instance, Job
from wi_tui.core.pair import Form
from wi_tui.text import format_count, in_words, plural

SET_ASIDE = "Your answer is set aside, as the jobs have changed."

Phrasings = tuple[str, ...]
"""One thing, said in ever shorter ways. A pane takes the first that fits."""


Trouble = Literal["crash", "timeout", "flood"]
"""How a program can end badly. A flood is too much output."""


class Ending(NamedTuple):
    """How a program ended, if it did not end well."""

    kind: Trouble
    message: str = ""  # one line, such as its error
    lines: tuple[str, ...] = ()  # the last of its standard error, or some that a loop repeats

    def in_words(self, when: str) -> str:
        """The rest of a sentence about the program, such as `crashed later: KeyError: 3`."""
        verb = "crashed" if self.kind == "crash" else "was stopped"
        return f"{verb} {when}: {self.message.rstrip('.')}" if self.message else f"{verb} {when}"


class Cause(NamedTuple):
    """The likely cause of a wrong answer."""

    text: str  # as a report gives it, with the evidence
    brief: str  # for the screen
    state: int | None = None  # the first at which that mistake would act otherwise than W-I
    effect: str = ""  # what it would do there


@dataclass(frozen=True)
class GivenAnswer:
    """What someone's program or hand gave. `traces/checked.py` reads and writes it."""

    sequence: Sequence[str] | None = None
    tardiness: int | Decimal | None = None
    by: Literal["program", "hand"] = "program"
    rule: Literal["wi", "mdd"] = "wi"  # whose answer it is meant to be

    # What a program's own trace says of the run. The values may be anything that JSON can hold.
    states: Sequence[Mapping[str, Any]] = ()  # each has an "index"
    other_results: Mapping[str, Any] = field(default_factory=dict)  # MDD's, or an ill-formed one
    steps: int | None = None
    complete: bool | None = None  # False means that states are left out on purpose

    # What `test` found out, and this one case cannot show.
    ending: Ending | None = None
    missing: str = ""  # what it lacks, if it is right as far as it goes
    only_log_differs: Form | None = None  # the form in which every case had the right sequence
    # A form's None means that a cause was looked for, and not found.
    causes: Mapping[Form, Cause | None] = field(default_factory=dict)

    @cached_property
    def state_numbered(self) -> Mapping[int, Mapping[str, Any]]:
        """Its states, by their numbers."""
        return {state["index"]: state for state in self.states}


class Finding(NamedTuple):
    """What checking an answer in one form has found."""

    is_right: bool
    state: int  # whose step goes wrong, or the last state; the debugger opens there
    difference: Phrasings
    cause: Cause | None = None
    at_the_step: str = ""  # what there is to see at that state
    wrong_state: int | None = None  # the first of the answer's own states that is wrong
    jobs: Sequence[Job] | None = None  # the answer's sequence, if that names each job once
    # Further states at which one wrong test explains it just as well, with what to see there.
    other_states: Sequence[tuple[int, str]] = ()
    last_lines: Sequence[str] = ()  # of a program that did not end well

    def remarks(self, index: int) -> Phrasings:
        """What to say under the difference on a screen, with the cursor at this state."""
        if self.is_right:
            return ("",)
        cause = self.cause.brief if self.cause else ""
        places = dict([(self.state, self.at_the_step), *self.other_states])
        if index not in places:
            where = f"See state {in_words([format_count(each) for each in places], 'or')}."
            return f"{cause} {where}".strip(), where
        more = "→ shows its values." if self.wrong_state == index + 1 else places[index]
        others = in_words([format_count(each) for each in places if each != index], "or")
        or_else = f"So would a wrong test at state {others}." if others else ""
        return tuple(
            " ".join(filter(None, parts)) for parts in ((cause, more, or_else), (cause or more,))
        )

    def in_full(self) -> list[str]:
        """The difference, the cause and the step, as the sentences of a report."""
        lines = [self.difference[0], *([self.cause.text] if self.cause else [])]
        if self.other_states:
            steps = plural(len(self.other_states) + 1, "step")
            lines.append(f"One wrong test explains it, at any of these {steps}.")
        for index, text in [(self.state, self.at_the_step), *self.other_states]:
            lines += [f"See state {format_count(index)}. {text}"] if text else []
        if self.last_lines:
            lines.append("\n  ".join(["The last lines that it printed:", *self.last_lines]))
        return lines


class CheckedAnswer(NamedTuple):
    """An answer for one instance, and the finding in each form."""

    instance: Instance
    given: GivenAnswer
    findings: Mapping[Form, Finding]  # empty until the answer has been examined

"""A checked answer: what someone's program or hand gave, and what was found wrong with it.

`checking/examination.py` finds that out, once for each form. Every pane, report and export then
takes it from here.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any, Literal, NamedTuple

from wi_tui.core.jobs import Instance, Job
from wi_tui.core.pair import Form
from wi_tui.text import format_count

SET_ASIDE = "Your answer is set aside, as the jobs have changed."

Phrasings = tuple[str, ...]
"""One thing, said in ever shorter ways. A pane takes the first that fits."""


Trouble = Literal["crash", "timeout", "flood"]
"""How a program can end badly. A flood is too much output."""


class Ending(NamedTuple):
    """How a program ended, if it did not end well."""

    kind: Trouble
    message: str = ""  # one line, such as its error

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
    complete: bool = False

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

    def remarks(self, index: int) -> Phrasings:
        """What to say under the difference on a screen, with the cursor at this state."""
        if self.is_right:
            return ("",)
        cause = self.cause.brief if self.cause else ""
        if index != self.state:
            where = f"See state {format_count(self.state)}."
            return f"{cause} {where}".strip(), where
        more = "→ shows its values." if self.wrong_state == index + 1 else self.at_the_step
        return f"{cause} {more}".strip(), cause or more

    def in_full(self) -> list[str]:
        """The difference, the cause and the step, as the sentences of a report."""
        lines = [self.difference[0], *([self.cause.text] if self.cause else [])]
        if self.at_the_step:
            lines.append(f"See state {format_count(self.state)}. {self.at_the_step}")
        return lines


class CheckedAnswer(NamedTuple):
    """An answer for one instance, and the finding in each form."""

    instance: Instance
    given: GivenAnswer
    findings: Mapping[Form, Finding]  # empty until the answer has been examined

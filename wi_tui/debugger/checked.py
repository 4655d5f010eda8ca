"""A checked answer: what someone's program or hand gave, and what was found wrong with it.

`checking/examination.py` finds that out, once for each form. Every pane, report and export then
takes it from here.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from wi_tui.core.jobs import Instance
from wi_tui.core.pair import Form
from wi_tui.text import format_count

SET_ASIDE = "Your answer is set aside, as the jobs have changed."

Phrasings = tuple[str, ...]
"""One thing, said in ever shorter ways. A pane takes the first that fits."""


class Cause(NamedTuple):
    """The likely cause of a wrong answer."""

    text: str  # as a report gives it, with the evidence
    brief: str  # for the screen
    state: int | None = None  # the first at which that mistake would act otherwise than W-I
    effect: str = ""  # what it would do there


class Finding(NamedTuple):
    """What checking an answer in one form has found."""

    is_right: bool
    state: int  # whose step goes wrong, or the last state; the debugger opens there
    difference: Phrasings
    cause: Cause | None = None
    at_the_step: str = ""  # what there is to see at that state
    wrong_state: int | None = None  # the first of the answer's own states that is wrong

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
    given: Mapping[str, Any]  # as a trace has it under "checked"
    findings: Mapping[Form, Finding]  # empty until the answer has been examined
    states: Mapping[int, Mapping[str, Any]]  # those that it gives, by their numbers

    @classmethod
    def unexamined(cls, instance: Instance, given: Mapping[str, Any]) -> "CheckedAnswer":
        """The answer with no findings yet."""
        return cls(instance, given, {}, {each["index"]: each for each in given.get("states", ())})

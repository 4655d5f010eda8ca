"""What the command line asks of a run, and the one place where that is applied to a debugger."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import NamedTuple

from wi_tui.checking.answers.in_debugger import hold_sequence
from wi_tui.core.errors import InputError, naming_option
from wi_tui.core.mdd import Ties
from wi_tui.core.pair import Form
from wi_tui.debugger.cursor import Debugger
from wi_tui.debugger.positions import Position, index_of, parse_window
from wi_tui.text import clip


class Applied(NamedTuple):
    """What came of applying the options."""

    span: tuple[int, int] | None  # the first and the last state that `--states` asks for
    notice: str  # says how `--sequence` was read, if that is not obvious


class Setup(NamedTuple):
    """The debugger's options, as they were given. They are the same however the jobs come in."""

    form: Form | None = None
    ties: Ties | None = None
    breaks: Sequence[str] = ()
    sequence: str | None = None
    at: Position | None = None
    states: str | None = None

    def apply(self, debugger: Debugger, is_lenient: bool = False) -> Applied:
        """Apply them. One that does not fit the jobs raises InputError, or else gives a notice."""

        @contextmanager
        def fitting(option: str) -> Iterator[None]:
            try:
                yield
            except InputError as error:
                if not is_lenient:
                    raise
                debugger.note(str(error).partition("\n")[0], about=option)

        span, notice = None, ""
        for spec in self.breaks:
            if is_lenient:
                debugger.restore_breakpoint(spec, on=True)
            else:
                with naming_option("--break"):
                    debugger.add_breakpoint(spec)
        with fitting("--states"):
            span = parse_states_option(self.states, debugger)
        if self.sequence is not None:
            with fitting("--sequence"), naming_option("--sequence"):
                notice = clip(hold_sequence(debugger, self.sequence), 400)
        if self.at is not None:
            with fitting("--at"), naming_option("--at"):
                debugger.go_to(self.at)
        return Applied(span, notice)

    def check_sequence_again(self, debugger: Debugger) -> None:
        """Check `--sequence` against jobs that were read anew, unless it names other jobs."""
        if self.sequence is not None and not debugger.checked:
            with suppress(InputError):
                hold_sequence(debugger, self.sequence)
                debugger.withdraw_note("--sequence")


def parse_states_option(states: str | None, debugger: Debugger) -> tuple[int, int] | None:
    """The first and the last state that `--states` asks for."""
    if states is None:
        return None
    with naming_option("--states"):
        window = parse_window(states)
        first = debugger.state_at(window.first).index
        last = index_of(window.last, debugger.table.steps)
        if last < first:
            raise InputError("the first state comes after the last")
    return first, last

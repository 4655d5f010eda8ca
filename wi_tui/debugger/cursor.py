"""The debugger proper: a cursor over a run, and every way to move it.

A move returns a line for the user, or "". A search may be slow, so it is a task, and changes
the cursor in one assignment: dropped half-way, it leaves the debugger whole.
"""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Timetable
from wi_tui.core.mdd import Ties, mdd_sequence
from wi_tui.core.pair import Form, other_form
from wi_tui.core.steps import State
from wi_tui.debugger.breakpoints import Breakpoint, parse_breakpoint
from wi_tui.debugger.checked import CheckedAnswer
from wi_tui.debugger.explain import describe_repair
from wi_tui.debugger.places import Bookmarks, History, StateAddress
from wi_tui.debugger.positions import END, Position, index_of
from wi_tui.debugger.view import Focus, View
from wi_tui.study.optimum import Optimum, optimum
from wi_tui.tasks import Task
from wi_tui.text import clip, format_count, plural
from wi_tui.timeline.nearby import seek_nearby
from wi_tui.timeline.search import find
from wi_tui.timeline.seek import repair_stack, seek
from wi_tui.timeline.table import TurnTable
from wi_tui.timeline.turn import Direction, Turn


class SavedSession(NamedTuple):
    """What a trace keeps of the user's work."""

    cursor: int | None
    breakpoints: Mapping[str, bool]  # whether each is switched on
    bookmarks: Bookmarks
    focus: Mapping[str, Any]


class Debugger:
    """One run, the state at the cursor, and the user's breakpoints, bookmarks and focus."""

    def __init__(
        self,
        instance: Instance,
        form: Form = "strict",
        ties: Ties = "spt",
        source: str = "",
        told: str = "",
    ) -> None:
        self.ties: Ties = ties
        self.source = source
        self.told = told  # what was read; it may quote the job file, so it is in no View
        self._notices: dict[str, str] = {}  # of options and saved things that cannot be used
        self._waiting: dict[str, bool] = {}  # breakpoints that do not fit these jobs
        self.is_unsaved: Callable[[], bool] = lambda: False  # whoever edits the jobs knows that
        self.breakpoints: list[Breakpoint] = []
        self.bookmarks: Bookmarks = {}
        self._saved_bookmarks: Bookmarks = {}  # those that a trace on disk holds
        self.focus = Focus.on(instance)
        self._answers: list[CheckedAnswer] = []  # one answer, checked for each start time tried
        self._begin(instance, form, 0)

    def _begin(self, instance: Instance, form: Form, index: int | None) -> None:
        self.instance = instance
        self.table = TurnTable(instance, form)
        self.state = seek(self.table, self.table.steps if index is None else index)
        self.optimum: Optimum | None = None
        self.optimum_cancelled = False  # if so, the search waits until it is asked for
        self._history = History()
        self.mdd_run = Timetable(mdd_sequence(instance, self.ties), instance.start)
        self._match_checked()

    def _match_checked(self) -> None:
        # Worked out only on a change, as comparing 10,000 jobs at each key would be slow.
        self.checked = next((a for a in self._answers if a.instance == self.instance), None)

    def change_jobs(self, instance: Instance) -> None:
        """Run other jobs. The cursor keeps its number, or stays at the end."""
        self._begin(instance, self.table.form, self.state.index if self.state.step else None)
        followed = self.focus.followed
        same = (job for job in instance.jobs if followed and job.id == followed.id)
        self.refocus(followed=next(same, None))
        points = {point.spec: point.on for point in self.breakpoints} | self._waiting
        self.breakpoints, self._waiting = [], {}
        for spec, on in points.items():
            self.restore_breakpoint(spec, on)

    def restore(self, saved: SavedSession) -> None:
        """Go on from where a trace left off. What makes no sense now is left out, with a notice."""
        for spec, on in saved.breakpoints.items():
            self.restore_breakpoint(spec, on)
        self.bookmarks = dict(saved.bookmarks)
        self.mark_as_saved(saved.bookmarks)
        switches = {key: saved.focus.get(key) for key in ("in_hand", "optimum", "zoom")}
        chosen = {key: on for key, on in switches.items() if isinstance(on, bool)}
        followed = (job for job in self.instance.jobs if job.id == saved.focus.get("followed"))
        self.refocus(**chosen, followed=next(followed, None))
        if saved.cursor is None:
            return
        self.state = seek(self.table, saved.cursor)
        if self.state.index != saved.cursor:
            cursor = format_count(saved.cursor)
            self.note(f"the saved cursor, {cursor}, is past the end of the run")

    def mark_as_saved(self, bookmarks: Bookmarks) -> None:
        """Note that a trace on disk holds these bookmarks."""
        self._saved_bookmarks = dict(bookmarks)

    def hold(self, answer: CheckedAnswer | None) -> None:
        """Take an answer to show beside the run, and go to the step at which it goes wrong."""
        self._answers = [answer] if answer else []
        self._match_checked()
        self.go_to_finding()

    def hold_as_well(self, answer: CheckedAnswer) -> None:
        """Take the answer that is held, as it has been checked for another start time."""
        self._answers.append(answer)
        self._match_checked()

    def go_to_finding(self) -> None:
        """Go to the step at which the answer goes wrong, if there is an answer."""
        if finding := self.view().finding:
            self.state = seek(self.table, finding.state)

    def note(self, notice: str, about: str = "") -> None:
        """Add a notice that something which was asked for, or saved, is left out."""
        self._notices[about or notice] = notice

    def withdraw_note(self, about: str) -> None:
        """Take back the notice about something that is no longer left out."""
        self._notices.pop(about, None)

    @property
    def notices(self) -> list[str]:
        """The notices about what is left out."""
        return list(self._notices.values())

    @property
    def answer_set_aside(self) -> CheckedAnswer | None:
        """The answer that is held, while it is for other jobs than these. Else it is `checked`."""
        return self._answers[0] if self._answers and not self.checked else None

    @property
    def place(self) -> StateAddress:
        """Where the cursor is."""
        return StateAddress(self.table.form, self.state.index)

    @property
    def has_unsaved_bookmarks(self) -> bool:
        """Whether a bookmark or its note is in no trace yet."""
        return not self.bookmarks.items() <= self._saved_bookmarks.items()

    def view(self) -> View:
        """Everything there is to show, as it is now."""
        return View(
            source=self.source,
            unsaved=self.is_unsaved(),
            notices=self.notices,
            table=self.table,
            ties=self.ties,
            state=self.state,
            mdd_run=self.mdd_run,
            breakpoints={point.spec: point.on for point in self.breakpoints},
            bookmarks=dict(sorted(self.bookmarks.items())),
            focus=self.focus,
            optimum=self.optimum,
            optimum_cancelled=self.optimum_cancelled,
            checked=self.checked,
            checked_is_set_aside=self.answer_set_aside is not None,
        )

    def refocus(self, **changes: Any) -> None:
        """Change some fields of the focus."""
        self.focus = self.focus._replace(**changes)

    def add_breakpoint(self, spec: str, on: bool = True) -> None:
        """Set a breakpoint, in place of the same one if that is set."""
        point = parse_breakpoint(spec, self.instance, self.ties)._replace(on=on)
        self.breakpoints = list({each.spec: each for each in [*self.breakpoints, point]}.values())

    def restore_breakpoint(self, spec: str, on: bool) -> None:
        """Set a breakpoint. If it makes no sense now, it waits for other jobs, with a notice."""
        try:
            self.add_breakpoint(spec, on)
            self.withdraw_note(about=spec)
        except InputError as error:
            cause = str(error).partition("\n")[0]
            self.note(f"the breakpoint '{clip(spec, 40)}' is left out: {cause}", about=spec)
            self._waiting[spec] = on

    def why_stopped(self) -> str:
        """Which breakpoint hits at the cursor, or "" if none does."""
        index = self.state.index
        before = seek_nearby(self.table, index - 1) if index and self.breakpoints else None
        for point in self.breakpoints:
            if point.on and point.target.holds(self.state, before):
                return f"Stopped by {clip(point.spec, 40)}: {point.meaning}."
        return ""

    def find_optimum(self) -> Task[str]:
        """Search for the optimum, and keep what is found."""
        self.optimum = yield from optimum(self.instance)
        return ""

    def state_at(self, position: Position) -> State:
        """The state at a position. Raises InputError if the run has none there."""
        index, last = index_of(position, self.table.steps), self.table.steps
        if index > last:
            raise InputError(
                f"there is no state {format_count(index)}: the last is {format_count(last)}"
            )
        return seek(self.table, index)

    def go_to(self, position: Position) -> str:
        """Leap to a position."""
        self._leap(self.state_at(position))
        return ""

    def visit(self, place: StateAddress) -> str:
        """Leap to a place, which may lie in the other form's run."""
        here = self.place
        told = self._arrive(place)
        if self.place != here:
            self._history.leave(here)
        return told

    def retrace(self, direction: Direction) -> str:
        """Go back or forward through the places visited."""
        if place := self._history.travel(self.place, direction):
            return self._arrive(place)
        return f"There is no place to go {'forward' if direction > 0 else 'back'} to."

    def step(self, direction: Direction) -> str:
        """Go one state forward or back."""
        if not 0 <= self.state.index + direction <= self.table.steps:
            return f"This is the {_end(direction)} state."
        self.state = seek_nearby(self.table, self.state.index + direction)
        return ""

    def step_over(self, direction: Direction) -> str:
        """One step, except that a repair which the step would enter is passed over whole."""
        here = repair_stack(self.table, self.state.index)
        there = repair_stack(self.table, max(self.state.index + direction, 0))
        if len(there) <= len(here):
            return self.step(direction)
        return self._leave(there[len(here)], direction, "Stepped over")

    def finish(self) -> str:
        """Go to the first state after the innermost repair."""
        stack = repair_stack(self.table, self.state.index)
        return self._leave(stack[-1], 1, "Finished") if stack else "No repair is in progress here."

    def go_to_next(self, kind: str, direction: Direction) -> Task[str]:
        """Go to the nearest state of a kind, such as `jump`, or stay if there is none."""
        target = parse_breakpoint(kind, self.instance, self.ties).target
        hit = yield from find(self.table, [target], self.state.index + direction, direction)
        if hit is None:
            return f"There is no {kind} {'after' if direction > 0 else 'before'} this state."
        self._leap(hit)
        return ""

    def nearest_hit(self, index: int, direction: Direction) -> Task[State | None]:
        """The nearest state from `index` on at which a breakpoint hits."""
        targets = [point.target for point in self.breakpoints if point.on]
        return find(self.table, targets, index, direction)

    def resume(self, direction: Direction) -> Task[str]:
        """Continue to the nearest breakpoint, or else to that end of the run."""
        if hit := (yield from self.nearest_hit(self.state.index + direction, direction)):
            self._leap(hit)
            return self.why_stopped()
        self.go_to(END if direction > 0 else 0)
        why = "No breakpoint hit" if self.breakpoints else "No breakpoints are set (b adds one)"
        return f"{why}, so this is the {_end(direction)} state."

    def switch_form(self) -> str:
        """Go to the other form's run. The cursor keeps its number, or stays at the end."""
        table = self.table = TurnTable(self.instance, other_form(self.table.form))
        self.state = seek(table, self.state.index if self.state.step else table.steps)
        return f"Switched to the {table.form} form."

    def _arrive(self, place: StateAddress) -> str:
        told = self.switch_form() if place.form != self.table.form else ""
        self.state = seek(self.table, place.number)
        return told

    def _leap(self, state: State) -> None:
        if state.index != self.state.index:
            self._history.leave(self.place)
        self.state = state

    def _leave(self, turn: Turn, direction: Direction, verb: str) -> str:
        self.go_to(turn.stop if direction > 0 else turn.landed - 1)
        return f"{verb} {describe_repair(turn)} ({plural(turn.stop - turn.landed, 'step')} in all)."


def _end(direction: Direction) -> str:
    return "last" if direction > 0 else "first"

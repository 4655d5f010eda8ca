"""The step's test in symbols, numbers and words, and at the end the verdict."""

from rich.cells import cell_len

from wi_tui.core.steps import tested_pair
from wi_tui.debugger.explain import (
    Clause,
    Explanation,
    clauses,
    describe_repair,
    explain,
    step_title,
)
from wi_tui.debugger.verdict import against_mdd, against_optimum, first_differing_position
from wi_tui.debugger.view import View
from wi_tui.text import mention, names, number, pad
from wi_tui.ui.widgets.ink import Line, fitting, wrap
from wi_tui.ui.widgets.pane import Pane


class StepTest(Pane):
    """The box at the top of the screen."""

    def show(self, view: View) -> None:
        """Take a new view, and set the title and the border to match it."""
        super().show(view)
        if view.done:
            differ = first_differing_position(view) is not None
            look = "-differ" if differ else "-agree"
            hint = "T goes back to a tie, v switches form" if differ else ""
            hint = hint or ("" if view.focus.optimum else "o shows the optimum")
            self.set_title(f"VERDICT: W-I and MDD {look[1:]}", hint)
        elif view.hidden:
            look = ""
            self.set_title(step_title(view.state))
        else:
            told = explain(view.state, view.form, view.ties)
            look = "-jump" if view.jumping else "-tie" if told.tie else ""
            stack = view.stack
            self.set_title(
                told.title, f"repair {len(stack)}: {describe_repair(stack[-1])}" if stack else ""
            )
        if self.classes != set(look.split()):
            self.set_classes(look)

    def draw(self, width: int, height: int) -> list[Line]:
        view = self.view
        if view.done:
            return self._verdict(width, height)
        if view.hidden:
            return self._question(width, height)
        return self._test(explain(view.state, view.form, view.ties), width, height)

    def _question(self, width: int, height: int) -> list[Line]:
        """The test in symbols, and all that is needed to work it out."""
        state = self.view.state
        pair = tested_pair(state)
        assert pair
        first, second = (each.formula for each in clauses(state, pair, self.view.form))
        facts = [
            f"{mention(job)} has t = {number(job.t)}, d = {number(job.d)}"
            for job in (pair.i, pair.j)
        ]
        lines = [
            *wrap(f"The first job stays ahead if {first}, {second}.", width, "muted"),
            *wrap(f"Here T = {number(state.T)}; {facts[0]}; {facts[1]}.", width),
            *wrap(
                f"Does {mention(pair.i)} stay ahead of {mention(pair.j)}?  y or n", width, "bold"
            ),
        ]
        return lines[-height:]  # with long names, the rule gives way to the question

    def _test(self, told: Explanation, width: int, height: int) -> list[Line]:
        words = wrap(told.sentence, width, "bold" if self.view.jumping else "")
        if not told.clauses:
            return words
        lines = [*_clauses(told.clauses, width), *words]
        mdd: Line = [(fitting(told.mdd, width), "warning bold" if told.diverges else "muted")]
        return _ending_in(lines, mdd, height)

    def _verdict(self, width: int, height: int) -> list[Line]:
        view = self.view
        costs = {"W-I": number(view.wi.tardiness, 24), "MDD": number(view.mdd.tardiness, 24)}
        digits = max(map(len, costs.values()))
        lines: list[Line] = [
            [
                (f"{method}  tardiness {costs[method]:>{digits}}   ", "bold"),
                (names(slots.jobs, width - digits - 18, followed=view.focus.followed), ""),
            ]
            for method, slots in (("W-I", view.wi), ("MDD", view.mdd))
        ]
        lines += wrap(against_mdd(view), width)
        return _ending_in(lines, [(against_optimum(view), "")], height)


def _ending_in(lines: list[Line], last: Line, height: int) -> list[Line]:
    """The lines, cut or padded so that `last` is always at the bottom, where the eye expects it."""
    blank: list[Line] = [[]] * height
    return [*(lines + blank)[: height - 1], last]


def _clauses(tests: tuple[Clause, ...], width: int) -> list[Line]:
    formulas = max(cell_len(clause.formula) for clause in tests) + 2
    room = width - formulas - 5
    workings = [fitting(clause.workings, room) for clause in tests]
    column = min(room, max(24, *map(len, workings)))
    return [
        [
            (pad(clause.formula, formulas), "muted"),
            (pad(working, column + 2), ""),
            (clause.answer, "good bold" if clause.holds else "bad bold"),
        ]
        for clause, working in zip(tests, workings, strict=True)
    ]

"""The last state put into words: W-I against MDD, and against the optimum."""

from functools import lru_cache

from wi_tui.core.jobs import first_difference
from wi_tui.core.mdd import priority
from wi_tui.core.pair import other_form
from wi_tui.core.times import Time
from wi_tui.debugger.view import View
from wi_tui.text import gap, number, plural
from wi_tui.timeline.seek import last_state
from wi_tui.timeline.table import TurnTable


def first_differing_position(view: View) -> int | None:
    """The first position at which the two sequences differ."""
    return first_difference(view.state.scheduled, view.mdd.jobs)


def against_mdd(view: View) -> str:
    """Whether W-I's sequence is MDD's. If not, where they part and what that costs."""
    position = first_differing_position(view)
    if position is None:
        return f"{both_sequences(view)} are identical, job for job."
    wi, mdd = view.wi[position], view.mdd[position]
    where = f"{'W-I and MDD' if view.finding else 'They'} part at position {position + 1}"
    index = priority(wi.job, wi.start)
    if index == priority(mdd.job, mdd.start):
        where += f", on a tie (MDD counts both as due at {number(index)})"
    takes = f"W-I takes {view.names.mention(wi.job)} and MDD {view.names.mention(mdd.job)}"
    return f"{where}: {takes}. {cost_of_difference(view)}"


def both_sequences(view: View) -> str:
    """What to call W-I's and MDD's. Beside a user's own, "the two" would seem to include that."""
    return "W-I's and MDD's sequences" if view.finding else "The two sequences"


def cost_of_difference(view: View) -> str:
    """Which of the two sequences has the more tardiness, and by how much."""
    loss = view.wi.tardiness - view.mdd.tardiness
    if not loss:
        return "The difference costs nothing."
    loser, amount = ("W-I", loss) if loss > 0 else ("MDD", -loss)
    return f"The difference costs {loser} {number(amount)}."


def against_optimum(view: View) -> str:
    """How far W-I's tardiness lies above the least that is known."""
    best = view.optimum
    if view.optimum_cancelled:
        return "The search for the optimum was cancelled. o starts it again."
    if best is None:
        return "The search for the optimum has not finished."
    if best.tardiness < view.wi.tardiness:
        what = "The optimum" if best.proved else "The best known (not proved)"
        excess = gap(view.wi.tardiness, best.tardiness)
        return f"{what} is {number(best.tardiness)}: W-I is {excess} above it."
    if best.proved:
        return f"The optimum is {number(best.tardiness)}: W-I is optimal."
    return "The optimum is not proved: the search stopped with nothing better than W-I."


def against_other_form(view: View) -> str:
    """What the other form's tardiness is, or "" if it is the same."""
    total = _total_in_other_form(view.table)
    if total == view.wi.tardiness:
        return ""
    form = "conventional form (≤)" if view.form == "strict" else "strict form (<)"
    return f"In the {form}, W-I's tardiness is {number(total, 24)}."


@lru_cache(maxsize=2)
def _total_in_other_form(table: TurnTable) -> Time:
    return table.instance.tardiness(TurnTable(table.instance, other_form(table.form)).answer)


def summary(table: TurnTable) -> str:
    """A run's result in a few words."""
    tardiness = number(table.instance.tardiness(last_state(table).scheduled))
    return f"tardiness {tardiness} in {plural(table.steps, 'step')}"

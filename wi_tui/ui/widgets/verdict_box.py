"""What the box holds at the last state: each sequence with its total, and how they compare."""

from collections.abc import Sequence

from rich.cells import cell_len

from wi_tui.core.jobs import Job
from wi_tui.debugger.verdict import (
    against_mdd,
    against_optimum,
    against_other_form,
    both_sequences,
    cost_of_difference,
    first_differing_position,
)
from wi_tui.debugger.view import View
from wi_tui.text import number
from wi_tui.ui.widgets.box import Box
from wi_tui.ui.widgets.job_flow import Flow, flow
from wi_tui.ui.widgets.styled_text import Line, Span, fitting, wrap

_INDENT = "  "
_THE_SAME = ("the same sequence", "the same")


def verdict_box(view: View, width: int, has_keys: bool, spare: int) -> Box:
    """The verdict. A user's own answer comes first, and gives the box its title and its colour."""
    agree = first_differing_position(view) is None
    lines, is_whole = _sequences(view, width, agree, spare)
    briefly = f"{both_sequences(view)} are identical." if agree else cost_of_difference(view)
    if view.finding and not agree:
        briefly = f"W-I and MDD differ. {briefly}"
    lines += wrap(fitting([against_mdd(view), briefly], width), width)
    lines += wrap(against_optimum(view), width)
    if other := against_other_form(view):
        lines += wrap(f"{other} Press v to see it." if has_keys else other, width, "bold")

    if not is_whole:
        hint = "Press a for the whole result" if has_keys else "The button Result lists every job."
    elif not has_keys:
        hint = ""
    elif agree:
        hint = "" if view.focus.optimum else "o shows the optimum"
    else:
        hint = "T goes back to a tie, v switches form"
    title, is_good = f"W-I and MDD {'agree' if agree else 'differ'}", agree
    if view.finding:
        is_good = view.finding.is_right
        title = f"your answer is {'right' if is_good else 'wrong'}"
    return Box(f"VERDICT: {title}", lines, hint, "-agree" if is_good else "-differ")


def _sequences(view: View, width: int, agree: bool, spare: int) -> Flow:
    """A line for each sequence, and as many of the spare lines as it takes to show them whole."""
    sequences: dict[str, Sequence[Job]] = {"W-I": view.wi.jobs, "MDD": view.mdd.jobs}
    if view.finding and view.finding.jobs:
        sequences = {"yours": view.finding.jobs} | sequences
    totals = {who: number(view.instance.tardiness(jobs), 24) for who, jobs in sequences.items()}
    names, digits = max(map(len, totals)), max(map(len, totals.values()))
    labels = {who: f"{who:<{names}}  tardiness {totals[who]:>{digits}}   " for who in totals}
    room = width - cell_len(labels["W-I"])

    def listed(who: str, more_lines: int) -> Flow:
        def item(position: int, name_width: int) -> Span:
            return view.name(sequences[who][position], name_width), ""

        rooms = [room, *[width - len(_INDENT)] * more_lines]
        return flow(len(sequences[who]), item, rooms, more=" more")

    flows = {who: listed(who, 0) for who in sequences}
    if agree and not flows["MDD"].is_whole:
        flows["MDD"] = Flow([[(fitting(_THE_SAME, room), "muted")]], is_whole=True)
    cut = [who for who in flows if not flows[who].is_whole]
    for done, who in enumerate(cut):
        flows[who] = listed(who, -(-spare // (len(cut) - done)))  # its share, rounded up
        spare -= len(flows[who].lines) - 1

    lines: list[Line] = []
    for who, ((first, *others), _) in flows.items():
        lines += [[(labels[who], "bold"), *first], *([(_INDENT, ""), *line] for line in others)]
    return Flow(lines, all(each.is_whole for each in flows.values()))

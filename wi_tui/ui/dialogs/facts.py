"""The small dialogs that only put the debugger's facts into a page or a prompt."""

from collections.abc import Callable, Sequence
from functools import partial

from textual.content import Content

from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Job
from wi_tui.core.times import decimal_text
from wi_tui.debugger.checked import SET_ASIDE
from wi_tui.debugger.cursor import Debugger
from wi_tui.debugger.explain import describe_repair
from wi_tui.debugger.places import MAX_NOTE, StateAddress
from wi_tui.debugger.positions import parse_move
from wi_tui.debugger.story import story
from wi_tui.debugger.view import View
from wi_tui.names import FOLLOWED, Names
from wi_tui.text import clip, format_count, number, printable
from wi_tui.ui.dialogs.chooser import Chooser, Entry
from wi_tui.ui.dialogs.menu import Menu
from wi_tui.ui.dialogs.page import TextDialog
from wi_tui.ui.dialogs.prompt import Prompt
from wi_tui.ui.widgets.repair_stack import NO_REPAIRS, share_done


def notices_page(debugger: Debugger) -> TextDialog:
    """What was read, the notices, and the finding on a checked answer in full."""
    view, parts = debugger.view(), [debugger.told]
    parts.append("\n".join(f"• {notice}" for notice in view.notices) or "There are no notices.")
    if view.unsaved:
        parts.append("The jobs have been typed in or changed here, and are not saved.")
    if view.finding:
        parts.append("\n".join(view.finding.in_full()))
    elif view.checked_is_set_aside:
        parts.append(SET_ASIDE)
    return TextDialog("What was read", Content("\n\n".join(filter(None, parts))))


def result_page(view: View) -> TextDialog:
    """Each sequence with every name in full. Before the end, the two lists come first."""

    def part(heading: str, jobs: Sequence[Job]) -> Content:
        names = ", ".join(printable(job.id) for job in jobs)
        return Content.assemble((f"{heading}\n", "bold"), names or "-")

    def result(who: str, jobs: Sequence[Job]) -> Content:
        return part(f"{who}: total tardiness {decimal_text(view.instance.tardiness(jobs))}", jobs)

    state, finding, best = view.state, view.finding, view.optimum
    parts = []
    if not view.done:
        parts.append(part(f"Scheduled at state {format_count(state.index)}", state.scheduled))
        parts.append(part("Unscheduled", state.unscheduled))
    if finding and finding.jobs:
        parts.append(result("Yours", finding.jobs))
    parts += [result("W-I", view.table.answer), result("MDD", view.mdd_run.jobs)]
    if best and best.tardiness < view.instance.tardiness(view.table.answer):
        parts.append(result("The optimum" if best.proved else "The best known", best.sequence))
    if finding:
        parts.append(Content("\n".join(finding.in_full())))
    return TextDialog("The whole result", Content("\n\n").join(parts))


def stack_page(view: View) -> TextDialog:
    """The repairs in progress."""
    lines = [
        f"{depth:>4}. {share_done(turn, view):>8}  {describe_repair(turn)}"
        for depth, turn in enumerate(view.stack, 1)
    ]
    text = "\n".join(reversed(lines)) or NO_REPAIRS
    return TextDialog("Repair stack, innermost first", Content(text))


def go_to_prompt(view: View) -> Prompt[int]:
    """Asks for a state to go to."""
    here, last = view.state.index, view.steps
    advice = (
        f"This is state {format_count(here, 160)}. The last is {format_count(last, 160)}.\n"
        "Give a number (12, 1e15), a distance (+3, -3), a percentage (50%) or end."
    )
    return Prompt("Go to", advice, lambda text: parse_move(text, here, last))


def bookmark_prompt(view: View) -> Prompt[str]:
    """Asks for the note of a bookmark at the cursor."""

    def read(text: str) -> str:
        if len(text) > MAX_NOTE:
            raise InputError(f"a note may have at most {MAX_NOTE} characters")
        return text.strip()

    note = printable(view.bookmarks.get(StateAddress(view.form, view.state.index), ""))
    advice = (
        f"A note for state {format_count(view.state.index)}, if you like. M lists the bookmarks."
    )
    return Prompt("Bookmark", advice, read, note)


def bookmarks_menu(view: View, remove: Callable[[StateAddress], object]) -> Menu:
    """The bookmarks, to go to or to remove."""
    lines = []
    for place, note in view.bookmarks.items():
        other_form = "" if place.form == view.form else f" ({place.form} form)"
        lines.append((place, clip(note, MAX_NOTE) + other_form))
    return Menu("Bookmarks", "" if lines else "There are none; m marks a state.", lines, remove)


def job_chooser(jobs: Sequence[Job], names: Names) -> Chooser:
    """Asks which job to follow."""
    choices = [
        Entry(printable(job.id), f"t {number(job.t)}, d {number(job.d)}", partial(names.name, job))
        for job in jobs
    ]
    return Chooser("Follow a job", choices)


def story_menu(view: View, job: Job) -> Menu:
    """A job's story, whose lines lead to their states."""
    lines = [(StateAddress(view.form, event.state), event.text) for event in story(view.table, job)]
    preface = (
        f"t = {number(job.t)}, d = {number(job.d)}. It is marked {FOLLOWED} until you press W."
    )
    return Menu(f"The story of {view.names.mention(job)}", preface, lines)

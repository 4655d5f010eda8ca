"""`wi-tui check`: a user's own sequence against a rule."""

from collections.abc import Callable, Sequence
from dataclasses import asdict
from functools import partial
from typing import Annotated

from typer import Exit, Option

from wi_tui.checking import sequences
from wi_tui.checking.answers.rules import ASKED_FOR, WI
from wi_tui.checking.equal_jobs import first_real_difference
from wi_tui.checking.guesses import explain_sequence
from wi_tui.checking.spellings import read_sequence
from wi_tui.checking.textbook_rules import breach_of_rule, why_it_holds
from wi_tui.cli import COMMANDS, options
from wi_tui.cli.opening import open_file
from wi_tui.cli.printing.console import notify, say, stdout_console
from wi_tui.cli.printing.tables import table
from wi_tui.cli.process.crash import report_crashes
from wi_tui.cli.read_options import reads_jobs
from wi_tui.cli.rule_options import SortTiesOption
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job, Timetable, ids
from wi_tui.core.mdd import mdd_sequence
from wi_tui.core.pair import Form, Pair
from wi_tui.core.times import decimal_text
from wi_tui.jobfiles.messages import as_typed
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.names import Names
from wi_tui.study.comparison import rule_named, rules_that_give
from wi_tui.study.rules import RULES, Rule, SortTies
from wi_tui.study.weighted import weighted_tardiness
from wi_tui.text import clip, plural, printable, quote_path
from wi_tui.timeline.seek import last_state
from wi_tui.timeline.table import TurnTable
from wi_tui.traces.markup import csv_row

_OWN_RULES = ("wi", "mdd", "weighted")
_LONGEST_SEQUENCE = 2_000  # characters, in a command that is printed
_HEADINGS = ("position", "job", "t", "d", "completion", "tardiness")


@reads_jobs
def check(
    file: options.FileArgument,
    reading: ReadOptions,
    sequence: Annotated[
        str, Option(metavar="IDS", help="Every job once, such as 3,1,2 or 'J3 -> J1 -> J2'.")
    ],
    rule: Annotated[
        str,
        Option(
            metavar="NAME",
            help="wi for the W-I condition, mdd for MDD under any tie-break, weighted for "
            f"Rachamadugu's condition, or one of {', '.join(each.name for each in RULES)}.",
        ),
    ] = "wi",
    exact: Annotated[
        bool, Option("--exact", help="Accept only the method's own sequence. Use this to mark.")
    ] = False,
    form: options.FormOption = None,
    sort_ties: SortTiesOption = "edd",
) -> None:
    """Check your own sequence. Exit 1 if it breaks the rule."""
    textbook_rule = None if rule in _OWN_RULES else _textbook_rule(rule)
    if exact and rule == "weighted":
        raise InputError("--exact needs a method, and --rule weighted is only a condition")
    debugger, _ = open_file(file, reading, form, None)
    instance = debugger.instance
    if rule == "weighted" and not instance.weights:
        raise InputError("--rule weighted: the file has no weights, which a column w would give")
    with options.naming_option("--sequence"):
        asked_for = textbook_rule.title if textbook_rule else ASKED_FOR.get(rule, WI)
        jobs, total, notice = read_sequence(sequence, instance, asked_for)
    notify([clip(notice, 400)] if notice else [])

    with report_crashes(debugger):
        _print_schedule(instance, jobs)
        if textbook_rule:
            holds = _check_textbook_rule(textbook_rule, instance, jobs, exact, sort_ties)
        elif rule == "wi":
            holds = _check_wi(debugger.table, jobs, exact)
        elif rule == "mdd":
            holds = _check_mdd(instance, jobs, exact)
        else:
            holds = _check_weighted(instance, jobs)
        if not (textbook_rule and holds):
            _name_textbook_rules(instance, jobs)
        if total and not total.equals(instance.tardiness(jobs)):
            say(f"The total tardiness is given as {clip(total.text, 30)}, which is wrong.")
            holds = False
        if rule == "wi" and not holds:
            command = _debugger_command(file, reading, form, sequence, jobs)
            say(f"\nTo see in the debugger where it goes wrong:\n  {command}")
    raise Exit(0 if holds else 1)


def _textbook_rule(name: str) -> Rule:
    if rule := rule_named(name):
        return rule
    listed = ", ".join([*_OWN_RULES, *(each.name for each in RULES)])
    raise InputError(f"--rule: there is no rule '{clip(name, 30)}'; the rules are {listed}")


def _debugger_command(
    file: str, reading: ReadOptions, form: Form | None, typed: str, jobs: Sequence[Job]
) -> str:
    """The command that opens the same jobs with this answer."""
    given = {key: str(value) for key, value in asdict(reading).items() if value is not None}
    given |= {"form": form} if form else {}
    text = typed if typed.isprintable() else csv_row(ids(jobs)).strip()
    is_short = len(text) <= _LONGEST_SEQUENCE
    words = as_typed(given | {"sequence": text if is_short else "THE SAME"})
    path = f"./{file}" if file in COMMANDS else file
    return f"wi-tui {printable(quote_path(path))} {words}"


def _print_schedule(instance: Instance, jobs: Sequence[Job]) -> None:
    slots, names = Timetable(jobs, instance.start), Names.of(instance)
    rows = (
        [str(k), names.name(job, 30), *map(decimal_text, (job.t, job.d, completion, tardiness))]
        for k, (job, _, completion, tardiness) in enumerate(slots, 1)
    )
    stdout_console().print(table(_HEADINGS, rows, "rlrrrr"))
    say(f"\nTotal tardiness {decimal_text(slots.tardiness)}.", "bold")


def _name_textbook_rules(instance: Instance, jobs: Sequence[Job]) -> None:
    if rules := rules_that_give(jobs, instance):
        say(f"This is the order of {'these rules' if len(rules) > 1 else 'a textbook rule'}:")
        say("\n".join(f"  {rule.full_name}: it {rule.does}." for rule in rules))


def _report(
    condition: str, instance: Instance, jobs: Sequence[Job], breach: Callable[[Pair], str]
) -> list[Pair]:
    """Print each pair that breaks a condition, and return them."""
    broken = [(k, pair) for k, pair in sequences.neighbours(instance, jobs) if breach(pair)]
    where = f"is broken by {plural(len(broken), 'pair')}:" if broken else "holds throughout."
    lines = [f"  Positions {k} and {k + 1}: {breach(pair)}" for k, pair in broken]
    say("\n".join([f"{condition} {where}", *lines]))
    return [pair for _, pair in broken]


def _check_wi(turns: TurnTable, jobs: Sequence[Job], exact: bool) -> bool:
    instance = turns.instance
    breach = partial(sequences.wi_breach, form=turns.form, names=Names.of(instance))
    broken = _report(f"The W-I condition ({turns.form})", instance, jobs, breach)
    is_own = _is_own_sequence("W-I", last_state(turns).scheduled, jobs, instance)
    if not is_own and (guess := explain_sequence(jobs, turns)):
        say(guess.text)
    elif broken and all(map(sequences.has_equal_indices, broken)):
        accepted = (
            "" if sequences.wrong_pick(instance, jobs) else " --rule mdd accepts this sequence."
        )
        say(f"The only faults are ties: in each of those pairs MDD's indices are equal.{accepted}")
    if exact:
        return is_own
    if not broken and not is_own:
        say("Only the condition is checked. With --exact, this sequence would fail.")
    return not broken


def _check_mdd(instance: Instance, jobs: Sequence[Job], exact: bool) -> bool:
    fault = sequences.wrong_pick(instance, jobs)
    say(fault or "MDD gives this sequence, under some tie-break.")
    if exact:
        return _is_own_sequence("MDD", mdd_sequence(instance, "spt"), jobs, instance)
    return not fault


def _check_textbook_rule(
    rule: Rule, instance: Instance, jobs: Sequence[Job], exact: bool, ties: SortTies
) -> bool:
    fault = breach_of_rule(rule, instance, jobs)
    say(f"{rule.full_name} {rule.does}.")
    say(fault or why_it_holds(rule))
    if rule.working.number is None:  # it goes by the order given, which may not be the exercise's
        say(rule.working.remark)
    if exact:
        return _is_own_sequence(
            rule.title[0].upper() + rule.title[1:], list(rule.order(instance, ties)), jobs, instance
        )
    return not fault


def _check_weighted(instance: Instance, jobs: Sequence[Job]) -> bool:
    say(f"Total weighted tardiness {decimal_text(weighted_tardiness(instance, jobs))}.", "bold")
    breach = partial(sequences.weighted_breach, instance=instance, names=Names.of(instance))
    return not _report("Rachamadugu's weighted condition", instance, jobs, breach)


def _is_own_sequence(
    method: str, own: Sequence[Job], jobs: Sequence[Job], instance: Instance
) -> bool:
    """Say whether the jobs stand as the method puts them, and return that."""
    position = first_real_difference(jobs, own)
    if position is None:
        but = "" if list(jobs) == list(own) else ", but for the order of equal jobs"
        say(f"This is {method}'s own sequence{but}.")
        return True
    say(
        f"It leaves {method}'s sequence at position {position + 1}, "
        f"where {method} has {Names.of(instance).mention(own[position])}. "
        f"{method}'s total tardiness is {decimal_text(instance.tardiness(own))}."
    )
    return False

"""Marking one sequence against a rule: what there is to say of it, and which of that is a fault."""

from collections.abc import Callable, Sequence
from functools import partial

from wi_tui.checking.answers import breaches
from wi_tui.checking.answers.equal_jobs import first_real_difference
from wi_tui.checking.answers.finding import examine
from wi_tui.checking.answers.textbook_rules import breach_of_rule, why_it_holds
from wi_tui.checking.answers.typed_sequence import TypedSequence
from wi_tui.core.jobs import Instance, Job, ids
from wi_tui.core.mdd import mdd_sequence
from wi_tui.core.pair import Pair
from wi_tui.core.times import decimal_text
from wi_tui.debugger.checked import GivenAnswer
from wi_tui.names import Names
from wi_tui.study.comparison import rules_that_give
from wi_tui.study.rules import Rule, SortTies
from wi_tui.tasks import complete
from wi_tui.text import clip, plural
from wi_tui.timeline.table import TurnTable


class Marking:
    """The remarks on a sequence. With `exact`, a rule's ties must be broken in its own way."""

    def __init__(self, instance: Instance, jobs: Sequence[Job], exact: bool) -> None:
        self._instance = instance
        self._jobs = jobs
        self._exact = exact
        self._names = Names.of(instance)
        self.remarks: list[str] = []  # all of them, in order
        self.faults: list[str] = []  # those for which it fails
        self.state: int | None = None  # of W-I's run, at which it goes wrong

    def _say(self, remark: str, is_fault: bool = False) -> None:
        self.remarks.append(remark)
        if is_fault:
            self.faults.append(remark)

    def against_wi(self, table: TurnTable) -> None:
        """Mark it by W-I's own sequence."""
        if self._is_own_sequence("W-I", table.answer):
            return
        finding = complete(examine(GivenAnswer(ids(self._jobs), by="hand"), table, "spt")).finding
        self.state = finding.state
        self.remarks += finding.in_full()[1:]
        if not (finding.cause or breaches.wrong_pick(self._instance, self._jobs)):
            self._say("It only breaks a tie in another way, so --rule mdd accepts it.")

    def against_pairs(self, table: TurnTable) -> None:
        """Mark it by the paper's condition on neighbours."""
        breach = partial(breaches.wi_breach, form=table.form, names=self._names)
        self._check_pairs(f"The W-I condition ({table.form})", breach)
        if not self.faults and first_real_difference(self._jobs, table.answer) is not None:
            self._say("Several sequences may meet the condition, and this one is not W-I's own.")

    def against_mdd(self) -> None:
        """Mark it by MDD."""
        own = mdd_sequence(self._instance, "spt")
        if fault := breaches.wrong_pick(self._instance, self._jobs):
            self._say(fault, is_fault=True)
        elif self._exact and (tie := self._tie_with(own)):
            self._say(f"{tie} Without --exact, any tie-break passes.", is_fault=True)
            return
        else:
            self._say("MDD gives this sequence, under some tie-break.")
        if self._exact:
            self._is_own_sequence("MDD", own)

    def against_textbook_rule(self, rule: Rule, ties: SortTies) -> None:
        """Mark it by a textbook rule, whose own sequence breaks ties in this way."""
        own = list(rule.order(self._instance, ties))
        self._say(f"{rule.full_name} {rule.does}.")
        if fault := breach_of_rule(rule, self._instance, self._jobs):
            self._say(fault, is_fault=True)
        elif self._exact and not rule.has_fewest_tardy and (tie := self._tie_with(own)):
            self._say(f"{tie} {self._way_to_accept(rule, ties)}", is_fault=True)
            return
        else:
            self._say(why_it_holds(rule))
        # A rule with no number goes by the order given, which may not be the exercise's.
        if rule.working.number is None:
            self._say(rule.working.remark)
        if self._exact:
            self._is_own_sequence(rule.title[0].upper() + rule.title[1:], own)

    def against_weighted_condition(self) -> None:
        """Mark it by Rachamadugu's condition."""
        breach = partial(breaches.weighted_breach, instance=self._instance, names=self._names)
        self._check_pairs("Rachamadugu's weighted condition", breach)

    def name_textbook_rules(self, but: Rule | None) -> None:
        """Say which textbook rules give this order, but for the one that it was marked by."""
        if rules := [each for each in rules_that_give(self._jobs, self._instance) if each != but]:
            self._say(f"This is the order of {'these rules' if rules[1:] else 'a textbook rule'}:")
            self.remarks += [f"  {rule.full_name}: it {rule.does}." for rule in rules]

    def check_total(self, typed: TypedSequence) -> None:
        """Mark the total that was given with it, if one was."""
        if typed.total and not typed.total.equals(self._instance.tardiness(self._jobs)):
            given = clip(typed.total.text, 30)
            self._say(f"The total tardiness is given as {given}, which is wrong.", is_fault=True)

    def _check_pairs(self, condition: str, breach: Callable[[Pair], str]) -> None:
        neighbours = breaches.neighbours(self._instance, self._jobs)
        broken = [(k, pair) for k, pair in neighbours if breach(pair)]
        where = f"is broken by {plural(len(broken), 'pair')}:" if broken else "holds throughout."
        lines = [f"  Positions {k} and {k + 1}: {breach(pair)}" for k, pair in broken]
        self._say("\n".join([f"{condition} {where}", *lines]), is_fault=bool(broken))

    def _is_own_sequence(self, method: str, own: Sequence[Job]) -> bool:
        """Say whether the jobs stand as the method puts them, and return that."""
        position = first_real_difference(self._jobs, own)
        if position is None:
            but = "" if list(self._jobs) == list(own) else ", but for the order of equal jobs"
            self._say(f"This is {method}'s own sequence{but}.")
            return True
        self._say(
            f"It differs from {method}'s sequence at position {position + 1}, "
            f"where {method} has {self._names.mention(own[position])}. "
            f"{method}'s total tardiness is {decimal_text(self._instance.tardiness(own))}.",
            is_fault=True,
        )
        return False

    def _tie_with(self, own: Sequence[Job]) -> str:
        """Where a sequence that obeys a rule breaks a tie otherwise than the rule's own. Or ""."""
        position = first_real_difference(self._jobs, own)
        if position is None:
            return ""
        yours, ours = (self._names.mention(jobs[position]) for jobs in (self._jobs, own))
        return (
            f"Only a tie is broken in another way. At position {position + 1}, {yours} and {ours} "
            f"tie. Yours takes {yours}, and --exact asks for {ours}."
        )

    def _way_to_accept(self, rule: Rule, ties: SortTies) -> str:
        other: SortTies = "given" if ties == "edd" else "edd"
        if first_real_difference(self._jobs, list(rule.order(self._instance, other))) is not None:
            return "Without --exact, any tie-break passes."
        order = "the order given" if other == "given" else "EDD order"
        return f"With --sort-ties {other}, ties go in {order}, and this sequence passes."

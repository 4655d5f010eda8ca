"""Jobs with the same t and d. W-I cannot tell them apart, so they may stand either way round."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from wi_tui.core.jobs import Instance, Job
from wi_tui.core.times import Time

_KEYS_WITH_IDS = ("sequence", "scheduled", "beta", "unscheduled", "alpha", "gamma")


def first_real_difference(ours: Sequence[Job], theirs: Sequence[Job]) -> int | None:
    """The first position, counted from 0, at which two sequences hold unequal jobs."""
    for position, (i, j) in enumerate(zip(ours, theirs, strict=True)):
        if (i.t, i.d) != (j.t, j.d):
            return position
    return None


class EqualJobs:
    """The groups of equal jobs in one instance."""

    def __init__(self, instance: Instance) -> None:
        groups: dict[tuple[Time, Time], list[str]] = {}
        for job in instance.jobs:
            groups.setdefault((job.t, job.d), []).append(job.id)
        self._groups = [group for group in groups.values() if len(group) > 1]
        self._group_of = {name: n for n, group in enumerate(self._groups) for name in group}

    def renamed_to_match(
        self, computed: dict[str, Any], recorded: Mapping[str, Any]
    ) -> dict[str, Any]:
        """A computed state or result, with equal jobs exchanged to stand as they are recorded."""
        names = self._exchanges(computed, recorded) if self._groups else {}
        if not names:
            return computed
        renamed = dict(computed)
        for key in computed.keys() & _KEYS_WITH_IDS:
            value = computed[key]
            if isinstance(value, list):
                renamed[key] = [names.get(name, name) for name in value]
            else:
                renamed[key] = names.get(value, value)
        return renamed

    def _exchanges(
        self, computed: Mapping[str, Any], recorded: Mapping[str, Any]
    ) -> dict[str, str]:
        """A new name for each job that has an equal. No name is given twice."""
        names: dict[str, str] = {}
        given: set[str] = set()
        for ours, theirs in _side_by_side(computed, recorded):
            own_group = self._group_of.get(ours)
            are_equal = own_group is not None and own_group == self._group_of.get(theirs)
            if are_equal and ours not in names and theirs not in given:
                names[ours] = theirs
                given.add(theirs)
        for group in self._groups:
            unnamed = [name for name in group if name not in names]
            names.update(zip(unnamed, (name for name in group if name not in given), strict=True))
        return names


def _side_by_side(
    computed: Mapping[str, Any], recorded: Mapping[str, Any]
) -> Iterator[tuple[str, str]]:
    """The computed id and the recorded id, for each field or list position that both have."""
    for key in _KEYS_WITH_IDS:
        ours, theirs = computed.get(key), recorded.get(key)
        both_lists = isinstance(ours, list) and isinstance(theirs, list)
        pairs = zip(computed[key], recorded[key], strict=False) if both_lists else [(ours, theirs)]
        yield from ((a, b) for a, b in pairs if isinstance(a, str) and isinstance(b, str))

"""Where some jobs came from, and what was left out or is in doubt."""

from typing import NamedTuple

from wi_tui.core.jobs import Instance
from wi_tui.jobfiles.faults import Notice
from wi_tui.jobfiles.values.doubts import doubts_of_numbers


class Account(NamedTuple):
    """What `i` shows in the debugger."""

    reading: str = ""  # which part of a text gave the jobs, in words
    notices: tuple[Notice, ...] = ()

    @property
    def doubt_of_start(self) -> Notice | None:
        """The notice that a line may give the start time, if there is one."""
        return next((notice for notice in self.notices if notice.about == "start"), None)

    def with_start(self, is_set: bool) -> "Account":
        """The account in the editor, where a start time can be typed, but no option given."""
        kept = (each for each in self.notices if not (is_set and each.about == "start"))
        return self._replace(notices=tuple(each._replace(remedy=None) for each in kept))

    def for_edited(self, instance: Instance) -> "Account":
        """The account of the jobs as they now stand in the editor."""
        kept = (notice for notice in self.notices if notice.about != "numbers")
        anew = self._replace(notices=(*kept, *doubts_of_numbers(instance)))
        return anew.with_start(is_set=bool(instance.start))

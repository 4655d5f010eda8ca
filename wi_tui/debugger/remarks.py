"""What the screen says under the step's box, if anything: about an answer, or about the jobs."""

from wi_tui.core.jobs import Instance, Job
from wi_tui.debugger.checked import SET_ASIDE, Phrasings
from wi_tui.debugger.view import View

_APPENDIX_A = Instance([Job("1", 41, 0), Job("2", 5, 51), Job("3", 7, 53)], start=10)
_AS_IN_THE_PAPER = (
    "The paper calls jobs 1 and 2 β and γ, because other jobs go before them there. Here they are "
    "the first, so Step 1 makes that same test."
)


def on_the_answer(view: View) -> list[Phrasings]:
    """The checked answer's difference, and then its cause."""
    if view.checked_is_set_aside:
        way_back = " Undoing the edit brings it back." if view.unsaved else ""
        return [(SET_ASIDE + way_back, SET_ASIDE)]
    if view.finding is None:
        return []
    remarks = view.finding.remarks(view.state.index)
    return [view.finding.difference, *([remarks] if remarks[0] else [])]


def on_the_paper(view: View) -> str:
    """For a reader who has the paper's Appendix A beside the screen."""
    is_the_example = len(view.instance.jobs) == 3 and view.instance == _APPENDIX_A
    return _AS_IN_THE_PAPER if is_the_example and view.state.index == 0 else ""

"""A step-debugger for the Wilkerson-Irwin heuristic.

These names are the public API, described in docs/python-api.md. The modules below are not.
"""

from wi_tui.api import assert_correct, generate, load, optimum
from wi_tui.core.errors import InputError
from wi_tui.core.jobs import Instance, Job
from wi_tui.core.mdd import Pick, mdd
from wi_tui.core.steps import State, wilkerson_irwin
from wi_tui.timeline.run import Run

__all__ = [
    "InputError",
    "Instance",
    "Job",
    "Pick",
    "Run",
    "State",
    "assert_correct",
    "generate",
    "load",
    "mdd",
    "optimum",
    "wilkerson_irwin",
]

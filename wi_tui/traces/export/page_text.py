"""The parts of a run's page that are plain HTML, and so can be read without its script."""

import re
from collections.abc import Iterator
from html import escape

from wi_tui.core.jobs import Instance, Job
from wi_tui.core.steps import tested_pair
from wi_tui.core.times import decimal_text
from wi_tui.debugger.glossary import GLOSSARY, STEPS
from wi_tui.debugger.view import View
from wi_tui.text import format_count, plural, printable
from wi_tui.timeline.seek import seek


def opening(view: View) -> str:
    """For whoever is sent the page of a checked answer: whose that is, and what the steps are."""
    if not (view.checked and view.finding):
        return ""
    verdict = "right" if view.finding.is_right else "wrong"
    told = f"A program was tested, and its answer (“yours”) is {verdict}."
    if view.checked.given.by == "hand":
        told = f"An answer that was worked by hand (“yours”) is {verdict}."
    told += '<span class="with-screens" hidden> The steps shown are the right run.</span>'
    if not view.finding.is_right:
        told += _naming_steps(f" See state {format_count(view.finding.state)}.", view)
    return f"<p>{told}</p>"


def _naming_steps(text: str, view: View) -> str:
    """The text as HTML, in which "See state 5" shows only once the script has drawn the states.

    Until then, the step is named in its place.
    """

    def either(match: re.Match[str]) -> str:
        assert view.finding
        index = indices[match[1]]
        link = ' class="to-fault"' if index == view.finding.state else ""
        return (
            f'<span class="without-screens">{_step_in_words(view, index)}</span>'
            f'<span class="with-screens" hidden><a{link}>See state {match[1]}</a>.</span>'
        )

    assert view.finding
    states = (view.finding.state, *dict(view.finding.other_states))
    indices = {format_count(index): index for index in states}
    return re.sub(rf"See state ({'|'.join(map(re.escape, indices))})\.", either, escape(text))


def _step_in_words(view: View, index: int) -> str:
    state = seek(view.table, index)
    if state.step not in STEPS:
        return "Look at the end of the run."
    words = f"Look at the Step {state.step} at time {decimal_text(state.T)}"
    if pair := tested_pair(state):
        words += f", which tests {_name(pair.i)} against {_name(pair.j)}"
    return f"{words}."


def _name(job: Job) -> str:
    return f"<bdi>{escape(printable(job.id))}</bdi>"


def result(view: View) -> Iterator[str]:
    """The checked answer, and then each sequence whole, as a screen may lack the room."""
    sequences = {"W-I": view.table.answer, "MDD": view.mdd_run.jobs}
    if view.finding:
        yield "<h2>The answer that was checked</h2>\n"
        yield from (f"<p>{_naming_steps(line, view)}</p>\n" for line in view.finding.in_full())
        sequences = ({"Yours": tuple(view.finding.jobs)} if view.finding.jobs else {}) | sequences
    for method, jobs in sequences.items():
        yield f"<h2>{method}: total tardiness {decimal_text(view.instance.tardiness(jobs))}</h2>\n"
        if method == "MDD" and jobs == sequences["W-I"]:
            yield "<p>Its sequence is the same as W-I's.</p>\n"
        else:
            yield f"<p>{', '.join(map(_name, jobs))}</p>\n"


def jobs_table(instance: Instance) -> Iterator[str]:
    """The jobs, in the order of their file."""
    headings = ["job", "processing time t", "due date d", *(["weight"] if instance.weights else [])]
    yield f"<h2>The {plural(len(instance.jobs), 'job')}</h2>\n"
    yield f"<p>The work starts at time {decimal_text(instance.start)}.</p>\n"
    yield f"<table>\n<thead><tr>{''.join(f'<th>{each}' for each in headings)}</thead>\n"
    for job in instance.jobs:  # HTML needs no end tags here, and there may be 10,000 rows
        numbers = job.t, job.d, *([instance.weights[job.id]] if instance.weights else [])
        cells = escape(printable(job.id)), *map(decimal_text, numbers)
        yield f"<tr>{''.join(f'<td>{cell}' for cell in cells)}\n"
    yield "</table>\n"


def four_steps() -> Iterator[str]:
    """The steps, which only the widest screen has at its side."""
    for step, (asks, outcomes) in STEPS.items():
        lines = [
            f"{action}, then {'end' if onward == 'end' else f'Step {onward}'}"
            for action, onward in outcomes.values()
        ]
        yield f"<dt>Step {step}</dt><dd>{'<br>'.join([asks, *lines])}</dd>\n"


def legend() -> Iterator[str]:
    """Every mark and word of the screens."""
    for title, meanings in GLOSSARY.items():
        yield f"<h2>{title}</h2>\n<dl>\n"
        for mark, meaning in meanings.items():
            yield f"<dt>{escape(mark)}</dt><dd>{escape(meaning)}</dd>\n"
        yield "</dl>\n"

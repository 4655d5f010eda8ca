"""The trace proper: one JSON document, one state a line, so that two traces diff well."""

from collections.abc import Iterator

from wi_tui.core.jobs import Instance, Job
from wi_tui.debugger.view import Focus, View
from wi_tui.timeline.seek import last_state
from wi_tui.traces.checked import checked_record
from wi_tui.traces.exact_json import dumps, schedule_fields
from wi_tui.traces.export.environment import environment
from wi_tui.traces.export.report import DEFAULT_BYTES, Report
from wi_tui.traces.records import Record
from wi_tui.traces.trace import FORMAT, VERSION, state_record

SIGNATURE = f'{{"format": "{FORMAT}", "version": {VERSION},\n "environment": {{"wi-tui": '
_TAIL = "\n ]}\n"


def lines(report: Report) -> Iterator[str]:
    """The trace in pieces: its head, each state, and its end."""
    view = report.view
    sequences = {"wi": last_state(view.table).scheduled, "mdd": view.mdd_run.jobs}
    result = {method: schedule_fields(view.instance, jobs) for method, jobs in sequences.items()}
    yield _head(report, result)
    comma = ""
    for state in report.states():
        yield f"{comma}\n  {dumps(state_record(state))}"
        comma = ","
    yield _TAIL


def bare(view: View, error: dict[str, object]) -> str:
    """A trace with nothing in it that has to be computed, for when computing is what fails."""
    checked = view.checked and checked_record(view.checked, view.form, view.steps, DEFAULT_BYTES)
    return _head(Report(view, 0, -1, error, checked), None) + _TAIL


def _head(report: Report, result: object) -> str:
    view = report.view
    instance = view.instance
    groups: list[dict[str, object]] = [
        {"format": FORMAT, "version": VERSION},
        {"environment": environment()},
        {"source": view.source, "start": instance.start, "form": view.form, "mdd_ties": view.ties},
        {"jobs": [_job(job, instance) for job in instance.jobs]},
        {
            "cursor": view.state.index,
            "breakpoints": [spec for spec, on in view.breakpoints.items() if on],
            "steps": view.steps,
            "complete": report.complete,
        },
        {"result": result},
    ]
    optional: dict[str, object] = {
        "breakpoints_off": [spec for spec, on in view.breakpoints.items() if not on],
        "bookmarks": [
            {"index": place.number, "form": place.form, "note": note}
            for place, note in view.bookmarks.items()
        ],
        "focus": _focus(view),
        "error": report.error,
    }
    groups += [{key: value} for key, value in optional.items() if value]
    entries = [dumps(group)[1:-1] for group in groups]
    if report.checked:
        entries.append(f'"checked": {_checked(report.checked)}')
    return "{" + "".join(f"{entry},\n " for entry in entries) + '"states": ['


def _checked(record: Record) -> str:
    """The answer, whose states also get a line each."""
    rest = dumps({key: value for key, value in record.items() if key != "states"})
    if "states" not in record:
        return rest
    states = ",".join(f"\n   {dumps(state)}" for state in record["states"])
    return f'{rest[:-1]}{", " if len(record) > 1 else ""}"states": [{states}]}}'


def _job(job: Job, instance: Instance) -> dict[str, object]:
    weight = {"w": instance.weights[job.id]} if instance.weights else {}
    return {"id": job.id, "t": job.t, "d": job.d, **weight}


def _focus(view: View) -> dict[str, object]:
    """Only what the user has changed."""
    usual, focus = Focus.on(view.instance)._asdict(), view.focus._asdict()
    changed = {key: value for key, value in focus.items() if value != usual[key]}
    return changed | ({"followed": view.focus.followed.id} if view.focus.followed else {})

"""The trace proper: one JSON document, one state a line, so that two traces diff well."""

from collections.abc import Iterator

from wi_tui.traces.exact_json import dumps, schedule_fields
from wi_tui.traces.export.environment import environment
from wi_tui.traces.export.report import Report
from wi_tui.traces.trace import FORMAT, VERSION, state_record

SIGNATURE = f'{{"format": "{FORMAT}", "version": {VERSION},\n "environment": {{"wi-tui": '


def lines(report: Report) -> Iterator[str]:
    view, final = report.view, report.final
    instance = view.instance
    result = final and {
        "wi": schedule_fields(instance, final.scheduled),
        "mdd": schedule_fields(instance, view.mdd_run.jobs),
    }
    groups: list[dict[str, object]] = [
        {"format": FORMAT, "version": VERSION},
        {"environment": environment()},
        {"source": view.source, "start": instance.start, "form": view.form, "mdd_ties": view.ties},
        {"jobs": [{"id": job.id, "t": job.t, "d": job.d} for job in instance.jobs]},
        {
            "cursor": view.state.index,
            "breakpoints": list(view.breakpoints),
            "steps": final and final.index,
            "complete": report.complete,
        },
        {"result": result},
    ]
    if report.error:
        groups.append({"error": report.error})
    yield "{" + "".join(f"{dumps(group)[1:-1]},\n " for group in groups) + '"states": ['
    comma = ""
    for state in report.states():
        yield f"{comma}\n  {dumps(state_record(state))}"
        comma = ","
    yield "\n ]}\n"

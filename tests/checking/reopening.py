"""Writing a trace that holds an answer, opening it, and taking it further."""

import json
from pathlib import Path

from wi_tui.cli.opening import open_file, restore
from wi_tui.jobfiles.options import ReadOptions
from wi_tui.tasks import complete
from wi_tui.traces.exact_json import dumps
from wi_tui.traces.export import Export
from wi_tui.traces.export.renderer import Renderer


def reopened(name, form=None):
    debugger, trace = open_file(str(name), ReadOptions(), form, None)
    restore(debugger, trace)
    return debugger


def exported(debugger, name, span=None):
    return complete(Export(Path(name), span).write(debugger, Renderer()))


def saved(name):
    return json.loads(Path(name).read_text("utf-8"))


def write_trace(name, instance, **claims):
    jobs = [{"id": job.id, "t": job.t, "d": job.d} for job in instance.jobs]
    Path(name).write_text(dumps({"jobs": jobs, "start": instance.start} | claims), "utf-8")


def survives_the_way(cli, debugger):
    """Export, reopen and export again: the screen and `verify` stay the same."""
    before = debugger.view()
    exported(debugger, "bug.json")
    exported(reopened("bug.json"), "again.json")
    after = reopened("again.json").view()
    assert (after.state, after.checked.findings) == (before.state, before.checked.findings)
    told = cli("verify again.json", status=1).stdout
    assert told == cli("verify bug.json", status=1).stdout
    assert not before.finding.cause or before.finding.cause.text in told
    return told

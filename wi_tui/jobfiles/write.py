"""Writing a job file, which reads back as the same instance."""

import csv
from io import StringIO

from wi_tui.core.jobs import Instance
from wi_tui.core.times import decimal_text
from wi_tui.jobfiles.values.names import ESCAPED, escape


def job_file(instance: Instance, comment: str = "") -> str:
    """The text of a plain job file, with the comment above it if there is one."""
    names = [escape(job.id) for job in instance.jobs]
    text = StringIO()
    if comment:
        text.write(f"# {comment}\n")
    if instance.start:
        text.write(f"# start: {decimal_text(instance.start)}\n")
    if any(name.startswith("'") for name in names):
        text.write(f"{ESCAPED}\n")
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(["job", "t", "d", "w"] if instance.weights else ["job", "t", "d"])
    for name, job in zip(names, instance.jobs, strict=True):
        weight = [instance.weights[job.id]] if instance.weights else []
        writer.writerow([name, *map(decimal_text, (job.t, job.d, *weight))])
    return text.getvalue()

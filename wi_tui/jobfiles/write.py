"""Writing a job file."""

import csv
from io import StringIO

from wi_tui.core.jobs import Instance
from wi_tui.core.times import decimal_text
from wi_tui.text import printable


def job_file(instance: Instance, comment: str = "") -> str:
    text = StringIO()
    if comment:
        text.write(f"# {comment}\n")
    if instance.start:
        text.write(f"# start: {decimal_text(instance.start)}\n")
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(["job", "t", "d"])
    for job in instance.jobs:
        writer.writerow([printable(job.id), decimal_text(job.t), decimal_text(job.d)])
    return text.getvalue()

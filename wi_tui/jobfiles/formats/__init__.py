"""The formats, one a module. To add a format, add a module with this function:

    def read(file: File, options: ReadOptions) -> list[Table] | None

It gives a table for each instance in the file, or None if the file is of another format. The
modules are asked in order of their `TURN`, which is 1 unless they say otherwise.
"""

import re
from dataclasses import dataclass, field
from functools import cached_property
from importlib import import_module
from pkgutil import iter_modules

from wi_tui.jobfiles.cells import Table
from wi_tui.jobfiles.decode import decode
from wi_tui.jobfiles.faults import Fault
from wi_tui.jobfiles.options import ReadOptions


@dataclass
class File:
    data: bytes
    encoding: str | None
    notices: list[str] = field(default_factory=list)

    @cached_property
    def text(self) -> str:
        """With \\n for every kind of line end. Raises a Fault if the file is not text."""
        text = decode(self.data, self.encoding, self.notices)
        return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")

    @cached_property
    def opening(self) -> str:
        """The first line that is neither empty nor a comment."""
        match = re.search(r"[^#\s].*", re.sub(r"(?m)^[ \t]*#.*", "", self.text[:100_000]))
        return match[0] if match else ""


def read_tables(file: File, options: ReadOptions) -> list[Table]:
    modules = [import_module(f"{__name__}.{each.name}") for each in iter_modules(__path__)]
    for module in sorted(modules, key=lambda module: getattr(module, "TURN", 1)):
        tables: list[Table] | None = module.read(file, options)
        if tables:
            if options.sheet is not None and not tables[0].sheet:
                raise Fault("--sheet is for workbooks, and this is none")
            if options.rows and options.naming.places and not tables[0].sideways:
                raise Fault("this format has no lines for --rows to name")
            return tables
    raise Fault("no jobs found")

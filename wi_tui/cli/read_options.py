"""The options of every command that reads jobs, which it gets as one `ReadOptions`."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Annotated, Any

from typer import Option

from wi_tui.jobfiles import DateOrder, DecimalMark, ReadOptions

_OPTIONS: dict[str, tuple[Any, str | None, str]] = {
    "start": (str, "T|DATE", "When the machine is free, or the date of time 0."),
    "day": (str, "UNITS", "With a start date: how many units of t a day holds."),
    "dates": (DateOrder, None, "Whether the day or the month comes first."),
    "lines": (str, "RANGES", "Read only these lines or rows: 5:10, 2: or 1,4:9."),
    "columns": (str, "SPEC", "By position (id,t,-,d,w,r) or by heading (t=load,d=bound)."),
    "rows": (str, "SPEC", "The same, for a file with a line a quantity."),
    "jobs": (int, "N", "With --rows: the numbers are one stream, N of each quantity."),
    "instance": (int, "K", "Which of a file's instances, from 1."),
    "sheet": (str, "NAME", "A workbook's sheet, by name or number."),
    "decimal": (DecimalMark, None, "The decimal mark, which settles 1,234."),
    "encoding": (str, "NAME", "A text encoding, such as cp1251."),
}


def reads_jobs(command: Callable[..., None]) -> Callable[..., None]:
    """Show Typer these options in place of the command's parameter `reading`."""

    @wraps(command)
    def with_options(**values: Any) -> None:
        command(reading=ReadOptions(**{name: values.pop(name) for name in _OPTIONS}), **values)

    signature = inspect.signature(command)
    parameters = [each for each in signature.parameters.values() if each.name != "reading"]
    for name, (kind, metavar, text) in _OPTIONS.items():
        option = Option(f"--{name}", metavar=metavar, help=text, rich_help_panel="Reading the jobs")
        annotation: Any = Annotated[kind | None, option]
        keyword = inspect.Parameter.KEYWORD_ONLY
        parameters.append(inspect.Parameter(name, keyword, default=None, annotation=annotation))
    with_options.__signature__ = signature.replace(parameters=parameters)  # type: ignore[attr-defined]
    with_options.__annotations__ = {each.name: each.annotation for each in parameters}
    return with_options

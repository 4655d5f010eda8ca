"""What a bug report needs to know about the program, and nothing about its user."""

import getpass
import platform
import re
import traceback
from contextlib import suppress

from wi_tui.traces.privacy import without_folders


def installed_version(package: str) -> str:
    """The version of an installed package."""
    from importlib.metadata import version  # here, as it is slow to load and a launch needs none

    return version(package)


def environment() -> dict[str, str]:
    """The versions and the platform."""
    return {
        "wi-tui": installed_version("wi-tui"),
        "python": platform.python_version(),
        "textual": installed_version("textual"),
        "platform": f"{platform.system()} {platform.machine()}",
    }


def describe_error(error: BaseException) -> dict[str, object]:
    """The error and its calls, by module name in place of a path."""
    calls = [
        f"{frame.f_globals.get('__name__', '?')}:{line} in {frame.f_code.co_name}"
        for frame, line in traceback.walk_tb(error.__traceback__)
    ]
    message = _anonymous(str(error)[:2000])
    return {"type": type(error).__name__, "message": message, "traceback": calls[-40:]}


def _anonymous(text: str) -> str:
    text = without_folders(text)
    with suppress(OSError, KeyError):
        text = re.sub(rf"\b{re.escape(getpass.getuser())}\b", "<user>", text)
    return text

"""Other programs that some tests use. Without one, its tests are skipped, but never in CI."""

import os
import shutil

import pytest


def skip_without(what):
    """Skip the test for want of a program. Fail it, if all programs are meant to be installed."""
    if os.environ.get("WI_TUI_REQUIRE_PROGRAMS"):
        pytest.fail(f"{what}, and WI_TUI_REQUIRE_PROGRAMS is set", pytrace=False)
    pytest.skip(what)


def needs(*programs):
    """Go on only if these programs are on the PATH."""
    if missing := [program for program in programs if not shutil.which(program)]:
        skip_without(f"needs {' and '.join(missing)}")

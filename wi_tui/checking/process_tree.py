"""Ending a program together with all that it has started."""

import os
import signal
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

if sys.platform == "win32":
    import ctypes

    _SET_QUOTA_AND_TERMINATE = 0x0101  # the rights that it takes to put a process in a job

    @contextmanager
    def _children_killed_afterwards(pid: int) -> Iterator[None]:
        """Windows has no process groups to kill, but a job object takes in every descendant."""
        kernel = ctypes.WinDLL("kernel32")
        kernel.CreateJobObjectW.restype = kernel.OpenProcess.restype = ctypes.c_void_p
        job = ctypes.c_void_p(kernel.CreateJobObjectW(None, None))
        process = ctypes.c_void_p(kernel.OpenProcess(_SET_QUOTA_AND_TERMINATE, False, pid))
        kernel.AssignProcessToJobObject(job, process)
        try:
            yield
        finally:
            kernel.TerminateJobObject(job, 1)
            kernel.CloseHandle(process)
            kernel.CloseHandle(job)

else:

    @contextmanager
    def _children_killed_afterwards(pid: int) -> Iterator[None]:
        try:
            yield
        finally:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(pid, signal.SIGKILL)


@contextmanager
def killed_afterwards(process: "subprocess.Popen[bytes]") -> Iterator[None]:
    """After the block, this process, which leads a session, has ended with all its children."""
    try:
        with _children_killed_afterwards(process.pid):
            yield
    finally:
        process.kill()
        process.wait()

"""Ending a program together with all that it has started."""

import os
import signal
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

if sys.platform == "win32":
    import ctypes

    _SET_QUOTA_AND_TERMINATE = 0x0101  # the rights that it takes to put a process in a job

    @contextmanager
    def _children_killed_afterwards(process: "subprocess.Popen[bytes]") -> Iterator[None]:
        """Windows has no process groups to kill, but a job object takes in every descendant."""
        kernel = ctypes.WinDLL("kernel32")
        kernel.CreateJobObjectW.restype = kernel.OpenProcess.restype = ctypes.c_void_p
        job = ctypes.c_void_p(kernel.CreateJobObjectW(None, None))
        handle = ctypes.c_void_p(kernel.OpenProcess(_SET_QUOTA_AND_TERMINATE, False, process.pid))
        kernel.AssignProcessToJobObject(job, handle)
        try:
            yield
        finally:
            kernel.TerminateJobObject(job, 1)
            kernel.CloseHandle(handle)
            kernel.CloseHandle(job)

else:

    @contextmanager
    def _children_killed_afterwards(process: "subprocess.Popen[bytes]") -> Iterator[None]:
        try:
            yield
        finally:
            must_be_stopped = process.poll() is None
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)
            if must_be_stopped:  # only then is it worth a look at every process
                _kill_session(process.pid)

    def _kill_session(session: int) -> None:
        """Also end the children that have a process group of their own, as under `timeout`."""
        for pid in _every_process():
            with suppress(ProcessLookupError, PermissionError):
                if os.getsid(pid) == session:
                    os.killpg(os.getpgid(pid), signal.SIGKILL)

    def _every_process() -> list[int]:
        if sys.platform == "linux":  # where a small container may have no `ps`
            names = [folder.name for folder in Path("/proc").glob("[0-9]*")]
        else:
            names = subprocess.getoutput("ps -A -o pid=", encoding="ascii").split()
        return [int(name) for name in names if name.isdigit()]


@contextmanager
def killed_afterwards(process: "subprocess.Popen[bytes]") -> Iterator[None]:
    """After the block, this process, which leads a session, has ended with all its children."""
    try:
        with _children_killed_afterwards(process):
            yield
    finally:
        process.kill()
        process.wait()

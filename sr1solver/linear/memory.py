"""How much memory the process can still take, in bytes, on each operating system."""

from __future__ import annotations

import ctypes
import math
import os
import sys
from contextlib import suppress
from ctypes import c_uint32, c_uint64
from pathlib import Path


def free_memory() -> float:
    """The least that the machine, the container and the process's own limits leave."""
    left = [free_addresses()]
    for source in _SOURCES.get(sys.platform, (_physical,)):
        with suppress(OSError, KeyError, ValueError, AttributeError):
            left.append(source())
    return min(left)


def free_addresses() -> float:
    """What `ulimit -v` and `ulimit -d` leave. They also count memory that is never touched."""
    left = [math.inf]
    if sys.platform == "linux":
        import resource

        for kind, used in ((resource.RLIMIT_AS, "VmSize:"), (resource.RLIMIT_DATA, "VmData:")):
            if (limit := resource.getrlimit(kind)[0]) != resource.RLIM_INFINITY:
                with suppress(OSError, KeyError):
                    left.append(limit - 1024 * _figures("/proc/self/status")[used])
    return min(left)


def _physical() -> int:
    return os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")


def _linux() -> int:
    machine = _figures("/proc/meminfo")
    return 1024 * (machine["MemAvailable:"] + machine["SwapFree:"])


def _container() -> int:
    limit = int(Path("/sys/fs/cgroup/memory.max").read_text())
    return limit - _figures("/sys/fs/cgroup/memory.stat")["anon"]


def _figures(path: str) -> dict[str, int]:
    lines = map(str.split, Path(path).read_text(errors="replace").splitlines())
    return {words[0]: int(words[1]) for words in lines if words[1:] and words[1].isdigit()}


class _MemoryStatus(ctypes.Structure):
    """Windows's MEMORYSTATUSEX. Each pair is a total and what is available of it."""

    _fields_ = (
        ("length", c_uint32),
        ("load", c_uint32),
        ("physical", c_uint64 * 2),
        ("commit", c_uint64 * 2),
        ("addresses", c_uint64 * 2),
        ("reserved", c_uint64),
    )


def _windows() -> int:
    """An allocation fails when the memory and the page file together cannot back it."""
    status = _MemoryStatus(length=ctypes.sizeof(_MemoryStatus))
    if not ctypes.CDLL("kernel32").GlobalMemoryStatusEx(ctypes.byref(status)):
        raise OSError
    return int(min(status.commit[1], status.addresses[1]))


class _Usage(ctypes.Structure):
    """macOS's rusage_info_v0."""

    _fields_ = (("before", c_uint64 * 9), ("footprint", c_uint64), ("after", c_uint64 * 2))


def _macos() -> int:
    """The system compresses or swaps out other programs, so only this one's share is taken off."""
    usage, system = _Usage(), ctypes.CDLL("/usr/lib/libSystem.B.dylib")
    if system.proc_pid_rusage(os.getpid(), 0, ctypes.byref(usage)):
        raise OSError
    return _physical() - int(usage.footprint)


_SOURCES = {
    "linux": (_physical, _linux, _container),
    "darwin": (_physical, _macos),
    "win32": (_windows,),
}

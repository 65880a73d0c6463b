"""What the scripts share: fresh processes and their memory, and rows of Markdown tables."""

import multiprocessing
import resource
import sys
from pathlib import Path


def apart(function, *arguments):
    """The function's result, from a new process."""
    with multiprocessing.get_context("spawn").Pool(1) as process:
        return process.apply(function, arguments)


def peak_memory():
    """Linux's getrusage would report the parent's peak, which a new process inherits."""
    if sys.platform != "linux":
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return 1024 * int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0])


def print_row(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)

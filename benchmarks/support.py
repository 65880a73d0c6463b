"""What the scripts share: fresh processes and their memory, the peer, and Markdown tables."""

import multiprocessing
import os
import sys
from pathlib import Path

GTOL = 1e-6


def apart(function, *arguments):
    """The function's result, from a new process with BLAS on one thread."""
    os.environ["OMP_NUM_THREADS"] = "1"
    with multiprocessing.get_context("spawn").Pool(1) as process:
        return process.apply(function, arguments)


def peak_memory():
    """Linux's getrusage would report the parent's peak, which a new process inherits."""
    if sys.platform != "linux":
        import resource  # which Windows lacks

        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return 1024 * int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0])


def lbfgsb(function, start, bounds, **options):
    """SciPy's L-BFGS-B, which is to stop at a projected gradient of GTOL and no sooner."""
    from scipy.optimize import minimize

    options |= {"gtol": GTOL, "ftol": 0}
    return minimize(function, start, jac=True, bounds=bounds, method="L-BFGS-B", options=options)


def print_header(*cells):
    print_row(*cells)
    print_row(*["---"] * len(cells))


def print_row(*cells):
    print("|", " | ".join(map(str, cells)), "|", flush=True)

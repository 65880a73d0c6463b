"""The `solve` and `sr1` commands.

AMPL and Pyomo start the command once a solve, so each stage imports only what it needs.
"""

from __future__ import annotations

import gc
import io
import os
import sys

from sr1solver.processes.interrupts import Interrupts
from sr1solver.processes.threads import BLAS_THREAD_VARIABLES


def main() -> int:
    """Run the command line of this process, and return its exit code."""
    interrupts = Interrupts()
    _default_to_one_thread()
    # A stream that the shell closed is None, which `print` takes for stdout.
    sys.stdout, sys.stderr = sys.stdout or io.StringIO(), sys.stderr or io.StringIO()
    gc.set_threshold(100_000)  # imports make many objects and little garbage
    from sr1solver.cli.command import run_command

    try:
        return run_command(sys.argv[1:], interrupts)
    finally:
        interrupts.ignore()
        _drop_unwritten_output()
        gc.freeze()  # spares Python a search for garbage as it exits


def _default_to_one_thread() -> None:
    """Starting BLAS threads can take longer than a solve, and they make rounding vary."""
    if not any(os.environ.get(name) for name in BLAS_THREAD_VARIABLES):
        os.environ.update(dict.fromkeys(BLAS_THREAD_VARIABLES, "1"))


def _drop_unwritten_output() -> None:
    """Python would try a closed pipe again as it exits, complain, and change the exit code."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())

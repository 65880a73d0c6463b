"""The ways to end without a result, each as one line and an exit code."""

from __future__ import annotations

import sys
from typing import NamedTuple

from sr1solver.errors import NlError, OptionError
from sr1solver.reporting.console import Console

SOLVED, NOT_SOLVED, ERROR = 0, 1, 2  # exit codes

FAILURES = (OptionError, NlError, OSError, MemoryError, KeyboardInterrupt)
"""What a user can cause. Anything else is a bug, and keeps its traceback."""


class NoResult(NamedTuple):
    """Why there is no result."""

    message: str
    status: str = "ERROR"
    exit_code: int = ERROR

    @classmethod
    def of(cls, error: BaseException) -> NoResult:
        if isinstance(error, KeyboardInterrupt):
            return cls.interrupted("interrupted")
        if isinstance(error, MemoryError):
            return cls("out of memory; method=sr1 with a small memory=N needs the least")
        if isinstance(error, OSError) and error.filename is not None:
            return cls(f"{error.filename}: {error.strerror}")
        return cls(str(error))

    @classmethod
    def interrupted(cls, message: str) -> NoResult:
        return cls(message, "INTERRUPTED", NOT_SOLVED)


def complain(message: str) -> None:
    Console(sys.stderr).print(f"sr1: {message}")

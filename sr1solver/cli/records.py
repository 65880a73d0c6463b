"""The output of --json."""

from __future__ import annotations

import errno
import json
import math
import sys
from contextlib import suppress

import numpy as np

from sr1solver import __version__
from sr1solver.cli.failures import NoResult
from sr1solver.cli.outcome import RunReport
from sr1solver.files import writing
from sr1solver.optimality.report import Check

FORMAT_VERSION = 1
"""Goes up when a field is removed or changes its meaning."""

_RESULT_FIELDS = (
    *("fun", "gradient_norm", "method", "evaluator", "nit", "nfev", "nhev", "seconds"),
    *("skipped", "indefinite", "repairs", "fallbacks", "restarts"),
    *("x", "jac", "bound_multipliers", "duals", "violation", "feasible"),
    *("standard_errors", "covariance", "sensitivity", "conflict", "ray"),
    *("starts", "minima", "times_found"),
)


def record(outcome: RunReport) -> dict[str, object]:
    """The same fields for every outcome, null where there is no result to fill them."""
    ending = outcome.ending
    result = None if isinstance(ending, NoResult) else ending
    return {
        "format_version": FORMAT_VERSION,
        "solver_version": __version__,
        "model": outcome.model,
        "sol": outcome.sol,
        "status": str(ending.status),
        "code": result and result.status.value,
        "success": result is not None and result.success,
        "message": ending.message,
        **{name: result and _strict(getattr(result, name)) for name in _RESULT_FIELDS},
        "names": outcome.names,
    }


def check_record(model: str, sol: str, outcome: Check | NoResult) -> dict[str, object]:
    """That of --check, likewise."""
    check = None if isinstance(outcome, NoResult) else outcome
    parts = {
        name: {**part._asdict(), "worst": [entry._asdict() for entry in part.worst]}
        for name, part in (check.parts if check is not None else {}).items()
    }
    return {
        "format_version": FORMAT_VERSION,
        "solver_version": __version__,
        "model": model,
        "sol": sol,
        "passed": bool(check),
        "message": outcome.message,
        "fun": None if check is None else _strict(check.fun),
        "duals_estimated": None if check is None else check.duals_estimated,
        "parts": None if check is None else _strict(parts),
    }


def print_json(value: object) -> None:
    """In ASCII, which any stream can take. A reader may leave, but a full disk is an error."""
    with writing("the JSON", "send it elsewhere"), suppress(BrokenPipeError):
        try:
            print(json.dumps(value, allow_nan=False), flush=True)
        except OSError as error:
            if (sys.platform, error.errno) != ("win32", errno.EINVAL):  # its word for a closed pipe
                raise


def _strict(value: object) -> object:
    """JSON has no NaN and no infinity."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, list):
        return [_strict(item) for item in value]
    if isinstance(value, dict):
        return {key: _strict(item) for key, item in value.items()}
    return None if isinstance(value, float) and not math.isfinite(value) else value

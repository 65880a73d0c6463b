"""Benson and Shanno's hybrid SR1 method with cubic regularization, for smooth nonlinear models."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from sr1solver.api.checking import check
    from sr1solver.api.minimizing import minimize
    from sr1solver.api.solving import solve
    from sr1solver.errors import NlError, OptionError, UnsupportedError
    from sr1solver.nl import read_nl
    from sr1solver.problem import Problem
    from sr1solver.result import Iteration, Result, Sensitivity
    from sr1solver.solver import Solver
    from sr1solver.status import Status

__version__ = "0.3.0"

__all__ = [
    "Iteration",
    "NlError",
    "OptionError",
    "Problem",
    "Result",
    "Sensitivity",
    "Solver",
    "Status",
    "UnsupportedError",
    "check",
    "minimize",
    "read_nl",
    "solve",
]

# Loaded on first use, so that the command can answer `-v` and choose BLAS threads before NumPy.
_MODULES = {
    "Iteration": "result",
    "NlError": "errors",
    "OptionError": "errors",
    "Problem": "problem",
    "Result": "result",
    "Sensitivity": "result",
    "Solver": "solver",
    "Status": "status",
    "UnsupportedError": "errors",
    "check": "api.checking",
    "minimize": "api.minimizing",
    "read_nl": "nl",
    "solve": "api.solving",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__

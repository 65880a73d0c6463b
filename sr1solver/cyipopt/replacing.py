"""Answering to the name `cyipopt`."""

from __future__ import annotations

import sys
from contextlib import AbstractContextManager, ExitStack
from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec
from types import ModuleType

from sr1solver.cyipopt.callbacks import CyIpoptEvaluationError
from sr1solver.cyipopt.interface import Problem
from sr1solver.cyipopt.minimizing import minimize_ipopt
from sr1solver.options.ipopt.stand_in import VERSION

_CYIPOPTS_VERSION = "1.7.0"  # the release whose interface this is


def replace_cyipopt() -> AbstractContextManager[object]:
    """Make `import cyipopt` give this solver's `Problem` and `minimize_ipopt`.

    A module that has already imported cyipopt keeps what it has. cvxpy imports it for each solve,
    so it may be imported before or after this call.

    Returns:
        A context manager. In a `with` statement, what was there before is restored at its end.
            Without one, the replacement lasts.

    Examples:
        >>> from sr1solver.cyipopt import replace_cyipopt
        >>> with replace_cyipopt():
        ...     from cyipopt import minimize_ipopt
        >>> print(minimize_ipopt(lambda x: (x[0] - 3) ** 2, [0]).x.round(5))
        [3.]
    """
    restoration = ExitStack()
    restoration.callback(_tell_cvxpy)
    for name, module in _modules().items():
        if name in sys.modules:
            restoration.callback(sys.modules.__setitem__, name, sys.modules[name])
        else:
            restoration.callback(sys.modules.pop, name, None)
        sys.modules[name] = module
    _tell_cvxpy()
    return restoration


def _modules() -> dict[str, ModuleType]:
    """The package and its parts. Each has a spec, without which `find_spec` would fail."""
    contents: dict[str, dict[str, object]] = {
        "exceptions": {"CyIpoptEvaluationError": CyIpoptEvaluationError},
        "scipy_interface": {"minimize_ipopt": minimize_ipopt},
        "ipopt_wrapper": {
            "Problem": Problem,
            "IPOPT_VERSION": VERSION,
            "INF": 10**19,
            "set_logging_level": _set_logging_level,
        },
        "version": {"__version__": _CYIPOPTS_VERSION},
    }
    package = module_from_spec(ModuleSpec("cyipopt", None, origin=__name__, is_package=True))
    modules = {"cyipopt": package}
    for part, names in contents.items():
        module = modules[f"cyipopt.{part}"] = module_from_spec(ModuleSpec(f"cyipopt.{part}", None))
        vars(module).update(names)
        vars(package).update(names, **{part: module})
    return modules


def _set_logging_level(level: int | None = None) -> None:
    """cyipopt logs each call of a callback. Nothing is logged here, at any level."""


def _tell_cvxpy() -> None:
    """It lists the installed solvers once, on import, and chooses its default from that list."""
    defines = sys.modules.get("cvxpy.reductions.solvers.defines")
    if ipopt := getattr(defines, "SOLVER_MAP_NLP", {}).get("IPOPT"):
        assert defines is not None
        others = [name for name in defines.INSTALLED_SOLVERS if name != "IPOPT"]
        defines.INSTALLED_SOLVERS[:] = others + ["IPOPT"] * ipopt.is_installed()

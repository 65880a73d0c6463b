"""What `--methods` can name, and the command that runs each."""

from __future__ import annotations

import os
import re
import shutil
import sys
from ast import literal_eval
from collections.abc import Container, Mapping
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from sr1solver import __version__
from sr1solver.bench.errors import StudyError
from sr1solver.bench.models import file_digest
from sr1solver.errors import OptionError
from sr1solver.evaluators.asl.library import NOT_INSTALLED, asl_available
from sr1solver.options import DECLARATIONS, METHODS, Options, unknown_option

PEER_GTOL = 1e-6

_NO_LIMIT = 10**9
_SCIPY = {"lbfgsb": "L-BFGS-B", "scipy-bfgs": "BFGS", "slsqp": "SLSQP"}
_SCIPY_DEFAULTS: dict[str, dict[str, float]] = {
    "lbfgsb": {"ftol": 0, "maxiter": _NO_LIMIT, "maxfun": _NO_LIMIT, "maxcor": 10, "maxls": 20},
    "scipy-bfgs": {"maxiter": _NO_LIMIT, "xrtol": 0, "c1": 1e-4, "c2": 0.9},
    "slsqp": {"ftol": 1e-10, "maxiter": _NO_LIMIT},
}
# The garbage collector is set as the `sr1` command sets it, for SciPy's methods too.
_WORKER = (
    "import gc; gc.set_threshold(100_000); from sr1solver.bench.{} import main; main(); gc.freeze()"
)
_TAKE_IPOPTS_OPTIONS = ("ipopt", "pounce")
_HOW_TO_GET = {
    "ipopt": "Ipopt is not on PATH: give its path, as in --methods sr1,/opt/ipopt/bin/ipopt"
    " (conda-forge has it as ipopt)",
    "pounce": "POUNCE is not installed: run pip install pounce-solver",
}
_SET_BY_THE_STUDY = ("method", "timelimit", "objno", "outlev", "wantsol")
_NOT_IN_A_STUDY = ("start", "jobs")


class StudySettings(NamedTuple):
    """What a study asks of all its solvers."""

    time_limit: float
    gtol: float | None = None
    evaluator: str = "auto"

    @property
    def peer_gtol(self) -> float:
        return PEER_GTOL if self.gtol is None else self.gtol


class Competitor(NamedTuple):
    label: str
    identity: str
    """The program and its version, or for an executable its digest."""
    keywords: Mapping[str, object]
    worker: str | None = None
    """The module that runs it, if it is not an executable."""
    executable: str = ""
    ours: bool = False
    needs_text: bool = False
    unconstrained_only: frozenset[str] = frozenset()
    """The keywords that a model with bounds or constraints does not get."""

    @property
    def settings(self) -> str:
        """All that a stored row must have been made with, to count as this solver's."""
        return " ".join([self.identity, *self._assignments()])

    def command(self, model: Path, sol: Path, *, constrained: bool = False) -> list[str]:
        assignments = self._assignments(self.unconstrained_only if constrained else ())
        if self.worker is None:
            return [self.executable, str(model.with_suffix("")), "-AMPL", *assignments]
        return [
            sys.executable,
            "-c",
            _WORKER.format(self.worker),
            str(model),
            str(sol),
            *assignments,
        ]

    def _assignments(self, without: Container[str] = ()) -> list[str]:
        pairs = sorted(self.keywords.items())
        return [f"{name}={value}" for name, value in pairs if name not in without]


def parse_solvers(methods: str, conditions: StudySettings) -> list[Competitor]:
    """Solvers from a list such as `sr1,sr1:gtol=1e-6:label=tight,lbfgsb,./bin/ipopt`."""
    solvers = [_parse(entry.strip(), conditions) for entry in methods.split(",") if entry.strip()]
    labels = [solver.label for solver in solvers]
    if not labels:
        raise StudyError("--methods names no method")
    for label in labels:
        if labels.count(label) > 1:
            raise StudyError(f"--methods has {label!r} twice; tell them apart with :label=NAME")
    return solvers


def _parse(entry: str, conditions: StudySettings) -> Competitor:
    name, *assignments = re.split(r":(?=[\w.]+=)", entry)  # a path may have a colon of its own
    given = dict(assignment.split("=", 1) for assignment in assignments)
    label = given.pop("label", "") or ":".join([os.path.basename(name), *assignments])
    try:
        if name in METHODS:
            return _ours(name, label, given, conditions)
        if name in _SCIPY:
            return _scipy(name, label, given, conditions)
    except OptionError as error:
        raise StudyError(f"{entry}: {error}") from None
    return _executable(name, label, given, conditions)


def _ours(name: str, label: str, given: dict[str, str], conditions: StudySettings) -> Competitor:
    for keyword in given:
        if keyword.lower() not in DECLARATIONS:  # Ipopt's could set what the study does
            raise unknown_option(keyword, DECLARATIONS, with_ipopts=False)
        if keyword.lower() in _SET_BY_THE_STUDY:
            raise OptionError(f"the study sets {keyword} itself")
        if keyword.lower() in _NOT_IN_A_STUDY:
            raise OptionError(f"{keyword} does not apply to a run of a study")
    shared = {"method": name, "timelimit": conditions.time_limit, "gtol": conditions.gtol}
    options = Options.parse({**shared, "evaluator": conditions.evaluator, **given})
    keywords = {
        keyword: getattr(options, keyword)
        for keyword, declaration in DECLARATIONS.items()
        if keyword == "method" or getattr(options, keyword) != declaration.default
    }
    _check_evaluator(options.evaluator)
    return Competitor(label, f"sr1 {__version__}", keywords, worker="worker", ours=True)


def _scipy(name: str, label: str, given: dict[str, str], conditions: StudySettings) -> Competitor:
    evaluator = Options.parse({"evaluator": given.pop("evaluator", conditions.evaluator)}).evaluator
    _check_evaluator(evaluator)
    options: dict[str, object] = {**_SCIPY_DEFAULTS[name]}
    if name != "slsqp":  # which has no test of the gradient
        options["gtol"] = conditions.peer_gtol
    for keyword, text in given.items():
        if keyword.lower() not in options:
            raise unknown_option(keyword, options, with_ipopts=False)
        options[keyword.lower()] = _number(keyword, text)
    shared = {"method": _SCIPY[name], "timelimit": conditions.time_limit, "evaluator": evaluator}
    return Competitor(label, f"SciPy {version('scipy')}", options | shared, worker="scipy_worker")


def _number(keyword: str, text: str) -> float:
    try:
        number = literal_eval(text)
    except (ValueError, SyntaxError):
        number = None
    if not isinstance(number, int | float):
        raise OptionError(f"{keyword} must be a number, not {text!r}")
    return number


def _check_evaluator(evaluator: str) -> None:
    if evaluator == "asl" and not asl_available():
        raise OptionError(NOT_INSTALLED)


def _executable(
    name: str, label: str, given: dict[str, str], conditions: StudySettings
) -> Competitor:
    path = find_executable(name)
    program = path.stem.lower()
    keywords: dict[str, object] = {}
    # `tol` bounds a scaled error, and `dual_inf_tol` the gradient itself. With bounds or
    # constraints a barrier would then stop too far inside them, so the solver keeps its own.
    tolerances = frozenset({"tol", "dual_inf_tol"})
    if program in _TAKE_IPOPTS_OPTIONS:
        keywords = dict.fromkeys(tolerances, conditions.peer_gtol)
        keywords |= {"max_cpu_time": conditions.time_limit, "max_iter": _NO_LIMIT}
    return Competitor(
        label,
        f"{path.name} sha256:{file_digest(path)[:12]}",
        keywords | given,
        executable=str(path),
        needs_text=program == "pounce",
        unconstrained_only=tolerances - set(given) if conditions.gtol is None else frozenset(),
    )


def find_executable(name: str) -> Path:
    # The `pounce` on PATH is a Python wrapper, whose start-up is not the solver's.
    package = find_spec("pounce") if name == "pounce" else None
    folder = Path(package.origin).parent / "bin" if package and package.origin else None
    found = shutil.which(os.path.expanduser(name), path=folder) or shutil.which(name)
    if found is not None:
        return Path(found).absolute()
    if name in _HOW_TO_GET:
        raise StudyError(_HOW_TO_GET[name])
    if os.path.dirname(name):
        raise StudyError(f"{name} is not an executable file")
    raise StudyError(
        f"unknown method {name!r}; choose from {', '.join([*METHODS, *_SCIPY, 'ipopt'])},"
        " or name an AMPL solver's executable, and add keywords as :keyword=value"
    )

"""Every option, declared once. Keywords, flags, Pyomo's configuration and the docs follow it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple

from sr1solver.errors import OptionError
from sr1solver.options.declaration import Declaration

METHODS = ("sr1", "auto", "sr1-paper", "sr1-plain", "bfgs", "arc", "newton", "sr1-partitioned")
COVARIANCES = ("likelihood", "squares")
EVALUATORS = ("auto", "asl", "builtin")
SCALINGS = ("auto", "user", "none")

_NEAR = 0.7  # difflib's similarity; one slip in four letters leaves 0.75


class IpoptSettings(NamedTuple):
    """What Ipopt's options ask for that none of ours does."""

    objective_factor: float = 1.0
    warm_start: bool = True
    relax_factor: float = 0.0
    relax_limit: float = 0.0
    honour_bounds: bool = True
    infinities: tuple[float, float] = (-math.inf, math.inf)
    derivative_orders: tuple[int, ...] = ()
    output_file: str | None = None
    file_outlev: int = 0
    file_append: bool = False
    idle: tuple[str, ...] = ()
    """The names of those that were given and have no effect."""


def _option(kind: type, default: Any, help: str, **limits: Any) -> Any:
    declaration = Declaration(kind, default, help, **limits)
    return field(default=default, metadata={"declaration": declaration})


@dataclass(frozen=True)
class Options:
    """Checked options. Build them with `Options.parse`."""

    method: str = _option(str, "sr1", "the algorithm", choices=METHODS)
    evaluator: str = _option(str, "auto", "what evaluates a .nl file", choices=EVALUATORS)
    tol: float = _option(float, 1e-8, "loosens or tightens the test of optimality", strict=True)
    gtol: float | None = _option(
        float, None, "stop at this projected gradient norm (default: 1e-6, and f has converged)"
    )
    feastol: float = _option(
        float, 1e-8, "the violation that a constraint may have, relative to its own size"
    )
    scaling: str = _option(str, "auto", "how variables and rows are scaled", choices=SCALINGS)
    presolve: int = _option(int, 1, "accepted, and has no effect", high=1)
    reuse: int = _option(int, 1, "0 makes Pyomo write every model anew", high=1)
    maxit: int = _option(int, 1_000_000, "iteration limit")
    maxfev: int | None = _option(int, None, "evaluation limit (default: none)", low=1)
    timelimit: float | None = _option(float, None, "time limit in seconds (default: none)")
    memory: int | None = _option(
        int, None, "steps that sr1 and auto remember (default: chosen from n)", low=1
    )
    start: str | None = _option(str, None, "start from the point and the duals in this .sol file")
    starts: int = _option(int, 1, "solve from this many starts and return the best", low=1)
    seed: int = _option(int, 0, "which further starts are chosen")
    jobs: int = _option(int, 1, "models, or starts, to solve at a time", low=1)
    diagnose: int = _option(int, 1, "0 skips the diagnosis of a failure", high=1)
    covariance: str | None = _option(
        str, None, "give standard errors, for this kind of objective", choices=COVARIANCES
    )
    observations: int | None = _option(
        int, None, "residuals, for covariance=squares (default: counted from the model)", low=1
    )
    sensitivity: tuple[str, ...] | None = _option(
        tuple, None, "give the solution's derivatives by these fixed variables and rows' limits"
    )
    objno: int = _option(int, 1, "which objective to solve, from 1; 0 for none")
    relax_integrality: int = _option(int, 0, "1 takes integer variables as continuous", high=1)
    outlev: int | None = _option(
        int,
        None,
        "0 quiet, 1 summary, 2 thinned log, 3 full log (default: 2 in a shell, else 0)",
        high=3,
    )
    wantsol: int | None = _option(
        int,
        None,
        "sum of 1 write .sol, 2 print variables, 4 print duals, 8 no summary"
        " (default: 1 in a shell, 0 in Python)",
        high=15,
    )

    gtol_is_optional: bool = field(default=False, repr=False)
    """Whether the default verdict stands in for a `gtol` that is out of reach."""
    ipopt: IpoptSettings = field(default_factory=IpoptSettings, repr=False)

    def __post_init__(self) -> None:
        if self.observations is not None and self.covariance != "squares":
            raise OptionError("observations applies only with covariance=squares")

    @property
    def analyses_solution(self) -> bool:
        """Whether more is asked for than the point, which needs the model as it was written."""
        return self.covariance is not None or self.sensitivity is not None

    @classmethod
    def parse(cls, values: Mapping[str, object]) -> Options:
        """Options from our names or Ipopt's, in any case and spelling; raises OptionError."""
        given = _converted(values)
        if given.keys() <= DECLARATIONS.keys():
            return cls(**given)
        from sr1solver.options.ipopt import option_file, translation

        if path := given.pop("option_file_name", None):
            written = option_file.read(path)
            try:
                given |= _converted(written)  # the file wins, as it does in Ipopt
            except OptionError as error:
                raise OptionError(f"in {path}: {error}") from None
        ours = {name: value for name, value in given.items() if name in DECLARATIONS}
        merged = translation.merged(ours, given, cls.tol, cls.feastol)
        return cls(**merged, ipopt=IpoptSettings(**translation.settings(given)))


DECLARATIONS: dict[str, Declaration] = {
    option.name: option.metadata["declaration"] for option in fields(Options) if option.metadata
}


def _converted(values: Mapping[str, object]) -> dict[str, Any]:
    """By their plain names, without those that are not set."""
    converted = {}
    for given, value in values.items():
        name, declaration = declared(given)
        converted[name] = None if value is None else convert(name, declaration, value)
    return {name: value for name, value in converted.items() if value is not None}


def convert(name: str, declaration: Declaration, value: object) -> Any:
    """In Ipopt's options for files an empty name means no file, not even its default one."""
    no_file = name in ("option_file_name", "output_file", "hsllib", "pardisolib") and value == ""
    return value if no_file else declaration.convert(name, value)


def lookup(given: str) -> tuple[str, Declaration] | None:
    """An option of ours or of Ipopt, with its plain name."""
    name = given.lower().removeprefix("of_")  # Pyomo's mark on those for Ipopt's option file
    if name in DECLARATIONS:
        return name, DECLARATIONS[name]
    from sr1solver.options.ipopt import names

    if name in names.DECLARATIONS:
        return name, names.DECLARATIONS[name]
    phase, _, option = name.partition(".")  # a setting for Ipopt's restoration phase alone
    in_restoration = phase == "resto" and (option == "tol" or option in names.DECLARATIONS)
    return (name, names.IDLE) if in_restoration else None


def declared(given: str, ours: Iterable[str] = DECLARATIONS) -> tuple[str, Declaration]:
    """As `lookup`, but an unknown name raises OptionError."""
    if found := lookup(given):
        return found
    raise unknown_option(given, ours)


def unknown_option(
    given: str, names: Iterable[str], prefix: str = "", *, with_ipopts: bool = True
) -> OptionError:
    """It points to the one meant, if any is near. `prefix` is such as the dashes of a flag."""
    from difflib import get_close_matches

    from sr1solver.options.ipopt.names import DECLARATIONS as IPOPTS

    name, known = given.lower().removeprefix("of_"), list(names)
    every = [*known, *IPOPTS] if with_ipopts else known
    # Ipopt's names have underscores, and ours have none.
    for candidates in (every,) if "_" in name else (known, every):
        if near := get_close_matches(name, candidates, n=1, cutoff=_NEAR):
            advice = f"did you mean '{prefix}{near[0]}'?"
            break
    else:
        choices = [prefix + each for each in known] + ["or Ipopt's"] * with_ipopts
        advice = f"choose from {', '.join(choices)}"
    return OptionError(f"unknown option {prefix + given!r}; {advice}")

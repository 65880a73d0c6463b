"""Every option, declared once. Keywords, flags, Pyomo's configuration and the docs follow it."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple

from sr1solver.errors import OptionError

METHODS = ("sr1", "auto", "sr1-paper", "sr1-plain", "bfgs", "arc", "newton", "sr1-partitioned")
COVARIANCES = ("likelihood", "squares")
EVALUATORS = ("auto", "asl", "builtin")
SCALINGS = ("auto", "user", "none")

# Pointed to and not accepted, since few mean exactly what ours do.
_IPOPT_NAMES = {
    "max_iter": "maxit",
    "max_cpu_time": "timelimit",
    "max_wall_time": "timelimit",
    "dual_inf_tol": "gtol",
    "acceptable_tol": "gtol",
    "constr_viol_tol": "feastol",
    "print_level": "outlev",
    "hessian_approximation": "method",
    "limited_memory_max_history": "memory",
    "warm_start_init_point": "start",
}
_NEAR = 0.7  # difflib's similarity; one slip in four letters leaves 0.75


class Declaration(NamedTuple):
    """An option's type, default, valid range and help. A default of None means "not set".

    Text without choices is the name of a file.
    """

    kind: type
    default: Any
    help: str
    low: float = 0
    high: float = math.inf
    choices: tuple[str, ...] = ()
    strict: bool = False
    """Whether the range leaves out its ends."""

    @property
    def names_file(self) -> bool:
        return self.kind is str and not self.choices

    @property
    def valid(self) -> str:
        """The valid values, in words."""
        if self.choices:
            return "one of " + ", ".join(self.choices)
        if self.names_file:
            return "the name of a file"
        noun = "an integer" if self.kind is int else "a number"
        if self.high < math.inf:
            return f"{noun} from {self.low:g} to {self.high:g}"
        return f"{noun} {'>' if self.strict else '>='} {self.low:g}"

    def convert(self, name: str, value: object) -> Any:
        """The option's value from a Python object, or from text as any client spells it."""
        text = str(value).strip().lower()
        if value is not None and text in self.choices:
            return text
        if text == "none":
            return self.default
        if self.names_file and text and isinstance(value, str | os.PathLike):
            return os.fspath(value)
        number = _number(text)
        left_out = self.strict and number in (self.low, self.high)
        if self.kind is not str and self.low <= number <= self.high and not left_out:
            if self.kind is float:
                return number
            if number.is_integer():
                return int(number)
        raise OptionError(f"{name} must be {self.valid}, not {value!r}")


def _number(text: str) -> float:
    try:
        return float({"true": "1", "false": "0"}.get(text, text))
    except ValueError:
        return math.nan


def _option(kind: type, default: Any, help: str, **limits: Any) -> Any:
    declaration = Declaration(kind, default, help, **limits)
    return field(default=default, metadata={"declaration": declaration})


@dataclass(frozen=True)
class Options:
    """Checked options. Build them with `Options.parse`."""

    method: str = _option(str, "sr1", "the algorithm", choices=METHODS)
    evaluator: str = _option(str, "auto", "what evaluates a .nl file", choices=EVALUATORS)
    tol: float = _option(float, 1e-8, "loosens or tightens the certificate", strict=True)
    gtol: float | None = _option(
        float, None, "stop at this projected gradient norm (default: 1e-6, and f has converged)"
    )
    feastol: float = _option(
        float, 1e-8, "the violation that a constraint may have, relative to its own size"
    )
    scaling: str = _option(str, "auto", "how variables and rows are scaled", choices=SCALINGS)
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
    covariance: str | None = _option(
        str, None, "give standard errors, for this kind of objective", choices=COVARIANCES
    )
    observations: int | None = _option(
        int, None, "residuals, for covariance=squares (default: counted from the model)", low=1
    )
    objno: int = _option(int, 1, "which objective to solve, from 1; 0 for none")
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

    def __post_init__(self) -> None:
        if self.observations is not None and self.covariance != "squares":
            raise OptionError("observations applies only with covariance=squares")

    @classmethod
    def parse(cls, values: Mapping[str, object]) -> Options:
        """Options from names in any case and values of any spelling; raises OptionError."""
        names = {given: known_name(given, DECLARATIONS) for given in values}
        return cls(
            **{
                name: DECLARATIONS[name].convert(name, values[given])
                for given, name in names.items()
            }
        )


DECLARATIONS: dict[str, Declaration] = {
    option.name: option.metadata["declaration"] for option in fields(Options)
}


def known_name(given: str, names: Iterable[str], prefix: str = "") -> str:
    """`given` as one of `names`, or an OptionError that points to the one meant, if any is near.

    `prefix` is what the user writes before a name, such as the dashes of a flag.
    """
    name, known = given.lower(), list(names)
    if name in known:
        return name
    from difflib import get_close_matches

    if (ours := _IPOPT_NAMES.get(name.replace("-", "_"))) in known:
        advice = f"that is Ipopt's name; did you mean '{prefix}{ours}'?"
    elif near := get_close_matches(name, known, n=1, cutoff=_NEAR):
        advice = f"did you mean '{prefix}{near[0]}'?"
    else:
        advice = f"choose from {', '.join(prefix + each for each in known)}"
    raise OptionError(f"unknown option {prefix + given!r}; {advice}")

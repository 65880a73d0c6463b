"""Where the starts lie, and a run from one of them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from sr1solver.methods import Callback
from sr1solver.model.budget import Budget
from sr1solver.model.stop import Stop
from sr1solver.model.workspace import Workspace
from sr1solver.options import Options
from sr1solver.problem import Problem, Start, Vector
from sr1solver.result import Result
from sr1solver.solver.sequence import run_attempts

_NO_BOUND = 1e19  # modellers write 1e20 for infinity
_REACH = np.arcsinh(10.0)  # a free variable goes up to ten sizes from its start
_BLOCK = 1 << 22  # numbers drawn at a time
_RETREATS = 10


class Job(NamedTuple):
    """`x` is None for the problem's own start. `options` has this start's share of the limits."""

    x: Vector | None
    options: Options


def sizes(problem: Problem) -> Vector:
    """The size of each variable: that of its start, or 1 where a start of 0 tells nothing."""
    return np.maximum(np.where(problem.x0 == 0, 1.0, abs(problem.x0)), abs(_centre(problem)))


def spread(problem: Problem, count: int, seed: int) -> Iterator[Vector]:
    """A Latin hypercube: even between two bounds, and otherwise densest near the start."""
    centre, size = _centre(problem), sizes(problem)
    boxed = (abs(problem.lower) < _NO_BOUND) & (abs(problem.upper) < _NO_BOUND)
    with np.errstate(over="ignore"):
        low = np.maximum(np.arcsinh((problem.lower - centre) / size), -_REACH)
        high = np.minimum(np.arcsinh((problem.upper - centre) / size), _REACH)
    lower, upper = problem.lower[boxed], problem.upper[boxed]
    for fractions in _latin_hypercube(count, centre.size, np.random.default_rng(seed)):
        x = centre + size * np.sinh(low + fractions * (high - low))
        x[boxed] = lower + fractions[boxed] * (upper - lower)
        yield np.clip(x, problem.lower, problem.upper)


def solve_from(problem: Problem, job: Job, callback: Callback) -> Result:
    """In a new workspace, since a kept ordering would make the rounding depend on `jobs`."""
    budget = Budget(job.options)
    if job.x is not None:
        start = Start(_inside_domain(problem, job.x, budget))
        problem = problem.with_limits(problem.limits._replace(start=start))
    return run_attempts(problem, [], budget, Workspace(), callback).result


def _centre(problem: Problem) -> Vector:
    return np.clip(problem.x0, problem.lower, problem.upper)


def _latin_hypercube(count: int, width: int, random: np.random.Generator) -> Iterator[Vector]:
    """Each coordinate visits each of `count` slices of [0, 1] once; in blocks, if it is large."""
    block = max(1, _BLOCK // max(1, width))
    for done in range(0, count, block):
        rows = min(block, count - done)
        slices = random.random((rows, width)).argsort(axis=0)
        yield from (slices + random.random((rows, width))) / rows


def _inside_domain(problem: Problem, x: Vector, budget: Budget) -> Vector:
    """Halve the way to the given start while the model is undefined."""
    with np.errstate(all="ignore"), suppress(Stop):  # the run then meets that limit
        for _ in range(_RETREATS):
            budget.count_evaluation()
            rows = problem.constraints.evaluate(x) if problem.constraints else ()
            if np.isfinite(np.hstack([*problem.evaluate(x), *rows])).all():
                break
            x = (x + _centre(problem)) / 2
    return x

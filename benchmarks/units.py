"""Solves small models in random units, beside L-BFGS-B, and judges the answers in their own units.

    python benchmarks/units.py FOLDER... [--seeds N]

Each folder holds .nl files without constraints, and a reference.csv. A variable is multiplied by a
power of ten from 1e-9 to 1e9, and f by one from 1e-18 to 1e18. A variable that starts at 0 keeps
its unit, because such a start says nothing of its size. The verdicts are those of sr1-bench, and
each cell is the range over the seeds.
"""

import argparse
import math
from functools import partial
from pathlib import Path

import numpy as np
import scipy.optimize
from judging import assessed_row, count_verdicts
from support import lbfgsb, print_header, print_row

from sr1solver import minimize, read_nl
from sr1solver.bench.models import find_models
from sr1solver.bench.scipy_worker import infinite_if_undefined
from sr1solver.bench.verdicts import judged, read_references

LARGEST = 100
EVALUATIONS = 50_000


def ours(function, start, bounds, method):
    return minimize(function, start, True, bounds, method=method, maxfev=EVALUATIONS)


def theirs(function, start, bounds):
    def defined(x):
        return infinite_if_undefined(*function(x))

    return lbfgsb(defined, start, bounds, maxfun=EVALUATIONS, maxiter=EVALUATIONS)


SOLVERS = {
    "sr1": partial(ours, method="sr1"),
    "auto": partial(ours, method="auto"),
    "L-BFGS-B": theirs,
}


def run(name, model, random):
    with read_nl(model.path) as problem, np.errstate(all="ignore"):
        f_factor = 10.0 ** random.integers(-18, 18, endpoint=True)
        factors = 10.0 ** (random.integers(-9, 9, model.n, endpoint=True) * (problem.x0 != 0))

        def converted(x):
            f, gradient = problem.evaluate(x / factors)
            return f * f_factor, gradient * f_factor / factors

        bounds = scipy.optimize.Bounds(problem.lower * factors, problem.upper * factors)
        found = SOLVERS[name](converted, problem.x0 * factors, bounds)
        answer = np.clip(found.x / factors, problem.lower, problem.upper)
    code = 0 if found.success else None
    return assessed_row(
        model, answer, method=name, status=found.message, code=code, time_limit=math.inf
    )


def count(name, sets, seed):
    random, rows = np.random.default_rng(seed), []
    for folder, models in sets.items():
        rows += judged((run(name, model, random) for model in models), read_references(folder))
    return count_verdicts(rows)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--seeds", type=int, default=5)
    arguments = parser.parse_args()
    sets = {
        folder: [
            model
            for model in find_models(folder)
            if not (model.refusal or model.constrained) and model.n <= LARGEST
        ]
        for folder in arguments.folders
    }
    total = sum(map(len, sets.values()))
    print_header("Solver", f"Verified of {total}", "At best", "False claims")
    for name in SOLVERS:
        counts = zip(*(count(name, sets, seed) for seed in range(arguments.seeds)), strict=True)
        cells = [" to ".join(map(str, sorted({min(each), max(each)}))) for each in counts]
        print_row(name, *cells)


if __name__ == "__main__":
    main()

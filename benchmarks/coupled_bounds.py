"""Evaluations beside L-BFGS-B's on random convex quadratics whose bounded variables are coupled.

    python benchmarks/coupled_bounds.py [--seeds N] [--sizes N...] [--default-rule]

Both solvers stop at a projected gradient of 1e-6, or ours by its default rule. L-BFGS-B often gives
up before that, and is charged only what it has spent. So there is a second ratio, of the
evaluations up to the first value within 1e-9 of the worse run's gain. A run is short if it leaves
more than 1e-6 of the better run's gain.
"""

import argparse
from statistics import geometric_mean

import numpy as np
from support import GTOL, lbfgsb, print_header, print_row

from sr1solver import minimize


def portfolio(random, size):
    """Three risk factors, a cap on each weight, and the budget as a penalty."""
    factors = random.normal(size=(size, 3)) * 0.01
    hessian = factors @ factors.T + np.diag(random.uniform(1e-4, 1e-3, size)) + 200
    return hessian, random.normal(5e-4, 4e-4, size) + 200, np.full(size, 1 / size), (0, 3 / size)


def penalties(random, size):
    """A separable quadratic with five stiff linear equations."""
    rows, inside = random.normal(size=(5, size)), random.uniform(0, 1, size)
    stiff = 1e3 * rows.T @ rows
    hessian = np.diag(random.uniform(1, 10, size)) + stiff
    return hessian, stiff @ inside + 10 * random.normal(size=size), np.full(size, 0.5), (0, 1)


def least_squares(random, size):
    """A nonnegative regression on positive, and so correlated, columns."""
    columns = random.uniform(size=(2 * size, size))
    data = columns @ random.normal(size=size).clip(0) + random.normal(size=2 * size)
    return columns.T @ columns, data @ columns, np.zeros(size), (0, np.inf)


def obstacle(random, size):
    """A string under a random load, between two walls."""
    hessian = 2 * np.eye(size) - np.eye(size, k=1) - np.eye(size, k=-1)
    return hessian, random.normal(size=size) / size**1.5 * 30, np.zeros(size), (-1, 1)


def rotated(condition):
    def model(random, size):
        rotation = np.linalg.qr(random.normal(size=(size, size)))[0]
        hessian = (rotation * np.geomspace(1, condition, size)) @ rotation.T
        return hessian, hessian @ random.normal(size=size), np.zeros(size), (-1, 1)

    return model


FAMILIES = {
    "portfolio": portfolio,
    "penalties": penalties,
    "least squares": least_squares,
    "obstacle": obstacle,
    **{f"condition 1e{power}": rotated(10.0**power) for power in (2, 4, 6)},
}


def compare(model, gtol):
    """The two ratios of evaluations, and whether our run and L-BFGS-B's were short."""
    hessian, linear, start, limits = model
    first_gradient = hessian @ start - linear
    values = []

    def function(x):
        gradient = first_gradient + hessian @ (x - start)
        values.append((first_gradient + gradient) @ (x - start) / 2)
        return values[-1], gradient

    bounds = [limits] * start.size
    ours = minimize(function, start, True, bounds, gtol=gtol, maxfev=15_000)
    count = len(values)
    theirs = lbfgsb(function, start, bounds)
    enough = (1 - 1e-6) * min(ours.fun, theirs.fun)
    reached = np.array(values) <= (1 - 1e-9) * max(ours.fun, theirs.fun)
    to_reach = (reached[:count].argmax() + 1) / (reached[count:].argmax() + 1)
    return ours.nfev / theirs.nfev, to_reach, ours.fun > enough, theirs.fun > enough


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--sizes", type=int, nargs="+", default=[10, 50, 200, 1000])
    parser.add_argument("--default-rule", action="store_true")
    arguments = parser.parse_args()
    gtol = None if arguments.default_rule else GTOL
    print_header(
        "Family", "To the end: mean, worst", "To the same f", "Short runs: ours, L-BFGS-B's"
    )
    for name, family in FAMILIES.items():
        runs = [
            compare(family(np.random.default_rng([seed, size]), size), gtol)
            for size in arguments.sizes
            for seed in range(arguments.seeds)
        ]
        *ratios, ours, theirs = zip(*runs, strict=True)
        figures = (f"{geometric_mean(each):.2f}, {max(each):.2f}" for each in ratios)
        print_row(name, *figures, f"{sum(ours)}, {sum(theirs)}")


if __name__ == "__main__":
    main()

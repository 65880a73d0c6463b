"""The cost of `sr1solver.minimize` beside L-BFGS-B as n grows from a thousand to a million.

    python benchmarks/scaling.py

Both stop at a projected gradient of 1e-6. Each run has its own process, with BLAS on one thread.
The overhead is the time outside the function, for each iteration and variable.
"""

import time

import numpy as np
from support import GTOL, apart, lbfgsb, peak_memory, print_header

from sr1solver import minimize


def rosenbrock_pairs(size):
    """The extended Rosenbrock function from its usual start, where all pairs move alike."""

    def function(x):
        first, bend = x[::2], x[1::2] - x[::2] ** 2
        gradient = np.empty(size)
        gradient[::2], gradient[1::2] = 2 * (first - 1) - 400 * first * bend, 200 * bend
        return 100 * bend @ bend + (first - 1) @ (first - 1), gradient

    return function, np.tile([-1.2, 1.0], size // 2), None


def scattered_pairs(size):
    """The same with each pair started somewhere else."""
    function, start, _ = rosenbrock_pairs(size)
    return function, start + np.random.default_rng(0).normal(0, 0.1, size), None


def denoising(size):
    """A smoothed total variation fit to a noisy signal, with x >= 0 active at many points."""
    signal = np.sin(np.arange(size) / 20) + np.random.default_rng(0).normal(0, 0.3, size)

    def function(x):
        jumps, gradient = np.diff(x), x - signal
        lengths = np.sqrt(jumps * jumps + 0.01)
        f = gradient @ gradient / 2 + lengths.sum()
        gradient[1:] += jumps / lengths
        gradient[:-1] -= jumps / lengths
        return f, gradient

    return function, np.ones(size), (np.zeros(size), np.full(size, np.inf))


def run(solver, model, size):
    import scipy.optimize

    function, start, bounds = model(size)
    bounds = bounds and scipy.optimize.Bounds(*bounds)
    inside = 0.0

    def timed(x):
        nonlocal inside
        started = time.perf_counter()
        answer = function(x)
        inside += time.perf_counter() - started
        return answer

    started = time.perf_counter()
    if solver == "sr1":
        result = minimize(timed, start, True, bounds, gtol=GTOL)
    else:
        result = lbfgsb(timed, start, bounds)
    seconds = time.perf_counter() - started
    megabytes = peak_memory() / 1e6
    gradient = function(result.x)[1]
    if bounds:
        gradient = np.clip(gradient, result.x - bounds.ub, result.x - bounds.lb)
    overhead = 1e9 * (seconds - inside) / result.nit / size
    return (
        f"| {model.__name__} | {size:,} | {solver} | {np.abs(gradient).max():.0e} | {result.nfev}"
        f" | {seconds:.3f} | {overhead:.0f} | {megabytes:.0f} |"
    )


def main():
    print_header(
        "Function", "n", "Solver", "Gradient", "Evaluations", "Seconds", "Overhead, ns", "Peak MB"
    )
    for model, largest in ((rosenbrock_pairs, 6), (scattered_pairs, 5), (denoising, 6)):
        for size in (10**power for power in range(3, largest + 1)):
            for solver in ("sr1", "L-BFGS-B"):
                print(apart(run, solver, model, size), flush=True)


if __name__ == "__main__":
    main()

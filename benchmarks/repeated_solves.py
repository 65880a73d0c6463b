"""The manual's controller and a sweep of a small model, through a Solver and through CasADi.

    python benchmarks/repeated_solves.py [--plot FILE]

CasADi's Ipopt is warm started. Times are processor milliseconds a solve, and the two take turns.
"""

import argparse
import re
import tempfile
import time
from contextlib import chdir, redirect_stdout
from pathlib import Path

import casadi as ca
import numpy as np
import pyomo.environ as pyo
from support import print_header, print_row

from sr1solver import Solver

PAGE = Path(__file__).resolve().parents[1] / "docs" / "tasks" / "repeated.md"
SWEEP = np.linspace(15, 60, 500)
TURN = 20  # solves of one side in a row, so that each has the processor's caches
WARM = {
    "print_level": 0,
    "sb": "yes",
    "warm_start_init_point": "yes",
    "mu_init": 1e-6,
    "warm_start_bound_push": 1e-8,
    "warm_start_mult_bound_push": 1e-8,
}


def by_casadi(nlp, **given):
    solver = ca.nlpsol("peer", "ipopt", nlp, {"print_time": False, "ipopt": WARM})

    def solve(value):
        answer = solver(p=value, **given)
        given.update(x0=answer["x"], lam_x0=answer["lam_x"], lam_g0=answer["lam_g"])
        return answer["f"] if solver.stats()["success"] else np.nan

    return solve


def by_solver(path, parameter):
    solver = Solver(path)

    def solve(value):
        result = solver.solve({parameter: (value, value)})
        return result.fun if result.success else np.nan

    return solve


def manual_example():
    names = {}
    with redirect_stdout(None):
        exec(re.search(r"```python\n(.*?)```", PAGE.read_text(), re.DOTALL)[1], names)
    return argparse.Namespace(**names)


def controller(example):
    now, stages = ca.SX.sym("now", 2), ca.SX.sym("stages", 3, example.STEPS)
    before = ca.horzcat(now, stages[:2, :-1])
    motion = stages[:2, :] - ca.vertcat(*example.advance(before[0, :], before[1, :], stages[2, :]))
    cost = ca.sumsqr(stages[0, :]) + 0.1 * ca.sumsqr(stages[2, :])
    lower, upper = np.tile([[-np.inf, -0.6, -1], [np.inf, np.inf, 1]], example.STEPS)
    nlp = {"x": ca.vec(stages), "p": now, "f": cost, "g": ca.vec(motion)}
    peer = by_casadi(nlp, lbx=lower, ubx=upper, lbg=0, ubg=0)
    return by_solver("oscillator.nl", "now"), peer, np.array(example.history)[:, :2]


def hock_schittkowski_71(x):
    cost = x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2]
    return cost, x[0] * x[1] * x[2] * x[3], sum(x[i] ** 2 for i in range(4))


def sweep():
    start, m = [1, 5, 5, 1], pyo.ConcreteModel()
    m.x, m.least = pyo.Var(range(4), bounds=(1, 5), initialize=dict(enumerate(start))), pyo.Var()
    cost, product, squares = hock_schittkowski_71(m.x)
    m.cost = pyo.Objective(expr=cost)
    m.product = pyo.Constraint(expr=product >= m.least)
    m.squares = pyo.Constraint(expr=squares == 40)
    m.write("sweep.nl", io_options={"symbolic_solver_labels": True})
    x, least = ca.SX.sym("x", 4), ca.SX.sym("least")
    cost, product, squares = hock_schittkowski_71(x)
    nlp = {"x": x, "p": least, "f": cost, "g": ca.vertcat(product - least, squares)}
    peer = by_casadi(nlp, x0=start, lbx=1, ubx=5, lbg=[0, 40], ubg=[np.inf, 40])
    return by_solver("sweep.nl", "least"), peer, SWEEP


def compare(name, ours, peer, values):
    times, costs = np.zeros((2, 2, len(values)))
    for first in range(0, len(values), TURN):
        for side, solve in enumerate([ours, peer]):
            for index in range(first, min(first + TURN, len(values))):
                began = time.process_time()
                costs[side, index] = solve(values[index])
                times[side, index] = 1e3 * (time.process_time() - began)
    medians, worst = np.median(times[:, 1:], axis=1), times[:, 1:].max(axis=1)
    agreed = np.isclose(*costs, rtol=1e-5, atol=1e-6).sum()
    figures = (f"{each:.2f}" for each in (*medians, medians[0] / medians[1], *worst))
    print_row(name, f"{agreed} of {len(values)}", *figures)


def plot(example, path):
    from matplotlib import pyplot

    *motion, iterations = np.array(example.history).T
    times = example.DT * np.arange(iterations.size)
    figure, (above, below) = pyplot.subplots(2, sharex=True, height_ratios=[3, 1], figsize=(7, 4))
    for values, label in zip(motion, ["position", "speed", "force"], strict=True):
        above.plot(times, values, label=label)
    above.axhline(-0.6, color="grey", linestyle=":", label="least speed")
    above.legend(frameon=False)
    below.bar(times, iterations, width=example.DT, color="grey")
    below.set(xlabel="time", ylabel="iterations")
    figure.savefig(path, dpi=100, bbox_inches="tight")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--plot", type=Path, help="draw the manual's figure in this file")
    path = parser.parse_args().plot
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        example = manual_example()
        print_header("Loop", "Same f", "Median", "CasADi's", "Ratio", "Worst", "CasADi's")
        compare("controller", *controller(example))
        compare("sweep", *sweep())
    if path:
        plot(example, path)


if __name__ == "__main__":
    main()

"""Solves one small Pyomo model many times, by each route, and prints the time of a solve.

    python benchmarks/pyomo_loop.py [--solves 1000] [--peer PATH]

The peer is an AMPL solver's executable, driven by Pyomo; by default the `ipopt` on PATH.
"""

import argparse
import os
import sysconfig
import time

import pyomo.environ as pyo
from pyomo.contrib.solver.common.factory import SolverFactory
from support import print_header, print_row

import sr1solver.pyomo  # noqa: F401
from sr1solver.bench.errors import StudyError
from sr1solver.bench.solvers import find_executable

ROUNDS = 10  # the routes take turns, so that a slow spell of the machine falls on all of them


def rosenbrock():
    model = pyo.ConcreteModel()
    model.a = pyo.Param(initialize=1.0, mutable=True)
    model.x = pyo.Var()
    model.y = pyo.Var()
    model.f = pyo.Objective(expr=(model.a - model.x) ** 2 + 100 * (model.y - model.x**2) ** 2)
    return model


def time_solves(solver, count):
    """Seconds for `count` solves, each with another parameter and from the standard start."""
    model = rosenbrock()
    started = time.perf_counter()
    for index in range(count):
        model.a = 1 + index / count
        model.x.value, model.y.value = -1.2, 1.0
        solver.solve(model)
        if abs(model.x.value - model.a.value) > 1e-4:
            raise SystemExit(f"{solver.name} missed the solution")
    return time.perf_counter() - started


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--solves", type=int, default=1000)
    parser.add_argument("--peer", default="ipopt", help="a name on PATH, or a path")
    arguments = parser.parse_args()
    each_round = max(1, arguments.solves // ROUNDS)
    try:
        peer = find_executable(arguments.peer)
    except StudyError:
        parser.error(f"{arguments.peer} is not an executable; give Ipopt's path with --peer")
    command = os.path.join(sysconfig.get_path("scripts"), "sr1")
    # Each route's solver and solves in a round. Starting Python each time is slow, and steady.
    routes = {
        peer.stem: (pyo.SolverFactory(f"asl:{peer.stem}", executable=str(peer)), each_round),
        "sr1 plugin, classic interface": (pyo.SolverFactory("sr1"), each_round),
        "sr1 plugin, pyomo.contrib.solver": (SolverFactory("sr1"), each_round),
        "sr1 executable": (pyo.SolverFactory("sr1", executable=command), max(1, each_round // 20)),
    }
    for solver, _ in routes.values():
        time_solves(solver, 1)  # imports and version probes happen once
    seconds = dict.fromkeys(routes, 0.0)
    for _ in range(ROUNDS):
        for name, (solver, count) in routes.items():
            seconds[name] += time_solves(solver, count) / (count * ROUNDS)
    print_header("Route", "Solves", "ms a solve", f"Against {peer.stem}")
    for name, (_, count) in routes.items():
        ratio = seconds[name] / seconds[peer.stem]
        print_row(name, count * ROUNDS, f"{1000 * seconds[name]:.2f}", f"{ratio:.2f}")


if __name__ == "__main__":
    main()

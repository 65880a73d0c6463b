"""Seeded models in which one conflict is planted among rows that can all hold."""

from typing import NamedTuple

import numpy as np
import pyomo.environ as pyo

import sr1solver


class Planted(NamedTuple):
    model: pyo.ConcreteModel
    conflict: set[str]


def planted(seed, rows, members=3, nonlinear=False, units=0, bound=False):
    """A cycle u[0] >= u[1] >= ... >= u[0] + a gap, or with `bound` a chain into a bound.

    Each harmless row has a variable of its own with which to give way, and shares others with the
    conflict and with other rows. Rows and variables are in units up to 10^`units` apart from 1.
    """
    random = np.random.default_rng(seed)
    size = rows + 1
    sizes = 10 ** random.uniform(-units, units, size)
    point = random.uniform(1, 2, size)
    model = pyo.ConcreteModel()
    start = sizes * random.uniform(0.5, 2.5, size)
    model.x = pyo.Var(range(size), initialize=dict(enumerate(start)))
    u = [model.x[j] / float(sizes[j]) for j in range(size)]
    model.f = pyo.Objective(expr=sum((u[j] - float(point[j])) ** 2 for j in range(size)))

    def rising(v):
        return v + v**3 / 10 if nonlinear else v

    clashing = [(rising(u[k]) - rising(u[k + 1]), 0.0, None) for k in range(members - 1)]
    bounds = set()
    if bound:
        clashing.append((rising(u[members - 1]) - 0.5 * rising(u[0]), 3.0, None))
        limit = float(f"{2 * sizes[0]:.3g}")
        model.x[0].setub(limit)
        bounds = {f"x[0] <= {limit!r}".removesuffix(".0")}
    else:
        clashing.append((rising(u[members - 1]) - rising(u[0]), random.uniform(0.1, 1), None))
    harmless = []
    for own in range(members, rows):
        first, second = (int(random.integers(max(own - 9, 0), own)) for _ in range(2))
        if random.random() < 5 / rows:
            first = int(random.integers(members))
        a, b = random.uniform(-0.5, 0.5, 2).tolist()
        curved = nonlinear and random.random() < 0.5
        body = u[own] + a * u[first] + b * (pyo.sin(u[second]) if curved else u[second])
        level = float(point[own] + a * point[first] + b * point[second])
        kinds = [(level, level), (level, None), (None, level + 0.1), (level - 1, level + 1)]
        harmless.append((body, *kinds[random.integers(4)]))
    order = random.permutation(rows).tolist()
    model.c = pyo.Constraint(range(rows))
    for place, (body, *limits) in zip(order, clashing + harmless, strict=True):
        unit = float(10 ** random.uniform(-units, units))
        low, high = (None if each is None else unit * float(each) for each in limits)
        model.c[place] = unit * body == low if low == high else (low, unit * body, high)
    return Planted(model, {f"c[{place}]" for place in order[:members]} | bounds)


def written(model, folder):
    path = folder / "model.nl"
    model.write(str(path), io_options={"symbolic_solver_labels": True})
    return path


def solve(model, folder, **options):
    return sr1solver.solve(written(model, folder), **options)

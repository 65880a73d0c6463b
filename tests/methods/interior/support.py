"""Constrained models, as Python functions and as .nl files."""

import numpy as np
import pyomo.environ as pyo
from scipy.optimize import NonlinearConstraint

import sr1solver
from tests.methods.support import differentiated

METHODS = ["sr1", "auto", "newton", "sr1-partitioned"]


def row(function, lower=-np.inf, upper=np.inf):
    return NonlinearConstraint(function, lower, upper, lambda x: differentiated(function)(x)[1])


def equal(function, value=0.0):
    return row(function, value, value)


def minimize(function, x0, *rows, **options):
    return sr1solver.minimize(differentiated(function), x0, True, constraints=rows, **options)


def model_file(folder, x0, objective, rows, bounds=(None, None), sense="minimize"):
    """`objective` and `rows` build Pyomo expressions from the list of variables."""
    model = pyo.ConcreteModel()
    model.x = pyo.Var(range(len(x0)), initialize=dict(enumerate(x0)), bounds=bounds)
    x = list(model.x.values())
    if objective:
        model.f = pyo.Objective(expr=objective(x), sense=sense)
    model.c = pyo.ConstraintList()
    for expression in rows(x):
        model.c.add(expression)
    path = folder / "model.nl"
    model.write(str(path), io_options={"symbolic_solver_labels": True})
    return path


def solve(folder, x0, objective, rows, bounds=(None, None), sense="minimize", **options):
    """The Result, and its x in the model's order."""
    path = model_file(folder, x0, objective, rows, bounds, sense)
    result = sr1solver.solve(path, **options)
    order = [int(name[2:-1]) for name in path.with_suffix(".col").read_text().split()]
    return result, result.x[np.argsort(order)]

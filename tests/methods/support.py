"""Functions with known minima, and ways to drive one part of a method by hand."""

import numpy as np
from hypothesis import strategies

from sr1solver.functions import FunctionProblem
from sr1solver.methods.quasi_newton.inverse_hessian import FullInverseHessian, Term
from sr1solver.model.budget import Budget
from sr1solver.model.objective import Objective
from sr1solver.options import Options
from sr1solver.reporting.log import Log
from sr1solver.solver import Call, Solver

generators = strategies.integers(0, 2**32).map(np.random.default_rng)


def rosenbrock(x):
    bend = x[1:] - x[:-1] ** 2
    gradient = np.zeros(x.size)
    gradient[:-1] = 2 * (x[:-1] - 1) - 400 * x[:-1] * bend
    gradient[1:] += 200 * bend
    return 100 * bend @ bend + (1 - x[:-1]) @ (1 - x[:-1]), gradient


def quadratic(hessian, centre=0.0):
    def function(x):
        gradient = hessian @ (x - centre)
        return gradient @ (x - centre) / 2, gradient

    return function


def scaled(function, factor):
    return lambda x: tuple(factor * part for part in function(x))


def in_units(function, units, factor):
    """The function of x * units, times `factor`."""

    def rescaled(z):
        f, gradient = function(z / units)
        return factor * f, factor * gradient / units

    return rescaled


def differentiated(function):
    """f with its exact gradient, by complex steps."""

    def both(x):
        steps = x + 1e-60j * np.eye(x.size)
        return function(x), np.array([function(step).imag for step in steps]) * 1e60

    return both


def symmetric(random, eigenvalues):
    rotation = np.linalg.qr(random.normal(size=(len(eigenvalues),) * 2))[0]
    return (rotation * eigenvalues) @ rotation.T


def definite(random, size):
    return symmetric(random, random.uniform(0.5, 20, size))


def as_matrix(product, size):
    return np.array([product(unit) for unit in np.eye(size)])


def stored(matrix):
    """A symmetric matrix as an inverse Hessian."""
    inverse = FullInverseHessian(len(matrix))
    values, vectors = np.linalg.eigh(matrix)
    for value, vector in zip(values, vectors.T, strict=True):
        inverse.add(Term(value - 1, vector))
    return inverse


def dense_sr1(matrix, p, y):
    u = p - matrix @ y
    return matrix + np.outer(u, u) / (u @ y)


def dense_bfgs(matrix, p, y):
    projection = np.eye(p.size) - np.outer(p, y) / (p @ y)
    return projection @ matrix @ projection.T + np.outer(p, p) / (p @ y)


def run(problem, options, callback=None):
    return Solver(problem).run(problem.instance, Call(Budget(options), Log(0), callback))


def started(function, x0, bounds=None, hess=None, **options):
    """An Objective and its first point."""
    problem = FunctionProblem(function, x0, True, bounds, hess)
    objective = Objective(problem, Budget(Options.parse(options)))
    return objective, objective.evaluate(problem.x0)

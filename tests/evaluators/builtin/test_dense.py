"""Sums of c*x and of c*x*y as matrix products, against NumPy's own."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from sr1solver.evaluators.builtin.products import Products
from tests.nl.checks import flat
from tests.nl.writer import square

N = 60
RANDOM = np.random.default_rng(0)
POINT, DATA = RANDOM.uniform(0.1, 1, N), RANDOM.normal(size=(2 * N, N))


@pytest.fixture
def rows_multiplied(monkeypatch):
    """The number of matrix rows in each evaluation that has any."""
    sizes, fill = [], Products.fill
    monkeypatch.setattr(Products, "fill", lambda *args: sizes.append(len(args[2])) or fill(*args))
    return sizes


def line(row, columns=range(N)):
    return [("*", float(row[j]), f"x{j}") for j in columns]


@pytest.mark.parametrize("as_definitions", [False, True])
def test_a_regression_is_one_product(problem_of, rows_multiplied, as_definitions):
    if as_definitions:
        defined = [(dict(enumerate(row.tolist())), 0.5) for row in DATA]
        residuals = [f"x{N + i}" for i in range(len(DATA))]
    else:
        defined, residuals = [], [("sum", 0.5, *line(row)) for row in DATA]
    objective = ("sum", *map(square, residuals))
    problem = problem_of(objective, "builtin", N, defined=defined, linear={3: 2})
    r = DATA @ POINT + 0.5
    expected = [r @ r + 2 * POINT[3], *(2 * r @ DATA + 2 * (np.arange(N) == 3))]
    assert_allclose(flat(problem, POINT), expected, 1e-11)
    assert rows_multiplied == [len(DATA)]


def test_a_quadratic_form_in_every_spelling(problem_of, rows_multiplied):
    spellings = [
        lambda c, x, y: ("*", ("*", c, x), y),
        lambda c, x, y: ("*", c, ("*", x, y)),
        lambda c, x, y: ("*", x, ("*", c, y)),
        lambda c, x, y: ("neg", ("*", ("*", x, -c), y)),
        lambda c, x, y: ("*", ("*", x, y), c),
        lambda c, x, y: ("*", x, ("*", y, c)),
    ]
    matrix = DATA[:N]
    terms = [spellings[i % 6](float(c), f"x{i}", f"x{j}") for (i, j), c in np.ndenumerate(matrix)]
    terms += [("*", "x0", "x1"), "x2", ("sin", "x3")]
    problem, x = problem_of(("sum", *terms), "builtin", N), POINT
    gradient = (matrix + matrix.T) @ x
    gradient[:4] += x[1], x[0], 1, np.cos(x[3])
    value = x @ matrix @ x + x[0] * x[1] + x[2] + np.sin(x[3])
    assert_allclose(flat(problem, x), [value, *gradient], 1e-11)
    assert rows_multiplied == [N]


def test_groups_with_their_own_columns_are_blocks(problem_of, rows_multiplied):
    """As the neurons of a layer are. A short row and a defined variable stay in the forest."""
    groups = np.arange(N).reshape(4, -1)
    terms = [("tanh", ("sum", *line(row, group))) for row in DATA for group in groups]
    terms.append(("*", f"x{N}", ("sum", "x7", ("*", 2, f"x{N}"), 1)))
    problem = problem_of(("sum", *terms), "builtin", N, defined=[({}, ("sin", "x0"))])

    def expected(x):
        layer = sum(np.tanh(DATA[:, group] @ x[group]).sum() for group in groups)
        return layer + np.sin(x[0]) * (x[7] + 2 * np.sin(x[0]) + 1)

    gradient = [expected(POINT + 1e-30j * step).imag * 1e30 for step in np.eye(N)]
    assert_allclose(flat(problem, POINT), [expected(POINT), *gradient], 1e-10)
    assert rows_multiplied == [4 * len(DATA)]


def test_a_product_that_overflows_matters_only_where_it_is_needed(problem_of, rows_multiplied):
    fit = ("sum", *[("tanh", ("sum", *line(row, range(1, N)))) for row in DATA])
    problem = problem_of(("if", (">", "x0", 0), fit, square("x0")), "builtin", N)
    huge = np.full(N - 1, 1e308)
    assert not np.isfinite(flat(problem, [1, *huge])).all()
    assert flat(problem, [-3, *huge]).tolist() == [9, -6] + [0] * (N - 1)
    assert rows_multiplied == [len(DATA)] * 2

import random

import numpy as np
import pytest
from numpy.testing import assert_allclose

from tests.nl.checks import differences
from tests.nl.generator import SMOOTH
from tests.nl.writer import square

pytestmark = pytest.mark.usefixtures("asl")


def dense(problem, x):
    rows, columns, values = problem.hessian(np.array(x, float))
    assert (rows <= columns).all()
    assert len(set(zip(rows, columns, strict=True))) == len(rows)
    matrix = np.zeros((len(x), len(x)))
    matrix[rows, columns] = matrix[columns, rows] = values
    return matrix


def smooth(choose, variables, depth):
    if depth == 0 or choose.random() < 0.2:
        return f"x{choose.randrange(variables)}"
    parts = [smooth(choose, variables, depth - 1) for _ in range(3)]
    return choose.choice(
        [
            (choose.choice(SMOOTH), ("tanh", parts[0])),
            (choose.choice("+-*"), *parts[:2]),
            ("/", parts[0], ("+", 2, square(parts[1]))),
            ("^", ("cosh", parts[0]), ("sin", parts[1])),
            ("sum", *parts),
        ]
    )


@pytest.mark.parametrize("seed", range(40))
def test_hessians_agree_with_differences_of_gradients(problem_of, seed):
    choose = random.Random(seed)
    defined = [({choose.randrange(4): 0.5}, smooth(choose, 4 + i, 2)) for i in range(seed % 3)]
    objective = ("sum", *(smooth(choose, 4 + len(defined), 3) for _ in range(3)))
    problem = problem_of(objective, "asl", 4, defined=defined, maximize=seed % 2)
    for _ in range(2):
        x = np.array([choose.uniform(-1, 1) for _ in range(4)])
        expected = differences(lambda x: problem.evaluate(x)[1], x)
        product = problem.hessian_product(x)
        assert_allclose([product(row) for row in np.eye(4)], expected, 1e-6, 1e-6)
        assert_allclose(dense(problem, x), expected, 1e-6, 1e-6)


def test_a_maximum_is_negated(problem_of):
    problem = problem_of(("*", "x0", square("x1")), "asl", maximize=True)
    assert dense(problem, (3, 5)).tolist() == [[0, -10], [-10, -6]]


def test_a_defined_variable_that_is_a_term_of_its_own_counts(problem_of):
    problem = problem_of(("+", square("x0"), "x1"), "asl", 1, defined=[({}, ("^", "x0", 4))])
    assert dense(problem, [1]).tolist() == [[14]]


def test_a_linear_objective_has_no_entries(problem_of):
    problem = problem_of(0, "asl", linear={0: 2})
    assert len(problem.hessian(problem.x0).values) == 0
    assert not problem.hessian_product(problem.x0)(np.ones(2)).any()


@pytest.mark.parametrize("expression", [("^", "x0", 1.5), ("sqrt", "x0"), ("log", "x0")])
def test_an_undefined_hessian_is_nan_and_the_process_lives(problem_of, expression):
    problem = problem_of(expression, "asl", 1)
    for _ in range(2):
        assert not np.isfinite(dense(problem, [0])).any()
        assert not np.isfinite(problem.hessian_product(np.zeros(1))(np.ones(1))).any()
    assert np.isfinite(dense(problem, [1])).all()


def test_a_product_keeps_its_point(problem_of):
    problem, x = problem_of(("^", "x0", 3), "asl", 1), np.array([2.0])
    product = problem.hessian_product(x)
    x[0] = 5
    problem.evaluate(x)
    problem.hessian(x)
    assert product(np.ones(1)).tolist() == [12]


@pytest.mark.parametrize("operator", ["div", "max", "mod", "round"])
def test_no_hessian_where_the_library_crashes_or_errs(problem_of, operator):
    problem = problem_of(("sin", (operator, "x0", 2)), "asl")
    assert problem.hessian(problem.x0) is None
    assert problem.hessian_product(problem.x0) is None

"""Models that are large, deep or irregular enough to take every path through the schedule."""

import random

import numpy as np
import pytest
from numpy.testing import assert_allclose

from sr1solver.errors import UnsupportedError
from sr1solver.evaluators.builtin.schedule import Schedule
from sr1solver.nl import read_model
from sr1solver.nl.problem.objective import extract_objective
from tests.nl.checks import flat
from tests.nl.generator import Generator
from tests.nl.writer import Model, square

N = 600
POINT = np.random.default_rng(0).uniform(0.1, 1, N)


def x(i):
    return f"x{i % N}"


def batches(tmp_path, terms):
    model = read_model(Model(N, [("sum", *terms)]).write(tmp_path))
    return len(Schedule(extract_objective(model, 0).forest, N).batches)


def test_terms_of_one_shape_share_their_batches(tmp_path):
    terms = [square(("-", x(i), ("*", 0.5 * i, x(i + 1)))) for i in range(N)]
    assert batches(tmp_path, terms) == 4


def test_batches_do_not_grow_with_the_number_of_shapes(tmp_path):
    def term(code):
        expression = x(code)
        for digit in range(6):
            expression = (("sin", "cos", "atan")[code // 3**digit % 3], expression)
        return expression

    assert batches(tmp_path, map(term, range(3**6))) <= 1 + 3 * 6


def test_every_kind_of_operand(problem_of):
    """Slices, strides, one variable throughout, gathers, short sums and sums of any length."""
    index = np.arange(N)
    shuffled = np.random.default_rng(1).integers(N, size=N)
    terms = [("*", x(i), x(shuffled[i])) for i in range(N)]
    terms += [square(("-", x(0), x(2 * i))) for i in range(N // 2)]
    terms += [("^", ("sum", x(i), 1.5, x(N - 1 - i)), 3) for i in range(N)]
    terms += [square(("sum", *map(x, range(i + 1)))) for i in range(20)]
    terms += [x(5), 2.5, ("*", ("+", 1, 2), x(7))]
    random.Random(0).shuffle(odd := terms[-30:])
    problem = problem_of(("sum", *terms[:-30], *odd), "builtin", N)

    def expected(v):
        return (
            v @ v[shuffled]
            + ((v[0] - v[::2]) ** 2).sum()
            + ((v + 1.5 + v[::-1]) ** 3).sum()
            + (v[:20].cumsum() ** 2).sum()
            + (v[5] + 2.5 + 3 * v[7])
        )

    gradient = [expected(POINT + 1e-30j * (index == i)).imag * 1e30 for i in index]
    assert_allclose(flat(problem, POINT), [expected(POINT), *gradient], rtol=1e-12)


@pytest.mark.parametrize("seed", range(6))
def test_many_copies_of_random_shapes_add_up(problem_of, seed):
    """Large batches, with defined variables, against the same terms evaluated one by one."""
    choose, copies, point = random.Random(seed), 300, POINT[:4]
    defined = [({1: 0.5}, ("sin", "x0")), ({}, ("*", "x4", "x2"))]
    shapes = {}
    while len(shapes) < 6:
        shape = Generator(choose, 6).number(3)
        alone = flat(problem_of(shape, "builtin", 4, defined=defined), point)
        if np.isfinite(alone).all():
            shapes[shape] = alone
    terms = [*shapes] * copies
    if seed % 2:
        choose.shuffle(terms)
    problem = problem_of(("sum", *terms), "builtin", 4, defined=defined)
    assert_allclose(flat(problem, point), copies * sum(shapes.values()), 1e-10, 1e-10)


def test_a_deep_chain_of_sums_suits_both_evaluators(problem_of, evaluator):
    depth, expression = 100_000, "x0"
    for i in range(depth):
        expression = ("-", "x1", expression) if i % 2 else ("+", expression, "x0")
    # Each pair of steps maps e to x1 - e - x0, so two pairs restore it.
    assert flat(problem_of(square(expression), evaluator), (3, 5)).tolist() == [9, 6, 0]


def test_a_deep_nest_needs_no_recursion(problem_of):
    expression, value, slope = "x0", 0.5, 1.0
    for _ in range(5000):
        expression, value, slope = ("sin", expression), np.sin(value), slope * np.cos(value)
    problem = problem_of(expression, "auto")
    assert problem.evaluator == "builtin"
    assert_allclose(flat(problem, (0.5, 0)), [value, slope, 0], rtol=1e-10)


def test_definitions_that_double_are_not_written_out(problem_of, evaluator):
    defined = [({}, ("*", 0.5, ("+", f"x{i + 1}", f"x{i + 1}"))) for i in range(200)]
    problem = problem_of(square("x201"), evaluator, defined=defined)
    assert flat(problem, (1, 3)).tolist() == [9, 0, 6]
    assert problem.hessian(np.ones(2)) is None


def test_a_folded_exponent_is_specialized(problem_of):
    problem = problem_of(("+", ("^", "x0", ("-", 2, 1)), ("^", "x1", ("+", 1, 2))), "builtin")
    assert flat(problem, (0, -2)).tolist() == [-8, 1, 12]


def test_a_function_without_a_library_is_refused_by_name(problem_of):
    with pytest.raises(UnsupportedError, match="'gsl_hypot' is not available: set AMPLFUNC"):
        problem_of((0, "x0", "x1"), "builtin", functions=[("gsl_hypot", 0, 2)])

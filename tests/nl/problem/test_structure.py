"""Elements and constraints, against each function evaluated whole as an objective."""

from dataclasses import replace
from math import inf
from random import Random

import numpy as np
import pytest
from numpy.testing import assert_allclose

from sr1solver.errors import UnsupportedError
from sr1solver.nl import open_problem, read_model, read_nl
from sr1solver.nl.problem import structure
from tests.nl.checks import differences, flat
from tests.nl.generator import Generator, random_model
from tests.nl.writer import Model, square


def dense(shape, rows, columns, values):
    matrix = np.zeros(shape)
    matrix[rows, columns] = values
    return matrix


def jacobian(constraints, x):
    values, entries = constraints.evaluate(np.array(x, float))
    return values, dense((len(values), len(x)), constraints.rows, constraints.columns, entries)


def element_gradient(problem, x, owner=-1):
    elements = problem.elements()
    gradients = elements.gradients(elements.inputs(x))
    gradients[elements.owners.repeat(elements.widths) != owner] = 0
    return gradients @ elements.matrix.dense()


def random_system(seed):
    random = Random(seed)
    model = random_model(random)
    generator = Generator(random, model.variables + len(model.defined))
    model.rows = [({0: 1.5, 3: -1}, 0, inf, generator.number(3)) for _ in range(3)]
    return model


def test_the_elements_sum_to_the_gradient_up_to_a_constant(tmp_path, evaluator):
    compared = 0
    for seed in range(100):
        problem = read_nl(random_model(Random(seed)).write(tmp_path), evaluator)
        points = np.random.default_rng(seed).uniform(-1, 1, (2, 4))
        whole = np.array([flat(problem, x)[1:] for x in points])
        if np.isfinite(whole).all():
            rest = whole - [element_gradient(problem, x) for x in points]
            assert_allclose(*rest, atol=1e-9 * (1 + abs(whole).max()), err_msg=f"{seed}")
            compared += 1
    assert compared > 70


@pytest.mark.parametrize("written_out", [True, False])
def test_random_systems_are_their_functions(tmp_path, evaluator, monkeypatch, written_out):
    if not written_out:
        monkeypatch.setattr(structure, "_GROWTH", 0)
        monkeypatch.setattr(structure, "_ALLOWANCE", 0)
    compared = 0
    for seed in range(60):
        model, x = random_system(seed), np.random.default_rng(seed).uniform(-1, 1, 4)
        alone = [Model(4, [row[3]], row[0], defined=model.defined) for row in model.rows]
        alone.append(replace(model, rows=[]))
        expected = np.array([flat(read_nl(each.write(tmp_path), evaluator), x) for each in alone])
        if np.isfinite(expected).all():
            problem = open_problem(read_model(model.write(tmp_path)), evaluator, fold_rows=False)
            found = np.vstack([np.column_stack(jacobian(problem.constraints, x)), flat(problem, x)])
            assert_allclose(found, expected, 1e-9, 1e-9, err_msg=f"{seed}")
            compared += 1
    assert compared > 35


LINE = ("sum", "x0", ("*", 2, "x1"), ("neg", "x2"), 1)


@pytest.mark.parametrize(
    ("objective", "widths"),
    [
        (("-", ("/", ("+", ("sin", "x0"), ("cos", "x1")), 3), ("*", "x2", 4)), [1, 1]),
        (("*", ("sqrt", 2), ("+", ("*", "x0", "x1"), square("x2"))), [1, 2]),
        (("*", ("sin", LINE), ("exp", LINE)), [1]),
        (square(("+", LINE, ("^", "x1", 3))), [2]),
        (("*", ("*", ("+", "x0", "x1"), ("-", "x0", "x1")), ("+", "x0", 1)), [2]),
        (("sum", ("*", "x0", "x1"), ("/", "x1", "x0"), square("x0")), [1, 2]),
        (LINE, []),
    ],
)
def test_elements_are_narrow(problem_of, objective, widths):
    assert problem_of(objective, "builtin", 3).elements().widths.tolist() == widths


def test_elements_are_found_through_defined_variables(problem_of):
    defined = [({0: 1, 1: -1}, 0), ({}, ("+", square("x3"), ("exp", "x2")))]
    elements = problem_of(("*", 2, "x4"), "builtin", 3, defined=defined).elements()
    assert elements.inputs(np.array([5.0, 1, 0])).tolist() == [4, 0]
    assert elements.gradients(np.array([4.0, 0])).tolist() == [16, 2]


def recursion(steps, controls):
    """Each state uses the last one twice, so that written out it would double with each step."""
    states = ["x0", *(f"x{controls + step}" for step in range(steps))]
    defined = [
        ({step % controls: 0.1}, ("+", ("*", 0.5, last), ("*", 0.4, ("sin", last))))
        for step, last in enumerate(states[:-1])
    ]
    return defined, states[1:]


@pytest.mark.parametrize(("controls", "limited"), [(2, 60), (30, 2)])
def test_a_deep_recursion_has_a_jacobian_by_the_chain_rule(tmp_path, evaluator, controls, limited):
    defined, states = recursion(60, controls)
    rows = [({1: 1}, 0, 1, square(state)) for state in states[-limited:]]
    path = Model(controls, [states[-1]], rows=rows, defined=defined).write(tmp_path)
    problem, x = read_nl(path, evaluator, constraints=True), np.linspace(0.5, 1, controls)
    assert problem.elements() is None
    values, matrix = jacobian(problem.constraints, x)
    assert values[-1] == pytest.approx(problem.evaluate(x)[0] ** 2 + x[1])
    expected = differences(lambda x: problem.constraints.evaluate(x)[0], x).T
    assert_allclose(matrix, expected, atol=1e-8)


MIXED = Model(
    3,
    [("log", "x2")],
    rows=[
        ({0: 0, 1: 1}, 1, 1, ("*", "x0", ("exp", "x1"))),
        ({0: 2}, 1, inf, 0),
        ({2: 0}, -inf, inf, ("log", ("neg", "x2"))),
        ({1: 1, 2: 0}, -inf, 4, ("/", ("-", "x2", 1), 2)),
        ({0: 0, 2: 0}, 0, 9, ("+", ("sqrt", "x0"), square(("+", "x0", "x2")))),
    ],
)


def test_bounds_and_free_rows_are_not_constraints(tmp_path, evaluator):
    path = MIXED.write(tmp_path)
    problem = read_nl(path, evaluator, constraints=True)
    rows = problem.constraints
    assert (problem.evaluator, problem.lower[0]) == (evaluator, 0.5)
    assert (rows.lower.tolist(), rows.upper.tolist()) == ([1, -inf, 0], [1, 4, 9])
    assert rows.linear.tolist() == [False, True, False]
    values, matrix = jacobian(rows, [4, 0, 1])
    assert values.tolist() == [4, 0, 27]
    assert matrix.tolist() == [[1, 5, 0], [0, 1, 0.5], [10.25, 0, 10]]
    assert element_gradient(problem, np.array([4.0, 0, 1]), 2).tolist() == [10.25, 0, 10]
    assert rows.name(1) == "constraint 4"
    with pytest.raises(UnsupportedError, match="constraints=True"):
        read_nl(path, evaluator)


def test_an_undefined_row_leaves_the_objective_defined(tmp_path, evaluator):
    problem = read_nl(MIXED.write(tmp_path), evaluator, constraints=True)
    assert not np.isfinite(jacobian(problem.constraints, [-1, 0, 1])[0]).all()
    assert flat(problem, [-1, 0, 1]).tolist() == [0, 0, 0, 1]


@pytest.mark.usefixtures("asl")
def test_the_hessian_of_weighted_rows(tmp_path):
    path, x, weights = MIXED.write(tmp_path), np.array([4, 0.5, 2]), np.array([2, 7, -3.0])
    problem = read_nl(path, constraints=True)
    rows = problem.constraints
    expected = differences(lambda x: weights @ jacobian(rows, x)[1], x)
    assert_allclose(dense((3, 3), *rows.hessian(x, weights)), np.triu(expected), atol=1e-7)
    assert dense((3, 3), *problem.hessian(x))[2, 2] == -0.25
    assert read_nl(path, "builtin", constraints=True).constraints.hessian(x, weights) is None


@pytest.mark.usefixtures("asl")
def test_the_evaluators_agree_on_the_public_constrained_models(model_sets):
    for path in sorted((model_sets / "constrained").glob("*.nl")):
        model, found = read_model(path), []
        for name in ("asl", "builtin"):
            with open_problem(model, name, fold_rows=False) as problem:
                x = np.clip(model.x0 + 0.01, problem.lower, problem.upper)
                found.append(np.hstack([*problem.constraints.evaluate(x), problem.evaluate(x)[0]]))
        assert_allclose(*found, 1e-9, 1e-9, err_msg=path.name)


def test_an_undefined_element_spoils_no_other(problem_of, evaluator):
    elements = problem_of(("+", ("log", "x0"), square("x1")), evaluator).elements()
    assert_allclose(elements.gradients(np.array([-1.0, 3])), [np.nan, 6])


@pytest.mark.parametrize("limited", [1, 3])
def test_a_deep_definition_may_be_undefined_in_a_branch_not_taken(tmp_path, evaluator, limited):
    defined, states = recursion(60, 2)
    defined.append(({}, ("sqrt", ("neg", square(states[-1])))))
    rows = [({}, 0, 1, ("if", (">", "x0", 0), square("x1"), "x62"))] * limited
    path = Model(2, rows=rows, defined=defined).write(tmp_path)
    values, matrix = jacobian(read_nl(path, evaluator, constraints=True).constraints, [1, 3])
    assert (values.tolist(), matrix.tolist()) == ([9] * limited, [[0, 6]] * limited)

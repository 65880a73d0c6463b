"""The reduced Problem is the model, seen through the substitution."""

import numpy as np
import pyomo.environ as pyo
import pytest
from pytest import approx
from scipy import sparse
from scipy.optimize import LinearConstraint

from sr1solver import read_nl
from sr1solver.functions.problem import FunctionProblem
from sr1solver.presolve.reduced import ReducedProblem
from sr1solver.presolve.reduction import Reduction
from sr1solver.problem import ScalingFactors, SparseHessian
from tests.methods.interior.support import model_file


def reduce(problem):
    reduction = Reduction(problem, problem.constraints, problem.constraints.affine(), 1e-8)
    with np.errstate(all="ignore"):
        reduction.run()
        return ReducedProblem(problem, problem.constraints, reduction)


def linear(x0, matrix, lower, upper, bounds=None, **given):
    rows = LinearConstraint(matrix, lower, upper)
    return FunctionProblem(lambda x: (x @ x, 2 * x), x0, True, bounds, constraints=rows, **given)


@pytest.mark.parametrize("kind", [np.array, sparse.csr_array])
def test_a_given_hessian_is_carried_over(kind):
    hessian = np.arange(16.0).reshape(4, 4) + np.arange(16.0).reshape(4, 4).T
    bounds = [(None, None)] * 3 + [(2, 2)]
    whole = linear([4, -2, 1, 2], [[1, 2, 0, 0]], 0, 0, bounds, hess=lambda _: kind(hessian))
    reduced = reduce(whole)
    basis = np.column_stack([reduced.map.direction(unit) for unit in np.eye(2)])
    expected, found = basis.T @ hessian @ basis, reduced.hessian(reduced.x0)
    assert reduced.hessian_product(reduced.x0)(np.ones(2)) == approx(expected.sum(axis=1))
    if isinstance(found, SparseHessian):
        found, expected = sparse.coo_array((found.values, found[:2])).toarray(), np.triu(expected)
    assert found == approx(expected)


def test_elements_and_names_follow_their_rows_and_variables(tmp_path):
    def rows(x):
        return x[0] == 2 * x[1] + 1, pyo.exp(x[0] * x[2]) + x[1] <= 9

    path = model_file(tmp_path, [3, 1, 0.5], lambda x: (x[0] - x[1] + x[2]) ** 4, rows)
    with read_nl(path, constraints=True) as whole:
        reduced = reduce(whole)
        elements, z, step = reduced.elements(), reduced.x0, np.array([0.1, 0.3])
        matrix = sparse.coo_array((elements.matrix.values, elements.matrix[:2]))
        assert elements.inputs(z + step) - elements.inputs(z) == approx(matrix @ step)
        assert sorted(elements.owners) == [-1, 0]
        assert {reduced.name(0), reduced.name(1)} == {"x[1]", "x[2]"}
        assert reduced.constraints.name(0) == "c[2]" and not reduced.constraints.linear.any()


def test_a_long_chain_becomes_one_variable_and_keeps_its_start():
    size = 3000
    matrix = sparse.diags([1.0, -1.0], offsets=[0, 1], shape=(size - 1, size))
    start = 5.0 + np.arange(size)
    reduced = reduce(linear(start, matrix, -1, -1))
    assert reduced.constraints is None and reduced.x0.size == 1
    assert (reduced.expand(reduced.x0) == start).all()


def test_a_start_outweighs_the_lack_of_one():
    reduced = reduce(linear([300, 0], [[1, -1]], 0, 0))
    assert reduced.expand(reduced.x0) == approx([300, 300])


def test_an_extreme_ratio_is_left_alone_even_if_it_is_a_product():
    assert reduce(linear([1, 1], [[1, -1e9]], 0, 0)).x0.size == 2
    chain = np.eye(5)[:-1] - 1e4 * np.eye(5)[1:]
    scales = np.abs(reduce(linear(np.ones(5), chain, 0, 0)).map.scales)
    assert scales.min() >= 1e-6 and scales.max() <= 1e6 and (scales != 1).any()


def test_a_trace_is_not_computed_from_the_bulk():
    for start in [1e-13, 1], [1, 1e-13]:
        reduced = reduce(linear(start, [[1, 1]], 1, 1))
        assert reduced.variables.tolist() == [np.argmin(start)]


def test_scaling_factors_and_duals_pass_to_what_is_left():
    matrix = [[1, -100, 0, 0], [0, 1, 1, 1], [0, 2, 2, 2]]
    whole = linear([100, 0.5, 1, 1], matrix, [0, 3, 6], [0, 3, 6])
    whole.scaling_factors = ScalingFactors(np.array([0.02, np.nan, 3, 4]), np.arange(1.0, 4), 5.0)
    whole.constraints.duals0 = np.array([9, 0.4, 0.8])
    reduced = reduce(whole)
    variables, rows, objective = reduced.scaling_factors
    assert variables == approx([2, 3, 4]) and rows == approx([2]) and objective == 5
    assert reduced.constraints.duals0 == approx([2])

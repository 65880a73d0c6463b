"""Large models given as functions cost what their sparsity allows, counted in calls."""

import numpy as np
import pytest
from scipy import sparse
from scipy.optimize import NonlinearConstraint, OptimizeWarning

import sr1solver
from sr1solver.derivatives.sparsity import colour_columns, find_pattern, pairs_in_rows
from tests.functions.large_models import MODELS, discs


def solve(name, size, jacobian, **options):
    calls = []
    result = sr1solver.minimize(**MODELS[name](size).arguments(jacobian, calls), **options)
    assert result.success, result.message
    return result, len(calls)


@pytest.mark.parametrize("name", MODELS)
def test_every_form_of_the_jacobian_gives_one_answer(name):
    exact, _ = solve(name, 240, "sparse")
    assert exact.nit < 40
    for jacobian in "dense", "pattern", "none":
        assert solve(name, 240, jacobian)[0].fun == pytest.approx(exact.fun, rel=1e-6)


@pytest.mark.parametrize("jacobian", ["sparse", "pattern", "none"])
@pytest.mark.parametrize("name", ["discs", "budget", "band", "low rank", "softmax"])
def test_the_calls_do_not_grow_with_the_size(name, jacobian):
    assert solve(name, 4000, jacobian)[1] < (100 if jacobian == "sparse" else 1000)


def test_the_chain_is_a_catenary():
    assert solve("chain", 600, "sparse")[0].x.min() == pytest.approx(-0.79639, abs=1e-4)


def test_a_pattern_that_lacks_entries_is_completed_with_a_warning():
    model = discs(200)
    rows = model.rows[0]
    half = sparse.kron(sparse.eye(100), np.array([[1.0, 0.0]]), format="csr")
    half.eliminate_zeros()
    given = NonlinearConstraint(rows.fun, rows.lower, rows.upper, finite_diff_jac_sparsity=half)
    with pytest.warns(OptimizeWarning, match=r"leaves out entries, such as \(0, 1\)"):
        result = sr1solver.minimize(model.fun, model.x0 + 0.1, jac=True, constraints=given)
    assert result.fun == pytest.approx(solve("discs", 200, "sparse")[0].fun, rel=1e-6)


def test_a_pattern_of_the_wrong_shape_is_named():
    rows = NonlinearConstraint(np.square, 0, 1, finite_diff_jac_sparsity=np.eye(3))
    with pytest.raises(ValueError, match=r"finite_diff_jac_sparsity .* shape \(2, 2\)"):
        sr1solver.minimize(np.sum, [0.5, 0.5], constraints=rows)


@pytest.mark.parametrize(("method", "used"), [("sr1", False), ("auto", True), ("newton", True)])
def test_a_constraint_s_hessian_is_used_by_the_methods_that_want_one(method, used):
    model, calls = discs(200), []
    rows = model.rows[0]

    def hessian(x, weights):
        calls.append(None)
        return sparse.diags(2 * weights.repeat(2))

    given = NonlinearConstraint(rows.fun, rows.lower, rows.upper, rows.jac, hessian)
    result = sr1solver.minimize(model.fun, model.x0, jac=True, constraints=given, method=method)
    assert result.success and bool(calls) == used


@pytest.mark.parametrize("seed", range(3))
def test_a_pattern_is_found_and_coloured(seed):
    pattern = np.random.default_rng(seed).random((300, 500)) < 0.006
    keys, long = find_pattern(lambda moved: pattern @ moved, np.ones(300, bool), 500, 0)
    assert np.array_equal(keys, np.flatnonzero(pattern)) and not long.any()
    rows, columns = np.nonzero(pattern)
    colours = colour_columns(rows, columns, 500)
    assert len(set(zip(rows, colours[columns], strict=True))) == rows.size and colours.max() < 15
    assert np.array_equal(pairs_in_rows(rows, columns, 500), np.flatnonzero(pattern.T @ pattern))

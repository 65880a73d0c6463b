"""Each kind of constrained model reaches its known solution."""

import numpy as np
import pytest
from hypothesis import given, settings
from pytest import approx
from scipy import sparse
from scipy.optimize import LinearConstraint, linprog

import sr1solver
from tests.methods.interior.support import METHODS, equal, minimize, row, solve
from tests.methods.support import definite, generators, quadratic


def hs71(x):
    return x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2]


def product(x):
    return x[0] * x[1] * x[2] * x[3]


def squares(x):
    return sum(each**2 for each in x)


@pytest.mark.parametrize("method", METHODS)
def test_hock_and_schittkowski_71_from_a_file(tmp_path, evaluator, method):
    def rows(x):
        return product(x) >= 25, squares(x) == 40

    result, x = solve(
        tmp_path, [1, 5, 5, 1], hs71, rows, (1, 5), method=method, evaluator=evaluator
    )
    assert result.success and result.feasible
    assert result.fun == approx(17.0140173)
    assert x == approx([1, 4.7429996, 3.8211500, 1.3794083], abs=1e-5)
    assert result.duals == approx([0.55229366, -0.16146856], abs=1e-5)
    assert (result.nhev > 0) == (method == "newton" and evaluator == "asl")


@pytest.mark.parametrize("method", METHODS)
def test_hock_and_schittkowski_71_from_functions(method):
    rows = row(product, 25), equal(squares, 40)
    result = minimize(hs71, [1, 5, 5, 1], *rows, bounds=[(1, 5)] * 4, method=method)
    assert result.success and result.fun == approx(17.0140173)
    assert result.bound_multipliers == approx([1.08787121, 0, 0, 0], abs=1e-5)


def test_no_derivatives_are_needed():
    rows = {"type": "ineq", "fun": lambda x: product(x) - 25}
    rows = rows, {"type": "eq", "fun": lambda x: squares(x) - 40}
    result = sr1solver.minimize(hs71, [1, 5, 5, 1], bounds=[(1, 5)] * 4, constraints=rows)
    assert result.success and result.fun == approx(17.0140173)


@pytest.mark.parametrize("factor", [1e-20, 1e-10, 1, 1e10, 1e20])
def test_a_row_is_enforced_in_any_units(factor):
    result = minimize(squares, [0, 0], row(lambda x: factor * (x[0] + x[1]), 2 * factor))
    assert result.success and result.x == approx([1, 1])
    assert result.duals * factor == approx([2], rel=1e-5)


@pytest.mark.parametrize("factor", [1e-12, 1e12])
def test_the_objective_may_have_any_units(factor):
    result = minimize(lambda x: factor * (x[0] + x[1]), [0.3, 0], row(squares, upper=2))
    assert result.success and result.x == approx([-1, -1])


def test_a_square_system_without_an_objective(tmp_path):
    result, x = solve(tmp_path, [3, 1], None, lambda x: (squares(x) == 25, x[0] * x[1] == 12))
    assert result.success and x == approx([4, 3])
    assert not result.duals.any()


def test_dependent_rows_and_more_of_them_than_variables():
    rows = [equal(lambda x, k=k: k * (x[0] + x[1]), 2 * k) for k in (1, 2, 3)]
    result = minimize(lambda x: (x[0] - 3) ** 2 + x[1] ** 2, [0, 0], *rows)
    assert result.success and result.x == approx([2.5, -0.5])
    assert result.duals @ [1, 2, 3] == approx(-1)


@pytest.mark.parametrize("method", METHODS)
def test_a_jacobian_that_vanishes_at_the_start(method):
    result = minimize(lambda x: x[0] ** 2 + 2 * x[1] ** 2, [0, 0], equal(squares, 1), method=method)
    assert result.success and np.abs(result.x) == approx([1, 0], abs=1e-5)


def test_a_maximum_along_the_constraint_is_left():
    result = minimize(lambda x: x[0] + x[1], [1, 1], equal(squares, 2))
    assert result.success and result.x == approx([-1, -1])


def test_a_saddle_point_without_curvature_is_left():
    tie = equal(lambda x: x[0] - x[1])
    result = minimize(lambda x: (x[0] * x[1] * x[2] - 2) ** 2, [0, 0, 0], tie)
    assert result.success and result.fun < 1e-10


@pytest.mark.filterwarnings("ignore::RuntimeWarning")  # log 0, on the bound
def test_no_point_beyond_a_bound_is_evaluated():
    def entropy(x):
        assert (x.real >= 0).all()
        return x @ np.log(x) + 30 * x[0]

    result = minimize(entropy, [0, 5, -1], equal(np.sum, 1), bounds=[(0, None)] * 3)
    assert result.success and result.x == approx([0, 0.5, 0.5], abs=1e-6)


@settings(max_examples=20)
@given(generators)
def test_a_linear_program_and_its_duals_agree_with_highs(random):
    matrix, costs = random.normal(size=(6, 9)), random.normal(size=9)
    limits = matrix @ random.uniform(size=9) + random.uniform(size=6)
    peer = linprog(costs, matrix, limits, bounds=(0, 3))
    rows = LinearConstraint(matrix, ub=limits)
    result = minimize(lambda x: costs @ x, np.zeros(9), rows, bounds=[(0, 3)] * 9)
    assert result.success and result.fun == approx(peer.fun, abs=1e-5)
    assert result.duals == approx(peer.ineqlin.marginals, abs=1e-4)


@settings(max_examples=20)
@given(generators)
def test_a_quadratic_program_in_random_units_reaches_its_solution(random):
    hessian, matrix, limits = definite(random, 6), random.normal(size=(3, 6)), random.normal(size=3)
    system = np.block([[hessian, matrix.T], [matrix, np.zeros((3, 3))]])
    solution = np.linalg.solve(system, np.append(np.zeros(6), limits))[:6]
    units, weights = 10 ** random.uniform(-4, 4, 6), 10 ** random.uniform(-8, 8, 3)
    function = quadratic(10 ** random.uniform(-6, 6) * hessian / np.outer(units, units))
    rows = LinearConstraint(weights[:, None] * matrix / units, weights * limits, weights * limits)
    result = sr1solver.minimize(function, units * random.normal(size=6), True, constraints=rows)
    assert result.success and result.x / units == approx(solution, abs=1e-4)


@pytest.mark.parametrize(("sense", "sign"), [("minimize", 1), ("maximize", -1)])
def test_a_dual_is_the_rate_at_which_the_optimum_changes(tmp_path, sense, sign):
    def optimum(radius=2.0, total=1.0):
        def rows(x):
            return squares(x) <= radius, x[0] + x[1] + x[2] == total, x[0] * x[1] >= -50

        return solve(tmp_path, [0] * 3, lambda x: sign * (x[0] - 2 * x[1]), rows, sense=sense)[0]

    result = optimum()
    names = (tmp_path / "model.row").read_text().split()
    duals = dict(zip(names, result.duals, strict=False))
    assert duals["c[1]"] == approx((optimum(radius=2.001).fun - result.fun) / 0.001, rel=1e-3)
    assert duals["c[2]"] == approx((optimum(total=1.001).fun - result.fun) / 0.001, rel=1e-2)
    assert duals["c[3]"] == 0


def test_a_dense_row_in_a_large_sparse_model(tmp_path):
    def objective(x):
        return sum((each - index % 2) ** 2 for index, each in enumerate(x))

    result, x = solve(tmp_path, [0] * 3000, objective, lambda x: [sum(x) == 750], (0, None))
    assert result.success and result.method == "sr1-partitioned"
    assert x == approx(np.arange(3000) % 2 / 2, abs=1e-5)


def test_a_large_python_function_needs_no_dense_matrix():
    size = 20_000
    weights = np.linspace(1, 100, size)

    def function(x):
        coupling = 0.2 * (x - np.roll(x, 1))
        gradient = 2 * weights * x + 2 * (coupling - np.roll(coupling, -1))
        return x @ gradient / 2, gradient

    total = LinearConstraint(sparse.csr_array(np.ones((1, size))), size, size)
    result = sr1solver.minimize(function, np.zeros(size), True, constraints=total)
    assert result.success and result.x.sum() == approx(size)
    assert result.jac == approx(result.duals[0], rel=1e-5)


def test_a_warm_start_takes_fewer_iterations():
    def run(limit, **options):
        rows = row(product, limit), equal(squares, 40)
        return minimize(hs71, [1, 5, 5, 1], *rows, bounds=[(1, 5)] * 4, **options)

    earlier, cold = run(25), run(25.1)
    warm = run(25.1, start=earlier)
    assert warm.success and warm.fun == approx(cold.fun) and warm.nit < cold.nit
    assert run(25, start=earlier).nit == 0


@pytest.mark.parametrize("seed", range(4))
def test_a_model_with_no_objective_ends_at_a_feasible_point_near_its_start(tmp_path, seed):
    """The barrier's centre is far away, since the variables have no upper bounds."""
    x0 = np.random.default_rng(seed).uniform(1, 2, 4).tolist()

    def rows(x):
        return x[0] * x[1] == 2 * x[2] * x[3], x[0] ** 2 >= 3 * x[2]

    result, x = solve(tmp_path, x0, None, rows, bounds=(0, None))
    assert result.success and x[0] * x[1] == approx(2 * x[2] * x[3]) and x.max() < 10

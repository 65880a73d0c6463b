"""No guess at a size, and no large f, lets a point pass that is not a minimum."""

import numpy as np
import pyomo.environ as pyo
import pytest
from pytest import approx
from scipy.optimize import LinearConstraint

import sr1solver
from sr1solver import Status
from tests.methods.interior.support import minimize, model_file, row, solve
from tests.methods.support import differentiated, rosenbrock


def disc(x):
    return x[0] ** 2 + x[1] ** 2


@pytest.mark.parametrize("zero", [1e-12, 3e-17, -1e-30])
def test_a_start_that_is_a_rounded_zero_is_no_size(zero):
    result = minimize(lambda x: (x[0] - 2) ** 2 + (x[1] - 1) ** 2, [zero, 1], row(disc, upper=50))
    assert result.success and result.x == approx([2, 1])


def test_a_plant_at_rest_follows_a_new_target(tmp_path):
    def run(start):
        def tank(x):
            return [x[0] == 0.4 * x[3], *(x[k + 1] == 0.7 * x[k] + 0.4 * x[4 + k] for k in (0, 1))]

        def cost(x):
            return sum((level - 2) ** 2 for level in x[:3]) + 0.1 * sum(u**2 for u in x[3:])

        return solve(tmp_path, [start] * 6, cost, tank, (-9, 9))

    (cold, x), (warm, y) = run(0), run(2e-24)
    assert cold.success and warm.success and y == approx(x) and x[3] > 1


@pytest.mark.parametrize("fixed", [0, 1e9, -1e12])
def test_a_fixed_cost_leaves_a_linear_program_as_it_is(tmp_path, fixed):
    def cost(x):
        return fixed - 0.05 * x[0] - 0.04 * x[1]

    result, x = solve(tmp_path, [0, 0], cost, lambda x: [x[0] + 2 * x[1] <= 4e5], (0, None))
    assert result.success and x == approx([4e5, 0]) and result.duals == approx([-0.05])


@pytest.mark.parametrize("constrained", [False, True])
@pytest.mark.parametrize(("factor", "fixed"), [(1, 1e9), (1e-7, 1), (1e-15, 0)])
def test_a_fixed_cost_leaves_a_valley_as_it_is(constrained, factor, fixed):
    def cost(x):
        f, gradient = rosenbrock(x)
        return fixed + factor * f, factor * gradient

    rows = [row(disc, upper=30)] * constrained
    result = sr1solver.minimize(cost, [-1.2, 1], True, constraints=rows)
    assert result.success and result.x == approx([1, 1], abs=1e-5)


def test_a_fixed_cost_hides_no_saddle(tmp_path):
    result, x = solve(
        tmp_path, [0, 0], lambda x: 1e9 - x[0] * x[1], lambda x: [sum(x) <= 6], (0, 9)
    )
    assert result.success and x == approx([3, 3])


@pytest.mark.parametrize("weight", [1e4, 1e8])
def test_a_heavy_part_does_not_hide_a_light_one(tmp_path, weight):
    def cost(x):
        return (
            weight * ((x[0] - 3) ** 2 + (x[1] - 4) ** 2)
            + 50 * (x[3] - x[2] ** 2) ** 2
            + (x[2] - 1) ** 2
        )

    result, x = solve(tmp_path, [1, 1, -1, 1], cost, lambda x: [disc(x) <= 1])
    assert result.success and x == approx([0.6, 0.8, 1, 1], abs=1e-4)


def test_a_heavy_part_does_not_hide_a_saddle(tmp_path):
    def cost(x):
        return 1e7 * ((x[0] - 3) ** 2 + (x[1] - 4) ** 2) + (x[2] - 500) * (x[3] - 500)

    def rows(x):
        return disc(x) <= 1, x[2] + x[3] == 1000, pyo.inequality(-1, x[2] - x[3], 1)

    result, x = solve(tmp_path, [1, 1, 500, 500], cost, rows)
    assert result.success and sorted(x[2:]) == approx([499.5, 500.5])


@pytest.mark.parametrize("constrained", [False, True])
@pytest.mark.parametrize("origin", [0, 300, 5000])
def test_a_saddle_is_left_wherever_the_origin_is(constrained, origin):
    def cost(x):
        u = x - origin
        return 3 * u[0] ** 2 - 2 * u[1] ** 2 + u[1] ** 4

    result = minimize(cost, [origin] * 2, *[row(sum, upper=2 * origin + 40)] * constrained)
    assert result.success and result.fun == approx(-1)


def test_a_point_of_inflection_on_a_curved_row_is_passed(tmp_path):
    def cost(x):
        return x[0] ** 3 + x[0] ** 4 + (x[1] - x[0] ** 2) ** 2

    result, x = solve(tmp_path, [1, 1], cost, lambda x: [x[1] == x[0] ** 2])
    assert result.success and x[0] == approx(-0.75)


def test_a_row_of_tiny_terms_holds_beside_them(tmp_path):
    result, x = solve(tmp_path, [0], lambda x: x[0], lambda x: [pyo.exp(x[0]) >= 1e-15], (-60, 0))
    assert result.success and x == approx([np.log(1e-15)])


def test_a_trace_species_has_its_own_digits(tmp_path):
    energies = np.array([0.0, 0.5, 35.0, 60.0])

    def gibbs(x):
        return sum(n * (g + pyo.log(n)) for n, g in zip(x, energies, strict=True))

    result, x = solve(tmp_path, [0.25] * 4, gibbs, lambda x: [sum(x) == 1], (0, None))
    assert result.success and x == approx(
        np.exp(-energies) / np.exp(-energies).sum(), rel=1e-3, abs=0
    )


def test_a_square_root_still_ends_at_its_bound(tmp_path):
    def cost(x):
        return pyo.sqrt(x[0]) + (x[1] - 3) ** 2

    result, x = solve(tmp_path, [0.1, 1], cost, lambda x: [sum(x) <= 9], (0, None))
    assert result.success and x == approx([0, 3], abs=1e-6)


def test_a_slope_outside_the_krylov_space_counts():
    random = np.random.default_rng(0)
    design = random.normal(size=(60, 40)) * np.logspace(0, -3, 40)
    answer = random.uniform(1, 2, 40)

    def cost(x):
        residuals = design @ (x - answer)
        return 1 + 1e-7 * residuals @ residuals, 2e-7 * residuals @ design

    result = sr1solver.minimize(cost, np.zeros(40), True)
    assert result.success and result.x == approx(answer, abs=1e-2)


def test_the_duals_returned_are_those_that_passed(model_sets):
    path = model_sets / "hard" / "bc7.nl"
    result = sr1solver.solve(path)
    assert result.success and result.gradient_norm < 1e-5 and sr1solver.check(path, result)


def test_a_bound_that_is_met_with_no_force_can_share_the_duals(tmp_path):
    def rows(x):
        return x[0] + x[1] >= 2, x[0] + 2 * x[1] >= 3, 2 * x[0] + x[1] >= 3

    path = model_file(tmp_path, [5, 5], lambda x: 11 * (x[0] + x[1]), rows)
    result = sr1solver.solve(path)
    assert result.success and result.duals == approx([2, 3, 3])


@pytest.mark.parametrize("constrained", [False, True])
def test_a_model_in_single_precision_ends_with_code_1(constrained):
    random = np.random.default_rng(1)
    design, data = (random.normal(size=size).astype(np.float32) for size in ((50, 5), 50))

    def misfit(x):
        residuals = 30 * design @ x.astype(np.float32) - 100 * data
        return float(residuals @ residuals), (60 * residuals @ design).astype(float)

    exact = np.linalg.lstsq(design.astype(float), data * (100 / 30), rcond=None)[0]
    rows = [LinearConstraint(np.ones(5), exact.sum(), exact.sum())] * constrained
    result = sr1solver.minimize(misfit, np.zeros(5), True, constraints=rows)
    assert result.status is Status.SOLVED_TO_ROUNDING and result.x == approx(exact, abs=1e-4)
    assert result.nfev < 500 and "jac" not in result.message


def test_a_row_in_single_precision_is_met_to_its_noise():
    ball = {
        "type": "eq",
        "fun": lambda x: float(np.square(x.astype(np.float32)).sum()) - 1.3,
        "jac": lambda x: 2 * x,
    }
    result = sr1solver.minimize(
        differentiated(lambda x: x[0] + 2 * x[1]), [1, 0.3], True, constraints=ball
    )
    assert result.success and result.x == approx(-np.array([1, 2]) * (1.3 / 5) ** 0.5, abs=1e-5)
    assert result.nfev < 500


@pytest.mark.parametrize("fixed", [0, 1e3])
def test_a_cold_reactor_is_no_optimum(tmp_path, fixed):
    def conversion(x):
        return [x[1] == 1e12 * pyo.exp(-22000 / x[0]) * (1 - x[1])]

    def bounds(_, index):
        return (260, 800) if index == 0 else (0, 1)

    result, x = solve(tmp_path, [0, 0], lambda x: fixed - x[1], conversion, bounds)
    assert result.success and x[0] == 800

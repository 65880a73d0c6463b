"""Differences in any units: accurate, and with a bound on their error that holds."""

import math
import zlib

import numpy as np
import pytest
from pytest import approx

from sr1solver import minimize
from sr1solver.functions import FunctionProblem
from sr1solver.functions.gradient_check import gradient_disagrees
from sr1solver.model.budget import Budget
from sr1solver.options import Options


def single(u):
    return float(np.float32(u))


def noise(u):
    return zlib.crc32(np.float64(u).tobytes()) / 2**32


# A function, its slope, and the error that a difference can reach.
SHAPES = {
    "exponential": (np.exp, np.exp, 1e-6),
    "bowl": (lambda u: (u - 1) ** 2, lambda u: 2 * (u - 1), 1e-6),
    "raised": (lambda u: 1e8 + np.sin(u), np.cos, 5e-2),
    "cancelling": (lambda u: (1e6 + np.sin(u)) - 1e6, np.cos, 1e-3),
    "peak": (lambda u: -np.exp(-u * u), lambda u: 2 * u * np.exp(-u * u), 1e-6),
    "rippled": (lambda u: (u - 1) ** 2 + np.sin(u), lambda u: 2 * (u - 1) + np.cos(u), 1e-6),
    "quartic": (lambda u: 1 + u**4, lambda u: 4 * u**3, 1e-5),
    "pure quartic": (lambda u: u**4, lambda u: 4 * u**3, 1e-6),
    "single": (lambda u: single(np.cos(single(u))), lambda u: -np.sin(u), 5e-2),
    "noisy": (lambda u: u * u + 1e-7 * noise(u), lambda u: 2 * u, 1e-2),
}


def slope_and_error(function, x, bounds=None):
    problem, point = FunctionProblem(lambda p: function(p[0]), [x], bounds=bounds), np.array([x])
    first = problem.evaluate(point)[1][0], problem.gradient_error(point)[0]
    return first, (problem.evaluate(point)[1][0], problem.gradient_error(point)[0])


@pytest.mark.parametrize("name", SHAPES)
def test_the_error_is_small_and_bounded_in_any_units(name):
    shape, derivative, reachable = SHAPES[name]
    random = np.random.default_rng(0)
    for u in [0.0, 1e-12, 1.0, *random.uniform(-2, 2, 5)] * 8:
        unit, size = 10.0 ** random.uniform(-10, 6), 10.0 ** random.uniform(-12, 12)
        bounds = [None, [(u * unit, None)], [(None, u * unit)]][random.integers(3)]
        found = slope_and_error(lambda x: size * shape(x / unit), u * unit, bounds)  # noqa: B023
        for slope, error in np.multiply(found, unit / size):
            assert abs(slope - derivative(u)) <= error + 1e-15, (u, unit, size, bounds)
        assert error <= reachable * (10 if bounds else 1), (u, unit, size, bounds)


@pytest.mark.parametrize("background", [0.0, 1.0])
@pytest.mark.parametrize("centre", [2.46e6, 1.7e9])
def test_a_narrow_peak_far_from_zero_is_not_taken_for_noise(centre, background):
    def peak(x):
        return background * (x - centre) ** 2 - math.exp(-((x - centre) ** 2))

    for slope, error in slope_and_error(peak, centre + 0.25):
        assert abs(slope - background / 2 - math.exp(-1 / 16) / 2) <= error < 1e-6


def test_a_term_in_single_precision_is_not_lost_beside_one_in_double():
    for slope, error in slope_and_error(lambda x: (single(x) - 3) ** 2 + x * x / 100, 1.3):
        assert abs(slope - (2 * (1.3 - 3) + 0.026)) <= error < 1e-2


def test_the_error_at_a_kink_or_a_jump_is_unknown():
    assert slope_and_error(lambda x: abs(x - 1), 1.0)[1][1] == math.inf
    assert slope_and_error(lambda x: float(x > 1), 1.0)[1][1] == math.inf


def test_a_level_stretch_has_no_slope():
    assert slope_and_error(lambda x: max(abs(x) - 1, 0) ** 2, 0.3)[1] == (0, 0)


def test_the_search_for_a_step_spares_the_user_its_overflows():
    problem = FunctionProblem(lambda p: (p[0] * math.exp(p[1]) - 1) ** 2, [0, 0])
    assert problem.evaluate(problem.x0)[1] == approx([-2, 0])


@pytest.mark.parametrize("x", [0.0, 1e-7, 0.5, 1.0])
def test_differences_stay_inside_the_bounds(x):
    def guarded(x):
        assert 0 <= x <= 1
        return math.exp(3 * x)

    for slope, error in slope_and_error(guarded, x, [(0, 1)]):
        assert abs(slope - 3 * math.exp(3 * x)) <= error < 1e-6


def test_a_step_that_suits_costs_two_calls():
    problem = FunctionProblem(lambda x: np.cosh(x).sum(), np.ones(10))
    budget = Budget(Options())
    problem = problem.pose(problem.instance, budget.count_call)
    problem.evaluate(problem.x0)
    before = budget.calls
    assert problem.evaluate(problem.x0 / 2)[1] == approx(np.full(10, np.sinh(0.5)), rel=1e-8)
    assert budget.calls - before == 21


WAGES = np.linspace(1e4, 8e4, 30)


def counts_likelihood(b):
    rates = b[0] + b[1] * WAGES
    return np.sum(np.exp(rates) - np.exp(0.5 + 3e-5 * WAGES) * rates)


@pytest.mark.parametrize(
    ("function", "x0", "minimum", "tolerance"),
    [
        (counts_likelihood, [0, 0], [0.5, 3e-5], 1e-5),
        (lambda x: -math.exp(-((x[0] - 2451545) ** 2)), [2451545.5], [2451545], 1e-11),
        (lambda x: np.log(np.cosh(x[0] / 1e-9 - 2)), [1e-9], [2e-9], 1e-5),
        (lambda x: (np.float32(x[0]) - 70) ** 2, [1], [70], 1e-5),
    ],
)
def test_a_badly_scaled_minimum_is_found_without_a_gradient(function, x0, minimum, tolerance):
    with np.errstate(all="ignore"):
        assert minimize(function, x0).x == approx(minimum, rel=tolerance, abs=0)


@pytest.mark.parametrize("name", SHAPES)
def test_an_exact_gradient_is_never_blamed(name):
    shape, derivative, _ = SHAPES[name]
    random = np.random.default_rng(1)
    for _ in range(60):
        units, size = 10.0 ** random.uniform(-12, 12, 3), 10.0 ** random.uniform(-12, 12)
        shift = random.choice([0, 0, 1e6], 3)

        def function(x, units=units, size=size, shift=shift):
            u = x / units - shift
            return size * sum(map(shape, u)), size * derivative(u) / units

        x = (random.choice([0, 1e-9, 1, random.normal()], 3) + shift) * units
        with np.errstate(all="ignore"):
            assert not gradient_disagrees(FunctionProblem(function, x, True), x), (x, units, size)


@pytest.mark.parametrize("unit", [1e-12, 1, 1e12])
def test_a_gradient_that_is_five_percent_off_is_blamed_in_any_units(unit):
    def function(x):
        return np.cosh(x / unit).sum(), np.sinh(x / unit) / unit * 1.05

    x = np.array([1.0, -2.0]) * unit
    assert gradient_disagrees(FunctionProblem(function, x, True), x)

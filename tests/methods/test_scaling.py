import numpy as np
import pyomo.environ as pyo
import pytest
from scipy.optimize import LinearConstraint

from sr1solver import minimize, solve
from sr1solver.result import Event
from tests.methods.support import definite, in_units, rosenbrock

each_method = pytest.mark.parametrize("method", ["sr1", "auto"])


def random_units(random, size):
    return 10.0 ** random.uniform(-9, 9, size), 10.0 ** random.uniform(-18, 18)


def convex(random, size):
    hessian, centre = definite(random, size), random.normal(size=size)
    least = random.choice([0.0, 1.0, -50.0])

    def function(x):
        pull = hessian @ (x - centre)
        energy = pull @ (x - centre)
        return least + energy / 2 + energy**2 / 40, pull * (1 + energy / 10)

    return function


@each_method
@pytest.mark.parametrize("seed", range(30))
def test_rescaling_a_convex_model_changes_no_verdict(method, seed):
    random = np.random.default_rng(seed)
    size = random.choice([1, 3, 8, 40])
    function, start = convex(random, size), random.uniform(0.3, 1, size)
    bounds = np.tile([-0.5, 1.0] if seed % 2 else [-np.inf, np.inf], (size, 1))
    units, factor = random_units(random, size)
    plain = minimize(function, start, True, bounds, method=method)
    other = minimize(
        in_units(function, units, factor),
        start * units,
        True,
        bounds * units[:, None],
        method=method,
    )
    assert plain.success and other.success
    assert other.x / units == pytest.approx(plain.x, abs=1e-4)
    assert other.nfev <= 3 * plain.nfev
    multipliers = other.bound_multipliers * units / factor
    assert multipliers == pytest.approx(plain.bound_multipliers, rel=1e-2, abs=1e-3)


@pytest.mark.parametrize("seed", range(60))
def test_no_fit_in_random_units_is_solved_above_its_minimum(seed):
    random = np.random.default_rng(seed)
    times, truth = np.linspace(0, 4, 30), random.uniform(0.5, 3, 3)

    def curve(x):
        decay = np.exp(-x[1] * times)
        return x[0] * decay + x[2], np.array([decay, -x[0] * times * decay, np.ones(30)])

    # Errors that no parameter can absorb leave the minimum where it was.
    exact, slopes = curve(truth)
    errors = random.normal(size=30) * 10.0 ** random.integers(-7, -1)
    errors -= np.linalg.lstsq(slopes.T, errors, rcond=None)[0] @ slopes

    def squares(x):
        values, slopes = curve(x)
        residuals = values - exact - errors
        return residuals @ residuals, 2 * slopes @ residuals

    units, factor = random_units(random, 3)
    start = truth * random.uniform(0.5, 2, 3) * units
    result = minimize(in_units(squares, units, factor), start, True)
    assert result.success and result.fun / factor <= (1 + 1e-5) * (errors @ errors)


@each_method
@pytest.mark.parametrize("tiny", [1e-8, 1e-30, 1e-300])
@pytest.mark.parametrize("start", [[0, 1], [1, 0], [0, 0]])
def test_a_start_that_is_tiny_by_accident(method, tiny, start):
    result = minimize(rosenbrock, -np.maximum(start, tiny), True, method=method)
    assert result.success and result.x == pytest.approx([1, 1], abs=1e-5) and result.nfev < 500


@each_method
@pytest.mark.parametrize("units", [[1e-7, 1e-7], [1e-7, 1], [1e4, 1e-3]])
def test_a_start_of_ones_that_says_nothing_of_the_answer(method, units):
    def bowl(x):
        radius = np.hypot(1, np.hypot(x[0] - 2, x[0] + x[1] - 5))
        return radius, np.array([2 * x[0] + x[1] - 7, x[0] + x[1] - 5]) / radius

    result = minimize(in_units(bowl, np.array(units), 1.0), [1, 1], True, method=method)
    assert result.success and result.x / units == pytest.approx([2, 3], rel=1e-4)


def test_the_starts_of_a_grid_are_not_taken_for_units():
    def chain(x):
        pull = 2.1 * x - np.r_[0, x[:-1]] - np.r_[x[1:], 0]
        return x @ pull / 2 - x.sum(), pull - 1

    level = minimize(chain, np.ones(500), True)
    wavy = minimize(chain, np.sin(np.linspace(0, np.pi, 500)) ** 4, True)
    assert wavy.success and wavy.nfev <= 1.3 * level.nfev


def test_a_small_variable_is_not_on_its_bound():
    function = in_units(rosenbrock, np.array([1e-12, 1.0]), 1.0)
    result = minimize(function, [3e-12, 2], True, [(0, None)] * 2)
    assert result.success and not result.bound_multipliers.any()


def tank(folder, factors, **options):
    """A pressure in pascals beside a mass fraction. Returns the result and both, in those units."""
    m = pyo.ConcreteModel()
    m.p, m.w = pyo.Var(bounds=(1e4, None), initialize=1e5), pyo.Var(bounds=(0, 1), initialize=1e-3)
    m.henry = pyo.Constraint(expr=m.w * 2e9 == m.p * (1 - m.w))
    m.f = pyo.Objective(expr=1e-6 * m.p - 2 * pyo.log(m.w))
    m.scaling_factor = pyo.Suffix(direction=pyo.Suffix.EXPORT)
    m.scaling_factor.update(zip((m.p, m.w, m.henry, m.f), factors, strict=False))
    m.write(str(folder / "tank.nl"))
    result = solve(folder / "tank.nl", **options)
    return result, sorted(result.x)


@pytest.mark.parametrize("scaling", ["auto", "user", "none"])
@pytest.mark.parametrize("factors", [(), (1e-6, 1e3, 1e-6, 1), (1e-2, 1e6, 1e2, 1e-5)])
def test_scaling_changes_neither_the_answer_nor_its_units(tmp_path, scaling, factors):
    result, (w, p) = tank(tmp_path, factors, scaling=scaling)
    right = np.roots([1e-6, 2e3, -4e9]).max()
    assert result.success and [w, p] == pytest.approx([right / (2e9 + right), right], rel=1e-6)
    assert result.duals == pytest.approx([-2 / w / (2e9 + p)], rel=1e-6)


def test_the_modellers_factors_are_used_unless_scaling_is_none(tmp_path):
    def steps(factors, scaling):
        seen = []
        tank(tmp_path, factors, scaling=scaling, callback=seen.append)
        return [step.fun for step in seen]

    factors = 1e-2, 1e6, 1e2, 1e-5
    assert (
        steps(factors, "none") == steps((), "none") == steps((), "user") != steps(factors, "user")
    )
    assert steps(factors, "auto") != steps((), "auto")


def test_sizes_are_decided_again_as_an_event_when_the_point_has_moved_far():
    seen, far = [], LinearConstraint([1, -1], 0, 0)
    result = minimize(
        lambda x: (x[0] - 1e5 * np.log(x[1]), np.array([1, -1e5 / x[1]])),
        [1, 2],
        True,
        [(0, None)] * 2,
        seen.append,
        constraints=far,
    )
    rescalings = sum(Event.RESCALE in step.events for step in seen)
    assert result.x == pytest.approx([1e5] * 2) and 0 < rescalings < result.nit / 2
    assert not result.restarts


def test_a_start_beyond_a_bound_of_zero_tells_the_size():
    def first_move(unit):
        seen, bounds = [], [(None, 0)]
        minimize(lambda x: (x[0] / unit + 3) ** 4, [unit], bounds=bounds, callback=seen.append)
        return seen[1].x[0] / unit

    assert first_move(1e-7) == pytest.approx(first_move(1.0), rel=1e-3)

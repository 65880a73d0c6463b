"""Standard errors, multistart and warm starts, by each route from Pyomo."""

import numpy as np
import pyomo.environ as pyo
import pytest
from pytest import approx

from sr1solver import solve
from tests.routes import ROUTES, importing, solve_by

pytestmark = pytest.mark.parametrize("route", ROUTES)

TIMES = np.arange(8.0)
READINGS = 3 - 0.4 * TIMES + 0.1 * np.cos(7 * TIMES)


def wells():
    """From its start the way down leads to the higher of two minima."""
    model = pyo.ConcreteModel()
    model.x = pyo.Var(initialize=1.5, bounds=(-3, 3))
    model.f = pyo.Objective(expr=(model.x**2 - 1) ** 2 + 0.3 * model.x)
    return model


def test_standard_errors_reach_the_suffix_unless_they_are_undetermined(route):
    model = importing(pyo.ConcreteModel(), "standard_error")
    model.slope, model.a, model.b = pyo.Var(), pyo.Var(), pyo.Var()
    residuals = [model.slope * t + model.a + model.b - y for t, y in np.c_[TIMES, READINGS]]
    model.squares = pyo.Expression(expr=sum(each**2 for each in residuals))
    model.f = pyo.Objective(expr=model.squares / 2)
    assert "from 8 residuals, with 6 degree" in solve_by(route, model, covariance="squares")
    variance = np.polyfit(TIMES, READINGS, 1, cov=True)[1][0, 0]
    found = {key.name: value for key, value in model.standard_error.items()}
    assert found == approx({"slope": variance**0.5})


def test_many_starts_load_the_best_point(route):
    model = wells()
    assert "8 starts found 2 distinct minima" in solve_by(route, model, starts=8, jobs=2)
    assert model.x.value < 0


def test_a_file_gives_the_start(route, tmp_path):
    earlier, cold, warm = wells(), wells(), wells()
    cold.x.value, warm.x.value, earlier.x.value = 1, 1, -1
    earlier.write(str(tmp_path / "an earlier.nl"))
    solve(tmp_path / "an earlier.nl", wantsol=1)
    solve_by(route, cold)
    solve_by(route, warm, start=str(tmp_path / "an earlier.sol"))
    assert warm.x.value < 0 < cold.x.value

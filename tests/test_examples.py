import csv
import math
import subprocess
import sys

import numpy as np
import pytest
from scipy.optimize import brentq, minimize, minimize_scalar

from sr1solver import read_nl, solve
from sr1solver.nl import open_problem, read_model
from tests.conftest import ROOT


def best_cooling_fit():
    """By another route: for a given rate the fit is linear. The readings are the .mod file's."""
    data = (ROOT / "ampl_models" / "cooling_fit.mod").read_text().split(":=")[-1]
    minutes, readings = np.array(data.replace(";", "").split(), float).reshape(-1, 2).T

    def squares(rate):
        basis = np.column_stack([np.ones_like(minutes), np.exp(-rate * minutes)])
        return np.linalg.lstsq(basis, readings, rcond=None)[1][0]

    return minimize_scalar(squares, bracket=(0.01, 0.05, 0.2)).fun


def obstacle_energy():
    distance = np.minimum(np.arange(101), np.arange(101)[::-1]) / 100
    u = 4 * np.maximum(0.25 - distance, 0) ** 2 - 0.25
    return 50 * np.sum(np.diff(u) ** 2) + 0.08 * u.sum()


def least_variance():
    """Only `property` is left out, so the other shares solve a linear system."""
    data = (ROOT / "ampl_models" / "portfolio.mod").read_text().split(":=")[-1].replace(";", "")
    table = [line.split()[1:] for line in data.strip().splitlines() if "property" not in line]
    gains, betas, risks = np.array(table, float).T
    covariance = 0.15**2 * np.outer(betas, betas) + np.diag(risks**2)
    rows, limits = np.array([np.ones(5), gains]), np.array([1, 0.08])
    return limits @ np.linalg.solve(rows @ np.linalg.solve(covariance, rows.T), limits)


def vessel_cost():
    """Every constraint is active, and the span is as long as it may be."""
    radius = brentq(lambda r: math.pi * r**2 * (200 + 4 / 3 * r) - 1296000, 10, 200)
    shell, head = 0.0193 * radius, 0.00954 * radius
    body = 200 * shell * (0.6224 * radius + 3.1661 * shell)
    return body + 1.7781 * head * radius**2 + 19.84 * shell**2 * radius


def control_effort(steps=3333):
    """By shooting: the forces are the only variables, and the gradient comes from the adjoint."""
    h = 5 / steps

    def effort(forces):
        path = [(1.0, 0.0)]
        for force in forces.tolist():
            x, v = path[-1]
            path.append((x + h * v, v + h * ((1 - x * x) * v - x + force)))
        p, q, pushes = 0.0, 0.0, []
        for x, v in path[:0:-1]:
            p, q = 2 * x + p - h * q * (2 * x * v + 1), 2 * v + h * p + q + h * q * (1 - x * x)
            pushes.append(h * q)
        return np.sum(np.square(path[1:])) + forces @ forces, 2 * forces + pushes[::-1]

    limits, options = [(-0.75, 0.75)] * steps, {"ftol": 1e-15, "gtol": 1e-7}
    return h * minimize(effort, np.zeros(steps), jac=True, bounds=limits, options=options).fun


def flowsheet_profit():
    """The pressure is as low as it may be, and then the temperature decides all the rest."""

    def loss(t):
        light, heavy = 2 * np.exp([4000 * (1 / 330 - 1 / t), 4900 * (1 / 390 - 1 / t)])
        x = (1 - heavy) / (light - heavy)
        vapour = 2 * (0.4 - x) / (light * x - x)
        duty, recycle = 2 * 2500 * (t - 300) + 6e5 * vapour, 1.5 * (2 - vapour)
        return 4e-8 * duty + 0.002 * recycle - vapour * (0.9 * light * x - 0.3)

    return -minimize_scalar(loss, bounds=(335, 355), options={"xatol": 1e-9}).fun


CONSTRAINED = {
    "control": control_effort(),
    "flowsheet": flowsheet_profit(),
    "portfolio": least_variance(),
    "vessel": vessel_cost(),
}
OPTIMA = CONSTRAINED | {
    "cooling_fit": best_cooling_fit(),
    "fermat": math.sqrt(25 + 12 * math.sqrt(3)),
    "likelihood": -4 * math.log(8 * math.pi) - 4,
    "market": 0,
    "obstacle": obstacle_energy(),
    "powell": 0,
    "profit": 56,
    "rosenbrock": 0,
    "rosenbrock_10000": 0,
    "thomson": 6 * math.sqrt(2) + 1.5,
    "wood": 0,
}


@pytest.fixture(scope="module")
def regenerated(examples, tmp_path_factory):
    folder = tmp_path_factory.mktemp("regenerated")
    subprocess.run([sys.executable, examples / "generate.py", folder], check=True)
    return folder


def test_every_example_has_both_forms_and_a_known_optimum(examples, regenerated):
    for folder, pattern in [(examples, "*.mod"), (examples, "*.nl"), (regenerated, "*.nl")]:
        assert {path.stem for path in folder.glob(pattern)} == set(OPTIMA)


def test_the_benchmark_is_given_the_known_optima(examples):
    rows = csv.DictReader((examples / "reference.csv").read_text().splitlines())
    assert {row["name"]: float(row["best_f"]) for row in rows} == pytest.approx(OPTIMA, rel=1e-10)


@pytest.mark.parametrize("name", OPTIMA)
def test_an_example_solves_to_its_known_optimum(name, examples, evaluator):
    result = solve(examples / f"{name}.nl", evaluator=evaluator)
    assert result.success, result.message
    tolerance = {"rel": 1e-6} if name in CONSTRAINED else {"rel": 1e-8, "abs": 1e-7}
    assert result.fun == pytest.approx(OPTIMA[name], **tolerance)


def test_the_market_clears_with_gas_at_the_margin(examples):
    """At a price of 36 the demand is 150, and gas costs 28 + 0.2 * 40."""
    names = (examples / "market.col").read_text().split()
    found = dict(zip(names, solve(examples / "market.nl").x, strict=True))
    outputs = {"output[wind]": 60, "output[coal]": 50, "output[gas]": 40, "output[oil]": 0}
    assert found == pytest.approx(outputs | {"price": 36})


def describe(folder, name):
    """What defines a model, in an order that does not depend on Pyomo's choice of one."""
    names = folder / f"{name}.col"
    labels = names.read_text().splitlines() if names.exists() else []
    with open_problem(read_model(folder / f"{name}.nl")) as problem:
        order = np.argsort(labels) if labels else np.arange(problem.x0.size)
        x = problem.x0.copy()
        x[order] += np.random.default_rng(0).uniform(0, 0.1, x.size)
        f, gradient = problem.evaluate(x)
        vectors = [problem.x0, problem.lower, problem.upper, gradient]
        numbers = np.concatenate([[f, problem.maximize], *(vector[order] for vector in vectors)])
        if rows := problem.constraints:
            values = rows.evaluate(x)[0]
            slacks = np.minimum(values - rows.lower, rows.upper - values)
            numbers = np.append(numbers, np.sort(slacks))
    return sorted(labels), numbers


@pytest.mark.parametrize("name", OPTIMA)
def test_the_script_regenerates_an_equivalent_model(name, examples, regenerated):
    labels, numbers = describe(examples, name)
    new_labels, new_numbers = describe(regenerated, name)
    assert new_labels == labels
    np.testing.assert_allclose(new_numbers, numbers, rtol=1e-10, equal_nan=False)


def test_the_flowsheet_carries_its_scaling_factors(examples, regenerated):
    for folder in examples, regenerated:
        with read_nl(folder / "flowsheet.nl", constraints=True) as problem:
            names = map(problem.name, range(problem.x0.size))
            factors = dict(zip(names, problem.scaling_factors.variables, strict=True))
            assert [factors["pressure"], factors["duty"]] == [1e-5, 1e-6]
            assert np.nanmin(problem.scaling_factors.rows) == 1e-6

"""Tools that ship with Pyomo, and accept only Ipopt's name."""

import numpy as np
import pyomo.environ as pyo
import pytest
from pytest import approx

pytestmark = pytest.mark.usefixtures("replaced")


def test_parmest_fits_a_decay():
    pytest.importorskip("pandas")
    from pyomo.contrib.parmest import parmest
    from pyomo.contrib.parmest.experiment import Experiment
    from scipy.optimize import curve_fit

    class Reading(Experiment):
        def __init__(self, hour, level):
            self.hour, self.level = hour, level

        def get_labeled_model(self):
            model = pyo.ConcreteModel()
            model.first, model.rate, model.level = (pyo.Var(initialize=1) for _ in range(3))
            decayed = model.first * pyo.exp(-model.rate * self.hour)
            model.law = pyo.Constraint(expr=model.level == decayed)
            model.experiment_outputs, model.unknown_parameters = pyo.Suffix(), pyo.Suffix()
            model.experiment_outputs[model.level] = self.level
            for unknown in (model.first, model.rate):
                unknown.fix()
                model.unknown_parameters[unknown] = pyo.ComponentUID(unknown)
            return model

    hours, levels = [0, 1, 2, 3, 4], [9.9, 6.2, 3.6, 2.3, 1.3]
    estimator = parmest.Estimator(list(map(Reading, hours, levels)), obj_function="SSE")
    _, found = estimator.theta_est()
    right, _ = curve_fit(lambda t, first, rate: first * np.exp(-rate * t), hours, levels)
    assert [found["first"], found["rate"]] == approx(right, rel=1e-5)


def test_parmests_reader_finds_the_iterations_in_the_output_file():
    from pyomo.contrib.parmest.utils.ipopt_solver_wrapper import ipopt_solve_with_stats

    model = pyo.ConcreteModel()
    model.x = pyo.Var(initialize=1)
    model.root = pyo.Constraint(expr=model.x**3 == 27)
    results, solved, iterations, _, shift = ipopt_solve_with_stats(
        model, pyo.SolverFactory("ipopt")
    )
    assert (solved, shift) == (True, "-") and iterations == results.solver.iterations > 0
    model.x = 3
    assert ipopt_solve_with_stats(model, pyo.SolverFactory("ipopt"))[2] >= 1  # it is divided by


def test_gdpopt_goes_on_after_a_subproblem_that_cannot_be_evaluated():
    from pyomo.gdp import Disjunction

    model = pyo.ConcreteModel()
    model.x = pyo.Var(bounds=(0, 4), initialize=1)
    model.choice = Disjunction(expr=[[pyo.log(model.x - 5) >= 0], [model.x**2 >= 4]])
    model.f = pyo.Objective(expr=model.x**2)
    given = {"nlp_solver": "ipopt", "subproblem_presolve": False}
    pyo.SolverFactory("gdpopt.enumerate").solve(model, **given)
    assert model.x.value == approx(2)


def test_mindtpy_chooses_which_generators_to_run():
    pytest.importorskip("highspy")
    model, fixed_costs = pyo.ConcreteModel(), [3, 5, 40]
    model.on = pyo.Var(range(3), domain=pyo.Binary, initialize=0)
    model.power = pyo.Var(range(3), bounds=(0, 5), initialize=1)
    model.cap = pyo.Constraint(range(3), rule=lambda m, i: m.power[i] <= 5 * m.on[i])
    model.demand = pyo.Constraint(expr=sum(model.power.values()) >= 6)
    costs = (cost * model.on[i] + model.power[i] ** 2 for i, cost in enumerate(fixed_costs))
    model.f = pyo.Objective(expr=sum(costs))
    solvers = {"mip_solver": "appsi_highs", "nlp_solver": "ipopt"}
    results = pyo.SolverFactory("mindtpy").solve(model, strategy="OA", **solvers)
    pyo.assert_optimal_termination(results)
    assert [model.f(), *model.on.get_values().values()] == approx([26, 1, 1, 0], abs=1e-5)

"""Each safeguard has a public model that is lost without it, or that then takes far more work."""

import importlib
from pathlib import Path

import pytest

from sr1solver import Solver, read_nl
from sr1solver.solver.multistart.starts import spread

MORE_WORK = 1.25
WITNESSES = {
    "raising μ": "constrained/sipow1",
    "lowering μ after many steps": "constrained/spanhyd",
    "damping": "constrained/bt7",
    "dropping the shift's multipliers": "constrained/haldmads",
    "steps along negative curvature": "constrained/reading3",
    "skipping the unshifted trial": "constrained/hs111",
    "restoration after short steps": "global/gasoil50",
    "restoration at huge multipliers": "constrained/ex7_3_2",
    "restoration first without an objective": "flowsheets/hda_006",
    "restoration's slacks": "global/bayes2_10",
    "lowering the dual regularization": "constrained/liswet7",
    "second-order corrections": "applied/dae_burgers",
    "corrections of shorter trials": "global/gasoil50",
    "centrality correctors": "constrained/britgas",
    "the funnel": "hard/mpc_cart_step13",
    "the longest step": "constrained/polak5",
    "first multipliers by least squares": "constrained/polak4",
    "rescaling": "constrained/hs075",
    "settling an epigraph": "constrained/hvycrash",
    "attempt: with new sizes": "constrained/himmelbj",
    "attempt: feasibility first": "hard/mpec_toll0",
    "attempt: its caution": "constrained/deconvc",
    "attempt: the second method": "paper/bratu1d",
    "giving up: slow progress with constraints": "hard/chemeq",
}
# The test of the first is below, and those of the others are beside their modules'.
ELSEWHERE = {"attempt: its perturbed start", "giving up: slow progress", "giving up: a drift"}


@pytest.fixture
def safeguards(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[2] / "benchmarks")
    return importlib.import_module("safeguards")


def test_no_rule_is_without_a_test(safeguards):
    assert safeguards.WITHOUT.keys() == WITNESSES.keys() | ELSEWHERE


@pytest.mark.parametrize("rule", WITNESSES)
def test_it_earns_its_place(rule, safeguards, model_sets):
    path = model_sets / f"{WITNESSES[rule]}.nl"
    whole = safeguards.run(None, path)
    without = safeguards.run(rule, path, whole)
    assert whole.success and (not without.success or without.nfev > MORE_WORK * whole.nfev)


def test_a_perturbed_start_finds_a_feasible_point_that_the_start_does_not(safeguards, model_sets):
    def solved():
        starts = spread(problem, 2, seed=0)
        return sum(Solver(problem).solve(start=x, maxit=200, diagnose=0).success for x in starts)

    with read_nl(model_sets / "constrained/rk23.nl", constraints=True) as problem:
        with safeguards.WITHOUT["attempt: its perturbed start"][1]:
            without = solved()
        assert solved() > without

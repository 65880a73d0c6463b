"""Each safeguard has a public model that is lost without it, or that then takes far more work."""

import importlib
from pathlib import Path

import pytest

MORE_WORK = 1.25
WITNESSES = {
    "raising μ": "constrained/polak3",
    "lowering μ after many steps": "flowsheets/hda_opt1",
    "damping": "constrained/reading3",
    "dropping the shift's multipliers": "constrained/ex8_5_3",
    "steps along negative curvature": "constrained/ex14_1_6",
    "skipping the unshifted trial": "constrained/hs111",
    "restoration after short steps": "global/rocket50",
    "restoration at huge multipliers": "constrained/robot",
    "restoration first without an objective": "flowsheets/hda_006",
    "restoration's slacks": "global/bayes2_10",
    "lowering the dual regularization": "flowsheets/methanol_opt2",
    "second-order corrections": "constrained/ex8_3_4",
    "corrections of shorter trials": "constrained/chain100",
    "centrality correctors": "constrained/prolog",
    "the funnel": "constrained/dixchlng",
    "the longest step": "constrained/haldmads",
    "first multipliers by least squares": "constrained/polak4",
    "rescaling": "constrained/hs075",
    "settling an epigraph": "flowsheets/methanol_opt1",
    "attempt: with new sizes": "constrained/himmelbj",
    "attempt: feasibility first": "constrained/deconvc",
    "attempt: the second method": "paper/bratu1d",
}
# interior/test_habits.py has a model for the first. The others end long runs that fail anyway, and
# termination/test_progress.py tests them.
ELSEWHERE = {
    "attempt: its caution",
    "giving up: slow progress with constraints",
    "giving up: slow progress",
    "giving up: a drift",
}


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

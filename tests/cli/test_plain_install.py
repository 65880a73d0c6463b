"""The command needs none of the packages that only an extra brings."""

import pytest

from sr1solver.options import METHODS
from tests.cli.support import run, write_nl

EXTRAS = "matplotlib", "pyomo", "rich"


def without(*packages):
    return {"prelude": f"sys.modules.update(dict.fromkeys({packages}))", "env": {"SR1_ASL": "none"}}


@pytest.mark.parametrize("method", [name for name in METHODS if name != "sr1-plain"])
def test_each_method_also_spares_the_import_of_scipy(method):
    assert run("solve", "model.nl", "--method", method, **without("scipy", *EXTRAS)).returncode == 0


def test_standard_errors_of_parameters_that_cannot_be_told_apart():
    write_nl("sum.nl", "o5 o1 o0 v0 v1 n3 n2", [1, 1])
    done = run("solve", "sum.nl", "covariance=likelihood", "starts=2", **without(*EXTRAS))
    assert "cannot tell variable 1 and variable 2 apart" in done.stdout

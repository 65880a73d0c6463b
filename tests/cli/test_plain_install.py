"""The command needs none of the packages that only an extra brings."""

import pytest

from sr1solver.options import METHODS
from tests.cli.support import run, write_nl

NO_EXTRAS = "sys.modules.update(dict.fromkeys(['scipy', 'matplotlib', 'pyomo', 'rich']))"
PLAIN = {"prelude": NO_EXTRAS, "env": {"SR1_ASL": "none"}}


@pytest.mark.parametrize("method", [name for name in METHODS if name != "sr1-plain"])
def test_each_method(method):
    assert run("solve", "model.nl", "--method", method, **PLAIN).returncode == 0


def test_standard_errors_of_parameters_that_cannot_be_told_apart():
    write_nl("sum.nl", "o5 o1 o0 v0 v1 n3 n2", [1, 1])
    done = run("solve", "sum.nl", "covariance=likelihood", "starts=2", **PLAIN)
    assert "cannot tell variable 1 and variable 2 apart" in done.stdout

"""Standard errors, as the shell and AMPL get them."""

import re
import shutil

import pytest
from pytest import approx

from tests.cli.support import posix, read_sol, run, strict_json
from tests.docs import code_blocks

NORMAL = [2 / 8**0.5, 2 / 16**0.5]  # the errors of mu and sigma, from 8 data with sigma = 2


@pytest.fixture(autouse=True)
def models(folder, examples):
    shutil.copytree(examples, "ampl_models")


@posix
def test_the_commands_of_the_page_show_an_error_beside_each_value():
    (block,) = code_blocks("fit", "sh")
    output = run("sh", "-ec", block).stdout
    assert "from 8 residuals, with 5 degree(s) of freedom" in output
    assert float(re.search(r"^sigma +\S+ +(\S+)$", output, re.MULTILINE)[1]) == approx(NORMAL[1])


def test_the_json_has_them():
    done = run("solve", "ampl_models/likelihood", "--covariance", "likelihood", "--json")
    record = strict_json(done.stdout)
    assert record["standard_errors"] == approx(NORMAL)
    assert record["covariance"][0] == approx([NORMAL[0] ** 2, 0], abs=1e-8)


def test_ampl_gets_a_suffix_only_when_it_asks():
    run("sr1", "ampl_models/likelihood", "-AMPL")
    assert "standard_error" not in read_sol("ampl_models/likelihood.sol").suffixes
    run("sr1", "ampl_models/likelihood", "-AMPL", env={"sr1_options": "covariance=likelihood"})
    errors = read_sol("ampl_models/likelihood.sol").suffixes["standard_error"]
    assert errors == approx(dict(enumerate(NORMAL)))

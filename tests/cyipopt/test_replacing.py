"""`replace_cyipopt()`, and the clients that it is for."""

import sys
from importlib.util import find_spec

import numpy as np
import pytest
from pytest import approx

import sr1solver.cyipopt
from sr1solver.cyipopt import replace_cyipopt
from tests.cli.support import run
from tests.docs import code_blocks


def test_the_name_is_ours_until_the_context_ends(monkeypatch):
    monkeypatch.setitem(sys.modules, "cyipopt", before := type(sys)("cyipopt"))
    with pytest.raises(ZeroDivisionError), replace_cyipopt():
        import cyipopt
        from cyipopt.scipy_interface import minimize_ipopt

        assert cyipopt.Problem is sr1solver.cyipopt.Problem and find_spec("cyipopt")
        assert minimize_ipopt is cyipopt.minimize_ipopt and cyipopt.IPOPT_VERSION >= (3, 14)
        raise ZeroDivisionError
    assert sys.modules["cyipopt"] is before


@pytest.mark.parametrize("options", [{}, {"hessian_approximation": "limited-memory"}])
def test_cvxpy_finds_it_after_its_own_import(options):
    cp = pytest.importorskip("cvxpy", "1.9")
    x = cp.Variable(3, value=np.ones(3))
    problem = cp.Problem(cp.Maximize(cp.quad_form(x, np.diag([1, 2, 3]))), [cp.sum_squares(x) == 1])
    with replace_cyipopt():
        assert problem.solve(nlp=True, **options) == approx(3)
    assert problem.status == "optimal"


@pytest.mark.parametrize("example", code_blocks("clients", "python"), ids=lambda text: text[:20])
def test_the_pages_examples(example, tmp_path):
    for client in ("casadi", "cvxpy", "jax"):
        if f"import {client}" in example and not find_spec(client):
            pytest.skip(f"{client} is not installed")
    printed = run(sys.executable, "-c", example, cwd=tmp_path).stdout
    assert printed.splitlines()[-1] == example.rpartition("# ")[2].strip()

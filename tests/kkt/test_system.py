"""Matrices of one pattern share an ordering, and never each other's factors."""

import numpy as np
import pytest
from pytest import approx

from sr1solver.kkt import system
from sr1solver.linear.bordered import Bordered
from sr1solver.linear.guard import factorizing
from sr1solver.model.workspace import Workspace
from sr1solver.sparse import SparseHessian, SparseMatrix


@pytest.mark.parametrize("size", [3, 1200])
def test_two_matrices_in_one_workspace(size, monkeypatch):
    made, make = [], system.SymmetricSystem
    monkeypatch.setattr(system, "SymmetricSystem", lambda *given: made.append(1) or make(*given))
    workspace, every, ones = Workspace(), np.arange(size), np.ones(size)
    for _ in range(2):
        matrices = {value: system.KktMatrix(workspace) for value in (2.0, 5.0)}
        with factorizing():
            for value, matrix in matrices.items():
                hessian = Bordered.of(SparseHessian(every, every, value * ones), size)
                matrix.assemble(hessian, SparseMatrix.zeros(0, size))
                assert matrix.factorize(ones, 0 * ones, True)
            for value, matrix in matrices.items():
                assert matrix.solve_scaled(ones) == approx(ones / value)
    assert len(made) == 1

import numpy as np
import pytest
from hypothesis import given, strategies

from sr1solver.linear.bordered import Bordered
from sr1solver.linear.shifted import DenseSystem, IterativeSystem, SparseSystem
from sr1solver.problem import SparseMatrix
from tests.methods.support import generators, symmetric

SIZE = 70


@given(generators, strategies.sampled_from([0.0, 3.0]))
def test_the_systems_agree(random, shift):
    hessian = symmetric(random, np.append(-2.0, random.uniform(0.5, 3, SIZE - 1)))
    free, right = random.random(SIZE) < 0.97, random.normal(size=SIZE)
    border, signs = random.normal(size=(2, SIZE)), np.array([1.0, -1.0])
    bordered = Bordered.of(hessian - (border.T * signs) @ border, SIZE)._replace(
        border=SparseMatrix.full(border), signs=signs
    )
    systems = (
        DenseSystem(hessian),
        SparseSystem(Bordered.of(hessian, SIZE)),
        SparseSystem(bordered),
        IterativeSystem(hessian.dot, np.ones(SIZE), right, 1e-12),
    )
    matrix = hessian[np.ix_(free, free)] + shift * np.eye(free.sum())
    for system in systems:
        assert system.times(right) == pytest.approx(hessian @ right)
        solution = system.solve(np.full(SIZE, shift), free, right)
        if np.linalg.eigvalsh(matrix)[0] < 0:
            assert solution is None
        else:
            assert matrix @ solution[free] == pytest.approx(right[free], abs=1e-8)
            assert not solution[~free].any()


def test_an_ordering_is_kept_only_for_the_same_pattern():
    first = SparseSystem(Bordered.of(np.eye(3), 3))
    assert SparseSystem(Bordered.of(2 * np.eye(3), 3), first).factorization is first.factorization
    assert SparseSystem(Bordered.of(np.eye(4), 4), first).factorization is not first.factorization

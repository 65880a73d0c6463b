import numpy as np
import pytest
from hypothesis import given, strategies

from sr1solver.methods.quasi_newton.diagonal import LearntDiagonal
from sr1solver.methods.quasi_newton.inverse_hessian import FullInverseHessian, Term
from sr1solver.methods.quasi_newton.memory import FactoredInverseHessian, LimitedInverseHessian
from sr1solver.methods.quasi_newton.updates import Pair, bfgs_terms, sr1_term
from tests.methods.support import as_matrix, definite, dense_bfgs, dense_sr1, generators


@given(generators, strategies.sampled_from([(3, 3), (80, 70), (200, 40)]))
def test_the_stored_terms_equal_the_dense_sr1_formula(random, shape):
    size, updates = shape
    hessian, inverse, matrix = definite(random, size), FullInverseHessian(size), 3 * np.eye(size)
    inverse.reset(3.0)
    for p in random.normal(size=(updates, size)):
        y = hessian @ p
        inverse.add(sr1_term(Pair(p, y, inverse(y))))
        matrix = dense_sr1(matrix, p, y)
    assert np.allclose(as_matrix(inverse, size), matrix, rtol=0, atol=1e-8)
    assert inverse.frobenius_norm() == pytest.approx(np.linalg.norm(matrix))


def test_there_is_no_matrix_while_the_terms_are_few():
    inverse = FullInverseHessian(100)
    for count, vector in enumerate(np.eye(100), 1):
        inverse.add(Term(1.0, vector))
        assert (inverse.dense is None) == (count <= 50)


def test_the_newest_term_can_always_be_taken_back():
    random, inverse = np.random.default_rng(0), FullInverseHessian(40)
    for vector in random.normal(size=(100, 40)):
        before = inverse(vector)
        inverse.add(Term(-5.0, vector))
        inverse.take_back()
        assert inverse(vector) == pytest.approx(before)
        inverse.add(Term(0.1, vector))


@given(generators, strategies.integers(1, 12))
def test_limited_memory_is_bfgs_on_the_latest_steps(random, count):
    size, memory = 7, 4
    inverse, pairs = LimitedInverseHessian(size, memory), []
    for p in random.normal(size=(count, size)):
        pairs.append((p, definite(random, size) @ p))
        inverse.remember(*pairs[-1])
        if random.random() < 0.5:
            inverse.rebuild()
    inverse.rebuild()
    matrix = np.eye(size) * inverse.diagonal
    for p, y in pairs[-memory:]:
        matrix = dense_bfgs(matrix, p, y)
    assert np.allclose(as_matrix(inverse, size), matrix, rtol=0, atol=1e-10)
    assert np.allclose(as_matrix(inverse.factored(), size), matrix, rtol=0, atol=1e-10)


@given(generators)
def test_folding_terms_into_the_factor_keeps_h(random):
    diagonal = random.uniform(0.1, 2, 6)
    inverse = FactoredInverseHessian(np.diag(diagonal**0.5), np.diag(diagonal**-0.5))
    matrix = np.diag(diagonal)
    for p in random.normal(size=(50, 6)):
        y = definite(random, 6) @ p
        for term in bfgs_terms(Pair(p, y, inverse(y))):
            inverse.add(term)
        matrix = dense_bfgs(matrix, p, y)
    assert np.allclose(as_matrix(inverse, 6), matrix, rtol=0, atol=1e-9)


def test_the_scaling_is_exact_for_a_diagonal_hessian():
    curvatures, scaling = np.logspace(-2, 2, 9), LearntDiagonal(np.ones(9))
    for p in np.random.default_rng(0).normal(size=(5, 9)):
        scaling.learn(p, curvatures * p)
        diagonal = scaling.diagonal()
    assert diagonal == pytest.approx(1 / curvatures, rel=1e-4)


def test_the_scaling_is_dropped_where_variables_are_coupled():
    random, scaling = np.random.default_rng(0), LearntDiagonal(np.ones(50))
    hessian = definite(random, 50)
    for p in random.normal(size=(10, 50)):
        scaling.learn(p, hessian @ p)
        diagonal = scaling.diagonal()
    assert (diagonal == 1).all()

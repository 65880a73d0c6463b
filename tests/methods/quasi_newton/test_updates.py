import numpy as np
import pytest
from hypothesis import assume, given

from sr1solver.methods.quasi_newton.inverse_hessian import FullInverseHessian
from sr1solver.methods.quasi_newton.updates import (
    Case,
    Pair,
    bfgs_terms,
    changes_too_much,
    cubic_term,
    cubic_weight,
    initial_scale,
    sr1_term,
)
from tests.methods.support import as_matrix, definite, dense_bfgs, generators, stored, symmetric


def with_terms(matrix, *terms):
    return matrix + sum(weight * np.outer(vector, vector) for weight, vector in terms)


def case_of(matrix, p, y):
    p, y = np.array(p, float), np.array(y, float)
    return cubic_weight(Pair(p, y, matrix @ y), matrix @ p)


@given(generators)
def test_the_secant_equation_holds_after_an_sr1_update(random):
    matrix, (p, y) = definite(random, 5), random.normal(size=(2, 5))
    assert with_terms(matrix, sr1_term(Pair(p, y, matrix @ y))) @ y == pytest.approx(p, abs=1e-8)


@given(generators)
def test_the_bfgs_terms_are_the_textbook_update(random):
    matrix, p = definite(random, 5), random.normal(size=5)
    y = definite(random, 5) @ p
    updated = with_terms(matrix, *bfgs_terms(Pair(p, y, matrix @ y)))
    assert updated == pytest.approx(dense_bfgs(matrix, p, y), abs=1e-10)
    assert bfgs_terms(Pair(p, -y, matrix @ -y)) == ()


def test_a_vanishing_denominator_is_skipped():
    y = np.array([1.0, 0.0])
    assert sr1_term(Pair(y, y, y)) is None
    assert sr1_term(Pair(np.array([1 + 1e-9, 1]), y, y)) is None
    assert sr1_term(Pair(np.array([1 + 1e-7, 1]), y, y)).weight == pytest.approx(1e7)


def test_a_change_is_too_large_only_beside_h():
    inverse = FullInverseHessian(4)  # of norm 2
    assert not changes_too_much(inverse, 2.9e8)
    assert changes_too_much(inverse, 3.1e8)


def test_the_initial_scale_inverts_the_curvature():
    p = np.array([3.0, 4.0])
    assert initial_scale(p, 8 * p) == 1 / 8
    assert initial_scale(p, -p) is None


def test_each_case_is_reached():
    identity = np.eye(2)
    assert case_of(identity, [1, 0], [0, 1])[0] is Case.NO_ROOTS
    assert case_of(identity, [1, 0], [2, 0])[0] is Case.NEGATIVE_ROOTS
    # a = -1/4, b = 3/2 and c = -2 give the roots 2 and 4, and the top at 3.
    assert case_of(identity, [1, 0], [-1, 0]) == (Case.POSITIVE_ROOTS, 2.5)


@pytest.mark.parametrize("y", [[0, 1], [2, 0]])
def test_cases_one_and_two_have_no_repair(y):
    y = np.array(y, float)
    assert cubic_term(Pair(np.array([1.0, 0.0]), y, y), FullInverseHessian(2)) is None


@given(generators)
def test_case_three_is_definite_and_meets_the_modified_secant_equation(random):
    matrix, p = symmetric(random, random.uniform(0.5, 2, 4)), random.normal(size=4)
    y = symmetric(random, random.uniform(-0.6, 0.1, 4)) @ p
    pair = Pair(p, y, matrix @ y)
    case, weight = cubic_weight(pair, matrix @ p)
    assume(case is Case.POSITIVE_ROOTS and p @ y < 0)
    assert np.linalg.eigvalsh(with_terms(matrix, sr1_term(pair)))[0] < 0

    repaired = with_terms(matrix, cubic_term(pair, stored(matrix)))
    assert np.linalg.eigvalsh(repaired)[0] > 0
    assert repaired @ (y + weight / 2 * np.linalg.norm(p) * p) == pytest.approx(p, abs=1e-9)


@given(generators)
def test_theorem_one(random):
    """With H - Q^-1 definite, n exact steps reach the minimum and make H the inverse of Q."""
    size = 6
    hessian = symmetric(random, np.arange(2.0, 2 + size) + random.uniform(0, 0.5, size))
    inverse, x = FullInverseHessian(size), random.normal(size=size)
    for _ in range(size):
        gradient = hessian @ x
        direction = -inverse(gradient)
        assert direction @ gradient < 0
        p = direction * -(gradient @ direction) / (direction @ hessian @ direction)
        x = x + p
        inverse.add(sr1_term(Pair(p, hessian @ p, inverse(hessian @ p))))
    assert x == pytest.approx(0, abs=1e-9)
    assert as_matrix(inverse, size) == pytest.approx(np.linalg.inv(hessian), abs=1e-6)

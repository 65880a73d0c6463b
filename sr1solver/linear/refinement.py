"""Solving a system with the factors of one that is nearly the same."""

from __future__ import annotations

from typing import NamedTuple

from sr1solver.linear.vectors import EPSILON, infinity_norm, norm
from sr1solver.problem import Mask, Product, Vector

STABLE = 1e-15  # the floors' product at which rounding in the factors leaves refinement a digit
STEPS = 8  # of refinement, which cost about half as much as a factorization with pivots
SHRUNK = 1e-3  # of an error's first size, which shows that refinement converges


class Floors:
    """The least sizes of the positive and the negative diagonal of a matrix that is not pivoted.

    A floor of d in one block costs the other an error of 1e-16 / d. They start far lower than that
    makes safe, since most matrices allow it and then need no refinement.
    """

    positive = negative = 1e-10

    def lift(self) -> bool:
        """After a failure. False if they are as high as is of use."""
        if (factor := STABLE / (self.positive * self.negative)) < 2:
            return False
        self.positive, self.negative = self.positive * factor**0.8, self.negative * factor**0.2
        return True

    def balance(self, residual: Vector, negative: Mask) -> None:
        """Lower the floor of the block that refinement was slower to mend, and raise the other."""
        ratio = norm(residual * negative) / max(norm(residual * ~negative), 1e-300)
        factor = min(max(ratio**0.25, 0.1, self.negative / 1e-7), 10.0, 1e-2 / self.positive)
        self.positive, self.negative = self.positive * factor, self.negative / factor


class Refined(NamedTuple):
    solution: Vector
    residual: Vector
    steps: int
    converged: bool


def refine(times: Product, solve: Product, right: Vector, accuracy: float, most: int) -> Refined:
    """Generalized conjugate residuals, for a matrix whose entries are about 1.

    Plain refinement crawls along a direction that a floor has changed. Here each takes one step.
    """
    solution = solve(right)
    residual = right - times(solution)
    goal = max(accuracy * norm(right), 10 * EPSILON * norm(solution))
    known: list[tuple[Vector, Vector]] = []
    while not (converged := bool(norm(residual) <= goal)) and len(known) < most:
        step = solve(residual)
        image = times(step)
        for old_step, old_image in known:
            overlap = image @ old_image
            step -= overlap * old_step
            image -= overlap * old_image
        if not (length := norm(image)) > 0:
            break
        known.append((step / length, image / length))
        share = (image @ residual) / length**2
        solution += share * step
        residual -= share * image
    return Refined(solution, residual, len(known), converged)


def contracts(times: Product, solve: Product, start: Vector, watched: Mask | None = None) -> bool:
    """Whether plain refinement makes the error `start` vanish, at least where it is `watched`.

    Then no matrix between the true one and the factored one is singular, so their inertia is equal.
    """
    weights = 1.0 if watched is None else watched
    error = start * weights
    for _ in range(STEPS):
        error -= solve(times(error))
        if infinity_norm(error * weights) < SHRUNK:
            return True
    return False

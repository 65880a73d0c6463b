"""The reduced Hessian: which directions the data determine, and how well."""

from __future__ import annotations

import numpy as np
from scipy.linalg import null_space
from scipy.sparse.csgraph import connected_components

from sr1solver.kkt.equilibrated import ERROR_MARGIN, SHIFT
from sr1solver.kkt.null_space import RANK_TOLERANCES
from sr1solver.optimality.refinement import CHANGE_MARGIN, Refinement
from sr1solver.problem import Indices, Mask, Matrix

LEAK_MARGIN = 10  # a variable moves along a flat direction if by this much more than error explains
LEAST_SHARE, MOST_SHARE = 1e-5, 1e-2  # of its whole motion: the limits on that threshold
TOGETHER = 1e-4  # the cosine from which two such variables belong to one group


class Spectrum:
    """Its eigenvalues in the units of the equilibrated KKT matrix.

    A curvature is known if it is well above its error, and above its change in a Newton step.
    """

    def __init__(self, solution: Refinement) -> None:
        system, rows = solution.system, solution.objective.problem.constraints
        hessian = system.hessian.matrix
        rank = RANK_TOLERANCES[rows is None or rows.exact_jacobian]
        self._scales, row_scales = np.split(system.scales, [hessian.size])
        gradients = system.gradients.dense() * row_scales[:, None] * self._scales
        basis = null_space(gradients, rank) if gradients.size else np.eye(hessian.size)
        basis[np.linalg.norm(basis, axis=1) < rank] = 0.0  # the limits determine these variables
        here = hessian.scaled(self._scales).dense()
        there = solution.next_hessian().matrix.scaled(self._scales).dense()
        self.curvatures, vectors = np.linalg.eigh(basis.T @ here @ basis)
        self._directions = directions = basis @ vectors
        errors = (system.errors + SHIFT) @ directions**2
        changes = np.abs((directions * ((there - here) @ directions)).sum(axis=0))
        least = np.maximum(errors, CHANGE_MARGIN * (changes - errors / ERROR_MARGIN))
        self.known: Mask = np.abs(self.curvatures) > least

    def inverse(self) -> Matrix:
        """In the model's units, along the directions that are known."""
        half = self._directions[:, self.known] / np.sqrt(self.curvatures[self.known])
        half *= self._scales[:, None]
        return np.asarray(half @ half.T)

    def undetermined(self) -> list[Indices]:
        """The variables that move along a direction without curvature, in groups that do so."""
        if (known := self.known).all():
            return []
        lengths = np.linalg.norm(self._directions, axis=1, keepdims=True)
        shares = self._directions / np.where(lengths > 0, lengths, 1.0)
        # An error in the Hessian turns the flat directions towards those of little curvature.
        error = np.abs(self.curvatures[~known]).max()
        leak = error * np.linalg.norm(shares[:, known] / self.curvatures[known], axis=1)
        motion = np.linalg.norm(shares[:, ~known], axis=1)
        moving = np.flatnonzero(motion > np.clip(LEAK_MARGIN * leak, LEAST_SHARE, MOST_SHARE))
        flat = shares[np.ix_(moving, ~known)] / motion[moving, None]
        count, groups = connected_components(np.abs(flat @ flat.T) > TOGETHER, directed=False)
        return [moving[groups == group] for group in range(count)]

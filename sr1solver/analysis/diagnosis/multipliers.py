"""What the multipliers at a least violation tell of its limits, in no particular units."""

from __future__ import annotations

import numpy as np

from sr1solver.analysis.diagnosis.graph import reachable
from sr1solver.analysis.diagnosis.model import Model
from sr1solver.analysis.diagnosis.trials import Proof
from sr1solver.kkt.null_space import NullSpaces
from sr1solver.linear.arrays import where
from sr1solver.linear.vectors import scatter
from sr1solver.problem import Mask, SparseMatrix

KEPT = 0.25  # of weights near 1, by a projection onto a null space of equal weights
PARALLEL = 1e-6  # the most by which two multiples of one vector differ, after rounding


def support(model: Model, proof: Proof, share: float) -> Mask:
    """The limits that the most violated row is set against, directly or through others.

    In each variable's sum J'y + z, a term counts if it is that `share` of the largest of its sign.
    Terms of one sum have the same units, where the multipliers of two rows do not.
    """
    (rows, columns, values, _), m, n = proof.jacobian, model.m, model.n
    held = where(proof.z != 0)
    owners = np.append(rows, m + held + n * (proof.z[held] > 0))
    columns, terms = np.append(columns, held), np.append(proof.y[rows] * values, proof.z[held])
    sides, largest = 2 * columns + (terms > 0), np.zeros(2 * n)
    np.maximum.at(largest, sides, np.abs(terms))
    counts = np.abs(terms) > share * largest[sides]
    owners, nodes = owners[counts], proof.limits.size + columns[counts]
    edges = np.append(owners, nodes), np.append(nodes, owners)
    excess = proof.values - np.clip(proof.values, model.rows.lower, model.rows.upper)
    source = np.array([(proof.y * excess).argmax()])
    return reachable(*edges, proof.limits.size + n, source)[: proof.limits.size]


def is_circuit(model: Model, proof: Proof, limits: Mask) -> bool:
    """Whether the limits' gradients cancel in one way only, which needs them all.

    Any fewer are then independent, so linear ones can hold (Gleeson and Ryan's criterion).
    """
    if not proof.weights[limits].all():
        return False
    (rows, columns, values, _), (kept, lower, upper) = proof.jacobian, model.split(limits)
    entries = kept[rows] & ~(lower | upper)[columns] & (values != 0)
    rows, columns = rows[entries], np.unique(columns[entries], return_inverse=True)[1]
    # With y in the rows, the one way is to add them all, however the multipliers differ in size.
    terms, largest = proof.y[rows] * values[entries], np.zeros(int(columns.max(initial=-1)) + 1)
    np.maximum.at(largest, columns, np.abs(terms))
    shape = int(kept.sum()), largest.size
    matrix = SparseMatrix((kept.cumsum() - 1)[rows], columns, terms / largest[columns], shape)
    weights = NullSpaces(matrix, exact=True).parts(0 * largest, 1 + scatter(shape[0]) / 2)[1]
    return bool(np.ptp(weights) < PARALLEL * weights.mean() and weights.mean() > KEPT)

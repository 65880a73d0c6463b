"""The search for limits that cannot hold together, and of which none can be dropped.

It is Chinneck's deletion filter, on what the multipliers leave.
"""

from __future__ import annotations

import numpy as np

from sr1solver.analysis.diagnosis.model import Model
from sr1solver.analysis.diagnosis.multipliers import is_circuit, support
from sr1solver.analysis.diagnosis.trials import (
    SETUP,
    Proof,
    farkas_proof,
    keeps_bounds,
    trial,
    trial_size,
)
from sr1solver.linear.arrays import where
from sr1solver.problem import Mask, Vector

ADDITIONS = 3  # trials of the rows seen violated, before one of all rows
SHARES = 1e-2, 1e-8  # for `support`: a bold guess, and one that leaves out only rounding
DELETION = SETUP + 3  # iterations that a trial takes at least, for a limit that is needed
UNEVEN = 4  # the most that one deletion may take, in equal parts of the iterations that are left


class DeletionFilter:
    """Its attributes hold what is known so far, wherever `run` is broken off."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.conflict: Mask | None = None
        self.minimal = False
        self.feasible_point: Vector | None = None
        self._lengths: list[int] = []  # of the deletions' trials

    def run(self, suspects: Mask, y: Vector | None) -> None:
        """`suspects` are the rows to try first, and y any multipliers that the verdict had."""
        proof = self._first_proof(suspects)
        if proof is None and y is not None and y.any() and self.model.rows.linear[y != 0].all():
            proof = farkas_proof(self.model, y)
        if proof:
            self._delete(proof)

    def _first_proof(self, rows: Mask) -> Proof | None:
        model = self.model
        for addition in range(ADDITIONS + 1):
            outcome = trial(model, model.with_bounds(rows), model.point.x, model.point.c)
            if isinstance(outcome, Proof):
                return outcome
            violated = np.ones(model.m, bool)
            if outcome is not None:
                violated = model.violations(model.evaluate(outcome.x)[0]) != 0
                if not violated.any():
                    self.feasible_point = outcome.x
                    return None
            if rows.all():
                break
            last = addition == ADDITIONS - 1 or not (violated & ~rows).any()
            rows = rows | violated | last
        return None

    def _accept(self, proof: Proof) -> Mask:
        """Where every bound had to stay in the trial, only those that press belong."""
        model, limits = self.model, proof.limits.copy()
        if keeps_bounds(model, limits):
            limits[model.m :] &= proof.weights[model.m :] > 0
        else:
            limits &= model.with_bounds(limits[: model.m])
        self.conflict = limits
        return limits

    def _narrow(self, proof: Proof) -> tuple[Proof, Mask]:
        """To the support of the multipliers, if a trial bears them out."""
        tried = limits = self._accept(proof)
        for share in SHARES:
            guess = support(self.model, proof, share) & limits
            if np.array_equal(guess, limits):
                break
            if np.array_equal(guess, tried):
                continue
            outcome = trial(self.model, tried := guess, proof.x, proof.values)
            if isinstance(outcome, Proof):
                return outcome, self._accept(outcome)
        return proof, limits

    def _delete(self, first: Proof) -> None:
        """Drop the weakest limits, in blocks that grow for as long as the rest still conflict."""
        model, block = self.model, 1
        needed, undecided = np.zeros((2, first.limits.size), bool)
        proof, limits = self._narrow(first)
        circuit = is_circuit(model, proof, limits)
        while not (circuit and model.is_linear(limits)):
            left = where(limits & ~needed & ~undecided)
            if keeps_bounds(model, limits):
                left = left[left < model.m]
            if not left.size or (most := self._allowance(left.size, limits, circuit)) <= 0:
                self.minimal = not (limits & ~needed).any()
                return
            dropped = left[proof.weights[left].argsort(kind="stable")][:block]
            rest = limits.copy()
            rest[dropped] = False
            before = model.effort.iterations
            outcome = trial(model, rest, proof.x, proof.values, most)
            self._lengths.append(model.effort.iterations - before)
            if isinstance(outcome, Proof):
                proof, limits = self._narrow(outcome)
                circuit, block = is_circuit(model, proof, limits), 2 * block
            elif dropped.size > 1:
                block = dropped.size // 2
            else:
                (undecided if outcome is None else needed)[dropped], block = True, 1
        self.minimal = True

    def _allowance(self, deletions: int, limits: Mask, circuit: bool) -> int:
        """Iterations for the next deletion. The whole effort is only for a search that can finish.

        Any other gets a share, and none for a circuit, which is minimal to first order.
        """
        model, size = self.model, trial_size(self.model, limits)
        if model.is_linear(limits):  # it ends at a circuit: one limit more than it has variables
            deletions = max(int(limits.sum() - model.variables_of(limits[: model.m]).sum()), 1)
        each = model.effort.iterations_left(size) // deletions
        if each >= np.mean([DELETION, *self._lengths]):
            return UNEVEN * each
        return 0 if circuit else model.effort.share_left(size) - SETUP

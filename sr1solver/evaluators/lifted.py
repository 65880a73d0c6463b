"""Every element's value and gradient, from one gradient of one function by either evaluator."""

from __future__ import annotations

import numpy as np

from sr1solver.evaluators.evaluator import check_size
from sr1solver.evaluators.opener import Opener
from sr1solver.evaluators.termwise import Termwise
from sr1solver.expressions.elements import lift
from sr1solver.expressions.terms import NO_TERMS, Sums, weighted_sum
from sr1solver.problem import Elements, Indices, Vector


class Lifted(Elements):
    """The elements of some sums, of which number `objective` is the function to minimize.

    A method asks for f, the constraints and the elements at one point, so the latest is kept.
    """

    def __init__(self, sums: Sums, variables: int, opener: Opener, objective: int = -1) -> None:
        lifting = lift(sums.terms, sums.owners, variables)
        varies = lifting.widths > 0
        self.widths, owners = lifting.widths[varies], lifting.owners[varies]
        self.owners = np.where(owners == objective, -1, owners)
        self.matrix = lifting.matrix(variables)
        self._lifting = lifting._replace(terms=NO_TERMS)
        self._factors, self._variables = sums.factors, variables
        self._size = size = len(lifting.sources)
        forest = weighted_sum(lifting.terms, size) if len(sums.terms) else None
        del lifting  # and with it the terms' tables, before the evaluator makes its own
        self._sum = None if forest is None else Termwise(forest, size + len(sums.factors), opener)
        self._latest: tuple[bytes, Vector] | None = None

    def functions(self) -> Indices:
        """Which of the sums each input belongs to."""
        return self._lifting.owners.repeat(self._lifting.widths)

    def inputs(self, x: Vector) -> Vector:
        lifting = self._lifting
        check_size(x, self._variables)
        sources = np.asarray(x, float)
        if len(lifting.shifts):
            with np.errstate(all="ignore"):
                products = lifting.combinations.times(sources)
                sources = np.concatenate((sources, products + lifting.shifts))
        return sources.take(lifting.sources)

    def gradients(self, inputs: Vector) -> Vector:
        return self._derivatives(np.asarray(inputs, float))[: self._size].copy()

    def terms(self, x: Vector) -> tuple[Vector, Vector]:
        """Each term without its factor, and the elements' gradients. Do not change the arrays."""
        derivatives = self._derivatives(self.inputs(x))
        return derivatives[self._size :], derivatives[: self._size]

    def _derivatives(self, inputs: Vector) -> Vector:
        """By the inputs and then by the weights."""
        if self._sum is None:
            return np.zeros(0)
        latest, key = self._latest, inputs.tobytes()
        if latest is None or latest[0] != key:
            derivatives, defined = self._sum.gradient(np.concatenate((inputs, self._factors)))
            if not defined:  # the rule for a derivative may hold where the value has none
                spoilt = np.zeros(len(self._lifting.widths), bool)
                spoilt[self._lifting.elements[np.isnan(derivatives[self._size :])]] = True
                derivatives[: self._size][spoilt.repeat(self._lifting.widths)] = np.nan
            latest = self._latest = key, derivatives
        return latest[1]

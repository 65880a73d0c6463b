"""A sparse Hessian from gradients alone: A' diag(B_e) A, with a small B_e for each element."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from sr1solver.hessians.blocks import RANK, FullBlocks, LimitedBlocks
from sr1solver.linear.assembly import Assembly
from sr1solver.linear.bordered import Bordered
from sr1solver.linear.vectors import EPSILON, is_finite
from sr1solver.problem import Elements, Indices, Matrix, Vector

WIDEST_FULL = 100  # inputs


class _Batch(NamedTuple):
    blocks: FullBlocks | LimitedBlocks
    elements: slice
    inputs: slice
    width: int

    def of(self, vector: Vector) -> Matrix:
        """A view of the batch's part of a vector over all inputs, a line for each element."""
        return vector[self.inputs].reshape(-1, self.width)

    def rows(self) -> Indices:
        return np.arange(self.inputs.start, self.inputs.stop).reshape(-1, self.width)


class ElementHessians:
    """Call `measure` first. `count` is called before each evaluation of the gradients."""

    def __init__(self, elements: Elements, size: int, count: Callable[[], object]) -> None:
        self.elements = elements
        self.count = count
        self.batches = _batches(elements.widths)
        full = [isinstance(batch.blocks, FullBlocks) for batch in self.batches]
        self.probes = max((batch.blocks.probes for batch in self.batches), default=0)
        """The evaluations that `measure` takes, besides the one at x."""
        rows = [batch.rows() for batch in self.batches]
        self.assembly = Assembly(
            elements.matrix,
            size,
            [own if whole else own.reshape(-1, 1) for own, whole in zip(rows, full, strict=True)],
            [(own, RANK) for own, whole in zip(rows, full, strict=True) if not whole],
        )
        self._inputs = self._gradients = self._sizes = np.full(int(elements.widths.sum()), np.nan)
        self._given = self._least = self._sizes

    @property
    def faithful(self) -> bool:
        """Whether the latest `measure` found each wide element to be of a form that it can hold."""
        return all(batch.blocks.faithful for batch in self.batches)

    def measure(self, x: Vector, sizes: Vector) -> None:
        """Set each B_e by differences at x. `sizes` are the variables' typical magnitudes."""
        self._move(x, sizes)
        probing = {
            batch.width: batch.blocks.measure(batch.of(self._gradients), batch.of(self._sizes))
            for batch in self.batches
        }
        steps = {width: next(probes) for width, probes in probing.items()}
        while steps:
            active = [batch for batch in self.batches if batch.width in steps]
            step = np.zeros(self._inputs.size)
            for batch in active:
                batch.of(step)[:] = steps.pop(batch.width)
            change = self._change(step)
            for batch in active:
                with suppress(StopIteration):
                    steps[batch.width] = probing[batch.width].send(batch.of(change))

    def update(self, x: Vector, sizes: Vector) -> None:
        """Update each B_e for the step to x from the point of the last call, in one evaluation."""
        inputs, gradients = self._inputs, self._gradients
        self._move(x, sizes)
        step, change = self._inputs - inputs, self._gradients - gradients
        noise = 100 * EPSILON * np.abs(gradients)
        for batch in self.batches:
            batch.blocks.update(*map(batch.of, (step, change, noise, self._sizes)))

    def assemble(self, weights: Vector | None = None) -> Bordered:
        """A' diag(w_e B_e) A, always on one pattern."""
        weights = np.ones(self.elements.widths.size) if weights is None else weights
        parts = [batch.blocks.weighted(weights[batch.elements]) for batch in self.batches]
        return self.assembly([part[0] for part in parts], [part[1] for part in parts if part[1]])

    def _move(self, x: Vector, sizes: Vector) -> None:
        inputs = self.elements.inputs(x)
        if np.count_nonzero(inputs != self._inputs):
            self._inputs, self._gradients = inputs, self._evaluate(inputs)
        # An input that is a small difference of large variables is on a finer scale than they are.
        if sizes is not self._given:
            reach = self.elements.matrix.shaped(inputs.size, x.size).absolute().times(sizes)
            self._given, self._least = sizes, np.where(reach > 0, 0.01 * reach, 1.0)
        self._sizes = np.maximum(np.abs(inputs), self._least)

    def _evaluate(self, inputs: Vector) -> Vector:
        self.count()
        return self.elements.gradients(inputs)

    def _change(self, step: Vector) -> Vector:
        """The change in the gradients over `step`, from the other side where that is undefined."""
        change: Vector = self._evaluate(self._inputs + step) - self._gradients
        if not (is_finite(change) or is_finite(change[np.isfinite(self._gradients)])):
            backward = self._gradients - self._evaluate(self._inputs - step)
            change = np.where(np.isfinite(change), change, backward)
        return change


def entry_counts(elements: Elements) -> Indices:
    """The number of A's entries in each element."""
    owners = np.repeat(np.arange(elements.widths.size), elements.widths)
    return np.bincount(owners[elements.matrix.rows], minlength=elements.widths.size)


def _batches(widths: Indices) -> list[_Batch]:
    batches, element, first = [], 0, 0
    for width, count in zip(
        *(a.tolist() for a in np.unique(widths, return_counts=True)), strict=True
    ):
        kind = FullBlocks if width <= WIDEST_FULL else LimitedBlocks
        elements, inputs = slice(element, element + count), slice(first, first + count * width)
        if width:
            batches.append(_Batch(kind(count, width), elements, inputs, width))
        element, first = elements.stop, inputs.stop
    return batches

"""Nonlinear terms as elements: functions of a few inputs, which are affine in the variables."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.expressions.affine import Combinations
from sr1solver.expressions.forest import Forest
from sr1solver.expressions.operators import ADD, SUBTRACT, SUM, VARIABLE
from sr1solver.linear.arrays import Array, distinct, offsets, ranks, runs, stable_order, where
from sr1solver.linear.patterns import pattern, representatives
from sr1solver.problem import Indices, SparseMatrix, Vector

_INCREMENT, _LAST_SHIFT = np.uint64(0x9E3779B97F4A7C15), np.uint64(31)
_MIXERS = (
    (np.uint64(30), np.uint64(0xBF58476D1CE4E5B9)),
    (np.uint64(27), np.uint64(0x94D049BB133111EB)),
)


class Lifting(NamedTuple):
    """Terms in which no two elements share a variable.

    The terms' variable i is entry `sources[i]` of the model's variables followed by
    `combinations` x + `shifts`.
    """

    terms: Forest
    sources: Indices
    combinations: SparseMatrix
    shifts: Vector
    widths: Indices
    """The number of inputs of each element, in rising order. It can be 0."""
    owners: Indices
    elements: Indices
    """The element that each term is in."""

    def matrix(self, variables: int) -> SparseMatrix:
        """The derivative of the inputs by the model's variables."""
        rows, columns, values, _ = self.combinations
        if not len(self.shifts):
            size = len(self.sources)
            return SparseMatrix(np.arange(size), self.sources, np.ones(size), (size, variables))
        lengths = np.bincount(rows + variables, minlength=variables + len(self.shifts))
        lengths[:variables] = 1
        counts = lengths[self.sources]
        entries = runs(offsets(lengths)[self.sources], counts)
        return SparseMatrix(
            np.arange(len(counts)).repeat(counts),
            np.append(np.arange(variables), columns)[entries],
            np.append(np.ones(variables), values)[entries],
            (len(counts), variables),
        )


def lift(terms: Forest, owners: Indices, variables: int) -> Lifting:
    """Terms with the same owner and the same inputs make one element."""
    terms, combinations, shifts = _name_combinations(terms, variables)
    uses = terms.find(VARIABLE)
    users, sources = terms.expression_of(uses), terms.values[uses].astype(np.intp)
    term_of, source_of, _ = pattern(users, sources)
    leaders, kinds = _classes(_scramble(~owners), term_of, _scramble(source_of))
    widths = np.bincount(term_of, minlength=len(owners))[leaders]
    order = stable_order(widths)
    numbers = np.empty_like(order)
    numbers[order] = np.arange(len(order))
    elements = numbers[kinds]

    _, sources, inputs = pattern(elements[users], sources)
    values = terms.values.copy()
    values[uses] = inputs
    terms = Forest(terms.kinds, terms.counts, values)
    return Lifting(
        terms, sources, combinations, shifts, widths[order], owners[leaders[order]], elements
    )


def _name_combinations(terms: Forest, variables: int) -> tuple[Forest, SparseMatrix, Vector]:
    """Makes new variables of the affine parts of each term that they leave with fewer inputs.

    Otherwise a term keeps its variables, and with them its own rounding.
    """
    unchanged = terms, SparseMatrix.zeros(0, variables), np.zeros(0)
    if not terms.present & {ADD, SUBTRACT, SUM}:
        return unchanged
    parts = Combinations(terms)
    tops = parts.with_variables(2)
    if not len(tops):
        return unchanged
    (rows, columns, values, _), shifts = parts.affine_parts(tops)
    entries = _scramble(_scramble(columns) + values.view(np.uint64))
    _, names = _classes(_scramble(shifts), rows, entries)
    chosen = _narrows(terms, parts, tops, variables + names)
    if not np.count_nonzero(chosen):
        return unchanged
    names = ranks(names[chosen])
    row_of = np.full(len(tops), -1)
    leaders = chosen.nonzero()[0][representatives(names)]
    row_of[leaders] = np.arange(len(leaders))
    rows = row_of[rows]
    kept = (rows >= 0).nonzero()[0]
    kept = kept[stable_order(rows[kept])]
    matrix = SparseMatrix(rows[kept], columns[kept], values[kept], (len(leaders), variables))
    return parts.substitute(tops[chosen], variables + names), matrix, shifts[leaders]


def _narrows(terms: Forest, parts: Combinations, tops: Indices, names: Indices) -> Array:
    """For each combination, whether its term has fewer inputs with such names than without."""
    uses = terms.find(VARIABLE)
    users, variables = terms.expression_of(uses), terms.values[uses].astype(np.intp)
    name_of = np.full(len(terms), -1)
    name_of[tops] = names
    named = name_of[parts.tops[uses]]
    before = np.bincount(pattern(users, variables)[0])
    after = np.bincount(pattern(users, np.where(named >= 0, named, variables))[0])
    return (after < before)[terms.expression_of(tops)]


def _classes(own: Array, sets: Indices, members: Array) -> tuple[Indices, Indices]:
    """The first of each class of equal sets, and each set's class.

    Sets are compared by the sum of their hashes. Two that differ match with a chance of 2^-64.
    """
    np.add.at(own, sets, members)
    classes = distinct(own, own.argsort())[1]
    # Numbered by first appearance, which keeps neighbours in the model near each other in memory.
    firsts = representatives(classes).take(classes)
    is_first = firsts == np.arange(len(firsts))
    return where(is_first), (is_first.cumsum() - 1).take(firsts)


def _scramble(words: Array) -> Array:
    """A hash of each number's bits, by the mixing function of SplitMix64."""
    words = words if words.dtype.itemsize == 8 else words.astype(np.int64)
    mixed: Array = words.view(np.uint64) + _INCREMENT
    for shift, factor in _MIXERS:
        mixed ^= mixed >> shift
        mixed *= factor
    mixed ^= mixed >> _LAST_SHIFT
    return mixed

"""The sums of c*x and of c*x*y whose data are dense, taken out of a forest as matrices.

The terms c*x of one sum are a row of a matrix. So are its terms c*x*y with the same x, which then
multiplies that row. Only terms of one sum are merged, and nothing is multiplied out: neither the
square of a residual nor a*(x - y) would keep its accuracy. Sparse rows stay in the forest, as NumPy
has no quicker product for them than the batches are.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from sr1solver.evaluators.builtin.products import Products, dense_rows
from sr1solver.expressions.forest import Forest, variable
from sr1solver.expressions.operators import CONSTANT, MULTIPLY, NEGATE, SUM, VARIABLE
from sr1solver.linear.arrays import ranks, run_lengths, run_starts, runs, where
from sr1solver.linear.patterns import assemble, keys_of, representatives
from sr1solver.problem import Indices, Vector

# Products of one or two variables and perhaps a constant, in prefix order; the usual ones first.
_SHAPES = ("*cx", "**cxx", "x", "*c*xx", "*xc", "*xx", "*x*cx", "**xcx", "**xxc", "*x*xc")
_KINDS = {"*": MULTIPLY, "c": CONSTANT, "x": VARIABLE}


class _Terms(NamedTuple):
    """Each is coefficient * x[column], and that times x[partner] unless the partner is -1."""

    nodes: Indices
    sizes: Indices
    sums: Indices
    coefficients: Vector
    partners: Indices
    columns: Indices


def extract_products(forest: Forest, variables: int) -> tuple[Forest, Products] | None:
    """The forest, with the products as more variables that come before the defined ones."""
    terms = _find_terms(forest, variables)
    if terms is None:
        return None
    firsts = run_starts(terms.sums)
    rows = np.arange(len(firsts)).repeat(run_lengths(firsts, len(terms.sums)))
    if terms.partners.max() >= 0:
        rows = ranks(keys_of(rows, terms.partners + 1, variables + 1))
    chosen, products = dense_rows(assemble(rows, terms.columns, terms.coefficients))
    if not len(chosen):
        return None
    is_chosen = np.zeros(int(rows.max()) + 1, bool)
    is_chosen[chosen] = True
    leaders = representatives(rows).take(chosen)
    return _substitute(forest, variables, terms, where(is_chosen.take(rows)), leaders), products


def _find_terms(forest: Forest, variables: int) -> _Terms | None:
    sums = where((forest.kinds == SUM) & (forest.counts > 2))
    counts = forest.counts.take(sums)
    nodes, sums = (
        forest.operands.take(runs(forest.first_operand[sums], counts)),
        sums.repeat(counts),
    )
    # A defined variable or an infinite constant is no part of a matrix.
    kinds = np.append(forest.kinds, np.zeros(6, np.uint8))
    kinds[:-6][forest.is_defined_variable(variables) | ~np.isfinite(forest.values)] = 0
    negated = kinds.take(nodes) == NEGATE
    starts = nodes + negated

    sizes, coefficients = np.zeros(len(nodes), np.intp), 1.0 - 2.0 * negated
    partners, columns = np.full(len(nodes), -1), np.zeros(len(nodes), np.intp)
    others = np.arange(len(nodes))
    for shape in _SHAPES:
        at, fits = starts.take(others), np.ones(len(others), bool)
        for shift, letter in enumerate(shape):
            fits &= kinds[shift:].take(at) == _KINDS[letter]
        found, at, others = others[fits], at[fits], others[~fits]
        sizes[found] = len(shape)
        columns[found] = forest.values.take(at + shape.rindex("x"))
        if shape.count("x") > 1:
            partners[found] = forest.values.take(at + shape.index("x"))
        if "c" in shape:
            coefficients[found] *= forest.values.take(at + shape.index("c"))
    found = where(sizes > 0)
    fields = (nodes, sizes + negated, sums, coefficients, partners, columns)
    return _Terms._make(field.take(found) for field in fields) if len(found) else None


def _substitute(
    forest: Forest, variables: int, terms: _Terms, taken: Indices, leaders: Indices
) -> Forest:
    """The taken terms go, but for one of each row, which becomes u or x*u."""
    nodes, partners = terms.nodes.take(leaders), terms.partners.take(leaders)
    paired, starts = partners >= 0, terms.nodes.take(taken)
    edges = np.zeros(len(forest) + 1, np.int8)
    edges[starts] = 1
    edges[starts + terms.sizes.take(taken)] -= 1
    keep = edges[:-1].cumsum(dtype=np.int8) == 0
    keep[runs(nodes, 1 + 2 * paired)] = True
    kept = where(keep)

    edited = forest.take(kept)
    edited.values[edited.is_defined_variable(variables)] += len(leaders)
    sums = terms.sums.take(taken)
    firsts = run_starts(sums)
    edited.counts[kept.searchsorted(sums[firsts])] -= run_lengths(firsts, len(sums))
    np.add.at(edited.counts, kept.searchsorted(terms.sums.take(leaders)), 1)
    places = kept.searchsorted(nodes)
    edited.fill(places[paired], [(MULTIPLY, 2, 0), variable(partners[paired])])
    edited.fill(places + 2 * paired, [variable(variables + np.arange(len(leaders)))])
    return edited

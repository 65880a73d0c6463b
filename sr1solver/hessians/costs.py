"""The work in a step, from counts alone, so that the methods can be compared before they run.

The unit is about a microsecond. Only ratios matter, and only to within a factor of two.
"""

from __future__ import annotations

import math

import numpy as np

from sr1solver.hessians.blocks import LimitedBlocks
from sr1solver.hessians.by_elements import WIDEST_FULL, entry_counts
from sr1solver.linear.assembly import LARGEST_DENSE
from sr1solver.linear.shifted import ShiftedSystem, SparseSystem
from sr1solver.problem import Elements

# Beyond these, memory would run out before time.
MOST_PRODUCTS = 5e7
MOST_OPERATIONS = 2e11


def sr1_work(size: int, elements: Elements | None) -> float:
    """One evaluation, and the default method's algebra for it."""
    return 70 + 0.02 * size + 0.005 * (elements.matrix.rows.size if elements else size)


def hessian_work(size: int, elements: Elements) -> float:
    """Updating or measuring the elements' Hessians, and adding them up."""
    full = elements.widths <= WIDEST_FULL
    widths, entries = elements.widths[full], entry_counts(elements)[full].astype(float)
    # For each input, an element with many entries adds a dense product or a row of the border.
    long = size * size / 500 if size <= LARGEST_DENSE else 10 * entries
    products = np.minimum(entries**2, widths * np.maximum(long, entries)).sum()
    if products > MOST_PRODUCTS:
        return math.inf
    probes = max(widths.max(initial=0), 0 if full.all() else LimitedBlocks.probes)
    return float(0.01 * products + (1 + probes / 2) * (30 + 0.01 * elements.matrix.rows.size))


def solving_work(size: int, bounded: bool, system: ShiftedSystem | None = None) -> float:
    """The factorizations of one step; without the `system`, the least that they may take."""
    operations, rest = 0.0, 0.3 * size
    if isinstance(system, SparseSystem):
        operations = system.factorization.operations()
    elif system is not None:
        operations, rest = size**3 / 6, 0.005 * size * size
    if operations > MOST_OPERATIONS:
        return math.inf
    return 100 + (4 if bounded else 2) * (50 + rest + 1.2e-4 * operations)

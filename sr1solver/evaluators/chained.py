"""Functions of defined variables that are shared too deeply to be written out.

One sweep gives the defined variables' values. With those as if they were variables, a second gives
every partial derivative, and the chain rule joins these, level by level.
"""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from sr1solver.evaluators.opener import Opener
from sr1solver.evaluators.system import System
from sr1solver.evaluators.termwise import Termwise
from sr1solver.expressions.forest import Forest
from sr1solver.expressions.operators import VARIABLE
from sr1solver.expressions.terms import Sums, join, split, weighted_sum
from sr1solver.linear.arrays import run_lengths, run_starts, runs, stable_order, where
from sr1solver.linear.patterns import pattern
from sr1solver.problem import Indices, Vector
from sr1solver.sparse import sum_at


class Chained:
    """As a `System`, for sums in which variable `variables` + i is definition i."""

    def __init__(self, definitions: Forest, sums: Sums, variables: int, opener: Opener) -> None:
        self._count = count = len(definitions.roots)
        known = variables + count
        self._definitions = Termwise(_listing(definitions, variables), known, opener)
        self._partials = System(split(definitions).then(sums), known, opener)

        # The graph's nodes are the variables, the definitions and the sums, in that order.
        users, used = variables + self._partials.rows, self._partials.columns
        levels = _levels(users, used, variables, known, known + len(sums.constants))
        sources = np.count_nonzero(np.bincount(used[(users < known) & (used < variables)]))
        sinks = np.count_nonzero(np.bincount(users[(users >= known) & (used >= variables)]))
        if sources <= sinks:
            self._sweep = _Sweep(users, used, levels)
            rows, columns = self._sweep.ends, self._sweep.seeds
        else:
            self._sweep = _Sweep(used, users, levels.max() - levels)
            rows, columns = self._sweep.seeds, self._sweep.ends
        self._order = stable_order(rows)
        self.rows, self.columns = rows[self._order] - known, columns[self._order]

    def evaluate(self, x: Vector) -> tuple[Vector, Vector]:
        point = np.append(x, np.ones(self._count))
        point[len(x) :] = self._definitions.gradient(point)[0][len(x) :]
        values, partials = self._partials.evaluate(point)
        return values[self._count :], self._sweep.run(partials).take(self._order)


class _Sweep:
    """Sums of products along the edges, from each node of level 0 to each of the last level."""

    def __init__(self, heads: Indices, tails: Indices, levels: Indices) -> None:
        # An entry is a node's derivative by one seed; a node's entries lie together.
        seeds = where(levels == 0)
        self._size = self._first = len(seeds)
        starts, counts = np.zeros(len(levels), np.intp), np.zeros(len(levels), np.intp)
        starts[seeds], counts[seeds] = np.arange(len(seeds)), 1
        self._steps: list[tuple[Indices, Indices, Indices, slice]] = []
        order = stable_order(levels[heads])
        bounds = levels[heads[order]].searchsorted(np.arange(1, levels.max() + 2))
        for begin, end in pairwise(bounds.tolist()):
            edges = order[begin:end]
            lengths = counts[tails[edges]]
            entries, edges = runs(starts[tails[edges]], lengths), edges.repeat(lengths)
            self.ends, self.seeds, places = pattern(heads[edges], seeds[entries])
            firsts = run_starts(self.ends)
            starts[self.ends[firsts]] = self._size + firsts
            counts[self.ends[firsts]] = run_lengths(firsts, len(self.ends))
            self._last = slice(self._size, self._size + len(self.ends))
            self._size = self._last.stop
            if self._size > len(seeds):
                seeds = np.resize(seeds, 2 * self._size)
            seeds[self._last] = self.seeds
            self._steps.append((edges, entries, places, self._last))

    def run(self, partials: Vector) -> Vector:
        """The derivative of each of `ends` by its entry in `seeds`."""
        found = np.empty(self._size)
        found[: self._first] = 1
        defined = np.isfinite(partials).all()
        with np.errstate(all="ignore"):
            for edges, entries, places, level in self._steps:
                slopes, before = partials.take(edges), found.take(entries)
                shares = slopes * before
                if not defined:  # a definition may be undefined in a branch that is not taken
                    shares[(slopes == 0) | (before == 0)] = 0
                found[level] = sum_at(places, shares, 0)
        return found[self._last]


def _listing(definitions: Forest, variables: int) -> Forest:
    """The definitions and their weighted sum, whose weights follow the model's variables."""
    count = len(definitions.roots)
    values = definitions.values + count * definitions.is_defined_variable(variables)
    names = np.arange(count, dtype=float) + variables + count
    uses = Forest(np.full(count, VARIABLE, np.uint8), np.zeros(count, np.intp), names)
    shifted = Forest(definitions.kinds, definitions.counts, values)
    return join(shifted, weighted_sum(uses, variables))


def _levels(users: Indices, used: Indices, variables: int, known: int, nodes: int) -> Indices:
    """0 for the variables, the last for the sums, and a definition above all that it uses."""
    levels = [1] * (known - variables)
    nested = (users < known) & (used >= variables)
    edges = (users[nested] - variables).tolist(), (used[nested] - variables).tolist()
    for user, definition in zip(*edges, strict=True):
        levels[user] = max(levels[user], levels[definition] + 1)
    return np.concatenate(
        (np.zeros(variables, np.intp), levels, np.full(nodes - known, max(levels) + 1))
    )

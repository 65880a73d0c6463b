"""Small models with pairs, and their answers by trying every branch."""

from itertools import product
from math import inf

import numpy as np
from scipy.optimize import linprog

from tests.nl.writer import Model, square

POSITIVE = (0, inf)


def distance_to(*target):
    return ("sum", 0, 0, *(square(("-", f"x{j}", value)) for j, value in enumerate(target)))


def corner(objective, rows=(), **parts):
    """0 <= x0 complements x1 >= 0."""
    parts = {"variables": 2, "bounds": {0: POSITIVE}} | parts
    rows = [({1: 1}, 0, 0), *rows]
    return Model(objectives=[objective], rows=rows, pairs={0: (1, 0)}, **parts)


def market(cost=1.0, capacity=inf):
    """A supply x0 up to `capacity` and its price x1, with demand 8 / x1^2 and no objective."""
    rows = [({1: -1}, 0, 0, cost), ({0: 1, 1: 0}, 0, 0, ("/", -8, square("x1")))]
    bounds, flags = {0: (0, capacity), 1: (0.01, inf)}, 1 + 2 * (capacity < inf)
    return Model(2, rows=rows, bounds=bounds, pairs={0: (flags, 0), 1: (1, 1)}, start={1: 3})


def without_multipliers(copies=1):
    """Scheel and Scholtes's: a minimum at 0, where each branch needs its own multipliers."""
    model = Model(3 * copies, [0])
    for first in range(0, 3 * copies, 3):
        a, b, c = first, first + 1, first + 2
        model.pairs[len(model.rows)], model.bounds[a] = (1, a), POSITIVE
        model.rows += [({b: 1}, 0, 0), ({a: -4, c: 1}, -inf, 0), ({b: -4, c: 1}, -inf, 0)]
        model.linear |= {a: 1, b: 1, c: -1}
    return model


class Degenerate:
    """Minimize c'x with x[:k] complementing Ax + b, in a box. Small integers make many ties."""

    def __init__(self, seed, pairs=4, others=2):
        random, n = np.random.default_rng(seed), pairs + others
        self.matrix = random.integers(-2, 3, (pairs, n)).astype(float)
        self.shift = random.integers(0, 2, pairs).astype(float)
        self.cost = random.integers(-3, 4, n).astype(float)
        self.bounds = [(0, 3)] * pairs + [(-3, 3)] * others

    def model(self):
        rows = [
            (dict(enumerate(row.tolist())), 0, 0, shift)
            for row, shift in zip(self.matrix, self.shift.tolist(), strict=True)
        ]
        return Model(
            self.cost.size,
            [0],
            dict(enumerate(self.cost.tolist())),
            bounds=dict(enumerate(self.bounds)),
            rows=rows,
            pairs={i: (1, i) for i in range(len(rows))},
        )

    def branch_minima(self, x=None):
        """On each branch, or on those through x. Each is convex, so they tell a local minimum."""
        count = self.shift.size
        for at_bound in map(np.array, product([True, False], repeat=count)):
            sides = 0 if x is None else np.where(at_bound, x[:count], self.matrix @ x + self.shift)
            if np.max(sides) > 1e-7:
                continue
            bounds = [(0, 0) if held else (0, 3) for held in at_bound] + self.bounds[count:]
            equal = self.matrix[~at_bound], -self.shift[~at_bound]
            found = linprog(self.cost, -self.matrix, self.shift, *equal, bounds)
            if found.success:
                yield found

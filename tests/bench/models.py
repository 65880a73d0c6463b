"""A small model with constraints, whose answer can be worked out by hand."""

from math import inf

from tests.nl.writer import Model, square


def nearest_point(maximize=False):
    """The point of x + y >= 4 and 2x <= 2 that is nearest the origin is (1, 3), with duals 6, -2.

    The third row and the bound y >= 0 are slack.
    """
    distance = ("+", square("x0"), square("x1"))
    rows = [({0: 1, 1: 1}, 4, inf), ({0: 2}, -inf, 2), ({0: 0, 1: 0}, 1, 100, distance)]
    objective = ("*", -1, distance) if maximize else distance
    return Model(2, [objective], maximize=maximize, rows=rows, bounds={1: (0, inf)}, start={1: 5})

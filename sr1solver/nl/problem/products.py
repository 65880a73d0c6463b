"""Complementarity that is written as x * y <= 0, where each factor has a limit of its own."""

from __future__ import annotations

from collections.abc import Hashable
from typing import NamedTuple

import numpy as np

from sr1solver.expressions.terms import Sums, split
from sr1solver.nl.problem.structure import RowSums
from sr1solver.problem import Indices, Instance, Vector

_DIGITS = 12  # to which two coefficients must agree


class Products(NamedTuple):
    """The first fields of `Complements`, over the file's variables and rows."""

    places: Indices
    signs: Vector
    levels: Vector
    rows: Indices
    factors: Vector


class _Form(NamedTuple):
    """A function as `scale` times its `shape`, plus a constant."""

    shape: tuple[tuple[Hashable, str], ...]
    scale: float
    constant: float


class _Factor(NamedTuple):
    """`scale` times the slack of a limit, which is `sign` times (w[place] - level)."""

    place: int
    sign: float
    level: float
    scale: float


def find_products(parts: RowSums, candidates: Indices, data: Instance) -> Products | None:
    """Those of the candidate rows in which every term is a product of two slacks, of one sign."""
    sums = parts.sums.select(candidates)
    terms, rows = sums.terms, candidates[sums.owners]
    operands = np.ones(len(terms), bool)
    operands[terms.roots] = False
    slacks = _Slacks(parts.sums, data)
    factors = [slacks.match(form) for form in _forms(split(terms.take(operands.nonzero()[0])))]
    matched = np.array([each is not None for each in factors]).reshape(-1, 2).all(axis=1)
    table = np.array([each or (0, 0, 0, 0) for each in factors], float).reshape(-1, 2, 4).T
    weights = sums.factors * table[3].prod(axis=0)
    mixed = np.isin(rows, rows[weights > 0]) & np.isin(rows, rows[weights < 0])
    kept = ~np.isin(rows, rows[~matched | mixed | (weights == 0)])
    if not kept.any():
        return None
    places, signs, levels, _ = table[..., kept]
    return Products(places.astype(np.intp), signs, levels, rows[kept], weights[kept])


class _Slacks:
    """The model's inequalities, by the shape of the function that each limits."""

    def __init__(self, sums: Sums, data: Instance) -> None:
        self._data = data
        self._rows: dict[Hashable, list[tuple[int, _Form]]] = {}
        limited = np.isfinite([data.row_lower, data.row_upper]).any(axis=0)
        rows = (limited & (data.row_lower < data.row_upper)).nonzero()[0]
        for row, form in zip(rows.tolist(), _forms(sums.select(rows)), strict=True):
            self._rows.setdefault(form.shape, []).append((row, form))

    def match(self, factor: _Form) -> _Factor | None:
        """The limit at which the factor is zero."""
        data, limits = self._data, []
        if len(factor.shape) == 1 and isinstance(j := factor.shape[0][0], int):
            limits.append((j, _Form(factor.shape, 1.0, 0.0), data.lower[j], data.upper[j]))
        for row, form in self._rows.get(factor.shape, []):
            limits.append((data.lower.size + row, form, data.row_lower[row], data.row_upper[row]))
        for place, form, lower, upper in limits:
            scale = factor.scale / form.scale
            shift = factor.constant / scale
            for sign, limit in (1.0, lower), (-1.0, upper):
                size = abs(form.constant) + abs(shift)
                if abs(form.constant - shift - limit) <= 10.0**-_DIGITS * size:
                    return _Factor(place, sign, limit, sign * scale)
        return None


def _forms(sums: Sums) -> list[_Form]:
    """A variable is known by its number, and a nonlinear term by its nodes."""
    parts: list[dict[Hashable, float]] = [{} for _ in sums.constants]
    for row, column, value in zip(*(each.tolist() for each in sums.linear[:3]), strict=True):
        parts[row][column] = value
    terms = sums.terms
    for root, size, row, factor in zip(
        terms.roots, terms.sizes, sums.owners, sums.factors, strict=True
    ):
        nodes = np.array(terms.node(np.arange(root, root + size)), float).tobytes()
        parts[row][nodes] = parts[row].get(nodes, 0.0) + factor
    forms = []
    for part, constant in zip(parts, sums.constants.tolist(), strict=True):
        atoms = sorted((atom for atom in part if part[atom]), key=repr)
        scale = part[atoms[0]] if atoms else 1.0
        shape = tuple((atom, f"{part[atom] / scale:.{_DIGITS}g}") for atom in atoms)
        forms.append(_Form(shape, scale, constant))
    return forms

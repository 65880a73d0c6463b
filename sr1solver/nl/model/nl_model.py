"""All that a .nl file says, checked, whether or not this solver can honour it."""

from __future__ import annotations

import os
from copy import copy
from pathlib import Path

import numpy as np

from sr1solver.errors import NlError
from sr1solver.expressions.operators import CALL, VARIABLE
from sr1solver.linear.arrays import where
from sr1solver.nl.format.header import Header
from sr1solver.nl.format.reading import read_records
from sr1solver.nl.format.records import Records
from sr1solver.nl.model import segments
from sr1solver.nl.model.integers import integer_variables
from sr1solver.nl.model.nodes import read_expressions
from sr1solver.options import Options
from sr1solver.problem import Indices, Instance, Start, without_huge


class NlModel:
    """`constraints`, `objectives` and `definitions` say which expression of `forest` each has."""

    def __init__(self, header: Header, records: Records) -> None:
        self.path, self.header = records.path, header
        self.forest, places, self.strings = read_expressions(header, records)
        heads = records.find("CLOV")
        defined = segments.numbered(
            records, "V", header.defined_variables, "defined variable", header.variables
        )
        rows = segments.numbered(records, "C", header.constraints, "constraint")
        objectives = segments.numbered(records, "O", header.objectives, "objective")
        segments.numbered(records, "L", header.logical_constraints, "logical constraint")
        self.definitions = heads.searchsorted(defined)
        self.constraints = heads.searchsorted(rows)
        self.objectives = heads.searchsorted(objectives)

        senses = records.field(objectives, 1)
        cause = "an objective's sense must be 0 (minimize) or 1 (maximize)"
        records.refuse((senses < 0) | (senses > 1), records.starts[objectives], cause)
        self.maximize = senses == 1

        self.bounds, self.ranges = segments.limits(header, records)
        self.integers, self.relaxed = integer_variables(header, self.forest), False
        self.duals0 = segments.dual_start(header, records)
        self.x0, self.has_start = segments.start(header, records)
        self.jacobian = segments.linear_parts(header, records, "J")
        self.gradients = segments.linear_parts(header, records, "G")
        self.defined_terms = segments.checked_pairs(
            records, "V", defined, header.variables + header.defined_variables, "variable"
        )
        segments.check_column_counts(header, records, self.jacobian)
        self.functions = segments.functions(header, records)
        self.suffixes = segments.suffixes(header, records)
        self.bound_multipliers0 = segments.multiplier_start(header, self.suffixes)
        self._check_uses(records, places)
        self._check_nonlinear(records, places)
        if CALL in self.forest.present:
            self._check_calls(records, places)

    def as_asked(self, options: Options) -> NlModel:
        """With the integrality, sense, infinities and first duals that the options give it."""
        model, settings = copy(self), options.ipopt
        model.relaxed = bool(options.relax_integrality)
        model.maximize = self.maximize ^ (settings.objective_factor < 0)
        for name in "bounds", "ranges":
            limits = getattr(self, name)
            lower, upper = without_huge(limits.lower, limits.upper, *settings.infinities)
            setattr(model, name, limits._replace(lower=lower, upper=upper))
        if not settings.warm_start:
            model.duals0 = model.bound_multipliers0 = None
        return model

    @property
    def instance(self) -> Instance:
        bounds, ranges = (
            without_huge(each.lower, each.upper) for each in (self.bounds, self.ranges)
        )
        start = Start(self.x0.copy(), self.duals0, self.bound_multipliers0, ~self.has_start)
        return Instance(*bounds, *ranges, start)

    def _check_uses(self, records: Records, places: Indices) -> None:
        """A defined variable comes before its uses, which also rules out cycles."""
        if not len(self.definitions):
            return
        forest, terms, variables = self.forest, self.defined_terms, self.header.variables
        nodes = where(forest.is_defined_variable(variables))
        linear = where(terms.indices >= variables)
        used = np.append(forest.values[nodes].astype(np.intp), terms.indices[linear])
        users = np.append(forest.expression_of(nodes), self.definitions[terms.segment[linear]])
        records.refuse(
            self.definitions[used - variables] >= users,
            np.append(places[nodes], terms.places[linear]),
            lambda i: f"defined variable {used[i]} is used before its V segment",
        )

    def _check_nonlinear(self, records: Records, places: Indices) -> None:
        forest, header = self.forest, self.header
        is_variable = forest.kinds == VARIABLE
        limit = header.nonlinear_variables
        if limit < header.variables:
            records.refuse(
                is_variable & (forest.values >= limit) & (forest.values < header.variables),
                places,
                lambda i: (
                    f"variable {forest.values[i]:.0f} is in an expression, "
                    f"but the header declares {limit} nonlinear variable(s)"
                ),
            )
        for what, expressions, declared in (
            ("constraint", self.constraints, header.nonlinear_constraints),
            ("objective", self.objectives, header.nonlinear_objectives),
        ):
            if declared < len(expressions):
                varies = np.logical_or.reduceat(is_variable, forest.roots)[expressions]
                cause = f"this {what} is nonlinear, but the header declares {declared} that are"
                records.refuse(varies.cumsum() > declared, places[forest.roots[expressions]], cause)

    def _check_calls(self, records: Records, places: Indices) -> None:
        calls = self.forest.find(CALL)
        given = self.forest.counts[calls]
        declared = np.array([function.arguments for function in self.functions])
        declared = declared[self.forest.values[calls].astype(np.intp)]
        records.refuse(
            np.where(declared >= 0, given != declared, given < -1 - declared),
            places[calls],
            lambda i: f"a call with {given[i]} argument(s) contradicts the function's F segment",
        )


def read_model(path: str | os.PathLike[str]) -> NlModel:
    """Parses and checks a .nl file. Raises NlError if it is missing, unreadable or damaged."""
    try:
        return NlModel(*read_records(Path(path)))
    except MemoryError:
        raise NlError(f"{path}: there is not enough memory to read it") from None

"""A written model that stays open, with the Solver that has solved it."""

from __future__ import annotations

import time
from dataclasses import replace
from functools import cached_property
from typing import TextIO

from sr1solver.api.solving import report
from sr1solver.methods import Callback
from sr1solver.model.budget import Budget
from sr1solver.nl import open_problem, read_model
from sr1solver.options import Options
from sr1solver.problem import Instance
from sr1solver.pyomo.answer import imported_functions
from sr1solver.pyomo.reuse.feed import Feed
from sr1solver.pyomo.reuse.parametric import Form
from sr1solver.pyomo.reuse.watch import Watch
from sr1solver.reporting.output_file import open_log
from sr1solver.result import Result
from sr1solver.solver import Call, Solver


class KeptFile:
    """The file is read at once, and may then go. Raises as `open_problem` does."""

    def __init__(self, stub: str, form: Form, watch: Watch, options: Options) -> None:
        started = time.perf_counter()
        self.stub, self.form, self._watch = stub, form, watch
        self._model, layout = read_model(f"{stub}.nl"), form.layout
        model, choices = self._model.as_asked(options), (options.evaluator, options.objno)
        with imported_functions(layout.libraries):
            self.problem = open_problem(
                model, *choices, names=layout.names, feastol=options.feastol
            )
        self._solver, self._infinities = Solver(self.problem), options.ipopt.infinities
        self._reading: float | None = time.perf_counter() - started

    @cached_property
    def feed(self) -> Feed:
        """A model that is solved only once does not pay for this."""
        return Feed(self.form, self._watch, self._model, self._infinities)

    def run(
        self, instance: Instance, options: Options, callback: Callback | None, stream: TextIO
    ) -> Result:
        layout, reading, self._reading = self.form.layout, self._reading, None
        name = f"{self.stub}.nl" + " (reused)" * (reading is None)
        with open_log(options, stream) as log, imported_functions(layout.libraries):
            if options.scaling != "none":
                self.problem.check_scaling_factors()
            result = self._solver.run(instance, Call(Budget(options), log, callback, name, reading))
            report(result, layout.names, options, log)
        # It holds the method's whole memory, and does not pickle.
        return result if result.hess_inv is None else replace(result, hess_inv=None)

"""The owner of a model's solves."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from threading import Lock
from typing import TYPE_CHECKING, Any

import numpy as np

from sr1solver.errors import OptionError
from sr1solver.methods import Callback
from sr1solver.methods.attempt import Outcome
from sr1solver.model.budget import Budget
from sr1solver.model.workspace import Workspace
from sr1solver.options import Options
from sr1solver.problem import Indices, Instance, Problem, Start
from sr1solver.reporting.output_file import open_log
from sr1solver.result import Result, Sensitivity
from sr1solver.solver import opening
from sr1solver.solver.call import Call, relayed
from sr1solver.solver.stages import solve_instance

if TYPE_CHECKING:
    from sr1solver.analysis.sensitivity import SolutionDerivatives
    from sr1solver.model.labels import Labels


class Solver:
    """Reads and analyses a model once, and solves it as often as you like with other numbers.

    Each solve starts from the last answer, with its active set, ordering and curvature. Use one
    Solver in one thread at a time.

    Args:
        model: A .nl file, what `read_nl` gives, or an objective function `fun(x, *args)`.
        x0: The starting point. This and the next six are for a function, as in `minimize`.
        jac: The gradient's function, True if the objective returns it too, or None.
        bounds: A (low, high) pair for each variable, or an object with `lb` and `ub`.
        args: The functions' parameters, which `solve` may replace.
        hess: A function that returns the Hessian.
        hessp: A function that returns the Hessian's product with a vector.
        constraints: SciPy's dicts, LinearConstraint and NonlinearConstraint.
        **options: Our options or Ipopt's, for every solve.

    Raises:
        NlError: The file is damaged.
        UnsupportedError: The model has something that the solver cannot honour.
        OptionError: An option is unknown or has a bad value.

    Examples:
        >>> import sr1solver
        >>> solver = sr1solver.Solver("ampl_models/rosenbrock.nl")
        >>> for most in 0.5, 0.6:
        ...     print(solver.solve(bounds={"x": (None, most)}).x.round(4))
        [0.5  0.25]
        [0.6  0.36]
    """

    def __init__(
        self,
        model: str | os.PathLike[str] | Problem | Callable[..., Any],
        x0: Any = None,
        jac: Callable[..., Any] | bool | None = None,
        bounds: Any = None,
        *,
        args: Any = (),
        hess: Callable[..., Any] | None = None,
        hessp: Callable[..., Any] | None = None,
        constraints: Any = None,
        **options: Any,
    ) -> None:
        self._given = {name.lower(): value for name, value in options.items()}
        self._options = opening.checked(Options.parse(self._given))
        parts = opening.Functions(x0, jac, bounds, hess, hessp, constraints, None, args)
        self._model, self._name, self._opener = opening.opened(model, parts, self._options)
        self._owns_model = self._model is not model
        self._workspace, self._lock = Workspace(), Lock()
        self._latest: Outcome | None = None  # that was solved
        self._kind: tuple[object, ...] = ()
        self._ended_well = True
        self._solved: Instance | None = None  # that of the last call, if it was solved
        self._derivatives: SolutionDerivatives | None = None
        self._places: dict[str, Indices] = {}

    def solve(
        self,
        bounds: Any = None,
        start: Any = None,
        *,
        limits: Any = None,
        args: Any = None,
        callback: Callback | None = None,
        **options: Any,
    ) -> Result:
        """Solve with changes that hold for this call alone.

        Args:
            bounds: `{name: (lower, upper)}` for variables and constraints, with None for no bound.
                Equal ones fix a parameter. A name without its subscript takes one number or an
                array, in the order of the subscripts. Or, for all variables, a tuple of two
                arrays `(lower, upper)`, or any form that `minimize` takes.
            start: A Result, a .sol file, the variables' values, or `{name: value}` for some. The
                default is the last answer that was solved.
            limits: As `bounds`, with arrays that are over the constraints.
            args: The functions' parameters, in place of those that the Solver was made with.
            callback: A function that gets each Iteration, and may raise StopIteration.
            **options: In addition to the Solver's own.

        Returns:
            The result. Its arrays are in the order of `variables` and `constraints`.

        Raises:
            ValueError: A name, a shape or an option is wrong. Nothing has changed then.
        """
        if callback is not None and not callable(callback):
            raise OptionError(f"callback must be a function, not {callback!r}")
        settings = self._options
        if options:
            settings = Options.parse(self._given | {k.lower(): v for k, v in options.items()})
            opening.refuse_changes(self._options, opening.checked(settings))
        with self._alone():
            instance, budget = self._instance(bounds, limits, start, args), Budget(settings)
            with open_log(settings) as log:
                relay = callback and relayed(callback, budget)
                call = Call(budget, log, relay, self._name, opener=self._opener)
                result = self.run(instance, call)
                log.finish(result)
        # The next solve changes the curvature that it refers to.
        return result if result.hess_inv is None else replace(result, hess_inv=None)

    def run(self, instance: Instance, call: Call) -> Result:
        """What this package's front ends call. It is not part of the public interface."""
        if (reopened := self._model.reopened_for(instance)) is not None:
            self.close()
            self._model, self._owns_model = reopened, True
        options, earlier = call.budget.options, self._latest and self._latest.solution
        kind = options.method, options.memory, options.scaling, options.ipopt.objective_factor
        if kind != self._kind:  # the sizes and the curvature depend on these
            self._kind, self._workspace, earlier = kind, Workspace(), None
        if not self._ended_well:  # what was learnt since may be from far away, or half written
            self._workspace.forget("hessian", "handover")
        self._ended_well, self._solved, self._derivatives = False, None, None
        outcome = solve_instance(self._model, instance, call, self._workspace, earlier)
        if (result := outcome.result).success:  # the caller may change its own arrays
            self._ended_well, self._solved = True, instance
            duals = None if result.duals is None else result.duals.copy()
            self._latest = outcome._replace(result=replace(result, x=result.x.copy(), duals=duals))
        return result

    def sensitivity(self, parameters: str | Iterable[str] | None = None) -> Sensitivity:
        """The derivatives of the last solve's objective, variables and duals.

        Args:
            parameters: Names of fixed variables, of constraints whose limits are to move, or of
                floats and arrays in `args`, as "args[0]". The default is all of those in `args`,
                or without any, all fixed variables.

        Returns:
            Arrays with a column for each number among the parameters.

        Raises:
            ValueError: A name is not that of a parameter.
            RuntimeError: The last call was not solved, or there has been none.
        """
        with self._alone():
            return self._differentiable().sensitivity(parameters)

    def gradient(
        self,
        x: Any = None,
        duals: Any = None,
        fun: float | None = None,
        parameters: str | Iterable[str] | None = None,
    ) -> Any:
        """The gradient of your own function of the last solution, by all the parameters at once.

        It takes one solve with the KKT matrix, however many they are. An entry that does not exist
        is NaN, and a RuntimeWarning says why.

        Args:
            x: Your function's derivatives by `Result.x`.
            duals: Those by `Result.duals`.
            fun: That by `Result.fun`.
            parameters: As in `sensitivity`.

        Returns:
            A dict with a number or an array for each name. By default for functions with `args`,
                a tuple in the shapes of `args`, with None for what is no float or array of them.

        Raises:
            ValueError: A name or a shape is wrong.
            RuntimeError: The last call was not solved, or there has been none.
        """
        with self._alone():
            return self._differentiable().gradient(x, duals, fun, parameters)

    @property
    def variables(self) -> list[str]:
        """The variables' names, in the order of `Result.x`."""
        return list(self._labels.variables)

    @property
    def constraints(self) -> list[str]:
        """The constraints' names, in the order of `Result.duals`."""
        return list(self._labels.constraints)

    def index(self, name: str) -> int | Indices:
        """Where a variable is in `Result.x`, or a constraint in `Result.duals`.

        A name without its subscript gives an array, in the order of the subscripts.
        """
        places, n = self._find(name), len(self._labels.variables)
        within = places - n * (places >= n)
        whole = not name.endswith("]") and self._labels.every[places[0]].endswith("]")
        return within if whole or within.size > 1 else int(within[0])

    def reset(self) -> None:
        """Forget the last answer, so that the next solve is as the first was."""
        self._latest = self._solved = self._derivatives = None
        self._workspace = Workspace()

    def close(self) -> None:
        """Free the model now, which otherwise happens when the Solver is no longer used."""
        self.reset()
        if self._owns_model:
            self._model.close()

    def __enter__(self) -> Solver:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    @contextmanager
    def _alone(self) -> Iterator[None]:
        if not self._lock.acquire(blocking=False):
            raise RuntimeError("this Solver is already solving; give each thread its own")
        try:
            yield
        finally:
            self._lock.release()

    def _differentiable(self) -> SolutionDerivatives:
        from sr1solver.analysis.sensitivity import Parameters, SolutionDerivatives

        if self._solved is None or self._latest is None:
            why = "call `solve` first" if self._ended_well else "the last call was not solved"
            raise RuntimeError(f"there is no solution to differentiate: {why}")
        if self._derivatives is None:
            problem = self._model.pose(self._solved)
            parameters = Parameters(problem, self._labels)
            self._derivatives = SolutionDerivatives(
                problem, self._latest, parameters, self._workspace
            )
        return self._derivatives

    def _instance(self, bounds: Any, limits: Any, start: Any, args: Any) -> Instance:
        from sr1solver.solver.changes import read_start, with_args, with_bounds

        own = self._model.instance
        instance = with_args(with_bounds(own, bounds, limits, self._find), args)
        usual = own.start
        if self._latest is not None:
            usual = Start(self._latest.result.x, self._latest.result.duals, cold=own.start.x)
        if start is not None:
            usual = read_start(start, self._model, usual, self._find)
        return instance._replace(start=usual)

    @cached_property
    def _labels(self) -> Labels:
        from sr1solver.model.labels import Labels

        return Labels(self._model)

    def _find(self, name: str) -> Indices:
        """Over the variables and then the constraints."""
        if not isinstance(name, str):
            raise ValueError(f"a name must be text, not {name!r}; `variables` lists the names")
        if name not in self._places:
            if not (found := self._labels.find(name)):
                advice = self._labels.advice(name) or "`variables` and `constraints` list its names"
                raise OptionError(f"the model has no {name!r}; {advice}")
            self._places[name] = np.array(self._labels.in_order(found))
        return self._places[name]

"""What a solver object remembers of the models that it has met, and when it writes one again."""

from __future__ import annotations

import logging
import os
import weakref
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, TypeVar

from pyomo.core.base.block import BlockData

from sr1solver.errors import UnsupportedError
from sr1solver.options import Options
from sr1solver.problem import Instance
from sr1solver.pyomo.answer import PyomoAnswer, Run, SolveCall, on_disk
from sr1solver.pyomo.bad_data import naming_bad_data
from sr1solver.pyomo.layout import Layout
from sr1solver.pyomo.reuse.kept import KeptFile
from sr1solver.pyomo.reuse.leaves import NotReusable
from sr1solver.pyomo.reuse.parametric import Form, write_parametric
from sr1solver.pyomo.reuse.watch import Watch
from sr1solver.pyomo.writer import translate
from sr1solver.result import Result
from sr1solver.status import Status

_T = TypeVar("_T")
_SHELF = "_sr1solver_memory"
_LISTS_OF_COMPONENTS = ("row_order", "column_order", "export_nonlinear_variables")
_LIMITS = (Status.IL, Status.TIME, Status.INTERRUPTED)


class Memory:
    """A copy of one, or a pickle, is empty."""

    def __init__(self) -> None:
        self._newest: Callable[[], _Record | None] = lambda: None

    def __reduce__(self) -> tuple[Any, ...]:
        return Memory, ()

    def solve(self, model: Any, request: SolveCall) -> PyomoAnswer:
        """As `solve_model`."""
        run = Run(request)
        if not run.options.reuse:
            getattr(model, "__dict__", {}).get(_SHELF, {}).pop(self, None)
        if not (isinstance(model, BlockData) and _allows_reuse(run)):
            return run.solve_model(model)
        return self._record(model).solve(model, run)

    def _record(self, model: Any) -> _Record:
        if not isinstance(shelf := vars(model).get(_SHELF), _Shelf):
            shelf = vars(model)[_SHELF] = _Shelf()
        newest = self._newest()
        if (record := shelf.get(self)) is None:
            if newest is not None:  # of the models that were met only once, one is kept
                newest.state = None
            record = shelf[self] = _Record()
            self._newest = weakref.ref(record)
        elif record is newest:
            self._newest = lambda: None
        return record


class _Shelf(weakref.WeakKeyDictionary[Memory, "_Record"]):
    """The records lie on the model, since their components may lead back to it through a rule.

    So they go with the model or with the solver, whichever goes first. A copy has none.
    """

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, ()

    def __deepcopy__(self, memo: Any) -> Any:
        return {}


def _allows_reuse(run: Run) -> bool:
    """The others need the file, or the model just as it was written."""
    options, request = run.options, run.request
    return not (
        not options.reuse
        or request.keep_files
        or request.sol
        or options.start is not None
        or options.starts > 1
        or options.analyses_solution
        or any(request.writer_options.get(name) is not None for name in _LISTS_OF_COMPONENTS)
    )


def _choices(run: Run) -> tuple[object, ...]:
    """All that goes into a kept file, apart from the model."""
    options, ipopt = run.options, run.options.ipopt
    opening = options.evaluator, options.objno, options.feastol, os.environ.get("AMPLFUNC")
    asked = ipopt.objective_factor < 0, ipopt.infinities, options.relax_integrality
    return dict(run.writer_options), *opening, *asked


@dataclass
class _State:
    watch: Watch
    choices: tuple[object, ...]
    scaled: bool
    presolved: bool
    """These two say what Pyomo's writer did to the model itself."""
    file: KeptFile | None = None


class _Record:
    """One solver's dealings with one model.

    The first solve keeps the file that Pyomo writes, in which all data are numbers. Only data
    that are then seen to change get stand-ins, so a model stays as linear and as small as it can.
    """

    def __init__(self) -> None:
        self.state: _State | None = None
        self._varying: dict[int, Any] = {}  # the Params and Vars of which a member has changed
        self._was_written = self._has_no_parametric_form = False

    def solve(self, model: Any, run: Run) -> PyomoAnswer:
        state, self.state = self.state, None  # an exception must leave nothing half done
        same = state and state.choices == _choices(run)
        if not (state and same and _tried(lambda: state.watch.has_same_structure(model))):
            self._has_no_parametric_form = False
            return self._solve_first(model, run)
        instance = _tried(lambda: _instance(state, run.options))
        if instance is None and not self._has_no_parametric_form:
            instance = _tried(lambda: self._rewrite(model, state, run))
            self._has_no_parametric_form = instance is None
        if instance is None or state.file is None:
            return self._solve_first(model, run)
        file, layout = state.file, state.file.form.layout
        result = file.run(instance, run.options, run.callback(layout), run.log)
        self.state = state
        if _stands(result, file.form, state.presolved):
            return run.answer(result, layout, file.stub)
        if (limit := run.options.timelimit) is not None:
            run.options = replace(run.options, timelimit=max(limit - result.seconds, 0.0))
        return run.solve_model(model)

    def _solve_first(self, model: Any, run: Run) -> PyomoAnswer:
        written, texts = translate(model, run.writer_options, run.options)
        layout, form, file = Layout(written), None, None
        watch, self._was_written = _tried(lambda: Watch(model, self._was_written)), True
        presolved = bool(written.eliminated_vars)
        if watch is not None and not presolved:
            form = _tried(partial(Form, layout, watch.live))
        with naming_bad_data(model, written), on_disk(texts, run.request) as stub:
            try:
                file = KeptFile(stub, form, watch, run.options) if form and watch else None
            except UnsupportedError:
                watch = None
            if file is None:
                answer = run.solve_file(f"{stub}.nl", layout)
            else:
                result = file.run(file.problem.instance, run.options, run.callback(layout), run.log)
                answer = run.answer(result, layout, stub)
        if watch is not None:
            scaled = written.scaling is not None
            self.state = _State(watch, _choices(run), scaled, presolved, file)
        return answer

    def _rewrite(self, model: Any, state: _State, run: Run) -> Instance:
        """With stand-ins for the data that have changed, and for their fellow members."""
        watch, state.file = state.watch, None
        changed = [leaf.parent_component() for leaf in watch.changed_data()]
        wholes = self._varying | {id(whole): whole for whole in changed}
        varying = {id(leaf): leaf for leaf in watch.data if id(leaf.parent_component()) in wholes}
        in_use = {id(leaf.parent_component()) for leaf in varying.values()}
        self._varying = {key: wholes[key] for key in in_use}
        settings = {**run.writer_options, "scale_model": state.scaled}
        form, texts = write_parametric(model, watch, varying, settings, run.options)
        watch.hold_all_but(varying)
        with on_disk(texts, run.request) as stub:
            state.file = KeptFile(stub, form, watch, run.options)
        return state.file.feed.instance(run.options.ipopt.warm_start)


def _instance(state: _State, options: Options) -> Instance:
    if state.file is None:
        raise NotReusable("Pyomo's presolve has used the values")
    if changed := state.watch.changed_data():
        raise NotReusable(f"{changed[0].name} has changed, and is a number in the file")
    return state.file.feed.instance(options.ipopt.warm_start)


def _stands(result: Result, form: Form, presolved: bool) -> bool:
    """Whether the ending is that of the model, and cannot be the fault of the kept form.

    A stand-in may lack a derivative, and as a factor it hides that a row is linear.
    """
    if result.success or result.status in _LIMITS:
        return True
    if presolved or result.status is Status.EVAL:
        return False
    as_good = result.status is Status.LOCALLY_INFEASIBLE and not form.has_factors
    return as_good or not form.layout.formulas


def _tried(action: Callable[[], _T]) -> _T | None:
    """Whatever is wrong with the model, writing it afresh says so in the usual words."""
    try:
        return action()
    except Exception as reason:
        logging.getLogger("sr1solver.pyomo").debug("no reuse: %r", reason)
        return None

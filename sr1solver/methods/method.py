"""What the loop asks of a method."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from functools import cached_property
from typing import TYPE_CHECKING

from sr1solver.hessians.local_model import LocalModel
from sr1solver.model.objective import Objective
from sr1solver.model.point import Point
from sr1solver.problem import Product, Vector

if TYPE_CHECKING:
    from sr1solver.kkt.system import KktSystem


class Method(ABC):
    name: str
    honours_bounds = honours_rows = False
    takes_detours = True  # whether the loop may move it to a point that its own steps did not find
    used_hessian = False  # whether a method with a Hessian, exact or not, has had a turn
    error = math.inf  # with constraints, the KKT error of the latest iterate, without units
    stage = 0  # with constraints, it goes up when the method sets itself a new subproblem
    sides: Vector | None = None  # the active set, if the method keeps one

    def __init__(self, objective: Objective) -> None:
        self.objective = objective
        self.budget = objective.budget

    def assess(self, start: Point) -> Point:
        """With constraints, set `error` for the start, and return it with multipliers that fit."""
        return start

    @abstractmethod
    def step(self, point: Point) -> Point:
        """The next iterate. Raises NoStep if there is none."""

    def has_finished(self, point: Point) -> bool:
        """Whether the method's own test asks for the certificate now."""
        return False

    def escape(self, point: Point) -> Point | None:
        """A lower point, if the method can tell that a `point` within gtol is a saddle."""
        return None

    def resume(self, point: Point, model: LocalModel | None) -> None:  # noqa: B027 (optional)
        """The loop has found a lower point, by `model` if one is given, and goes on from there."""

    def mu(self, point: Point) -> float:
        """The barrier parameter, if `point` is the method's own latest iterate."""
        return 0.0

    def bound_multipliers(self, point: Point) -> Vector | None:
        """The method's own estimates at such a point, if it keeps any."""
        return None

    @cached_property
    def kkt(self) -> KktSystem:
        """With constraints. The verdict borrows it, and with it the estimate of the Hessian."""
        from sr1solver.kkt.system import KktSystem

        return KktSystem(self.objective)

    @property
    def inverse_hessian(self) -> Product | None:
        return None

    @property
    def remark(self) -> str:
        """What the final message should add about how the method ran."""
        return ""

    def recover(self) -> bool:
        """After NoStep or a stall, prepare to try another way. False if there is none left."""
        return False

"""What the loop asks of a method."""

from __future__ import annotations

from abc import ABC, abstractmethod

from sr1solver.methods.core.local_model import LocalModel
from sr1solver.methods.core.objective import Objective, Point
from sr1solver.problem import Product


class Method(ABC):
    name: str
    honours_bounds = False
    takes_detours = True  # whether the loop may move it to a point that its own steps did not find
    used_hessian = False  # whether a method with a Hessian, exact or not, has had a turn

    def __init__(self, objective: Objective) -> None:
        self.objective = objective
        self.tally = objective.tally

    @abstractmethod
    def step(self, point: Point) -> Point:
        """The next iterate. Raises NoStep if there is none."""

    def escape(self, point: Point) -> Point | None:
        """A lower point, if the method can tell that a `point` within gtol is a saddle."""
        return None

    def resume(self, model: LocalModel | None) -> None:  # noqa: B027 (most methods hold no state)
        """The loop has found a lower point, by `model` if one is given, and goes on from there."""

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

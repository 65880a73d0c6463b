"""What the ASL and the built-in evaluator have in common."""

from __future__ import annotations

from abc import ABC, abstractmethod

import numpy as np

from sr1solver.problem import Vector


class Evaluator(ABC):
    """The methods mean what those of `Problem` do."""

    name: str

    @abstractmethod
    def evaluate(self, x: Vector) -> tuple[float, Vector]: ...

    @abstractmethod
    def close(self) -> None: ...


def check_size(x: Vector, size: int) -> None:
    if len(x) != size:
        raise ValueError(f"expected {size} values, one for each variable, not {np.size(x)}")


def load(buffer: Vector, x: Vector) -> None:
    """Copies x in. Plain assignment would spread a single number over all the variables."""
    check_size(x, len(buffer))
    buffer[...] = x


def closed() -> ValueError:
    return ValueError("the problem is closed")

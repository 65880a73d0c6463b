"""What is worked out from a model's structure, and so can serve every later attempt and call."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np

from sr1solver.problem import Indices

_T = TypeVar("_T")


class Workspace:
    def __init__(self) -> None:
        self._kept: dict[str, tuple[tuple[Indices, ...], Any]] = {}

    def keep(self, name: str, pattern: tuple[Indices, ...], make: Callable[[], _T]) -> _T:
        """What `make` gave when it was last called, if that was for the same sparsity pattern."""
        known = self._kept.get(name)
        if known is None or not all(map(_is_same, pattern, known[0])):
            self._kept.pop(name, None)  # so that its memory is free
            known = pattern, make()
        self._kept[name] = pattern, known[1]
        kept: _T = known[1]
        return kept

    def forget(self, *names: str) -> None:
        for name in names:
            self._kept.pop(name, None)


def _is_same(first: Indices, second: Indices) -> bool:
    return first is second or np.array_equal(first, second)

"""The step of a difference, found from the function's own values, so that units do not matter.

Steps form a ladder. At its foot noise spoils the slope, and at its top higher derivatives do. A
feature that is narrower than a step looks like noise there, so the shortest smooth step is
believed first, and a longer one only if it agrees.
"""

from __future__ import annotations

import math
from itertools import pairwise

from sr1solver.derivatives.stencils import Line, Stencil
from sr1solver.linear.vectors import EPSILON

_FIRST_STEP = 6e-6  # relative; the best for a variable and a function of order 1

_RUNG = 16.0  # the ratio of neighbouring steps
_SMOOTH = 0.03  # roughness over change
_SINGLE = 1e-6  # a few roundings in single precision
_REACH = 1e4  # the longest step, over the variable's size or 1


def first_step(position: float) -> float:
    return _FIRST_STEP * (abs(position) or 1.0)


def best_stencil(line: Line, step: float, precision: float, *, thorough: bool = False) -> Stencil:
    """The best difference, searched for from `step`. Its error is infinite if none is trusted.

    The search ends once the roughness is `precision` of the change, or no step does better.
    Only a thorough search looks for narrow features below a step that seems good.
    """
    ladder = _Ladder(line, step, precision, thorough)
    ladder.descend()
    best = ladder.climb()
    if best is not None and thorough:
        best = ladder.above_stairs(best)
    level = ladder.level()
    if level is not None and (best is None or abs(best.slope) <= best.error > level.error):
        return level
    return best or ladder.last_resort()


class _Ladder:
    def __init__(self, line: Line, step: float, precision: float, thorough: bool) -> None:
        self.line, self.precision, self.thorough = line, precision, thorough
        self.size = abs(line.value)
        self.longest = min(line.room, _REACH * max(abs(line.position), 1.0))
        self.rungs = [line.stencil(step).examine()]

    def descend(self) -> None:
        rungs = self.rungs
        while not self._is_foot() and rungs[0].step > self.line.shortest:
            rungs.insert(0, self.line.stencil(rungs[0].step / _RUNG).examine())
        for shorter, longer in pairwise(rungs):
            _inherit_noise(shorter, longer)

    def _is_foot(self) -> bool:
        lowest, *others = self.rungs
        if lowest.flat or lowest.roughness <= 1000 * EPSILON * self.size:
            return True
        if self.thorough:
            return False
        worse = bool(others) and others[0].resolves(_SMOOTH) and others[0].error <= lowest.error
        return worse or lowest.resolves(self.precision)

    def _extend(self) -> bool:
        top = self.rungs[-1]
        if top.step >= self.longest or top.roughness == math.inf:
            return False
        self.rungs.append(self.line.stencil(min(top.step * _RUNG, self.longest)).examine())
        _inherit_noise(top, self.rungs[-1])
        return True

    def climb(self) -> Stencil | None:
        """From the shortest trusted step upward, while the error falls."""
        best, index = None, 0
        while index < len(self.rungs) or self._extend():
            rung = self.rungs[index]
            index += 1
            if best is None:
                best = rung if rung.resolves(_SMOOTH) else None
                if best is None and (converged := self._converged(index)):
                    return converged
            elif rung.resolves(_SMOOTH) and rung.error < best.error / 2 and _agree(best, rung):
                best = rung
            else:
                break
            if best is not None and index == len(self.rungs) and best.resolves(self.precision):
                break
        return best

    def _converged(self, count: int) -> Stencil | None:
        """x^4 is like no parabola at 0, but its error falls with the step, as noise's does not."""
        last = self.rungs[max(count - 3, 0) : count]
        rising = all(2 * low.error < high.error < math.inf for low, high in pairwise(last))
        return last[0] if len(last) == 3 and rising and not last[0].flat else None

    def above_stairs(self, fine: Stencil) -> Stencil:
        """A term in single precision is constant over short steps, which then see only the rest.

        A narrow feature also sets short steps apart from long ones, but its roughness grows like a
        power of the step, where that of stairs leaps.
        """
        size = abs(self.line.position)
        if fine.step >= _SINGLE * size:
            return fine
        while self.rungs[-1].step < 1e-4 * size and self._extend():
            pass
        long = [r for r in self.rungs if r.step >= _SINGLE * size and r.resolves(_SMOOTH)]
        coarse = min(long, key=lambda rung: rung.error, default=fine)
        leaps = any(b.roughness > _RUNG**5 * a.roughness for a, b in pairwise(self.rungs))
        return coarse if leaps and not _agree(fine, coarse) else fine

    def level(self) -> Stencil | None:
        """The longest step over which nothing changes, unless rounding the variable explains it."""
        count = next((i for i, rung in enumerate(self.rungs) if not rung.flat), len(self.rungs))
        if not count:
            return None
        level = self.rungs[count - 1]
        if level.step < min(_SINGLE * abs(self.line.position), self.line.room):
            return None
        if count < len(self.rungs) and self.rungs[count].defined:
            hidden = min(self.rungs[count].change, _SINGLE * self.size)
            level.roughness = max(level.roughness, hidden)
        return level

    def last_resort(self) -> Stencil:
        """A slope to go on with, though nothing may be concluded from it."""
        best = min(self.rungs, key=lambda rung: (not rung.defined, rung.flat, rung.error))
        best.roughness = math.inf
        return best


def _inherit_noise(shorter: Stencil, longer: Stencil) -> None:
    """Noise does not shrink with a longer step, though it may seem to by luck."""
    if shorter.roughness < math.inf:
        longer.roughness = max(longer.roughness, shorter.roughness)


def _agree(first: Stencil, second: Stencil) -> bool:
    return abs(first.slope - second.slope) <= first.error + second.error

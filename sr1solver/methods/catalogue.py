"""The class behind each value of the `method` option."""

from __future__ import annotations

from sr1solver.methods.core.method import Method


def method_class(name: str) -> type[Method]:
    """Only the chosen method is imported, since AMPL and Pyomo pay for start-up on each solve."""
    if name == "sr1":
        from sr1solver.methods.quasi_newton.hybrid import HybridSr1

        return HybridSr1
    if name == "auto":
        from sr1solver.methods.auto import Auto

        return Auto
    if name == "newton":
        from sr1solver.methods.second_order.newton import Newton

        return Newton
    if name == "arc":
        from sr1solver.methods.second_order.arc import Arc

        return Arc
    from sr1solver.methods.quasi_newton.published import Bfgs, PaperSr1, PlainSr1

    published: dict[str, type[Method]] = {kind.name: kind for kind in (Bfgs, PaperSr1, PlainSr1)}
    return published[name]

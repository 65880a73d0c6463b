"""The class behind each value of the `method` option."""

from __future__ import annotations

from sr1solver.methods.core.method import Method


def method_class(name: str) -> type[Method]:
    """Only the chosen method is imported, since AMPL and Pyomo pay for start-up on each solve."""
    if name in ("sr1", "sr1-partitioned", "auto"):
        from sr1solver.methods.handover import Auto, Default, Partitioned

        return Default if name == "sr1" else Auto if name == "auto" else Partitioned
    if name == "newton":
        from sr1solver.methods.second_order.newton import Newton

        return Newton
    if name == "arc":
        from sr1solver.methods.second_order.arc import Arc

        return Arc
    from sr1solver.methods.quasi_newton.published import Bfgs, PaperSr1, PlainSr1

    published: dict[str, type[Method]] = {kind.name: kind for kind in (Bfgs, PaperSr1, PlainSr1)}
    return published[name]

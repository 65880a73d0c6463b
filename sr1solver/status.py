"""How a run can end."""

from enum import IntEnum


class Status(IntEnum):
    """The value is the .sol file's solve_result_num; `str` gives the name that users see.

    LINE and CONV are in the 400s because they return a usable point, which Pyomo drops from 500.
    No code is in the 100s: the clients disagree on whether those mean success.
    """

    SOLVED = 0
    SOLVED_TO_ROUNDING = 1
    INFEASIBLE = 200
    LOCALLY_INFEASIBLE = 201
    UNBOUNDED = 300
    IL = 400
    INTERRUPTED = 401
    TIME = 402
    MEMORY = 403
    LINE = 420
    CONV = 421
    EVAL = 500
    UNSUPPORTED = 510

    @property
    def success(self) -> bool:
        return self in (Status.SOLVED, Status.SOLVED_TO_ROUNDING)

    @property
    def meaning(self) -> str:
        return _MEANINGS[self]

    def __str__(self) -> str:
        return "solved" if self.success else self.name

    def __format__(self, format_spec: str) -> str:
        return format(str(self), format_spec)


_MEANINGS = {
    Status.SOLVED: "the stopping test holds",
    Status.SOLVED_TO_ROUNDING: "optimal as far as rounding in f and its gradient can show",
    Status.INFEASIBLE: "a lower bound is above its upper bound",
    Status.LOCALLY_INFEASIBLE: "the constraints are violated, and no less so at any nearby point",
    Status.UNBOUNDED: "the objective improves without limit",
    Status.IL: "the iteration or evaluation limit was reached",
    Status.INTERRUPTED: "stopped by Ctrl-C, SIGTERM or a callback",
    Status.TIME: "the time limit was reached",
    Status.MEMORY: "a factorization would not fit in memory",
    Status.LINE: "the line search failed, even after a restart",
    Status.CONV: "progress stopped short of the tolerance",
    Status.EVAL: "f or its gradient cannot be evaluated at the start, or at any trial step",
    Status.UNSUPPORTED: "the model has something that this solver cannot honour",
}

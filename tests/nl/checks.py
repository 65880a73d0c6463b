"""References that the tests of the evaluators share."""

import ctypes
from ctypes import byref, c_int, c_void_p

import numpy as np

from sr1solver.evaluators.asl.library import find_library


def flat(problem, x):
    """f and then the gradient."""
    value, gradient = problem.evaluate(np.array(x, float))
    return np.append(value, gradient)


def differences(function, x, step=1e-6):
    """Central differences, one row for each variable."""
    x = np.array(x, float)
    shifts = step * np.eye(len(x))
    return np.array([(function(x + shift) - function(x - shift)) / (2 * step) for shift in shifts])


class BareAsl:
    """The library on the user's own file, with none of the project's reading or rewriting."""

    def __init__(self, path):
        self.library, stub = find_library(), bytes(path.with_suffix(""))
        self.handle = c_void_p(self.library.ASL_alloc(2))
        file = c_void_p(self.library.jac0dim_ASL(self.handle, stub, len(stub)))
        assert self.library.fg_read_ASL(self.handle, file, 0) == 0

    def evaluate(self, x):
        gradient, error = np.zeros(len(x)), c_int()
        start = self.handle, 0, c_void_p(x.ctypes.data)
        self.library.set_cur_ASL(self.handle)
        value = self.library.obj1val_ASL(*start, byref(error))
        if not error:
            self.library.obj1grd_ASL(*start, c_void_p(gradient.ctypes.data), byref(error))
        return np.nan if error else value, gradient

    def read_sol(self, path, variables, constraints):
        """The message, the primal values and the duals."""
        x, y = ctypes.POINTER(ctypes.c_double)(), ctypes.POINTER(ctypes.c_double)()
        self.library.fread_sol_ASL.restype = ctypes.c_char_p
        message = self.library.fread_sol_ASL(self.handle, bytes(path), byref(x), byref(y))
        return message, x[:variables] if x else None, y[:constraints] if y else None

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.library.ASL_free(byref(self.handle))
